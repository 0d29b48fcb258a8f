// Package diag computes the Diagnostic Efficiency (DE) of Schwemmle, Demand and Weiler (2021), with the values of
// the Python package diag-eff.
//
// The method sorts each series from its highest flow to its lowest, which gives the two flow-duration curves.
// Along them it takes the relative bias, Brel = (s − o)/o. It then measures three kinds of error:
//
//   - The constant error is the mean of Brel.
//   - The dynamic error is the area of the residual, which is Brel minus its mean.
//   - The timing error is 1 − r, where r is the correlation of the unsorted series.
//
// DE is the length of the vector of these three, so 0 is perfect. The diagnosis names the errors that are large,
// and the part of a model that usually causes them.
package diag

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// The causes of an undefined efficiency. They are reported in the place of a value, and do not stop a command.
var (
	ErrNoPairs  = errors.New("no pairs")
	ErrZeroObs  = errors.New("obs is zero throughout")
	ErrOverflow = errors.New("the relative bias is too large to compute")
)

// Options are the variants of the method.
type Options struct {
	NoSort   bool // compare in time order instead of along the flow-duration curves
	Spearman bool // use the correlation of the ranks
}

// Result is one evaluation.
type Result struct {
	Terms
	Brel               []float64 // the relative bias, from the highest flow to the lowest
	MeanBrel           float64   // the exact mean of Brel; Terms.BrelMean is 0 if this is tiny
	SimZeros, ObsZeros float64   // the shares of zero flows
	VolumeError        float64   // Σsim / Σobs − 1; 0 if it is unknown
	Warnings           []problem.Problem

	// A caller that knows the times can set these, to make the Summary more exact.
	Steps string // what the steps are, such as "days"
	Shift Shift
}

// Evaluate computes the efficiency of finite, paired values.
func Evaluate(sim, obs []float64, options Options) (Result, error) {
	r := options.correlation(sim, obs)
	if options.NoSort {
		return evaluateCurve(sim, obs, relativeBias(sim, obs), r)
	}
	return EvaluateSorted(numeric.Sorted(sim), numeric.Sorted(obs), r)
}

// EvaluateSorted is Evaluate for a caller that already has the ascending series, and the correlation of the pairs.
func EvaluateSorted(sim, obs []float64, r float64) (Result, error) {
	brel := relativeBias(sim, obs)
	slices.Reverse(brel)
	return evaluateCurve(sim, obs, brel, r)
}

func (o Options) correlation(sim, obs []float64) float64 {
	if o.Spearman {
		return numeric.MomentsOf(numeric.MeanRanks(sim), numeric.MeanRanks(obs)).Correlation()
	}
	return numeric.MomentsOf(sim, obs).Correlation()
}

// relativeBias returns (s − o)/o for each point. It is 0 where both are zero. The points where only o is zero
// have no finite bias, and are left out.
func relativeBias(sim, obs []float64) []float64 {
	brel := make([]float64, 0, len(obs))
	for i, o := range obs {
		bias := (sim[i] - o) / o
		switch {
		case sim[i] == o:
			brel = append(brel, 0)
		case numeric.IsFinite(bias):
			brel = append(brel, bias)
		}
	}
	return brel
}

func evaluateCurve(sim, obs, brel []float64, r float64) (Result, error) {
	if len(obs) == 0 {
		return Result{}, ErrNoPairs
	}
	if len(brel) == 0 {
		return Result{}, ErrZeroObs
	}
	mean := stat.Mean(brel, nil)
	terms := termsOf(brel, mean, r)
	if !numeric.IsFinite(terms.DE) || !numeric.IsFinite(terms.BTotal) {
		return Result{}, ErrOverflow
	}
	result := Result{
		Terms:       terms,
		Brel:        brel,
		MeanBrel:    mean,
		SimZeros:    shareOfZeros(sim),
		ObsZeros:    shareOfZeros(obs),
		VolumeError: volumeError(sim, obs),
	}
	result.Warnings = result.warnings(obs)
	return result, nil
}

func shareOfZeros(flows []float64) float64 {
	return float64(numeric.Count(flows, numeric.IsZero)) / float64(len(flows))
}

// volumeError returns Σsim / Σobs − 1, or 0 if the observed volume is not positive.
func volumeError(sim, obs []float64) float64 {
	if volume := floats.Sum(obs); volume > 0 {
		return zeroIfTiny(floats.Sum(sim)/volume - 1)
	}
	return 0
}

// warnings reports the observations that the method is not made for.
func (r Result) warnings(obs []float64) []problem.Problem {
	var warnings []problem.Problem
	if r.ObsZeros > 0 {
		leftOut := len(obs) - len(r.Brel)
		warning := problem.New(problem.ZeroFlowsInDE,
			"%.3g%% of obs and %.3g%% of sim are zero; DE leaves out %s where only obs is zero",
			100*r.ObsZeros, 100*r.SimZeros, phrase.Count(leftOut, "point"))
		warnings = append(warnings, warning)
	}
	if negatives := numeric.Count(obs, numeric.IsNegative); negatives > 0 {
		warning := problem.New(problem.NegativeFlowsInDE,
			"obs has %s, but DE is made for positive flows", phrase.Count(negatives, "negative value")).
			Fix("if such values are errors, drop them with {}", option.RemoveNegative)
		warnings = append(warnings, warning)
	}
	return warnings
}

// Exceedance returns the place of point i on the curve, from 0 at the highest flow to 1 at the lowest.
func (r Result) Exceedance(i int) float64 {
	return float64(i) / float64(max(1, len(r.Brel)-1))
}

// Residual returns the relative bias of point i minus the mean relative bias.
func (r Result) Residual(i int) float64 { return r.Brel[i] - r.MeanBrel }
