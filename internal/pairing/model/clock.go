package model

import "time"

// wall returns what the clock on the wall shows at a time, held as UTC.
func wall(t time.Time) time.Time { return sameWall(t, time.UTC) }

// sameWall returns the time at which the clocks of a zone show the same as those of t.
func sameWall(t time.Time, zone *time.Location) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), t.Hour(), t.Minute(), t.Second(), 0, zone)
}

func midnight(t time.Time) time.Time {
	return time.Date(t.Year(), t.Month(), t.Day(), 0, 0, 0, 0, t.Location())
}

// instantsShowing returns the instants at which the clocks of a zone show a time.
// There is none in the hour that is skipped in spring, and there are two in the hour that comes twice in autumn.
func instantsShowing(shown time.Time, zone *time.Location) []time.Time {
	var instants []time.Time
	for _, change := range []time.Duration{-time.Hour, 0, time.Hour} {
		instant := sameWall(shown, zone).Add(change)
		if wall(instant).Equal(shown) {
			instants = append(instants, instant)
		}
	}
	return instants
}

// inZone reads times without an offset as local times. The order of the rows resolves the hour that comes twice.
func inZone(rows []Row, zone *time.Location) []Row {
	var placed []Row
	var previous time.Time
	for _, row := range rows {
		instants := instantsShowing(row.Time, zone)
		if len(instants) == 0 {
			continue
		}
		row.Time = instants[0]
		if !row.Time.After(previous) {
			row.Time = instants[len(instants)-1]
		}
		previous = row.Time
		placed = append(placed, row)
	}
	return placed
}

// shifted applies --shift. It adds elapsed time to readings, and moves the dates of days, months and years.
func (s series) shifted(shift Step) series {
	return s.withTimes(func(t time.Time) time.Time {
		if s.holdsPeriods() || shift.Months != 0 {
			return sameWall(shift.Add(wall(t), 1), t.Location())
		}
		return t.Add(shift.Length)
	})
}

// onOneClock puts both series onto one clock. Days, months and years keep their dates, and all else its instant.
func onOneClock(sim, obs series, options Options) (series, series, *time.Location) {
	clock := commonClock(sim, obs, options)
	keepDates := meetByDate(sim, obs, options)
	move := func(s series) series {
		if keepDates || s.holdsPeriods() {
			return s.withTimes(func(t time.Time) time.Time { return sameWall(t, clock) })
		}
		return s.withTimes(func(t time.Time) time.Time { return t.In(clock) })
	}
	return move(sim), move(obs), clock
}

// commonClock follows "Clocks" in docs/pairing.md.
func commonClock(sim, obs series, options Options) *time.Location {
	simIsCoarser := sim.isCoarserThan(obs.step) || (sim.holdsPeriods() && !obs.holdsPeriods())
	// For times without offsets, --sim-zone only says how to read them.
	namesDaysOfSim := options.Sim.Zone != nil && sim.record.Clock != nil
	cutsObservedDays := obs.holdsPeriods() && (sim.holdsPeriods() || !options.Interpolate)
	switch {
	case simIsCoarser && options.Sim.Zone != nil:
		return options.Sim.Zone
	case options.Obs.Zone == nil && obs.holdsPeriods() && !options.Interpolate && namesDaysOfSim:
		return options.Sim.Zone
	case obs.clock != nil:
		return obs.clock
	case cutsObservedDays && sim.clock != nil:
		return sim.clock
	}
	return time.UTC
}
