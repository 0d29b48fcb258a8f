package metrics

import (
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// summable lists the metrics that read a sample only through its moments, Σ|e|, Σ(e − ē)² and Σ|x − ref|.
var summable = strings.Fields(`me mae mse rmse ubrmse ssq ed pbias ve rsr nrmse_mean pearson_r r_squared acc slope intercept
	nse nnse nse_mod lm_index kge_2009 kge_2012 kge_2021 lme lce alpha beta gamma beta_n d1 dmod d1_p dr lambda watt_m
	sim_mean obs_mean sim_std obs_std`)

// FollowsFromSums reports whether the request can be computed on what Resampler.Sums returns.
func (r Request) FollowsFromSums() bool {
	j, hasExponent := r.args["j"]
	return slices.Contains(summable, r.Name) && (!hasExponent || j == 1)
}

// blockSums is all that the summable metrics need of a block, but for its distances.
type blockSums struct {
	numeric.Moments
	n, simSum, obsSum            float64
	bias, absError, errorSquares float64
}

func sumsOf(whole *Sample, spans []series.Span) []blockSums {
	sums := make([]blockSums, len(spans))
	for i, span := range spans {
		block := whole.part(span)
		sums[i] = blockSums{*block.centred(), block.n(), floats.Sum(block.Sim), floats.Sum(block.Obs), meanError(block), block.errorPower(1), block.errorSquares()}
	}
	return sums
}

// Sums returns the drawn blocks as a sample without rows. A centred sum is the sum of
// those of the blocks, plus those of the blocks' means.
func (r *Resampler) Sums() *Sample {
	blocks := r.sums()
	r.counts = append(r.counts[:0], make([]float64, len(blocks))...)
	var n, simSum, obsSum, absError, sumDiff, sumSquaredDiff float64
	for _, pick := range r.Picks {
		b := &blocks[pick]
		r.counts[pick]++
		n, simSum, obsSum = n+b.n, simSum+b.simSum, obsSum+b.obsSum
		absError, sumDiff, sumSquaredDiff = absError+b.absError, sumDiff+b.SumDiff, sumSquaredDiff+b.SumSquaredDiff
	}
	sim := r.centre(simSum/n, func(pick int) *numeric.Spread { return &blocks[pick].X })
	obs := r.centre(obsSum/n, func(pick int) *numeric.Spread { return &blocks[pick].Y })
	var simSquares, obsSquares, cross, errorSquares float64
	bias := sumDiff / n
	for _, pick := range r.Picks {
		b := &blocks[pick]
		dx, dy := b.X.Mean-sim.Mean, b.Y.Mean-obs.Mean
		simSquares += b.X.SumSquares + b.n*dx*dx
		obsSquares += b.Y.SumSquares + b.n*dy*dy
		cross += b.Cross + b.n*dx*dy
		errorSquares += b.errorSquares + b.n*square(b.bias-bias)
	}
	sim.SumSquares, obs.SumSquares = simSquares, obsSquares
	r.sample = Sample{Uncorrelated: r.whole.Uncorrelated, drawn: r, count: int(n)}
	r.sample.moments.set(numeric.Moments{X: sim, Y: obs, Cross: cross, SumDiff: sumDiff, SumSquaredDiff: sumSquaredDiff})
	r.sample.absError.set(absError)
	r.sample.centredErrors.set(errorSquares)
	return &r.sample
}

// centre gives a constant series its own value as the mean, as numeric.MomentsOf does.
func (r *Resampler) centre(mean float64, spreadOf func(pick int) *numeric.Spread) numeric.Spread {
	first := spreadOf(r.Picks[0])
	for _, pick := range r.Picks {
		if spread := spreadOf(pick); !spread.Constant || spread.Mean != first.Mean {
			return numeric.Spread{Mean: mean}
		}
	}
	return *first
}
