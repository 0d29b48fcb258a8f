package numeric

import (
	"cmp"
	"slices"
)

// minRadixLength is the length from which the radix sort is faster than a sort by comparison.
const minRadixLength = 256

// Sorted returns an ascending copy of x.
func Sorted(x []float64) []float64 {
	sorted := make([]float64, len(x))
	if len(x) < minRadixLength {
		copy(sorted, x)
		slices.Sort(sorted)
		return sorted
	}
	withKeys(len(x), func(keys, spare []uint64) {
		for i, v := range x {
			keys[i] = keyOf(v)
		}
		keys = sortByUpperHalf(keys, spare)
		for start := 0; start < len(keys); {
			end := endOfRun(keys, start)
			if end-start > 1 {
				slices.Sort(keys[start:end])
			}
			start = end
		}
		for i, key := range keys {
			sorted[i] = valueOf(key)
		}
	})
	return sorted
}

// MeanRanks returns the rank of each value, counted from 1. Equal values share the mean of their ranks.
func MeanRanks(x []float64) []float64 {
	ranks := make([]float64, len(x))
	entries := sortedWithIndex(x)
	for start := 0; start < len(entries); {
		end := start + 1
		for end < len(entries) && entries[end].value == entries[start].value {
			end++
		}
		meanRank := float64(start+1+end) / 2 // of the ranks from start + 1 to end
		for _, tied := range entries[start:end] {
			ranks[tied.index] = meanRank
		}
		start = end
	}
	return ranks
}

// indexedValue is a value with its index before sorting.
type indexedValue struct {
	value float64
	index uint32
}

// sortedWithIndex returns the values in ascending order, each with its index in x.
func sortedWithIndex(x []float64) []indexedValue {
	entries := make([]indexedValue, len(x))
	withKeys(len(x), func(keys, spare []uint64) {
		// The radix sort ignores the lower half of a key, so that half can carry the index.
		for i, v := range x {
			upperHalf := keyOf(v+0) &^ lowerHalf // adding 0 turns −0 into 0
			keys[i] = upperHalf | uint64(i)
		}
		keys = sortByUpperHalf(keys, spare)
		// This loop reads x in random order. It does nothing else, so that its cache misses can overlap.
		for i, key := range keys {
			entries[i] = indexedValue{value: x[key&lowerHalf], index: uint32(key)}
		}
		for start := 0; start < len(keys); {
			end := endOfRun(keys, start)
			if end-start > 1 {
				slices.SortFunc(entries[start:end], compareValues)
			}
			start = end
		}
	})
	return entries
}

func compareValues(a, b indexedValue) int { return cmp.Compare(a.value, b.value) }
