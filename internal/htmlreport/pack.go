package htmlreport

import (
	"bytes"
	"math"
	"math/bits"

	"github.com/klauspost/compress/zlib"

	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

const (
	// maxPackedBytes is the size that all series of a page share. As base64 they are a third longer.
	maxPackedBytes = 13_000_000

	// packingLevel is the lowest level of zlib that still packs a plane of bytes which has no repeats.
	packingLevel = 7

	// The bounds of PackedPair.Step, which is about the relative error of a packed value.
	finestStep   = 1e-7
	coarsestStep = 0.05
)

// PackedPair is a pair, packed for the script. script/unpack.js reads it.
//
// A value is Offset + Scale·sinh(Step·code). The whole-number codes are about logarithmic, so that low flows
// are as exact as floods. Unlike logarithms, they also take zeros and negative values.
type PackedPair struct {
	Count  int     `json:"count"`
	Offset float64 `json:"offset"`
	Scale  float64 `json:"scale"`
	Step   float64 `json:"step"`
	// Packed is a zlib stream of three columns: the times, the codes of obs and those of sim. See packColumn.
	Packed []byte `json:"packed"`
	Clock  string `json:"clock"` // "rows", "days" or "times"; times are seconds on the wall clock
}

// compressor holds a zlib writer for reuse, since making one takes longer than packing a series.
type compressor struct{ writer *zlib.Writer }

var compressors memory.Scratch[compressor]

// Pack packs a pair as exactly as its share of the page allows, among so many results.
func Pack(pair *series.Pair, results int) (*PackedPair, error) {
	packed := &PackedPair{Count: pair.Len()}
	var times []int64
	times, packed.Clock = timesOf(pair)
	packed.Offset, packed.Scale = scaleOf(pair)
	obs, sim := packed.levels(pair.Obs), packed.levels(pair.Sim)
	bitsPerValue := 8 * maxPackedBytes / float64(2*pair.Len()*results)
	packed.Step = stepFor(bitsPerValue, obs, sim)

	timeAt := func(row int) int64 { return times[row] }
	var err error
	packed.Packed, err = compress(pair.Len(), timeAt, packed.codes(obs), packed.codes(sim))
	return packed, err
}

func timesOf(pair *series.Pair) (times []int64, clock string) {
	switch {
	case pair.Time == nil:
		return series.Rows(pair.Len()).Places, "rows"
	case series.ClockFor(pair.Zone, pair.Time).DateOnly:
		return pair.Zone.Walls(pair.Time), "days"
	}
	return pair.Zone.Walls(pair.Time), "times"
}

// scaleOf chooses the offset and the scale. For values below the scale, the codes are about linear.
func scaleOf(pair *series.Pair) (offset, scale float64) {
	low, high := math.Inf(1), math.Inf(-1)
	leastPositive := math.Inf(1)
	for _, column := range [][]float64{pair.Obs, pair.Sim} {
		for _, value := range column {
			low = min(low, value)
			high = max(high, value)
			if value > 0 {
				leastPositive = min(leastPositive, value)
			}
		}
	}
	tenthOfRange := high/10 - low/10 // the range itself might overflow
	isFarFromZero := low > high/2 || (high < 0 && high < low/2)
	switch {
	case tenthOfRange == 0:
		return low, 1
	case isFarFromZero: // as levels above a datum are
		return low, tenthOfRange
	case low < 0: // as a surge is
		return 0, tenthOfRange / 10
	}
	return 0, max(leastPositive, high*1e-9)
}

// levels returns the values on the scale of the codes, before they are rounded.
func (p *PackedPair) levels(values []float64) []float64 {
	levels := make([]float64, len(values))
	for i, value := range values {
		levels[i] = math.Asinh((value - p.Offset) / p.Scale)
	}
	return levels
}

// wholeNumbers gives the number in each row of a column.
type wholeNumbers func(row int) int64

func (p *PackedPair) codes(levels []float64) wholeNumbers {
	return func(row int) int64 { return int64(math.Round(levels[row] / p.Step)) }
}

// stepFor returns the step at which a value takes so many bits.
// Changes from row to row with a mean size of m steps take about log₂(2e·m) bits.
func stepFor(bitsPerValue float64, obs, sim []float64) float64 {
	var meanChange float64
	for _, levels := range [][]float64{obs, sim} {
		for i := 1; i < len(levels); i++ {
			meanChange += math.Abs(levels[i]-levels[i-1]) / float64(2*len(levels))
		}
	}
	step := 2 * math.E * meanChange / math.Exp2(bitsPerValue)
	return min(max(step, finestStep), coarsestStep)
}

func compress(rows int, columns ...wholeNumbers) (packed []byte, err error) {
	reused := compressors.Get()
	defer compressors.Put(reused)
	if reused.writer == nil {
		reused.writer, err = zlib.NewWriterLevel(nil, packingLevel)
		if err != nil {
			return nil, err
		}
	}
	var buffer bytes.Buffer
	reused.writer.Reset(&buffer)
	for _, column := range columns {
		if err := packColumn(reused.writer, rows, column); err != nil {
			return nil, err
		}
	}
	err = reused.writer.Close()
	return bytes.Clone(buffer.Bytes()), err // the clone has no spare capacity
}

// packColumn writes the changes from row to row as planes of bytes, because a plane is more alike than a
// number and so packs better. First comes the count of planes, then the lowest byte of every change, then
// the next byte of every change, and so on.
func packColumn(out *zlib.Writer, rows int, column wholeNumbers) error {
	changes := make([]uint64, rows)
	var previous int64
	var usedBits uint64
	for row := range changes {
		value := column(row)
		changes[row] = zigzag(value - previous)
		previous = value
		usedBits |= changes[row]
	}
	planes := (bits.Len64(usedBits) + 7) / 8
	if _, err := out.Write([]byte{byte(planes)}); err != nil {
		return err
	}
	plane := make([]byte, rows)
	for p := range planes {
		for row, change := range changes {
			plane[row] = byte(change >> (8 * p))
		}
		if _, err := out.Write(plane); err != nil {
			return err
		}
		if err := out.Flush(); err != nil { // gives each plane its own Huffman code
			return err
		}
	}
	return nil
}

// zigzag moves the sign into the lowest bit, so that small changes of either sign are small numbers.
func zigzag(change int64) uint64 { return uint64((change << 1) ^ (change >> 63)) }
