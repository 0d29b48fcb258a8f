package pairing

import (
	"slices"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

var unjoinedExamples = []example{
	{
		name:    "a gap in one series leaves the other whole",
		input:   twoFiles(days(1, 2, 3), days(4, nan, 6)),
		sim:     values(1, 2, 3),
		obs:     values(4, 6),
		dropped: 1,
	},
	{
		name:   "units are converted, and the means are those of the common period",
		input:  twoFiles(days(1, 3, 8).in("m"), days(4, 6).in("cm")),
		recipe: Recipe{Cleaning: Cleaning{Demean: true}},
		sim:    values(-100, 100),
		obs:    values(-1, 1),
	},
	{
		name:    "a condition on the time is tested on each series",
		input:   twoFiles(days(1, 2, 3, 4), days(5, 6, nan, 8)),
		recipe:  Recipe{Where: where("day != 2")},
		sim:     values(1, 3, 4),
		obs:     values(5, 8),
		dropped: 2,
	},
	{
		name:   "a condition on the values needs pairs",
		input:  twoFiles(days(1, 2, 3), days(6, 4, 6)),
		recipe: Recipe{Where: where("obs > 5")},
		sim:    values(1, 3),
		obs:    values(6, 6),
	},
	{
		name:   "each series is transformed once",
		input:  oneTable(days(16, 81), days(1, 16)),
		recipe: Recipe{Cleaning: Cleaning{Transform: squareRoot}},
		sim:    values(4, 9),
		obs:    values(1, 4),
	},
	{
		name:     "daily means against readings",
		input:    twoFiles(days(5, 6), every(12*series.Hour, "2001-01-01", 3)),
		sim:      values(5, 6),
		obs:      values(1, 2, 3),
		warning:  problem.SmoothedPeaks,
		suggests: options(option.Resample),
	},
	{
		name:   "each series is resampled on its own",
		input:  twoFiles(days(5, 6), every(12*series.Hour, "2001-01-01", 3)),
		recipe: Recipe{Resample: series.Daily},
		sim:    values(5, 6),
		obs:    values(1.5, 3),
		isThin: true,
	},
	{
		name:   "one chosen reading stands for its day",
		input:  twoFiles(days(5, 6), every(12*series.Hour, "2001-01-01", 4)),
		recipe: Recipe{Obs: SideOptions{Where: where("hour == 12")}},
		sim:    values(5, 6),
		obs:    values(2, 4),
	},
	{
		name:     "sizes are compared at nearby times",
		input:    twoFiles(hours(35, 70, 105), every(series.Hour, "2001-01-01T00:30", 3)),
		sim:      values(70, 105),
		obs:      values(1, 2),
		warning:  problem.SuspectUnits,
		suggests: options(option.Unit.Of(option.Sim), option.Unit.Of(option.Obs)),
	},
	{
		name:    "an empty series leaves nothing",
		input:   twoFiles(days(nan, nan), days(1, 2)),
		dropped: 2,
	},
	{
		name:     "different years",
		input:    twoFiles(days(1, 2), at("2005-01-01", "2005-01-02")),
		failure:  problem.NoCommonTime,
		suggests: options(option.Shift),
	},
}

func TestUnjoined(t *testing.T) {
	for _, e := range unjoinedExamples {
		t.Run(e.name, func(t *testing.T) {
			got, err := e.recipe.Unjoined(e.input, 0, nil)
			e.checkProblems(t, got.Warnings, err)
			e.checkPair(t, series.Pair{Sim: got.Sim.Values, Obs: got.Obs.Values, Dropped: got.Dropped})
		})
	}
}

func TestUnjoinedDaysMeetByDate(t *testing.T) {
	atNoon := every(series.Day, "2001-01-01T12:00", 3)
	tests := []struct {
		name     string
		sim, obs sample
		want     []int64
	}{
		{"other hours become dates", atNoon, days(1, 2, 3), days(1, 2, 3).Time},
		{"one hour stays", atNoon, atNoon, atNoon.Time},
	}
	for _, test := range tests {
		got := must(Recipe{}.Unjoined(twoFiles(test.sim, test.obs), 0, nil))
		if !slices.Equal(got.Sim.Time, test.want) || !slices.Equal(got.Obs.Time, test.want) {
			t.Errorf("%s: sim is at %v and obs at %v, want %v", test.name, got.Sim.Time, got.Obs.Time, test.want)
		}
	}
}
