package metrics

import (
	"math"

	"gonum.org/v1/gonum/stat"
)

func logMetrics() []*Metric {
	const ell = ", with ℓ = ln(1 + s) − ln(1 + o)"
	entry := func(name, title, text string, scale Scale, use string, compute formula) *Metric {
		return &Metric{Name: name, Title: title, Formula: text + ell, Scale: scale, Use: use, Origin: fromHydroErr,
			sets: hydroErr, compute: compute, causes: []cause{noLog1p}}
	}
	return []*Metric{
		entry("mle", "Mean log error", "mean ℓ", signedError, "The bias, with low flows weighted up.", ofH(logRatio, means.signedMean)),
		entry("male", "Mean absolute log error", "mean |ℓ|", distance, "The typical error, with low flows weighted up.", ofH(logRatio, means.absMean)),
		entry("msle", "Mean squared log error", "mean ℓ²", distance, "An objective that floods dominate less than mse.",
			ofH(logRatio, func(m means) float64 { return m.square })),
		entry("rmsle", "Root mean squared log error", "√(mean ℓ²)", distance, "An rmse for flows that span orders of magnitude.", ofH(logRatio, means.rootMeanSquare)),
		entry("mean_var", "Variance of the log error", "mean (ℓ − mean ℓ)²", distance, "The scatter that is left once a constant factor is removed.",
			plain(logErrorVariance)),
		{Name: "g_mean_diff", Title: "Geometric mean difference", Formula: "exp(G(ln(1 + s)) − G(ln(1 + o))), where G is the geometric mean",
			Scale: quotient, Use: "The bias of the typical flow. One zero in each series makes it 1.", Origin: fromHydroErr,
			sets: hydroErr, causes: []cause{obsNegative, simNegative},
			compute: func(s *Sample, _ Args) float64 {
				return math.Exp(stat.GeometricMean(s.logs().sim, nil) - stat.GeometricMean(s.logs().obs, nil))
			}},
	}
}

func logErrorVariance(s *Sample) float64 {
	return square(unbiasedRMSE(&Sample{Sim: s.logs().sim, Obs: s.logs().obs}))
}
