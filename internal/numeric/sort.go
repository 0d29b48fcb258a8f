// Package numeric holds the few routines that gonum lacks, defines differently
// or runs too slowly for long series. Its inputs hold no NaN.
package numeric

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/memory"
)

const (
	radixFrom = 256 // shorter slices sort faster by comparison
	radixBits = 11
	radixMask = 1<<radixBits - 1
	lowHalf   = 1<<32 - 1
)

var keyBuffers memory.Scratch[[]uint64]

// Sorted returns an ascending copy of x.
func Sorted(x []float64) []float64 {
	out := make([]float64, len(x))
	if len(x) < radixFrom {
		copy(out, x)
		slices.Sort(out)
		return out
	}
	withKeys(len(x), func(keys, spare []uint64) {
		for i, v := range x {
			keys[i] = orderedBits(v)
		}
		keys = sortByHighHalf(keys, spare)
		for start := 0; start < len(keys); {
			end := highHalfEnd(keys, start)
			if end-start > 1 {
				slices.Sort(keys[start:end])
			}
			start = end
		}
		for i, key := range keys {
			out[i] = fromOrderedBits(key)
		}
	})
	return out
}

// MeanRanks returns the rank of each value, from 1. Ties share their mean rank.
func MeanRanks(x []float64) []float64 {
	type entry struct {
		value float64
		index uint32
	}
	ranks := make([]float64, len(x))
	withKeys(len(x), func(keys, spare []uint64) {
		for i, v := range x {
			keys[i] = orderedBits(v+0)&^lowHalf | uint64(i) // +0 makes −0 and 0 a tie
		}
		keys = sortByHighHalf(keys, spare)
		// A gather of its own lets the cache misses overlap.
		entries := make([]entry, len(x))
		for i, key := range keys {
			entries[i] = entry{x[key&lowHalf], uint32(key)}
		}
		for start := 0; start < len(keys); {
			end := highHalfEnd(keys, start)
			if end-start > 1 {
				slices.SortFunc(entries[start:end], func(a, b entry) int { return cmp.Compare(a.value, b.value) })
			}
			start = end
		}
		for start := 0; start < len(entries); {
			end := start + 1
			for end < len(entries) && entries[end].value == entries[start].value {
				end++
			}
			for _, tied := range entries[start:end] {
				ranks[tied.index] = float64(start+end+1) / 2
			}
			start = end
		}
	})
	return ranks
}

func withKeys(n int, use func(keys, spare []uint64)) {
	buffer := keyBuffers.Get()
	defer keyBuffers.Put(buffer)
	if cap(*buffer) < 2*n {
		*buffer = make([]uint64, 2*n)
	}
	use((*buffer)[:n], (*buffer)[n:2*n])
}

// orderedBits maps floats to integers that sort in the same order.
func orderedBits(v float64) uint64 {
	bits := math.Float64bits(v)
	return bits ^ (uint64(int64(bits)>>63) | 1<<63)
}

func fromOrderedBits(key uint64) float64 {
	return math.Float64frombits(key ^ (uint64(int64(^key)>>63) | 1<<63))
}

// sortByHighHalf is a radix sort on the upper 32 bits: six significant digits,
// which leave only short runs to be sorted by comparison.
func sortByHighHalf(keys, spare []uint64) []uint64 {
	var counts [3][radixMask + 1]uint32
	for _, key := range keys {
		counts[0][key>>32&radixMask]++
		counts[1][key>>(32+radixBits)&radixMask]++
		counts[2][key>>(32+2*radixBits)]++
	}
	for pass := range counts {
		next, total := &counts[pass], uint32(0)
		for digit, count := range next {
			next[digit], total = total, total+count
		}
		shift := uint(32+pass*radixBits) & 63
		for _, key := range keys {
			digit := key >> shift & radixMask
			spare[next[digit]] = key
			next[digit]++
		}
		keys, spare = spare, keys
	}
	return keys
}

func highHalfEnd(keys []uint64, start int) int {
	end := start + 1
	for end < len(keys) && keys[end]>>32 == keys[start]>>32 {
		end++
	}
	return end
}
