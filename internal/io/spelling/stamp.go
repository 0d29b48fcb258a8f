package spelling

import (
	"time"

	"hydroeval/internal/series"
)

// Stamp is a time as it was written.
type Stamp struct {
	Year, Month, Day int
	Clock            int64 // seconds since midnight
	Zone             series.Zone
	Unordered        bool            // written as 03/02/2001: day and month may be the other way round
	Covers           series.Interval // the year, month or day, if no finer part was written
}

func (st Stamp) Valid() bool {
	return st.Year >= 1 && st.Year <= 9999 && st.Month >= 1 && st.Month <= 12 && st.Day >= 1 && st.Day <= DaysIn(st.Year, st.Month)
}

func DaysIn(year, month int) int {
	if month == 2 && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month-1]
}

func (st Stamp) Swapped() Stamp {
	st.Day, st.Month = st.Month, st.Day
	return st
}

// Plausible reports whether the stamp is valid in some order of day and month.
func (st Stamp) Plausible() bool { return st.Valid() || st.Unordered && st.Swapped().Valid() }

// Local returns the time on the clock in which it was written.
func (st Stamp) Local() int64 { return series.Date(st.Year, st.Month, st.Day) + st.Clock }

func stampAt(t int64) Stamp {
	year, month, day := time.Unix(t, 0).UTC().Date()
	return Stamp{Year: year, Month: int(month), Day: day, Clock: t - series.Daily.Floor(t)}
}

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
