package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

var naiveLag = Param{Name: "m", Default: 1, Meaning: "the lag, in pairs", Domain: wholeNumber}

// normalisedMetrics divide an error by a size of the data, so that gauges can be compared.
func normalisedMetrics() []*Metric {
	return []*Metric{
		{
			Name:     "pbias",
			symbol:   "PBIAS (%)",
			Title:    "Percent bias",
			Formula:  "100·Σe / Σo",
			Scale:    percentBias,
			Use:      "The error in volume; positive means overestimation.",
			Origin:   fromHydroGOF,
			Traits:   UnitFree | DividesByMean,
			sets:     hydroGOF,
			compute:  plain(biasInPercent),
			causes:   []cause{obsMeanZero},
			fromSums: always,
		},
		{
			Name:     "ve",
			Title:    "Volumetric efficiency",
			Formula:  "1 − Σ|e| / Σo",
			Scale:    efficiency,
			Use:      "The share of the water that is delivered at the right time.",
			Origin:   "Criss and Winston 2008",
			Traits:   UnitFree | DividesByMean,
			sets:     hydroErr | hydroGOF,
			compute:  plain(volumetricEfficiency),
			causes:   []cause{obsMeanZero},
			fromSums: always,
		},
		{
			Name:     "rsr",
			Aliases:  []string{"nrmse_sd"},
			Title:    "RMSE over the standard deviation",
			Formula:  "rmse / σo",
			Scale:    distance,
			Use:      "Comparing errors between gauges; it ranks runs as nse does.",
			Origin:   "Moriasi et al. 2007",
			Traits:   UnitFree,
			sets:     hydroGOF,
			compute:  rmseOver((*Sample).obsStd),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:    "nrmse_range",
			symbol:  "NRMSE (range)",
			Title:   "RMSE over the range",
			Formula: "rmse / (max o − min o)",
			Scale:   distance,
			Use:     "Comparing errors between gauges; one extreme value makes it look too good.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: rmseOver(obsRange),
			causes:  noObsSpread,
		},
		{
			Name:     "nrmse_mean",
			symbol:   "NRMSE (mean)",
			Title:    "RMSE over the mean",
			Formula:  "rmse / ō",
			Scale:    distance,
			Use:      "Comparing errors between rivers of different size.",
			Origin:   fromHydroErr,
			Traits:   UnitFree | DividesByMean,
			sets:     hydroErr,
			compute:  rmseOver((*Sample).obsMean),
			causes:   []cause{obsMeanZero},
			fromSums: always,
		},
		{
			Name:    "nrmse_iqr",
			symbol:  "NRMSE (IQR)",
			Title:   "RMSE over the interquartile range",
			Formula: "rmse / (Qo(0.75) − Qo(0.25))",
			Scale:   distance,
			Use:     "Comparing errors between gauges, on a scale that extremes do not move.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: rmseOver(obsIQR),
			causes:  []cause{onePair, obsConstant, otherwise("obs has equal quartiles")},
			copies:  5,
		},
		{
			Name:    "irmse",
			Title:   "Inertial RMSE",
			Formula: "rmse / σ(oᵢ − oᵢ₋₁)",
			Scale:   distance,
			Use:     "The error of a forecast against how fast the river changes.",
			Origin:  "Daga and Deo 2009",
			Traits:  UnitFree | UsesOrder,
			sets:    hydroErr,
			compute: rmseOver(obsChangeStd),
			causes:  []cause{onePair, obsConstant, otherwise("obs changes by the same amount at every step")},
			copies:  2.5,
		},
		{
			Name:    "mase",
			Title:   "Mean absolute scaled error",
			Formula: "mae / mean |oᵢ − oᵢ₋ₘ|",
			Scale:   distance,
			Params:  []Param{naiveLag},
			Use:     "Below 1, the run beats repeating the observation of m steps before.",
			Origin:  "Hyndman and Koehler 2006",
			Traits:  UnitFree | UsesOrder,
			sets:    hydroErr,
			compute: scaledError,
			causes:  []cause{onePair, obsConstant, otherwise("obs is no longer than the lag m, or repeats with it")},
		},
		{
			Name:    "ned",
			Title:   "Normalised Euclidean distance",
			Formula: "√Σ(o/ō − s/s̄)²",
			Scale:   distance,
			Use:     "The difference in pattern once each series is scaled by its mean.",
			Origin:  "Kennard et al. 2010",
			Traits:  UnitFree | DividesByMean,
			sets:    hydroErr,
			compute: plain(normalisedDistance),
			causes:  []cause{obsMeanZero, simMeanZero},
		},
		{
			Name:    "mape",
			symbol:  "MAPE (%)",
			Title:   "Mean absolute percentage error",
			Formula: "100·mean |e/o|",
			Scale:   distance,
			Use:     "The typical relative error; low flows dominate it.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(percentageError),
			causes:  []cause{obsZeros},
		},
		{
			Name:    "mapd",
			Title:   "Mean absolute percentage deviation",
			Formula: "Σ|e| / Σ|o|",
			Scale:   distance,
			Use:     "A relative error that allows zeros. It is a fraction, despite its name.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(relativeDeviation),
			causes:  []cause{obsZeros},
		},
		{
			Name:    "maape",
			Title:   "Mean arctangent absolute percentage error",
			Formula: "mean atan |e/o|",
			Scale:   Scale{Low: 0, High: math.Pi / 2, Ideal: 0},
			Use:     "A relative error that stays bounded near zero flow.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(arctangentError),
			causes:  []cause{bothZero},
		},
		{
			Name:    "smape1",
			symbol:  "sMAPE1 (%)",
			Title:   "Symmetric percentage error, 0 to 100",
			Formula: "100·mean(|e| / (|s| + |o|))",
			Scale:   Scale{Low: 0, High: 100, Ideal: 0},
			Use:     "A bounded relative error that treats both series alike.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(symmetricError),
			causes:  []cause{bothZero},
		},
		{
			Name:    "smape2",
			symbol:  "sMAPE2 (%)",
			Title:   "Symmetric percentage error, 0 to 200",
			Formula: "100·mean |e / ((s + o)/2)|",
			Scale:   Scale{Low: 0, High: 200, Ideal: 0},
			Use:     "The error relative to the midpoint of the two series.",
			Origin:  fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(midpointError),
			causes:  []cause{sumZero},
		},
	}
}

func biasInPercent(s *Sample) float64 { return 100 * numeric.Ratio(meanError(s), s.obsMean()) }

func volumetricEfficiency(s *Sample) float64 { return 1 - numeric.Ratio(meanAbsError(s), s.obsMean()) }

// rmseOver returns the formula that divides the RMSE by a size of the observations.
func rmseOver(size func(*Sample) float64) formula {
	return func(s *Sample, _ Args) float64 { return numeric.Ratio(rmse(s), size(s)) }
}

func obsRange(s *Sample) float64 {
	low, high := s.Obs[0], s.Obs[0]
	for _, obs := range s.Obs {
		low = min(low, obs)
		high = max(high, obs)
	}
	return high - low
}

func obsIQR(s *Sample) float64 { return s.obsQuantile(0.75) - s.obsQuantile(0.25) }

// obsChangeStd returns σ(oᵢ − oᵢ₋₁). There are n − 1 changes, so the divisor is n − 2.
func obsChangeStd(s *Sample) float64 { return math.Sqrt(s.changeMoments().Y.SumSquares / (s.n() - 2)) }

// scaledError divides the MAE by that of the naive forecast, which repeats the observation of m pairs before.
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
	squares := s.sum(func(sim, obs float64) float64 { return square(obs/obsMean - sim/simMean) })
	return math.Sqrt(squares)
}

// percentageError returns 100·mean |e/o|.
func percentageError(s *Sample) float64 { return 100 * s.meansOfH(overObs, nil).absMean() }

// midpointError returns 100·mean |e / ((s + o)/2)|.
func midpointError(s *Sample) float64 { return 100 * s.meansOfH(overMidpoint, nil).absMean() }

// relativeDeviation returns Σ|e| / Σ|o|.
func relativeDeviation(s *Sample) float64 {
	return numeric.Ratio(s.absErrorSum(), s.deviationPower(1, 0))
}

// arctangentError stays defined where only o is zero, because the arctangent of ∞ is π/2.
func arctangentError(s *Sample) float64 {
	return s.mean(func(sim, obs float64) float64 { return math.Atan(math.Abs((sim - obs) / obs)) })
}

func symmetricError(s *Sample) float64 {
	return 100 * s.mean(func(sim, obs float64) float64 { return math.Abs(sim-obs) / (math.Abs(sim) + math.Abs(obs)) })
}
