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

func (s stamp) valid() bool {
	return s.year >= 1 && s.year <= 9999 && s.month >= 1 && s.month <= 12 && s.day >= 1 && s.day <= daysIn(s.year, s.month)
}

func daysIn(year, month int) int {
	if month == 2 && year%4 == 0 && (year%100 != 0 || year%400 == 0) {
		return 29
	}
	return [...]int{31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31}[month-1]
}

func (s stamp) swapped() stamp {
	s.day, s.month = s.month, s.day
	return s
}

// plausible reports whether the stamp is valid in some order of day and month.
func (s stamp) plausible() bool { return s.valid() || s.unordered && s.swapped().valid() }

// local returns the time on the clock in which it was written.
func (s stamp) local() int64 { return series.Date(s.year, s.month, s.day) + s.clock }

func stampAt(t int64) stamp {
	year, month, day := time.Unix(t, 0).UTC().Date()
	return stamp{year: year, month: int(month), day: day, clock: t - series.Daily.Floor(t)}
}

func (s *stamp) setDayOfYear(day int) bool {
	s.year, s.month, s.day = series.Civil(series.Date(s.year, 1, day))
	return day >= 1 && (day <= 365 || s.month == 12 && day == 366)
}
