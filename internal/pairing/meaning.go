package pairing

import "hydroeval/internal/series"

// This file decides whether the values of a side are instants, means or sums.

// decideMeaning gives a side its meaning, and the calendar period of its rows. It is called for sim first.
func (w *work) decideMeaning(s *side) {
	period := s.Step.Period()
	// Readings of sim are interpolated to instants. So obs holds instants too, even if they are a day apart.
	if w.recipe.Interpolate && s == w.obs && w.sim.hasClockTimes() {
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

// hasClockTimes reports whether the times are points on a clock, and not calendar periods.
// The values may still be means, over the hour that starts at each point.
func (s *side) hasClockTimes() bool { return s.period.IsZero() }

// holdsReadings reports whether the values were measured at their instants, and are not means over their steps.
func (s *side) holdsReadings() bool { return s.Meaning == series.Instant }
