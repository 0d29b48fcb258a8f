package metrics

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// klingMetrics combine separate terms for timing, variability and bias. The terms are metrics too.
func klingMetrics() []*Metric {
	const ratioBased = UnitFree | DividesByMean | ShiftsOnLogs
	weights := []Param{
		{Name: "wr", Default: 1, Meaning: "the weight of the correlation", Domain: notNegative},
		{Name: "wv", Default: 1, Meaning: "the weight of the variability", Domain: notNegative},
		{Name: "wb", Default: 1, Meaning: "the weight of the bias", Domain: notNegative},
	}
	noSpreadOrNegative := append(slices.Clone(noSpreadOrMean), obsNegative, simNegative)
	return []*Metric{
		{
			Name:     "kge_2009",
			symbol:   "KGE (2009)",
			Title:    "Kling–Gupta efficiency (2009)",
			Formula:  "1 − √((wr(r − 1))² + (wv(alpha − 1))² + (wb(beta − 1))²)",
			Scale:    efficiency,
			Params:   weights,
			Use:      "Timing, variability and bias in balance. The observed mean scores −0.41.",
			Origin:   "Gupta et al. 2009",
			Traits:   ratioBased,
			sets:     hydroErr | hydroGOF,
			compute:  weightedKGE(alpha, volumeError),
			causes:   noSpreadOrMean,
			fromSums: always,
		},
		{
			Name:     "kge_2012",
			symbol:   "KGE (2012)",
			Title:    "Kling–Gupta efficiency (2012)",
			Formula:  "1 − √((wr(r − 1))² + (wv(gamma − 1))² + (wb(beta − 1))²)",
			Scale:    efficiency,
			Params:   weights,
			Use:      "A KGE in which a bias does not count again as variability.",
			Origin:   "Kling et al. 2012",
			Traits:   ratioBased,
			sets:     hydroErr,
			compute:  weightedKGE(gamma, volumeError),
			causes:   noSpreadOrMean,
			fromSums: always,
		},
		{
			Name:     "kge_2021",
			symbol:   "KGE (2021)",
			Title:    "Kling–Gupta efficiency (2021)",
			Formula:  "1 − √((wr(r − 1))² + (wv(alpha − 1))² + (wb·beta_n)²)",
			Scale:    efficiency,
			Params:   weights,
			Use:      "Series whose mean is near zero, such as surge. It is the KGE of seastats.",
			Origin:   fromHydroGOF + " and " + fromSeastats,
			Traits:   UnitFree,
			sets:     hydroGOF | seastats,
			compute:  weightedKGE(alpha, normalisedBias),
			causes:   noSpread,
			fromSums: always,
		},
		{
			Name:    "kge_lf",
			Aliases: []string{"kgelf"},
			symbol:  "KGElf",
			Title:   "KGE for low flows",
			Formula: "the mean of kge_2009 on x and on 1/(x + ō/100)",
			Scale:   efficiency,
			Use:     "Calibrating for low flows without losing the high ones.",
			Origin:  "Garcia et al. 2017",
			Traits:  ratioBased,
			sets:    hydroGOF,
			compute: plain(lowFlowKGE),
			causes:  noSpreadOrNegative,
			copies:  2.5,
		},
		{
			Name:    "kge_np",
			Aliases: []string{"kgenp"},
			symbol:  "KGEnp",
			Title:   "Non-parametric KGE",
			Formula: "1 − √((spearman_r − 1)² + (½Σ|s₍ᵢ₎/Σs − o₍ᵢ₎/Σo|)² + (beta − 1)²), on sorted values",
			Scale:   efficiency,
			Use:     "A KGE for skewed flows, which single floods move less.",
			Origin:  "Pool et al. 2018",
			Traits:  ratioBased,
			sets:    hydroGOF,
			compute: plain(nonParametricKGE),
			causes:  noSpreadOrMean,
			copies:  11,
		},
		{
			Name:    "kge_km",
			Aliases: []string{"kgekm"},
			symbol:  "KGEkm",
			Title:   "KGE with knowable moments",
			Formula: "kge_2012 with √(2K) for each σ, where K = Σ2(i − 1)x₍ᵢ₎ / (n(n − 1)) on ascending values",
			Scale:   efficiency,
			Use:     "A KGE whose variability term outliers move less.",
			Origin:  "Pizarro and Jorquera 2024",
			Traits:  ratioBased,
			sets:    hydroGOF,
			compute: plain(knowableKGE),
			causes:  noSpreadOrNegative,
			copies:  5,
		},
		{
			Name:     "skge",
			symbol:   "sKGE",
			Title:    "Split KGE",
			Formula:  "the mean of the defined yearly kge_2009",
			Scale:    efficiency,
			Use:      "Giving dry years the same weight as wet ones.",
			Origin:   "Fowler et al. 2018",
			Traits:   ratioBased | NeedsTime,
			sets:     hydroGOF,
			compute:  plain(splitKGE),
			causes:   []cause{onePair, obsConstant, simConstant, otherwise("kge_2009 is undefined in every year")},
			warnings: warnOfYearsWithoutKGE,
		},
		{
			Name:  "jdkge",
			Title: "Joint divergence KGE",
			Formula: "1 − √((r − 1)² + (gamma − 1)² + (beta − 1)² + J²), " +
				"where J is the Jensen–Shannon divergence of the log flows, in bits",
			Scale: efficiency,
			Use: "A KGE that also asks for the right distribution, low flows included. " +
				"Without times, the step is taken as a day.",
			Origin:  "Ficchì et al. 2026",
			Traits:  DividesByMean | ShiftsOnLogs | UsesTime,
			sets:    hydroGOF,
			compute: plain(jointDivergenceKGE),
			causes:  noSpreadOrNegative,
			copies:  7,
		},
		{
			Name:     "lme",
			Title:    "Liu mean efficiency",
			Formula:  "1 − √((r·alpha − 1)² + (beta − 1)²)",
			Scale:    efficiency,
			Use:      "A KGE that asks for a regression slope of 1, and so for full peaks.",
			Origin:   "Liu 2020",
			Traits:   ratioBased,
			sets:     hydroGOF,
			compute:  plain(liuEfficiency),
			causes:   noSpreadOrMean,
			fromSums: always,
		},
		{
			Name:     "lce",
			Title:    "Lee–Choi efficiency",
			Formula:  "1 − √((r·alpha − 1)² + (r/alpha − 1)² + (beta − 1)²)",
			Scale:    efficiency,
			Use:      "As lme, without its reward for too much variability.",
			Origin:   "Lee and Choi 2022",
			Traits:   ratioBased,
			sets:     hydroGOF,
			compute:  plain(leeChoiEfficiency),
			causes:   noSpreadOrMean,
			fromSums: always,
		},
		{
			Name:     "alpha",
			Aliases:  []string{"rsd"},
			symbol:   "α",
			Title:    "Ratio of the standard deviations",
			Formula:  "σs / σo",
			Scale:    quotient,
			Use:      "The variability term of kge_2009; below 1, the run is too smooth.",
			Origin:   "Gupta et al. 2009",
			Traits:   UnitFree,
			sets:     hydroGOF,
			compute:  plain(alpha),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "beta",
			symbol:   "β",
			Title:    "Ratio of the means",
			Formula:  "s̄ / ō",
			Scale:    quotient,
			Use:      "The bias term of kge_2009 and kge_2012.",
			Origin:   "Gupta et al. 2009",
			Traits:   UnitFree | DividesByMean,
			sets:     hydroGOF,
			compute:  plain(beta),
			causes:   []cause{obsMeanZero},
			fromSums: always,
		},
		{
			Name:     "gamma",
			symbol:   "γ",
			Title:    "Ratio of the coefficients of variation",
			Formula:  "alpha / beta",
			Scale:    quotient,
			Use:      "The variability term of kge_2012.",
			Origin:   "Kling et al. 2012",
			Traits:   UnitFree | DividesByMean,
			sets:     hydroGOF,
			compute:  plain(gamma),
			causes:   []cause{onePair, obsConstant, obsMeanZero, simMeanZero},
			fromSums: always,
		},
		{
			Name:     "beta_n",
			symbol:   "Normalised bias",
			Title:    "Bias over the standard deviation",
			Formula:  "(s̄ − ō) / σo",
			Scale:    signedError,
			Use:      "The bias term of kge_2021.",
			Origin:   fromHydroGOF,
			Traits:   UnitFree,
			sets:     hydroGOF,
			compute:  plain(normalisedBias),
			causes:   noObsSpread,
			fromSums: always,
		},
	}
}

// kgeOf returns 1 − √Σe², where each e is the distance of a term from its ideal. All KGEs have this form.
func kgeOf(errors ...float64) float64 {
	var sum float64
	for _, e := range errors {
		sum += e * e
	}
	return 1 - math.Sqrt(sum)
}

// KGEFromTerms returns the KGE of a correlation, a ratio of variabilities (α or γ) and a ratio of means (β).
func KGEFromTerms(r, variability, beta float64) float64 {
	return kgeOf(r-1, variability-1, beta-1)
}

// weightedKGE returns a KGE with the weights wr, wv and wb. The ideal of variability is 1, and that of bias is 0.
func weightedKGE(variability, bias func(*Sample) float64) formula {
	return func(s *Sample, args Args) float64 {
		return kgeOf(args["wr"]*(pearson(s)-1), args["wv"]*(variability(s)-1), args["wb"]*bias(s))
	}
}

func alpha(s *Sample) float64          { return numeric.Ratio(s.simStd(), s.obsStd()) }
func beta(s *Sample) float64           { return numeric.Ratio(s.simMean(), s.obsMean()) }
func gamma(s *Sample) float64          { return numeric.Ratio(alpha(s), beta(s)) }
func volumeError(s *Sample) float64    { return beta(s) - 1 }
func normalisedBias(s *Sample) float64 { return numeric.Ratio(meanError(s), s.obsStd()) }

func kge2009(s *Sample) float64 { return kgeOf(pearson(s)-1, alpha(s)-1, volumeError(s)) }

func jointDivergenceKGE(s *Sample) float64 {
	return kgeOf(pearson(s)-1, gamma(s)-1, volumeError(s), logDivergence(s))
}

// liuEfficiency uses r·α, which is the slope of the regression of sim on obs.
func liuEfficiency(s *Sample) float64 { return kgeOf(pearson(s)*alpha(s)-1, volumeError(s)) }

// leeChoiEfficiency also uses r/α, which is the slope of the regression of obs on sim.
func leeChoiEfficiency(s *Sample) float64 {
	return kgeOf(pearson(s)*alpha(s)-1, numeric.Ratio(pearson(s), alpha(s))-1, volumeError(s))
}

// lowFlowKGE averages the KGE of the flows and that of their inverses, in which low flows dominate.
func lowFlowKGE(s *Sample) float64 {
	epsilon := s.obsMean() / 100 // gives a zero flow an inverse
	invert := func(x float64) float64 { return 1 / (x + epsilon) }
	inverse := Sample{Sim: mapped(s.Sim, invert), Obs: mapped(s.Obs, invert), Uncorrelated: s.Uncorrelated}
	return (kge2009(s) + kge2009(&inverse)) / 2
}

// nonParametricKGE measures the variability by the gap between the flow-duration curves, each scaled to a sum of 1.
func nonParametricKGE(s *Sample) float64 {
	sorted := s.sorted()
	simSum := s.n() * s.simMean()
	obsSum := s.n() * s.obsMean()
	var gap float64
	for i, obs := range sorted.obs {
		gap += math.Abs(sorted.sim[i]/simSum - obs/obsSum)
	}
	return kgeOf(spearman(s)-1, gap/2, volumeError(s))
}

func knowableKGE(s *Sample) float64 {
	sorted := s.sorted()
	spreadRatio := numeric.Ratio(knowableSpread(sorted.sim), knowableSpread(sorted.obs))
	variability := numeric.Ratio(spreadRatio, beta(s))
	return kgeOf(pearson(s)-1, variability-1, volumeError(s))
}

// knowableSpread returns √(2K), where K = Σ2(i − 1)x₍ᵢ₎ / (n(n − 1)) and i counts from 1.
func knowableSpread(sorted []float64) float64 {
	n := float64(len(sorted))
	var sum float64
	for i, x := range sorted {
		sum += 2 * float64(i) * x
	}
	return math.Sqrt(2 * sum / (n * (n - 1)))
}

// splitKGE returns the mean of the yearly KGEs that are defined, or NaN if none is.
func splitKGE(s *Sample) float64 {
	defined := slices.DeleteFunc(s.yearlyKGE(), func(kge float64) bool { return !numeric.IsFinite(kge) })
	return stat.Mean(defined, nil)
}

func (s *Sample) yearlyKGE() []float64 {
	var yearly []float64
	for _, year := range s.yearSpans() {
		yearly = append(yearly, kge2009(s.part(year)))
	}
	return yearly
}

// YearsWithoutKGE names the years that the split KGE leaves out.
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
