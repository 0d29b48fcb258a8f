package metrics

import (
	"flag"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"hydroeval/internal/series"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func parse(t testing.TB, texts ...string) []Request {
	t.Helper()
	requests, err := Parse(texts)
	if err != nil {
		t.Fatal(err)
	}
	return requests
}

// isClose compares with a tolerance that is relative for values above 1. A NaN is close only to a NaN.
func isClose(got, want, tolerance float64) bool {
	if math.IsNaN(want) {
		return math.IsNaN(got)
	}
	return math.Abs(got-want) <= tolerance*max(1, math.Abs(want))
}

func checkValue(t *testing.T, sample *Sample, text string, want float64) {
	t.Helper()
	got, cause := parse(t, text)[0].Compute(sample)
	if !isClose(got, want, 1e-10) {
		t.Errorf("%s = %v (cause: %v), want %v", text, got, cause, want)
	}
}

// untimed returns a sample without times.
func untimed(sim, obs []float64) *Sample { return sampleAt(sim, obs, nil, 1) }

// sampleAt returns the sample of a file that has no rows but those at the given times.
func sampleAt(sim, obs []float64, times []int64, startMonth int) *Sample {
	pair := series.Pair{Sim: sim, Obs: obs, Time: times, Step: series.StepOf(times).Interval()}
	return NewSample(&pair, startMonth)
}

// timed puts ten days between the pairs, so that a few hundred pairs span the years that some metrics need.
func timed(sim, obs []float64) *Sample {
	return sampleAt(sim, obs, evenTimes(len(obs), 10*series.Day), 1)
}

func evenTimes(n int, step int64) []int64 {
	times := make([]int64, n)
	for i := range times {
		times[i] = int64(i) * step
	}
	return times
}

// monthlyTimes returns the first days of n months, from January 2001.
func monthlyTimes(n int) []int64 {
	times := make([]int64, n)
	for i := range times {
		times[i] = series.Date(2001+i/12, 1+i%12, 1)
	}
	return times
}

// oneTo returns 1, 2, …, n.
func oneTo(n int) []float64 {
	values := make([]float64, n)
	for i := range values {
		values[i] = float64(i + 1)
	}
	return values
}

// flows makes skewed, positive observations, and a run with the given bias and noise.
func flows(seed uint64, n int, bias, noise float64) (sim, obs []float64) {
	random := rand.New(rand.NewPCG(seed, 1))
	sim = make([]float64, n)
	obs = make([]float64, n)
	for i := range n {
		obs[i] = math.Exp(1 + random.NormFloat64())
		sim[i] = bias * obs[i] * math.Exp(noise*random.NormFloat64())
	}
	return sim, obs
}

// drawFlows draws a run of any quality, on which every metric is defined.
func drawFlows(t *rapid.T) (sim, obs []float64) {
	seed := rapid.Uint64().Draw(t, "seed")
	n := rapid.IntRange(200, 400).Draw(t, "n")
	bias := rapid.Float64Range(0.05, 20).Draw(t, "bias")
	noise := rapid.Float64Range(0.01, 3).Draw(t, "noise")
	sim, obs = flows(seed, n, bias, noise)
	if rapid.Bool().Draw(t, "unrelated") {
		slices.Reverse(sim)
	}
	// The metrics of events and of the top values need two floods that both series have.
	highest := max(slices.Max(sim), slices.Max(obs))
	copy(sim, []float64{2 * highest, 3 * highest})
	copy(obs, []float64{2 * highest, 4 * highest})
	return sim, obs
}
