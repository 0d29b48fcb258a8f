package htmlreport

import (
	"bytes"
	"errors"
	"math"
	"math/bits"
	"sync"

	"github.com/klauspost/compress/zlib"

	"hydroeval/internal/series"
)

const (
	// budgetBytes is what the series of a page share. As base64 they are a third longer.
	budgetBytes = 13_000_000

	// packingLevel is the lowest that does not store a plane raw when it has no repeats.
	packingLevel = 7

	finestStep   = 1e-7
	coarsestStep = 0.05
)

// Series is a pair, packed for the script. A value is Offset + Scale·sinh(Step·code): the codes are
// about logarithmic, so that low flows are as exact as floods, and yet take zeros and negative values.
type Series struct {
	Count  int     `json:"count"`
	Offset float64 `json:"offset"`
	Scale  float64 `json:"scale"`
	Step   float64 `json:"step"`
	// Packed is a zlib stream of three columns: the times, the codes of obs and those of sim. See packColumn.
	Packed []byte `json:"packed"`
	Clock  string `json:"clock"` // "rows", "days" or "times"; times are seconds on the wall clock
}

var packers = sync.Pool{New: func() any {
	packer, _ := zlib.NewWriterLevel(nil, packingLevel) // fails only on an unknown level
	return packer
}}

// Pack packs a pair as exactly as its share of the budget allows, among so many results.
func Pack(pair *series.Pair, results int) (*Series, error) {
	n := pair.Len()
	s := &Series{Count: n, Clock: "rows"}
	times := series.Rows(n).Places
	if pair.Time != nil {
		if times, s.Clock = pair.Zone.Walls(pair.Time), "times"; series.ClockFor(pair.Zone, pair.Time).DateOnly {
			s.Clock = "days"
		}
	}
	s.Offset, s.Scale = scaleOf(pair)
	levels := [2][]float64{s.levels(pair.Obs), s.levels(pair.Sim)}
	s.Step = stepFor(levels, 8*budgetBytes/float64(2*n*results))

	var packed bytes.Buffer
	packer := packers.Get().(*zlib.Writer)
	defer packers.Put(packer)
	packer.Reset(&packed)
	err := packColumn(packer, n, func(i int) int64 { return times[i] })
	for _, column := range levels {
		err = errors.Join(err, packColumn(packer, n, func(i int) int64 { return int64(math.Round(column[i] / s.Step)) }))
	}
	err = errors.Join(err, packer.Close())
	s.Packed = bytes.Clone(packed.Bytes())
	return s, err
}

// scaleOf takes off a large offset, as levels above a datum have. Below the scale, the codes are linear.
func scaleOf(pair *series.Pair) (offset, scale float64) {
	low, high, least := math.Inf(1), math.Inf(-1), math.Inf(1)
	for _, column := range [][]float64{pair.Obs, pair.Sim} {
		for _, v := range column {
			if low, high = min(low, v), max(high, v); v > 0 {
				least = min(least, v)
			}
		}
	}
	switch tenth := high/10 - low/10; {
	case tenth == 0:
		return low, 1
	case low > high/2 || high < low/2 && high < 0:
		return low, tenth
	case low < 0:
		return 0, tenth / 10
	}
	return 0, max(least, high*1e-9)
}

func (s *Series) levels(values []float64) []float64 {
	levels := make([]float64, len(values))
	for i, v := range values {
		levels[i] = math.Asinh((v - s.Offset) / s.Scale)
	}
	return levels
}

// stepFor returns the step at which a value takes so many bits. Changes with a mean size of m steps take about log₂(2e·m).
func stepFor(levels [2][]float64, bitsEach float64) float64 {
	var change float64
	for _, column := range levels {
		for i := 1; i < len(column); i++ {
			change += math.Abs(column[i]-column[i-1]) / float64(2*len(column))
		}
	}
	return min(max(2*math.E*change/math.Exp2(bitsEach), finestStep), coarsestStep)
}

// packColumn writes the changes from row to row, the sign in the lowest bit, as planes: first how many
// there are, then the lowest byte of every change, then the next. Planes that are alike pack well.
func packColumn(out *zlib.Writer, n int, at func(i int) int64) error {
	changes, previous, all := make([]uint64, n), int64(0), uint64(0)
	for i := range changes {
		value := at(i)
		change := value - previous
		changes[i], previous = uint64(change<<1^change>>63), value
		all |= changes[i]
	}
	planes := (bits.Len64(all) + 7) / 8
	_, err := out.Write([]byte{byte(planes)})
	plane := make([]byte, n)
	for p := 0; p < planes && err == nil; p++ {
		for i, change := range changes {
			plane[i] = byte(change >> (8 * p))
		}
		if _, err = out.Write(plane); err == nil {
			err = out.Flush() // gives each plane its own Huffman code
		}
	}
	return err
}
