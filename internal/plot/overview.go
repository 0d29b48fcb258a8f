package plot

import (
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// Gauge names the observations that some runs are compared with.
type Gauge struct {
	Heading string // tells it from other gauges of the figure
	Obs     string
	Quantity
}

// Run is a simulation with its scores.
type Run struct {
	Name   string
	Scores []Score
}

// Sections is several figures under each other.
type Sections []Figure

func (figures Sections) layOut(s *sheet, width float64) block {
	blocks := make([]block, len(figures))
	for i, figure := range figures {
		blocks[i] = figure.layOut(s, width)
	}
	return stack(2*gap, blocks...)
}

func (g Gauge) heading(s *sheet, width float64) block {
	return s.paragraph(clean(g.Heading), width, pen{size: s.size + 1, colour: ink}, 2)
}

func (g Gauge) observedEntry(s *sheet) entry {
	return s.lineEntry(stroke{colour: observed, width: 1.2}, "Observed: "+clean(g.Obs))
}

func (r Run) entry(s *sheet, i int) entry {
	return s.lineEntry(stroke{colour: runColours[i], width: 1.2}, "Simulated: "+clean(r.Name))
}

func (g Gauge) legend(s *sheet, width float64, runs []Run, more ...entry) block {
	entries := []entry{g.observedEntry(s)}
	for i, run := range runs {
		entries = append(entries, run.entry(s, i))
	}
	return stack(2, g.heading(s, width), s.legend(width, append(entries, more...)...))
}

// Overview shows up to MostRuns runs at one gauge: hydrograph, flow-duration curves, scatter and scores.
type Overview struct {
	Gauge
	Runs  []Run
	Pairs []*series.Pair // one per run, none empty
}

func (o Overview) layOut(s *sheet, width float64) block {
	low, high := o.extent()
	return stack(gap,
		o.legend(s, width, o.Runs, s.lineEntry(guideLine, "1:1")),
		panel(max(95, 0.29*width), func(area box) { o.hydrograph(s, area, linearAxis(o.Label(), low, high)) }),
		s.split(width, 0.58,
			func(width float64) block {
				return panel(0.55*width, func(area box) { o.durationCurves(s, area, logAxis(o.Label(), low, high)) })
			},
			func(width float64) block {
				return panel(min(0.92*width, 170), func(area box) { o.scatter(s, area, low, high) })
			}),
		s.scoresOf(o.Runs, width))
}

func (o Overview) extent() (low, high float64) {
	var columns [][]float64
	for _, pair := range o.Pairs {
		columns = append(columns, pair.Sim, pair.Obs)
	}
	return extent(columns...)
}

// fullest returns the pair with the most observations: runs may have gaps of their own.
func (o Overview) fullest() *series.Pair {
	return slices.MaxFunc(o.Pairs, func(a, b *series.Pair) int { return a.Len() - b.Len() })
}

func (o Overview) hydrograph(s *sheet, area box, values axis) {
	fullest := o.fullest()
	x := linearAxis("Pair", 1, float64(fullest.Len()))
	if x.ticks = wholeTicks; fullest.Time != nil {
		first, last := fullest.Time[0], fullest.Time[fullest.Len()-1]
		for _, pair := range o.Pairs {
			first, last = min(first, pair.Time[0]), max(last, pair.Time[pair.Len()-1])
		}
		x = timeAxis(first, last)
	}
	f := s.frame(area, x, values, false)
	for _, pair := range o.Pairs {
		if pair == fullest || !slices.Equal(pair.Time, fullest.Time) {
			f.timeSeries(stroke{colour: observed, width: seriesWidth(pair.Len())}, pair.Time, pair.Obs)
		}
	}
	for i, pair := range o.Pairs {
		f.timeSeries(stroke{colour: translucent(runColours[i], 0.8), width: seriesWidth(pair.Len())}, pair.Time, pair.Sim)
	}
}

func seriesWidth(points int) float64 {
	if points > 1500 {
		return 0.45
	}
	return 0.8
}

func (o Overview) durationCurves(s *sheet, area box, values axis) {
	f := s.frame(area, shareAxis("Exceedance probability"), values, false)
	draw := func(style stroke, column []float64) {
		sorted := numeric.Sorted(column)
		n := len(sorted)
		f.curve(style, n, func(i int) point { return f.at(float64(i)/float64(max(1, n-1)), sorted[n-1-i]) }, nil)
	}
	draw(stroke{colour: observed, width: 1.2}, o.fullest().Obs)
	for i, pair := range o.Pairs {
		draw(stroke{colour: runColours[i], width: 1}, pair.Sim)
	}
}

func (o Overview) scatter(s *sheet, area box, low, high float64) {
	f := s.frame(area, linearAxis(o.with("Observed"), low, high), linearAxis(o.with("Simulated"), low, high), true)
	for i, pair := range o.Pairs {
		f.cloud(pair.Obs, pair.Sim, runColours[i])
	}
	f.diagonal()
}
