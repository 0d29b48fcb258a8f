package hdf5

import (
	"math/bits"
	"slices"
)

// Product multiplies some lengths, and reports whether the result is at most a limit. It never overflows.
func Product(lengths []int, limit int) (product int, fits bool) {
	if slices.Contains(lengths, 0) {
		return 0, true
	}
	product = 1
	for _, length := range lengths {
		if length > limit/product {
			return 0, false
		}
		product *= length
	}
	return product, product <= limit
}

// ArrayBytes returns the size of an array, and reports whether that is at most a limit.
func ArrayBytes(shape []int, elementSize, limit int) (size int, fits bool) {
	return Product(append(slices.Clone(shape), elementSize), limit)
}

// padded rounds a size up to a multiple of 8 bytes.
func padded(size int) int { return (size + 7) &^ 7 }

// bytesFor returns the size of the smallest field that can hold a value.
func bytesFor(value uint64) int { return max(1, (bits.Len64(value)+7)/8) }
