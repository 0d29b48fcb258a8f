package numeric

import "math"

// Spread describes one series.
type Spread struct {
	Mean       float64
	SumSquares float64 // Σ(x − mean)², exactly 0 for a constant series
	Constant   bool
}

// Moments holds the centred sums of two series of equal length.
type Moments struct {
	X, Y           Spread
	Cross          float64 // Σ(x − x̄)(y − ȳ)
	SumDiff        float64 // Σ(x − y)
	SumSquaredDiff float64 // Σ(x − y)²
}

// MomentsOf takes all sums in two passes, where gonum would need one or two each.
// Centring first keeps a large offset harmless.
func MomentsOf(x, y []float64) Moments {
	y = y[:len(x)]
	var sumX, sumY, sumDiff, sumSquaredDiff float64
	for i, xi := range x {
		diff := xi - y[i]
		sumX += xi
		sumY += y[i]
		sumDiff += diff
		sumSquaredDiff += diff * diff
	}
	m := Moments{X: centre(x, sumX), Y: centre(y, sumY), SumDiff: sumDiff, SumSquaredDiff: sumSquaredDiff}
	meanX, meanY := m.X.Mean, m.Y.Mean
	var xx, yy, xy float64
	for i, xi := range x {
		dx, dy := xi-meanX, y[i]-meanY
		xx += dx * dx
		yy += dy * dy
		xy += dx * dy
	}
	m.X.SumSquares, m.Y.SumSquares, m.Cross = xx, yy, xy
	return m
}

// centre gives a constant series its own value as the mean: three times 0.1
// would otherwise have a variance above zero.
func centre(x []float64, sum float64) Spread {
	if len(x) > 0 && IsConstant(x) {
		return Spread{Mean: x[0], Constant: true}
	}
	return Spread{Mean: sum / float64(len(x))}
}

// Correlation returns Pearson's r, or NaN if either series is constant or the sums overflow.
func (m Moments) Correlation() float64 {
	if m.X.SumSquares == m.Y.SumSquares { // spares a perfect run the rounding of two roots
		return Cosine(m.Cross, m.X.SumSquares)
	}
	return Cosine(m.Cross, math.Sqrt(m.X.SumSquares)*math.Sqrt(m.Y.SumSquares))
}

// Cosine divides a dot product by the product of the norms, clamped to ±1.
func Cosine(dot, norms float64) float64 {
	return max(-1, min(1, Ratio(dot, norms)))
}

// Ratio returns a/b, or NaN where b is zero or has overflowed. Unlike an
// infinity, a NaN cannot turn into a plausible number further on.
func Ratio(a, b float64) float64 {
	if b == 0 || math.IsInf(b, 0) {
		return math.NaN()
	}
	return a / b
}

// IsConstant reports whether all values are equal.
func IsConstant(x []float64) bool {
	for _, v := range x {
		if v != x[0] {
			return false
		}
	}
	return true
}

// IsFinite reports whether v is neither NaN nor infinite.
func IsFinite(v float64) bool {
	return math.Abs(v) <= math.MaxFloat64
}

// Count returns how many values satisfy the test.
func Count[T any](x []T, test func(T) bool) int {
	count := 0
	for _, v := range x {
		if test(v) {
			count++
		}
	}
	return count
}

// IsZero is a test for Count.
func IsZero(v float64) bool { return v == 0 }

// IsNegative is a test for Count.
func IsNegative(v float64) bool { return v < 0 }
