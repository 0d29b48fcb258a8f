package pairing

import "hydroeval/internal/series"

// This file is the one place that decides the step of a side, and whether its rows are instants or periods.
// Both are inferred from the times.

// decideStep takes the step from the times that the side has now, unless it is decided already.
// The step then stays the same, whatever happens to the rows. Fewer than two distinct times decide nothing.
func (s *side) decideStep() {
	if s.decidedStep == (series.Step{}) {
		s.decidedStep = series.StepOf(s.Time)
	}
}

// step returns the step of a side, and decides it first if that is still to be done.
func (s *side) step() series.Step {
	s.decideStep()
	return s.decidedStep
}

// decideStepBeforeCut makes the step that of the whole series, and not that of the rows in the period.
func (w *work) decideStepBeforeCut(s *side) {
	// Shortcut: shared rows are not joined, so normally only resampling needs their step. This saves a pass over
	// the times. It can change a result if other code needs the step later, as the check of sizes in Unjoined does.
	if w.sharesRows && !w.recipe.resamples() {
		return
	}
	s.decideStep()
}

// decidePeriod decides whether each row stands for a day, a month or a year. It is called for sim first.
func (w *work) decidePeriod(s *side) {
	if w.periodMatters(s) && series.MayBePeriods(s.Time) {
		s.Period = s.step().Period()
	}
	// Readings of sim are interpolated to instants. So obs holds instants too, even if they are a day apart.
	if w.recipe.Interpolate && s == w.obs && w.sim.holdsInstants() {
		s.Period = series.Interval{}
	}
}

// periodMatters reports whether any later step treats periods differently from instants.
//
// Shortcut: two plain columns of one table are taken as instants, which saves a pass over the times. It can change
// a result: for example, the conversion of a unit per year then does not know in which month the years start.
func (w *work) periodMatters(s *side) bool {
	hasZone := s.Zone.Known || s.options.Zone != nil
	movesTimes := s.options.StampEnd || w.recipe.resamples()
	return !w.sharesRows || hasZone || movesTimes
}

// holdsPeriods reports whether each row stands for a day, a month or a year.
func (s *side) holdsPeriods() bool { return !s.Period.IsZero() }

// holdsInstants reports whether the times are points on a clock, and not calendar periods.
func (s *side) holdsInstants() bool { return s.Period.IsZero() }

// holdsReadings reports whether the values were measured at their instants, and are not means over their steps.
func (s *side) holdsReadings() bool { return s.holdsInstants() && !s.Bounded }

// hasStep reports whether the side has at least two distinct times.
func (s *side) hasStep() bool { return s.step().Median > 0 }

// holdsMeansOver reports whether a side holds means over periods in which the other side has several values.
func (s *side) holdsMeansOver(other *side) bool {
	otherStep := other.step()
	if !s.holdsPeriods() || !other.hasStep() {
		return false
	}
	return otherStep.Calendar != s.Period && otherStep.Median < s.Period.Length()
}

// haveSameStep reports whether both sides have the same step, or both have none.
func (w *work) haveSameStep() bool { return w.sim.step().Interval() == w.obs.step().Interval() }

// stepsDiffer reports whether both sides have a step, and these are not the same.
func (w *work) stepsDiffer() bool { return !w.haveSameStep() && w.sim.hasStep() && w.obs.hasStep() }
