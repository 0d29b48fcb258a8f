package metrics

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
)

func errorMetrics() []*Metric {
	return []*Metric{
		{Name: "me", Aliases: []string{"bias"}, Title: "Mean error", Formula: "mean e", Scale: signedError,
			Use: "The bias in the unit of the data; positive means overestimation.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF | seastats, compute: plain(meanError)},
		{Name: "mae", Title: "Mean absolute error", Formula: "mean |e|", Scale: distance,
			Use: "The typical error, with all errors weighted alike.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF | seastats, compute: plain(meanAbsError)},
		{Name: "mse", Title: "Mean squared error", Formula: "mean e²", Scale: distance,
			Use: "An objective that stresses large errors.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF | seastats, compute: plain(meanSquaredError)},
		{Name: "rmse", Title: "Root mean squared error", Formula: "√(mean e²)", Scale: distance,
			Use: "The typical error, with large errors stressed.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF | seastats, compute: plain(rmse)},
		{Name: "ubrmse", Aliases: []string{"rms"}, Title: "Unbiased root mean squared error", Formula: "√(mean (e − ē)²)", Scale: distance,
			Use: "The error that is left once a constant offset, such as a datum, is removed.", Origin: fromHydroGOF,
			sets: hydroGOF | seastats, compute: plain(unbiasedRMSE)},
		{Name: "ssq", Title: "Sum of squared errors", Formula: "Σe²", Scale: distance,
			Use: "The least-squares objective; it grows with the length of the record.", Origin: fromHydroGOF,
			sets: hydroGOF, compute: func(s *Sample, _ Args) float64 { return s.errorPower(2) }},
		{Name: "ed", Title: "Euclidean distance", Formula: "√Σe²", Scale: distance,
			Use: "Comparing runs over one and the same period.", Origin: "Kennard et al. 2010",
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return math.Sqrt(s.errorPower(2)) }},
		{Name: "mde", Title: "Median error", Formula: "median e", Scale: signedError,
			Use: "The bias, unmoved by outliers.", Origin: fromHydroErr,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return numeric.Median(s.errors()) }},
		{Name: "mdae", Title: "Median absolute error", Formula: "median |e|", Scale: distance,
			Use: "The typical error, unmoved by outliers.", Origin: fromHydroErr,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return numeric.Quantile(s.sortedAbsErrors(), 0.5) }},
		{Name: "mdse", Title: "Median squared error", Formula: "median e²", Scale: distance,
			Use: "A counterpart of mse that outliers do not move.", Origin: fromHydroErr,
			sets: hydroErr, compute: plain(medianSquaredError)},
		{Name: "mad", Title: "Standard deviation of the absolute error", Formula: "σ(|e|)", Scale: distance,
			Use: "How much the size of the error varies. Despite its name it is no mean absolute deviation.", Origin: fromSeastats,
			sets: seastats, compute: plain(absErrorStd), causes: []cause{onePair}},
		{Name: "madp", Title: "mad of the percentiles", Formula: "mad on the quantiles at 0, 0.01, …, 0.98", Scale: distance,
			Use: "How unevenly the two distributions differ, whatever the timing.", Origin: fromSeastats,
			sets: seastats, compute: func(s *Sample, _ Args) float64 { return absErrorStd(s.percentiles()) }},
		{Name: "madc", Title: "Corrected mad", Formula: "mad + madp", Scale: distance,
			Use: "One number for errors in time and in distribution, used for storm surge.", Origin: fromSeastats,
			sets: seastats, causes: []cause{onePair},
			compute: func(s *Sample, _ Args) float64 { return absErrorStd(s) + absErrorStd(s.percentiles()) }},
	}
}

func meanError(s *Sample) float64        { return s.centred().SumDiff / s.n() }
func meanAbsError(s *Sample) float64     { return s.errorPower(1) / s.n() }
func meanSquaredError(s *Sample) float64 { return s.errorPower(2) / s.n() }
func rmse(s *Sample) float64             { return math.Sqrt(meanSquaredError(s)) }

func unbiasedRMSE(s *Sample) float64 { return math.Sqrt(s.errorSquares() / s.n()) }

func medianSquaredError(s *Sample) float64 {
	sorted := s.sortedAbsErrors()
	return (square(sorted[(len(sorted)-1)/2]) + square(sorted[len(sorted)/2])) / 2
}

func absErrorStd(s *Sample) float64 {
	mae := meanAbsError(s)
	squares := s.sharedSum(sumKey{name: "absolute error spread"}, func(sim, obs float64) float64 { return square(math.Abs(sim-obs) - mae) })
	return math.Sqrt(squares / (s.n() - 1))
}

func (s *Sample) errors() []float64 {
	errors := slices.Clone(s.Sim)
	for i, o := range s.Obs {
		errors[i] -= o
	}
	return errors
}

func (s *Sample) sortedAbsErrors() []float64 {
	return s.absErrors.get(func() []float64 {
		errors := s.errors()
		for i, e := range errors {
			errors[i] = math.Abs(e)
		}
		return numeric.Sorted(errors)
	})
}

// meanOfDefined averages the finite values, and is NaN if there are none.
func meanOfDefined(values []float64) float64 {
	return stat.Mean(slices.DeleteFunc(values, func(v float64) bool { return !numeric.IsFinite(v) }), nil)
}
