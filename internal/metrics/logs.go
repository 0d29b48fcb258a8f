package metrics

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

// logMetrics work on ln(1 + x), as HydroErr does, so that they are defined for zero flows.
func logMetrics() []*Metric {
	const withLogError = ", with ℓ = ln(1 + s) − ln(1 + o)"
	return []*Metric{
		{
			Name:    "mle",
			Title:   "Mean log error",
			Formula: "mean ℓ" + withLogError,
			Scale:   signedError,
			Use:     "The bias, with more weight on low flows.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: ofH(logRatio, hMeans.signedMean),
			causes:  []cause{noLog1p},
			copies:  2.5,
		},
		{
			Name:    "male",
			Title:   "Mean absolute log error",
			Formula: "mean |ℓ|" + withLogError,
			Scale:   distance,
			Use:     "The typical error, with more weight on low flows.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: ofH(logRatio, hMeans.absMean),
			causes:  []cause{noLog1p},
			copies:  2.5,
		},
		{
			Name:    "msle",
			Title:   "Mean squared log error",
			Formula: "mean ℓ²" + withLogError,
			Scale:   distance,
			Use:     "An objective that floods dominate less than mse.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: ofH(logRatio, hMeans.meanSquare),
			causes:  []cause{noLog1p},
			copies:  2.5,
		},
		{
			Name:    "rmsle",
			Title:   "Root mean squared log error",
			Formula: "√(mean ℓ²)" + withLogError,
			Scale:   distance,
			Use:     "An rmse for flows that span orders of magnitude.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: ofH(logRatio, hMeans.rootMeanSquare),
			causes:  []cause{noLog1p},
			copies:  2.5,
		},
		{
			Name:    "mean_var",
			Title:   "Variance of the log error",
			Formula: "mean (ℓ − mean ℓ)²" + withLogError,
			Scale:   distance,
			Use:     "The scatter that is left once a constant factor is removed.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: plain(logErrorVariance),
			causes:  []cause{noLog1p},
			copies:  2.5,
		},
		{
			Name:    "g_mean_diff",
			Title:   "Geometric mean difference",
			Formula: "exp(G(ln(1 + s)) − G(ln(1 + o))), where G is the geometric mean",
			Scale:   quotient,
			Use:     "The bias of the typical flow. One zero in each series makes it 1.",
			Origin:  fromHydroErr,
			sets:    hydroErr,
			compute: plain(geometricMeanDifference),
			causes:  []cause{obsNegative, simNegative},
			copies:  2.5,
		},
	}
}

// logErrorVariance returns the variance of ln(1 + s) − ln(1 + o), with n as its divisor.
func logErrorVariance(s *Sample) float64 {
	logs := s.logs()
	return square(unbiasedRMSE(&Sample{Sim: logs.sim, Obs: logs.obs}))
}

// geometricMeanDifference takes the geometric means of the logarithms, not of the values, as HydroErr does.
func geometricMeanDifference(s *Sample) float64 {
	logs := s.logs()
	return math.Exp(stat.GeometricMean(logs.sim, nil) - stat.GeometricMean(logs.obs, nil))
}
