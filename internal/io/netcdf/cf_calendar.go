package netcdf

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// calendar turns days since some origin of its own into dates, and back.
type calendar struct {
	day  func(year, month, day int) int64
	date func(day int64) (year, month, dayOfMonth int)
}

var proleptic = calendar{
	func(year, month, day int) int64 { return series.Date(year, month, day) / series.Day },
	func(day int64) (int, int, int) { return series.Civil(day * series.Day) },
}

// cyclic returns a calendar whose months repeat after some years, from the year 0 on.
func cyclic(years int, february func(yearOfCycle int) int, others ...int) calendar {
	starts := []int64{0} // of each month of the cycle, and of the next cycle
	for year := range years {
		for _, days := range slices.Concat(others[:1], []int{february(year)}, others[1:]) {
			starts = append(starts, starts[len(starts)-1]+int64(days))
		}
	}
	length := starts[len(starts)-1]
	return calendar{
		func(year, month, day int) int64 {
			return int64(year/years)*length + starts[year%years*12+month-1] + int64(day-1)
		},
		func(day int64) (int, int, int) {
			cycle := int64(math.Floor(float64(day) / float64(length)))
			next, _ := slices.BinarySearch(starts, day-cycle*length+1)
			return int(cycle)*years + (next-1)/12, (next-1)%12 + 1, int(day-cycle*length-starts[next-1]) + 1
		},
	}
}

func usualMonths(years int, february func(yearOfCycle int) int) calendar {
	return cyclic(years, february, 31, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31)
}

func julian() calendar {
	return usualMonths(4, func(year int) int { return 29 - min(year, 1) })
}

// standard is Julian up to 4 October 1582, which was followed by the 15th. Times that count from the year 1 depend on that.
func standard() calendar {
	old, reform := julian(), proleptic.day(1582, 10, 15)
	shift := reform - old.day(1582, 10, 5)
	return calendar{
		func(year, month, day int) int64 {
			if proleptic.day(year, month, day) < reform {
				return old.day(year, month, day) + shift
			}
			return proleptic.day(year, month, day)
		},
		func(day int64) (int, int, int) {
			if day < reform {
				return old.date(day - shift)
			}
			return proleptic.date(day)
		},
	}
}

func calendarNamed(name string) (calendar, error) {
	always := func(days int) func(int) int { return func(int) int { return days } }
	switch strings.ToLower(name) {
	case "", "standard", "gregorian":
		return standard(), nil
	case "proleptic_gregorian", "utc", "tai":
		return proleptic, nil
	case "julian":
		return julian(), nil
	case "noleap", "no_leap", "365_day":
		return usualMonths(1, always(28)), nil
	case "all_leap", "366_day":
		return usualMonths(1, always(29)), nil
	case "360_day":
		return cyclic(1, always(30), slices.Repeat([]int{30}, 11)...), nil
	}
	return calendar{}, fmt.Errorf("has the calendar %s, which is unknown", phrase.Quote(name))
}

// at returns the time of a step number on our calendar, to the second. ok is false for a date that does not exist here.
func (c calendar) at(since notation.Since, steps float64) (t int64, ok bool) {
	const longest = 4e11 // seconds: more than the years 1 to 9999
	start := since.Start
	if !(math.Abs(steps*(since.Unit+float64(since.Months)*31*series.Day)) < longest) {
		return 0, false
	}
	seconds := start.Clock + int64(math.Round(steps*since.Unit))
	if since.Months > 0 { // which the convention defines by a mean length, but every writer means on the calendar
		months := 12*start.Year + start.Month - 1 + int(math.Floor(steps*float64(since.Months)))
		if months < 0 {
			return 0, false
		}
		start.Year, start.Month, start.Day = months/12, months%12+1, min(start.Day, 28)
	}
	days := series.Daily.Floor(seconds) / series.Day
	st := notation.Stamp{Clock: seconds - days*series.Day}
	st.Year, st.Month, st.Day = c.date(c.day(start.Year, start.Month, start.Day) + days)
	return st.Local(), st.Valid()
}
