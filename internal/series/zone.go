package series

import (
	"slices"
	"sort"
	"time"
)

// Zone is the clock of a series, if its file or a flag gave one.
type Zone struct {
	Known   bool
	Offset  int64     // seconds east, at the start. All the times are kept at this offset
	Changes *[]Change // to and from summer time, in order; nil without any
	// AsWritten says that the times are dates on the wall clock, whatever its offset was then.
	AsWritten bool
}

// Change is a new offset from an instant on, which is in UTC.
type Change struct{ At, Offset int64 }

// Bound is one end of a period. Without a zone it is read on the wall clock of the observations.
type Bound struct {
	Time int64
	Zone Zone
}

// String returns "UTC+01:00", or "" for no zone.
func (z Zone) String() string {
	if !z.Known {
		return ""
	}
	return "UTC" + time.Unix(0, 0).In(time.FixedZone("", int(z.Offset))).Format("-"+offsetLayout(z.Offset))
}

func offsetLayout(offset int64) string {
	if offset%Minute != 0 {
		return "07:00:00"
	}
	return "07:00"
}

// OffsetAt returns the offset that holds at a time of the series.
func (z Zone) OffsetAt(t int64) int64 {
	if z.Changes != nil {
		changes := *z.Changes
		if i := sort.Search(len(changes), func(i int) bool { return changes[i].At > t-z.Offset }); i > 0 {
			return changes[i-1].Offset
		}
	}
	return z.Offset
}

func (z Zone) isSteady() bool { return z.Changes == nil || z.AsWritten }

// Wall returns what the clock on the wall shows at a time of the series.
func (z Zone) Wall(t int64) int64 {
	if z.isSteady() {
		return t
	}
	return t - z.Offset + z.OffsetAt(t)
}

// Walls is Wall for a column, which it copies only if any time could differ. In the hour that comes twice it steps back.
func (z Zone) Walls(times []int64) []int64 {
	if z.isSteady() {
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
	if z.isSteady() {
		return wall
	}
	before, after := wall+z.Offset-z.OffsetAt(wall-Day), wall+z.Offset-z.OffsetAt(wall+Day)
	if z.Wall(before) != wall && z.Wall(after) == wall {
		return after
	}
	return before
}

// Clock writes times as dates, or else as RFC 3339.
type Clock struct {
	Zone     Zone
	DateOnly bool
}

// ClockFor returns a Clock that writes dates if every time is a midnight.
func ClockFor(zone Zone, times ...[]int64) Clock {
	for _, column := range times {
		if slices.ContainsFunc(column, func(t int64) bool { return t%Day != 0 }) {
			return Clock{Zone: zone}
		}
	}
	return Clock{Zone: zone, DateOnly: zone.isSteady()}
}

// Format writes one time.
func (c Clock) Format(t int64) string { return string(c.Append(nil, t)) }

// Append appends one time to a text.
func (c Clock) Append(text []byte, t int64) []byte {
	wall := time.Unix(c.Zone.Wall(t), 0).UTC()
	switch {
	case c.DateOnly:
		return wall.AppendFormat(text, time.DateOnly)
	case !c.Zone.Known:
		return wall.AppendFormat(text, "2006-01-02T15:04:05")
	}
	offset := c.Zone.OffsetAt(t)
	return wall.Add(-time.Duration(offset)*time.Second).In(time.FixedZone("", int(offset))).AppendFormat(text, "2006-01-02T15:04:05Z"+offsetLayout(offset))
}
