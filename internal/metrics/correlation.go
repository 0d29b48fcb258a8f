package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

// correlationMetrics measure how well sim follows a straight line in obs.
func correlationMetrics() []*Metric {
	const onPercentiles = " on the quantiles at 0, 0.01, …, 0.98"
	noPercentileSpread := []cause{onePair, obsConstant, otherwise("obs is constant up to its quantile 0.98")}
	return []*Metric{
		{
			Name:     "pearson_r",
			Aliases:  []string{"r", "cr"},
			symbol:   "r",
			Title:    "Pearson correlation",
			Formula:  "Σ(s − s̄)(o − ō) / √(Σ(s − s̄)²·Σ(o − ō)²)",
			Scale:    correlation,
			Use:      "Timing and shape; it is blind to bias and scale.",
			Origin:   fromHydroErr,
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  plain(pearson),
			causes:   noSpread,
			fromSums: always,
		},
		{
			Name:    "r_squared",
			Aliases: []string{"r2"},
			symbol:  "r²",
			Title:   "Squared correlation",
			Formula: "r²",
			Scale:   index,
			Use: "The variance that a linear correction of the run would explain. " +
				"The R2 of hydroGOF is nse, not this.",
			Origin:   fromHydroErr,
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF,
			compute:  plain(rSquared),
			causes:   noSpread,
			fromSums: always,
		},
		{
			Name:    "spearman_r",
			Aliases: []string{"rspearman"},
			symbol:  "Spearman ρ",
			Title:   "Spearman rank correlation",
			Formula: "r of the mean ranks",
			Scale:   correlation,
			Use:     "Timing, without the weight that floods have in r.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr | hydroGOF,
			compute: plain(spearman),
			causes:  noSpread,
			copies:  7,
		},
		{
			Name:     "acc",
			Title:    "Anomaly correlation coefficient",
			Formula:  "r·(n − 1)/n",
			Scale:    correlation,
			Use:      "Comparing with forecast verification. A perfect run gives (n − 1)/n.",
			Origin:   fromHydroErr,
			Traits:   UnitFree,
			sets:     hydroErr,
			compute:  plain(anomalyCorrelation),
			causes:   noSpread,
			fromSums: always,
		},
		{
			Name:    "br2",
			symbol:  "br²",
			Title:   "r² weighted by the slope",
			Formula: "|b|·r² if |b| ≤ 1, else r²/|b|, with b = Σso / Σo²",
			Scale:   index,
			Use:     "An r² that a steady over- or underestimation lowers.",
			Origin:  "Krause et al. 2005",
			Traits:  UnitFree,
			sets:    hydroGOF,
			compute: plain(weightedRSquared),
			causes:  noSpread,
		},
		{
			Name:     "slope",
			symbol:   "Slope",
			Title:    "Slope of sim on obs",
			Formula:  "Σ(s − s̄)(o − ō) / Σ(o − ō)²",
			Scale:    Scale{Low: -inf, High: inf, Ideal: 1},
			Use:      "Below 1, the run damps the extremes.",
			Origin:   fromSeastats,
			Traits:   UnitFree,
			sets:     seastats,
			compute:  plain(slope),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "intercept",
			symbol:   "Intercept",
			Title:    "Intercept of sim on obs",
			Formula:  "s̄ − slope·ō",
			Scale:    signedError,
			Use:      "The offset of the least-squares line.",
			Origin:   fromSeastats,
			sets:     seastats,
			compute:  plain(intercept),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:    "slope_pp",
			symbol:  "Percentile slope",
			Title:   "Slope of the percentiles",
			Formula: "slope" + onPercentiles,
			Scale:   quotient,
			Use:     "Whether the run has the right spread, whatever its timing.",
			Origin:  fromSeastats,
			Traits:  UnitFree,
			sets:    seastats,
			compute: plain(percentileSlope),
			causes:  noPercentileSpread,
			copies:  5,
		},
		{
			Name:    "intercept_pp",
			symbol:  "Percentile intercept",
			Title:   "Intercept of the percentiles",
			Formula: "intercept" + onPercentiles,
			Scale:   signedError,
			Use:     "The offset between the distributions, whatever the timing.",
			Origin:  fromSeastats,
			sets:    seastats,
			compute: plain(percentileIntercept),
			causes:  noPercentileSpread,
			copies:  5,
		},
	}
}

// countsAsUncorrelated reports whether r is taken as 0, although it is undefined. See Sample.Uncorrelated.
func (s *Sample) countsAsUncorrelated() bool { return s.Uncorrelated && s.moments().X.Constant }

func pearson(s *Sample) float64 {
	if s.countsAsUncorrelated() {
		return 0
	}
	return s.moments().Correlation()
}

func spearman(s *Sample) float64 {
	if s.countsAsUncorrelated() {
		return 0
	}
	return s.cache.spearman.get(func() float64 {
		return numeric.MomentsOf(numeric.MeanRanks(s.Sim), numeric.MeanRanks(s.Obs)).Correlation()
	})
}

func rSquared(s *Sample) float64 { return square(pearson(s)) }

// anomalyCorrelation is a little below r, because HydroErr divides by n where its σ divides by n − 1.
func anomalyCorrelation(s *Sample) float64 { return pearson(s) * (s.n() - 1) / s.n() }

// weightedRSquared weights r² with b = Σso / Σo², the slope of the regression line through the origin.
func weightedRSquared(s *Sample) float64 {
	products := s.sum(func(sim, obs float64) float64 { return sim * obs })
	b := math.Abs(numeric.Ratio(products, s.deviationPower(2, 0)))
	return rSquared(s) * min(b, 1/b)
}

// slope and intercept are those of the least-squares line of sim on obs.
func slope(s *Sample) float64     { return numeric.Ratio(s.moments().Cross, s.obsSquares()) }
func intercept(s *Sample) float64 { return s.simMean() - slope(s)*s.obsMean() }

func percentileSlope(s *Sample) float64     { return slope(s.percentiles()) }
func percentileIntercept(s *Sample) float64 { return intercept(s.percentiles()) }
