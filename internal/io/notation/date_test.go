package notation

import (
	"errors"
	"testing"
	"time"

	"hydroeval/internal/series"
)

// utcOf writes a stamp with the standard library, so that the tests do not rest on our own formatting.
func utcOf(st Stamp) string { return formatSeconds(st.Local() - st.Zone.Offset) }

func formatSeconds(seconds int64) string { return time.Unix(seconds, 0).UTC().Format(time.DateTime) }

func TestParseStamp(t *testing.T) {
	const (
		midnight  = "2001-02-03 00:00:00"
		afternoon = "2001-02-03 16:00:00"
	)
	cases := []struct {
		name, want string
		texts      []string
	}{
		{"year first", midnight, []string{"2001-02-03", "2001/2/3", "2001.02.03", "2001/Feb/3", "20010203"}},
		{"year last", midnight, []string{"03.02.2001", "3. 2. 2001", "3-Feb-2001", "03FEB2001", "3 Februar 2001"}},
		{"month first", midnight, []string{"Feb 3, 2001"}},
		{"a month", "2001-02-01 00:00:00", []string{"2001-02", "02/2001", "Feb-2001", "200102"}},
		{"midnight", midnight, []string{"2001-02-02 24:00", "3/2/2001 12:00 AM", "2001-02-02T23:59:59.5"}},
		{"a zone after the date", midnight, []string{"2001-02-03Z", "2001-02-03+00:00"}},
		{"an hour alone", afternoon, []string{"2001-02-03T16", "2001020316", "3 Feb 2001, 4pm"}},
		{"no colons", afternoon, []string{"20010203/1600", "200102031600", "20010203T160000"}},
		{"colons", afternoon, []string{"3/2/2001 4:00 PM", "2001-02-03 16:00:00,4", "2001-02-03 15:59:60"}},
		{"offsets", afternoon, []string{"2001-02-03T17:00+01", "2001-02-03 21:30+0530", "2001-02-03T13:00-03:00"}},
		{"a local mean time", afternoon, []string{"2001-02-03 16:53:28+00:53:28"}},
		{"zone names", afternoon, []string{"2001-02-03 11:00 EST", "2001-02-03 17:00 UTC+1", "2001-02-03 16:00 XYZ"}},
		{"the first day", "0001-01-01 00:00:00", []string{"0001-01-01"}},
		{"the last day", "9999-12-31 00:00:00", []string{"9999-12-31"}},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			for _, text := range c.texts {
				if st, ok := ParseStamp([]byte(text)); !ok || utcOf(st) != c.want {
					t.Errorf("%s gives %s, %t; want %s", text, utcOf(st), ok, c.want)
				}
			}
		})
	}
}

func TestTextsThatAreNoStamps(t *testing.T) {
	cases := []struct {
		name  string
		texts []string
	}{
		{"numbers and ids", []string{"", "2001", "2001.02", "1.5", "123-4", "200102031"}},
		{"dates that do not exist", []string{"2001-13-01", "2001-02-29", "13/13/2001", "0000-01-01"}},
		{"a year of two digits", []string{"03/02/01", "3-Feb-01", "Feb 3, 01"}},
		{"different separators", []string{"2001-02/03", "03-02/2001"}},
		{"times that do not exist", []string{"2001-02-03 24:01", "2001-02-03 12:60", "2001-02-03 13:00 PM"}},
		{"times that are cut short", []string{"2001-02-03 1", "2001-02-03 12:", "2001-02-03 12:00:"}},
		{"words that are no zones", []string{"2001-02-03 12:00 noon", "2001-02-03 12:00 AB", "2001-02-03 XYZ"}},
		{"unclear offsets", []string{"2001-02-03-04", "2001-02-03 12:00 EST+1", "2001-02-03 12:00+130"}},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			for _, text := range c.texts {
				if st, ok := ParseStamp([]byte(text)); ok {
					t.Errorf("%q is read as %s", text, utcOf(st))
				}
			}
		})
	}
}

func TestOnlyNumbersBeforeTheYearAreUnordered(t *testing.T) {
	for text, want := range map[string]bool{"03/02/2001": true, "3-Feb-2001": false, "2001-02-03": false} {
		if st, _ := ParseStamp([]byte(text)); st.HasAmbiguousOrder != want {
			t.Errorf("HasAmbiguousOrder is %t for %s", st.HasAmbiguousOrder, text)
		}
	}
}

// Package time gives the names and the lengths of the months.
func TestMonths(t *testing.T) {
	for month := time.January; month <= time.December; month++ {
		for _, name := range []string{month.String(), month.String()[:3]} {
			if got := MonthNamed([]byte(name)); got != int(month) {
				t.Errorf("%s is month %d", name, got)
			}
		}
		for _, year := range []int{1900, 2000, 2001, 2004} {
			want := time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day()
			if got := DaysIn(year, int(month)); got != want {
				t.Errorf("%s %d has %d days, want %d", month, year, got, want)
			}
		}
	}
	if got := MonthNamed([]byte("May 3")); got != 0 {
		t.Errorf("a name with more text is month %d", got)
	}
}

func TestTimesOfDay(t *testing.T) {
	cases := []struct {
		name, text, meridiem string
		want                 int64
		isClear              bool // it cannot be a number
	}{
		{name: "a colon", text: "16:05", want: 16*3600 + 5*60, isClear: true},
		{name: "no colon", text: "160530", want: 16*3600 + 5*60 + 30},
		{name: "noon", text: "12pm", want: 12 * 3600, isClear: true},
		{name: "PM in the next cell", text: "04", meridiem: "PM", want: 16 * 3600},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var st Stamp
			ok := st.SetClock([]byte(c.text))
			if c.meridiem != "" {
				ok = ok && st.SetMeridiem([]byte(c.meridiem))
			}
			if !ok || st.Clock != c.want {
				t.Errorf("got %d, %t; want %d", st.Clock, ok, c.want)
			}
			if got := IsClock([]byte(c.text)); got != c.isClear {
				t.Errorf("IsClock is %t", got)
			}
		})
	}
}

func TestSetDecimalYear(t *testing.T) {
	cases := []struct {
		name, text string
		step       series.Interval
		want       string // "" if it is refused
	}{
		{"half of 366 days", "2004.5", series.Interval{}, "2004-07-02 00:00:00"},
		{"a little less than 1/12", "2011.083", series.Monthly, "2011-02-01 00:00:00"},
		{"the middle of January", "2011.0417", series.Monthly, "2011-01-01 00:00:00"},
		{"a little less than 1/365", "2011.0027", series.Daily, "2011-01-02 00:00:00"},
		{"before the year 1", "0.5", series.Daily, ""},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			var st Stamp
			got := ""
			if st.SetDecimalYear([]byte(c.text), c.step) {
				got = utcOf(st)
			}
			if got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

func TestParsePeriod(t *testing.T) {
	cases := []struct {
		name, text string
		order      DateOrder
		end        string
		err        error
	}{
		{name: "a year", text: "2004", end: "2005-01-01 00:00:00"},
		{name: "a month", text: "2004-02", end: "2004-03-01 00:00:00"},
		{name: "a day", text: "2004-02-29", end: "2004-03-01 00:00:00"},
		{name: "an instant", text: "2004-02-29T06:00", end: "2004-02-29 06:00:01"},
		{name: "day first", text: "03/02/2001", order: DayFirst, end: "2001-02-04 00:00:00"},
		{name: "month first", text: "03/02/2001", order: MonthFirst, end: "2001-03-03 00:00:00"},
		{name: "only one order is possible", text: "02/13/2001", end: "2001-02-14 00:00:00"},
		{name: "both orders agree", text: "02/02/2001", end: "2001-02-03 00:00:00"},
		{name: "both orders are possible", text: "03/02/2001", err: errAmbiguousPeriod},
		{name: "the given order is impossible", text: "02/13/2001", order: DayFirst, err: errNotAPeriod},
		{name: "a word", text: "spring", err: errNotAPeriod},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			_, end, err := ParsePeriod(c.text, c.order)
			if !errors.Is(err, c.err) {
				t.Fatalf("got the error %v, want %v", err, c.err)
			}
			if err == nil && formatSeconds(end.Time) != c.end {
				t.Errorf("it ends at %s, want %s", formatSeconds(end.Time), c.end)
			}
		})
	}
}
