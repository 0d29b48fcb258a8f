package pairing

import "hydroeval/internal/series"

// This file compares the steps of the two sides, and gives the pair its step.

// hasStep reports whether the file has at least two distinct times.
func (s *side) hasStep() bool { return s.Step.Median > 0 }

// isFinerThan reports whether a side has several values in each day, month or year.
func (s *side) isFinerThan(period series.Interval) bool {
	return s.hasStep() && s.Step.Calendar != period && s.Step.Median < period.Length()
}

// holdsMeansOver reports whether a side holds means over periods in which the other side has several values.
func (s *side) holdsMeansOver(other *side) bool {
	return s.holdsPeriods() && other.isFinerThan(s.period)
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

// adoptCoarserStep serves a condition such as hour == 12, which keeps one row for each step of the other side.
// The user has then said which reading stands for that step, so the two are joined as if their steps were equal.
// Units, stamps and coverage have used the step of the file by then.
func (w *work) adoptCoarserStep() {
	finer, coarser := w.byStep()
	changesStep := w.recipe.resamples() || w.recipe.Interpolate
	if finer.rejected == nil || changesStep || !w.stepsDiffer() {
		return
	}
	if series.StepOf(finer.Time).Interval() != coarser.Step.Interval() {
		return
	}
	finer.Step.Calendar = coarser.Step.Calendar
	finer.Step.Median = coarser.Step.Median
	if coarser.holdsPeriods() {
		finer.useWallClock()
		w.floorToCalendar()
		w.note("one row of %s taken for each %s", finer.name, coarser.period)
	}
}
