package metrics

import (
	"flag"
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/stat"
	"pgregory.net/rapid"

	"hydroeval/internal/series"
)

func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func parse(t testing.TB, names ...string) []Request {
	t.Helper()
	requests, err := Parse(names)
	if err != nil {
		t.Fatal(err)
	}
	return requests
}

// timed spaces the pairs ten days apart, so that a few hundred span the years that some metrics need.
func timed(sim, obs []float64) *Sample {
	times := make([]int64, len(obs))
	for i := range times {
		times[i] = int64(i) * 10 * series.Day
	}
	return NewSample(sim, obs, times, 1)
}

// flows makes skewed, positive values, and a run of the given bias and noise.
func flows(seed uint64, n int, bias, noise float64) (sim, obs []float64) {
	random := rand.New(rand.NewPCG(seed, 1))
	sim, obs = make([]float64, n), make([]float64, n)
	for i := range n {
		obs[i] = math.Exp(1 + random.NormFloat64())
		sim[i] = bias * obs[i] * math.Exp(noise*random.NormFloat64())
	}
	return sim, obs
}

func drawFlows(t *rapid.T) (sim, obs []float64) {
	sim, obs = flows(rapid.Uint64().Draw(t, "seed"), rapid.IntRange(200, 400).Draw(t, "n"),
		rapid.Float64Range(0.05, 20).Draw(t, "bias"), rapid.Float64Range(0.01, 3).Draw(t, "noise"))
	if rapid.Bool().Draw(t, "unrelated") {
		slices.Reverse(sim)
	}
	for i, highest := 0, max(slices.Max(sim), slices.Max(obs)); i < 2; i++ { // events, so that every metric is defined
		sim[i], obs[i] = float64(2+i)*highest, float64(2+2*i)*highest
	}
	return sim, obs
}

func TestAPerfectRunGivesTheIdeal(t *testing.T) {
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		_, obs := drawFlows(t)
		sample := timed(obs, obs)
		for _, request := range all {
			want := request.Ideal
			if request.Name == "acc" {
				want = 1 - 1/sample.n()
			}
			if got, err := request.Compute(sample); err != nil || request.HasIdeal() && math.Abs(got-want) > 1e-9 {
				t.Fatalf("%s = %v, %v; want %v", request.Name, got, err, want)
			}
		}
	})
}

func TestValuesStayInTheirRange(t *testing.T) {
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		sample := timed(drawFlows(t))
		for _, request := range all {
			if got, err := request.Compute(sample); err != nil || got < request.Low-1e-9 || got > request.High+1e-9 {
				t.Fatalf("%s = %v, %v; want %s", request.Name, got, err, request.RangeText())
			}
		}
	})
}

func TestUnitFreeMetricsSurviveAChangeOfUnit(t *testing.T) {
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		sim, obs := drawFlows(t)
		factor := rapid.SampledFrom([]float64{0.0283168, 86400}).Draw(t, "factor")
		scale := func(x float64) float64 { return factor * x }
		sample, scaled := timed(sim, obs), timed(mapped(sim, scale), mapped(obs, scale))
		for _, request := range all {
			if a, b := request.Value(sample), request.Value(scaled); request.Has(UnitFree) && !(math.Abs(a-b) <= 1e-7*max(1, math.Abs(a))) {
				t.Fatalf("%s goes from %v to %v", request.Name, a, b)
			}
		}
	})
}

func TestEveryUndefinedValueHasItsOwnCause(t *testing.T) {
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		for range 20 {
			n, extreme := rapid.IntRange(0, 6).Draw(t, "n"), rapid.IntRange(0, 4).Draw(t, "extreme") == 0
			values := []float64{0, 0, 0.1, 0.1, 1, -1, 2, -2}
			if extreme {
				values = append(values, 1e308, -1e308, 5e-324)
			}
			column := rapid.SliceOfN(rapid.SampledFrom(values), n, n)
			sample := timed(column.Draw(t, "sim"), column.Draw(t, "obs"))
			if rapid.Bool().Draw(t, "no times") {
				sample.time = nil
			}
			for _, request := range all {
				got, err := request.Compute(sample)
				if math.IsInf(got, 0) || math.IsNaN(got) != (err != nil) || err != nil && !extreme && strings.Contains(err.Error(), "too large") {
					t.Fatalf("%s of %v and %v = %v, %v", request.Name, sample.Sim, sample.Obs, got, err)
				}
			}
		}
	})
}

// The quick algorithms are held against their formulas, written out plainly.
func TestFastFormsAgreeWithTheirDefinitions(t *testing.T) {
	sim, obs := flows(3, 300, 1.2, 0.5)
	for i := range obs {
		sim[i], obs[i] = math.Ceil(sim[i]), math.Ceil(obs[i]) // ties
	}
	sample, n := timed(sim, obs), float64(len(obs))
	var distances, drift float64
	for _, s := range sim {
		for _, o := range obs {
			distances += math.Abs(s - o)
		}
	}
	const window = 2 * 37 // 365 days are 36.5 steps
	for first := range len(obs) - window + 1 {
		drift += math.Abs(meanError(sample.part(series.Span{First: first, End: first + window})) - meanError(sample))
	}
	exceeded := func(x []float64, p float64) float64 {
		gap := func(v float64) float64 {
			return math.Abs(float64(len(slices.DeleteFunc(slices.Clone(x), func(w float64) bool { return w < v })))/n - p)
		}
		best := x[0]
		for _, v := range x {
			if gap(v) < gap(best) {
				best = v
			}
		}
		return math.Log(best)
	}
	for name, want := range map[string]float64{
		"mb_r":        1 - n*n*meanAbsError(sample)/distances,
		"pmr:years=2": 2 * drift / (n - window + 1) / sample.obsMean(),
		"pbias_fdc":   100 * ((exceeded(sim, 0.1)-exceeded(sim, 0.6))/(exceeded(obs, 0.1)-exceeded(obs, 0.6)) - 1),
	} {
		if got := parse(t, name)[0].Value(sample); !(math.Abs(got-want) < 1e-10) {
			t.Errorf("%s = %v, want %v", name, got, want)
		}
	}
	// The shares of 3 and of 2, a half and three quarters, are equally near.
	if a, b := exceededBy([]float64{3, 2, 1, 4}, []float64{1, 2, 3, 4}, 0.625), exceededBy([]float64{2, 3, 1, 4}, []float64{1, 2, 3, 4}, 0.625); a != 3 || b != 2 {
		t.Errorf("the earlier of two equally near values: got %v and %v", a, b)
	}
}

func TestOnlyWhatIsAskedForIsComputed(t *testing.T) {
	sample := timed(flows(1, 50, 1, 1))
	for _, request := range parse(t, "default") {
		request.Value(sample)
	}
	if sample.sorted.known || sample.log1p.known || sample.rankR.known || !sample.moments.known {
		t.Errorf("the default set sorted, ranked or took logs: %+v", sample)
	}
}

func TestEntriesAreCompleteAndNamedOnce(t *testing.T) {
	seen := map[string]bool{}
	for _, m := range All() {
		if m.Title == "" || m.Formula == "" || m.Use == "" || m.Origin == "" || m.Low >= m.High {
			t.Errorf("%s is incomplete", m.Name)
		}
		for _, name := range append([]string{m.Name}, m.Aliases...) {
			if _, isSet := FindSet(name); seen[name] || isSet || name != strings.ToLower(name) {
				t.Errorf("%s cannot be asked for", name)
			}
			seen[name] = true
		}
	}
}

func TestBadRequestsAreExplained(t *testing.T) {
	for text, want := range map[string]string{
		"kge2009": "kge_2009", "rmse:j=2": "no parameters", "nrmse": "nrmse_iqr, nrmse_mean, nrmse_range, nrmse_sd", "dmod:j=0": "above 0", "mase:m=1.5": "whole", "dmod:j": "above 0", "dmod:j=1:j=2": "twice",
		"kge:wr=2": "is a set", "pod:quantile=0.5:threshold=1": "not both", "wsnse:low=0.1": "above high",
	} {
		if _, err := Parse([]string{text}); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %q", text, err, want)
		}
	}
}

func BenchmarkAll(b *testing.B) {
	all := parse(b, "all")
	for _, n := range []int{1_000_000, 10_000_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			sim, obs := flows(1, n, 1.1, 0.3)
			times := make([]int64, n)
			for i := range times {
				times[i] = int64(i) * 5 * series.Minute
			}
			for b.Loop() {
				sample := NewSample(sim, obs, times, 1)
				for _, request := range all {
					if _, err := request.Compute(sample); err != nil {
						b.Fatal(request.Name, err)
					}
				}
			}
		})
	}
}

func TestSumsGiveWhatRowsGive(t *testing.T) {
	requests := parse(t, append([]string{"nse:ref=3", "lm_index:ref=9", "d1_p:ref=0.1", "dmod:j=2"}, summable...)...)
	rapid.Check(t, func(t *rapid.T) {
		sim, obs := drawFlows(t)
		offset := rapid.SampledFrom([]float64{0, -3, 1000}).Draw(t, "offset")
		for i := range obs {
			sim[i], obs[i] = sim[i]+offset, obs[i]+offset
		}
		copy(obs, slices.Repeat([]float64{0.1}, 80)) // two constant years
		whole := timed(sim, obs)
		spans := whole.yearSpans()
		last := rapid.SampledFrom([]int{1, len(spans) - 1}).Draw(t, "last")
		r := Resampler{Blocks: NewBlocks(whole, spans), Picks: rapid.SliceOfN(rapid.IntRange(0, last), 5, 9).Draw(t, "picks")}
		for _, request := range requests {
			if request.FollowsFromSums() == (request.Label == "dmod:j=2") {
				t.Fatalf("%s is on the wrong side", request.Label)
			}
			if !request.FollowsFromSums() {
				continue
			}
			got, want := request.Value(r.Sums()), request.Value(r.Rows())
			if math.IsNaN(got) != math.IsNaN(want) || math.Abs(got-want) > 1e-9*max(1, math.Abs(want)) {
				t.Fatalf("%s = %v, want %v", request.Label, got, want)
			}
		}
	})
}

// withGaps keeps about two thirds of the rows of a series, and loses a long stretch.
func withGaps(sim, obs []float64, timeOf func(row int) int64) (*Sample, []int) {
	random, sample := rand.New(rand.NewPCG(5, 5)), &Sample{startMonth: 1, Covers: &series.Extent{First: timeOf(0), Last: timeOf(len(obs) - 1)}}
	var kept []int
	for i := range obs {
		if i < 3 || i >= 100 && i < 150 || random.IntN(3) == 0 {
			continue
		}
		sample.Sim, sample.Obs, sample.time, kept = append(sample.Sim, sim[i]), append(sample.Obs, obs[i]), append(sample.time, timeOf(i)), append(kept, i)
	}
	return sample, kept
}

func TestLagAndRobustnessGoByTime(t *testing.T) {
	for name, timeOf := range map[string]func(int) int64{
		"hours":  func(i int) int64 { return int64(i) * series.Hour },
		"days":   func(i int) int64 { return int64(i)*series.Day + int64(i/180%2)*series.Hour }, // with summer time
		"months": func(i int) int64 { return series.Date(1950+i/12, 1+i%12, 1) },
	} {
		sim, obs := flows(4, 400, 1, 0.2)
		sim = append(sim[3:], 1, 1, 1) // three steps early
		sample, kept := withGaps(sim, obs, timeOf)
		var x, y []float64
		for _, i := range kept {
			if slices.Contains(kept, i-3) {
				x, y = append(x, sim[i-3]), append(y, obs[i])
			}
		}
		if got, want := sample.BestLag(10), stat.Correlation(x, y, nil); got.Steps != -3 || math.Abs(got.R-want) > 1e-12 || sample.BestLag(2).R > 0.5 {
			t.Errorf("%s: got %v, want -3 and %v", name, got, want)
		}
		if name != "months" {
			continue
		}
		var drifts []float64
		for first := range len(obs) - 24 + 1 {
			from, _ := slices.BinarySearch(kept, first)
			if to, _ := slices.BinarySearch(kept, first+24); to > from {
				drifts = append(drifts, math.Abs(meanError(sample.part(series.Span{First: from, End: to}))-meanError(sample)))
			}
		}
		if got, want := parse(t, "pmr:years=2")[0].Value(sample), 2*stat.Mean(drifts, nil)/sample.obsMean(); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("pmr = %v, want %v", got, want)
		}
	}
}

// A metric that is missing from the list could take a process past its memory limit.
func TestMetricsThatCopyTheSeriesAreListed(t *testing.T) {
	const pairs = 20_000
	for _, request := range parse(t, "all") {
		sample := timed(flows(1, pairs, 1.1, 0.3))
		sample.Step()
		sample.yearSpans()
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		request.Value(sample)
		runtime.ReadMemStats(&after)
		if perPair := (after.TotalAlloc - before.TotalAlloc) / pairs; perPair >= 8 && int(8*Copies([]Request{request})) == 0 && request.Name != "apfb" {
			t.Errorf("%s allocates %d bytes for each pair", request.Name, perPair)
		}
	}
}

func TestJDKGEWithoutTimesIsThatOfDays(t *testing.T) {
	sim, obs := flows(2, 900, 1.1, 0.4)
	days := series.Rows(len(obs)).Places
	for i := range days {
		days[i] *= series.Day
	}
	jdkge := parse(t, "jdkge")[0]
	if got, want := jdkge.Value(NewSample(sim, obs, nil, 1)), jdkge.Value(NewSample(sim, obs, days, 1)); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
