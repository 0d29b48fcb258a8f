package metrics

import (
	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// blockSums holds the sums of one block. The sums of a resample follow from those of its blocks, so the time for
// a resample depends on the number of blocks and not on the number of rows.
type blockSums struct {
	numeric.Moments // with sim as X and obs as Y

	n            float64
	simSum       float64
	obsSum       float64
	meanError    float64
	absErrorSum  float64
	errorSquares float64 // Σ(e − ē)²
}

func sumsOfBlocks(whole *Sample, spans []series.Span) []blockSums {
	sums := make([]blockSums, len(spans))
	for i, span := range spans {
		block := whole.part(span)
		sums[i] = blockSums{
			Moments:      *block.moments(),
			n:            block.n(),
			simSum:       floats.Sum(block.Sim),
			obsSum:       floats.Sum(block.Obs),
			meanError:    meanError(block),
			absErrorSum:  block.absErrorSum(),
			errorSquares: block.errorSquares(),
		}
	}
	return sums
}

// Sums returns the drawn blocks as a sample without rows. That sample provides its moments, Σ|e|, Σ(e − ē)²,
// Σ|s − ref| and Σ|o − ref|, and nothing else. Request.FollowsFromSums says whether that is enough.
func (r *Resampler) Sums() *Sample {
	blocks := r.sums()
	r.timesDrawn = append(r.timesDrawn[:0], make([]float64, len(blocks))...)
	var n, simSum, obsSum, absErrorSum, errorSum, squaredErrorSum float64
	for _, pick := range r.Picks {
		block := &blocks[pick]
		r.timesDrawn[pick]++
		n += block.n
		simSum += block.simSum
		obsSum += block.obsSum
		absErrorSum += block.absErrorSum
		errorSum += block.SumDiff
		squaredErrorSum += block.SumSquaredDiff
	}
	moments := numeric.Moments{
		X:              r.centre(simSum/n, func(pick int) *numeric.Spread { return &blocks[pick].X }),
		Y:              r.centre(obsSum/n, func(pick int) *numeric.Spread { return &blocks[pick].Y }),
		SumDiff:        errorSum,
		SumSquaredDiff: squaredErrorSum,
	}
	errorSquares := r.fillCentredSums(blocks, &moments, errorSum/n)

	r.sample = Sample{Uncorrelated: r.whole.Uncorrelated, resampler: r, summedPairs: int(n)}
	r.sample.cache.moments.set(moments)
	r.sample.cache.absErrorSum.set(absErrorSum)
	r.sample.cache.errorSquares.set(errorSquares)
	return &r.sample
}

// centre returns the mean of one series of the resample. If all drawn blocks have the same constant value, that
// value is the mean, as in numeric.MomentsOf. The computed mean could differ from it by rounding.
func (r *Resampler) centre(computedMean float64, spreadOf func(pick int) *numeric.Spread) numeric.Spread {
	first := spreadOf(r.Picks[0])
	for _, pick := range r.Picks {
		spread := spreadOf(pick)
		if !spread.Constant || spread.Mean != first.Mean {
			return numeric.Spread{Mean: computedMean}
		}
	}
	return *first
}

// fillCentredSums completes moments whose means are known, and returns Σ(e − ē)². Each block adds its own
// centred sum, and a term for the distance between its mean and the mean of the resample.
func (r *Resampler) fillCentredSums(blocks []blockSums, moments *numeric.Moments, bias float64) float64 {
	simMean, obsMean := moments.X.Mean, moments.Y.Mean
	var simSquares, obsSquares, cross, errorSquares float64
	for _, pick := range r.Picks {
		block := &blocks[pick]
		simOffset := block.X.Mean - simMean
		obsOffset := block.Y.Mean - obsMean
		simSquares += block.X.SumSquares + block.n*simOffset*simOffset
		obsSquares += block.Y.SumSquares + block.n*obsOffset*obsOffset
		cross += block.Cross + block.n*simOffset*obsOffset
		errorSquares += block.errorSquares + block.n*square(block.meanError-bias)
	}
	moments.X.SumSquares = simSquares
	moments.Y.SumSquares = obsSquares
	moments.Cross = cross
	return errorSquares
}
