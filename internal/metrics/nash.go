package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func exponent(value float64) Param {
	return Param{Name: "j", Default: value, Meaning: "the exponent; a larger one stresses large errors", Domain: positive}
}

var (
	reference = Param{Name: "ref", Default: math.NaN(), Meaning: "the value to compare with, by default ō", Domain: anyNumber}
	lowFlow   = Param{Name: "low", Default: 0.6, Meaning: "the exceedance at which low flows begin", Domain: share, Above: "high"}
	highFlow  = Param{Name: "high", Default: 0.1, Meaning: "the exceedance at which high flows end", Domain: share}
)

func nashMetrics() []*Metric {
	return []*Metric{
		{Name: "nse", Title: "Nash–Sutcliffe efficiency", Formula: "1 − Σe² / Σ(o − ref)²", Scale: efficiency, Traits: UnitFree,
			Params: []Param{reference}, Use: "The usual overall score; 0 is as good as the observed mean. High flows dominate it.", Origin: "Nash and Sutcliffe 1970",
			sets: hydroErr | hydroGOF | seastats, compute: nseAgainstReference, causes: flatObs},
		{Name: "nnse", Title: "Normalised NSE", Formula: "1 / (2 − nse)", Scale: index, Traits: UnitFree,
			Use: "Averaging over gauges, where one very poor nse would swamp the rest.", Origin: "A rescaling of Nash and Sutcliffe 1970",
			compute: func(s *Sample, _ Args) float64 { return 1 / (2 - nse(s)) }, causes: flatObs},
		{Name: "nse_mod", Aliases: []string{"mnse"}, Title: "Modified NSE", Formula: "1 − Σ|e|ʲ / Σ|o − ō|ʲ", Scale: efficiency, Traits: UnitFree,
			Params: []Param{exponent(1)}, Use: "An nse that floods dominate less.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF, causes: flatObs,
			compute: func(s *Sample, args Args) float64 { return efficiencyAgainst(s, args["j"], s.obsMean()) }},
		{Name: "nse_rel", Aliases: []string{"rnse"}, Title: "Relative NSE", Formula: "1 − Σ(e/o)² / Σ((o − ō)/ō)²", Scale: efficiency,
			Traits: UnitFree | DividesByMean, Use: "An nse that stresses low flows.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF, causes: []cause{obsZeros, onePair, obsConstant, obsMeanZero},
			compute: func(s *Sample, _ Args) float64 { return relativeEfficiency(s, s.centred().Y.SumSquares) }},
		{Name: "wnse", Title: "Weighted NSE", Formula: "1 − Σo·e² / Σo·(o − ō)²", Scale: efficiency, Traits: UnitFree,
			Use: "An nse that stresses high flows still more.", Origin: "Hundecha and Bárdossy 2004",
			sets: hydroGOF, compute: plain(flowWeightedNSE), causes: []cause{onePair, obsConstant, obsNegative}},
		{Name: "wsnse", Title: "Weighted seasonal NSE",
			Formula: "1 − Σ|w·e|ʲ / Σ|w·(o − ō)|ʲ, where w rises linearly with o from 1 − lambda at Qo(1 − low) to lambda at Qo(1 − high)",
			Scale:   efficiency, Traits: UnitFree,
			Params: []Param{exponent(2), {Name: "lambda", Default: 0.95, Meaning: "the weight of high flows", Domain: share}, lowFlow, highFlow},
			Use:    "Aiming a calibration at high flows or, with a small lambda, at low ones.", Origin: "Zambrano-Bigiarini and Bellin 2012",
			sets: hydroGOF, compute: seasonWeightedNSE, causes: []cause{onePair, obsConstant, otherwise("no deviation of obs has any weight")}},
		{Name: "lm_index", Title: "Legates–McCabe efficiency", Formula: "1 − Σ|e| / Σ|o − ref|", Scale: efficiency, Traits: UnitFree,
			Params: []Param{reference}, Use: "Absolute errors against a benchmark value of your choice.", Origin: "Legates and McCabe 1999",
			sets: hydroErr, causes: flatObs,
			compute: func(s *Sample, args Args) float64 { return efficiencyAgainst(s, 1, args.or("ref", s.obsMean)) }},
		{Name: "cp", Title: "Coefficient of persistence", Formula: "1 − Σe² / Σ(oᵢ − oᵢ₋₁)², both from the second pair", Scale: efficiency,
			Traits: UnitFree, Use: "Forecasts: 0 is as good as repeating the last observation.", Origin: "Kitanidis and Bras 1980",
			sets: hydroGOF, compute: plain(persistence), causes: flatObs},
	}
}

func nse(s *Sample) float64 { return 1 - numeric.Ratio(s.errorPower(2), s.centred().Y.SumSquares) }

func nseAgainstReference(s *Sample, args Args) float64 {
	offset := s.obsMean() - args.or("ref", s.obsMean)
	return 1 - numeric.Ratio(s.errorPower(2), s.centred().Y.SumSquares+s.n()*square(offset))
}

func efficiencyAgainst(s *Sample, j, ref float64) float64 {
	return 1 - numeric.Ratio(s.errorPower(j), s.deviationPower(j, ref))
}

// relativeEfficiency returns 1 − Σ(e/o)² / (squares/ō²).
func relativeEfficiency(s *Sample, squares float64) float64 {
	return 1 - numeric.Ratio(s.n()*s.hMeans(overObs, nil).square, numeric.Ratio(squares, square(s.obsMean())))
}

// weightedEfficiency returns 1 − Σ loss(e) / Σ loss(o − ō), for a loss that may depend on o.
func weightedEfficiency(s *Sample, loss func(difference, obs float64) float64) float64 {
	var errors, deviations float64
	mean := s.obsMean()
	for i, o := range s.Obs {
		errors += loss(s.Sim[i]-o, o)
		deviations += loss(o-mean, o)
	}
	return 1 - numeric.Ratio(errors, deviations)
}

func flowWeightedNSE(s *Sample) float64 {
	return weightedEfficiency(s, func(difference, obs float64) float64 { return obs * square(difference) })
}

func seasonWeightedNSE(s *Sample, args Args) float64 {
	j, lambda := args["j"], args["lambda"]
	low, high := s.obsQuantile(1-args["low"]), s.obsQuantile(1-args["high"])
	return weightedEfficiency(s, func(difference, obs float64) float64 {
		weight := 1 - lambda
		switch {
		case obs >= high:
			weight = lambda
		case obs > low:
			weight += (2*lambda - 1) * (obs - low) / (high - low)
		}
		return power(weight*difference, j)
	})
}

func persistence(s *Sample) float64 {
	var errors, changes float64
	for i := 1; i < len(s.Obs); i++ {
		errors += square(s.Sim[i] - s.Obs[i])
		changes += square(s.Obs[i] - s.Obs[i-1])
	}
	return 1 - numeric.Ratio(errors, changes)
}
