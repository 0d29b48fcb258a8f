package pairing

import (
	"math"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// Daily rows in UTC from these hours on are likely local midnights further east. A join depends on that more than one file does.
const (
	afternoon = 13 * series.Hour
	evening   = 18 * series.Hour
)

// placeInTime decides once whether a series holds instants or calendar periods, and on which clock.
func (w *work) placeInTime() error {
	for _, s := range w.sides() {
		if len(s.Time) == 0 {
			continue
		}
		w.settleZoneName(s)
		if w.needsPeriod(s) {
			s.Period = s.step().Period()
		}
		if isReading := w.recipe.Interpolate && s == w.obs && w.sim.Period.IsZero(); isReading {
			s.Period = series.Interval{}
		}
		if s.Period.IsZero() {
			w.placeInstants(s)
		} else {
			w.placePeriods(s)
		}
		if s.options.StampEnd && !s.Bounded {
			w.stampAtStart(s)
		}
	}
	return nil
}

// needsPeriod spares the plain columns of one file a look at every time.
func (w *work) needsPeriod(s *side) bool {
	matters := !w.sharesRows || s.Zone.Known || s.options.Zone != nil || s.options.StampEnd || !w.recipe.Resample.IsZero()
	return matters && series.MayBePeriods(s.Time)
}

// settleZoneName lets --zone say what a name such as CST means, or else warns of it.
func (w *work) settleZoneName(s *side) {
	name := s.DoubtfulZone
	switch {
	case name == "":
	case s.options.Zone == nil && !s.Zone.Known:
		w.warnf("%s name the zone %s, which is unknown, so they are taken to have none; %s names it", w.timesOf(s), phrase.Quote(name), w.zoneFlag(s))
	case s.options.Zone != nil && s.Zone.Known:
		s.Zone, s.DoubtfulZone = series.Zone{}, ""
		if offset, isCalledSo := offsetCalled(s.options.Zone, name, s.Time[0]); isCalledSo {
			s.Zone = series.Zone{Known: true, Offset: offset}
		}
	}
}

func (w *work) placeInstants(s *side) {
	location := s.options.Zone
	if location == nil {
		return
	}
	if s.Zone.Known {
		s.moveTo(zoneOver(location, s.Time))
		return
	}
	found := localise(s.Series, location)
	example := func(rows []int) string { return "first " + series.Clock{}.Format(s.Time[rows[0]]) }
	if found.skipped != nil {
		w.warnf("%s left out, at times that the clocks of %s skip (%s); for standard time all year give %s an offset",
			phrase.Count(len(found.skipped), "row"), location, example(found.skipped), w.zoneFlag(s))
	}
	if found.unsure != nil {
		w.warnf("%s in an hour that comes twice in %s, but only once in the file, taken as the first (%s)",
			phrase.Count(len(found.unsure), "row"), location, example(found.unsure))
	}
	s.Series = found.Series
	w.note("%s read in %s", w.timesOf(s), location)
}

// moveTo puts instants on another clock.
func (s *side) moveTo(zone series.Zone) {
	zone.AsWritten = false
	if by := zone.Offset - s.Zone.Offset; by != 0 {
		s.mapTimes(func(t int64) int64 { return t + by })
	}
	s.Zone = zone
}

// asWritten makes the times those of the wall clock.
func (s *side) asWritten() {
	if zone := s.Zone; zone.Changes != nil && !zone.AsWritten {
		s.mapTimes(zone.Wall)
	}
	s.Zone.AsWritten = true
}

// holdsDates reports whether every time is a midnight on the wall clock.
func (s *side) holdsDates() bool {
	return !slices.ContainsFunc(s.Time, func(t int64) bool { return s.Zone.Wall(t)%series.Day != 0 })
}

// placePeriods keeps the dates as they are written. Only times of day with a zone can mean another date on another clock.
func (w *work) placePeriods(s *side) {
	if location := s.options.Zone; location != nil && s.Zone.Known && !s.holdsDates() {
		s.moveTo(zoneOver(location, s.Time))
		w.note("%s taken as dates in %s", w.timesOf(s), location)
	}
	s.asWritten()
	if s.holdsMidnightsAcrossAClockChange() {
		s.mapTimes(func(t int64) int64 { return series.Daily.Floor(t + series.Hour) })
	}
	late := int64(afternoon)
	if w.sharesRows {
		late = evening
	}
	isUTC := s.Zone.Known && s.Zone.Offset == 0 && s.Zone.Changes == nil
	if hour := s.Time[0] - series.Daily.Floor(s.Time[0]); isUTC && s.options.Zone == nil && hour >= late && hour%(15*series.Minute) == 0 && !s.options.StampEnd {
		w.warnf("%s are late in the day in UTC (%s), as local midnights further east are, but count for the date as written; %s names their zone",
			w.timesOf(s), series.Clock{Zone: s.Zone}.Format(s.Time[0]), w.zoneFlag(s))
	}
}

// holdsMidnightsAcrossAClockChange reports days at 00:00 and at 23:00: local midnights that were written at one fixed offset.
func (s *side) holdsMidnightsAcrossAClockChange() bool {
	midnights, early := 0, 0
	for _, t := range s.Time {
		switch {
		case t%series.Day == 0:
			midnights++
		case (t+series.Hour)%series.Day == 0:
			early++
		default:
			return false
		}
	}
	return midnights > 0 && early > 0
}

// stampAtStart moves each time from the end of its step to the start.
func (w *work) stampAtStart(s *side) {
	period, step := s.Period, s.step().Median
	switch {
	case period.IsZero():
		s.mapTimes(func(t int64) int64 { return t - step })
	case period == series.Daily: // the end may be written as the next midnight or as 23:59
		s.mapTimes(func(t int64) int64 { return series.Daily.Floor(t - series.Day/2) })
	default:
		s.mapTimes(func(t int64) int64 {
			year, month, _ := series.Civil(t + series.Monthly.Length()/2)
			return series.Date(year, month-period.Months, 1)
		})
	}
	s.Bounded = true
	w.note("%s moved from the end of each step to its start", w.timesOf(s))
}

func (w *work) shift() error {
	if w.recipe.Shift != 0 {
		w.sim.mapTimes(func(t int64) int64 { return t + w.recipe.Shift })
		w.note("sim shifted by %s", series.FormatDuration(w.recipe.Shift))
	}
	return nil
}

// shareClock puts both series on one clock.
func (w *work) shareClock() error {
	sim, obs := w.sim, w.obs
	if w.sharesRows || sim.Time == nil || obs.Time == nil {
		return nil
	}
	switch {
	case w.joinsByDate():
		if sim.Zone.Known != obs.Zone.Known || sim.Zone.Offset != obs.Zone.Offset {
			w.note("joined by the dates as written")
		}
		sim.asWritten()
		obs.asWritten()
	case !obs.Period.IsZero():
		w.fallIntoDays(sim, obs)
	case !sim.Period.IsZero():
		w.fallIntoDays(obs, sim)
	default:
		w.warnOfZones()
		sim.moveTo(obs.Zone)
	}
	return nil
}

func (w *work) joinsByDate() bool {
	simStep, obsStep := w.sim.step(), w.obs.step()
	isDated := func(s *side) bool { return !s.Period.IsZero() || s.holdsDates() }
	onOneCalendar := !simStep.Calendar.IsZero() && simStep.Calendar == obsStep.Calendar && !w.recipe.Interpolate
	return onOneCalendar || isDated(w.sim) && isDated(w.obs)
}

// warnOfZones names what is only a guess, where instants are moved from one clock to another.
func (w *work) warnOfZones() {
	for i, s := range w.sides() {
		other := w.sides()[1-i]
		switch {
		case !s.Zone.Known && s.Period.IsZero() && (other.Zone.Known || other.options.Zone != nil):
			w.warnf("only the %s times have a zone, so the others are taken as UTC; %s names theirs", other.name, w.zoneFlag(s))
		case s.Zone.Known && s.DoubtfulZone != "" && s.DoubtfulZone != other.DoubtfulZone:
			w.warnf("%s in %s has several meanings, and is taken as %s; %s settles it", s.DoubtfulZone, w.timesOf(s), s.Zone, w.zoneFlag(s))
		}
	}
}

// fallIntoDays puts the finer series on the clock on which the days of the coarser are cut.
func (w *work) fallIntoDays(fine, coarse *side) {
	switch {
	case coarse.options.Zone != nil:
		w.warnOfZones()
		fine.moveTo(zoneOver(coarse.options.Zone, fine.Time))
		w.note("days cut in %s", coarse.options.Zone)
	case fine.options.Zone != nil && (fine.fileHasZone || fine == w.obs || !coarse.Zone.Known):
		w.note("days cut in %s", fine.options.Zone)
	case fine == w.obs:
		if fine.Zone.Known {
			w.note("days cut on the clock of obs")
		}
	case coarse.Zone.Known:
		w.warnOfZones()
		fine.moveTo(coarse.Zone)
		w.note("days cut on the clock of obs")
	case fine.Zone.Known:
		w.warnf("only the sim times have a zone, so the days of obs are cut on the clock of sim (%s); --obs-zone names that of obs", fine.Zone)
	}
}

// cut keeps the rows in the period. A series that is read between its rows keeps those beyond it too.
func (w *work) cut() error {
	for _, s := range w.sides() {
		s.uncut = s.Series
		if w.recipe.From == nil && w.recipe.To == nil || w.recipe.Interpolate && s == w.sim || w.recipe.Aggregate == Weighted && s.holdsReadings() {
			continue
		}
		if !w.sharesRows || !w.recipe.Resample.IsZero() {
			s.step()
		}
		s.Series = s.Between(w.bounds(s.Zone))
	}
	return nil
}

// bounds returns --from and --to as times of a series.
func (w *work) bounds(zone series.Zone) (from, to int64) {
	on := func(bound *series.Bound, open int64) int64 {
		switch {
		case bound == nil:
			return open
		case !bound.Zone.Known:
			return zone.FromWall(bound.Time)
		case zone.AsWritten:
			return bound.Time - bound.Zone.Offset + zone.OffsetAt(bound.Time-bound.Zone.Offset+zone.Offset)
		}
		return bound.Time - bound.Zone.Offset + zone.Offset
	}
	return on(w.recipe.From, math.MinInt64), on(w.recipe.To, math.MaxInt64)
}
