package numeric

import "math"

// Quantile returns the type 7 quantile of ascending values, as NumPy and R do
// by default and gonum's stat.Quantile does not. It is NaN for no values.
func Quantile(sorted []float64, p float64) float64 {
	if len(sorted) == 0 {
		return math.NaN()
	}
	position := p * float64(len(sorted)-1)
	below := int(position)
	if below >= len(sorted)-1 {
		return sorted[len(sorted)-1]
	}
	low, high, share := sorted[below], sorted[below+1], position-float64(below)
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
