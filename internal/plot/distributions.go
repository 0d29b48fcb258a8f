package plot

import (
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

const mostDistributions = 24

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
	if slices.ContainsFunc(shown, func(m Distribution) bool { _, _, cut := m.reach(); return cut }) {
		blocks = append(blocks, s.note("A triangle marks where far outliers lie beyond the axis.", width))
	}
	if len(shown) < len(d.Metrics) {
		blocks = append(blocks, s.note(fmt.Sprintf("The first %d of %d metrics are shown.", len(shown), len(d.Metrics)), width))
	}
	return stack(gap, blocks...)
}

// reach returns the range to show. One NSE of −50 must not crush all the others.
func (d Distribution) reach() (low, high float64, cut bool) {
	all := numeric.Sorted(slices.Concat(d.Values...))
	least, most := extent(all)
	lower, upper := numeric.Quantile(all, 0.1), numeric.Quantile(all, 0.9)
	if len(all) < 10 || lower == upper {
		return least, most, false
	}
	low, high = max(least, lower-2*(upper-lower)), min(most, upper+2*(upper-lower))
	return low, high, low > least || high < most
}

func (d Distribution) draw(s *sheet, area box) {
	low, high, _ := d.reach()
	label := clean(d.Name)
	if low > high {
		label += " (undefined)"
	}
	// The ideal joins the axis if that does not take most of it.
	if span := high - low; math.Abs(d.Ideal-(low+high)/2) < 2*span {
		low, high = min(low, d.Ideal), max(high, d.Ideal)
	}
	f := s.frame(area, linearAxis(label, low, high), shareAxis("Share of results"), false)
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
