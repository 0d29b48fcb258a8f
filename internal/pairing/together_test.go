package pairing

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func membersOf(cases ...*series.Case) []Member {
	var members []Member
	for _, c := range cases {
		members = append(members, Member{Case: c})
	}
	return members
}

func TestPairTogether(t *testing.T) {
	obs := days(1, 2, 3, 6)
	repeated := at("2001-01-01", "2001-01-02", "2001-01-02", "2001-01-03", "2001-01-04", "2001-01-05")
	inOtherFile := days(1, 2, 3, 4, 5)
	inOtherFile.Source = "other file"
	twoMonths := at("2001-01-01", "2001-01-02", "2001-02-01", "2001-02-02")
	tests := []struct {
		name               string
		recipe             Recipe
		first, second      *series.Case
		obs                []float64
		firstSim, otherSim []float64
		leftOut            int
	}{{
		name:  "a gap in one run is a gap in both",
		first: oneTable(days(10, nan, 30, 40), obs), second: oneTable(days(11, 21, 31, nan), obs),
		obs: []float64{1, 3}, firstSim: []float64{10, 30}, otherSim: []float64{11, 31}, leftOut: 2,
	}, {
		name:  "a gap in obs is not counted as left out",
		first: oneTable(days(10, 20), days(nan, 2)), second: oneTable(days(11, 21), days(nan, 2)),
		obs: []float64{2}, firstSim: []float64{20}, otherSim: []float64{21},
	}, {
		name:  "runs of different periods",
		first: twoFiles(days(10, 20, 30), obs), second: twoFiles(every(series.Day, "2001-01-02", 3), obs),
		obs: []float64{2, 3}, firstSim: []float64{20, 30}, otherSim: []float64{1, 2}, leftOut: 2,
	}, {
		name:  "rows without times",
		first: oneTable(list(10, nan, 30), list(1, 2, 3)), second: oneTable(list(nan, 21, 31), list(1, 2, 3)),
		obs: []float64{3}, firstSim: []float64{30}, otherSim: []float64{31}, leftOut: 2,
	}, {
		name:   "each row of a repeated time counts on its own",
		recipe: Recipe{Cleaning: Cleaning{RemoveZero: true}},
		first:  oneTable(repeated.with(1, 0, 3, 4, 5, 6), repeated),
		second: oneTable(repeated.with(7, 8, 0, 9, 9, 9), repeated),
		obs:    []float64{1, 4, 5, 6}, firstSim: []float64{1, 4, 5, 6}, otherSim: []float64{7, 9, 9, 9}, leftOut: 2,
	}, {
		name:   "a time that repeats in only one of two files",
		first:  bothOf(repeated.with(1, 2, 2, 3, 4, 5)),
		second: bothOf(inOtherFile),
		obs:    []float64{1, 2, 3, 4, 5}, firstSim: []float64{1, 2, 3, 4, 5}, otherSim: []float64{1, 2, 3, 4, 5},
		leftOut: 1,
	}, {
		name:   "means are over the same days",
		recipe: Recipe{Resample: series.Monthly},
		first:  oneTable(days(10, 20, 30, nan), obs), second: oneTable(days(20, 30, 40, 1000), obs),
		obs: []float64{2}, firstSim: []float64{20}, otherSim: []float64{30}, leftOut: 1,
	}, {
		name:   "means are over the same days, although obs has another step",
		recipe: Recipe{Resample: series.Monthly},
		first:  twoFiles(days(10, 20, 1000), every(series.Hour, "2001-01-01", 72)),
		second: twoFiles(days(20, 30), every(series.Hour, "2001-01-01", 72)),
		obs:    []float64{36.5}, firstSim: []float64{15}, otherSim: []float64{25}, leftOut: 1,
	}, {
		name:   "an hourly file keeps its hours beside a daily one",
		recipe: Recipe{Resample: series.Daily},
		first:  bothOf(every(series.Hour, "2001-01-01", 48)),
		second: bothOf(days(12.5, 36.5)),
		obs:    []float64{12.5, 36.5}, firstSim: []float64{12.5, 36.5}, otherSim: []float64{12.5, 36.5},
	}, {
		name:   "an empty month that is replaced leaves the other run alone",
		recipe: Recipe{Resample: series.Monthly, Cleaning: Cleaning{ReplaceNaN: new(0.0)}},
		first:  oneTable(twoMonths.with(1, 3, nan, nan), twoMonths), second: oneTable(twoMonths, twoMonths),
		obs: []float64{1.5, 3.5}, firstSim: []float64{2, 0}, otherSim: []float64{1.5, 3.5},
	}, {
		name:   "a quantile is that of the shared times",
		recipe: Recipe{Where: where("obs >= quantile(obs, 0.5)")},
		first:  oneTable(days(10, 20, 30, nan), obs), second: oneTable(days(11, 21, 31, 41), obs),
		obs: []float64{2, 3}, firstSim: []float64{20, 30}, otherSim: []float64{21, 31}, leftOut: 1,
	}, {
		name:   "a condition on sim must hold for all runs",
		recipe: Recipe{Where: where("sim > 15")},
		first:  oneTable(days(10, 20, 30, 40), obs), second: oneTable(days(20, 20, 10, 40), obs),
		obs: []float64{2, 6}, firstSim: []float64{20, 40}, otherSim: []float64{20, 40}, leftOut: 2,
	}, {
		name:   "the mean that is subtracted follows the transform",
		recipe: Recipe{Cleaning: Cleaning{Transform: must(ParseTransform("sqrt")), Demean: true}},
		first:  oneTable(days(4, -1, 16), days(1, 100, 9)), second: oneTable(days(1, 4, 25), days(1, 100, 9)),
		obs: []float64{-1, 1}, firstSim: []float64{-1, 1}, otherSim: []float64{-2, 2}, leftOut: 1,
	}, {
		name:   "two files on different clocks",
		first:  bothOf(at("2001-01-01T00:00Z", "2001-01-01T01:00Z", "2001-01-01T02:00Z")),
		second: bothOf(at("2001-01-01T02:00+01:00", "2001-01-01T03:00+01:00").with(2, 3)),
		obs:    []float64{2, 3}, firstSim: []float64{2, 3}, otherSim: []float64{2, 3}, leftOut: 1,
	}}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got, err := test.recipe.PairTogether(membersOf(test.first, test.second))
			if err != nil {
				t.Fatal(err)
			}
			checkColumn(t, "the first obs", got.Pairs[0].Obs, test.obs)
			checkColumn(t, "the second obs", got.Pairs[1].Obs, test.obs)
			checkColumn(t, "the first sim", got.Pairs[0].Sim, test.firstSim)
			checkColumn(t, "the second sim", got.Pairs[1].Sim, test.otherSim)
			if got.LeftOutTimes != test.leftOut {
				t.Errorf("%d times are left out, want %d", got.LeftOutTimes, test.leftOut)
			}
		})
	}
}

func TestPairTogetherWarns(t *testing.T) {
	hourly := every(series.Hour, "2001-01-01", 48)
	withAGap := every(series.Hour, "2001-01-01", 48)
	withAGap.Values[30] = nan
	obs := days(1, 2, 3)
	tests := map[string]struct {
		recipe        Recipe
		first, second *series.Case
		want          []problem.Code
	}{
		"a run that stops early": {
			Recipe{}, twoFiles(obs, obs), twoFiles(days(1, nan, nan), obs), []problem.Code{problem.MostTimesLeftOut},
		},
		"readings at two steps": {
			Recipe{Resample: series.Daily},
			twoFiles(every(3*series.Hour, "2001-01-01", 16), obs), twoFiles(hourly, obs),
			[]problem.Code{problem.DifferentRunSteps},
		},
		"a daily mean is no daily peak": {
			Recipe{Resample: series.Daily, Aggregate: Max}, twoFiles(days(1, 2), obs), twoFiles(hourly, obs),
			[]problem.Code{problem.DifferentRunSteps},
		},
		"two units": {
			Recipe{}, twoFiles(obs.in("m"), obs), twoFiles(obs.in("ft"), obs),
			[]problem.Code{problem.DifferentRunUnits},
		},
		"two units that are converted": {
			Recipe{}, twoFiles(obs.in("m"), obs.in("m")), twoFiles(obs.in("ft"), obs.in("m")), nil,
		},
		"two datums": {
			Recipe{}, twoFiles(obs.in("m NAP"), obs), twoFiles(obs.in("m TAW"), obs),
			[]problem.Code{problem.DifferentDatums},
		},
		"a short gap": {Recipe{}, twoFiles(obs, obs), twoFiles(days(1, 2, nan), obs), nil},
		"a gap in a run of another step": {
			Recipe{Resample: series.Daily}, twoFiles(days(1, 2), obs), twoFiles(withAGap, obs),
			[]problem.Code{problem.DifferentCoverage},
		},
		"another step without gaps": {
			Recipe{Resample: series.Daily}, twoFiles(days(1, 2), obs), twoFiles(hourly, obs), nil,
		},
	}
	for name, test := range tests {
		got := must(test.recipe.PairTogether(membersOf(test.first, test.second)))
		codes := problem.Codes(slices.Concat(got.Pairs[0].Warnings, got.Pairs[1].Warnings))
		if !slices.Equal(codes, test.want) {
			t.Errorf("%s: got %v", name, codes)
		}
	}
}

func TestPairTogetherStopsAtAnError(t *testing.T) {
	obs := days(1, 2)
	members := membersOf(twoFiles(obs, obs), twoFiles(every(series.Day, "2005-01-01", 2), obs))
	if _, err := (Recipe{}).PairTogether(members); !problem.Has(err, problem.NoCommonTime) {
		t.Errorf("got %v, want no common time", err)
	}
}

// A user could get a fair comparison by hand: copy each gap into the other run, and score each on its own.
func TestPairTogetherEqualsCopyingTheGaps(t *testing.T) {
	recipes := map[string]Recipe{
		"plain":     {},
		"monthly":   {Resample: series.Monthly},
		"sums":      {Resample: series.Monthly, Aggregate: Sum, Coverage: new(0.7)},
		"floods":    {Where: where("obs > quantile(obs, 0.8)")},
		"mid-month": {Resample: series.Monthly, Where: where("day > 10 && obs > 0.5")},
		"logs": {Cleaning: Cleaning{
			Transform: must(ParseTransform("log")), Epsilon: &Epsilon{Factor: 0.01}, Demean: true,
		}},
	}
	random := rand.New(rand.NewPCG(1, 2))
	withGaps := func() []float64 {
		values := make([]float64, 200)
		for row := range values {
			values[row] = random.Float64()
			if random.IntN(10) == 0 {
				values[row] = nan
			}
		}
		return values
	}
	for name, recipe := range recipes {
		obs, sims := days(withGaps()...), [][]float64{withGaps(), withGaps()}
		got := must(recipe.PairTogether(membersOf(oneTable(days(sims[0]...), obs), twoFiles(days(sims[1]...), obs))))
		for run, sim := range sims {
			byHand := slices.Clone(sim)
			for row, other := range sims[1-run] {
				if math.IsNaN(other) {
					byHand[row] = nan
				}
			}
			want := must(recipe.Pair(oneTable(days(byHand...), obs), 0, nil))
			if want.Len() == 0 {
				t.Fatalf("%s leaves nothing to compare", name)
			}
			checkColumn(t, name+": sim", got.Pairs[run].Sim, want.Sim)
			checkColumn(t, name+": obs", got.Pairs[run].Obs, want.Obs)
		}
	}
}
