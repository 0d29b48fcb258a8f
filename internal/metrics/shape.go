package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

// shapeMetrics treat each series as a vector, and ignore its length.
func shapeMetrics() []*Metric {
	const origin = "Robila and Gershman 2005"
	return []*Metric{
		{
			Name:    "sa",
			Title:   "Spectral angle",
			Formula: "the angle between s and o, in radians",
			Scale:   angle,
			Use:     "The shape of the hydrograph, whatever its scale.",
			Origin:  origin,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(spectralAngle),
			causes:  []cause{obsMeanZero, simMeanZero},
		},
		{
			Name:    "sc",
			Title:   "Spectral correlation",
			Formula: "the angle between s − s̄ and o − ō, which is acos r",
			Scale:   angle,
			Use:     "The shape of the hydrograph, whatever its scale and offset.",
			Origin:  origin,
			Traits:  UnitFree,
			sets:    hydroErr,
			compute: plain(spectralCorrelation),
			causes:  noSpread,
		},
		{
			Name:    "sga",
			Title:   "Spectral gradient angle",
			Formula: "the angle between the first differences of s and of o",
			Scale:   angle,
			Use:     "Whether rises and recessions come at the right steps.",
			Origin:  origin,
			Traits:  UnitFree | UsesOrder,
			sets:    hydroErr,
			compute: plain(gradientAngle),
			causes:  noSpread,
			copies:  2.5,
		},
		{
			Name:    "sid",
			Title:   "Spectral information divergence",
			Formula: "Σ(o/ō − s/s̄)(log₁₀(o/ō) − log₁₀(s/s̄))",
			Scale:   distance,
			Use:     "How differently the two series spread their volume over time.",
			Origin:  fromHydroErr,
			Traits:  UnitFree | DividesByMean,
			sets:    hydroErr,
			compute: plain(informationDivergence),
			causes:  notPositive,
		},
	}
}

func spectralAngle(s *Sample) float64       { return angleBetween(*s.moments(), s.n()) }
func spectralCorrelation(s *Sample) float64 { return math.Acos(pearson(s)) }
func gradientAngle(s *Sample) float64       { return angleBetween(s.changeMoments(), s.n()-1) }

// angleBetween returns the angle between two series of length n. Its cosine has the formula of r, but on sums that
// are not centred. Those follow from the moments: Σxy = Σ(x − x̄)(y − ȳ) + n·x̄·ȳ.
func angleBetween(m numeric.Moments, n float64) float64 {
	uncentred := numeric.Moments{
		X:     numeric.Spread{SumSquares: m.X.SumSquares + n*square(m.X.Mean)},
		Y:     numeric.Spread{SumSquares: m.Y.SumSquares + n*square(m.Y.Mean)},
		Cross: m.Cross + n*(m.X.Mean*m.Y.Mean),
	}
	return math.Acos(uncentred.Correlation())
}

func informationDivergence(s *Sample) float64 {
	simMean, obsMean := s.simMean(), s.obsMean()
	return s.sum(func(sim, obs float64) float64 {
		scaledSim := sim / simMean
		scaledObs := obs / obsMean
		return (scaledObs - scaledSim) * (math.Log10(scaledObs) - math.Log10(scaledSim))
	})
}
