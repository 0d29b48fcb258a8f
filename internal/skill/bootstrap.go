package skill

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// MaxResamples is the limit on the number of resamples.
const MaxResamples = 100_000

const (
	minBlocks    = 5  // fewer blocks give no intervals
	enoughBlocks = 10 // fewer blocks give a warning
)

// Bootstrap draws whole blocks of a pair with replacement (Clark et al. 2021).
type Bootstrap struct {
	Resamples  int
	Block      int64   // the length of a block in seconds, counted from the first time; 0 draws years
	StartMonth int     // the month in which a year begins
	Confidence float64 // such as 0.9
	Seed       uint64
	Workers    int // does not change the result
}

// Interval is what the resamples say about one metric. A field is NaN if it is undefined.
type Interval struct {
	Low, High float64
	SE        float64 // the standard error
	Better    float64 // the share of resamples in which the model is nearer the ideal than the baseline
}

func undefinedInterval() Interval {
	return Interval{Low: math.NaN(), High: math.NaN(), SE: math.NaN(), Better: math.NaN()}
}

func undefinedIntervals(count int) []Interval {
	return slices.Repeat([]Interval{undefinedInterval()}, count)
}

// Run returns an interval for each request, and warnings. It fails only if the context ends.
// baselineIsMean says that the pair's baseline is the observed mean, whose correlation counts as 0.
func (b Bootstrap) Run(
	ctx context.Context, p *series.Pair, requests []metrics.Request, baselineIsMean bool,
) ([]Interval, []problem.Problem, error) {
	blocks := b.blocks(p)
	warnings := b.warnOfFewBlocks(len(blocks), p)
	if len(blocks) < minBlocks {
		return undefinedIntervals(len(requests)), warnings, nil
	}

	model := metrics.NewSample(p, b.StartMonth)
	modelValues, err := b.scoreResamples(ctx, model, blocks, requests)
	if err != nil {
		return nil, nil, err
	}
	intervals := make([]Interval, len(requests))
	for i, values := range modelValues {
		intervals[i] = b.intervalOf(values)
	}

	if p.Base != nil {
		baseline := metrics.NewBaselineSample(p, b.StartMonth)
		baseline.Uncorrelated = baselineIsMean
		baselineValues, err := b.scoreResamples(ctx, baseline, blocks, requests)
		if err != nil {
			return nil, nil, err
		}
		noise := newNoiseProbe(p, b.StartMonth)
		for i, request := range requests {
			intervals[i].Better = shareBetter(request.Scale, noise.floorOf(request), modelValues[i], baselineValues[i])
		}
	}
	return intervals, append(warnings, warnOfUndefined(requests, modelValues)...), nil
}

// blocks cuts the times into blocks. It leaves out those with less than a quarter of the pairs of the median block,
// such as a few days at the end of the record. In a draw they would count as much as a full block.
func (b Bootstrap) blocks(p *series.Pair) []series.Span {
	blocks := b.cut(p.Time, p.Zone)
	size := func(block series.Span) float64 { return float64(block.End - block.First) }
	sizes := make([]float64, len(blocks))
	for i, block := range blocks {
		sizes[i] = size(block)
	}
	minSize := numeric.Median(sizes) / 4
	return slices.DeleteFunc(blocks, func(block series.Span) bool { return size(block) < minSize })
}

func (b Bootstrap) cut(times []int64, zone series.Zone) []series.Span {
	if b.Block == 0 {
		return series.Yearly(b.StartMonth).SpansOn(zone, times)
	}
	elapsed := make([]int64, len(times))
	for i, time := range times {
		elapsed[i] = time - times[0]
	}
	return series.Interval{Seconds: b.Block}.Spans(elapsed)
}

// intervalOf summarises the values of one metric in all resamples. It skips those that are undefined.
func (b Bootstrap) intervalOf(values []float64) Interval {
	if slices.ContainsFunc(values, math.IsNaN) { // that is rare, so the copy is mostly saved
		values = slices.DeleteFunc(slices.Clone(values), math.IsNaN)
	}
	defined := numeric.Sorted(values)
	interval := undefinedInterval()
	interval.Low = numeric.Quantile(defined, (1-b.Confidence)/2)
	interval.High = numeric.Quantile(defined, (1+b.Confidence)/2)
	if len(defined) > 1 {
		interval.SE = stat.StdDev(defined, nil)
	}
	return interval
}

// shareBetter returns the share of resamples in which the model is nearer the ideal than the baseline.
// It counts only the resamples in which both values are defined. A lead that rounding could explain is no win.
func shareBetter(scale metrics.Scale, noiseFloor float64, model, baseline []float64) float64 {
	var better, defined float64
	for i := range model {
		gain := gainAbove(noiseFloor, scale, model[i], baseline[i])
		if math.IsNaN(gain) {
			continue
		}
		defined++
		if gain > 0 {
			better++
		}
	}
	return numeric.Ratio(better, defined)
}

func (b Bootstrap) warnOfFewBlocks(count int, p *series.Pair) []problem.Problem {
	switch {
	case count < minBlocks:
		warning := problem.New(problem.TooFewBlocks,
			"there are no intervals, because the record has fewer than %d blocks to draw from", minBlocks).
			WithFixes(b.fixForMoreBlocks(p))
		return []problem.Problem{warning}
	case count < enoughBlocks:
		warning := problem.New(problem.NarrowIntervals,
			"the intervals come from only %d blocks, so they are probably too narrow", count).
			WithFixes(b.fixForMoreBlocks(p))
		return []problem.Problem{warning}
	}
	return nil
}

// fixForMoreBlocks suggests the longest of some usual lengths that cuts a pair into enough blocks.
func (b Bootstrap) fixForMoreBlocks(p *series.Pair) problem.Fix {
	for _, days := range []int64{30, 10, 3, 1} {
		b.Block = days * series.Day
		if len(b.blocks(p)) >= enoughBlocks {
			return problem.NewFix("choose shorter blocks, such as {}", option.Block.To(series.FormatDuration(b.Block)))
		}
	}
	return problem.NewFix("use a longer record")
}

// warnOfUndefined names the metrics that are undefined in some resamples. A metric that is undefined in all of them
// has no interval that could mislead.
func warnOfUndefined(requests []metrics.Request, values [][]float64) []problem.Problem {
	var labels []string
	for i, request := range requests {
		undefined := numeric.Count(values[i], math.IsNaN)
		if undefined > 0 && undefined < len(values[i]) {
			labels = append(labels, request.Label)
		}
	}
	if len(labels) == 0 {
		return nil
	}
	warning := problem.New(problem.UndefinedInResamples,
		"the intervals leave out some resamples in which a metric is undefined (%s)", phrase.List(labels))
	return []problem.Problem{warning}
}
