package diag

import (
	"slices"
	"strings"
	"testing"
)

func TestKnownErrorsGetTheirDiagnosis(t *testing.T) {
	const n, limit = 101, 0.03
	// obs rises from 200 to 300, and middle is its median.
	const middle = 250
	tests := []struct {
		want     Code
		simulate func(obs float64) float64
		keyWords string
	}{
		{ConstantPositive, func(o float64) float64 { return 1.25 * o }, "too high (mean relative bias +25%)"},
		{ConstantNegative, func(o float64) float64 { return 0.5 * o }, "too low (mean relative bias -50%)"},
		{HighFlowsOver, func(o float64) float64 { return o * (1 + (o-middle)/200) }, "too flashy"},
		{HighFlowsUnder, func(o float64) float64 { return o * (1 - (o-middle)/400) }, "too damped"},
		{Timing, func(o float64) float64 { return float64(200 + int(o)*37%n) }, "routing"}, // a permutation
	}
	for _, test := range tests {
		t.Run(string(test.want), func(t *testing.T) {
			var sim, obs []float64
			for i := range n {
				obs = append(obs, float64(200+i))
				sim = append(sim, test.simulate(obs[i]))
			}
			result := evaluate(t, sim, obs, Options{})
			if got := result.Diagnosis(limit); !slices.Equal(got, []Code{test.want}) {
				t.Errorf("got %v", got)
			}
			if got := result.Summary(limit); !strings.Contains(got, test.keyWords) {
				t.Errorf("%q lacks %q", got, test.keyWords)
			}
		})
	}
}

// resultWith returns a result with the given errors.
func resultWith(brelMean, bArea, r float64) Result {
	terms := Terms{BrelMean: brelMean, BArea: bArea, R: r}
	terms.DE = terms.efficiency()
	return Result{Terms: terms}
}

func TestDiagnosisAndItsLimit(t *testing.T) {
	const limit = 0.05 // so DE must be above 0.0866
	tests := []struct {
		name   string
		result Result
		want   []Code
	}{
		{"one error above the limit, but a small DE", resultWith(0.086, 0, 1), nil},
		{"a DE just large enough", resultWith(0.087, 0, 1), []Code{ConstantPositive}},
		{"an error at the limit is not named", resultWith(0.05, 0, 0.5), []Code{Timing}},
		{"three errors keep their order", resultWith(-0.1, 0.3, 0.8), []Code{ConstantNegative, DynamicMixed, Timing}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := test.result.Diagnosis(limit); got == nil || !slices.Equal(got, test.want) {
				t.Errorf("got %#v, want %v", got, test.want)
			}
		})
	}
}

func TestSummary(t *testing.T) {
	late := resultWith(0, 0, 0.6)
	late.Shift = Shift{Lag: "1 day late", Advice: "that shift", R: 0.9}
	// Nine days are 50 % too high, and the flood is 20 % too low. The volumes are 85.5 and 99.
	sim := append(slices.Repeat([]float64{1.5}, 9), 72)
	obs := append(slices.Repeat([]float64{1}, 9), 90)
	missedFlood := evaluate(t, sim, obs, Options{})
	missedFlood.Steps = "days"

	tests := []struct {
		name     string
		result   Result
		keyWords string
	}{
		{"no errors", resultWith(0, 0, 1), "too small"},
		{"the largest error gives the cause", resultWith(0.1, 0.3, 0.8), "look first at storage"},
		{"the last symptom follows an and", resultWith(0.1, 0, 0.8), ", and the timing"},
		{"a large bias has no exponent", resultWith(0.996, 0, 1), "+100%"},
		{"a lag is named", late, "1 day late; with that shift, r is 0.90"},
		{"the bias holds on most days", missedFlood, "too high on most days (mean relative bias +43%)"},
		{"the volume has the other sign", missedFlood, "volume is 14% too low"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := test.result.Summary(DefaultLimit); !strings.Contains(got, test.keyWords) {
				t.Errorf("%q lacks %q", got, test.keyWords)
			}
		})
	}
}

func TestShiftExplains(t *testing.T) {
	tests := []struct {
		name  string
		shift Shift
		r     float64
		want  bool
	}{
		{"it removes a third of the error", Shift{Lag: "late", R: 0.5}, 0.25, true},
		{"it removes less", Shift{Lag: "late", R: 0.79}, 0.7, false},
		{"the shifted series are not similar", Shift{Lag: "late", R: 0.49}, 0, false},
		{"there is no lag", Shift{R: 1}, 0, false},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := test.shift.Explains(test.r); got != test.want {
				t.Errorf("got %v", got)
			}
		})
	}
}
