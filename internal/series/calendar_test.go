package series

import (
	"slices"
	"testing"
	"time"
)

// at reads "2001-01-31" or "2001-01-31T06:00" with package time.
func at(text string) int64 {
	layout := "2006-01-02T15:04"[:len(text)]
	when, err := time.Parse(layout, text)
	if err != nil {
		panic(err)
	}
	return when.Unix()
}

func timesOf(texts ...string) []int64 {
	times := make([]int64, len(texts))
	for i, text := range texts {
		times[i] = at(text)
	}
	return times
}

func checkEqual[T comparable](t *testing.T, name string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func checkColumn[T comparable](t *testing.T, name string, got []T, want ...T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s is %v, want %v", name, got, want)
	}
}

func TestTheIntervalAroundATime(t *testing.T) {
	for _, c := range []struct {
		name              string
		interval          Interval
		time, start, next string
	}{
		{"six hours", Interval{Seconds: 6 * Hour}, "2001-01-01T17:59", "2001-01-01T12:00", "2001-01-01T18:00"},
		{"a day before 1970", Daily, "1969-12-30T12:00", "1969-12-30", "1969-12-31"},
		{"a start is its own floor", Daily, "2001-01-01", "2001-01-01", "2001-01-02"},
		{"February in a leap year", Monthly, "2004-02-29T23:59", "2004-02-01", "2004-03-01"},
		{"the end of a water year", Yearly(10), "2001-09-30", "2000-10-01", "2001-10-01"},
		{"the start of a water year", Yearly(10), "2001-10-01", "2001-10-01", "2002-10-01"},
	} {
		t.Run(c.name, func(t *testing.T) {
			start := c.interval.Floor(at(c.time))
			checkEqual(t, "the start", start, at(c.start))
			checkEqual(t, "the next start", c.interval.Next(start), at(c.next))
		})
	}
}

func TestTheMeanYearIsGregorian(t *testing.T) {
	// 400 years have 146,097 days.
	checkEqual(t, "400 years", 400*Yearly(1).Length(), 146097*Day)
}

func TestIntervalsAreNamedAsUsersGiveThem(t *testing.T) {
	for want, interval := range map[string]Interval{
		"year":  Yearly(10),
		"month": Monthly,
		"day":   Daily,
		"7d":    {Seconds: 7 * Day},
		"36h":   {Seconds: 36 * Hour},
		"90min": {Seconds: 90 * Minute},
		"61s":   {Seconds: 61},
	} {
		checkEqual(t, "the name", interval.String(), want)
	}
}

func TestSpansSkipEmptyIntervals(t *testing.T) {
	checkColumn(t, "the spans", Monthly.Spans(timesOf("2001-01-01", "2001-01-31", "2001-02-01", "2001-04-15")),
		Span{Start: at("2001-01-01"), First: 0, End: 2},
		Span{Start: at("2001-02-01"), First: 2, End: 3},
		Span{Start: at("2001-04-01"), First: 3, End: 4})
}

func TestYearLabel(t *testing.T) {
	for start, want := range map[string]string{"1981-01-01": "1981", "1980-10-01": "1980/81", "1999-04-01": "1999/00"} {
		checkEqual(t, "the label", YearLabel(at(start)), want)
	}
}
