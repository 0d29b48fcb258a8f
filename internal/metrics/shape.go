package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func shapeMetrics() []*Metric {
	const origin = "Robila and Gershman 2005"
	return []*Metric{
		{Name: "sa", Title: "Spectral angle", Formula: "the angle between s and o, in radians", Scale: angle, Traits: UnitFree,
			Use: "The shape of the hydrograph, whatever its scale.", Origin: origin,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return angleBetween(*s.centred(), s.n()) }, causes: []cause{obsMeanZero, simMeanZero}},
		{Name: "sc", Title: "Spectral correlation", Formula: "the angle between s − s̄ and o − ō, which is acos r", Scale: angle, Traits: UnitFree,
			Use: "The shape of the hydrograph, whatever its scale and offset.", Origin: origin,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return math.Acos(pearson(s)) }, causes: flatEither},
		{Name: "sga", Title: "Spectral gradient angle", Formula: "the angle between the first differences of s and of o", Scale: angle, Traits: UnitFree,
			Use: "Whether rises and recessions come at the right steps.", Origin: origin,
			sets: hydroErr, compute: func(s *Sample, _ Args) float64 { return angleBetween(s.differences(), s.n()-1) }, causes: flatEither},
		{Name: "sid", Title: "Spectral information divergence", Formula: "Σ(o/ō − s/s̄)(log₁₀(o/ō) − log₁₀(s/s̄))", Scale: distance,
			Traits: UnitFree | DividesByMean, Use: "How differently the two series spread their volume over time.", Origin: fromHydroErr,
			sets: hydroErr, compute: plain(informationDivergence), causes: []cause{obsZeros, simZeros, obsNegative, simNegative}},
	}
}

// angleBetween recovers the uncentred products of two series of length n from their moments.
func angleBetween(m numeric.Moments, n float64) float64 {
	xx, yy := m.X.SumSquares+n*(m.X.Mean*m.X.Mean), m.Y.SumSquares+n*(m.Y.Mean*m.Y.Mean)
	uncentred := numeric.Moments{X: numeric.Spread{SumSquares: xx}, Y: numeric.Spread{SumSquares: yy}, Cross: m.Cross + n*(m.X.Mean*m.Y.Mean)}
	return math.Acos(uncentred.Correlation())
}

func informationDivergence(s *Sample) float64 {
	simMean, obsMean := s.simMean(), s.obsMean()
	return s.sum(func(sim, obs float64) float64 {
		sim, obs = sim/simMean, obs/obsMean
		return (obs - sim) * (math.Log10(obs) - math.Log10(sim))
	})
}
