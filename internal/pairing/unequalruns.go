package pairing

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// This file warns of what alignment cannot make equal among the runs of a comparison.

// intervalCoverage has the share of its values that each interval has, in the order of their stamps.
type intervalCoverage struct {
	stamps []int64
	shares []float64
}

func (c *intervalCoverage) add(stamp int64, share float64) {
	c.stamps = append(c.stamps, stamp)
	c.shares = append(c.shares, min(share, 1))
}

func (c *intervalCoverage) at(stamp int64) float64 {
	if index, found := slices.BinarySearch(c.stamps, stamp); found {
		return c.shares[index]
	}
	return 0
}

// warnOfDifferentCoverage finds the averages whose rows could not be aligned, as with runs of different steps.
func warnOfDifferentCoverage(works []*work) {
	const tolerance = 0.001 // less than a day in a year
	first := works[0]
	if !first.recipe.resamples() {
		return
	}
	var differing []int64
	for row, stamp := range first.pair.Time {
		share := first.simCoverage.at(stamp)
		differs := func(w *work) bool { return math.Abs(w.simCoverage.at(w.pair.Time[row])-share) > tolerance }
		if slices.ContainsFunc(works[1:], differs) {
			differing = append(differing, stamp)
		}
	}
	if differing == nil {
		return
	}
	first.warn(problem.New(problem.DifferentCoverage,
		"in %d of %s the runs are averaged over different times, since their gaps cannot be matched (first %s)",
		len(differing), phrase.Count(first.pair.Len(), "interval"),
		series.ClockFor(first.pair.Zone, differing).Format(differing[0])).
		Fix("keep only whole intervals with {}", option.ResampleCoverage.To("1")))
}

// warnOfDifferentRunSteps finds runs whose averages are not of the same thing. The daily mean of hourly readings is
// not that of every third one. But a run that holds means loses nothing by its longer step, nor does one of sums.
func warnOfDifferentRunSteps(works []*work) {
	first := works[0]
	if !first.recipe.resamples() || first.recipe.Interpolate {
		return
	}
	stepOf := func(w *work) int64 { return w.sim.Step.Interval().Length() }
	finest := slices.MinFunc(works, func(a, b *work) int { return cmp.Compare(stepOf(a), stepOf(b)) })
	for _, w := range works {
		if stepOf(w) == stepOf(finest) || w.keepsAggregateOverItsStep() {
			continue
		}
		w.warn(problem.New(problem.DifferentRunSteps,
			"this run has a step of %s and another of %s, so their %s are not of the same values",
			w.sim.Step.Interval(), finest.sim.Step.Interval(), cmp.Or(w.recipe.Aggregate, Mean).plural()))
	}
}

// keepsAggregateOverItsStep reports a run that gives the same averages as it would at a shorter step.
func (w *work) keepsAggregateOverItsStep() bool {
	switch w.recipe.Aggregate {
	case Min, Max:
		return false
	case Sum:
		return w.sim.Meaning == series.Sum
	}
	return w.sim.Meaning == series.Mean
}

// warnOfDifferentRunUnits finds runs that state different units or datums, and that were not made alike.
// Each is converted to the unit of obs, so this happens if obs states none.
func warnOfDifferentRunUnits(works []*work) {
	for i, w := range works {
		isConverted := w.obs.Unit.IsStated() && !w.recipe.isScaledByHand()
		for _, other := range works[:i] {
			own, theirs := w.sim.Unit, other.sim.Unit
			areKnown := own.Kind != units.Unknown && theirs.Kind != units.Unknown
			if areKnown && !isConverted && !own.Equals(theirs) {
				w.warn(problem.New(problem.DifferentRunUnits,
					"this run is in %s and another in %s, but neither is converted", own.Text, theirs.Text).
					Fix("give the unit of the observations with {}", option.Unit.Of(option.Obs)))
			}
			if own.HasOtherDatum(theirs) && !w.recipe.Demean {
				w.warn(problem.New(problem.DifferentDatums,
					"this run is measured from %s and another from %s", own.Datum, theirs.Datum).
					About("runs").
					Fix("compare only the variations with {}", option.Demean))
			}
		}
	}
}
