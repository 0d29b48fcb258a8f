package numeric

import "math"

// Quantile returns the type 7 quantile of ascending values, or NaN if there are none. It interpolates linearly
// at the index p·(n − 1). That is the default of NumPy and R, but gonum's stat.Quantile does not offer it.
func Quantile(sorted []float64, p float64) float64 {
	if len(sorted) == 0 {
		return math.NaN()
	}
	position := p * float64(len(sorted)-1)
	below := int(position)
	if below >= len(sorted)-1 {
		return sorted[len(sorted)-1]
	}
	low, high := sorted[below], sorted[below+1]
	share := position - float64(below)
	// Measuring from the nearer end keeps the result between the two values.
	if share < 0.5 {
		return low + (high-low)*share
	}
	return high - (high-low)*(1-share)
}

// Median returns the median of values in any order.
func Median(x []float64) float64 {
	return Quantile(Sorted(x), 0.5)
}
