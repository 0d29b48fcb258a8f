package plot

import (
	"fmt"
	"image/color"
	"slices"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

// AnnualPeaks shows the peaks of each year for up to MostRuns runs at one gauge.
type AnnualPeaks struct {
	Gauge
	Runs  []Run
	Peaks []metrics.Peaks // one per run, none empty
}

func (s *sheet) yearMark(at point, colour color.NRGBA, radius float64, part bool) {
	if part {
		s.shape(circle(at, radius), paper, stroke{colour: colour, width: 0.8})
	} else {
		s.fill(circle(at, radius), colour)
	}
}

func (a AnnualPeaks) layOut(s *sheet, width float64) block {
	var more []entry
	if slices.ContainsFunc(slices.Concat(a.Peaks...), metrics.YearPeak.IsPart) {
		more = append(more, entry{func(at point) { s.yearMark(at, muted, 2.2, true) }, fmt.Sprintf("Part year (coverage below %g)", metrics.FullCoverage)})
	}
	return stack(gap, a.legend(s, width, a.Runs, more...),
		panel(max(125, 0.38*width), func(area box) { a.draw(s, area) }),
		s.scoresOf(a.Runs, width))
}

func yearOf(peak metrics.YearPeak) float64 {
	year, _, _ := series.Civil(peak.Start)
	return float64(year)
}

func (a AnnualPeaks) draw(s *sheet, area box) {
	var years, values []float64
	for _, peak := range slices.Concat(a.Peaks...) {
		years, values = append(years, yearOf(peak)), append(values, peak.Sim, peak.Obs)
	}
	first, last := extent(years)
	_, startMonth, _ := series.Civil(a.Peaks[0][0].Start)
	x := axis{low: first - 0.5, high: last + 0.5, label: "Year", ticks: func(low, high float64, most int) []tick {
		ticks := wholeTicks(low, high, most)
		for i, t := range ticks {
			ticks[i].label = series.YearLabel(series.Date(int(t.value), startMonth, 1))
		}
		return ticks
	}}
	low, high := extent(values)
	f := s.frame(area, x, linearAxis(a.statistic("annual peak"), min(low, 0), high), false)
	radius := min(2.2, max(0.8, f.width()/(last-first+1)/2))
	draw := func(peaks metrics.Peaks, colour color.NRGBA, value func(metrics.YearPeak) float64) {
		at := func(i int) point { return f.at(yearOf(peaks[i]), value(peaks[i])) }
		f.curve(stroke{colour: colour, width: 0.6}, len(peaks), at, func(i int) bool { return yearOf(peaks[i])-yearOf(peaks[i-1]) > 1 })
		for i, peak := range peaks {
			s.yearMark(at(i), colour, radius, peak.IsPart())
		}
	}
	for _, peaks := range a.Peaks {
		draw(peaks, observed, func(p metrics.YearPeak) float64 { return p.Obs })
	}
	for i, peaks := range a.Peaks {
		draw(peaks, runColours[i], func(p metrics.YearPeak) float64 { return p.Sim })
	}
}
