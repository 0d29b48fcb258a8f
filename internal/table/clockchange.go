package table

import (
	"time"

	"hydroeval/internal/series"
)

// timeOfChange guesses when the clocks changed between two rows with different offsets. The file shows no more than
// that. The times are in UTC, and standardOffset is that of winter.
func timeOfChange(before, after, standardOffset int64) int64 {
	const week = 7 * series.Day
	gap := after - before
	local := after + standardOffset

	// Clocks change at a whole hour.
	wholeHour := series.Interval{Seconds: series.Hour}.Floor(local) - standardOffset
	if gap <= series.Hour && wholeHour > before {
		return wholeHour
	}
	// Most countries change them on a Sunday, within an hour of 02:00 standard time.
	daysSinceSunday := int64(time.Unix(local, 0).UTC().Weekday())
	sundayNight := series.Daily.Floor(local) - daysSinceSunday*series.Day + 2*series.Hour - standardOffset
	if gap <= week && before < sundayNight && sundayNight <= after {
		return sundayNight
	}
	// Otherwise take the middle, but leave the second row at most half a day.
	return after - min(gap, series.Day)/2
}
