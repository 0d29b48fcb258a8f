package series

import (
	"slices"
	"time"
)

// dateTimeLayout is RFC 3339 without the offset.
const dateTimeLayout = "2006-01-02T15:04:05"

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
	return Clock{Zone: zone, DateOnly: zone.isOnWallClock()}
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
		return wall.AppendFormat(text, dateTimeLayout)
	}
	offset := c.Zone.OffsetAt(t)
	instant := wall.Add(-time.Duration(offset) * time.Second)
	local := instant.In(time.FixedZone("", int(offset)))
	return local.AppendFormat(text, dateTimeLayout+"Z"+offsetLayout(offset))
}
