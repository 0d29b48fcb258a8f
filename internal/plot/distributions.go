package plot

import (
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

const (
	mostDistributions = 24
	outlierNote       = "A triangle marks where far outliers lie beyond the axis."
)

// Distributions shows the cumulative distribution of each metric over many results.
type Distributions struct {
	Curves  []string // the name of each curve, up to MostRuns
	Metrics []Distribution
}

// Distribution holds the defined values of one metric: ascending, for each curve.
type Distribution struct {
	Name   string
	Ideal  float64 // NaN without one
	Values [][]float64
}

func (d Distributions) layOut(s *sheet, width float64) block {
	shown := d.Metrics[:min(len(d.Metrics), mostDistributions)]
	columns := min(len(shown), 2)
	if s.wide && len(shown) > 2 && len(shown) != 4 {
		columns = 3
	}
	var entries []entry
	for i, name := range d.Curves {
		entries = append(entries, s.lineEntry(stroke{colour: runColours[i], width: 1.2}, clean(name)))
	}
	entries = append(entries, entry{func(at point) { s.fill(circle(at, 2), ink) }, "Median"}, s.lineEntry(guideLine, "Ideal"))
	blocks := []block{s.legend(width, entries...)}
	cell := width / float64(columns)
	for row := range slices.Chunk(shown, columns) {
		blocks = append(blocks, panel(min(max(0.72*cell, 92), 200), func(area box) {
			for i, metric := range row {
				left := area.left + float64(i)*cell
				metric.draw(s, box{left, area.bottom, left + cell - 4, area.top})
			}
		}))
	}
	if slices.ContainsFunc(shown, Distribution.hasOutliers) {
		blocks = append(blocks, s.note(outlierNote, width))
	}
	if len(shown) < len(d.Metrics) {
		blocks = append(blocks, s.note(fmt.Sprintf("The first %d of %d metrics are shown.", len(shown), len(d.Metrics)), width))
	}
	return stack(gap, blocks...)
}

// reach returns the range to show. One NSE of −50 must not crush all the others.
func (d Distribution) reach() (low, high float64) {
	const fewest = 5 // among fewer, nothing stands out
	all := numeric.Sorted(slices.Concat(d.Values...))
	if len(all) < fewest {
		return extent(all)
	}
	outer := max(1, len(all)/10)
	lower, upper := all[outer], all[len(all)-1-outer]
	span := upper - lower
	if len(all) < 4*fewest && !math.IsNaN(d.Ideal) { // few values may lie close by chance
		span = max(upper, d.Ideal) - min(lower, d.Ideal)
	}
	if span == 0 {
		return extent(all)
	}
	return extent(slices.DeleteFunc(all, func(v float64) bool { return v < lower-2*span || v > upper+2*span }))
}

func (d Distribution) axis() axis {
	low, high := d.reach()
	label := clean(d.Name)
	if low > high {
		label += " (undefined)"
	}
	// The ideal joins the axis if that does not take most of it.
	if span := high - low; math.Abs(d.Ideal-(low+high)/2) < 2*span {
		low, high = min(low, d.Ideal), max(high, d.Ideal)
	}
	return linearAxis(label, low, high)
}

func (d Distribution) hasOutliers() bool {
	least, most := extent(d.Values...)
	x := d.axis()
	return least < x.low || most > x.high
}

func (d Distribution) draw(s *sheet, area box) {
	f := s.frame(area, d.axis(), shareAxis("Share of results"), false)
	if d.Ideal >= f.x.low && d.Ideal <= f.x.high {
		f.line(guideLine, f.at(d.Ideal, 0), f.at(d.Ideal, 1))
	}
	for c, values := range d.Values {
		n := len(values)
		if n == 0 {
			continue
		}
		f.curve(stroke{colour: runColours[c], width: 1.1}, 2*n, func(i int) point { return f.at(values[i/2], float64((i+1)/2)/float64(n)) }, nil)
		f.fill(circle(f.at(numeric.Quantile(values, 0.5), 0.5), 2), runColours[c])
		if values[0] < f.x.low {
			f.fill(polygon(f.at(f.x.low, 0).plus(2, 3), 3, 3, math.Pi), runColours[c])
		}
		if values[n-1] > f.x.high {
			f.fill(polygon(f.at(f.x.high, 1).plus(-2, -3), 3, 3, 0), runColours[c])
		}
	}
}
