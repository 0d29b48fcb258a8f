package numeric

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// forEachColumn runs a test on columns that stress the radix sort, and on short ones that do not reach it.
func forEachColumn(t *testing.T, test func(t *testing.T, x []float64)) {
	random := rand.New(rand.NewPCG(1, 2))
	const long = 3 * minRadixLength
	columns := []struct {
		name   string
		length int
		draw   func() float64
	}{
		{"empty", 0, random.NormFloat64},
		{"short", 10, random.NormFloat64},
		{"many magnitudes", long, func() float64 { return random.NormFloat64() * math.Exp(20*random.NormFloat64()) }},
		{"ties, with 0 and −0", long, func() float64 { return math.Round(random.NormFloat64()) }},
		{"one upper half", long, func() float64 { return 1e9 + random.Float64() }},
		{"short runs of an upper half", long, func() float64 { return -1e6 - 500*random.Float64() }},
	}
	for _, column := range columns {
		x := make([]float64, column.length)
		for i := range x {
			x[i] = column.draw()
		}
		t.Run(column.name, func(t *testing.T) { test(t, x) })
	}
}

func TestSortedAgreesWithTheStandardLibrary(t *testing.T) {
	forEachColumn(t, func(t *testing.T, x []float64) {
		original := slices.Clone(x)
		if got := Sorted(x); !slices.Equal(got, slices.Sorted(slices.Values(x))) {
			t.Errorf("not sorted: %v", got)
		}
		if !slices.Equal(x, original) {
			t.Error("the input has changed")
		}
	})
}

func TestMeanRanksAgreeWithTheirDefinition(t *testing.T) {
	forEachColumn(t, func(t *testing.T, x []float64) {
		ranks := MeanRanks(x)
		for i, value := range x {
			below := Count(x, func(v float64) bool { return v < value })
			equal := Count(x, func(v float64) bool { return v == value })
			if want := float64(below) + float64(equal+1)/2; ranks[i] != want {
				t.Fatalf("%v has the rank %v, want %v", value, ranks[i], want)
			}
		}
	})
}
