package metrics

import (
	"math"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"pgregory.net/rapid"

	"hydroeval/internal/series"
)

// The tests in this file check what each entry says about its metric. A new entry needs no change here.

func TestEntriesAreComplete(t *testing.T) {
	for _, m := range All() {
		texts := []string{m.Title, m.Formula, m.Use, m.Origin, m.Family}
		if slices.Contains(texts, "") || m.Low >= m.High {
			t.Errorf("%s lacks a text or a scale", m.Name)
		}
	}
}

func TestEveryNameFindsItsMetric(t *testing.T) {
	for _, m := range All() {
		for _, name := range append([]string{m.Name}, m.Aliases...) {
			if found := parse(t, name); len(found) != 1 || found[0].Metric != m {
				t.Errorf("%s does not give %s alone", name, m.Name)
			}
		}
	}
}

func TestAPerfectRunGivesTheIdeal(t *testing.T) {
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		_, obs := drawFlows(t)
		sample := timed(obs, obs)
		for _, request := range all {
			want := request.Ideal
			if request.Name == "acc" { // its formula is r·(n − 1)/n
				want = 1 - 1/sample.n()
			}
			if got := request.Value(sample); request.HasIdeal() && !isClose(got, want, 1e-9) {
				t.Fatalf("%s = %v, want %v", request.Name, got, want)
			}
		}
	})
}

func TestValuesStayInTheirRange(t *testing.T) {
	const rounding = 1e-9
	all := parse(t, "all")
	rapid.Check(t, func(t *rapid.T) {
		sample := timed(drawFlows(t))
		for _, request := range all {
			got := request.Value(sample)
			isInRange := got >= request.Low-rounding && got <= request.High+rounding
			if !isInRange {
				t.Fatalf("%s = %v, want %s", request.Name, got, request.RangeText())
			}
		}
	})
}

func TestUnitFreeMetricsDoNotChangeWithTheUnit(t *testing.T) {
	unitFree := slices.DeleteFunc(parse(t, "all"), func(r Request) bool { return !r.Has(UnitFree) })
	rapid.Check(t, func(t *rapid.T) {
		sim, obs := drawFlows(t)
		factor := rapid.SampledFrom([]float64{0.0283168, 86400}).Draw(t, "factor")
		convert := func(x float64) float64 { return factor * x }
		original := timed(sim, obs)
		converted := timed(mapped(sim, convert), mapped(obs, convert))
		for _, request := range unitFree {
			if got, want := request.Value(converted), request.Value(original); !isClose(got, want, 1e-7) {
				t.Fatalf("%s changes from %v to %v", request.Name, want, got)
			}
		}
	})
}

// Only such metrics can be computed on the pooled pairs of several stations.
func TestMetricsWithoutAnOrderIgnoreIt(t *testing.T) {
	requests := slices.DeleteFunc(parse(t, "all"), func(r Request) bool {
		breaksTiesByOrder := r.Name == "pbias_fdc" // as hydroGOF does
		return r.Has(NeedsTime|UsesTime|UsesOrder) || breaksTiesByOrder
	})
	rapid.Check(t, func(t *rapid.T) {
		sim, obs := drawFlows(t)
		middle := len(obs) / 2
		swapHalves := func(values []float64) []float64 { return slices.Concat(values[middle:], values[:middle]) }
		original, swapped := timed(sim, obs), timed(swapHalves(sim), swapHalves(obs))
		for _, request := range requests {
			if got, want := request.Value(swapped), request.Value(original); !isClose(got, want, 1e-7) {
				t.Fatalf("%s changes from %v to %v", request.Name, want, got)
			}
		}
	})
}

// drawTinySample draws up to six pairs from a few values, so that zeros and constant series are common.
func drawTinySample(t *rapid.T, values []float64) *Sample {
	n := rapid.IntRange(0, 6).Draw(t, "n")
	column := rapid.SliceOfN(rapid.SampledFrom(values), n, n)
	sim := column.Draw(t, "sim")
	obs := column.Draw(t, "obs")
	if rapid.Bool().Draw(t, "has times") {
		return timed(sim, obs)
	}
	return untimed(sim, obs)
}

func TestEveryUndefinedValueHasItsOwnCause(t *testing.T) {
	all := parse(t, "all")
	// No metric overflows on these values, so none may fall back on the cause for that.
	ordinary := []float64{0, 0, 0.1, 0.1, 1, -1, 2, -2}
	fallback := (&Metric{}).whyUndefined(untimed(oneTo(1), oneTo(1)))
	rapid.Check(t, func(t *rapid.T) {
		for range 15 {
			sample := drawTinySample(t, ordinary)
			for _, request := range all {
				if _, cause := request.Compute(sample); cause != nil && cause.Error() == fallback {
					t.Fatalf("%s of %v and %v has no cause", request.Name, sample.Sim, sample.Obs)
				}
			}
		}
	})
}

func TestAnOverflowIsUndefined(t *testing.T) {
	all := parse(t, "all")
	extreme := []float64{0, 0.1, 1, -2, 1e308, -1e308, 5e-324}
	rapid.Check(t, func(t *rapid.T) {
		for range 4 {
			sample := drawTinySample(t, extreme)
			for _, request := range all {
				got, cause := request.Compute(sample)
				if math.IsInf(got, 0) || math.IsNaN(got) != (cause != nil) {
					t.Fatalf("%s of %v and %v = %v, %v", request.Name, sample.Sim, sample.Obs, got, cause)
				}
			}
		}
	})
}

// An entry that copies a series without saying so could take the process past its memory limit.
func TestMetricsThatCopyASeriesSaySo(t *testing.T) {
	const pairs = 10_000
	const columnBytes = 8 * pairs
	sim, obs := flows(1, pairs, 1.1, 0.3)
	for _, request := range parse(t, "all") {
		if request.copies > 0 {
			continue
		}
		sample := sampleAt(sim, obs, evenTimes(pairs, series.Day), 1)
		sample.Step() // the memory for the times is not the metric's
		sample.yearSpans()
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		request.Value(sample)
		runtime.ReadMemStats(&after)
		if bytes := after.TotalAlloc - before.TotalAlloc; bytes >= columnBytes {
			t.Errorf("%s allocates %d bytes for %d pairs, but has no copies", request.Name, bytes, pairs)
		}
	}
}

func TestTheDefaultSetDoesNotSortOrTakeLogarithms(t *testing.T) {
	sample := timed(flows(1, 50, 1, 1))
	for _, request := range parse(t, "default") {
		request.Value(sample)
	}
	if sample.cache.sorted.known || sample.cache.logs.known || sample.cache.spearman.known {
		t.Errorf("the cache holds more than sums: %+v", sample.cache)
	}
}

func TestScalesAsText(t *testing.T) {
	tests := []struct{ metric, wantRange, wantIdeal string }{
		{"nse", "−∞ to 1", "1"},
		{"pbias", "−100 to ∞", "0"},
		{"sa", "0 to π", "0"},
		{"maape", "0 to π/2", "0"},
		{"obs_mean", "0 to ∞", ""},
	}
	for _, test := range tests {
		t.Run(test.metric, func(t *testing.T) {
			scale := Named(test.metric)[0].Scale
			if scale.RangeText() != test.wantRange || scale.IdealText() != test.wantIdeal {
				t.Errorf("got %q and %q", scale.RangeText(), scale.IdealText())
			}
		})
	}
}

func BenchmarkAll(b *testing.B) {
	all := parse(b, "all")
	for _, n := range []int{1_000_000, 10_000_000} {
		b.Run(strconv.Itoa(n), func(b *testing.B) {
			sim, obs := flows(1, n, 1.1, 0.3)
			times := evenTimes(n, 5*series.Minute)
			for b.Loop() {
				sample := sampleAt(sim, obs, times, 1)
				for _, request := range all {
					if _, err := request.Compute(sample); err != nil {
						b.Fatal(request.Name, err)
					}
				}
			}
		})
	}
}
