package skill

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func seeded(seed uint64) *rand.Rand { return rand.New(rand.NewPCG(seed, 1)) }

// independentYears makes obs with a variance of 1, and errors with a mean of 0.1 and a variance of 0.25.
// A part of each is the same throughout a year. A bootstrap of single steps would miss that part.
func independentYears(random *rand.Rand, years, stepsPerYear int) *series.Pair {
	p := &series.Pair{}
	for year := range years {
		wetness := 0.6 * random.NormFloat64()
		bias := 0.1 + 0.3*random.NormFloat64()
		for step := range stepsPerYear {
			obs := 10 + wetness + 0.8*random.NormFloat64()
			p.Time = append(p.Time, series.Date(1980+year, 1, 1+step*365/stepsPerYear))
			p.Obs = append(p.Obs, obs)
			p.Sim = append(p.Sim, obs+bias+0.4*random.NormFloat64())
		}
	}
	p.Step = series.StepOf(p.Time).Interval()
	return p
}

// byYears returns a bootstrap of calendar years, for intervals of 90 %.
func byYears(resamples int) Bootstrap {
	return Bootstrap{Resamples: resamples, StartMonth: 1, Confidence: 0.9}
}

func run(t *testing.T, b Bootstrap, p *series.Pair, names ...string) ([]Interval, []problem.Problem) {
	t.Helper()
	intervals, warnings, err := b.Run(t.Context(), p, metrics.Named(names...), false)
	if err != nil {
		t.Fatal(err)
	}
	return intervals, warnings
}

func TestIntervalsCoverTheTruth(t *testing.T) {
	const trials = 1000
	const meanSquaredError = 0.1*0.1 + 0.25
	names := []string{"me", "nse", "rmse"}
	truths := []float64{0.1, 1 - meanSquaredError, math.Sqrt(meanSquaredError)}
	covered := make([]int, len(names))
	random := seeded(1)
	bootstrap := byYears(300)
	for trial := range trials {
		bootstrap.Seed = uint64(trial)
		intervals, _ := run(t, bootstrap, independentYears(random, 40, 12), names...)
		for i, interval := range intervals {
			if interval.Low <= truths[i] && truths[i] <= interval.High {
				covered[i]++
			}
		}
	}
	// Exact intervals would cover the truth about 900 times. Those of a bootstrap are a little too narrow.
	for i, count := range covered {
		t.Logf("%s: %d of %d intervals cover the true value", names[i], count, trials)
		if count < 850 || count > 930 {
			t.Errorf("%s: want from 850 to 930", names[i])
		}
	}
}

func TestIntervalOf(t *testing.T) {
	// The defined values 1 to 5 have the quartiles 2 and 4, and a variance of 2.5.
	got := Bootstrap{Confidence: 0.5}.intervalOf([]float64{5, math.NaN(), 1, 3, 2, 4})
	if got.Low != 2 || got.High != 4 || got.SE != math.Sqrt(2.5) {
		t.Errorf("got %+v", got)
	}
}

func TestEveryMetricGetsAnInterval(t *testing.T) {
	pair := independentYears(seeded(2), 12, 73)
	AddClimatology(pair)
	for _, metric := range metrics.All() {
		intervals, _ := run(t, byYears(30), pair, metric.Name)
		interval := intervals[0]
		isOneWholeNumber := metric.Has(metrics.Whole) && interval.Low == interval.High
		if hasWidth := interval.Low < interval.High; !hasWidth && !isOneWholeNumber {
			t.Errorf("%s has the interval %+v", metric.Name, interval)
		}
		// The smooth climatology may never exceed the threshold, and then has no false alarm ratio.
		if isCompared := !math.IsNaN(interval.Better); isCompared != metric.HasIdeal() && metric.Name != "far" {
			t.Errorf("%s is better in a share of %v", metric.Name, interval.Better)
		}
	}
}

func TestIntervalsDependOnTheSeedButNotOnTheWorkers(t *testing.T) {
	pair := independentYears(seeded(4), 12, 12)
	AddMean(pair)
	intervalsWith := func(seed uint64, workers int) []Interval {
		bootstrap := byYears(50)
		bootstrap.Seed = seed
		bootstrap.Workers = workers
		intervals, _ := run(t, bootstrap, pair, "nse", "mdae") // one on sums, and one on rows
		return intervals
	}
	want := intervalsWith(1, 1)
	if got := intervalsWith(1, 3); !slices.Equal(got, want) {
		t.Errorf("three workers give %v, but one gives %v", got, want)
	}
	if got := intervalsWith(2, 1); slices.Equal(got, want) {
		t.Errorf("two seeds give the same intervals: %v", got)
	}
}

func TestShareBetter(t *testing.T) {
	bias := metrics.Named("me")[0].Scale
	// The model is better, equally good, worse, better and undefined.
	model := []float64{1, 2, -3, -1, math.NaN()}
	baseline := []float64{-2, -2, 2, 2, 2}
	if got := shareBetter(bias, 0, model, baseline); got != 2.0/4 {
		t.Errorf("got %v", got)
	}
}

func TestTheMeanBaselineHasAKGE(t *testing.T) {
	pair := independentYears(seeded(5), 12, 12)
	AddMean(pair)
	intervals, _, err := byYears(20).Run(t.Context(), pair, metrics.Named("kge_2009"), true)
	if err != nil || intervals[0].Better != 1 {
		t.Errorf("got %+v, %v; want a good run to beat the mean every time", intervals, err)
	}
}

func TestBlocks(t *testing.T) {
	tests := []struct {
		name      string
		bootstrap Bootstrap
		pairs     int // one in each month, from January 2001
		wantSizes []int
	}{
		{"a quarter of a year is drawn", Bootstrap{StartMonth: 1}, 27, []int{12, 12, 3}},
		{"less than a quarter is not drawn", Bootstrap{StartMonth: 1}, 26, []int{12, 12}},
		{"years that begin in October", Bootstrap{StartMonth: 10}, 27, []int{9, 12, 6}},
		{"a fixed length counts from the first time", Bootstrap{Block: 100 * series.Day}, 10, []int{4, 3, 3}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var times []int64
			for i := range test.pairs {
				times = append(times, series.Date(2001+i/12, 1+i%12, 1))
			}
			var sizes []int
			for _, block := range test.bootstrap.blocks(&series.Pair{Time: times}) {
				sizes = append(sizes, block.End-block.First)
			}
			if !slices.Equal(sizes, test.wantSizes) {
				t.Errorf("got %v, want %v", sizes, test.wantSizes)
			}
		})
	}
}

func TestWarningsOfFewBlocks(t *testing.T) {
	tests := []struct {
		name        string
		years       int
		hasInterval bool
		want        []problem.Code
	}{
		{"4 years", 4, false, []problem.Code{problem.TooFewBlocks}},
		{"5 years", 5, true, []problem.Code{problem.NarrowIntervals}},
		{"9 years", 9, true, []problem.Code{problem.NarrowIntervals}},
		{"10 years", 10, true, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			intervals, warnings := run(t, byYears(10), independentYears(seeded(3), test.years, 12), "me")
			if math.IsNaN(intervals[0].Low) == test.hasInterval {
				t.Errorf("the interval is %+v", intervals[0])
			}
			if !slices.Equal(problem.Codes(warnings), test.want) {
				t.Errorf("got %v, want %v", warnings, test.want)
			}
			for _, warning := range warnings {
				if !warning.Suggests(option.Block) {
					t.Errorf("%v does not suggest shorter blocks", warning)
				}
			}
		})
	}
}

func TestWarningOfUndefinedResamples(t *testing.T) {
	const years, steps = 10, 12
	tests := []struct {
		name      string
		zeroYears int // a zero in obs makes the MAPE undefined
		want      []problem.Code
	}{
		{"undefined in no resample", 0, nil},
		{"undefined in some", 1, []problem.Code{problem.UndefinedInResamples}},
		{"undefined in all", years, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			pair := independentYears(seeded(6), years, steps)
			for year := range test.zeroYears {
				pair.Obs[year*steps] = 0
			}
			if _, warnings := run(t, byYears(50), pair, "mape"); !slices.Equal(problem.Codes(warnings), test.want) {
				t.Errorf("got %v, want %v", warnings, test.want)
			}
		})
	}
}

// endingContext ends after it has been asked so many times whether it has ended.
type endingContext struct {
	context.Context
	checksLeft atomic.Int64
}

func (c *endingContext) Err() error {
	if c.checksLeft.Add(-1) < 0 {
		return context.Canceled
	}
	return nil
}

func TestWorkersStopWhenTheContextEnds(t *testing.T) {
	const resamples = 100
	tests := []struct {
		name    string
		workers int
		checks  int64
	}{
		{"one worker, during the model", 1, resamples / 2},
		{"three workers, during the model", 3, resamples / 2},
		{"during the baseline", 1, resamples * 3 / 2},
	}
	pair := independentYears(seeded(7), 10, 12)
	AddMean(pair)
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			ctx := &endingContext{Context: t.Context()}
			ctx.checksLeft.Store(test.checks)
			bootstrap := byYears(resamples)
			bootstrap.Workers = test.workers
			intervals, _, err := bootstrap.Run(ctx, pair, metrics.Named("nse"), true)
			if !errors.Is(err, context.Canceled) || intervals != nil {
				t.Errorf("got %v, %v", intervals, err)
			}
		})
	}
}

func BenchmarkBootstrap(b *testing.B) {
	pair := independentYears(seeded(1), 19, 365)
	requests := metrics.Named("nse", "kge_2009")
	bootstrap := byYears(1000)
	bootstrap.Workers = runtime.GOMAXPROCS(0)
	for b.Loop() {
		if _, _, err := bootstrap.Run(b.Context(), pair, requests, false); err != nil {
			b.Fatal(err)
		}
	}
}
