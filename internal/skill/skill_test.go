package skill

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"testing"

	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

func parse(t testing.TB, names ...string) []metrics.Request {
	t.Helper()
	requests, err := metrics.Parse(names)
	if err != nil {
		t.Fatal(err)
	}
	return requests
}

// independentYears makes obs with a variance of 1, and errors with a mean of 0.1 and a variance of 0.25.
// A part of each is shared within a year, which is what drawing single steps would miss.
func independentYears(random *rand.Rand, years, stepsPerYear int) *series.Pair {
	p := &series.Pair{}
	for year := range years {
		wetness, bias := 0.6*random.NormFloat64(), 0.1+0.3*random.NormFloat64()
		for step := range stepsPerYear {
			obs := 10 + wetness + 0.8*random.NormFloat64()
			p.Time = append(p.Time, series.Date(1980+year, 1, 1+step*365/stepsPerYear))
			p.Obs, p.Sim = append(p.Obs, obs), append(p.Sim, obs+bias+0.4*random.NormFloat64())
		}
	}
	return p
}

func TestIntervalsCoverTheTruth(t *testing.T) {
	const trials = 1000
	requests, truth := parse(t, "me", "nse", "rmse"), []float64{0.1, 1 - 0.26, math.Sqrt(0.26)}
	covered, random := make([]int, len(requests)), rand.New(rand.NewPCG(1, 1))
	for trial := range trials {
		bootstrap := Bootstrap{Resamples: 300, StartMonth: 1, Confidence: 0.9, Seed: uint64(trial), Workers: 2}
		intervals, _, _ := bootstrap.Run(t.Context(), independentYears(random, 40, 12), requests, false)
		for m, interval := range intervals {
			if interval.Low <= truth[m] && truth[m] <= interval.High {
				covered[m]++
			}
		}
	}
	for m, count := range covered {
		if t.Log(requests[m].Name, count); count < 850 || count > 930 {
			t.Errorf("%s: %d of %d intervals cover the true value", requests[m].Name, count, trials)
		}
	}
}

func TestEveryMetricGetsAnInterval(t *testing.T) {
	pair, requests := independentYears(rand.New(rand.NewPCG(2, 1)), 12, 73), parse(t, "all")
	AddClimatology(pair)
	intervals, warnings, _ := Bootstrap{Resamples: 30, StartMonth: 1, Confidence: 0.9}.Run(t.Context(), pair, requests, false)
	for m, interval := range intervals {
		isWide := interval.Low < interval.High || interval.Low == interval.High && requests[m].Has(metrics.Whole)
		if !isWide || math.IsNaN(interval.Better) == requests[m].HasIdeal() && requests[m].Name != "far" {
			t.Errorf("%s: %+v, %q", requests[m].Name, interval, warnings)
		}
	}
}

func TestSmallBlocksAreNotDrawn(t *testing.T) {
	pair := independentYears(rand.New(rand.NewPCG(3, 1)), 7, 12)
	pair.Keep(nil, func(row int) bool { return row < 6*12+2 })
	pair.Sim[pair.Len()-1] = 1e6
	intervals, warnings, _ := Bootstrap{Resamples: 200, StartMonth: 1, Confidence: 0.9}.Run(t.Context(), pair, parse(t, "me"), false)
	if intervals[0].High > 1 || len(warnings) != 1 {
		t.Errorf("got %+v, %q", intervals, warnings)
	}
}

func TestBaselines(t *testing.T) {
	pairAt := func(dates ...[3]int) *series.Pair {
		p := &series.Pair{}
		for i, d := range dates {
			p.Time, p.Obs, p.Sim = append(p.Time, series.Date(d[0], d[1], d[2])), append(p.Obs, float64(i+1)), append(p.Sim, 0)
		}
		return p
	}
	gap := pairAt([3]int{2001, 1, 1}, [3]int{2001, 1, 2}, [3]int{2001, 1, 3}, [3]int{2001, 1, 5}, [3]int{2001, 1, 6})
	if addPersistence(gap); !slices.Equal(gap.Base, []float64{1, 2, 4}) || !slices.Equal(gap.Obs, []float64{2, 3, 5}) || gap.Dropped != 2 {
		t.Errorf("persistence across a gap: %+v", gap)
	}
	monthEnds := [][3]int{{2003, 1, 31}, {2003, 2, 28}, {2003, 3, 31}, {2004, 1, 31}, {2004, 2, 29}}
	months := pairAt(monthEnds...)
	if addPersistence(months); !slices.Equal(months.Base, []float64{1, 2, 4}) {
		t.Errorf("monthly persistence: %v", months.Base)
	}
	months = pairAt(monthEnds...)
	if alone := AddClimatology(months); !slices.Equal(months.Base, []float64{2.5, 3.5, 3, 2.5, 3.5}) || alone != 0.2 {
		t.Errorf("monthly climatology: %v, %v alone", months.Base, alone)
	}
}

func BenchmarkBootstrap(b *testing.B) {
	pair, requests := independentYears(rand.New(rand.NewPCG(1, 1)), 19, 365), parse(b, "nse", "kge_2009")
	for b.Loop() {
		_, _, _ = Bootstrap{Resamples: 1000, StartMonth: 1, Confidence: 0.9, Workers: runtime.GOMAXPROCS(0)}.Run(b.Context(), pair, requests, false)
	}
}

func TestABaselineThatOnlyRoundingKeepsFromTheIdealGivesNoSkill(t *testing.T) {
	bias := parse(t, "me")[0].Scale
	if skill := Score(bias, -0.18, WithoutRounding(bias, -0.18, -1.2e-16)); !math.IsNaN(skill) {
		t.Errorf("got %v", skill)
	}
	if skill := Score(bias, 1e-8, WithoutRounding(bias, 1e-8, 4e-8)); math.Abs(skill-0.75) > 1e-12 {
		t.Errorf("small values have a skill of %v, want 1 − 1/4", skill)
	}
}

func addPersistence(pair *series.Pair) {
	AddPersistence(pair)
	pair.Keep(nil, func(row int) bool { return !math.IsNaN(pair.Base[row]) })
}
