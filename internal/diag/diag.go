// Package diag computes the Diagnostic Efficiency of Schwemmle, Demand and
// Weiler (2021), its terms, and the diagnosis that follows from them.
package diag

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Causes of an undefined efficiency.
var (
	ErrNoPairs  = errors.New("no pairs")
	ErrZeroObs  = errors.New("obs is zero throughout")
	ErrOverflow = errors.New("the relative bias is too large to compute")
)

// Options are the variants of the method.
type Options struct {
	NoSort   bool // compare in time order instead of along the flow-duration curves
	Spearman bool
}

// Terms are the efficiency and its parts.
type Terms struct {
	DE       float64 // √(BrelMean² + BArea² + (R − 1)²)
	BrelMean float64 // constant error
	BArea    float64 // dynamic error
	R        float64 // timing
	BDir     float64 // −1: high flows too high; +1: too low; 0: neither
	BSlope   float64
	Phi      float64 // radians

	BHigh, BLow, BTotal float64
	ErrHigh, ErrLow     float64 // shares of BTotal
}

// Result is one evaluation.
type Result struct {
	Terms
	Brel               []float64 // the relative bias, from the highest flow to the lowest
	MeanBrel           float64   // as subtracted for the residual, not snapped
	SimZeros, ObsZeros float64   // shares of zero flows
	VolumeError        float64   // Σsim / Σobs − 1; 0 if it is unknown
	Warnings           []problem.Problem

	// For the diagnosis, from a caller that knows the times.
	Steps string // what the steps are, such as "days"
	Shift Shift
}

// Evaluate computes the efficiency of finite, paired values.
func Evaluate(sim, obs []float64, options Options) (Result, error) {
	x, y := sim, obs
	if options.Spearman {
		x, y = numeric.MeanRanks(sim), numeric.MeanRanks(obs)
	}
	r := numeric.MomentsOf(x, y).Correlation()
	if options.NoSort {
		return fromCurve(sim, obs, relativeBias(sim, obs), r)
	}
	return EvaluateSorted(numeric.Sorted(sim), numeric.Sorted(obs), r)
}

// EvaluateSorted is Evaluate for callers that hold the ascending series and their correlation already.
func EvaluateSorted(sim, obs []float64, r float64) (Result, error) {
	brel := relativeBias(sim, obs)
	slices.Reverse(brel)
	return fromCurve(sim, obs, brel, r)
}

// relativeBias returns (s − o)/o where that is finite, and 0 where s = o.
func relativeBias(sim, obs []float64) []float64 {
	brel := make([]float64, 0, len(obs))
	for i, o := range obs {
		if bias := (sim[i] - o) / o; sim[i] == o {
			brel = append(brel, 0)
		} else if numeric.IsFinite(bias) {
			brel = append(brel, bias)
		}
	}
	return brel
}

func fromCurve(sim, obs, brel []float64, r float64) (Result, error) {
	switch {
	case len(obs) == 0:
		return Result{}, ErrNoPairs
	case len(brel) == 0:
		return Result{}, ErrZeroObs
	}
	n := float64(len(obs))
	result := Result{
		Brel: brel, MeanBrel: stat.Mean(brel, nil),
		SimZeros: float64(numeric.Count(sim, numeric.IsZero)) / n,
		ObsZeros: float64(numeric.Count(obs, numeric.IsZero)) / n,
	}
	if volume := floats.Sum(obs); volume > 0 {
		result.VolumeError = snap(floats.Sum(sim)/volume - 1)
	}
	result.Terms = termsOf(brel, result.MeanBrel, r)
	if !numeric.IsFinite(result.DE) || !numeric.IsFinite(result.BTotal) {
		return Result{}, ErrOverflow
	}
	if result.ObsZeros > 0 {
		result.Warnings = append(result.Warnings, problem.New(problem.Other,
			"%.3g%% of obs and %.3g%% of sim are zero; DE leaves out %s where only obs is zero",
			100*result.ObsZeros, 100*result.SimZeros, phrase.Count(len(obs)-len(brel), "point")))
	}
	if negatives := numeric.Count(obs, numeric.IsNegative); negatives > 0 {
		result.Warnings = append(result.Warnings, problem.New(problem.Other,
			"obs has %s, but DE is made for positive flows", phrase.Count(negatives, "negative value")))
	}
	return result, nil
}

func termsOf(brel []float64, mean, r float64) Terms {
	if math.IsNaN(r) {
		r = 0
	}
	t := Terms{BrelMean: snap(mean), R: r}
	t.BHigh, t.BLow = halves(brel)

	work := make([]float64, len(brel))
	for i, b := range brel {
		work[i] = math.Abs(b)
	}
	t.BTotal = snap(numeric.Simpson(work, 1))
	if t.BTotal != 0 {
		t.ErrHigh, t.ErrLow = t.BHigh/t.BTotal, t.BLow/t.BTotal
	}
	for i, b := range brel {
		work[i] = b - mean
	}
	t.BDir = direction(halves(work))
	for i, residual := range work {
		work[i] = math.Abs(residual)
	}
	t.BArea = snap(numeric.Simpson(work, 1))
	t.BSlope = t.BArea * t.BDir
	t.DE = math.Sqrt(t.BrelMean*t.BrelMean + t.BArea*t.BArea + (r-1)*(r-1))
	t.Phi = snap(math.Atan2(t.BrelMean, t.BSlope))
	return t
}

// halves integrates the high-flow and the low-flow half of a curve.
func halves(curve []float64) (high, low float64) {
	middle := len(curve) / 2
	return snap(numeric.Simpson(curve[:middle], 0.5)), snap(numeric.Simpson(curve[middle:], 0.5))
}

func direction(high, low float64) float64 {
	switch {
	case (high > 0) == (low > 0) && (high < 0) == (low < 0):
		return 0
	case high > low:
		return -1
	}
	return 1
}

// snap zeroes what diag-eff treats as numerical noise.
func snap(x float64) float64 {
	if math.Abs(x) < 0.001 {
		return 0
	}
	return x
}

// Exceedance returns the place of point i of the curve, from 0 to 1.
func (r Result) Exceedance(i int) float64 {
	return float64(i) / float64(max(1, len(r.Brel)-1))
}

// Residual returns the relative bias of point i less its mean.
func (r Result) Residual(i int) float64 { return r.Brel[i] - r.MeanBrel }
