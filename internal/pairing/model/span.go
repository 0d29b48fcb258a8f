package model

import (
	"cmp"
	"math"
	"time"
)

// span is the time from start up to, but without, end.
type span struct{ start, end time.Time }

func (s span) holds(t time.Time) bool { return !t.Before(s.start) && t.Before(s.end) }

func (s span) length() time.Duration { return s.end.Sub(s.start) }

// within returns the part of a span that lies in another. Its length is not positive if there is none.
func (s span) within(other span) span {
	if other.start.After(s.start) {
		s.start = other.start
	}
	if other.end.Before(s.end) {
		s.end = other.end
	}
	return s
}

// periodOn returns the period of --from and --to.
func periodOn(clock *time.Location, options Options) span {
	period := span{end: time.Date(9999, 1, 1, 0, 0, 0, 0, clock)}
	if !options.From.IsZero() {
		period.start = sameWall(options.From, clock)
	}
	if !options.Until.IsZero() {
		period.end = sameWall(options.Until, clock)
	}
	return period
}

// startOfPeriod returns the start of the day, the month or the year of a date. A year begins in the month of its date.
func startOfPeriod(t time.Time, step Step) time.Time {
	if step == Day {
		return midnight(t)
	}
	return time.Date(t.Year(), t.Month(), 1, 0, 0, 0, 0, t.Location())
}

// stepsIn counts the steps that fit into an interval.
func stepsIn(interval span, step Step) float64 {
	switch {
	case step.Months != 0:
		return math.Round(interval.length().Hours()/Month.Usual().Hours()) / float64(step.Months)
	case step == Day:
		return wall(interval.end).Sub(wall(interval.start)).Hours() / 24
	}
	return interval.length().Seconds() / step.Length.Seconds()
}

// intervalAt returns the interval of --resample that holds a time. Intervals begin at midnight on the local clock.
func intervalAt(t time.Time, options Options) span {
	step := options.Resample
	start := midnight(t)
	switch {
	case step == Year:
		start = time.Date(t.Year(), cmp.Or(options.StartMonth, time.January), 1, 0, 0, 0, 0, t.Location())
		if start.After(t) {
			start = Year.Add(start, -1)
		}
	case step == Month:
		start = start.AddDate(0, 0, 1-t.Day())
	case step.Length == time.Hour:
		// The hour that comes twice in autumn is two intervals.
		start = t.Add(-wall(t).Sub(wall(t).Truncate(time.Hour)))
	case step != Day:
		shown := wall(t).Truncate(step.Length)
		return span{sameWall(shown, t.Location()), sameWall(shown.Add(step.Length), t.Location())}
	}
	return span{start, step.Add(start, 1)}
}
