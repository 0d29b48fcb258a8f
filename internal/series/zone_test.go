package series

import (
	"slices"
	"testing"
)

// berlin is the clock of Berlin in 2021, from the IANA database. Its times are kept at UTC+01:00.
var berlin = Zone{
	Known:  true,
	Offset: Hour,
	Changes: &[]Change{
		{At: at("2021-03-28T01:00"), Offset: 2 * Hour},
		{At: at("2021-10-31T01:00"), Offset: Hour},
	},
}

func TestTheWallClock(t *testing.T) {
	for _, c := range []struct{ name, time, wall string }{
		{"just before summer time", "2021-03-28T01:59", "2021-03-28T01:59"},
		{"the first minute of summer time", "2021-03-28T02:00", "2021-03-28T03:00"},
		{"the repeated hour, the first time", "2021-10-31T01:30", "2021-10-31T02:30"},
		{"after summer time", "2021-10-31T03:00", "2021-10-31T03:00"},
	} {
		t.Run(c.name, func(t *testing.T) {
			checkColumn(t, "the wall clock", berlin.Walls(timesOf(c.time)), at(c.wall))
			checkEqual(t, "the way back", berlin.FromWall(at(c.wall)), at(c.time))
		})
	}
}

func TestDatesAsWrittenAreOnTheWallClockAlready(t *testing.T) {
	dates := berlin
	dates.AsWritten = true
	july := at("2021-07-01")
	checkEqual(t, "the wall clock", dates.Wall(july), july)
	checkEqual(t, "the way back", dates.FromWall(july), july)
}

func TestZonesAreNamedByTheirOffset(t *testing.T) {
	for want, zone := range map[string]Zone{
		"":             {},
		"UTC+00:00":    {Known: true},
		"UTC-03:30":    {Known: true, Offset: -3*Hour - 30*Minute},
		"UTC+00:19:32": {Known: true, Offset: 19*Minute + 32},
	} {
		checkEqual(t, "the name", zone.String(), want)
	}
}

// The formats are those of RFC 3339.
func TestClock(t *testing.T) {
	for _, c := range []struct {
		name  string
		zone  Zone
		times []int64
		want  string // for the first time
	}{
		{"midnights are dates", Zone{Known: true}, timesOf("2021-07-01", "2021-07-02"), "2021-07-01"},
		{"one other time shows all", Zone{}, timesOf("2021-07-01", "2021-07-01T06:00"), "2021-07-01T00:00:00"},
		{"UTC", Zone{Known: true}, timesOf("2021-07-01T06:00"), "2021-07-01T06:00:00Z"},
		{"summer time", berlin, timesOf("2021-07-01"), "2021-07-01T01:00:00+02:00"},
	} {
		t.Run(c.name, func(t *testing.T) {
			checkEqual(t, "the text", ClockFor(c.zone, c.times).Format(c.times[0]), c.want)
		})
	}
}

func TestYearsBeginAtLocalMidnight(t *testing.T) {
	// The record starts in winter, so 23:30 on 30 September is 00:30 on 1 October in summer time.
	zone := Zone{Known: true, Offset: Hour, Changes: &[]Change{{At: Date(2021, 3, 28), Offset: 2 * Hour}}}
	spans := Yearly(10).SpansOn(zone, timesOf("2021-01-01", "2021-09-30T22:30", "2021-09-30T23:30"))
	want := []Span{{Start: Date(2020, 10, 1), First: 0, End: 2}, {Start: Date(2021, 10, 1), First: 2, End: 3}}
	if !slices.Equal(spans, want) {
		t.Errorf("got %v, want %v", spans, want)
	}
}
