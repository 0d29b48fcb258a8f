package plot

import (
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// smallFigureHeight is the height of a figure with one small panel, as a share of its width.
const smallFigureHeight = 0.68

// Overview shows up to MaxRuns runs at one gauge: the hydrograph, flow-duration curves, a scatter plot and scores.
type Overview struct {
	Gauge
	Runs  []Run
	Pairs []*series.Pair // one for each run; none is empty
}

// The panels of an Overview, each as a figure of its own.
type (
	// Hydrograph shows the series over time.
	Hydrograph struct{ Overview }
	// DurationCurves shows how often each value is exceeded.
	DurationCurves struct{ Overview }
	// Scatter shows sim against obs.
	Scatter struct{ Overview }
)

func (o Overview) layOut(s *sheet, width float64) block {
	const curvesShare = 0.58 // of the width; the scatter plot gets the rest
	low, high := o.extent()
	hydrograph := panel(max(95, 0.29*width), func(area box) { o.drawHydrograph(s, area, low, high) })
	curves := func(width float64) block {
		return panel(0.55*width, func(area box) { o.drawDurationCurves(s, area, low, high) })
	}
	scatter := func(width float64) block {
		return panel(min(0.92*width, 170), func(area box) { o.drawScatter(s, area, low, high) })
	}
	return stack(gap,
		o.header(s, width, o.Runs, s.lineEntry(guideLine, "1:1")),
		hydrograph,
		s.split(width, curvesShare, curves, scatter),
		s.scoreTables(o.Runs, width))
}

func (h Hydrograph) layOut(s *sheet, width float64) block {
	low, high := h.extent()
	hydrograph := panel(max(120, 0.3*width), func(area box) { h.drawHydrograph(s, area, low, high) })
	return stack(gap, h.header(s, width, h.Runs), hydrograph)
}

func (d DurationCurves) layOut(s *sheet, width float64) block {
	low, high := d.extent()
	curves := panel(smallFigureHeight*width, func(area box) { d.drawDurationCurves(s, area, low, high) })
	return stack(gap, d.header(s, width, d.Runs), curves)
}

func (c Scatter) layOut(s *sheet, width float64) block {
	low, high := c.extent()
	scatter := panel(smallFigureHeight*width, func(area box) { c.drawScatter(s, area, low, high) })
	return stack(gap, s.legend(width, s.lineEntry(guideLine, "1:1")), scatter)
}

// extent returns the range of all values. Every panel shows this range.
func (o Overview) extent() (low, high float64) {
	var columns [][]float64
	for _, pair := range o.Pairs {
		columns = append(columns, pair.Sim, pair.Obs)
	}
	return extent(columns...)
}

// longestPair returns the pair with the most observations. Pairs differ, because each run has its own gaps.
func (o Overview) longestPair() *series.Pair {
	return slices.MaxFunc(o.Pairs, func(a, b *series.Pair) int { return a.Len() - b.Len() })
}

func (o Overview) drawHydrograph(s *sheet, area box, low, high float64) {
	f := s.drawAxes(area, o.hydrographAxis(), linearAxis(o.Label(), low, high))
	longest := o.longestPair()
	for _, pair := range o.Pairs {
		// A pair with other times may have observations that the longest one lacks.
		if pair == longest || !slices.Equal(pair.Time, longest.Time) {
			f.drawTimeSeries(obsColour, pair.Time, pair.Obs)
		}
	}
	for i, pair := range o.Pairs {
		f.drawTimeSeries(simSeriesColour(i), pair.Time, pair.Sim)
	}
}

// hydrographAxis spans the times of all runs. Without times it counts the pairs.
func (o Overview) hydrographAxis() axis {
	longest := o.longestPair()
	if longest.Time == nil {
		rows := linearAxis("Pair", 1, float64(longest.Len()))
		rows.ticks = wholeTicks
		return rows
	}
	first, last := longest.Time[0], longest.Time[longest.Len()-1]
	for _, pair := range o.Pairs {
		first = min(first, pair.Time[0])
		last = max(last, pair.Time[pair.Len()-1])
	}
	return timeAxis(first, last)
}

func (o Overview) drawDurationCurves(s *sheet, area box, low, high float64) {
	f := s.drawAxes(area, exceedanceAxis(), logAxis(o.Label(), low, high))
	f.drawDurationCurve(solid(obsColour, 1.2), o.longestPair().Obs)
	for i, pair := range o.Pairs {
		f.drawDurationCurve(solid(runColours[i], 1), pair.Sim)
	}
}

// drawDurationCurve draws the values from the largest, at x = 0, to the smallest, at x = 1.
func (f frame) drawDurationCurve(style stroke, values []float64) {
	ascending := numeric.Sorted(values)
	last := len(ascending) - 1
	at := func(i int) point { return f.at(float64(i)/float64(max(1, last)), ascending[last-i]) }
	f.drawCurve(style, curve{length: len(ascending), at: at})
}

func (o Overview) drawScatter(s *sheet, area box, low, high float64) {
	obs := linearAxis(o.withUnit("Observed"), low, high)
	sim := linearAxis(o.withUnit("Simulated"), low, high)
	f := s.drawSquareAxes(area, obs, sim)
	for i, pair := range o.Pairs {
		f.drawCloud(pair.Obs, pair.Sim, runColours[i])
	}
	f.diagonal()
}
