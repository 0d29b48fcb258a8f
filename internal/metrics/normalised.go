package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func normalisedMetrics() []*Metric {
	return []*Metric{
		{Name: "pbias", Title: "Percent bias", Formula: "100·Σe / Σo", Scale: Scale{-100, inf, 0}, Traits: UnitFree | DividesByMean,
			Use: "The error in volume; positive means overestimation.", Origin: fromHydroGOF,
			sets: hydroGOF, causes: []cause{obsMeanZero},
			compute: func(s *Sample, _ Args) float64 { return 100 * numeric.Ratio(meanError(s), s.obsMean()) }},
		{Name: "ve", Title: "Volumetric efficiency", Formula: "1 − Σ|e| / Σo", Scale: efficiency, Traits: UnitFree | DividesByMean,
			Use: "The share of the water that is delivered at the right time.", Origin: "Criss and Winston 2008",
			sets: hydroErr | hydroGOF, causes: []cause{obsMeanZero},
			compute: func(s *Sample, _ Args) float64 { return 1 - numeric.Ratio(meanAbsError(s), s.obsMean()) }},
		{Name: "rsr", Aliases: []string{"nrmse_sd"}, Title: "RMSE over the standard deviation", Formula: "rmse / σo", Scale: distance, Traits: UnitFree,
			Use: "Comparing errors between gauges; it ranks runs as nse does.", Origin: "Moriasi et al. 2007",
			sets: hydroGOF, compute: rmseOver((*Sample).obsStd), causes: flatObs},
		{Name: "nrmse_range", Title: "RMSE over the range", Formula: "rmse / (max o − min o)", Scale: distance, Traits: UnitFree,
			Use: "Comparing errors between gauges; one extreme flatters it.", Origin: fromHydroErr,
			sets: hydroErr, compute: rmseOver(obsRange), causes: flatObs},
		{Name: "nrmse_mean", Title: "RMSE over the mean", Formula: "rmse / ō", Scale: distance, Traits: UnitFree | DividesByMean,
			Use: "Comparing errors between rivers of different size.", Origin: fromHydroErr,
			sets: hydroErr, compute: rmseOver((*Sample).obsMean), causes: []cause{obsMeanZero}},
		{Name: "nrmse_iqr", Title: "RMSE over the interquartile range", Formula: "rmse / (Qo(0.75) − Qo(0.25))", Scale: distance, Traits: UnitFree,
			Use: "Comparing errors between gauges, on a scale that extremes do not move.", Origin: fromHydroErr,
			sets: hydroErr, compute: rmseOver(obsIQR), causes: []cause{onePair, obsConstant, otherwise("obs has equal quartiles")}},
		{Name: "irmse", Title: "Inertial RMSE", Formula: "rmse / σ(oᵢ − oᵢ₋₁)", Scale: distance, Traits: UnitFree,
			Use: "The error of a forecast against how fast the river changes.", Origin: "Daga and Deo 2009",
			sets: hydroErr, compute: rmseOver(obsChangeStd),
			causes: []cause{onePair, obsConstant, otherwise("obs changes by the same amount at every step")}},
		{Name: "mase", Title: "Mean absolute scaled error", Formula: "mae / mean |oᵢ − oᵢ₋ₘ|", Scale: distance, Traits: UnitFree,
			Params: []Param{{Name: "m", Default: 1, Meaning: "the lag, in pairs", Domain: wholeNumber}},
			Use:    "Below 1, the run beats repeating the observation of m steps before.", Origin: "Hyndman and Koehler 2006",
			sets: hydroErr, compute: scaledError,
			causes: []cause{onePair, obsConstant, otherwise("obs is no longer than the lag m, or repeats with it")}},
		{Name: "ned", Title: "Normalised Euclidean distance", Formula: "√Σ(o/ō − s/s̄)²", Scale: distance, Traits: UnitFree | DividesByMean,
			Use: "The difference in pattern once each series is scaled by its mean.", Origin: "Kennard et al. 2010",
			sets: hydroErr, compute: plain(normalisedDistance), causes: []cause{obsMeanZero, simMeanZero}},
		{Name: "mape", Title: "Mean absolute percentage error", Formula: "100·mean |e/o|", Scale: distance, Traits: UnitFree,
			Use: "The typical relative error; low flows dominate it.", Origin: fromHydroErr,
			sets: hydroErr, causes: []cause{obsZeros},
			compute: func(s *Sample, _ Args) float64 { return 100 * s.hMeans(overObs, nil).abs }},
		{Name: "mapd", Title: "Mean absolute percentage deviation", Formula: "Σ|e| / Σ|o|", Scale: distance, Traits: UnitFree,
			Use: "A relative error that stands zeros. It is a fraction, despite its name.", Origin: fromHydroErr,
			sets: hydroErr, causes: []cause{obsZeros},
			compute: func(s *Sample, _ Args) float64 { return numeric.Ratio(s.errorPower(1), s.deviationPower(1, 0)) }},
		{Name: "maape", Title: "Mean arctangent absolute percentage error", Formula: "mean atan |e/o|", Scale: Scale{0, math.Pi / 2, 0}, Traits: UnitFree,
			Use: "A relative error that stays bounded near zero flow.", Origin: fromHydroErr,
			sets: hydroErr, compute: plain(arctangentError), causes: []cause{bothZero}},
		{Name: "smape1", Title: "Symmetric percentage error, 0 to 100", Formula: "100·mean(|e| / (|s| + |o|))", Scale: Scale{0, 100, 0}, Traits: UnitFree,
			Use: "A bounded relative error that treats both series alike.", Origin: fromHydroErr,
			sets: hydroErr, compute: plain(symmetricError), causes: []cause{bothZero}},
		{Name: "smape2", Title: "Symmetric percentage error, 0 to 200", Formula: "100·mean |e / ((s + o)/2)|", Scale: Scale{0, 200, 0}, Traits: UnitFree,
			Use: "The error relative to the midpoint of the two series.", Origin: fromHydroErr,
			sets: hydroErr, causes: []cause{sumZero},
			compute: func(s *Sample, _ Args) float64 { return 100 * s.hMeans(overMidpoint, nil).abs }},
	}
}

func rmseOver(scale func(*Sample) float64) formula {
	return func(s *Sample, _ Args) float64 { return numeric.Ratio(rmse(s), scale(s)) }
}

func obsRange(s *Sample) float64 {
	low, high := s.Obs[0], s.Obs[0]
	for _, o := range s.Obs {
		low, high = min(low, o), max(high, o)
	}
	return high - low
}

func obsIQR(s *Sample) float64 { return s.obsQuantile(0.75) - s.obsQuantile(0.25) }

func obsChangeStd(s *Sample) float64 { return math.Sqrt(s.differences().Y.SumSquares / (s.n() - 2)) }

func scaledError(s *Sample, args Args) float64 {
	if args["m"] >= s.n() {
		return math.NaN()
	}
	lag := int(args["m"])
	naive := Sample{Sim: s.Obs[:len(s.Obs)-lag], Obs: s.Obs[lag:]}
	return numeric.Ratio(meanAbsError(s), meanAbsError(&naive))
}

func normalisedDistance(s *Sample) float64 {
	simMean, obsMean := s.simMean(), s.obsMean()
	return math.Sqrt(s.sum(func(sim, obs float64) float64 { return square(obs/obsMean - sim/simMean) }))
}

func arctangentError(s *Sample) float64 {
	return s.mean(func(sim, obs float64) float64 { return math.Atan(math.Abs((sim - obs) / obs)) })
}

func symmetricError(s *Sample) float64 {
	return 100 * s.mean(func(sim, obs float64) float64 { return math.Abs(sim-obs) / (math.Abs(sim) + math.Abs(obs)) })
}
