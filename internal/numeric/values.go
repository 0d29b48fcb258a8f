package numeric

import "math"

// Ratio returns a/b, or NaN where b is zero or has overflowed. An infinite or zero quotient could turn into a
// plausible number later in a formula, but a NaN cannot.
func Ratio(a, b float64) float64 {
	if b == 0 || math.IsInf(b, 0) {
		return math.NaN()
	}
	return a / b
}

// IsFinite reports whether v is neither NaN nor infinite.
func IsFinite(v float64) bool {
	return math.Abs(v) <= math.MaxFloat64 // every comparison with NaN is false
}

// IsZero is a test for Count.
func IsZero(v float64) bool { return v == 0 }

// IsNegative is a test for Count.
func IsNegative(v float64) bool { return v < 0 }

// Count returns how many values pass the test.
func Count[T any](values []T, test func(T) bool) int {
	count := 0
	for _, v := range values {
		if test(v) {
			count++
		}
	}
	return count
}

// IsConstant reports whether all values are equal.
func IsConstant(values []float64) bool {
	for _, v := range values {
		if v != values[0] {
			return false
		}
	}
	return true
}
