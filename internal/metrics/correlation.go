package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func correlationMetrics() []*Metric {
	const onPercentiles = " on the quantiles at 0, 0.01, …, 0.98"
	flatPercentiles := []cause{onePair, obsConstant, otherwise("obs is constant up to its quantile 0.98")}
	return []*Metric{
		{Name: "pearson_r", Aliases: []string{"r", "cr"}, Title: "Pearson correlation", Formula: "Σ(s − s̄)(o − ō) / √(Σ(s − s̄)²·Σ(o − ō)²)",
			Scale: correlation, Traits: UnitFree, Use: "Timing and shape; it is blind to bias and scale.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF | seastats, compute: plain(pearson), causes: flatEither},
		{Name: "r_squared", Aliases: []string{"r2"}, Title: "Squared correlation", Formula: "r²", Scale: index, Traits: UnitFree,
			Use: "The variance that a linear correction of the run would explain. The R2 of hydroGOF is nse, not this.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF, compute: func(s *Sample, _ Args) float64 { return square(pearson(s)) }, causes: flatEither},
		{Name: "spearman_r", Aliases: []string{"rspearman"}, Title: "Spearman rank correlation", Formula: "r of the mean ranks",
			Scale: correlation, Traits: UnitFree, Use: "Timing, without the weight that floods have in r.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF, compute: plain(spearman), causes: flatEither},
		{Name: "acc", Title: "Anomaly correlation coefficient", Formula: "r·(n − 1)/n", Scale: correlation, Traits: UnitFree,
			Use: "Comparing with forecast verification. A perfect run gives (n − 1)/n.", Origin: fromHydroErr,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return pearson(s) * (s.n() - 1) / s.n() }, causes: flatEither},
		{Name: "br2", Title: "r² weighted by the slope", Formula: "|b|·r² if |b| ≤ 1, else r²/|b|, with b = Σso / Σo²", Scale: index, Traits: UnitFree,
			Use: "An r² that a steady over- or underestimation lowers.", Origin: "Krause et al. 2005",
			sets: hydroGOF, compute: plain(weightedRSquared), causes: flatEither},
		{Name: "slope", Title: "Slope of sim on obs", Formula: "Σ(s − s̄)(o − ō) / Σ(o − ō)²", Scale: Scale{-inf, inf, 1}, Traits: UnitFree,
			Use: "Below 1, the run damps the extremes.", Origin: fromSeastats,
			sets: seastats, compute: plain(slope), causes: flatObs},
		{Name: "intercept", Title: "Intercept of sim on obs", Formula: "s̄ − slope·ō", Scale: signedError,
			Use: "The offset of the least-squares line.", Origin: fromSeastats,
			sets: seastats, compute: plain(intercept), causes: flatObs},
		{Name: "slope_pp", Title: "Slope of the percentiles", Formula: "slope" + onPercentiles, Scale: quotient, Traits: UnitFree,
			Use: "Whether the run has the right spread, whatever its timing.", Origin: fromSeastats,
			sets: seastats, compute: func(s *Sample, _ Args) float64 { return slope(s.percentiles()) }, causes: flatPercentiles},
		{Name: "intercept_pp", Title: "Intercept of the percentiles", Formula: "intercept" + onPercentiles, Scale: signedError,
			Use: "The offset between the distributions, whatever the timing.", Origin: fromSeastats,
			sets: seastats, compute: func(s *Sample, _ Args) float64 { return intercept(s.percentiles()) }, causes: flatPercentiles},
	}
}

func pearson(s *Sample) float64 {
	if s.isUncorrelated() {
		return 0
	}
	return s.centred().Correlation()
}

func spearman(s *Sample) float64 {
	if s.isUncorrelated() {
		return 0
	}
	return s.rankR.get(func() float64 {
		return numeric.MomentsOf(numeric.MeanRanks(s.Sim), numeric.MeanRanks(s.Obs)).Correlation()
	})
}

func (s *Sample) isUncorrelated() bool { return s.Uncorrelated && s.centred().X.Constant }

func weightedRSquared(s *Sample) float64 {
	b := math.Abs(numeric.Ratio(s.dot(), s.deviationPower(2, 0)))
	return square(pearson(s)) * min(b, 1/b)
}

// dot returns Σso.
func (s *Sample) dot() float64 {
	return s.sharedSum(sumKey{name: "dot"}, func(sim, obs float64) float64 { return sim * obs })
}

func slope(s *Sample) float64     { return numeric.Ratio(s.centred().Cross, s.centred().Y.SumSquares) }
func intercept(s *Sample) float64 { return s.simMean() - slope(s)*s.obsMean() }
