package numeric

// Simpson integrates evenly spaced values over a range of the given width.
//
// For an even count it averages two versions: the trapezoid rule on the first
// interval with Simpson's on the rest, and the same with the last interval.
// SciPy did so before 1.11, and the published Diagnostic Efficiencies need it.
func Simpson(y []float64, width float64) float64 {
	n := len(y)
	if n < 2 {
		return 0
	}
	dx := width / float64(n-1)
	if n%2 == 1 {
		return dx * simpsonOdd(y)
	}
	trapezoids := (y[0] + y[1] + y[n-2] + y[n-1]) / 2
	return dx * (trapezoids + simpsonOdd(y[1:]) + simpsonOdd(y[:n-1])) / 2
}

// simpsonOdd is Simpson's rule for an odd number of values with a spacing of 1.
func simpsonOdd(y []float64) float64 {
	var sum float64
	for i := 2; i < len(y); i += 2 {
		sum += y[i-2] + 4*y[i-1] + y[i]
	}
	return sum / 3
}
