package pairing

import (
	"slices"
	"time"

	"hydroeval/internal/series"
)

// zoneOver returns the clock of a location, with its changes during some ascending times.
func zoneOver(location *time.Location, times []int64) series.Zone {
	if len(times) == 0 {
		return series.Zone{Known: true, Offset: offsetAt(location, 0)}
	}
	// The times are not in UTC, so the search goes further on both ends than any offset could.
	const margin = 2 * series.Day
	first := times[0] - margin
	last := times[len(times)-1] + margin

	zone := series.Zone{Known: true, Offset: offsetAt(location, first)}
	if changes := changesBetween(location, first, last); changes != nil {
		zone.Changes = &changes
	}
	return zone
}

// offsetAt returns the seconds by which a location is east of UTC at an instant.
func offsetAt(location *time.Location, utc int64) int64 {
	_, offset := time.Unix(utc, 0).In(location).Zone()
	return int64(offset)
}

// changesBetween lists the changes of a location's offset after one instant and up to another.
func changesBetween(location *time.Location, first, last int64) []series.Change {
	var changes []series.Change
	t := first
	offset := offsetAt(location, t)
	for {
		_, end := time.Unix(t, 0).In(location).ZoneBounds()
		// Moving on by at least an hour ends the loop even if a bound is not after t.
		t = max(end.Unix(), t+series.Hour)
		if end.IsZero() || t > last {
			return changes
		}
		// At some bounds only the name of the zone changes.
		next := offsetAt(location, t)
		if next != offset {
			changes = append(changes, series.Change{At: t, Offset: next})
			offset = next
		}
	}
}

// zoneCalled returns the fixed offset that a location means by an abbreviation such as CST, in the year after a time.
// It returns no zone if the location does not use the abbreviation.
func zoneCalled(abbreviation string, location *time.Location, t int64) series.Zone {
	// Three days spread over the year meet both standard time and summer time.
	for _, days := range []int64{0, 120, 240} {
		name, offset := time.Unix(t+days*series.Day, 0).In(location).Zone()
		if name == abbreviation {
			return series.Zone{Known: true, Offset: int64(offset)}
		}
	}
	return series.Zone{}
}

// localised is a series whose times had no zone, and are now instants. Its two lists hold rows of the original.
type localised struct {
	series.Series
	nonexistent []int // the rows at times that the clocks skipped, which are left out
	ambiguous   []int // the rows in an hour that comes twice, where their order does not say which is meant
}

// localise reads times without a zone as what the wall clock of a location showed.
func localise(s series.Series, location *time.Location) localised {
	s.Zone = zoneOver(location, s.Time)
	if s.Zone.Changes == nil {
		return localised{Series: s}
	}
	l := localiser{wall: s, order: loggedOrderOf(s), instants: make([]int64, len(s.Time)), offset: s.Zone.Offset}
	for _, change := range *s.Zone.Changes {
		l.cross(change)
	}
	l.keepUpTo(len(s.Time))

	s.Time = l.instants
	sortByTime(l.kept, l.instants)
	return localised{Series: s.Pick(l.kept), nonexistent: l.nonexistent, ambiguous: l.ambiguous}
}

// localiser walks through the rows of a series, from one change of the clocks to the next.
type localiser struct {
	wall     series.Series // with the times of the wall clock
	order    loggedOrder
	instants []int64 // the time of each kept row, at the one offset of the series' zone
	nextRow  int     // the first row that is not placed yet
	offset   int64   // of the wall clock at nextRow

	kept, nonexistent, ambiguous []int
}

// cross places the rows before a change of the clocks, and those in the hour that it skips or repeats.
func (l *localiser) cross(change series.Change) {
	// At the change, the wall clock jumps between two times: from 02:00 to 03:00 in spring, and back in autumn.
	wallBefore := change.At + l.offset
	wallAfter := change.At + change.Offset
	start, _ := slices.BinarySearch(l.wall.Time, min(wallBefore, wallAfter))
	end, _ := slices.BinarySearch(l.wall.Time, max(wallBefore, wallAfter))
	l.keepUpTo(start)

	rows := l.order.sorted(start, end)
	clocksGoForward := change.Offset > l.offset
	if clocksGoForward {
		l.nonexistent = append(l.nonexistent, rows...)
	} else {
		l.keepRepeatedHour(rows, change.Offset)
	}
	l.nextRow = end
	l.offset = change.Offset
}

// keepRepeatedHour places the rows of the hour that comes twice. The second pass starts where the times step back.
func (l *localiser) keepRepeatedHour(rows []int, offsetAfter int64) {
	firstPass, secondPass := splitAtStepBack(l.wall.Time, rows)
	for _, row := range firstPass {
		l.keep(row, l.offset)
	}
	for _, row := range secondPass {
		l.keep(row, offsetAfter)
	}
	if len(secondPass) == 0 {
		l.ambiguous = append(l.ambiguous, firstPass...)
	}
}

// keepUpTo places the rows before end at the current offset.
func (l *localiser) keepUpTo(end int) {
	for ; l.nextRow < end; l.nextRow++ {
		l.keep(l.nextRow, l.offset)
	}
}

// keep places a row that was written at the given offset.
func (l *localiser) keep(row int, offset int64) {
	utc := l.wall.Time[row] - offset
	l.instants[row] = utc + l.wall.Zone.Offset
	l.kept = append(l.kept, row)
}

// splitAtStepBack splits rows before the first one whose time is not later than that of the row before it.
func splitAtStepBack(times []int64, rows []int) (before, after []int) {
	for i := 1; i < len(rows); i++ {
		if times[rows[i]] <= times[rows[i-1]] {
			return rows[:i], rows[i:]
		}
	}
	return rows, nil
}
