package ingest

import (
	"time"

	"hydroeval/internal/series"
)

// stamp is a time as it was written.
type stamp struct {
	year, month, day int
	clock            int64 // seconds since midnight
	zone             series.Zone
	unordered        bool            // written as 03/02/2001: day and month may be the other way round
	covers           series.Interval // the year, month or day, if no finer part was written
}

func (st stamp) valid() bool {
	return st.year >= 1 && st.year <= 9999 && st.month >= 1 && st.month <= 12 && st.day >= 1 && st.day <= daysIn(st.year, st.month)
}

func daysIn(year, month int) int {
	if month == 2 && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month-1]
}

func (st stamp) swapped() stamp {
	st.day, st.month = st.month, st.day
	return st
}

// plausible reports whether the stamp is valid in some order of day and month.
func (st stamp) plausible() bool { return st.valid() || st.unordered && st.swapped().valid() }

// local returns the time on the clock in which it was written.
func (st stamp) local() int64 { return series.Date(st.year, st.month, st.day) + st.clock }

func stampAt(t int64) stamp {
	year, month, day := time.Unix(t, 0).UTC().Date()
	return stamp{year: year, month: int(month), day: day, clock: t - series.Daily.Floor(t)}
}

func (st *stamp) setDayOfYear(day int) bool {
	st.year, st.month, st.day = series.Civil(series.Date(st.year, 1, day))
	return day >= 1 && (day <= 365 || st.month == 12 && day == 366)
}

// DateOrder says how to read 03/02/2001.
type DateOrder string

// The date orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)
