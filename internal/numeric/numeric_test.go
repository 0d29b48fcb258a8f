package numeric

import (
	"math"
	"testing"
)

func checkClose(t *testing.T, got, want float64) {
	t.Helper()
	bothNaN := math.IsNaN(got) && math.IsNaN(want)
	isClose := math.Abs(got-want) <= 1e-12*max(1, math.Abs(want))
	if !bothNaN && !isClose {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The type 7 quantile is x[⌊h⌋] + (h − ⌊h⌋)(x[⌊h⌋+1] − x[⌊h⌋]), with h = p(n − 1).
func TestQuantile(t *testing.T) {
	doubling := []float64{1, 2, 4, 8}
	tests := []struct {
		name    string
		sorted  []float64
		p, want float64
	}{
		{"the minimum", doubling, 0, 1},
		{"nearer the lower value", doubling, 0.1, 1.3},
		{"in the middle", doubling, 0.5, 3},
		{"nearer the upper value", doubling, 0.9, 6.8},
		{"the maximum", doubling, 1, 8},
		{"one value", []float64{7}, 0.3, 7},
		{"no values", nil, 0.5, math.NaN()},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { checkClose(t, Quantile(test.sorted, test.p), test.want) })
	}
}

func TestMedianTakesValuesInAnyOrder(t *testing.T) {
	checkClose(t, Median([]float64{8, 1, 4, 2}), 3)
}

func TestSimpson(t *testing.T) {
	cubes := []float64{0, 1, 8, 27, 64, 125, 216, 343, 512, 729}
	tests := []struct {
		name        string
		y           []float64
		width, want float64
	}{
		{"one value has no area", []float64{7}, 1, 0},
		{"two values give a trapezoid", []float64{1, 3}, 0.5, 1},
		{"an odd count is exact for x³", cubes[:5], 4, 64},
		{"an even count averages two rules", cubes, 9, ((0.5 + 1640) + (1024 + 620.5)) / 2},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { checkClose(t, Simpson(test.y, test.width), test.want) })
	}
}

func TestMomentsOf(t *testing.T) {
	tests := []struct {
		name string
		x, y []float64
		want Moments
	}{
		{
			name: "small whole numbers",
			x:    []float64{2, 1, 5, 8},
			y:    []float64{1, 2, 4, 5},
			want: Moments{
				X:              Spread{Mean: 4, SumSquares: 30},
				Y:              Spread{Mean: 3, SumSquares: 10},
				Cross:          16,
				SumDiff:        4,
				SumSquaredDiff: 12,
			},
		},
		{
			name: "a large offset costs no precision",
			x:    []float64{1e12 + 1, 1e12 + 3},
			y:    []float64{1e12 + 3, 1e12 + 1},
			want: Moments{
				X:              Spread{Mean: 1e12 + 2, SumSquares: 2},
				Y:              Spread{Mean: 1e12 + 2, SumSquares: 2},
				Cross:          -2,
				SumSquaredDiff: 8,
			},
		},
		{
			name: "a constant series has no spread",
			x:    []float64{0.1, 0.1, 0.1},
			y:    []float64{0.1, 0.1, 0.1},
			want: Moments{X: Spread{Mean: 0.1, Constant: true}, Y: Spread{Mean: 0.1, Constant: true}},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := MomentsOf(test.x, test.y); got != test.want {
				t.Errorf("got %+v, want %+v", got, test.want)
			}
		})
	}
}

func TestCorrelation(t *testing.T) {
	tests := []struct {
		name string
		x, y []float64
		want float64
	}{
		{"related series", []float64{2, 1, 5, 8}, []float64{1, 2, 4, 5}, 16 / math.Sqrt(30*10)},
		{"opposite series", []float64{1, 2, 3}, []float64{6, 4, 2}, -1},
		{"a constant series", []float64{0.1, 0.1, 0.1}, []float64{1, 2, 3}, math.NaN()},
		{"an overflow", []float64{-1e200, 1e200}, []float64{1, 2}, math.NaN()},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { checkClose(t, MomentsOf(test.x, test.y).Correlation(), test.want) })
	}
}

func TestEqualSeriesHaveACorrelationOfExactlyOne(t *testing.T) {
	x := []float64{1, 2, 3} // the sum of squares is 2, and √2·√2 is above 2 in floating point
	if got := MomentsOf(x, x).Correlation(); got != 1 {
		t.Errorf("got %v", got)
	}
}

func TestRatioAndCosine(t *testing.T) {
	tests := []struct {
		name          string
		a, b          float64
		ratio, cosine float64
	}{
		{"an ordinary quotient", 1, 4, 0.25, 0.25},
		{"above 1", 3, 2, 1.5, 1},
		{"below −1", -3, 2, -1.5, -1},
		{"a zero divisor", 1, 0, math.NaN(), math.NaN()},
		{"an infinite divisor", 1, math.Inf(-1), math.NaN(), math.NaN()},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			checkClose(t, Ratio(test.a, test.b), test.ratio)
			checkClose(t, Cosine(test.a, test.b), test.cosine)
		})
	}
}

func TestCount(t *testing.T) {
	values := []float64{0, math.Copysign(0, -1), -1, math.MaxFloat64, math.Inf(1), math.NaN()}
	tests := []struct {
		name string
		test func(float64) bool
		want int
	}{
		{"zero", IsZero, 2},
		{"negative", IsNegative, 1},
		{"finite", IsFinite, 4},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := Count(values, test.test); got != test.want {
				t.Errorf("got %d, want %d", got, test.want)
			}
		})
	}
}
