package metrics

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func klingMetrics() []*Metric {
	const ratioBased = UnitFree | DividesByMean | ShiftsOnLogs
	weights := []Param{
		{Name: "wr", Default: 1, Meaning: "the weight of the correlation", Domain: notNegative},
		{Name: "wv", Default: 1, Meaning: "the weight of the variability", Domain: notNegative},
		{Name: "wb", Default: 1, Meaning: "the weight of the bias", Domain: notNegative},
	}
	flatOrSign := append(slices.Clone(flatOrMean), obsNegative, simNegative)
	return []*Metric{
		{Name: "kge_2009", Title: "Kling–Gupta efficiency (2009)", Formula: "1 − √((wr(r − 1))² + (wv(alpha − 1))² + (wb(beta − 1))²)",
			Scale: efficiency, Traits: ratioBased, Params: weights,
			Use: "Timing, variability and bias in balance. The observed mean scores −0.41.", Origin: "Gupta et al. 2009",
			sets: hydroErr | hydroGOF, compute: weightedKGE(alpha, volumeError), causes: flatOrMean},
		{Name: "kge_2012", Title: "Kling–Gupta efficiency (2012)", Formula: "1 − √((wr(r − 1))² + (wv(gamma − 1))² + (wb(beta − 1))²)",
			Scale: efficiency, Traits: ratioBased, Params: weights,
			Use: "A KGE in which a bias does not count again as variability.", Origin: "Kling et al. 2012",
			sets: hydroErr, compute: weightedKGE(gamma, volumeError), causes: flatOrMean},
		{Name: "kge_2021", Title: "Kling–Gupta efficiency (2021)", Formula: "1 − √((wr(r − 1))² + (wv(alpha − 1))² + (wb·beta_n)²)",
			Scale: efficiency, Traits: UnitFree, Params: weights,
			Use: "Series whose mean is near zero, such as surge. It is the KGE of seastats.", Origin: fromHydroGOF + " and " + fromSeastats,
			sets: hydroGOF | seastats, compute: weightedKGE(alpha, normalisedBias), causes: flatEither},
		{Name: "kge_lf", Aliases: []string{"kgelf"}, Title: "KGE for low flows", Formula: "the mean of kge_2009 on x and on 1/(x + ō/100)",
			Scale: efficiency, Traits: ratioBased, Use: "Calibrating for low flows without losing the high ones.", Origin: "Garcia et al. 2017",
			sets: hydroGOF, compute: plain(lowFlowKGE), causes: flatOrSign},
		{Name: "kge_np", Aliases: []string{"kgenp"}, Title: "Non-parametric KGE",
			Formula: "1 − √((spearman_r − 1)² + (½Σ|s₍ᵢ₎/Σs − o₍ᵢ₎/Σo|)² + (beta − 1)²), on sorted values",
			Scale:   efficiency, Traits: ratioBased, Use: "A KGE for skewed flows, which single floods move less.", Origin: "Pool et al. 2018",
			sets: hydroGOF, compute: plain(nonParametricKGE), causes: flatOrMean},
		{Name: "kge_km", Aliases: []string{"kgekm"}, Title: "KGE with knowable moments",
			Formula: "kge_2012 with √(2K) for each σ, where K = Σ2(i − 1)x₍ᵢ₎ / (n(n − 1)) on ascending values",
			Scale:   efficiency, Traits: ratioBased, Use: "A KGE whose variability term outliers move less.", Origin: "Pizarro and Jorquera 2024",
			sets: hydroGOF, compute: plain(knowableKGE), causes: flatOrSign},
		{Name: "skge", Title: "Split KGE", Formula: "the mean of the defined yearly kge_2009", Scale: efficiency, Traits: ratioBased | NeedsTime,
			Use: "Giving dry years the same say as wet ones.", Origin: "Fowler et al. 2018",
			sets: hydroGOF, compute: plain(splitKGE), warnings: warnOfYearsWithoutKGE, causes: []cause{onePair, obsConstant, simConstant, otherwise("kge_2009 is undefined in every year")}},
		{Name: "jdkge", Title: "Joint divergence KGE",
			Formula: "1 − √((r − 1)² + (gamma − 1)² + (beta − 1)² + J²), where J is the Jensen–Shannon divergence of the log flows, in bits",
			Scale:   efficiency, Traits: DividesByMean | ShiftsOnLogs | UsesTime,
			Use: "A KGE that also asks for the right distribution, low flows included. Without times, the step is taken as a day.", Origin: "Ficchì et al. 2026",
			sets: hydroGOF, causes: flatOrSign,
			compute: func(s *Sample, _ Args) float64 {
				return nearness(pearson(s)-1, gamma(s)-1, volumeError(s), logDivergence(s))
			}},
		{Name: "lme", Title: "Liu mean efficiency", Formula: "1 − √((r·alpha − 1)² + (beta − 1)²)", Scale: efficiency, Traits: ratioBased,
			Use: "A KGE that asks for a regression slope of 1, and so for full peaks.", Origin: "Liu 2020",
			sets: hydroGOF, causes: flatOrMean,
			compute: func(s *Sample, _ Args) float64 { return nearness(pearson(s)*alpha(s)-1, volumeError(s)) }},
		{Name: "lce", Title: "Lee–Choi efficiency", Formula: "1 − √((r·alpha − 1)² + (r/alpha − 1)² + (beta − 1)²)", Scale: efficiency, Traits: ratioBased,
			Use: "As lme, without its reward for too much variability.", Origin: "Lee and Choi 2022",
			sets: hydroGOF, causes: flatOrMean,
			compute: func(s *Sample, _ Args) float64 {
				return nearness(pearson(s)*alpha(s)-1, numeric.Ratio(pearson(s), alpha(s))-1, volumeError(s))
			}},
		{Name: "alpha", Aliases: []string{"rsd"}, Title: "Ratio of the standard deviations", Formula: "σs / σo", Scale: quotient, Traits: UnitFree,
			Use: "The variability term of kge_2009; below 1, the run is too smooth.", Origin: "Gupta et al. 2009",
			sets: hydroGOF, compute: plain(alpha), causes: flatObs},
		{Name: "beta", Title: "Ratio of the means", Formula: "s̄ / ō", Scale: quotient, Traits: UnitFree | DividesByMean,
			Use: "The bias term of kge_2009 and kge_2012.", Origin: "Gupta et al. 2009",
			sets: hydroGOF, compute: plain(beta), causes: []cause{obsMeanZero}},
		{Name: "gamma", Title: "Ratio of the coefficients of variation", Formula: "alpha / beta", Scale: quotient, Traits: UnitFree | DividesByMean,
			Use: "The variability term of kge_2012.", Origin: "Kling et al. 2012",
			sets: hydroGOF, compute: plain(gamma), causes: []cause{onePair, obsConstant, obsMeanZero, simMeanZero}},
		{Name: "beta_n", Title: "Bias over the standard deviation", Formula: "(s̄ − ō) / σo", Scale: signedError, Traits: UnitFree,
			Use: "The bias term of kge_2021.", Origin: fromHydroGOF,
			sets: hydroGOF, compute: plain(normalisedBias), causes: flatObs},
	}
}

// nearness is what all KGEs share: 1 less the length of a vector of errors.
func nearness(errors ...float64) float64 {
	var sum float64
	for _, e := range errors {
		sum += e * e
	}
	return 1 - math.Sqrt(sum)
}

// KGEFromTerms returns the KGE of a correlation, a ratio of variabilities (α or γ) and a ratio of means (β).
func KGEFromTerms(r, variability, beta float64) float64 {
	return nearness(r-1, variability-1, beta-1)
}

func weightedKGE(variability, bias func(*Sample) float64) formula {
	return func(s *Sample, args Args) float64 {
		return nearness(args["wr"]*(pearson(s)-1), args["wv"]*(variability(s)-1), args["wb"]*bias(s))
	}
}

func kge2009(s *Sample) float64        { return nearness(pearson(s)-1, alpha(s)-1, volumeError(s)) }
func alpha(s *Sample) float64          { return numeric.Ratio(s.simStd(), s.obsStd()) }
func beta(s *Sample) float64           { return numeric.Ratio(s.simMean(), s.obsMean()) }
func gamma(s *Sample) float64          { return numeric.Ratio(alpha(s), beta(s)) }
func volumeError(s *Sample) float64    { return beta(s) - 1 }
func normalisedBias(s *Sample) float64 { return numeric.Ratio(meanError(s), s.obsStd()) }

func lowFlowKGE(s *Sample) float64 {
	epsilon := s.obsMean() / 100
	invert := func(x float64) float64 { return 1 / (x + epsilon) }
	inverse := Sample{Sim: mapped(s.Sim, invert), Obs: mapped(s.Obs, invert), Uncorrelated: s.Uncorrelated}
	return (kge2009(s) + kge2009(&inverse)) / 2
}

func nonParametricKGE(s *Sample) float64 {
	sorted, simSum, obsSum := s.ascending(), s.n()*s.simMean(), s.n()*s.obsMean()
	var gap float64
	for i, o := range sorted.obs {
		gap += math.Abs(sorted.sim[i]/simSum - o/obsSum)
	}
	return nearness(spearman(s)-1, gap/2, volumeError(s))
}

func knowableKGE(s *Sample) float64 {
	spread := func(ascending []float64) float64 {
		var sum float64
		for i, x := range ascending {
			sum += 2 * float64(i) * x
		}
		return math.Sqrt(2 * sum / (s.n() * (s.n() - 1)))
	}
	spreads := numeric.Ratio(spread(s.ascending().sim), spread(s.ascending().obs))
	return nearness(pearson(s)-1, numeric.Ratio(spreads, beta(s))-1, volumeError(s))
}

func splitKGE(s *Sample) float64 { return meanOfDefined(s.yearlyKGE()) }

func (s *Sample) yearlyKGE() []float64 {
	var yearly []float64
	for _, year := range s.yearSpans() {
		yearly = append(yearly, kge2009(s.part(year)))
	}
	return yearly
}

// YearsWithoutKGE names the years that skge leaves out.
func (s *Sample) YearsWithoutKGE() []string {
	var years []string
	for i, kge := range s.yearlyKGE() {
		if !numeric.IsFinite(kge) {
			years = append(years, series.YearLabel(s.yearSpans()[i].Start))
		}
	}
	return years
}

func warnOfYearsWithoutKGE(s *Sample) []problem.Problem {
	years := s.YearsWithoutKGE()
	if len(years) == 0 {
		return nil
	}
	warning := problem.New(problem.YearsWithoutKGE, "skge leaves out %s in which the KGE is undefined (%s)",
		phrase.Count(len(years), "year"), phrase.List(years))
	return []problem.Problem{warning}
}
