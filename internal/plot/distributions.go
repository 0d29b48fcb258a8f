package plot

import (
	"cmp"
	"fmt"
	"image/color"
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

const (
	maxDistributions = 24
	medianRadius     = 2
	outlierNote      = "A triangle marks where far outliers lie beyond the axis."
)

// Distributions shows the cumulative distribution of each metric over many results.
type Distributions struct {
	Curves  []string // the name of each curve, up to MaxRuns
	Metrics []Distribution
}

// Distribution holds the defined values of one metric.
type Distribution struct {
	Name   string
	Ideal  float64     // NaN if the metric has none
	Values [][]float64 // for each curve, in ascending order
	Counts string      // what a value is of; "" for results
}

func (d Distributions) layOut(s *sheet, width float64) block {
	shown := d.Metrics[:min(len(d.Metrics), maxDistributions)]
	columns := gridColumns(len(shown), s.isWide)
	rowHeight := min(max(0.72*width/float64(columns), 92), 200)
	cells := make([]blockMaker, len(shown))
	for i, metric := range shown {
		cells[i] = func(float64) block { return panel(rowHeight, func(area box) { metric.draw(s, area) }) }
	}

	blocks := []block{d.legend(s, width), grid(width, columns, cells)}
	if slices.ContainsFunc(shown, Distribution.hasOutliers) {
		blocks = append(blocks, s.note(outlierNote, width))
	}
	if len(shown) < len(d.Metrics) {
		text := fmt.Sprintf("The first %d of %d metrics are shown.", len(shown), len(d.Metrics))
		blocks = append(blocks, s.note(text, width))
	}
	return stack(gap, blocks...)
}

// gridColumns returns how many panels stand side by side. Four panels look better as two rows of two.
func gridColumns(panels int, isWide bool) int {
	if isWide && panels != 4 {
		return min(panels, 3)
	}
	return min(panels, 2)
}

func (d Distributions) legend(s *sheet, width float64) block {
	var entries []entry
	for i, name := range d.Curves {
		entries = append(entries, s.seriesEntry(runColours[i], printable(name)))
	}
	return s.legend(width, append(entries, s.medianEntry(), s.lineEntry(guideLine, "Ideal"))...)
}

func (s *sheet) medianEntry() entry {
	return entry{glyph: func(at point) { s.fill(circle(at, medianRadius), ink) }, text: "Median"}
}

// rangeWithoutOutliers returns the range to show, so that one NSE of −50 does not squeeze all the others.
// The bulk is the values without the lowest and the highest tenth. An outlier lies more than two spans of
// the bulk away from it.
func (d Distribution) rangeWithoutOutliers() (low, high float64) {
	const (
		minValues = 5  // among fewer values, none is an outlier
		fewValues = 20 // fewer values may lie close together by chance
	)
	all := numeric.Sorted(slices.Concat(d.Values...))
	if len(all) < minValues {
		return extent(all)
	}
	tenth := max(1, len(all)/10)
	bulkLow, bulkHigh := all[tenth], all[len(all)-1-tenth]
	span := bulkHigh - bulkLow
	if len(all) < fewValues && !math.IsNaN(d.Ideal) {
		span = max(bulkHigh, d.Ideal) - min(bulkLow, d.Ideal)
	}
	if span == 0 {
		return extent(all)
	}
	isOutlier := func(v float64) bool { return v < bulkLow-2*span || v > bulkHigh+2*span }
	return extent(slices.DeleteFunc(all, isOutlier))
}

func (d Distribution) axis() axis {
	low, high := d.rangeWithoutOutliers()
	label := printable(d.Name)
	if low > high {
		label += " (undefined)"
	}
	// The axis includes the ideal only if the values still get a good part of it.
	middle := (low + high) / 2
	if math.Abs(d.Ideal-middle) < 2*(high-low) {
		low = min(low, d.Ideal)
		high = max(high, d.Ideal)
	}
	return linearAxis(label, low, high)
}

func (d Distribution) hasOutliers() bool { return d.axis().cutsOff(d.Values...) }

func (d Distribution) draw(s *sheet, area box) {
	f := s.drawAxes(area, d.axis(), shareAxis("Share of "+cmp.Or(d.Counts, "results")))
	if f.x.contains(d.Ideal) {
		f.line(guideLine, f.at(d.Ideal, 0), f.at(d.Ideal, 1))
	}
	for i, values := range d.Values {
		if len(values) > 0 {
			f.drawCumulative(values, runColours[i])
		}
	}
}

// drawCumulative draws a staircase that rises by 1/n at each of n values, and marks the median and the outliers.
func (f frame) drawCumulative(ascending []float64, colour color.NRGBA) {
	n := len(ascending)
	// Each value has two corners: the foot of its step, and the top.
	corner := func(i int) point {
		stepsClimbed := (i + 1) / 2
		return f.at(ascending[i/2], float64(stepsClimbed)/float64(n))
	}
	f.drawCurve(solid(colour, 1.1), curve{length: 2 * n, at: corner})

	median := numeric.Quantile(ascending, 0.5)
	f.fill(circle(f.at(median, 0.5), medianRadius), colour)
	if ascending[0] < f.x.low {
		f.offAxisMark(f.at(f.x.low, 0).plus(2, 3), leftward, colour)
	}
	if ascending[n-1] > f.x.high {
		f.offAxisMark(f.at(f.x.high, 1).plus(-2, -3), rightward, colour)
	}
}
