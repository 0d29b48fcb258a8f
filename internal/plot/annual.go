package plot

import (
	"fmt"
	"image/color"
	"slices"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

// The mark of a year is as wide as the year, but within these radii.
const (
	minYearRadius = 0.8
	maxYearRadius = 2.2
)

// AnnualPeaks shows the peak of each year for up to MaxRuns runs at one gauge.
type AnnualPeaks struct {
	Gauge
	Runs  []Run
	Peaks []metrics.Peaks // one for each run; none is empty
}

func (a AnnualPeaks) layOut(s *sheet, width float64) block {
	var more []entry
	if slices.ContainsFunc(slices.Concat(a.Peaks...), metrics.YearPeak.IsIncomplete) {
		more = append(more, entry{
			glyph: func(at point) { s.partYearMark(at, maxYearRadius, darkGrey) },
			text:  fmt.Sprintf("Part year (coverage below %g)", metrics.FullCoverage),
		})
	}
	return stack(gap,
		a.header(s, width, a.Runs, more...),
		panel(max(125, 0.38*width), func(area box) { a.draw(s, area) }),
		s.scoreTables(a.Runs, width))
}

func (a AnnualPeaks) draw(s *sheet, area box) {
	years, values := a.axes()
	f := s.drawAxes(area, years, values)
	// The observations come first, so that they hide no run.
	for _, peaks := range a.Peaks {
		f.drawYearPeaks(peaks, obsColour, func(peak metrics.YearPeak) float64 { return peak.Obs })
	}
	for i, peaks := range a.Peaks {
		f.drawYearPeaks(peaks, runColours[i], func(peak metrics.YearPeak) float64 { return peak.Sim })
	}
}

func (a AnnualPeaks) axes() (x, y axis) {
	var years, values []float64
	for _, peak := range slices.Concat(a.Peaks...) {
		years = append(years, startYear(peak))
		values = append(values, peak.Sim, peak.Obs)
	}
	first, last := extent(years)
	_, startMonth, _ := series.Civil(a.Peaks[0][0].Start)
	x = yearAxis(first, last, func(year int) string { return series.YearLabel(series.Date(year, startMonth, 1)) })
	low, high := extent(values)
	y = linearAxis(a.statisticLabel("annual peak"), min(low, 0), high)
	return x, y
}

func startYear(peak metrics.YearPeak) float64 {
	year, _, _ := series.Civil(peak.Start)
	return float64(year)
}

// drawYearPeaks marks one side of the peaks, and joins the years that follow each other.
func (f frame) drawYearPeaks(peaks metrics.Peaks, colour color.NRGBA, valueOf func(metrics.YearPeak) float64) {
	line := curve{
		length:       len(peaks),
		at:           func(i int) point { return f.at(startYear(peaks[i]), valueOf(peaks[i])) },
		hasGapBefore: func(i int) bool { return startYear(peaks[i])-startYear(peaks[i-1]) > 1 },
	}
	f.drawCurve(solid(colour, 0.6), line)

	yearWidth := f.width() / (f.x.high - f.x.low)
	radius := min(maxYearRadius, max(minYearRadius, yearWidth/2))
	for i, peak := range peaks {
		if peak.IsIncomplete() {
			f.partYearMark(line.at(i), radius, colour)
		} else {
			f.fill(circle(line.at(i), radius), colour)
		}
	}
}

// partYearMark is hollow, because the true peak may lie in the missing part of the year.
func (s *sheet) partYearMark(at point, radius float64, colour color.NRGBA) {
	s.shape(circle(at, radius), white, solid(colour, 0.8))
}
