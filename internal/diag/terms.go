package diag

import (
	"math"

	"hydroeval/internal/numeric"
)

// Terms are the efficiency and its parts. The names are those of the paper.
type Terms struct {
	DE       float64 // √(BrelMean² + BArea² + (R − 1)²)
	BrelMean float64 // the constant error: the mean of the relative bias
	BArea    float64 // the dynamic error: the integral of the absolute residual
	R        float64 // the correlation, or 0 if that is undefined
	BDir     float64 // −1 if high flows are too high relative to low flows, 1 if they are too low, otherwise 0
	BSlope   float64 // BArea·BDir
	Phi      float64 // the angle in the polar plot, atan2(BrelMean, BSlope), in radians

	BHigh, BLow     float64 // the integrals of the relative bias over the high flows and over the low flows
	BTotal          float64 // the integral of the absolute relative bias
	ErrHigh, ErrLow float64 // BHigh and BLow as shares of BTotal
}

// termsOf computes the terms from the relative bias, its mean and the correlation.
func termsOf(brel []float64, mean, r float64) Terms {
	if math.IsNaN(r) {
		r = 0 // a constant series says nothing about timing
	}
	t := Terms{BrelMean: zeroIfTiny(mean), R: r}
	t.BHigh, t.BLow = integrateHalves(brel)

	scratch := make([]float64, len(brel))
	t.BTotal = integrateAbs(brel, scratch)
	if t.BTotal != 0 {
		t.ErrHigh = t.BHigh / t.BTotal
		t.ErrLow = t.BLow / t.BTotal
	}

	residual := scratch
	for i, bias := range brel {
		residual[i] = bias - mean
	}
	t.BDir = direction(integrateHalves(residual))
	t.BArea = integrateAbs(residual, scratch)
	t.BSlope = t.BArea * t.BDir
	t.DE = t.efficiency()
	t.Phi = zeroIfTiny(math.Atan2(t.BrelMean, t.BSlope))
	return t
}

func (t Terms) efficiency() float64 {
	return math.Sqrt(t.BrelMean*t.BrelMean + t.BArea*t.BArea + (t.R-1)*(t.R-1))
}

// integrateAbs integrates |curve| over the exceedance from 0 to 1. It overwrites scratch, which may be the curve.
func integrateAbs(curve, scratch []float64) float64 {
	for i, value := range curve {
		scratch[i] = math.Abs(value)
	}
	return zeroIfTiny(numeric.Simpson(scratch, 1))
}

// integrateHalves integrates the high-flow half and the low-flow half of a curve.
func integrateHalves(curve []float64) (high, low float64) {
	const halfWidth = 0.5
	middle := len(curve) / 2
	high = zeroIfTiny(numeric.Simpson(curve[:middle], halfWidth))
	low = zeroIfTiny(numeric.Simpson(curve[middle:], halfWidth))
	return high, low
}

// direction returns BDir from the integrals of the residual over the high flows and over the low flows.
func direction(high, low float64) float64 {
	sameSign := (high > 0) == (low > 0) && (high < 0) == (low < 0)
	switch {
	case sameSign:
		return 0
	case high > low:
		return -1
	}
	return 1
}

// zeroIfTiny returns 0 for a value that diag-eff treats as numerical noise.
func zeroIfTiny(x float64) float64 {
	const noise = 0.001
	if math.Abs(x) < noise {
		return 0
	}
	return x
}

// Completed derives the terms that are NaN from the others, where it can. It is for tables that hold only some terms.
// A place in the polar plot needs R, and either BrelMean with the dynamic error, or DE with Phi.
func (t Terms) Completed() Terms {
	// Derive the polar coordinates from the errors.
	setIfMissing(&t.BSlope, t.BArea*t.BDir)
	setIfMissing(&t.BArea, math.Abs(t.BSlope))
	setIfMissing(&t.Phi, math.Atan2(t.BrelMean, t.BSlope))
	setIfMissing(&t.DE, t.efficiency())

	// Derive the errors from the polar coordinates. bias is what is left of DE without the timing error.
	bias := math.Sqrt(max(0, t.DE*t.DE-(t.R-1)*(t.R-1)))
	setIfMissing(&t.BrelMean, bias*math.Sin(t.Phi))
	setIfMissing(&t.BArea, math.Sqrt(max(0, bias*bias-t.BrelMean*t.BrelMean)))
	setIfMissing(&t.BDir, math.Copysign(1, math.Cos(t.Phi)))
	setIfMissing(&t.BSlope, t.BArea*t.BDir)

	// The shares of the high and the low flows are 0 if they cannot be derived.
	if t.BTotal > 0 {
		setIfMissing(&t.ErrHigh, t.BHigh/t.BTotal)
		setIfMissing(&t.ErrLow, t.BLow/t.BTotal)
	}
	setIfMissing(&t.ErrHigh, 0)
	setIfMissing(&t.ErrLow, 0)
	return t
}

func setIfMissing(term *float64, value float64) {
	if math.IsNaN(*term) {
		*term = value
	}
}
