package model

import (
	"slices"
	"time"
)

// Step is a number of months, or else a fixed length.
type Step struct {
	Months int
	Length time.Duration
}

const day = 24 * time.Hour

// The steps of the calendar.
var (
	Day   = Step{Length: day}
	Month = Step{Months: 1}
	Year  = Step{Months: 12}
)

func (s Step) isCalendar() bool { return s == Day || s == Month || s == Year }

// Usual returns the length of the step, in which a month is a twelfth of 365.25 days.
func (s Step) Usual() time.Duration {
	const meanMonth = 730*time.Hour + 30*time.Minute
	return time.Duration(s.Months)*meanMonth + s.Length
}

// longest returns the length of the step, in which a month has 31 days.
func (s Step) longest() time.Duration { return time.Duration(s.Months)*31*day + s.Length }

func longer(a, b Step) Step {
	if a.Usual() > b.Usual() {
		return a
	}
	return b
}

// Add moves a time by a number of steps. Days and months are those of the calendar, and the last day of a month
// stays the last.
func (s Step) Add(t time.Time, count int) time.Time {
	switch {
	case s == Day:
		return t.AddDate(0, 0, count)
	case s.Months == 0:
		return t.Add(time.Duration(count) * s.Length)
	}
	moved := t.AddDate(0, count*s.Months, 0)
	if moved.Day() != t.Day() || isLastOfMonth(t) {
		firstOfNext := t.AddDate(0, count*s.Months+1, 1-t.Day())
		return firstOfNext.AddDate(0, 0, -1)
	}
	return moved
}

func isLastOfMonth(t time.Time) bool { return t.AddDate(0, 0, 1).Day() == 1 }

// stepOf follows "The step": the median distance between all the times, unless most are a day, a month or a year.
func stepOf(rows []Row) Step {
	var times []time.Time
	for _, row := range rows {
		times = append(times, row.Time)
	}
	slices.SortFunc(times, time.Time.Compare)
	times = slices.CompactFunc(times, time.Time.Equal)

	var distances []float64
	counts := map[Step]int{}
	for i := 1; i < len(times); i++ {
		distance := times[i].Sub(times[i-1])
		distances = append(distances, distance.Seconds())
		counts[calendarStep(distance)]++
	}
	for _, step := range []Step{Day, Month, Year} {
		if 2*counts[step] > len(distances) {
			return step
		}
	}
	return Step{Length: time.Duration(quantile(distances, 0.5)) * time.Second}
}

// calendarStep says whether a distance is a day, a month or a year. Summer time may add or take an hour.
func calendarStep(distance time.Duration) Step {
	lasts := func(minDays, maxDays time.Duration) bool {
		return distance >= minDays*day-time.Hour && distance <= maxDays*day+time.Hour
	}
	switch {
	case lasts(1, 1):
		return Day
	case lasts(28, 31):
		return Month
	case lasts(365, 366):
		return Year
	}
	return Step{}
}

// isOnFixedDay reports whether monthly rows are all on one day of the month, on its last day, or in its middle.
func isOnFixedDay(rows []Row) bool {
	areAll := func(test func(time.Time) bool) bool {
		return !slices.ContainsFunc(rows, func(row Row) bool { return !test(row.Time) })
	}
	return areAll(func(t time.Time) bool { return t.Day() == rows[0].Time.Day() }) ||
		areAll(isLastOfMonth) ||
		areAll(func(t time.Time) bool { return t.Day() >= 14 && t.Day() <= 17 })
}
