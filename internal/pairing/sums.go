package pairing

import (
	"math"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/units"
)

// Millimetres are a water level, or the rain or runoff of one step. Levels are averaged, but such amounts must be
// summed before two steps can be compared. The unit does not say which it is, so the sizes of the values have to.

// mayHoldAmounts reports two series of different steps whose values could be depths per step, and are not summed.
func (w *work) mayHoldAmounts() bool {
	if w.recipe.Aggregate == Sum && !w.recipe.Interpolate {
		return false
	}
	if !w.stepsDiffer() || w.sim.holdsStatedReadings() || w.obs.holdsStatedReadings() {
		return false
	}
	if w.record.Unit != "" {
		return units.Of(w.record.Unit).IsDepth()
	}
	return w.sim.Unit.IsDepth()
}

// sumsAgreeBetter reports whether two finite columns would be nearer in size if each were summed over its step.
func (w *work) sumsAgreeBetter(sim, obs []float64) bool {
	if len(obs) == 0 || !w.mayHoldAmounts() {
		return false
	}
	const everyRow = 1
	ratioOfMeans := meanSize(sim, everyRow) / meanSize(obs, everyRow)
	// A sum over an interval is the mean times the number of steps in it.
	stepsOfSimPerStepOfObs := float64(w.obs.Step.Interval().Length()) / float64(w.sim.Step.Interval().Length())
	ratioOfSums := ratioOfMeans * stepsOfSimPerStepOfObs
	return math.Abs(math.Log(ratioOfSums)) < math.Abs(math.Log(ratioOfMeans))
}

func (w *work) warnOfAveragedSums() {
	warning := problem.New(problem.LikelySums,
		"the steps differ (sim %s, obs %s), and the sums agree better than the means, as those of rain do",
		w.sim.Step, w.obs.Step)
	sum := option.Aggregate.To(string(Sum))
	_, coarser := w.byStep()
	resample := option.Resample.To(w.recipe.stepAfterResampling(coarser.Step.Interval()).String())
	switch {
	case w.recipe.Interpolate:
		warning = warning.Fix("compare sums with {} {} in place of {}", resample, sum, option.Interpolate)
	case w.recipe.resamples():
		warning = warning.Fix("compare sums with {}", sum)
	default:
		warning = warning.Fix("compare sums with {} {}", resample, sum)
	}
	w.warn(warning)
}
