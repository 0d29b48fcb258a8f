package pairing

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestThinIntervals(t *testing.T) {
	coverage := option.ResampleCoverage.To
	readInBerlin := SideOptions{Zone: berlin.Zone, Stamp: AtInstant}
	slowDay := logged(pace{6, 4 * series.Hour}, pace{24, series.Hour})
	fifths := every(series.Day/5, "2001-01-01", 5)
	runExamples(t, []example{
		{
			name:   "a mean may lack a fifth of its values",
			input:  oneTable(fifths, fifths.with(1, 2, 3, 4, nan)),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(2.5),
			obs:    values(2.5),
		},
		{
			name:     "but not two fifths",
			input:    oneTable(fifths, fifths.with(1, 2, 3, nan, nan)),
			recipe:   Recipe{Resample: series.Daily},
			sim:      values(2),
			obs:      values(2),
			warning:  problem.ThinIntervals,
			suggests: options(coverage("0.8")),
		},
		{
			name:     "a sum may lack none, whatever coverage is given",
			input:    oneTable(fifths, fifths.with(1, 2, 3, 4, nan)),
			recipe:   Recipe{Resample: series.Daily, Aggregate: Sum, Coverage: new(0.8)},
			sim:      values(10),
			obs:      values(10),
			warning:  problem.ThinIntervals,
			suggests: options(coverage("1")),
		},
		{
			name:   "four weeks are a full February",
			input:  bothOf(every(7*series.Day, "2004-02-02", 4)),
			recipe: Recipe{Resample: series.Monthly, Aggregate: Sum},
			sim:    values(10),
			obs:    values(10),
		},
		{
			name:    "the rows that a flag leaves out are missing",
			input:   twoFiles(quarterDays(), quarterDays().flagged("AEAEAAAA")),
			recipe:  Recipe{Obs: approved, Resample: series.Daily, Coverage: new(0.8)},
			sim:     values(6.5),
			obs:     values(6.5),
			dropped: 1,
		},
		{
			name:     "only the chosen hours are needed",
			input:    oneTable(quarterDays(), quarterDays().with(1, 2, 3, 4, 5, nan, 7, 8)),
			recipe:   Recipe{Resample: series.Daily, Where: where("hour < 12")},
			sim:      values(1.5, 5),
			obs:      values(1.5, 5),
			warning:  problem.ThinIntervals,
			suggests: options(coverage("0.4")),
		},
		{
			name:   "the same holds for the conditions of one side",
			input:  twoFiles(days(5, 6), quarterDays()),
			recipe: Recipe{Resample: series.Daily, Obs: SideOptions{Where: where("hour == 12")}},
			sim:    values(5, 6),
			obs:    values(3, 7),
		},
		{
			name:    "an interval that is not scored does not count",
			input:   bothOf(every(6*series.Hour, "2001-01-01", 5)),
			recipe:  Recipe{Resample: series.Daily, Where: where("day == 1")},
			sim:     values(2.5),
			obs:     values(2.5),
			dropped: 1,
		},
		{
			name:     "a condition on the year cuts a water year",
			input:    bothOf(months(slices.Repeat(values(1), 21)...)),
			recipe:   Recipe{Resample: series.Yearly(10), Where: where("year == 2002")},
			sim:      values(1),
			obs:      values(1),
			dropped:  1,
			warning:  problem.ThinIntervals,
			suggests: options(coverage("0.8")),
		},
		{
			name:   "a sum needs only the chosen hours",
			input:  bothOf(every(series.Day/8, "2001-01-01", 8).with(1, 2, 3, 4, 5, 6, 7, 8)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum, Coverage: new(0.5), Where: where("hour < 12")},
			sim:    values(10),
			obs:    values(10),
		},
		{
			name:   "daily readings fill the month in which the clocks go back",
			input:  bothOf(every(series.Day, "2021-10-01T09:00", 31)),
			recipe: Recipe{Sim: readInBerlin, Obs: readInBerlin, Resample: series.Monthly, Coverage: new(1.0)},
			sim:    values(16),
			obs:    values(16),
		},
		{
			name:   "means at a variable step cover their time",
			input:  bothOf(slowDay.stating(series.Mean)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, Coverage: new(0.9)},
			sim:    values(1, 1),
			obs:    values(1, 1),
		},
	})
}

func TestReplacingAMissingInterval(t *testing.T) {
	replacing := Cleaning{ReplaceNaN: new(0.0)}
	runExamples(t, []example{
		{
			name:   "sim keeps its own mean",
			input:  oneTable(quarterDays(), quarterDays().with(1, 2, 3, 4, nan, nan, nan, nan)),
			recipe: Recipe{Resample: series.Daily, Cleaning: replacing},
			sim:    values(2.5, 6.5),
			obs:    values(2.5, 0),
		},
		{
			name:    "an interval with too few values is left out, and not replaced",
			input:   oneTable(quarterDays(), quarterDays().with(1, 2, 3, 4, 5, nan, nan, nan)),
			recipe:  Recipe{Resample: series.Daily, Coverage: new(0.8), Cleaning: replacing},
			sim:     values(2.5),
			obs:     values(2.5),
			dropped: 1,
		},
		{
			name:   "also if obs has a reading, but no line",
			input:  oneTable(quarterDays(), quarterDays().with(1, 2, 3, 4, 5, nan, nan, nan)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, Cleaning: replacing},
			sim:    values(3, 6.5),
			obs:    values(3, 0),
			isThin: true,
		},
	})
}

func TestIntervalsFollowSummerTime(t *testing.T) {
	inBerlin := func(hours int64) Recipe {
		return Recipe{Sim: berlin, Obs: berlin, Resample: series.Interval{Seconds: hours * series.Hour}}
	}
	runExamples(t, []example{
		{
			name:   "the first six hours of the day in spring have five",
			input:  bothOf(every(series.Hour, "2021-03-27T23:00Z", 11)),
			recipe: inBerlin(6),
			sim:    values(3, 8.5),
			obs:    values(3, 8.5),
		},
		{
			name:      "in autumn they have seven",
			input:     bothOf(every(series.Hour, "2021-10-30T22:00Z", 13)),
			recipe:    inBerlin(6),
			sim:       values(4, 10.5),
			obs:       values(4, 10.5),
			firstTime: "2021-10-31T00:00:00+02:00",
		},
		{
			name:   "the hour that comes twice stays two hours",
			input:  bothOf(every(30*series.Minute, "2021-10-31T00:00Z", 4)),
			recipe: inBerlin(1),
			sim:    values(1.5, 3.5),
			obs:    values(1.5, 3.5),
		},
	})
}

func TestTheFixSaysIfItWouldLeaveNoInterval(t *testing.T) {
	for hours, leavesNone := range map[int]bool{12: true, 36: false} {
		pair := must(Recipe{Resample: series.Daily}.Pair(bothOf(every(series.Hour, "2001-01-01", hours)), 0, nil))
		if advice := pair.Warnings[0].Fixes[0].Advice; strings.Contains(advice, "no interval") != leavesNone {
			t.Errorf("%d hours get the advice %q", hours, advice)
		}
	}
}
