package numeric

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestQuantileIsType7(t *testing.T) {
	// x[⌊h⌋] + (h − ⌊h⌋)(x[⌊h⌋+1] − x[⌊h⌋]) with h = p(n − 1)
	for p, want := range map[float64]float64{0: 1, 0.25: 1.75, 0.5: 3, 0.9: 6.8, 1: 8} {
		if got := Quantile([]float64{1, 2, 4, 8}, p); math.Abs(got-want) > 1e-12 {
			t.Errorf("Q(%v) = %v, want %v", p, got, want)
		}
	}
}

func TestSimpson(t *testing.T) {
	for _, c := range []struct {
		y           []float64
		width, want float64
	}{
		{[]float64{7}, 1, 0},
		{[]float64{1, 3}, 0.5, 1},  // one trapezoid
		{[]float64{0, 1, 8}, 2, 4}, // exact for x³
		{[]float64{0, 1, 8, 27, 64, 125, 216, 343, 512, 729}, 9, 1642.5}, // (0.5 + 1640 + 1024 + 620.5)/2
	} {
		if got := Simpson(c.y, c.width); math.Abs(got-c.want) > 1e-9 {
			t.Errorf("%v gives %v, want %v", c.y, got, c.want)
		}
	}
}

func TestSortsAndRanksAgreeWithTheirDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for name, draw := range map[string]func() float64{
		"spread": func() float64 { return random.NormFloat64() * math.Exp(20*random.NormFloat64()) },
		"ties":   func() float64 { return math.Round(random.NormFloat64()) }, // with −0
		"offset": func() float64 { return 1e9 + random.Float64() },
	} {
		x := make([]float64, 3*radixFrom)
		for i := range x {
			x[i] = draw()
		}
		if !slices.Equal(Sorted(x), slices.Sorted(slices.Values(x))) {
			t.Errorf("%s: not sorted", name)
		}
		for i, rank := range MeanRanks(x) {
			below, same := Count(x, func(v float64) bool { return v < x[i] }), Count(x, func(v float64) bool { return v == x[i] })
			if want := float64(below) + float64(same+1)/2; rank != want {
				t.Fatalf("%s: %v has rank %v, want %v", name, x[i], rank, want)
			}
		}
	}
}

func TestAConstantSeriesHasNoSpread(t *testing.T) {
	m := MomentsOf([]float64{0.1, 0.1, 0.1}, []float64{1, 2, 3})
	if m.X.SumSquares != 0 || m.Y.SumSquares != 2 || !math.IsNaN(m.Correlation()) {
		t.Errorf("got %+v", m)
	}
}
