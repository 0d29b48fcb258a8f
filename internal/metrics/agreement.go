package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

// agreementMetrics are scores with an upper bound of 1. Most of them also have a lower bound.
func agreementMetrics() []*Metric {
	return []*Metric{
		{
			Name:    "d",
			symbol:  "d",
			Title:   "Index of agreement",
			Formula: "1 − Σe² / Σ(|s − ō| + |o − ō|)²",
			Scale:   index,
			Use:     "A bounded overall score. Poor runs still score high.",
			Origin:  "Willmott's index, as in Krause et al. 2005",
			Traits:  UnitFree,
			sets:    hydroErr | hydroGOF,
			compute: plain(squaredAgreement),
			causes:  noObsSpread,
		},
		{
			Name:     "d1",
			symbol:   "d1",
			Title:    "Index of agreement on absolute errors",
			Formula:  "1 − Σ|e| / Σ(|s − ō| + |o − ō|)",
			Scale:    index,
			Use:      "A d that floods dominate less.",
			Origin:   "Willmott's index, as in Krause et al. 2005",
			Traits:   UnitFree,
			sets:     hydroErr,
			compute:  plain(absAgreement),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "dmod",
			Aliases:  []string{"md"},
			symbol:   "Modified d",
			Title:    "Modified index of agreement",
			Formula:  "1 − Σ|e|ʲ / Σ(|s − ō| + |o − ō|)ʲ",
			Scale:    index,
			Params:   []Param{exponent(1)},
			Use:      "A bounded score in which you choose how much large errors count.",
			Origin:   "Krause et al. 2005",
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF,
			compute:  modifiedAgreement,
			causes:   noObsSpread,
			fromSums: ifExponentIsOne,
		},
		{
			Name:     "d1_p",
			symbol:   "d1′",
			Title:    "Legates–McCabe index of agreement",
			Formula:  "1 − Σ|e| / Σ(|s − ref| + |o − ref|)",
			Scale:    index,
			Params:   []Param{reference},
			Use:      "d1 against a benchmark value of your choice.",
			Origin:   "Legates and McCabe 1999",
			Traits:   UnitFree,
			sets:     hydroErr,
			compute:  agreementWithReference,
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:    "drel",
			Aliases: []string{"rd"},
			symbol:  "Relative d",
			Title:   "Relative index of agreement",
			Formula: "1 − Σ(e/o)² / Σ((|s − ō| + |o − ō|)/ō)²",
			Scale:   efficiency,
			Use:     "A d that stresses low flows.",
			Origin:  fromHydroErr,
			Traits:  UnitFree | DividesByMean,
			sets:    hydroErr | hydroGOF,
			compute: plain(relativeAgreement),
			causes:  []cause{obsZeros, obsMeanZero, onePair, obsConstant},
		},
		{
			Name:     "dr",
			symbol:   "Refined d",
			Title:    "Refined index of agreement",
			Formula:  "1 − A/B if A ≤ B, else B/A − 1, with A = Σ|e| and B = 2Σ|o − ō|",
			Scale:    correlation,
			Use:      "A bounded score that still distinguishes between poor runs.",
			Origin:   "Willmott et al. 2012",
			Traits:   UnitFree,
			sets:     hydroErr | hydroGOF,
			compute:  plain(refinedAgreement),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:   "lambda",
			symbol: "λ",
			Title:  "Lambda index of agreement",
			Formula: "1 − Σe² / (Σ(o − ō)² + Σ(s − s̄)² + n(ō − s̄)² + κ), " +
				"with κ = 2|Σ(o − ō)(s − s̄)| if r < 0, else 0",
			Scale:    index,
			Use:      "A correlation that bias lowers; it treats both series alike.",
			Origin:   fromSeastats,
			Traits:   UnitFree,
			sets:     seastats,
			compute:  plain(lambdaIndex),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:     "watt_m",
			symbol:   "Watterson M",
			Title:    "Watterson's M",
			Formula:  "(2/π)·asin(1 − mse / (σs² + σo² + (s̄ − ō)²))",
			Scale:    correlation,
			Use:      "A bounded, symmetric score that distinguishes well between good runs.",
			Origin:   "Watterson 1996",
			Traits:   UnitFree,
			sets:     hydroErr,
			compute:  plain(wattersonM),
			causes:   noObsSpread,
			fromSums: always,
		},
		{
			Name:    "mb_r",
			symbol:  "Mielke–Berry R",
			Title:   "Mielke–Berry R",
			Formula: "1 − n²·mae / ΣᵢΣⱼ|sⱼ − oᵢ|",
			Scale:   correlation,
			Use:     "Agreement beyond chance: 0 is as good as the run shuffled.",
			Origin:  "Mielke and Berry, as in " + fromHydroErr,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(mielkeBerry),
			causes:  noObsSpread,
			copies:  5,
		},
	}
}

// agreement returns 1 − Σ|e|ʲ / Σ(|s − ref| + |o − ref|)ʲ, the general form of Willmott's index.
func agreement(s *Sample, j, ref float64) float64 {
	return 1 - numeric.Ratio(s.errorPower(j), s.potentialPower(j, ref))
}

func squaredAgreement(s *Sample) float64 { return agreement(s, 2, s.obsMean()) }
func absAgreement(s *Sample) float64     { return agreement(s, 1, s.obsMean()) }

func modifiedAgreement(s *Sample, args Args) float64 { return agreement(s, args["j"], s.obsMean()) }

func agreementWithReference(s *Sample, args Args) float64 {
	return agreement(s, 1, referenceValue(s, args))
}

func relativeAgreement(s *Sample) float64 {
	return relativeEfficiency(s, s.potentialPower(2, s.obsMean()))
}

// refinedAgreement inverts its ratio for a poor run, which keeps the score above −1.
func refinedAgreement(s *Sample) float64 {
	errors := s.absErrorSum()
	deviations := 2 * s.deviationPower(1, s.obsMean())
	if errors <= deviations {
		return 1 - numeric.Ratio(errors, deviations)
	}
	return numeric.Ratio(deviations, errors) - 1
}

// lambdaIndex needs no κ. Where r is positive, κ is 0. Elsewhere κ makes the denominator equal to Σe², so λ is 0.
func lambdaIndex(s *Sample) float64 {
	errors := sumSquaredError(s)
	if s.moments().Cross <= 0 && errors > 0 {
		return 0
	}
	return 1 - numeric.Ratio(errors, s.simSquares()+s.obsSquares()+s.n()*square(meanError(s)))
}

// wattersonM limits the sine to −1, so that rounding cannot make the arcsine undefined.
func wattersonM(s *Sample) float64 {
	spread := square(s.simStd()) + square(s.obsStd()) + square(meanError(s))
	sine := max(-1, 1-numeric.Ratio(meanSquaredError(s), spread))
	return 2 / math.Pi * math.Asin(sine)
}

func mielkeBerry(s *Sample) float64 {
	sorted := s.sorted()
	return 1 - numeric.Ratio(s.n()*s.absErrorSum(), sumOfAllDistances(sorted.sim, sorted.obs))
}

// sumOfAllDistances returns ΣᵢΣⱼ|sⱼ − oᵢ| for two sorted series of one length, without visiting all n² pairs.
// It walks through the values of both in ascending order. The gap between two neighbours counts once for every
// pair that has one value on each side of it.
func sumOfAllDistances(sim, obs []float64) float64 {
	n := len(obs)
	var total float64
	previous := min(sim[0], obs[0])
	simBelow, obsBelow := 0, 0
	for simBelow < n || obsBelow < n {
		pairsAcross := float64(simBelow)*float64(n-obsBelow) + float64(obsBelow)*float64(n-simBelow)
		simIsNext := obsBelow == n || (simBelow < n && sim[simBelow] <= obs[obsBelow])
		var next float64
		if simIsNext {
			next = sim[simBelow]
			simBelow++
		} else {
			next = obs[obsBelow]
			obsBelow++
		}
		total += pairsAcross * (next - previous)
		previous = next
	}
	return total
}
