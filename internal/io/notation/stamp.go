package notation

import (
	"math"
	"time"

	"hydroeval/internal/series"
)

// Stamp is a time as it was written.
type Stamp struct {
	Year, Month, Day int
	Clock            int64 // seconds since midnight
	Zone             series.Zone
	ZoneName         ZoneName
	Unordered        bool            // written as 03/02/2001: day and month may be the other way round
	Covers           series.Interval // the year, month or day, if no finer part was written
}

// Valid reports whether the date exists.
func (st Stamp) Valid() bool {
	return st.Year >= 1 && st.Year <= 9999 && st.Month >= 1 && st.Month <= 12 && st.Day >= 1 && st.Day <= DaysIn(st.Year, st.Month)
}

// DaysIn returns the length of a month.
func DaysIn(year, month int) int {
	if month == 2 && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month-1]
}

// Swapped exchanges day and month.
func (st Stamp) Swapped() Stamp {
	st.Day, st.Month = st.Month, st.Day
	return st
}

// Plausible reports whether the stamp is valid in some order of day and month.
func (st Stamp) Plausible() bool { return st.Valid() || st.Unordered && st.Swapped().Valid() }

// Local returns the time on the clock in which it was written.
func (st Stamp) Local() int64 { return series.Date(st.Year, st.Month, st.Day) + st.Clock }

// StampAt returns the stamp of a time on its own clock.
func StampAt(t int64) Stamp {
	year, month, day := time.Unix(t, 0).UTC().Date()
	return Stamp{Year: year, Month: int(month), Day: day, Clock: t - series.Daily.Floor(t)}
}

// SetDayOfYear sets month and day, and reports whether the stamp's year has that day.
func (st *Stamp) SetDayOfYear(day int) bool {
	st.Year, st.Month, st.Day = series.Civil(series.Date(st.Year, 1, day))
	return day >= 1 && (day <= 365 || st.Month == 12 && day == 366)
}

// DateOrder says how to read 03/02/2001.
type DateOrder string

// The date orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// SetDecimalYear reads 2011.1943. With a month or a day as its step, the time is the start of the one that it stands for.
func (st *Stamp) SetDecimalYear(cell []byte, step series.Interval) bool {
	const slack = 0.25 // of a step: the decimals are few, and may fall short of its start
	number, _, ok := ParseNumber(cell, 0)
	if !ok || number < 1 || number >= 9999 {
		return false
	}
	year, fraction := math.Modf(number)
	start := series.Date(int(year), 1, 1)
	length := float64(series.Date(int(year)+1, 1, 1) - start)
	switch step {
	case series.Monthly:
		*st = StampAt(series.Date(int(year), 1+int(12*fraction+slack), 1))
	case series.Daily:
		*st = StampAt(start + series.Day*int64(fraction*length/series.Day+slack))
	default:
		*st = StampAt(start + series.Minute*int64(math.Round(fraction*length/series.Minute)))
	}
	return true
}
