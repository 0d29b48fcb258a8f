package metrics

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// FullCoverage is the coverage below which a year is a part year.
const FullCoverage = 0.8

// ErrZeroPeaks is why the bias of annual peaks can be undefined.
var ErrZeroPeaks = errors.New("the observed peaks have a mean of zero")

// YearPeak holds the first maximum of each series in one year.
type YearPeak struct {
	Start            int64
	Sim, Obs         float64
	SimTime, ObsTime int64
	Coverage         float64 // the year's pairs over the steps in a full year; NaN without a step
}

// Label names the year.
func (y YearPeak) Label() string { return series.YearLabel(y.Start) }

// IsPart reports whether so much of the year is missing that its peak may be too.
func (y YearPeak) IsPart() bool { return !(y.Coverage >= FullCoverage) }

// Bias returns |sim/obs − 1|.
func (y YearPeak) Bias() float64 { return math.Abs(numeric.Ratio(y.Sim, y.Obs) - 1) }

// Peaks holds the peaks of several years.
type Peaks []YearPeak

// AnnualPeaks returns the peaks of the years that have at least the given coverage.
func AnnualPeaks(s *Sample, minCoverage float64) Peaks {
	peaks, step, year := s.yearlyPeaks(), series.StepOf(s.time).Interval(), series.Yearly(s.startMonth)
	for i, span := range s.yearSpans() {
		steps := numeric.Ratio(float64(year.Next(span.Start)-span.Start), float64(step.Seconds))
		if step.Months > 0 {
			steps = 12 / float64(step.Months)
		}
		peaks[i].Coverage = float64(span.End-span.First) / steps
	}
	return slices.DeleteFunc(peaks, func(y YearPeak) bool { return minCoverage > 0 && !(y.Coverage >= minCoverage) })
}

func (s *Sample) yearlyPeaks() Peaks {
	var peaks Peaks
	for _, year := range s.yearSpans() {
		sim := year.First + floats.MaxIdx(s.Sim[year.First:year.End])
		obs := year.First + floats.MaxIdx(s.Obs[year.First:year.End])
		peak := YearPeak{Start: year.Start, Sim: s.Sim[sim], Obs: s.Obs[obs]}
		if s.time != nil {
			peak.SimTime, peak.ObsTime = s.time[sim], s.time[obs]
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
func (p Peaks) Bias() float64 { return numeric.Ratio(p.Means()) - 1 }
