package plot

import (
	"image/color"
	"math"

	"hydroeval/internal/series"
)

// thinned returns the lines through n points that run from left to right. Of each pixel column it
// keeps the first, lowest, highest and last point, so no peak is lost. A line ends where breaks says
// that a gap comes before point i, unless the gap lies within one column.
func thinned(n int, pixel float64, at func(i int) point, breaks func(i int) bool) [][]point {
	var lines [][]point
	var line []point
	for i := 0; i < n; {
		if len(line) > 0 && breaks != nil && breaks(i) {
			lines, line = append(lines, line), nil
		}
		first := at(i)
		low, high, last := first, first, first
		columnEnd := (math.Floor(first.x/pixel) + 1) * pixel
		for i++; i < n; i++ {
			p := at(i)
			if p.x >= columnEnd {
				break
			}
			if last = p; p.y < low.y {
				low = p
			} else if p.y > high.y {
				high = p
			}
		}
		if high.x < low.x {
			low, high = high, low
		}
		for _, p := range []point{first, low, high, last} {
			if len(line) == 0 || line[len(line)-1] != p {
				line = append(line, p)
			}
		}
	}
	if len(line) > 0 {
		lines = append(lines, line)
	}
	return lines
}

// curve draws a line through points that run from left to right, and a dot for one that stands alone.
func (f frame) curve(style stroke, n int, at func(i int) point, breaks func(i int) bool) {
	piece := n + 1
	if f.raster {
		piece = 48
	}
	for _, line := range thinned(n, f.pixel, at, breaks) {
		if len(line) == 1 {
			f.fill(circle(line[0], 1.6*style.width), style.colour)
		}
		// The rasteriser's time grows with the square of a path's zigzags, so long ones go in pieces.
		for ; len(line) > 1; line = line[min(len(line), piece)-1:] {
			f.line(style, line[:min(len(line), piece)]...)
		}
	}
}

// timeSeries draws values at their times, or at their row numbers, with gaps left open.
func (f frame) timeSeries(style stroke, times []int64, values []float64) {
	if times == nil {
		f.curve(style, len(values), func(i int) point { return f.at(float64(i+1), values[i]) }, nil)
		return
	}
	step := series.StepOf(times)
	f.curve(style, len(values), func(i int) point { return f.at(float64(times[i]), values[i]) },
		func(i int) bool { return step.IsGap(times[i] - times[i-1]) })
}

// cloud draws a dot per pair. Dots that would coincide are drawn once, and darker.
func (f frame) cloud(x, y []float64, colour color.NRGBA) {
	radius, opacity := 1.8, 0.7
	if len(x) > 3000 {
		radius, opacity = 0.9, 0.4
	} else if len(x) > 300 {
		radius, opacity = 1.2, 0.5
	}
	cell := 0.8 * radius
	columns := int(f.width()/cell) + 1
	type dot struct {
		at    point
		count float64
	}
	dots := make([]dot, columns*(int(max(0, f.height())/cell)+1))
	for i := range x {
		p := f.at(x[i], y[i])
		d := &dots[min(max(0, int((p.y-f.bottom)/cell)*columns+int((p.x-f.left)/cell)), len(dots)-1)]
		if d.count++; d.count == 1 {
			d.at = p
		}
	}
	for _, d := range dots {
		if d.count > 0 {
			f.dot(d.at, radius, translucent(colour, min(0.85, 1-math.Pow(1-opacity, d.count))))
		}
	}
}
