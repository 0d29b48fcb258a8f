package skill

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/numeric"
)

// maxExact is the number of gains up to which the test is exact, as in SciPy.
const maxExact = 50

// SignedRanks is the outcome of Wilcoxon's signed-rank test.
type SignedRanks struct {
	// P is two-sided: the chance of ranks that are this one-sided, if gains and losses were equally likely.
	// It is NaN if all gains are zero.
	P float64
	// FavoursGains says that the ranks of the gains add up to more than those of the losses.
	FavoursGains bool
}

// SignedRankTest tests whether some finite gains lie around zero. It leaves out the gains that are zero.
//
// The test is exact for up to 50 gains of different sizes. Otherwise it takes the normal distribution, with the
// correction for ties and without that for continuity.
func SignedRankTest(gains []float64) SignedRanks {
	gains = slices.DeleteFunc(slices.Clone(gains), numeric.IsZero)
	if len(gains) == 0 {
		return SignedRanks{P: math.NaN()}
	}
	sizes := make([]float64, len(gains))
	for i, gain := range gains {
		sizes[i] = math.Abs(gain)
	}
	ranks := numeric.MeanRanks(sizes)
	var ofGains, ofLosses float64
	for i, rank := range ranks {
		if gains[i] > 0 {
			ofGains += rank
		} else {
			ofLosses += rank
		}
	}

	smallerSum := min(ofGains, ofLosses)
	hasTies := len(slices.Compact(numeric.Sorted(sizes))) < len(sizes)
	var oneSided float64
	if len(gains) <= maxExact && !hasTies {
		oneSided = exactChanceOfAtMost(int(smallerSum), len(gains))
	} else {
		oneSided = normalChanceOfAtMost(smallerSum, ranks)
	}
	return SignedRanks{P: min(1, 2*oneSided), FavoursGains: ofGains > ofLosses}
}

// exactChanceOfAtMost returns the share of the 2ⁿ subsets of the ranks 1 to n that add up to at most a limit.
func exactChanceOfAtMost(limit, n int) float64 {
	// subsets[sum] counts those with this sum, among the ranks so far. A float64 holds counts up to 2⁵³ exactly.
	subsets := make([]float64, limit+1)
	subsets[0] = 1
	for rank := 1; rank <= n; rank++ {
		for sum := limit; sum >= rank; sum-- {
			subsets[sum] += subsets[sum-rank]
		}
	}
	return math.Ldexp(floats.Sum(subsets), -n)
}

// normalChanceOfAtMost takes each rank r as counted with a chance of one half. The sum then has the mean Σr/2 and the
// variance Σr²/4. With mean ranks for ties, that equals the usual n(n + 1)(2n + 1)/24 − Σ(t³ − t)/48.
func normalChanceOfAtMost(limit float64, ranks []float64) float64 {
	var mean, variance float64
	for _, rank := range ranks {
		mean += rank / 2
		variance += rank * rank / 4
	}
	return math.Erfc((mean-limit)/math.Sqrt(2*variance)) / 2
}
