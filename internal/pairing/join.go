package pairing

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// join sets the two series side by side as the pair.
func (w *work) join() error {
	switch {
	case w.sharesRows:
		return w.joinSharedRows()
	case w.sim.Time == nil && w.obs.Time == nil:
		return w.joinWithoutTimes()
	case w.sim.Time == nil || w.obs.Time == nil:
		return w.timesOnOneSide()
	}
	return w.joinByTime()
}

// joinSharedRows takes each row of one table as a pair.
//
// Shortcut: it does not compare the times. That gives the same pairs as two files do, unless a time is repeated.
// The table then says which values belong together, so all its rows are kept.
func (w *work) joinSharedRows() error {
	w.pairRowByRow()
	return w.checkRepeatedRows()
}

// joinWithoutTimes joins two series on their counters. If they have none, it pairs the first row with the first,
// and so on.
func (w *work) joinWithoutTimes() error {
	sim, obs := w.sim, w.obs
	if simCounter, obsCounter := w.chooseCounters(); simCounter != nil {
		return w.joinOnCounters(*simCounter, *obsCounter)
	}
	if len(sim.Values) != len(obs.Values) {
		return problem.New(problem.DifferentLengths,
			"the file has %d rows and %s has %d, but without times they must be equally long",
			len(sim.Values), obs.Source, len(obs.Values)).
			Fix("name the time columns with {} and {}",
				option.TimeColumn.Of(option.Sim), option.TimeColumn.Of(option.Obs))
	}
	w.warnOfUnusedCounters()
	w.pairRowByRow()
	return nil
}

// pairRowByRow pairs the rows that both sides' own conditions keep.
func (w *work) pairRowByRow() {
	sim, obs := w.sim, w.obs
	if sim.rejected == nil && obs.rejected == nil {
		w.setSideBySide()
		return
	}
	count := len(obs.Values)
	paired := rowsWhere(count, func(row int) bool { return !sim.isRejected(row) && !obs.isRejected(row) })
	// The rows that a condition takes from the file of sim do not count as dropped. In one table, that is all of them.
	unmatched := 0
	if !w.inOneTable {
		unmatched = count - countTrue(sim.rejected) - len(paired)
	}
	sim.Series = sim.Pick(paired)
	obs.Series = obs.Pick(paired)
	w.setSideBySide()
	w.pair.Dropped = unmatched
}

// joinsByTime reports two series whose rows meet by their times.
func (w *work) joinsByTime() bool { return !w.sharesRows && w.sim.Time != nil && w.obs.Time != nil }

// prepareJoinByTime leaves each of two series that are on one clock with one row for each time.
func (w *work) prepareJoinByTime() error {
	if !w.joinsByTime() {
		return nil
	}
	w.floorToCalendar()
	// The rows that a condition leaves out still show whether the times of the two files meet.
	w.averagesEachSide = w.recipe.resamples() && !w.recipe.Interpolate && !w.rowsMeet()
	w.dropRejectedRows()
	w.adoptCoarserStep()
	if err := w.checkMeansAreComparable(); err != nil {
		return err
	}
	return w.dropRepeatedTimes()
}

func (w *work) joinByTime() error {
	switch {
	case w.recipe.Interpolate:
		w.interpolate()
	case w.averagesEachSide:
		if err := w.resampleEachSide(); err != nil {
			return err
		}
		w.intersect()
	default:
		// With equal steps the pair is resampled later, so that both means are over the same times.
		w.intersect()
		if w.stepsDiffer() && !w.comparesUnaddedSums() {
			w.warnOfDifferentSteps()
		}
	}
	if w.comparesUnaddedSums() {
		w.warnOfUnaddedSums()
	}
	if w.pair.Len() == 0 {
		return w.noCommonTime()
	}
	return nil
}

// setSideBySide makes the pair of two series whose rows match one to one. The pair has the times of obs.
func (w *work) setSideBySide() {
	w.pair = series.Pair{
		Time: w.obs.Time,
		Zone: w.obs.Zone,
		Step: w.sharedStep(),
		Sim:  w.sim.Values,
		Obs:  w.obs.Values,
		Base: w.sim.Base,
	}
	w.obsOrigin = w.obs.OriginOf
}

// setDropped records the times that gave no pair.
func (w *work) setDropped(times []int64) {
	w.pair.DroppedAt = times
	w.pair.Dropped = len(times)
}

// floorToCalendar moves dates to the start of their period, so that two daily series meet whatever their hour,
// and two monthly series whatever their day.
func (w *work) floorToCalendar() {
	areDates := w.sim.Zone.AsWritten && w.obs.Zone.AsWritten
	// The extra rows of a flood would become one repeated date. Resampling can use them as they are.
	if !areDates || (w.recipe.resamples() && w.hasCrowdedPeriods()) {
		return
	}
	years := w.yearsOfJoin()
	for _, s := range w.sides() {
		period := s.Step.Calendar
		hasSameCalendar := period == w.other(s).Step.Calendar
		// A day always moves to its midnight. A month or a year moves only to meet others of its kind.
		mayMove := hasSameCalendar || period == series.Daily
		if period.IsZero() || !mayMove {
			continue
		}
		if period.IsYear() {
			period = years
		}
		if !period.AreAllStarts(s.Time) {
			s.mapTimes(period.Floor)
		}
	}
}

// intersect pairs the rows that have the same time. The other rows of sim count as dropped.
func (w *work) intersect() {
	sim, obs := w.sim, w.obs
	// Shortcut: equal times need no search and no copy. It can change the result only if one series is on
	// the wall clock and the other is not, and the clocks change.
	if slices.Equal(sim.Time, obs.Time) {
		w.setSideBySide()
		return
	}
	simRows, obsRows := w.matchingRows()
	unmatched := timesExcept(sim.Time, simRows)
	sim.Series = sim.Pick(simRows)
	obs.Series = obs.Pick(obsRows)
	w.setSideBySide()
	w.setDropped(unmatched)
}

// matchingRows returns the rows of sim and of obs that have the same time.
func (w *work) matchingRows() (simRows, obsRows []int) {
	simTimes, obsTimes := w.sim.Time, w.obs.Time
	// Dates can be compared with instants only on the wall clock.
	if w.sim.Zone.AsWritten != w.obs.Zone.AsWritten {
		simTimes = w.sim.Zone.Walls(simTimes)
		obsTimes = w.obs.Zone.Walls(obsTimes)
	}
	maxMatches := min(len(simTimes), len(obsTimes))
	simRows = make([]int, 0, maxMatches)
	obsRows = make([]int, 0, maxMatches)
	obsRow := 0
	for simRow, t := range simTimes {
		for obsRow < len(obsTimes) && obsTimes[obsRow] < t {
			obsRow++
		}
		if obsRow < len(obsTimes) && obsTimes[obsRow] == t {
			simRows = append(simRows, simRow)
			obsRows = append(obsRows, obsRow)
			obsRow++
		}
	}
	return simRows, obsRows
}

// timesExcept returns the times of all rows but some ascending ones.
func timesExcept(times []int64, rows []int) []int64 {
	var others []int64
	for row, t := range times {
		if len(rows) > 0 && rows[0] == row {
			rows = rows[1:]
		} else {
			others = append(others, t)
		}
	}
	return others
}

// rowsMeet reports whether the rows of the two series can be paired before they are averaged.
func (w *work) rowsMeet() bool {
	if w.hasCrowdedPeriods() {
		return slices.Equal(w.sim.Time, w.obs.Time)
	}
	return !w.stepsDiffer() && !w.stepsAreOffset()
}

// stepsAreOffset reports series that have the same step but rarely the same time, such as one on the hour and one on
// the half hour. That is so if under half of the rows of the shorter series match, in the period that both cover.
func (w *work) stepsAreOffset() bool {
	sim, obs := w.sim, w.obs
	if len(sim.Time) == 0 || len(obs.Time) == 0 {
		return false
	}
	if sim.holdsPeriods() && sim.period == obs.period {
		return false
	}
	matches, _ := w.matchingRows()
	from, to := commonPeriod(sim.Time, obs.Time)
	simTimes := findRepeats(sim.Between(from, to).Time).distinctTimes
	obsTimes := findRepeats(obs.Between(from, to).Time).distinctTimes
	possible := min(simTimes, obsTimes)
	return len(matches) == 0 || 2*len(matches) < possible
}

// commonPeriod returns the period that two ascending columns both cover. Neither may be empty.
// The end is exclusive, and it is not after the start if they do not overlap.
func commonPeriod(a, b []int64) (from, to int64) {
	from = max(a[0], b[0])
	to = min(a[len(a)-1], b[len(b)-1]) + 1
	return from, to
}
