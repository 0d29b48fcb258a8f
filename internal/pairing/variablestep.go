package pairing

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Many loggers record more often during a flood. A plain mean of their rows is then too high.
// This file tells such a variable step from a steady one with gaps.

// tolerancePercent is how far a distance may be from another, and still count as the same.
const tolerancePercent = 10

// warnOfVariableStep warns of a plain mean over rows that are closer together at some times than at others.
func (w *work) warnOfVariableStep(s *side, a *aggregator) {
	if a.how == Mean && a.hasVariableStep {
		w.warn(problem.New(problem.VariableStep,
			"%s have a variable step, so a plain mean gives more weight to where they are dense", w.timesOf(s)).
			About(w.timesOf(s)).
			Fix("take the mean over time with {}", option.Aggregate.To(string(Weighted))))
	}
}

// hasVariableStep reports whether the rows that are averaged have a variable step.
func (w *work) hasVariableStep(rows rowsToAverage) bool {
	s := rows.side
	if s.Step.IsRegular || !s.hasStep() {
		return false
	}
	median := s.Step.Median
	if hasCrowdedInterval(rows.times, median, w.recipe.Resample) {
		return true
	}
	if crowdsItsPeriods(rows.times, s.Step) {
		return true
	}
	if s.holdsPeriods() || median >= w.recipe.Resample.Length() {
		return false
	}
	// The gaps that a condition has made say nothing about the logger, so its rows count too.
	times := s.fileTimesAround(s.Series)
	if hasShortDistances(rows.times, median) || hasSlowStretches(times, median) {
		return true
	}
	// A mean ends with its step, whatever gap follows. But a reading stands for the time up to the next.
	return s.holdsReadings() && hasManyLongDistances(times, median)
}

// hasCrowdedPeriods reports whether either side crowds its periods.
func (w *work) hasCrowdedPeriods() bool {
	return crowdsItsPeriods(w.sim.Time, w.sim.Step) || crowdsItsPeriods(w.obs.Time, w.obs.Step)
}

// crowdsItsPeriods reports whether a series has a row for most days, months or years, but several for some.
func crowdsItsPeriods(times []int64, step series.Step) bool {
	isOnCalendar := !step.Calendar.IsZero()
	return isOnCalendar && !step.IsRegular && hasCrowdedInterval(times, step.Median, step.Calendar)
}

// fileTimesAround returns the times of the file from the first of some rows to the last, rejected or not.
func (s *side) fileTimesAround(rows series.Series) []int64 {
	if len(rows.Time) == 0 {
		return nil
	}
	first := s.asRead.Time[rows.OriginOf(0)]
	last := s.asRead.Time[rows.OriginOf(len(rows.Time)-1)]
	start, _ := slices.BinarySearch(s.fileTimes, min(first, last))
	end, _ := slices.BinarySearch(s.fileTimes, max(first, last)+1)
	return s.fileTimes[start:end]
}

// hasCrowdedInterval reports an interval with clearly more distinct times than its steps.
// One flood can spoil the mean of its month, however long the rest of the record is.
func hasCrowdedInterval(times []int64, median int64, interval series.Interval) bool {
	const maxRowsPerStep = 1.25
	steps := max(1, float64(interval.Length())/float64(median))
	return slices.ContainsFunc(interval.Spans(times), func(span series.Span) bool {
		isCrowded := func(rows int) bool { return float64(rows) > maxRowsPerStep*steps+1 }
		return isCrowded(span.End-span.First) && isCrowded(findRepeats(times[span.First:span.End]).distinctTimes)
	})
}

// leavesItsStep reports whether the rows that a side keeps in the period have other steps than its own, gaps apart.
func (w *work) leavesItsStep(s *side) bool {
	if s.Step.IsRegular {
		return false
	}
	inUse := s.keptOf(s.Series).Between(w.periodOn(s.Zone))
	return hasShortDistances(inUse.Time, s.Step.Median) || hasSlowStretches(s.fileTimesAround(inUse), s.Step.Median)
}

func isShorter(distance, than int64) bool { return 100*distance < (100-tolerancePercent)*than }
func isLonger(distance, than int64) bool  { return 100*distance > (100+tolerancePercent)*than }

// hasShortDistances reports a faster pace at some times. Gaps only make distances longer, so a few short ones suffice.
func hasShortDistances(times []int64, median int64) bool {
	const maxPercent = 2
	short := countDistances(times, func(distance int64) bool { return distance > 0 && isShorter(distance, median) })
	return 100*short > maxPercent*len(times)
}

// hasManyLongDistances reports more long distances than gaps would explain.
func hasManyLongDistances(times []int64, median int64) bool {
	const maxPercent = 25
	long := countDistances(times, func(distance int64) bool { return isLonger(distance, median) })
	return 100*long > maxPercent*len(times)
}

func countDistances(times []int64, counts func(distance int64) bool) int {
	count := 0
	for row := 1; row < len(times); row++ {
		if counts(times[row] - times[row-1]) {
			count++
		}
	}
	return count
}

// hasSlowStretches reports a slower pace during a part of the time. If floods give most of the rows, their step is
// the median, and the few rows between the floods have long distances. Unlike gaps, these repeat.
func hasSlowStretches(times []int64, median int64) bool {
	const (
		minRepeats = 3
		maxPercent = 5
	)
	var slowSeconds, previous int64
	repeats := 0
	for row := 1; row < len(times); row++ {
		distance := times[row] - times[row-1]
		if isShorter(distance, previous) || isLonger(distance, previous) {
			repeats = 0
		}
		repeats++
		previous = distance
		if repeats > minRepeats && isLonger(distance, median) {
			slowSeconds += distance
		}
	}
	return len(times) > 0 && 100*slowSeconds > maxPercent*(times[len(times)-1]-times[0])
}
