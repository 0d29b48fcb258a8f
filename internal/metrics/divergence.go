package metrics

import (
	"cmp"
	"math"
	"sort"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// logDivergence returns the Jensen–Shannon divergence, in bits, between the
// histograms of the log flows, binned as Ficchì et al. (2026) prescribe.
func logDivergence(s *Sample) float64 {
	sorted := s.ascending()
	if sorted.sim[0] < 0 || sorted.obs[0] < 0 {
		return math.NaN()
	}
	epsilon := min(1e-6, smallestPositive(sorted.sim)/10, smallestPositive(sorted.obs)/10)
	logOf := func(x float64) float64 { return math.Log(max(x, epsilon)) }
	sim, obs := mapped(sorted.sim, logOf), mapped(sorted.obs, logOf)

	low, high := min(sim[0], obs[0]), max(sim[len(sim)-1], obs[len(obs)-1])
	if low == high || !numeric.IsFinite(low) {
		return math.NaN()
	}
	iqr := numeric.Quantile(obs, 0.75) - numeric.Quantile(obs, 0.25)
	width := max(2*iqr/math.Cbrt(s.n()), min(100*epsilon, 0.1))
	step := cmp.Or(s.Step().Length(), series.Day)
	bins := int(min(100, max(25, math.Ceil(math.Cbrt(float64(step)/series.Day)*(high-low)/width))))

	shares := func(ascending []float64) []float64 {
		density, binWidth, below := make([]float64, bins), (high-low)/float64(bins), 0
		for i := range density {
			upTo := len(ascending)
			if edge := low + float64(i+1)*binWidth; i < bins-1 {
				upTo = sort.Search(len(ascending), func(k int) bool { return ascending[k] > edge })
			}
			density[i], below = float64(upTo-below)/(s.n()*binWidth)+epsilon, upTo
		}
		floats.Scale(1/floats.Sum(density), density)
		return density
	}
	return stat.JensenShannon(shares(sim), shares(obs)) / math.Ln2
}

func smallestPositive(ascending []float64) float64 {
	if i := sort.Search(len(ascending), func(k int) bool { return ascending[k] > 0 }); i < len(ascending) {
		return ascending[i]
	}
	return inf
}
