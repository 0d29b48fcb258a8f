package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func agreementMetrics() []*Metric {
	return []*Metric{
		{Name: "d", Title: "Index of agreement", Formula: "1 − Σe² / Σ(|s − ō| + |o − ō|)²", Scale: index, Traits: UnitFree,
			Use: "A bounded overall score. Poor runs still score high.", Origin: "Willmott's index, as in Krause et al. 2005",
			sets: hydroErr | hydroGOF, compute: func(s *Sample, _ Args) float64 { return agreement(s, 2, s.obsMean()) }, causes: flatObs},
		{Name: "d1", Title: "Index of agreement on absolute errors", Formula: "1 − Σ|e| / Σ(|s − ō| + |o − ō|)", Scale: index, Traits: UnitFree,
			Use: "A d that floods dominate less.", Origin: "Willmott's index, as in Krause et al. 2005",
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return agreement(s, 1, s.obsMean()) }, causes: flatObs},
		{Name: "dmod", Aliases: []string{"md"}, Title: "Modified index of agreement", Formula: "1 − Σ|e|ʲ / Σ(|s − ō| + |o − ō|)ʲ",
			Scale: index, Traits: UnitFree, Params: []Param{exponent(1)},
			Use: "A bounded score with the stress on large errors of your choice.", Origin: "Krause et al. 2005",
			sets: hydroErr | hydroGOF, compute: func(s *Sample, args Args) float64 { return agreement(s, args["j"], s.obsMean()) }, causes: flatObs},
		{Name: "d1_p", Title: "Legates–McCabe index of agreement", Formula: "1 − Σ|e| / Σ(|s − ref| + |o − ref|)", Scale: index, Traits: UnitFree,
			Params: []Param{reference}, Use: "d1 against a benchmark value of your choice.", Origin: "Legates and McCabe 1999",
			sets: hydroErr, compute: func(s *Sample, args Args) float64 { return agreement(s, 1, args.or("ref", s.obsMean)) }, causes: flatObs},
		{Name: "drel", Aliases: []string{"rd"}, Title: "Relative index of agreement", Formula: "1 − Σ(e/o)² / Σ((|s − ō| + |o − ō|)/ō)²",
			Scale: efficiency, Traits: UnitFree | DividesByMean, Use: "A d that stresses low flows.", Origin: fromHydroErr,
			sets: hydroErr | hydroGOF, causes: []cause{obsZeros, obsMeanZero, onePair, obsConstant},
			compute: func(s *Sample, _ Args) float64 { return relativeEfficiency(s, s.potentialPower(2, s.obsMean())) }},
		{Name: "dr", Title: "Refined index of agreement", Formula: "1 − A/B if A ≤ B, else B/A − 1, with A = Σ|e| and B = 2Σ|o − ō|",
			Scale: correlation, Traits: UnitFree, Use: "A bounded score that still tells poor runs apart.", Origin: "Willmott et al. 2012",
			sets: hydroErr | hydroGOF, compute: plain(refinedAgreement), causes: flatObs},
		{Name: "lambda", Title: "Lambda index of agreement",
			Formula: "1 − Σe² / (Σ(o − ō)² + Σ(s − s̄)² + n(ō − s̄)² + κ), with κ = 2|Σ(o − ō)(s − s̄)| if r < 0, else 0",
			Scale:   index, Traits: UnitFree, Use: "A correlation that bias lowers; it treats both series alike.", Origin: fromSeastats,
			sets: seastats, compute: plain(lambdaIndex), causes: flatObs},
		{Name: "watt_m", Title: "Watterson's M", Formula: "(2/π)·asin(1 − mse / (σs² + σo² + (s̄ − ō)²))", Scale: correlation, Traits: UnitFree,
			Use: "A bounded, symmetric score that spreads good runs apart.", Origin: "Watterson 1996",
			sets: hydroErr, compute: plain(wattersonM), causes: flatObs},
		{Name: "mb_r", Title: "Mielke–Berry R", Formula: "1 − n²·mae / ΣᵢΣⱼ|sⱼ − oᵢ|", Scale: correlation, Traits: UnitFree,
			Use: "Agreement beyond chance: 0 is as good as the run shuffled.", Origin: "Mielke and Berry, as in " + fromHydroErr,
			sets: hydroErr, compute: plain(mielkeBerry), causes: flatObs},
	}
}

func agreement(s *Sample, j, ref float64) float64 {
	return 1 - numeric.Ratio(s.errorPower(j), s.potentialPower(j, ref))
}

func refinedAgreement(s *Sample) float64 {
	errors, deviations := s.errorPower(1), 2*s.deviationPower(1, s.obsMean())
	if errors <= deviations {
		return 1 - numeric.Ratio(errors, deviations)
	}
	return numeric.Ratio(deviations, errors) - 1
}

func lambdaIndex(s *Sample) float64 {
	m := s.centred()
	if m.Cross <= 0 && m.SumSquaredDiff > 0 {
		return 0 // with κ the denominator is Σe² itself
	}
	return 1 - numeric.Ratio(m.SumSquaredDiff, m.X.SumSquares+m.Y.SumSquares+s.n()*square(meanError(s)))
}

func wattersonM(s *Sample) float64 {
	spread := square(s.simStd()) + square(s.obsStd()) + square(meanError(s))
	return 2 / math.Pi * math.Asin(max(-1, 1-numeric.Ratio(meanSquaredError(s), spread)))
}

// mielkeBerry sums all n² distances in one walk through the sorted values: each
// gap between neighbours counts once for every sim–obs pair that it separates.
func mielkeBerry(s *Sample) float64 {
	sim, obs, n := s.ascending().sim, s.ascending().obs, len(s.Obs)
	var total float64
	previous := min(sim[0], obs[0])
	for i, j := 0, 0; i < n || j < n; {
		separated := float64(i)*float64(n-j) + float64(j)*float64(n-i)
		var next float64
		if j == n || i < n && sim[i] <= obs[j] {
			next, i = sim[i], i+1
		} else {
			next, j = obs[j], j+1
		}
		total += separated * (next - previous)
		previous = next
	}
	return 1 - numeric.Ratio(s.n()*s.errorPower(1), total)
}
