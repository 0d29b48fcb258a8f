package metrics

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// logDivergence returns the Jensen–Shannon divergence between the histograms of the log flows, in bits.
// The bins and all constants in this file are those of Ficchì et al. (2026).
func logDivergence(s *Sample) float64 {
	const maxEpsilon = 1e-6
	sorted := s.sorted()
	if sorted.sim[0] < 0 || sorted.obs[0] < 0 {
		return math.NaN()
	}
	// A zero flow has no logarithm, so it counts as epsilon, which is below every other flow.
	epsilon := min(maxEpsilon, smallestPositive(sorted.sim)/10, smallestPositive(sorted.obs)/10)
	logOf := func(x float64) float64 { return math.Log(max(x, epsilon)) }
	sim := mapped(sorted.sim, logOf)
	obs := mapped(sorted.obs, logOf)

	low := min(sim[0], obs[0])
	high := max(sim[len(sim)-1], obs[len(obs)-1])
	if low == high || !numeric.IsFinite(low) {
		return math.NaN()
	}
	bins := histogram{low: low, high: high, count: binCount(obs, high-low, epsilon, s.Step())}
	return stat.JensenShannon(bins.shares(sim, epsilon), bins.shares(obs, epsilon)) / math.Ln2
}

// binCount follows the Freedman–Diaconis rule, which makes a bin 2·IQR/∛n wide. The factor ∛(step in days) gives a
// record the same bins at any time step. Without times, the step counts as a day.
func binCount(sortedLogObs []float64, logRange, epsilon float64, step series.Interval) int {
	const minBins, maxBins = 25, 100
	iqr := numeric.Quantile(sortedLogObs, 0.75) - numeric.Quantile(sortedLogObs, 0.25)
	minWidth := min(100*epsilon, 0.1)
	width := max(2*iqr/math.Cbrt(float64(len(sortedLogObs))), minWidth)
	stepInDays := 1.0
	if step.Length() != 0 {
		stepInDays = float64(step.Length()) / series.Day
	}
	count := math.Ceil(math.Cbrt(stepInDays) * logRange / width)
	return int(min(maxBins, max(minBins, count)))
}

// histogram cuts the range from low to high into bins of one width. A bin includes its upper edge.
type histogram struct {
	low, high float64
	count     int
}

// shares returns the share of the values in each bin. It adds epsilon to each density, so that no share is zero.
func (h histogram) shares(sorted []float64, epsilon float64) []float64 {
	n := float64(len(sorted))
	width := (h.high - h.low) / float64(h.count)
	densities := make([]float64, h.count)
	first := 0
	for bin := range densities {
		end := len(sorted) // the last bin takes the rest, even if rounding puts its edge below high
		if bin < h.count-1 {
			end = firstAbove(sorted, h.low+float64(bin+1)*width)
		}
		densities[bin] = float64(end-first)/(n*width) + epsilon
		first = end
	}
	floats.Scale(1/floats.Sum(densities), densities)
	return densities
}

// smallestPositive returns the first value above zero, or +∞ if there is none.
func smallestPositive(sorted []float64) float64 {
	first := firstAbove(sorted, 0)
	if first == len(sorted) {
		return inf
	}
	return sorted[first]
}

// firstAbove returns the index of the first value above a level, or the length if there is none.
func firstAbove(sorted []float64, level float64) int {
	return sort.Search(len(sorted), func(i int) bool { return sorted[i] > level })
}
