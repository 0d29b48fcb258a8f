package series

import (
	"sort"
	"time"
)

// Zone is the clock of a series, if its file or an option gave one.
type Zone struct {
	Known   bool
	Offset  int64     // seconds east, at the start. All the times are kept at this offset
	Changes *[]Change // to and from summer time, in order; nil without any
	// AsWritten says that the times are dates on the wall clock, whatever its offset was then.
	AsWritten bool
}

// Change is a change of the clocks.
type Change struct {
	At     int64 // when it happens, in UTC
	Offset int64 // from then on, in seconds east of UTC
}

// Bound is one end of a period. Without a zone it is read on the wall clock of the observations.
type Bound struct {
	Time int64
	Zone Zone
}

// UTC returns the time of the bound in UTC. A bound without a zone keeps its time.
func (b Bound) UTC() int64 { return b.Time - b.Zone.Offset }

// String returns "UTC+01:00", or "" for no zone.
func (z Zone) String() string {
	if !z.Known {
		return ""
	}
	anyTime := time.Unix(0, 0).In(time.FixedZone("", int(z.Offset)))
	return "UTC" + anyTime.Format("-"+offsetLayout(z.Offset))
}

// offsetLayout returns the layout of package time for an offset. Local mean times of the 19th century have seconds.
func offsetLayout(offset int64) string {
	if offset%Minute != 0 {
		return "07:00:00"
	}
	return "07:00"
}

// OffsetAt returns the offset that holds at a time of the series.
func (z Zone) OffsetAt(t int64) int64 {
	if z.Changes == nil {
		return z.Offset
	}
	changes := *z.Changes
	utc := t - z.Offset
	passed := sort.Search(len(changes), func(i int) bool { return changes[i].At > utc })
	if passed == 0 {
		return z.Offset
	}
	return changes[passed-1].Offset
}

// isOnWallClock reports whether the times of the series are what the wall clock showed.
func (z Zone) isOnWallClock() bool { return z.Changes == nil || z.AsWritten }

// Wall returns what the clock on the wall shows at a time of the series.
func (z Zone) Wall(t int64) int64 {
	if z.isOnWallClock() {
		return t
	}
	return t - z.Offset + z.OffsetAt(t)
}

// Walls is Wall for a column, which it copies only if any time could differ.
// The result is not ascending in the hour that comes twice.
func (z Zone) Walls(times []int64) []int64 {
	if z.isOnWallClock() {
		return times
	}
	walls := make([]int64, len(times))
	for i, t := range times {
		walls[i] = z.Wall(t)
	}
	return walls
}

// FromWall returns the time of the series at which the wall clock first shows a time, or passes it.
func (z Zone) FromWall(wall int64) int64 {
	if z.isOnWallClock() {
		return wall
	}
	// Near a change of the clocks, either the offset of the day before holds, or that of the day after.
	byOldOffset := wall + z.Offset - z.OffsetAt(wall-Day)
	byNewOffset := wall + z.Offset - z.OffsetAt(wall+Day)
	oldOffsetFits := z.Wall(byOldOffset) == wall
	if !oldOffsetFits && z.Wall(byNewOffset) == wall {
		return byNewOffset
	}
	// In the hour that comes twice, both offsets fit, and the old one gives the earlier time.
	// In the hour that is skipped, neither fits, and the old one gives a time from the change on.
	return byOldOffset
}
