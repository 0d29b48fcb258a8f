package netcdf

import (
	"cmp"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeAxis is the times of a variable, in ascending order. See CF 4.4, "Time Coordinate".
type timeAxis struct {
	timeFacts
	times []int64
	order []int // the step in the file of each time; nil if all the steps are there, in order
	// ranges is set if each station has its own times. The times are then in order of station.
	ranges        []table.Station
	owners        []int // the index that the station of each range has among those of the file
	areCounts     bool  // the ids of those stations are only their positions
	isSelected    bool  // the selectors have picked one of several such stations
	hasOptionalID bool  // see table.Frame
	warnings      []problem.Problem
	twin          *timeAxis // the same steps in the same order, with and without their bounds; mostly nil
}

// sharedAxis drops the steps without a time, and puts the others in order.
func (s *storedTimes) sharedAxis() *timeAxis {
	axis := &timeAxis{timeFacts: s.timeFacts, times: s.times}
	isUndated := func(state stepState) bool { return state != dated }
	if !slices.ContainsFunc(s.states, isUndated) && slices.IsSorted(s.times) {
		return axis
	}
	axis.order = []int{} // not nil, which would mean that all steps are in order
	for step, state := range s.states {
		if state == dated {
			axis.order = append(axis.order, step)
		}
	}
	s.sortByTime(axis.order)
	axis.times = series.Gather(s.times, axis.order)
	return axis
}

// ownAxis brings the steps of each station together, and puts them in order. It leaves out the stations without any.
func (s *storedTimes) ownAxis(owners *stepOwners) *timeAxis {
	isKept := func(step int) bool { return s.states[step] == dated && owners.ofStep[step] != noStation }
	counts := make([]int, len(owners.ids))
	for step, station := range owners.ofStep {
		if isKept(step) {
			counts[station]++
		}
	}
	axis := &timeAxis{timeFacts: s.timeFacts, areCounts: owners.areCounts, isSelected: owners.isSelected}
	axis.hasOptionalID = owners.hasOptionalID
	nextRow := make([]int, len(counts))
	rows := 0
	for station, count := range counts {
		nextRow[station] = rows
		if count > 0 {
			kept := table.Station{ID: owners.ids[station], Zone: s.zone, First: rows, End: rows + count}
			axis.ranges = append(axis.ranges, kept)
			axis.owners = append(axis.owners, station)
		}
		rows += count
	}
	axis.order = make([]int, rows)
	for step, station := range owners.ofStep {
		if isKept(step) {
			axis.order[nextRow[station]] = step
			nextRow[station]++
		}
	}
	for _, station := range axis.ranges {
		s.sortByTime(axis.order[station.First:station.End])
	}
	axis.times = series.Gather(s.times, axis.order)
	return axis
}

// sortByTime sorts some steps. Those with the same time keep their order.
func (s *storedTimes) sortByTime(steps []int) {
	byTime := func(i, j int) int { return cmp.Or(cmp.Compare(s.times[i], s.times[j]), cmp.Compare(i, j)) }
	if !slices.IsSortedFunc(steps, byTime) {
		slices.SortFunc(steps, byTime)
	}
}

// pairWith makes twins of two datings of one time variable, if they keep the same steps in the same order.
func (a *timeAxis) pairWith(other *timeAxis) {
	if other != nil && len(a.times) == len(other.times) && slices.Equal(a.order, other.order) {
		a.twin = other
		other.twin = a
	}
}

// hasOwnTimes is false if the stations share their times.
func (a *timeAxis) hasOwnTimes() bool { return a.ranges != nil }

func (a *timeAxis) hasOneStep() bool { return len(a.times) == max(1, len(a.ranges)) }

// byStation returns the times of each station, or one list if they share their times.
func (a *timeAxis) byStation() [][]int64 {
	if !a.hasOwnTimes() {
		return [][]int64{a.times}
	}
	lists := make([][]int64, len(a.ranges))
	for i, station := range a.ranges {
		lists[i] = a.times[station.First:station.End]
	}
	return lists
}

// describe gives a frame what is known of its times.
func (a *timeAxis) describe(frame *table.Frame) {
	frame.IsUTCByConvention = a.isUTCByConvention
	if a.hasOneStep() && a.precision.tolerance >= maxToleranceOfOneTime {
		frame.TimeTolerance = a.precision.tolerance
	}
	if a.zoneName != "" {
		frame.ZoneNames = []string{a.zoneName}
		frame.DoubtfulZone = notation.DoubtfulZone(frame.ZoneNames)
	}
	if a.arePeriodStarts {
		frame.Bounded = true
		frame.Meaning = series.Mean
	}
	if a.hasDayLongPeriod {
		frame.MoveLateStarts()
	}
}

// skippedSteps warns of the steps that give no time. owners is nil if the stations share their times.
func (f *File) skippedSteps(stored *storedTimes, source *timeSource, owners *stepOwners) []problem.Problem {
	var counts [impossible + 1]int
	for step, state := range stored.states {
		if owners == nil || owners.ofStep[step] != noStation {
			counts[state]++
		}
	}
	var warnings []problem.Problem
	if counts[impossible] > 0 {
		count := counts[impossible]
		warning := problem.New(problem.DatesNotInCalendar,
			"%s %s left out, because the calendar %s has dates that the real calendar does not have",
			phrase.Count(count, "step"), phrase.IsOrAre(count), source.calendarName())
		warnings = append(warnings, warning.In(f.header.Name))
	}
	// In an array of times, fill values pad the shorter series. See CF 9.6, "Missing Data".
	isPadded := len(source.along) > 1
	if counts[unwritten] > 0 && !isPadded {
		count := counts[unwritten]
		warning := problem.New(problem.StepsWithoutTime, "%s %s left out, because %s has no time there",
			phrase.Count(count, "step"), phrase.IsOrAre(count), phrase.Quote(source.path()))
		warnings = append(warnings, warning.In(f.header.Name))
	}
	return warnings
}
