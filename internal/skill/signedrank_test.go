package skill

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"
)

// countingUp returns 1 to n, with a minus sign on every multiple of a number.
func countingUp(n, negativeEvery int) []float64 {
	gains := make([]float64, n)
	for i := range gains {
		gains[i] = float64(i + 1)
		if (i+1)%negativeEvery == 0 {
			gains[i] = -gains[i]
		}
	}
	return gains
}

// The values are those of scipy.stats.wilcoxon 1.10.1, unless a formula is given.
func TestSignedRankTest(t *testing.T) {
	tests := map[string]struct {
		gains        []float64
		p            float64
		favoursGains bool
	}{
		"Darwin's maize": {
			[]float64{6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75}, 0.041259765625, true,
		},
		"six losses: 2/2⁶":     {countingUp(6, 1), 2.0 / 64, false},
		"zeros do not count":   {append(countingUp(6, 1), 0, 0), 2.0 / 64, false},
		"equal sums":           {[]float64{1, 2, -3}, 1, false},
		"ties":                 {[]float64{1, -1, 2, 2, 3, -4, 5, 5, 5, 6}, 0.04069953279149723, true},
		"the last exact count": {countingUp(50, 3), 0.02616696817119646, true},
		"one more":             {countingUp(51, 3), 0.055852182035584695, true},
		"far in the tail":      {countingUp(671, 1000), 1.5463573121377613e-111, true},
	}
	for name, test := range tests {
		got := SignedRankTest(test.gains)
		if !scalar.EqualWithinRel(got.P, test.p, 1e-9) || got.FavoursGains != test.favoursGains {
			t.Errorf("%s: got %+v, want p = %g", name, got, test.p)
		}
	}
}

func TestSignedRankTestIsUndefinedWithoutAnyGain(t *testing.T) {
	for _, gains := range [][]float64{nil, {0, 0}} {
		if p := SignedRankTest(gains).P; !math.IsNaN(p) {
			t.Errorf("%v gives p = %g", gains, p)
		}
	}
}
