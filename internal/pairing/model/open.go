package model

// This file lists the combinations whose result the manual leaves open. The test draws again if it meets one.

import (
	"cmp"
	"slices"
	"time"
)

// whyOpen returns the reason why the manual does not decide the pairs of two placed series, if there is one.
func whyOpen(sim, obs series, options Options) string {
	areBothPeriods := sim.holdsPeriods() && obs.holdsPeriods()
	takesMeanAtInstant := options.Interpolate && obs.holdsPeriods() && (!areBothPeriods || obs.isCoarserThan(sim.step))
	switch {
	case sim.has(func(row Row) bool { return row.Lead != sim.rows[0].Lead }):
		return "several lead times are left, and it is not said how many repeated times are an error"
	case options.hasBaselineColumn() && len(sim.withoutRepeats().rows) != len(sim.rows):
		return "a repeated time may agree in sim and differ in the baseline"
	case sim.step.isCalendar() && !isWholeSteps(options.Shift, sim.step):
		return "a shift by a part of a day, a month or a year only gets a warning"
	case options.weights() && slices.ContainsFunc(slices.Concat(options.Where...), Part.mixesColumnAndTime):
		return "a row that fails a part with a column and a time may be excluded by its time, or not"
	case options.hasBaselineColumn() && slices.ContainsFunc(options.Where, Condition.mixesColumnAndQuantile):
		return "a quantile that is taken first may count the rows without a baseline, or not"
	case areBothPeriods && sim.step != obs.step && slices.Concat(options.Where...).names("hour"):
		return "neither series has an hour, so there is no other series for the condition to filter"
	case takesMeanAtInstant && (obs.isPlacedByFlag() || sim.flags.Zone != nil || options.weights()):
		return "an observed mean is taken at an instant, and it is not said whether it then counts as a reading"
	case options.weights() && sim.step == obs.step && sim.holdsMeans != obs.holdsMeans:
		return "a pair of a mean and a reading has no one weight"
	}
	return cmp.Or(sim.whyOpenAgainst(obs, options), obs.whyOpenAgainst(sim, options))
}

func (s series) whyOpenAgainst(other series, options Options) string {
	joinsOnTimes := !options.resamples() && !options.Interpolate
	switch {
	case options.resamples() && s.isCoarserThan(options.Resample):
		return "an interval cannot hold the mean of a longer period"
	case joinsOnTimes && s.holdsPeriods() && !other.holdsPeriods() && other.step.Usual() > s.step.Usual():
		return "it is not said at which instant a mean meets readings that are further apart"
	case s.hasOddYears(other, options):
		return "years that begin on other days only get a warning, which does not say how they are averaged or cut"
	case s.holdsReadingsAtMidnight() && (s.clock != other.clock || s.flags.Zone != nil):
		return "dates at a step of several days may be local days, or midnights in UTC"
	case s.step == Month && !isOnFixedDay(s.record.Rows) && (s.isPlacedByFlag() || options.hasPersistence()):
		return "monthly readings on no fixed day have no date that is one step earlier, and a zone may give them one"
	case s.isMostlyThinnedTo(other.step) && options.Coverage != 0:
		return "the coverage of rows that a condition has thinned may count in either step"
	case s.isMostlyThinnedTo(other.step) && s.isOffGrid(other.step):
		return "a condition keeps about one row for each step of the other side, but not exactly"
	case options.weights() && s.holdsMeans && !s.step.isCalendar() && s.isOffGrid(s.step):
		return "it is not said how long a mean at a variable step lasts, if rows may also be absent"
	}
	return ""
}

func isWholeSteps(shift, step Step) bool {
	if step.Months != 0 {
		return shift.Length == 0 && shift.Months%step.Months == 0
	}
	return shift.Length%step.Length == 0
}

func (s series) isPlacedByFlag() bool { return s.flags.Zone != nil || s.flags.Stamp == "end" }

// hasOddYears reports whether yearly rows do not begin with the years of the other series, or of --resample.
func (s series) hasOddYears(other series, options Options) bool {
	if s.step != Year || len(s.rows) == 0 || len(other.rows) == 0 {
		return false
	}
	month := s.rows[0].Time.Month()
	switch {
	case options.resamples():
		month = cmp.Or(options.StartMonth, time.January)
	case options.Interpolate && s.unitName() == "mm", options.Where != nil && s.holdsMeans != other.holdsMeans:
		month = time.January
	case other.step == Year && (options.Where != nil || options.Interpolate):
		month = other.rows[0].Time.Month()
	}
	return s.has(func(row Row) bool { return row.Time.Month() != month || row.Time.Day() != 1 })
}

func (s series) holdsReadingsAtMidnight() bool {
	return !s.holdsPeriods() && s.step.Usual() >= day && !s.has(hasTimeOfDay)
}

// dependsOnHiddenChange reports whether the result needs the moment of a change of the clocks that no flag names.
// A file with offsets shows only that the clocks have changed between two of its rows.
func dependsOnHiddenChange(sim, obs series, clock *time.Location, options Options) bool {
	owner, other := obs, sim
	if obs.clock != clock {
		owner, other = sim, obs
	}
	if owner.flags.Zone != nil || owner.clock != clock || len(owner.rows) == 0 {
		return false
	}
	if slices.Concat(options.Where...).names("hour") {
		owner.holdsMeans = false // A daily row shows when its day begins, but not at which hour the clocks change.
	}
	readsClock := options.resamples() || options.Where != nil || !options.From.IsZero() || !options.Until.IsZero()
	for _, gap := range owner.gapsWithChange(other) {
		hasReadings := !other.holdsPeriods() && len(other.cut(gap).rows) > 0
		if (readsClock && hasReadings) || owner.isIntegrated(options) {
			return true
		}
	}
	return false
}

// gapsWithChange returns the stretches of over an hour in which the clocks change, and the series has no reading.
// The time before and after its rows counts as far as the other series reaches.
func (s series) gapsWithChange(other series) []span {
	var gaps []span
	if len(other.rows) > 0 {
		gaps = []span{{other.extent().start, s.rows[0].Time}, {s.extent().end, other.extent().end}}
	}
	for i := 1; i < len(s.rows); i++ {
		gaps = append(gaps, span{s.spanOf(s.rows[i-1]).end, s.rows[i].Time})
	}
	return keep(gaps, func(gap span) bool {
		_, change := gap.start.Add(-time.Second).ZoneBounds()
		return gap.length() > time.Hour && !change.IsZero() && !change.After(gap.end)
	})
}
