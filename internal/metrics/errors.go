package metrics

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

// errorMetrics are in the unit of the data, or in its square.
func errorMetrics() []*Metric {
	return []*Metric{
		{
			Name:     "me",
			Aliases:  []string{"bias"},
			Title:    "Mean error",
			Formula:  "mean e",
			Scale:    signedError,
			Use:      "The bias in the unit of the data; positive means overestimation.",
			Origin:   fromHydroErr,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  plain(meanError),
			fromSums: always,
		},
		{
			Name:     "mae",
			Title:    "Mean absolute error",
			Formula:  "mean |e|",
			Scale:    distance,
			Use:      "The typical error, with all errors weighted alike.",
			Origin:   fromHydroErr,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  plain(meanAbsError),
			fromSums: always,
		},
		{
			Name:     "mse",
			Title:    "Mean squared error",
			Formula:  "mean e²",
			Scale:    distance,
			Use:      "An objective that stresses large errors.",
			Origin:   fromHydroErr,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  plain(meanSquaredError),
			fromSums: always,
		},
		{
			Name:     "rmse",
			Title:    "Root mean squared error",
			Formula:  "√(mean e²)",
			Scale:    distance,
			Use:      "The typical error, with large errors stressed.",
			Origin:   fromHydroErr,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  plain(rmse),
			fromSums: always,
		},
		{
			Name:     "ubrmse",
			Aliases:  []string{"rms"},
			symbol:   "ubRMSE",
			Title:    "Unbiased root mean squared error",
			Formula:  "√(mean (e − ē)²)",
			Scale:    distance,
			Use:      "The error that is left once a constant offset, such as a datum, is removed.",
			Origin:   fromHydroGOF,
			sets:     hydroGOF | seastats,
			compute:  plain(unbiasedRMSE),
			fromSums: always,
		},
		{
			Name:     "ssq",
			Title:    "Sum of squared errors",
			Formula:  "Σe²",
			Scale:    distance,
			Use:      "The least-squares objective; it grows with the length of the record.",
			Origin:   fromHydroGOF,
			sets:     hydroGOF,
			compute:  plain(sumSquaredError),
			fromSums: always,
		},
		{
			Name:     "ed",
			Title:    "Euclidean distance",
			Formula:  "√Σe²",
			Scale:    distance,
			Use:      "Comparing runs over one and the same period.",
			Origin:   "Kennard et al. 2010",
			sets:     hydroErr,
			compute:  plain(euclideanDistance),
			fromSums: always,
		},
		{
			Name:    "mde",
			symbol:  "MdE",
			Title:   "Median error",
			Formula: "median e",
			Scale:   signedError,
			Use:     "The bias, not affected by outliers.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: plain(medianError),
			copies:  5,
		},
		{
			Name:    "mdae",
			symbol:  "MdAE",
			Title:   "Median absolute error",
			Formula: "median |e|",
			Scale:   distance,
			Use:     "The typical error, not affected by outliers.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: plain(medianAbsError),
			copies:  5,
		},
		{
			Name:    "mdse",
			symbol:  "MdSE",
			Title:   "Median squared error",
			Formula: "median e²",
			Scale:   distance,
			Use:     "A counterpart of mse that outliers do not move.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: plain(medianSquaredError),
			copies:  5,
		},
		{
			Name:    "mad",
			Title:   "Standard deviation of the absolute error",
			Formula: "σ(|e|)",
			Scale:   distance,
			Use:     "How much the size of the error varies. Despite its name it is not a mean absolute deviation.",
			Origin:  fromSeastats,
			sets:    seastats,
			compute: plain(absErrorStd),
			causes:  []cause{onePair},
		},
		{
			Name:    "madp",
			Title:   "mad of the percentiles",
			Formula: "mad on the quantiles at 0, 0.01, …, 0.98",
			Scale:   distance,
			Use:     "How unevenly the two distributions differ, whatever the timing.",
			Origin:  fromSeastats,
			sets:    seastats,
			compute: plain(percentileErrorStd),
			copies:  5,
		},
		{
			Name:    "madc",
			Title:   "Corrected mad",
			Formula: "mad + madp",
			Scale:   distance,
			Use:     "One number for errors in time and in distribution, used for storm surge.",
			Origin:  fromSeastats,
			sets:    seastats,
			compute: plain(correctedErrorStd),
			causes:  []cause{onePair},
			copies:  5,
		},
	}
}

func meanError(s *Sample) float64         { return s.moments().SumDiff / s.n() }
func meanAbsError(s *Sample) float64      { return s.absErrorSum() / s.n() }
func sumSquaredError(s *Sample) float64   { return s.moments().SumSquaredDiff }
func meanSquaredError(s *Sample) float64  { return sumSquaredError(s) / s.n() }
func rmse(s *Sample) float64              { return math.Sqrt(meanSquaredError(s)) }
func unbiasedRMSE(s *Sample) float64      { return math.Sqrt(s.errorSquares() / s.n()) }
func euclideanDistance(s *Sample) float64 { return math.Sqrt(sumSquaredError(s)) }

func medianError(s *Sample) float64    { return numeric.Median(s.errors()) }
func medianAbsError(s *Sample) float64 { return numeric.Quantile(s.sortedAbsErrors(), 0.5) }

// medianSquaredError needs no sort of its own, because e² is in the same order as |e|.
// For an odd n, the two middle values are the same one.
func medianSquaredError(s *Sample) float64 {
	sorted := s.sortedAbsErrors()
	lower := sorted[(len(sorted)-1)/2]
	upper := sorted[len(sorted)/2]
	return (square(lower) + square(upper)) / 2
}

// absErrorStd returns σ(|e|).
func absErrorStd(s *Sample) float64 {
	mae := meanAbsError(s)
	squares := s.sharedSum(sumKey{name: "absolute error spread"}, func(sim, obs float64) float64 {
		return square(math.Abs(sim-obs) - mae)
	})
	return math.Sqrt(squares / (s.n() - 1))
}

func percentileErrorStd(s *Sample) float64 { return absErrorStd(s.percentiles()) }
func correctedErrorStd(s *Sample) float64  { return absErrorStd(s) + percentileErrorStd(s) }

// errors returns a new column with s − o.
func (s *Sample) errors() []float64 {
	errors := slices.Clone(s.Sim)
	for i, obs := range s.Obs {
		errors[i] -= obs
	}
	return errors
}

// sortedAbsErrors returns |e| in ascending order.
func (s *Sample) sortedAbsErrors() []float64 {
	return s.cache.sortedAbsErrors.get(func() []float64 {
		errors := s.errors()
		for i, e := range errors {
			errors[i] = math.Abs(e)
		}
		return numeric.Sorted(errors)
	})
}
