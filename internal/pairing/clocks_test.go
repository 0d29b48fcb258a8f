package pairing

import (
	"strings"
	"testing"
	"time"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestInstantsMeetOnTheClockOfObs(t *testing.T) {
	runExamples(t, []example{
		{
			name:      "two offsets",
			input:     twoFiles(at("2001-01-01T05:00Z", "2001-01-01T06:00Z"), at("2001-01-01T07:00+01:00")),
			sim:       values(2),
			obs:       values(1),
			dropped:   1,
			firstTime: "2001-01-01T07:00:00+01:00",
		},
		{
			name:     "times without a zone count as UTC",
			input:    twoFiles(at("2001-01-01T05:00", "2001-01-01T06:00"), at("2001-01-01T07:00+01:00")),
			sim:      values(2),
			obs:      values(1),
			dropped:  1,
			warning:  problem.AssumedUTC,
			suggests: options(option.Zone.Of(option.Sim)),
		},
		{
			name:      "the zone option changes the clock, but not the instant",
			input:     twoFiles(at("2001-01-01T07:00Z"), at("2001-01-01T07:00Z")),
			recipe:    Recipe{Obs: zoneOf("America/Chicago")},
			sim:       values(1),
			obs:       values(1),
			firstTime: "2001-01-01T01:00:00-06:00",
		},
		{
			name:    "a shift makes sim later",
			input:   oneTable(hours(1, 2, 3), hours(4, 5, 6)),
			recipe:  Recipe{Shift: series.Hour},
			sim:     values(1, 2),
			obs:     values(5, 6),
			dropped: 1,
		},
		{
			name:     "an unknown name of a zone in one table",
			input:    oneTable(hours(1, 2).zoneNamed("XYZ"), hours(3, 4).zoneNamed("XYZ")),
			sim:      values(1, 2),
			obs:      values(3, 4),
			warning:  problem.UnknownZoneName,
			suggests: options(option.Zone),
		},
		{
			name:     "an ambiguous name of a zone",
			input:    twoFiles(at("2001-01-01T12:00Z"), at("2001-01-01T06:00-06:00").zoneNamed("CST")),
			sim:      values(1),
			obs:      values(1),
			warning:  problem.AmbiguousZoneName,
			suggests: options(option.Zone.Of(option.Obs)),
		},
		{
			name:   "the zone option says that CST is in China",
			input:  twoFiles(at("2001-01-01T01:00Z"), at("2001-01-01T09:00-06:00").zoneNamed("CST")),
			recipe: Recipe{Obs: zoneOf("Asia/Shanghai")},
			sim:    values(1),
			obs:    values(1),
		},
		{
			name:   "the zone option replaces a name that it does not use",
			input:  twoFiles(at("2001-01-01T08:00Z"), at("2001-01-01T09:00-06:00").zoneNamed("CST")),
			recipe: Recipe{Obs: zoneOf("+01:00")},
			sim:    values(1),
			obs:    values(1),
		},
	})
}

func TestLocalTimesAcrossAChangeOfTheClocks(t *testing.T) {
	runExamples(t, []example{
		{
			// In 2021 the clocks of Berlin changed at 01:00 UTC, on 28 March and on 31 October.
			name: "a time that the clocks skip is left out",
			input: twoFiles(
				every(series.Hour, "2021-03-28T00:00Z", 2),
				every(series.Hour, "2021-03-28T01:00", 3)),
			recipe:   Recipe{Obs: zoneOf("Europe/Berlin")},
			sim:      values(1, 2),
			obs:      values(1, 3),
			warning:  problem.NonexistentTimes,
			suggests: options(option.Zone.Of(option.Obs)),
		},
		{
			name: "the order of the rows resolves the repeated hour",
			input: twoFiles(
				every(30*series.Minute, "2021-10-31T00:00Z", 4),
				at("2021-10-31T02:00", "2021-10-31T02:30", "2021-10-31T02:00", "2021-10-31T02:30")),
			recipe: Recipe{Obs: zoneOf("Europe/Berlin")},
			sim:    values(1, 2, 3, 4),
			obs:    values(1, 2, 3, 4),
		},
		{
			name: "the newest row comes first",
			input: twoFiles(
				every(series.Hour, "2021-10-30T23:00Z", 4),
				at("2021-10-31T03:00", "2021-10-31T02:00", "2021-10-31T02:00", "2021-10-31T01:00")),
			recipe: Recipe{Obs: zoneOf("Europe/Berlin")},
			sim:    values(1, 2, 3, 4),
			obs:    values(4, 3, 2, 1),
		},
		{
			name:    "the repeated hour is in the file only once",
			input:   twoFiles(every(series.Hour, "2021-10-31T00:00Z", 2), at("2021-10-31T02:00")),
			recipe:  Recipe{Obs: zoneOf("Europe/Berlin")},
			sim:     values(1),
			obs:     values(1),
			dropped: 1,
			warning: problem.AmbiguousHour,
		},
	})
}

func TestPeriodsKeepTheirDates(t *testing.T) {
	runExamples(t, []example{
		{
			name: "local midnights with their offsets",
			input: twoFiles(
				at("2021-03-28T00:00+01:00", "2021-03-29T00:00+02:00", "2021-03-30T00:00+02:00"),
				at("2021-03-29", "2021-03-30")),
			sim:     values(2, 3),
			obs:     values(1, 2),
			dropped: 1,
		},
		{
			name: "local midnights at one fixed offset",
			input: twoFiles(
				at("2021-03-28T00:00Z", "2021-03-28T23:00Z", "2021-03-29T23:00Z"),
				at("2021-03-29", "2021-03-30")),
			sim:     values(2, 3),
			obs:     values(1, 2),
			dropped: 1,
		},
		{
			name:   "midnights in UTC stay under the zone option",
			input:  twoFiles(every(series.Day, "2001-01-01T00:00Z", 2), days(5, 6)),
			recipe: Recipe{Sim: zoneOf("America/Chicago")},
			sim:    values(1, 2),
			obs:    values(5, 6),
		},
		{
			name:     "late in the day in UTC",
			input:    twoFiles(days(5, 6), every(series.Day, "2001-01-01T13:00Z", 2)),
			sim:      values(5, 6),
			obs:      values(1, 2),
			warning:  problem.LateUTCDates,
			suggests: options(option.Zone.Of(option.Obs)),
		},
		{
			name:  "the afternoon is not late within one table",
			input: oneTable(every(series.Day, "2001-01-01T13:00Z", 2), every(series.Day, "2001-01-01T13:00Z", 2)),
			sim:   values(1, 2),
			obs:   values(1, 2),
		},
		{
			name:    "the zone option moves late times to the next date",
			input:   twoFiles(days(5, 6, 7), every(series.Day, "2001-01-01T23:00Z", 2)),
			recipe:  Recipe{Obs: zoneOf("Europe/Berlin")},
			sim:     values(6, 7),
			obs:     values(1, 2),
			dropped: 1,
		},
	})
}

func TestStampsAtTheEndMoveToTheStart(t *testing.T) {
	runExamples(t, []example{
		{
			name:   "hours",
			input:  twoFiles(every(series.Hour, "2001-01-01T01:00", 2), hours(5, 6)),
			recipe: Recipe{Sim: SideOptions{Stamp: AtEnd}},
			sim:    values(1, 2),
			obs:    values(5, 6),
		},
		{
			name:   "days that end at the next midnight",
			input:  twoFiles(at("2001-01-02", "2001-01-03"), days(5, 6)),
			recipe: Recipe{Sim: SideOptions{Stamp: AtEnd}},
			sim:    values(1, 2),
			obs:    values(5, 6),
		},
		{
			name:   "days that end at 23:59",
			input:  twoFiles(at("2001-01-01T23:59", "2001-01-02T23:59"), days(5, 6)),
			recipe: Recipe{Sim: SideOptions{Stamp: AtEnd}},
			sim:    values(1, 2),
			obs:    values(5, 6),
		},
		{
			name:      "months that end on their last day, and on the next first",
			input:     twoFiles(at("2001-01-31", "2001-02-28"), at("2001-02-01", "2001-03-01")),
			recipe:    Recipe{Sim: SideOptions{Stamp: AtEnd}, Obs: SideOptions{Stamp: AtEnd}},
			sim:       values(1, 2),
			obs:       values(1, 2),
			firstTime: "2001-01-01",
		},
	})
}

func TestTheClockOnWhichDaysAreCut(t *testing.T) {
	runExamples(t, []example{
		{
			// Each series of instants has the values 1 and 2 at 23:00 and 00:00 UTC. East of UTC they are on one day.
			name:    "the clock of the observed instants",
			input:   twoFiles(days(5, 6), every(series.Hour, "2001-01-02T01:00+02:00", 2)),
			recipe:  dailyMeans(SideOptions{}, SideOptions{}),
			sim:     values(6),
			obs:     values(1.5),
			dropped: 1,
		},
		{
			name:   "the clock of the observed days",
			input:  twoFiles(aroundMidnightUTC(), every(series.Day, "2001-01-01T00:00+02:00", 2)),
			recipe: dailyMeans(SideOptions{}, SideOptions{}),
			sim:    values(1.5),
			obs:    values(2),
		},
		{
			name:    "the zone option of the days comes first",
			input:   twoFiles(days(5, 6), aroundMidnightUTC()),
			recipe:  dailyMeans(zoneOf("+02:00"), zoneOf("UTC")),
			sim:     values(6),
			obs:     values(1.5),
			dropped: 1,
		},
		{
			name:   "the zone option of the instants",
			input:  twoFiles(aroundMidnightUTC(), every(series.Day, "2001-01-01T00:00Z", 2)),
			recipe: dailyMeans(zoneOf("+02:00"), SideOptions{}),
			sim:    values(1.5),
			obs:    values(2),
		},
		{
			name:   "a zone option that only says how to read sim",
			input:  twoFiles(every(series.Hour, "2001-01-02T01:00", 2), every(series.Day, "2001-01-01T00:00Z", 2)),
			recipe: dailyMeans(zoneOf("+02:00"), SideOptions{}),
			sim:    values(1, 2),
			obs:    values(1, 2),
		},
		{
			name:     "the clock of sim, if obs has none",
			input:    twoFiles(aroundMidnightUTC(), days(5, 6)),
			recipe:   dailyMeans(SideOptions{}, SideOptions{}),
			sim:      values(1, 2),
			obs:      values(5, 6),
			warning:  problem.DaysOnSimClock,
			suggests: options(option.Zone.Of(option.Obs)),
		},
	})
}

func TestThePeriodIncludesItsStartButNotItsEnd(t *testing.T) {
	runExamples(t, []example{
		{
			name:   "dates",
			input:  oneTable(days(1, 2, 3, 4), days(5, 6, 7, 8)),
			recipe: Recipe{From: bound("2001-01-02"), To: bound("2001-01-04")},
			sim:    values(2, 3),
			obs:    values(6, 7),
		},
		{
			name:   "a bound with an offset is an instant",
			input:  twoFiles(aroundMidnightUTC(), aroundMidnightUTC()),
			recipe: Recipe{From: bound("2001-01-02T02:00+02:00")},
			sim:    values(2),
			obs:    values(2),
		},
		{
			name:   "a bound with an offset, against dates with another",
			input:  twoFiles(days(5, 6, 7), every(series.Day, "2001-01-01T00:00+02:00", 3)),
			recipe: Recipe{To: bound("2001-01-01T23:00Z")},
			sim:    values(5),
			obs:    values(1),
		},
	})
}

func aroundMidnightUTC() sample { return every(series.Hour, "2001-01-01T23:00Z", 2) }

// dailyMeans accepts days with any number of values.
func dailyMeans(sim, obs SideOptions) Recipe {
	return Recipe{Sim: sim, Obs: obs, Resample: series.Daily, Coverage: new(0.0)}
}

func TestEveryListedZoneLoads(t *testing.T) {
	for _, name := range ZoneNames() {
		if _, err := time.LoadLocation(name); err != nil {
			t.Error(err)
		}
	}
}

func TestParseZone(t *testing.T) {
	// The offsets are those of the IANA database for January 1970.
	for text, wantHours := range map[string]int64{"europe/berlin": 1, "UTC-5": -5, "+10:00": 10, "EST": -5} {
		t.Run(text, func(t *testing.T) {
			if got := offsetAt(must(ParseZone(text)), 0); got != wantHours*series.Hour {
				t.Errorf("the offset is %d s, want %d h", got, wantHours)
			}
		})
	}
}

func TestParseZoneSuggestsOnlyCloseNames(t *testing.T) {
	for text, want := range map[string]string{
		"new york":        "did you mean America/New_York?",
		"Europe/Amsterdm": "did you mean Europe/Amsterdam?",
		"my local time":   "such as America/Chicago",
		"CST":             "several meanings",
	} {
		t.Run(text, func(t *testing.T) {
			if _, err := ParseZone(text); err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("the error is %v, want %q in it", err, want)
			}
		})
	}
}
