package skill

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/floats/scalar"

	"hydroeval/internal/metrics"
)

func TestGain(t *testing.T) {
	tests := []struct {
		metric               string
		run, reference, want float64
	}{
		{"nse", 0.8, 0.5, 0.3},
		{"rmse", 3, 2, -1},
		{"pbias", 4, -10, 6},
		{"beta", 0.7, 1.1, -0.2},
		{"nse", 0.8, 0.8 + 1e-15, 0},
		{"me", 1e-16, 3e-15, 0}, // as after the means were subtracted
		{"nse", math.NaN(), 0.5, math.NaN()},
		{"sim_std", 2, 1, math.NaN()},
	}
	pair := independentYears(seeded(1), 2, 50)
	for _, test := range tests {
		got := NewGainCalculator(pair, metrics.Named(test.metric), 1).Gain(0, test.run, test.reference)
		if !scalar.Same(got, test.want) && !scalar.EqualWithinRel(got, test.want, 1e-12) {
			t.Errorf("%+v: got %g", test, got)
		}
	}
}

// One run is too high by 1 at every step, and the other by 3. So the gain in the mean error is 2 in every resample.
func TestGainsOfAConstantOffset(t *testing.T) {
	run := independentYears(seeded(2), 12, 20)
	reference := *run
	run.Sim, reference.Sim = slices.Clone(run.Obs), slices.Clone(run.Obs)
	floats.AddConst(1, run.Sim)
	floats.AddConst(3, reference.Sim)
	got, warnings, err := byYears(200).Gains(t.Context(), run, &reference, metrics.Named("me"))
	if err != nil || warnings != nil {
		t.Fatal(err, warnings)
	}
	if math.Abs(got[0].Low-2) > 1e-9 || math.Abs(got[0].High-2) > 1e-9 || got[0].Better != 1 {
		t.Errorf("got %+v", got[0])
	}
}

// Both runs have errors of the same distribution, so the true gain is 0. A 90% interval should mostly hold it.
func TestIntervalsOfGainsHoldTheTruth(t *testing.T) {
	const records = 300
	held := 0
	for seed := range uint64(records) {
		run := independentYears(seeded(seed), 30, 6)
		other := independentYears(seeded(records+seed), 30, 6)
		reference := *run
		reference.Sim = make([]float64, run.Len())
		for row := range reference.Sim {
			reference.Sim[row] = run.Obs[row] + other.Sim[row] - other.Obs[row]
		}
		got, _, err := byYears(300).Gains(t.Context(), run, &reference, metrics.Named("rmse"))
		if err != nil {
			t.Fatal(err)
		}
		if got[0].Low < 0 && got[0].High > 0 {
			held++
		}
	}
	if share := float64(held) / records; share < 0.83 || share > 0.95 {
		t.Errorf("%.0f%% of the intervals hold the truth", 100*share)
	}
}

func TestHasEnoughBlocks(t *testing.T) {
	for years, want := range map[int]bool{4: false, 5: true} {
		if got := byYears(10).HasEnoughBlocks(independentYears(seeded(3), years, 12)); got != want {
			t.Errorf("%d years: got %v", years, got)
		}
	}
}
