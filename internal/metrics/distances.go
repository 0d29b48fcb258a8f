package metrics

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

const mostBins = 254 // with the two at the ends, a byte

// distances gives Σ|x − ref| over drawn blocks without a pass over their rows. The refs are means of resamples,
// so they lie among the means of the blocks. That range is cut into bins. The sum is linear in ref
// but for the values in ref's own bin, which are few.
type distances struct {
	centre, low, perUnit float64
	lines                [][]line // of each bin and block
	values               []float64
	members              []member // by bin
	starts               []int32  // of each bin among the members
}

// line is offset + slope·(ref − centre).
type line struct{ offset, slope float64 }

type member struct{ row, block int32 }

// binOf counts from 1. The first and the last bin take what lies beyond the range.
func (d *distances) binOf(x float64) int {
	place := (x-d.low)*d.perUnit + 1
	if !(math.Abs(place) < 1e9) { // too far to convert, or the range is a point
		return max(0, cmp.Compare(place, 0)) * (len(d.lines) - 1)
	}
	return min(max(int(place), 0), len(d.lines)-1)
}

func distancesOf(values []float64, spans []series.Span, blocks []blockSums) *distances {
	low, high := math.Inf(1), math.Inf(-1)
	for _, block := range blocks {
		low, high = min(low, block.Y.Mean), max(high, block.Y.Mean)
	}
	inner := min(mostBins, len(values)/len(spans))
	d := &distances{values: values, centre: (low + high) / 2, low: low, perUnit: float64(inner) / (high - low)}
	d.lines = slices.Collect(slices.Chunk(make([]line, (inner+2)*len(spans)), len(spans)))
	d.starts = make([]int32, inner+3)
	bins := make([]uint8, len(values))
	for b, span := range spans {
		var own [mostBins + 2]line // the sum and the count of each bin's values
		for row := span.First; row < span.End; row++ {
			bins[row] = uint8(d.binOf(values[row]))
			own[bins[row]].offset += values[row] - d.centre
			own[bins[row]].slope++
		}
		next := line{slope: -float64(span.End - span.First)} // for a ref below all values
		for _, bin := range own {
			next.offset += bin.offset
		}
		for bin, lines := range d.lines { // each bin's values change sides from the next bin on
			lines[b] = next
			next = line{next.offset - 2*own[bin].offset, next.slope + 2*own[bin].slope}
			d.starts[bin+1] += int32(own[bin].slope)
		}
	}
	d.listMembers(spans, bins)
	return d
}

// listMembers sorts the rows by their bins, whose sizes starts holds so far.
func (d *distances) listMembers(spans []series.Span, bins []uint8) {
	for bin := range d.lines {
		d.starts[bin+1] += d.starts[bin]
	}
	d.members = make([]member, d.starts[len(d.lines)])
	next := slices.Clone(d.starts)
	for b, span := range spans {
		for row := span.First; row < span.End; row++ {
			d.members[next[bins[row]]] = member{int32(row), int32(b)}
			next[bins[row]]++
		}
	}
}

// distance returns Σ|x − ref| over the drawn blocks of one series.
func (r *Resampler) distance(spread numeric.Spread, d *distances, ref float64) float64 {
	if spread.Constant { // exactly, as a metric may divide by it
		return r.sample.n() * math.Abs(spread.Mean-ref)
	}
	var total float64
	bin := d.binOf(ref)
	if bin == 0 || bin == len(d.lines)-1 {
		for _, pick := range r.Picks {
			for _, x := range d.values[r.spans[pick].First:r.spans[pick].End] {
				total += math.Abs(x - ref)
			}
		}
		return total
	}
	for b, line := range d.lines[bin] {
		total += r.counts[b] * (line.offset + line.slope*(ref-d.centre))
	}
	for _, member := range d.members[d.starts[bin]:d.starts[bin+1]] {
		gap := ref - d.values[member.row]
		total += r.counts[member.block] * (gap + math.Abs(gap))
	}
	return total
}
