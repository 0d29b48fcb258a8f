package htmlreport

import (
	"bytes"
	"compress/zlib"
	"io"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"hydroeval/internal/series"
)

// unpack follows the description of the format, as the script does.
func unpack(t *testing.T, p *PackedPair) (times []int64, obs, sim []float64) {
	t.Helper()
	reader, err := zlib.NewReader(bytes.NewReader(p.Packed))
	if err != nil {
		t.Fatal(err)
	}
	data, err := io.ReadAll(reader)
	if err != nil {
		t.Fatal(err)
	}
	nextColumn := func() []int64 {
		planes := int(data[0])
		column := make([]int64, p.Count)
		var sum int64
		for row := range column {
			var change int64
			for plane := range planes {
				change |= int64(data[1+plane*p.Count+row]) << (8 * plane)
			}
			if change%2 == 0 {
				sum += change / 2
			} else {
				sum -= (change + 1) / 2
			}
			column[row] = sum
		}
		data = data[1+planes*p.Count:]
		return column
	}
	nextValues := func() (values []float64) {
		for _, code := range nextColumn() {
			values = append(values, p.Offset+p.Scale*math.Sinh(p.Step*float64(code)))
		}
		return values
	}
	times = nextColumn()
	obs = nextValues()
	return times, obs, nextValues()
}

func TestPackedValuesComeBack(t *testing.T) {
	days := []int64{0, series.Day, 5 * series.Day}
	tests := map[string]struct {
		pair      series.Pair
		clock     string
		tolerance float64 // absolute, on top of a relative one of 1e-6
	}{
		"low flows and floods": {
			series.Pair{Time: days, Obs: []float64{0.001, 5000, 0}, Sim: []float64{0.002, 4000, 1}}, "days", 1e-9,
		},
		"levels above a datum": {
			series.Pair{Time: []int64{0, 60, 120}, Obs: []float64{412.01, 412.5, 413}, Sim: []float64{412, 412, 414}},
			"times", 0,
		},
		"a surge without times": {series.Pair{Obs: []float64{-1, 0, 1}, Sim: []float64{2, -2, 0}}, "rows", 1e-8},
		"a constant":            {series.Pair{Time: days, Obs: []float64{7, 7, 7}, Sim: []float64{7, 7, 7}}, "days", 0},
	}
	for name, test := range tests {
		packed, err := Pack(&test.pair, 1)
		if err != nil {
			t.Fatal(err)
		}
		times, obs, sim := unpack(t, packed)
		isNear := func(got, want float64) bool { return math.Abs(got-want) <= 1e-6*math.Abs(want)+test.tolerance }
		if !slices.EqualFunc(obs, test.pair.Obs, isNear) || !slices.EqualFunc(sim, test.pair.Sim, isNear) {
			t.Errorf("%s: obs %v, sim %v", name, obs, sim)
		}
		if packed.Clock != test.clock || (test.pair.Time != nil && !slices.Equal(times, test.pair.Time)) {
			t.Errorf("%s: the clock %q has %v", name, packed.Clock, times)
		}
	}
}

func TestManyResultsShareTheSizeOfThePage(t *testing.T) {
	const rows, results = 10_000, 671
	random := rand.New(rand.NewPCG(1, 2))
	pair := series.Pair{Obs: make([]float64, rows), Sim: make([]float64, rows)}
	for row := range rows {
		pair.Obs[row] = math.Exp(random.NormFloat64())
		pair.Sim[row] = math.Exp(random.NormFloat64())
	}
	packed, err := Pack(&pair, results)
	if err != nil {
		t.Fatal(err)
	}
	if total := len(packed.Packed) * results; total > 1.2*maxPackedBytes || total < 0.8*maxPackedBytes {
		t.Errorf("all series would take %d bytes, want about %d", total, maxPackedBytes)
	}
}
