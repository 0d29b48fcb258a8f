package series

import (
	"fmt"
	"slices"
	"strconv"
	"time"
)

// Lengths of time, in seconds.
const (
	Minute = 60
	Hour   = 60 * Minute
	Day    = 24 * Hour
)

const monthsPerYear = 12

// meanMonth is the mean length of a month on the Gregorian calendar, in seconds: 365.2425 days / 12.
const meanMonth = 2629746

// Date returns the midnight that starts a day. Months and days out of range roll over.
func Date(year, month, day int) int64 {
	return time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix()
}

// Civil returns the date on which a time falls.
func Civil(t int64) (year, month, day int) {
	y, m, d := time.Unix(t, 0).UTC().Date()
	return y, int(m), d
}

// Interval is a length on the calendar: a number of seconds or of months.
// The zero Interval is no interval.
type Interval struct {
	Seconds    int64
	Months     int
	StartMonth int // the month in which an interval of several months begins; January is 1
}

// Daily and Monthly are the calendar day and month.
var (
	Daily   = Interval{Seconds: Day}
	Monthly = Interval{Months: 1, StartMonth: 1}
)

// Yearly returns the year that begins with a month.
func Yearly(startMonth int) Interval {
	return Interval{Months: monthsPerYear, StartMonth: startMonth}
}

// IsZero reports whether there is no interval.
func (iv Interval) IsZero() bool { return iv.Seconds == 0 && iv.Months == 0 }

// IsYear reports whether the interval is a year, in whichever month it begins.
func (iv Interval) IsYear() bool { return iv.Months == monthsPerYear }

// Length returns the interval's mean length in seconds.
func (iv Interval) Length() int64 {
	return iv.Seconds + int64(iv.Months)*meanMonth
}

// Floor returns the start of the interval that holds t.
func (iv Interval) Floor(t int64) int64 {
	if iv.Months == 0 {
		// Before 1970 the plain remainder is negative, and would round up.
		sinceStart := (t%iv.Seconds + iv.Seconds) % iv.Seconds
		return t - sinceStart
	}
	year, month, _ := Civil(t)
	monthsSinceStart := (month - iv.StartMonth + monthsPerYear) % iv.Months
	return Date(year, month-monthsSinceStart, 1)
}

// AreAllStarts reports whether each of some times is the start of an interval.
func (iv Interval) AreAllStarts(times []int64) bool {
	if iv == Daily { // the usual case, in which a constant divides many times faster
		return !slices.ContainsFunc(times, func(t int64) bool { return t%Day != 0 })
	}
	return !slices.ContainsFunc(times, func(t int64) bool { return iv.Floor(t) != t })
}

// Next returns the start of the interval after the one that begins at start.
func (iv Interval) Next(start int64) int64 {
	if iv.Months == 0 {
		return start + iv.Seconds
	}
	year, month, _ := Civil(start)
	return Date(year, month+iv.Months, 1)
}

// String names the interval as a user gives it for resampling: "year", "month", "day" or a duration such as "6h".
func (iv Interval) String() string {
	switch {
	case iv.IsYear():
		return "year"
	case iv.Months == 1:
		return "month"
	case iv.Seconds == Day:
		return "day"
	}
	return FormatDuration(iv.Seconds)
}

// FormatDuration writes seconds in the largest unit that divides them.
func FormatDuration(seconds int64) string {
	switch {
	case seconds%Day == 0:
		return fmt.Sprintf("%dd", seconds/Day)
	case seconds%Hour == 0:
		return fmt.Sprintf("%dh", seconds/Hour)
	case seconds%Minute == 0:
		return fmt.Sprintf("%dmin", seconds/Minute)
	}
	return fmt.Sprintf("%ds", seconds)
}

// Span is the rows from First up to, but without, End. They fall into the interval that begins at Start.
type Span struct {
	Start      int64
	First, End int
}

// Spans cuts ascending times into the intervals that hold any.
func (iv Interval) Spans(times []int64) []Span { return iv.SpansOn(Zone{}, times) }

// SpansOn is Spans for intervals that follow the wall clock of a zone, through summer time.
// The Start of each span is a time on that wall clock.
func (iv Interval) SpansOn(zone Zone, times []int64) []Span {
	var spans []Span
	for first := 0; first < len(times); {
		start := iv.FloorOn(zone, times[first])
		next := zone.FromWall(iv.Next(start))
		end := first + 1
		for end < len(times) && times[end] < next {
			end++
		}
		spans = append(spans, Span{Start: start, First: first, End: end})
		first = end
	}
	return spans
}

// FloorOn returns what the wall clock of a zone shows at the start of the interval that holds a time of the series.
func (iv Interval) FloorOn(zone Zone, t int64) int64 {
	start := iv.Floor(zone.Wall(t))
	// An interval that has ended does not begin again when the clocks go back.
	for !zone.isOnWallClock() && zone.FromWall(iv.Next(start)) <= t {
		start = iv.Next(start)
	}
	return start
}

// AddMonths returns the same day and time of day in another month, or its last day if that month is too short.
func AddMonths(t int64, months int) int64 {
	year, month, day := Civil(t)
	timeOfDay := t - Daily.Floor(t)
	lastDay := Date(year, month+months+1, 0)
	return min(Date(year, month+months, day), lastDay) + timeOfDay
}

// YearLabel names the year that begins at start: "1981", or "1980/81" unless it begins in January.
func YearLabel(start int64) string {
	year, month, _ := Civil(start)
	if month == 1 {
		return strconv.Itoa(year)
	}
	return fmt.Sprintf("%d/%02d", year, (year+1)%100)
}
