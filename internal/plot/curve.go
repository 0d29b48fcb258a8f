package plot

import (
	"image/color"
	"math"

	"hydroeval/internal/series"
)

// curve is a sequence of points that runs from left to right. Each point is computed when it is needed,
// because there may be millions of them.
type curve struct {
	length       int
	at           func(i int) point
	hasGapBefore func(i int) bool // nil if there are no gaps; never called for point 0
}

// thinned returns the lines that draw the curve, with at most four points for each column of pixels.
// Those are the first, the lowest, the highest and the last, so no peak is lost.
// A gap starts a new line, unless it lies within one column.
func (c curve) thinned(pixel float64) [][]point {
	var lines [][]point
	var line []point
	for start := 0; start < c.length; {
		if start > 0 && c.hasGapBefore != nil && c.hasGapBefore(start) {
			lines = append(lines, line)
			line = nil
		}
		points, next := c.pixelColumn(start, pixel)
		for _, p := range points {
			if len(line) == 0 || line[len(line)-1] != p {
				line = append(line, p)
			}
		}
		start = next
	}
	if len(line) > 0 {
		lines = append(lines, line)
	}
	return lines
}

// pixelColumn returns the four points to keep of the column that begins at point start, from left to right.
// It also returns the index of the first point of the next column.
func (c curve) pixelColumn(start int, pixel float64) (kept [4]point, next int) {
	first := c.at(start)
	lowest, highest, last := first, first, first
	columnEnd := (math.Floor(first.x/pixel) + 1) * pixel
	for next = start + 1; next < c.length; next++ {
		p := c.at(next)
		if p.x >= columnEnd {
			break
		}
		last = p
		if p.y < lowest.y {
			lowest = p
		} else if p.y > highest.y {
			highest = p
		}
	}
	if highest.x < lowest.x {
		return [4]point{first, highest, lowest, last}, next
	}
	return [4]point{first, lowest, highest, last}, next
}

// drawCurve draws a curve as lines. A single point between two gaps becomes a dot.
func (s *sheet) drawCurve(style stroke, c curve) {
	for _, line := range c.thinned(s.pixel) {
		if len(line) == 1 {
			s.fill(circle(line[0], 1.6*style.width), style.colour)
		} else {
			s.drawLongLine(style, line)
		}
	}
}

// drawLongLine gives a PNG the line in pieces, since the time to rasterise a path grows with the square of its zigzags.
func (s *sheet) drawLongLine(style stroke, line []point) {
	const maxPointsInPNG = 48
	for s.format == PNG && len(line) > maxPointsInPNG {
		s.line(style, line[:maxPointsInPNG]...)
		line = line[maxPointsInPNG-1:] // the next piece starts where this one ends
	}
	s.line(style, line...)
}

// drawTimeSeries draws values at their times, and leaves gaps open. Without times it uses the row numbers.
func (f frame) drawTimeSeries(colour color.NRGBA, times []int64, values []float64) {
	const manyValues = 1500 // a thick line through so many would be a solid band
	style := solid(colour, 0.8)
	if len(values) > manyValues {
		style.width = 0.45
	}
	c := curve{length: len(values)}
	if times == nil {
		c.at = func(i int) point { return f.at(float64(i+1), values[i]) }
	} else {
		step := series.StepOf(times)
		c.at = func(i int) point { return f.at(float64(times[i]), values[i]) }
		c.hasGapBefore = func(i int) bool { return step.IsGap(times[i] - times[i-1]) }
	}
	f.drawCurve(style, c)
}

// simSeriesColour returns the colour of a run over time. It lets the observations below it show through.
func simSeriesColour(run int) color.NRGBA { return translucent(runColours[run], 0.8) }

// drawDottedLine marks each point and joins the neighbours. Point i is at x = i, and NaN leaves a gap.
func (f frame) drawDottedLine(colour color.NRGBA, values []float64) {
	for i, value := range values {
		if math.IsNaN(value) {
			continue
		}
		at := f.at(float64(i), value)
		if i > 0 && !math.IsNaN(values[i-1]) {
			f.line(solid(colour, 0.9), f.at(float64(i-1), values[i-1]), at)
		}
		if value < f.y.low {
			f.offAxisMark(at, downward, colour)
		} else {
			f.dot(at, 1.6, colour)
		}
	}
}
