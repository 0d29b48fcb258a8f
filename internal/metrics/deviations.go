package metrics

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// maxInnerBins leaves room for the two outer bins, so that the number of a bin fits into a byte.
const maxInnerBins = 254

// deviationTable gives Σ|x − ref| over drawn blocks without a pass over their rows.
//
// The ref is usually the observed mean of a resample, so it lies between the lowest and the highest observed mean
// of a block. The table cuts that range into inner bins, and has an outer bin on each side.
//
// Suppose that ref is in bin k. A value in a lower bin adds ref − x, and a value in a higher bin adds x − ref.
// So the sum over a block is a straight line in ref, which the table stores for each bin and block. The line
// treats the values in bin k as if they were above ref. They are few, and are corrected one by one.
type deviationTable struct {
	values []float64
	spans  []series.Span

	low         float64 // where the inner bins begin
	binsPerUnit float64
	centre      float64 // the middle of the range; measuring from it keeps a large offset harmless

	lines   [][]line    // by bin, and then by block
	members []binMember // every row, ordered by bin
	starts  []int32     // the members of bin k are members[starts[k]:starts[k+1]]
}

// line is offset + slope·(ref − centre).
type line struct{ offset, slope float64 }

type binMember struct{ row, block int32 }

func newDeviationTable(values []float64, spans []series.Span, blocks []blockSums) *deviationTable {
	low, high := math.Inf(1), math.Inf(-1)
	for _, block := range blocks {
		low = min(low, block.Y.Mean)
		high = max(high, block.Y.Mean)
	}
	// With no more bins than a block has rows, the table has about one line for each row at most.
	innerBins := min(maxInnerBins, len(values)/len(spans))
	bins := innerBins + 2
	table := &deviationTable{
		values:      values,
		spans:       spans,
		low:         low,
		binsPerUnit: float64(innerBins) / (high - low),
		centre:      (low + high) / 2,
		lines:       slices.Collect(slices.Chunk(make([]line, bins*len(spans)), len(spans))),
		starts:      make([]int32, bins+1),
	}
	binOfRow := make([]uint8, len(values))
	for block := range spans {
		table.addBlock(block, binOfRow)
	}
	table.listMembers(binOfRow)
	return table
}

// binOf returns the bin of a value. The first and the last bin take the values outside the range.
func (t *deviationTable) binOf(x float64) int {
	place := (x-t.low)*t.binsPerUnit + 1
	lastBin := len(t.lines) - 1
	switch {
	case place >= float64(lastBin):
		return lastBin
	case place >= 1:
		return int(place)
	}
	return 0 // also for NaN, which occurs if the range is a single point
}

// addBlock computes the lines of a block. It notes the bin of each row, and adds the size of bin k to starts[k+1].
func (t *deviationTable) addBlock(block int, binOfRow []uint8) {
	span := t.spans[block]
	var bins [maxInnerBins + 2]struct{ sum, count float64 }
	for row := span.First; row < span.End; row++ {
		bin := uint8(t.binOf(t.values[row]))
		binOfRow[row] = bin
		bins[bin].sum += t.values[row] - t.centre
		bins[bin].count++
	}
	// In the first bin, all values count as above ref.
	current := line{slope: -float64(span.End - span.First)}
	for _, bin := range bins {
		current.offset += bin.sum
	}
	for bin, lines := range t.lines {
		lines[block] = current
		// From the next bin on, this bin's values are below ref, so their terms change sign.
		current.offset -= 2 * bins[bin].sum
		current.slope += 2 * bins[bin].count
		t.starts[bin+1] += int32(bins[bin].count)
	}
}

// listMembers orders the rows by their bins with a counting sort. It first turns the sizes in starts into positions.
func (t *deviationTable) listMembers(binOfRow []uint8) {
	for bin := range t.lines {
		t.starts[bin+1] += t.starts[bin]
	}
	t.members = make([]binMember, t.starts[len(t.lines)])
	next := slices.Clone(t.starts)
	for block, span := range t.spans {
		for row := span.First; row < span.End; row++ {
			bin := binOfRow[row]
			t.members[next[bin]] = binMember{row: int32(row), block: int32(block)}
			next[bin]++
		}
	}
}

// sumByLines returns Σ|x − ref| for a ref in the given inner bin.
func (t *deviationTable) sumByLines(timesDrawn []float64, bin int, ref float64) float64 {
	var total float64
	for block, line := range t.lines[bin] {
		total += timesDrawn[block] * (line.offset + line.slope*(ref-t.centre))
	}
	for _, member := range t.members[t.starts[bin]:t.starts[bin+1]] {
		// The line has counted −gap for this value, where |gap| is right.
		gap := ref - t.values[member.row]
		total += timesDrawn[member.block] * (gap + math.Abs(gap))
	}
	return total
}

// sumByRows returns Σ|x − ref| for any ref, with a pass over the drawn rows.
func (t *deviationTable) sumByRows(picks []int, ref float64) float64 {
	var total float64
	for _, pick := range picks {
		span := t.spans[pick]
		for _, x := range t.values[span.First:span.End] {
			total += math.Abs(x - ref)
		}
	}
	return total
}

// simDeviation returns Σ|s − ref| over the blocks of the last call of Sums.
func (r *Resampler) simDeviation(ref float64) float64 {
	return r.deviation(r.sample.moments().X, r.simDeviations(), ref)
}

// obsDeviation returns Σ|o − ref| over the blocks of the last call of Sums.
func (r *Resampler) obsDeviation(ref float64) float64 {
	return r.deviation(r.sample.moments().Y, r.obsDeviations(), ref)
}

func (r *Resampler) deviation(spread numeric.Spread, table *deviationTable, ref float64) float64 {
	// A constant series must give exactly 0 about its mean, so that a metric that divides by the sum is undefined.
	if spread.Constant {
		return r.sample.n() * math.Abs(spread.Mean-ref)
	}
	bin := table.binOf(ref)
	isOuterBin := bin == 0 || bin == len(table.lines)-1
	if isOuterBin {
		return table.sumByRows(r.Picks, ref)
	}
	return table.sumByLines(r.timesDrawn, bin, ref)
}
