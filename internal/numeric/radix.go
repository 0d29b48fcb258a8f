package numeric

import (
	"math"

	"hydroeval/internal/memory"
)

// Sorted and MeanRanks turn each value into a key of 64 bits, and order the keys in two steps. A radix sort orders
// them by their upper half, which holds the sign, the exponent and about six significant digits. That leaves only
// short runs with the same upper half, which are then sorted by comparison.
const (
	halfBits  = 32
	lowerHalf = 1<<halfBits - 1
	signBit   = 1 << 63

	// The upper half has three digits, of 11, 11 and 10 bits.
	digits    = 3
	digitBits = 11
	digitMask = 1<<digitBits - 1
)

var keyBuffers memory.Scratch[[]uint64]

// withKeys lends two buffers of n keys to a function.
func withKeys(n int, use func(keys, spare []uint64)) {
	buffer := keyBuffers.Get()
	defer keyBuffers.Put(buffer)
	if cap(*buffer) < 2*n {
		*buffer = make([]uint64, 2*n)
	}
	use((*buffer)[:n], (*buffer)[n:2*n])
}

// keyOf maps floats to integers that have the same order. It flips the sign bit, which puts positive values after
// negative ones. For a negative value it flips all other bits too, which reverses their order.
func keyOf(v float64) uint64 {
	bits := math.Float64bits(v)
	return bits ^ (spreadSign(bits) | signBit)
}

// valueOf is the inverse of keyOf.
func valueOf(key uint64) float64 {
	return math.Float64frombits(key ^ (spreadSign(^key) | signBit))
}

// spreadSign copies the highest bit into all 64 bits, without a branch.
func spreadSign(bits uint64) uint64 { return uint64(int64(bits) >> 63) }

// sortByUpperHalf is a radix sort that starts with the lowest digit. It overwrites both slices, and returns the one
// that holds the result.
func sortByUpperHalf(keys, spare []uint64) []uint64 {
	var counts [digits][digitMask + 1]uint32
	for _, key := range keys {
		counts[0][(key>>halfBits)&digitMask]++
		counts[1][(key>>(halfBits+digitBits))&digitMask]++
		counts[2][key>>(halfBits+2*digitBits)]++
	}
	for pass := range counts {
		// Turn the count of each digit into the position of its next key.
		next := &counts[pass]
		var position uint32
		for digit, count := range next {
			next[digit] = position
			position += count
		}
		shift := uint(halfBits+pass*digitBits) & 63 // the mask lets the compiler leave out a range check
		for _, key := range keys {
			digit := (key >> shift) & digitMask
			spare[next[digit]] = key
			next[digit]++
		}
		keys, spare = spare, keys
	}
	return keys
}

// endOfRun returns the index after the keys that have the same upper half as keys[start].
func endOfRun(keys []uint64, start int) int {
	end := start + 1
	for end < len(keys) && keys[end]>>halfBits == keys[start]>>halfBits {
		end++
	}
	return end
}
