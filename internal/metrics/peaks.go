package metrics

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// FullCoverage is the coverage below which a year counts as incomplete.
const FullCoverage = 0.8

// ErrZeroPeaks is why the bias of annual peaks can be undefined.
var ErrZeroPeaks = errors.New("the observed peaks have a mean of zero")

// YearPeak holds the first maximum of each series in one year.
type YearPeak struct {
	Start            int64 // the time at which the year begins
	Sim, Obs         float64
	SimTime, ObsTime int64
	Coverage         float64 // the year's pairs divided by the steps of a full year; NaN without a step
}

// Label names the year, such as "1981" or "1980/81".
func (y YearPeak) Label() string { return series.YearLabel(y.Start) }

// IsIncomplete reports whether so much of the year is missing that its true peak may be missing too.
func (y YearPeak) IsIncomplete() bool { return !y.covers(FullCoverage) }

// covers reports whether the coverage is known, and is at least the given one.
func (y YearPeak) covers(minCoverage float64) bool { return y.Coverage >= minCoverage }

// Bias returns |sim/obs − 1|.
func (y YearPeak) Bias() float64 { return math.Abs(numeric.Ratio(y.Sim, y.Obs) - 1) }

// Peaks holds the peaks of several years.
type Peaks []YearPeak

// AnnualPeaks returns the peaks of the years that have at least the given coverage.
// A minCoverage of 0 keeps every year, even if its coverage is unknown.
func AnnualPeaks(s *Sample, minCoverage float64) Peaks {
	peaks := s.yearlyPeaks()
	for i, year := range s.yearSpans() {
		peaks[i].Coverage = float64(year.End-year.First) / s.stepsInYear(year.Start)
	}
	if minCoverage > 0 {
		return slices.DeleteFunc(peaks, func(y YearPeak) bool { return !y.covers(minCoverage) })
	}
	return peaks
}

// stepsInYear returns the number of steps in the year that begins at start, or NaN if the sample has no step.
func (s *Sample) stepsInYear(start int64) float64 {
	const monthsInYear = 12
	step := s.Step()
	if step.Months > 0 {
		return monthsInYear / float64(step.Months)
	}
	end := series.Yearly(s.startMonth).Next(start)
	return numeric.Ratio(float64(end-start), float64(step.Seconds))
}

// yearlyPeaks returns the peaks of every year, without their coverage.
func (s *Sample) yearlyPeaks() Peaks {
	var peaks Peaks
	for _, year := range s.yearSpans() {
		simRow := year.First + floats.MaxIdx(s.Sim[year.First:year.End])
		obsRow := year.First + floats.MaxIdx(s.Obs[year.First:year.End])
		peak := YearPeak{Start: year.Start, Sim: s.Sim[simRow], Obs: s.Obs[obsRow]}
		if s.times != nil { // a resample has years, but no times
			peak.SimTime = s.times[simRow]
			peak.ObsTime = s.times[obsRow]
		}
		peaks = append(peaks, peak)
	}
	return peaks
}

// Means returns the mean peak of each series.
func (p Peaks) Means() (sim, obs float64) {
	for _, year := range p {
		sim += year.Sim
		obs += year.Obs
	}
	return sim / float64(len(p)), obs / float64(len(p))
}

// Bias returns the signed bias of the mean peak. Its magnitude is the APFB.
func (p Peaks) Bias() float64 {
	sim, obs := p.Means()
	return numeric.Ratio(sim, obs) - 1
}
