package skill

import (
	"context"
	"math"

	"hydroeval/internal/metrics"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// GainCalculator compares the scores of runs that have the same observations.
type GainCalculator struct {
	requests    []metrics.Request
	noiseFloors []float64 // one for each request
}

// NewGainCalculator returns the calculator for some metrics, on the observations of a pair.
func NewGainCalculator(p *series.Pair, requests []metrics.Request, startMonth int) GainCalculator {
	calculator := GainCalculator{requests: requests}
	noise := newNoiseProbe(p, startMonth)
	for _, request := range requests {
		calculator.noiseFloors = append(calculator.noiseFloors, noise.floorOf(request))
	}
	return calculator
}

// Gain returns |reference − ideal| − |run − ideal| for the request with an index. So a positive gain is always better.
// It is 0 if the scores differ only by rounding, and NaN if either is undefined or the metric has no ideal.
func (c GainCalculator) Gain(request int, run, reference float64) float64 {
	return gainAbove(c.noiseFloors[request], c.requests[request].Scale, run, reference)
}

func gainAbove(noiseFloor float64, scale metrics.Scale, run, reference float64) float64 {
	gain := distanceToIdeal(scale, reference) - distanceToIdeal(scale, run)
	if math.Abs(gain) <= max(noiseFloor, roundingOf(scale, run, reference)) {
		return 0
	}
	return gain
}

// HasEnoughBlocks reports whether a pair is long enough to get intervals.
func (b Bootstrap) HasEnoughBlocks(p *series.Pair) bool {
	return p.Time != nil && len(b.blocks(p)) >= minBlocks
}

// Gains returns an interval for the gain of a run in each request, and warnings. The two pairs have the same times,
// and get the same draws. Gains fails only if the context ends.
func (b Bootstrap) Gains(
	ctx context.Context, run, reference *series.Pair, requests []metrics.Request,
) ([]Interval, []problem.Problem, error) {
	blocks := b.blocks(reference)
	warnings := b.warnOfFewBlocks(len(blocks), reference)
	if len(blocks) < minBlocks {
		return undefinedIntervals(len(requests)), warnings, nil
	}
	runValues, err := b.scoreResamples(ctx, metrics.NewSample(run, b.StartMonth), blocks, requests)
	if err != nil {
		return nil, nil, err
	}
	referenceValues, err := b.scoreResamples(ctx, metrics.NewSample(reference, b.StartMonth), blocks, requests)
	if err != nil {
		return nil, nil, err
	}

	calculator := NewGainCalculator(reference, requests, b.StartMonth)
	intervals := make([]Interval, len(requests))
	gains := make([][]float64, len(requests))
	for i, request := range requests {
		gains[i] = make([]float64, b.Resamples)
		for resample := range gains[i] {
			gains[i][resample] = calculator.Gain(i, runValues[i][resample], referenceValues[i][resample])
		}
		intervals[i] = b.intervalOf(gains[i])
		intervals[i].Better = shareBetter(request.Scale, calculator.noiseFloors[i], runValues[i], referenceValues[i])
	}
	return intervals, append(warnings, warnOfUndefined(requests, gains)...), nil
}
