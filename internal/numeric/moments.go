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

// MomentsOf computes all sums in two passes, where gonum would need one or two passes for each.
// The first pass finds the means. The second subtracts them, so that a large offset costs no precision.
func MomentsOf(x, y []float64) Moments {
	y = y[:len(x)] // removes the bounds checks from the loops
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
	var squaresX, squaresY, cross float64
	for i, xi := range x {
		dx := xi - meanX
		dy := y[i] - meanY
		squaresX += dx * dx
		squaresY += dy * dy
		cross += dx * dy
	}
	m.X.SumSquares = squaresX
	m.Y.SumSquares = squaresY
	m.Cross = cross
	return m
}

// centre returns the mean of a series. A constant series gets its own value, because sum/n can differ from that
// by rounding. The series 0.1, 0.1, 0.1 would then have a variance above zero.
func centre(x []float64, sum float64) Spread {
	if len(x) > 0 && IsConstant(x) {
		return Spread{Mean: x[0], Constant: true}
	}
	return Spread{Mean: sum / float64(len(x))}
}

// Correlation returns Pearson's r, or NaN if either series is constant or the sums overflow.
func (m Moments) Correlation() float64 {
	// √a·√a can differ from a by rounding, but two equal series must have an r of exactly 1.
	if m.X.SumSquares == m.Y.SumSquares {
		return Cosine(m.Cross, m.X.SumSquares)
	}
	return Cosine(m.Cross, math.Sqrt(m.X.SumSquares)*math.Sqrt(m.Y.SumSquares))
}

// Cosine divides a dot product by the product of the norms. Rounding cannot take the result beyond ±1.
func Cosine(dot, norms float64) float64 {
	return max(-1, min(1, Ratio(dot, norms)))
}
