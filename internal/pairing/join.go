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
	case w.sim.Time == nil || w.obs.Time == nil:
		return w.joinByRow()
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

// joinByRow pairs the first row with the first, and so on. That is safe only if neither series has times.
func (w *work) joinByRow() error {
	sim, obs := w.sim, w.obs
	switch {
	case sim.Time != nil:
		return problem.New(problem.NoTimeColumn, "the file has times, but %s has none to join on", obs.Source).
			Fix("name its time column with {}", option.TimeColumn.Of(option.Obs))
	case obs.Time != nil:
		return problem.New(problem.NoTimeColumn, "the file has no times to join with those of %s", obs.Source).
			Fix("name its time column with {}", option.TimeColumn.Of(option.Sim))
	case len(sim.Values) != len(obs.Values):
		return problem.New(problem.DifferentLengths,
			"the file has %d rows and %s has %d, but without times they must be equally long",
			len(sim.Values), obs.Source, len(obs.Values)).
			Fix("name the time column with {}", option.TimeColumn)
	}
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
	if !w.isOneTable {
		unmatched = count - countTrue(sim.rejected) - len(paired)
	}
	sim.Series = sim.Pick(paired)
	obs.Series = obs.Pick(paired)
	w.setSideBySide()
	w.pair.Dropped = unmatched
}

// joinByTime joins two series that are on one clock.
func (w *work) joinByTime() error {
	w.floorToCalendar()
	// The rows that a condition leaves out still show whether the times of the two files meet.
	averagesEachSide := w.recipe.resamples() && !w.recipe.Interpolate && !w.rowsMeet()
	w.dropRejectedRows()
	if err := w.checkMeansAreComparable(); err != nil {
		return err
	}
	if err := w.dropRepeatedTimes(); err != nil {
		return err
	}

	switch {
	case w.recipe.Interpolate:
		w.interpolate()
	case averagesEachSide:
		if err := w.resampleEachSide(); err != nil {
			return err
		}
		w.intersect()
	default:
		// With equal steps the pair is resampled later, so that both means are over the same times.
		w.intersect()
		if w.stepsDiffer() {
			w.warnOfDifferentSteps()
		}
	}
	if w.pair.Len() == 0 {
		return w.noCommonTime()
	}
	return nil
}

// dropRejectedRows leaves each side the rows that its own conditions keep.
//
// A condition such as hour == 12 may keep one row for each step of the other side. The user has then said which
// reading stands for that step, so the two are joined as if their steps were equal.
func (w *work) dropRejectedRows() {
	w.sim.dropRejectedRows()
	w.obs.dropRejectedRows()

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

// staysCoarser reports whether a side holds means over periods in which the other has several values,
// even after resampling.
func (w *work) staysCoarser(s *side) bool {
	return s.holdsMeansOver(w.other(s)) && w.recipe.Resample.Length() < s.period.Length()
}

// checkMeansAreComparable refuses to compare the mean over a day, month or year with one value within it.
func (w *work) checkMeansAreComparable() error {
	if w.recipe.Interpolate {
		return nil
	}
	for _, s := range w.sides() {
		if w.staysCoarser(s) {
			return problem.New(problem.NeedsResampling,
				"the step of sim (%s) is not that of %s (%s), "+
					"and means over a %s cannot be compared with values within it",
				w.sim.Step, w.obs.Source, w.obs.Step, s.period).
				Fix("compare means with {}", option.Resample.To(s.period.String())).
				FixIf(s == w.sim, "take sim at the times of obs with {}", option.Interpolate).
				FixIf(s == w.obs, "if obs holds readings, give {} {}",
					option.Stamp.Of(option.Obs).To(string(AtInstant)), option.Interpolate)
		}
	}
	return nil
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
		if slices.ContainsFunc(s.Time, func(t int64) bool { return period.Floor(t) != t }) {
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

func (w *work) warnOfDifferentSteps() {
	w.warn(problem.New(problem.DifferentSteps,
		"the steps differ (sim %s, obs %s), so only the shared instants are compared", w.sim.Step, w.obs.Step).
		Fix("compare means with {}", option.Resample).
		Fix("take sim at the times of obs with {}", option.Interpolate))
}

// noCommonTime returns the error for two series that gave no pair, with the fixes for the most likely cause.
func (w *work) noCommonTime() error {
	sim, obs := w.sim.keptOf(w.sim.uncut), w.obs.keptOf(w.obs.uncut)
	failure := problem.New(problem.NoCommonTime,
		"there is no common time: sim covers %s, and obs in %s covers %s", sim.Extent(), obs.Source, obs.Extent())
	if len(sim.Time) == 0 || len(obs.Time) == 0 {
		return failure.Fix("check the conditions on the rows")
	}

	from, to := commonPeriod(sim.Time, obs.Time)
	overlap := from < to
	hasNoRowsLeft := len(w.sim.Time) == 0 || len(w.obs.Time) == 0
	switch {
	case w.recipe.limitsPeriod() && (hasNoRowsLeft || !overlap):
		return failure.Fix("check {} and {}", option.From, option.To)
	case overlap && w.recipe.resamples() && w.hasConditionsOnRows():
		return failure.Fix("check the conditions on the rows")
	case overlap && w.recipe.Interpolate:
		failure.Text += ", but the gaps in sim are too long"
		return failure.Fix("raise {}", option.MaxGap)
	case overlap && !w.recipe.resamples():
		failure.Text += ", but their steps are offset"
		return failure.
			Fix("take sim at the times of obs with {}", option.Interpolate).
			Fix("compare means with {}", option.Resample)
	}
	return failure.Fix("check the dates").FixIf(!w.recipe.shifts(), "move sim with {}", option.Shift)
}

// hasConditionsOnRows reports whether any condition is tested before the series are averaged.
func (w *work) hasConditionsOnRows() bool {
	return w.recipe.Sim.Where != nil || w.recipe.Obs.Where != nil || w.where.beforeAveraging != nil
}
