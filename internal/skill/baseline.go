// Package skill says how sure a score is, by a block bootstrap, and how good, against a baseline.
package skill

import (
	"math"
	"slices"

	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// The baselines that are made from the observations. Any other name is a column.
const (
	Mean        = "mean"
	Climatology = "climatology"
	Persistence = "persistence"
)

// Baselines lists the baselines that are made from the observations.
var Baselines = []string{Mean, Climatology, Persistence}

// AddMean makes the observed mean the pair's baseline.
func AddMean(p *series.Pair) {
	p.Base = slices.Repeat([]float64{numeric.MomentsOf(p.Obs, p.Obs).Y.Mean}, p.Len())
}

// AddClimatology makes the mean of each calendar day the pair's baseline; for
// monthly data, that of each month. It returns the share of pairs that are
// alone in their year on that day, where the baseline merely repeats them.
func AddClimatology(p *series.Pair) (alone float64) {
	type tally struct{ sum, count, visits float64 }
	var days [13][32]tally
	unit := series.Daily
	if series.StepOf(p.Time).Calendar.Months > 0 {
		unit = series.Monthly
	}
	spans := unit.Spans(p.Zone.Walls(p.Time))
	tallyOf := func(span series.Span) *tally {
		_, month, day := series.Civil(span.Start)
		return &days[month][day]
	}
	for _, span := range spans {
		day := tallyOf(span)
		day.visits++
		for _, o := range p.Obs[span.First:span.End] {
			day.sum += o
			day.count++
		}
	}
	p.Base = make([]float64, p.Len())
	for _, span := range spans {
		day := tallyOf(span)
		for i := span.First; i < span.End; i++ {
			p.Base[i] = day.sum / day.count
		}
		if day.visits == 1 {
			alone += day.count / float64(p.Len())
		}
	}
	return alone
}

// AddPersistence makes the observation one step earlier the pair's baseline.
// The baseline is NaN where there is no such observation. Without times a step is a row.
func AddPersistence(p *series.Pair) {
	p.Base = slices.Repeat([]float64{math.NaN()}, p.Len())
	if p.Time == nil && p.Len() > 0 {
		copy(p.Base[1:], p.Obs)
	} else if step := series.StepOf(p.Time).Interval(); !step.IsZero() {
		for i := 1; i < p.Len(); i++ {
			if row, ok := stepBefore(p.Time, i, step); ok {
				p.Base[i] = p.Obs[row]
			}
		}
	}
}

func stepBefore(times []int64, i int, step series.Interval) (row int, ok bool) {
	if step.Months == 0 && step != series.Daily {
		return slices.BinarySearch(times[:i], times[i]-step.Seconds)
	}
	// On the calendar the length of a step varies: by an hour at a clock change, by days among months.
	row, _ = slices.BinarySearch(times[:i], times[i])
	if row == 0 {
		return 0, false
	}
	gap, length := times[i]-times[row-1], step.Length()
	return row - 1, max(gap-length, length-gap) <= length/10
}

// Score returns 1 − |model − ideal| / |baseline − ideal|: 0 is as good as the baseline, 1 is perfect.
// It is NaN if the metric has no ideal or the baseline reaches it.
func Score(scale metrics.Scale, model, baseline float64) float64 {
	return 1 - numeric.Ratio(math.Abs(model-scale.Ideal), math.Abs(baseline-scale.Ideal))
}

// WithoutRounding returns the baseline's score, or the ideal if only rounding keeps it from that. A climatology
// has no bias, but its sums leave one of 1e-16, against which any run would have a skill of −1e15.
func WithoutRounding(scale metrics.Scale, model, baseline float64) float64 {
	if math.Abs(baseline-scale.Ideal) < 1e-9*math.Abs(model-scale.Ideal) && math.Abs(baseline-scale.Ideal) < 1e-6 {
		return scale.Ideal
	}
	return baseline
}
