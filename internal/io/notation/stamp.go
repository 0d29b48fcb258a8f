package notation

import (
	"math"
	"time"

	"hydroeval/internal/series"
)

const maxYear = 9999

// Stamp is a time as it was written. Its date need not exist: see Valid and Plausible.
type Stamp struct {
	Year, Month, Day  int
	Clock             int64 // seconds since midnight; a whole day for 24:00
	Zone              series.Zone
	ZoneName          ZoneName
	HasAmbiguousOrder bool            // it was written as 03/02/2001, so day and month may be the other way round
	Covers            series.Interval // the year, month or day, if no finer part was written
}

// DateOrder says how to read 03/02/2001. The empty DateOrder leaves it open.
type DateOrder string

// The date orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// StampAt returns the stamp of a time, which is in seconds since 1970 on its own clock.
func StampAt(t int64) Stamp {
	year, month, day := time.Unix(t, 0).UTC().Date()
	return Stamp{Year: year, Month: int(month), Day: day, Clock: t - series.Daily.Floor(t)}
}

// Local returns the seconds since 1970 on the clock in which the stamp was written. It ignores the zone.
func (st Stamp) Local() int64 { return series.Date(st.Year, st.Month, st.Day) + st.Clock }

// Valid reports whether the date exists.
func (st Stamp) Valid() bool {
	if st.Year < 1 || st.Year > maxYear || st.Month < 1 || st.Month > 12 {
		return false
	}
	return st.Day >= 1 && st.Day <= DaysIn(st.Year, st.Month)
}

// Plausible reports whether the date exists in any order of day and month that its text allows.
func (st Stamp) Plausible() bool { return st.Valid() || (st.HasAmbiguousOrder && st.Swapped().Valid()) }

// Swapped returns the stamp with day and month exchanged.
func (st Stamp) Swapped() Stamp {
	st.Day, st.Month = st.Month, st.Day
	return st
}

var daysInMonth = [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}

// DaysIn returns the length of a month in the Gregorian calendar.
func DaysIn(year, month int) int {
	if month == 2 && isLeapYear(year) {
		return 29
	}
	return daysInMonth[month-1]
}

func isLeapYear(year int) bool { return year%4 == 0 && (year%100 != 0 || year%400 == 0) }

// SetDayOfYear sets month and day, and reports whether the year of the stamp has that day.
func (st *Stamp) SetDayOfYear(day int) bool {
	st.Year, st.Month, st.Day = series.Civil(series.Date(st.Year, 1, day))
	if day == 366 {
		return st.Month == 12 // otherwise it ran over into the next year
	}
	return day >= 1 && day <= 365
}

// SetDecimalYear reads a time such as 2011.1943. If the step is a month or a day, the time is the start of
// the month or day in which the number lies. With any other step, it is rounded to a minute.
func (st *Stamp) SetDecimalYear(cell []byte, step series.Interval) bool {
	// With few decimals, the start of a step is often written a little too early: February as 2011.083.
	const slack = 0.25 // of a step
	number, _, ok := ParseNumber(cell, 0)
	if !ok || number < 1 || number >= maxYear {
		return false
	}
	whole, fraction := math.Modf(number)
	year := int(whole)
	yearStart := series.Date(year, 1, 1)
	yearSeconds := float64(series.Date(year+1, 1, 1) - yearStart)
	switch step {
	case series.Monthly:
		months := int(12*fraction + slack)
		*st = StampAt(series.Date(year, 1+months, 1))
	case series.Daily:
		days := int64(fraction*yearSeconds/series.Day + slack)
		*st = StampAt(yearStart + days*series.Day)
	default:
		minutes := int64(math.Round(fraction * yearSeconds / series.Minute))
		*st = StampAt(yearStart + minutes*series.Minute)
	}
	return true
}
