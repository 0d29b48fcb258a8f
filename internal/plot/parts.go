package plot

import (
	"image/color"
	"math"
	"slices"
	"time"
)

// The panels of an Overview, each as a figure of its own.
type (
	// Hydrograph shows the series over time.
	Hydrograph struct{ Overview }
	// DurationCurves shows how often each value is exceeded.
	DurationCurves struct{ Overview }
	// Scatter shows sim against obs.
	Scatter struct{ Overview }
	// Seasons shows the mean of each month. The pairs have times.
	Seasons struct {
		Overview
		StartMonth int
	}
)

const partHeight = 0.68 // of the width

func (h Hydrograph) layOut(s *sheet, width float64) block {
	low, high := h.extent()
	return stack(gap, h.legend(s, width, h.Runs), panel(max(120, 0.3*width), func(area box) { h.hydrograph(s, area, linearAxis(h.Label(), low, high)) }))
}

func (d DurationCurves) layOut(s *sheet, width float64) block {
	low, high := d.extent()
	return stack(gap, d.legend(s, width, d.Runs), panel(partHeight*width, func(area box) { d.durationCurves(s, area, logAxis(d.Label(), low, high)) }))
}

func (c Scatter) layOut(s *sheet, width float64) block {
	low, high := c.extent()
	return stack(gap, s.legend(width, s.lineEntry(guideLine, "1:1")), panel(partHeight*width, func(area box) { c.scatter(s, area, low, high) }))
}

func (c Seasons) layOut(s *sheet, width float64) block {
	_, obs := c.fullest().MonthlyMeans()
	lines := [][]float64{obs[:]}
	for _, pair := range c.Pairs {
		sim, _ := pair.MonthlyMeans()
		lines = append(lines, sim[:])
	}
	monthAt := func(place int) int { return (place + c.StartMonth - 1) % 12 }
	x := axis{low: -0.5, high: 11.5, label: "Month", ticks: func(_, _ float64, most int) []tick {
		var ticks []tick
		for place := 0; place < 12; place += max(1, 6/most) {
			ticks = append(ticks, tick{float64(place), time.Month(monthAt(place) + 1).String()[:1]})
		}
		return ticks
	}}
	low, high := extent(lines...)
	if low > 0 && high > 2*low {
		low = 0
	}
	return stack(gap, c.legend(s, width, c.Runs), panel(partHeight*width, func(area box) {
		f := s.frame(area, x, linearAxis(c.statistic("monthly mean"), low, high), false)
		for i, means := range lines {
			colour := slices.Concat([]color.NRGBA{observed}, runColours)[i]
			f.dottedLine(colour, 12, func(place int) (x, y float64) { return float64(place), means[monthAt(place)] })
		}
	}))
}

// dottedLine joins the defined ones of n points, and marks each: with an arrowhead if it is below the axis.
func (f frame) dottedLine(colour color.NRGBA, n int, at func(i int) (x, y float64)) {
	var last *point
	for i := range n {
		x, y := at(i)
		if math.IsNaN(y) {
			last = nil
			continue
		}
		p := f.at(x, y)
		if last != nil {
			f.line(stroke{colour: colour, width: 0.9}, *last, p)
		}
		if last = &p; y < f.y.low {
			f.fill(polygon(p, 3, 3, -math.Pi/2), colour)
		} else {
			f.dot(p, 1.6, colour)
		}
	}
}

// YearlyScores shows efficiencies year by year.
type YearlyScores struct {
	Years  []string
	Names  []string    // of up to MostRuns metrics whose ideal is 1
	Values [][]float64 // of each metric and year; NaN is undefined
}

func (y YearlyScores) layOut(s *sheet, width float64) block {
	const lowest = -1 // what lies below is as bad
	colours := []color.NRGBA{blue, green, orange, purple, sky, vermilion}
	var entries []entry
	for m, name := range y.Names {
		entries = append(entries, s.lineEntry(stroke{colour: colours[m], width: 1.2}, name))
	}
	low, _ := extent(y.Values...)
	values := linearAxis("Score of the year", min(max(low, lowest), 0.9), 1)
	if low < values.low {
		entries = append(entries, entry{func(at point) { s.fill(polygon(at, 3, 3, -math.Pi/2), muted) }, "Below the axis"})
	}
	years := axis{low: -0.5, high: float64(len(y.Years)) - 0.5, label: "Year", ticks: func(low, high float64, most int) []tick {
		ticks := wholeTicks(low, high, most)
		for i, t := range ticks {
			ticks[i].label = y.Years[int(t.value)]
		}
		return ticks
	}}
	return stack(gap, s.legend(width, entries...), panel(min(partHeight*width, 170), func(area box) {
		f := s.frame(area, years, values, false)
		for m, scores := range y.Values {
			f.dottedLine(colours[m], len(scores), func(i int) (x, y float64) { return float64(i), scores[i] })
		}
	}))
}
