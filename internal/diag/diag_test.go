package diag

import (
	"errors"
	"slices"
	"strings"
	"testing"
)

func TestKnownErrorsGetTheirDiagnosis(t *testing.T) {
	const n = 101
	for want, c := range map[Code]struct {
		simulate func(i int) float64 // obs is 200 + i
		advice   string
	}{
		ConstantPositive: {func(i int) float64 { return 1.25 * float64(200+i) }, "+25%); look first at the water balance"},
		ConstantNegative: {func(i int) float64 { return 0.5 * float64(200+i) }, "-50%); look first at the water balance"},
		HighFlowsOver:    {func(i int) float64 { return float64(200+i) * (1 + float64(i-50)/200) }, "too flashy"},
		HighFlowsUnder:   {func(i int) float64 { return float64(200+i) * (1 - float64(i-50)/400) }, "too damped"},
		Timing:           {func(i int) float64 { return float64(200 + i*37%n) }, "routing"},
	} {
		sim, obs := make([]float64, n), make([]float64, n)
		for i := range n {
			sim[i], obs[i] = c.simulate(i), float64(200+i)
		}
		result, err := Evaluate(sim, obs, Options{})
		if got := result.Diagnosis(0.03); err != nil || !slices.Equal(got, []Code{want}) {
			t.Errorf("got %v, %v; want %s", got, err, want)
		}
		if got := result.Summary(0.03); !strings.Contains(got, c.advice) {
			t.Errorf("%s: %q lacks %q", want, got, c.advice)
		}
	}
}

func TestADryRiverHasNoEfficiency(t *testing.T) {
	if _, err := Evaluate([]float64{1, 2}, []float64{0, 0}, Options{}); !errors.Is(err, ErrZeroObs) {
		t.Errorf("got %v", err)
	}
}

func TestTheDiagnosisDoesNotContradictTheVolume(t *testing.T) {
	// Nine days are 50 % too high, and the flood is 20 % too low: 85.5 against 99 in all.
	obs, sim := append(slices.Repeat([]float64{1}, 9), 90), append(slices.Repeat([]float64{1.5}, 9), 72)
	result, err := Evaluate(sim, obs, Options{})
	if got := result.Summary(DefaultLimit); err != nil || !strings.Contains(got, "too high on most steps (mean relative bias +43%), yet the volume is 14% too low") {
		t.Errorf("got %q, %v", got, err)
	}
}
