package metrics

import (
	"math"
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
	n, simSum, obsSum      float64
	absError, errorSquares float64
}

func sumsOf(whole *Sample, spans []series.Span) []blockSums {
	sums := make([]blockSums, len(spans))
	for i, span := range spans {
		block := whole.part(span)
		sums[i] = blockSums{*block.centred(), block.n(), floats.Sum(block.Sim), floats.Sum(block.Obs), block.errorPower(1), block.errorSquares()}
	}
	return sums
}

// Sums returns the drawn blocks as a sample without rows. Centred sums add up as in Chan et al. (1979):
// those of the blocks, plus those of the blocks' means.
func (r *Resampler) Sums() *Sample {
	blocks := r.sums()
	first := &blocks[r.Picks[0]]
	m := numeric.Moments{X: numeric.Spread{Mean: first.X.Mean, Constant: true}, Y: numeric.Spread{Mean: first.Y.Mean, Constant: true}}
	var n, simSum, obsSum, absError, errorSquares float64
	for _, pick := range r.Picks {
		b := &blocks[pick]
		n, simSum, obsSum, absError = n+b.n, simSum+b.simSum, obsSum+b.obsSum, absError+b.absError
		m.SumDiff += b.SumDiff
		m.SumSquaredDiff += b.SumSquaredDiff
		m.X.Constant = m.X.Constant && b.X.Constant && b.X.Mean == first.X.Mean
		m.Y.Constant = m.Y.Constant && b.Y.Constant && b.Y.Mean == first.Y.Mean
	}
	if !m.X.Constant {
		m.X.Mean = simSum / n
	}
	if !m.Y.Constant {
		m.Y.Mean = obsSum / n
	}
	bias := m.SumDiff / n
	for _, pick := range r.Picks {
		b := &blocks[pick]
		dx, dy := b.X.Mean-m.X.Mean, b.Y.Mean-m.Y.Mean
		m.X.SumSquares += b.X.SumSquares + b.n*dx*dx
		m.Y.SumSquares += b.Y.SumSquares + b.n*dy*dy
		m.Cross += b.Cross + b.n*dx*dy
		errorSquares += b.errorSquares + b.n*square(b.SumDiff/b.n-bias)
	}
	r.sample = Sample{Uncorrelated: r.whole.Uncorrelated, drawn: r, count: int(n)}
	r.sample.moments.set(m)
	r.sample.absError.set(absError)
	r.sample.centredErrors.set(errorSquares)
	return &r.sample
}

// distances gives Σ|x − ref| of one block. The refs are means of resamples, so they lie near a centre,
// and few values lie between the two.
type distances struct {
	centre    float64
	ascending []float64
	below     int     // how many values are below the centre
	atCentre  float64 // Σ|x − centre|
}

func distancesOf(values []float64, spans []series.Span, centre float64) []distances {
	all := make([]distances, len(spans))
	for i, span := range spans {
		d := distances{centre: centre, ascending: numeric.Sorted(values[span.First:span.End])}
		d.below, _ = slices.BinarySearch(d.ascending, centre)
		for _, x := range d.ascending {
			d.atCentre += math.Abs(x - centre)
		}
		all[i] = d
	}
	return all
}

// from moves the sum from the centre to ref as if no value lay between, and then corrects for those that do.
func (d *distances) from(ref float64) float64 {
	var between float64
	for i := d.below; i < len(d.ascending) && d.ascending[i] < ref; i++ {
		between += ref - d.ascending[i]
	}
	for i := d.below - 1; i >= 0 && d.ascending[i] > ref; i-- {
		between += d.ascending[i] - ref
	}
	if d.ascending[0] == ref && d.ascending[len(d.ascending)-1] == ref {
		return 0 // exactly, as a metric may divide by it
	}
	return d.atCentre + (ref-d.centre)*float64(2*d.below-len(d.ascending)) + 2*between
}

func (r *Resampler) distance(blocks []distances, ref float64) float64 {
	var total float64
	for _, pick := range r.Picks {
		total += blocks[pick].from(ref)
	}
	return total
}
