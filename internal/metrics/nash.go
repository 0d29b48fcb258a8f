package metrics

import (
	"hydroeval/internal/numeric"
)

var highFlowWeight = Param{
	Name:    "lambda",
	Default: 0.95,
	Meaning: "the weight of high flows",
	Domain:  zeroToOne,
}

// nashMetrics compare the errors of the run with those of a simple benchmark, which is usually ō.
func nashMetrics() []*Metric {
	return []*Metric{
		{
			Name:     "nse",
			Title:    "Nash–Sutcliffe efficiency",
			Formula:  "1 − Σe² / Σ(o − ref)²",
			Scale:    efficiency,
			Params:   []Param{reference},
			Use:      "The usual overall score; 0 is as good as the observed mean. High flows dominate it.",
			Origin:   "Nash and Sutcliffe 1970",
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF | seastats,
			compute:  nseAgainstReference,
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "nnse",
			Title:    "Normalised NSE",
			Formula:  "1 / (2 − nse)",
			Scale:    index,
			Use:      "Averaging over gauges, where one very poor nse would dominate the rest.",
			Origin:   "A rescaling of Nash and Sutcliffe 1970",
			Traits:   UnitFree,
			compute:  plain(normalisedNSE),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "nse_mod",
			Aliases:  []string{"mnse"},
			symbol:   "mNSE",
			Title:    "Modified NSE",
			Formula:  "1 − Σ|e|ʲ / Σ|o − ō|ʲ",
			Scale:    efficiency,
			Params:   []Param{exponent(1)},
			Use:      "An nse that floods dominate less.",
			Origin:   fromHydroErr,
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF,
			compute:  modifiedNSE,
			causes:   noObsSpread,
			fromSums: ifExponentIsOne,
		},
		{
			Name:    "nse_rel",
			Aliases: []string{"rnse"},
			symbol:  "rNSE",
			Title:   "Relative NSE",
			Formula: "1 − Σ(e/o)² / Σ((o − ō)/ō)²",
			Scale:   efficiency,
			Use:     "An nse that stresses low flows.",
			Origin:  fromHydroErr,
			Traits:  UnitFree | DividesByMean,
			sets:    hydroErr | hydroGOF,
			compute: plain(relativeNSE),
			causes:  []cause{obsZeros, onePair, obsConstant, obsMeanZero},
		},
		{
			Name:    "wnse",
			symbol:  "wNSE",
			Title:   "Weighted NSE",
			Formula: "1 − Σo·e² / Σo·(o − ō)²",
			Scale:   efficiency,
			Use:     "An nse that stresses high flows still more.",
			Origin:  "Hundecha and Bárdossy 2004",
			Traits:  UnitFree,
			sets:    hydroGOF,
			compute: plain(flowWeightedNSE),
			causes:  []cause{onePair, obsConstant, obsNegative},
		},
		{
			Name:   "wsnse",
			symbol: "wsNSE",
			Title:  "Weighted seasonal NSE",
			Formula: "1 − Σ|w·e|ʲ / Σ|w·(o − ō)|ʲ, " +
				"where w rises linearly with o from 1 − lambda at Qo(1 − low) to lambda at Qo(1 − high)",
			Scale:   efficiency,
			Params:  []Param{exponent(2), highFlowWeight, lowFlow, highFlow},
			Use:     "Aiming a calibration at high flows or, with a small lambda, at low ones.",
			Origin:  "Zambrano-Bigiarini and Bellin 2012",
			Traits:  UnitFree,
			sets:    hydroGOF,
			compute: seasonWeightedNSE,
			causes:  []cause{onePair, obsConstant, otherwise("no deviation of obs has any weight")},
			copies:  5,
		},
		{
			Name:     "lm_index",
			symbol:   "Legates–McCabe E",
			Title:    "Legates–McCabe efficiency",
			Formula:  "1 − Σ|e| / Σ|o − ref|",
			Scale:    efficiency,
			Params:   []Param{reference},
			Use:      "Absolute errors against a benchmark value of your choice.",
			Origin:   "Legates and McCabe 1999",
			Traits:   UnitFree,
			sets:     hydroErr,
			compute:  legatesMcCabe,
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:    "cp",
			symbol:  "Persistence",
			Title:   "Coefficient of persistence",
			Formula: "1 − Σe² / Σ(oᵢ − oᵢ₋₁)², both from the second pair",
			Scale:   efficiency,
			Use:     "Forecasts: 0 is as good as repeating the last observation.",
			Origin:  "Kitanidis and Bras 1980",
			Traits:  UnitFree | UsesOrder,
			sets:    hydroGOF,
			compute: plain(persistence),
			causes:  noObsSpread,
		},
	}
}

func nse(s *Sample) float64 { return 1 - numeric.Ratio(sumSquaredError(s), s.obsSquares()) }

func normalisedNSE(s *Sample) float64 { return 1 / (2 - nse(s)) }

// nseAgainstReference needs no pass over the rows, because Σ(o − ref)² = Σ(o − ō)² + n(ō − ref)².
func nseAgainstReference(s *Sample, args Args) float64 {
	offset := s.obsMean() - referenceValue(s, args)
	return 1 - numeric.Ratio(sumSquaredError(s), s.obsSquares()+s.n()*square(offset))
}

// efficiencyAgainst returns 1 − Σ|e|ʲ / Σ|o − ref|ʲ.
func efficiencyAgainst(s *Sample, j, ref float64) float64 {
	return 1 - numeric.Ratio(s.errorPower(j), s.deviationPower(j, ref))
}

func modifiedNSE(s *Sample, args Args) float64 { return efficiencyAgainst(s, args["j"], s.obsMean()) }
func legatesMcCabe(s *Sample, args Args) float64 {
	return efficiencyAgainst(s, 1, referenceValue(s, args))
}

// relativeEfficiency returns 1 − Σ(e/o)² / (squares/ō²).
func relativeEfficiency(s *Sample, squares float64) float64 {
	relativeErrors := s.n() * s.meansOfH(overObs, nil).meanSquare()
	relativeSquares := numeric.Ratio(squares, square(s.obsMean()))
	return 1 - numeric.Ratio(relativeErrors, relativeSquares)
}

func relativeNSE(s *Sample) float64 { return relativeEfficiency(s, s.obsSquares()) }

// weightedEfficiency returns 1 − Σ loss(e) / Σ loss(o − ō), for a loss that may depend on o.
func weightedEfficiency(s *Sample, loss func(difference, obs float64) float64) float64 {
	var errors, deviations float64
	mean := s.obsMean()
	for i, obs := range s.Obs {
		errors += loss(s.Sim[i]-obs, obs)
		deviations += loss(obs-mean, obs)
	}
	return 1 - numeric.Ratio(errors, deviations)
}

func flowWeightedNSE(s *Sample) float64 {
	return weightedEfficiency(s, func(difference, obs float64) float64 { return obs * square(difference) })
}

// seasonWeightedNSE gives high flows the weight lambda, and low flows 1 − lambda. Between them the weight is linear.
func seasonWeightedNSE(s *Sample, args Args) float64 {
	j := args["j"]
	lambda := args["lambda"]
	low := s.obsQuantile(1 - args["low"])
	high := s.obsQuantile(1 - args["high"])
	return weightedEfficiency(s, func(difference, obs float64) float64 {
		weight := 1 - lambda
		switch {
		case obs >= high:
			weight = lambda
		case obs > low:
			weight += (2*lambda - 1) * (obs - low) / (high - low)
		}
		return absPower(weight*difference, j)
	})
}

// persistence takes the observation of the pair before as its benchmark, so it skips the first pair.
func persistence(s *Sample) float64 {
	var errors, benchmarkErrors float64
	for i := 1; i < len(s.Obs); i++ {
		errors += square(s.Sim[i] - s.Obs[i])
		benchmarkErrors += square(s.Obs[i] - s.Obs[i-1])
	}
	return 1 - numeric.Ratio(errors, benchmarkErrors)
}
