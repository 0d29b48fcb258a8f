package pairing

import "hydroeval/internal/series"

// This file decides whether the values of a side are instants, means or sums, and answers questions about its step.
// The step itself comes with the series, and is never inferred again.

// decideMeaning gives a side its meaning, and the calendar period of its rows. It is called for sim first.
func (w *work) decideMeaning(s *side) {
	period := s.Step.Period()
	// Readings of sim are interpolated to instants. So obs holds instants too, even if they are a day apart.
	if w.recipe.Interpolate && s == w.obs && w.sim.holdsInstants() {
		period = series.Interval{}
	}
	switch {
	case s.options.Stamp == AtInstant:
		s.Meaning = series.Instant
	case s.Meaning != series.Unstated:
		// The file has said it.
	case w.recipe.Aggregate == Sum:
		s.Meaning = series.Sum
	case s.options.Stamp == AtEnd || !period.IsZero():
		s.Meaning = series.Mean
	default:
		s.Meaning = series.Instant
	}
	if s.Meaning.IsOverStep() {
		s.period = period
	}
}

// hasStatedMeaning reports whether the file or the user has said what the values stand for.
// A unit such as mm/month says it too.
func (s *side) hasStatedMeaning() bool {
	return s.asRead.Meaning != series.Unstated || s.options.Stamp != "" || s.Unit.Months > 0
}

// holdsStatedReadings reports values that are known to be readings, and not only taken as such for their step.
func (s *side) holdsStatedReadings() bool {
	return s.options.Stamp == AtInstant || s.asRead.Meaning == series.Instant
}

// holdsPeriods reports whether each row stands for a day, a month or a year.
func (s *side) holdsPeriods() bool { return !s.period.IsZero() }

// holdsInstants reports whether the times are points on a clock, and not calendar periods.
// The values may still be means, over the hour that starts at each point.
func (s *side) holdsInstants() bool { return s.period.IsZero() }

// holdsReadings reports whether the values were measured at their instants, and are not means over their steps.
func (s *side) holdsReadings() bool { return s.Meaning == series.Instant }

// hasStep reports whether the file has at least two distinct times.
func (s *side) hasStep() bool { return s.Step.Median > 0 }

// holdsMeansOver reports whether a side holds means over periods in which the other side has several values.
func (s *side) holdsMeansOver(other *side) bool {
	if !s.holdsPeriods() || !other.hasStep() {
		return false
	}
	return other.Step.Calendar != s.period && other.Step.Median < s.period.Length()
}

// haveSameStep reports whether both sides have the same step, or both have none.
func (w *work) haveSameStep() bool { return w.sim.Step.Interval() == w.obs.Step.Interval() }

// stepsDiffer reports whether both sides have a step, and these are not the same.
func (w *work) stepsDiffer() bool { return !w.haveSameStep() && w.sim.hasStep() && w.obs.hasStep() }

// byStep returns the side with the shorter step, and then the other. With equal steps, obs is the second.
func (w *work) byStep() (finer, coarser *side) {
	if w.sim.Step.Interval().Length() > w.obs.Step.Interval().Length() {
		return w.obs, w.sim
	}
	return w.sim, w.obs
}

// sharedStep returns the step of the times that two sides have in common. That is the longer of their steps,
// unless neither fits into the other: steps of two and three hours meet every six hours.
func (w *work) sharedStep() series.Interval {
	finer, coarser := w.byStep()
	if !finer.hasStep() || !coarser.Step.Calendar.IsZero() {
		return coarser.Step.Interval()
	}
	short, long := finer.Step.Median, coarser.Step.Median
	return series.Interval{Seconds: long * (short / greatestCommonDivisor(short, long))}
}

func greatestCommonDivisor(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

// stepAfterResampling returns the step of resampled rows. Resampling makes no new rows, so it never gets shorter.
func (r Recipe) stepAfterResampling(step series.Interval) series.Interval {
	if step.Length() > r.Resample.Length() {
		return step
	}
	return r.Resample
}
