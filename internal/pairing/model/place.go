package model

import (
	"cmp"
	"slices"
	"time"
)

// placeBoth takes the steps 1 to 3.
func placeBoth(sim, obs Record, options Options) (series, series) {
	options.Sim.Where = withQuantiles(options.Sim.Where, sim.Rows)
	options.Obs.Where = withQuantiles(options.Obs.Where, obs.Rows)

	// The condition that picks one lead time comes before the step.
	// In a file with both sides it picks the rows of both, unless the other side has a condition too.
	picksLead := keep(options.Sim.Where, func(part Part) bool { return part.names("lead") })
	sim.Rows = keep(sim.Rows, Condition(picksLead).holdsOn)
	if options.SharesRows && options.Obs.Where == nil {
		obs.Rows = keep(obs.Rows, Condition(picksLead).holdsOn)
	}
	return place(sim, options.Sim), place(obs, options.Obs)
}

// place decides the step, chooses the rows, and places them in time.
func place(record Record, flags Side) series {
	s := series{step: stepOf(record.Rows), clock: cmp.Or(flags.Zone, record.Clock), record: record, flags: flags}
	s.holdsMeans = holdsMeans(record, s.step, flags.Stamp)
	s.rows = slices.Clone(record.Rows)
	for i := range s.rows {
		s.rows[i].line = i
	}

	// The whole file shows which of the two hours in autumn a row is in, so this comes before any row is left out.
	if record.Clock == nil && flags.Zone != nil && !s.holdsPeriods() {
		s.rows = inZone(s.rows, flags.Zone)
	}
	s = s.where(flags.Where.holdsOn).onOwnClock()
	if flags.Stamp == "end" {
		s = s.withTimes(s.startOfStepEnding)
	}
	slices.SortStableFunc(s.rows, func(a, b Row) int { return a.Time.Compare(b.Time) })
	return s
}

func holdsMeans(record Record, step Step, stamp string) bool {
	switch {
	case stamp == "instant":
		return false
	case stamp == "end":
		return true
	case step == Month:
		return isOnFixedDay(record.Rows)
	}
	return step.isCalendar()
}

// onOwnClock follows --zone. Dates stay as they are written, if they have no offsets or are all at midnight.
func (s series) onOwnClock() series {
	hasPlainDates := s.holdsPeriods() && (s.record.Clock == nil || !slices.ContainsFunc(s.record.Rows, hasTimeOfDay))
	if s.flags.Zone == nil || hasPlainDates {
		return s
	}
	return s.withTimes(func(t time.Time) time.Time { return t.In(s.flags.Zone) })
}

func hasTimeOfDay(row Row) bool { return !row.Time.Equal(midnight(row.Time)) }

// startOfStepEnding follows --stamp end. The end of a day, a month or a year may be written within it.
func (s series) startOfStepEnding(t time.Time) time.Time {
	switch {
	case s.step == Day && t.Hour() >= 12:
		return midnight(t)
	case s.step.Months != 0 && t.Day() >= 14:
		endOfMonth := Month.Add(startOfPeriod(t, Month), 1)
		return s.step.Add(endOfMonth, -1)
	}
	return s.step.Add(t, -1)
}
