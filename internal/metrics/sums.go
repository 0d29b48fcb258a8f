package metrics

import "math"

// sum adds up a term over all pairs.
func (s *Sample) sum(term func(sim, obs float64) float64) float64 {
	var total float64
	for i, obs := range s.Obs {
		total += term(s.Sim[i], obs)
	}
	return total
}

// mean averages a term over all pairs.
func (s *Sample) mean(term func(sim, obs float64) float64) float64 { return s.sum(term) / s.n() }

// sharedSum is sum for a term that several metrics need. The key must hold all that the term depends on.
func (s *Sample) sharedSum(key sumKey, term func(sim, obs float64) float64) float64 {
	return s.cache.sums.get(key, func() float64 { return s.sum(term) })
}

// errorPower returns Σ|e|ʲ.
func (s *Sample) errorPower(j float64) float64 {
	switch j {
	case 1:
		return s.absErrorSum()
	case 2:
		return s.moments().SumSquaredDiff
	}
	key := sumKey{name: "error", exponent: j}
	return s.sharedSum(key, func(sim, obs float64) float64 { return absPower(sim-obs, j) })
}

// absErrorSum returns Σ|e|.
func (s *Sample) absErrorSum() float64 {
	return s.cache.absErrorSum.get(func() float64 {
		return s.sum(func(sim, obs float64) float64 { return math.Abs(sim - obs) })
	})
}

// errorSquares returns Σ(e − ē)².
func (s *Sample) errorSquares() float64 {
	return s.cache.errorSquares.get(func() float64 {
		bias := meanError(s)
		return s.sum(func(sim, obs float64) float64 { return square(sim - obs - bias) })
	})
}

// deviationPower returns Σ|o − ref|ʲ. If the sample has only sums, j must be 1.
func (s *Sample) deviationPower(j, ref float64) float64 {
	if s.hasOnlySums() {
		return s.resampler.obsDeviation(ref)
	}
	key := sumKey{name: "deviation", exponent: j, ref: ref}
	return s.sharedSum(key, func(_, obs float64) float64 { return absPower(obs-ref, j) })
}

// potentialPower returns Σ(|s − ref| + |o − ref|)ʲ, which is Willmott's potential error.
// If the sample has only sums, j must be 1.
func (s *Sample) potentialPower(j, ref float64) float64 {
	if s.hasOnlySums() {
		return s.resampler.simDeviation(ref) + s.resampler.obsDeviation(ref)
	}
	key := sumKey{name: "potential", exponent: j, ref: ref}
	return s.sharedSum(key, func(sim, obs float64) float64 {
		return absPower(math.Abs(sim-ref)+math.Abs(obs-ref), j)
	})
}

// absPower returns |x|ʲ. It avoids the slow math.Pow for the two common exponents.
func absPower(x, j float64) float64 {
	switch j {
	case 1:
		return math.Abs(x)
	case 2:
		return x * x
	}
	return math.Pow(math.Abs(x), j)
}

func square(x float64) float64 { return x * x }
