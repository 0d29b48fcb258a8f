package skill

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/parallel"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

const (
	// MaxResamples is the limit on --bootstrap.
	MaxResamples = 100_000

	fewestBlocks = 5
	enoughBlocks = 10
)

// Bootstrap draws whole blocks of a pair with replacement (Clark et al. 2021).
type Bootstrap struct {
	Resamples  int
	Block      int64 // seconds from the first time; 0 draws years
	StartMonth int
	Confidence float64
	Seed       uint64
	Workers    int
}

// Interval is what the resamples say about one metric. NaN is undefined.
type Interval struct {
	Low, High, SE float64
	Better        float64 // the share of resamples in which the model is nearer the ideal than the baseline
}

// Run returns an interval for each request, and warnings. uncorrelated says that the pair's baseline is the mean.
func (b Bootstrap) Run(ctx context.Context, p *series.Pair, requests []metrics.Request, uncorrelated bool) ([]Interval, []problem.Problem, error) {
	nan := math.NaN()
	intervals := slices.Repeat([]Interval{{nan, nan, nan, nan}}, len(requests))
	blocks := b.blocks(p.Time)
	if len(blocks) < fewestBlocks {
		return intervals, []problem.Problem{problem.New(problem.Other, "no intervals: there are fewer than %d blocks to draw from; choose shorter ones with --block, such as --block 30d", fewestBlocks)}, nil
	}
	var warnings []problem.Problem
	if len(blocks) < enoughBlocks {
		warnings = append(warnings, problem.New(problem.Other, "the intervals rest on only %d blocks and are likely too narrow; --block sets shorter ones", len(blocks)))
	}

	model, err := b.score(ctx, metrics.NewSample(p.Sim, p.Obs, p.Time, b.StartMonth), blocks, requests)
	if err != nil {
		return nil, nil, err
	}
	var base [][]float64
	if p.Base != nil {
		baseline := metrics.NewSample(p.Base, p.Obs, p.Time, b.StartMonth)
		baseline.Uncorrelated = uncorrelated
		base, err = b.score(ctx, baseline, blocks, requests)
		if err != nil {
			return nil, nil, err
		}
	}
	var patchy []string
	for m, request := range requests {
		if p.Base != nil {
			intervals[m].Better = shareBetter(request.Scale, model[m], base[m])
		}
		defined := numeric.Sorted(slices.DeleteFunc(model[m], math.IsNaN))
		if len(defined) > 0 && len(defined) < b.Resamples {
			patchy = append(patchy, request.Label)
		}
		intervals[m].Low = numeric.Quantile(defined, (1-b.Confidence)/2)
		intervals[m].High = numeric.Quantile(defined, (1+b.Confidence)/2)
		if len(defined) > 1 {
			intervals[m].SE = stat.StdDev(defined, nil)
		}
	}
	if patchy != nil {
		warnings = append(warnings, problem.New(problem.Other, "undefined in some resamples, which the intervals leave out: %s", phrase.List(patchy)))
	}
	return intervals, warnings, nil
}

// blocks cuts the times, and leaves out blocks with under a quarter of the median block's pairs.
func (b Bootstrap) blocks(times []int64) []series.Span {
	var blocks []series.Span
	if b.Block == 0 {
		blocks = series.Yearly(b.StartMonth).Spans(times)
	} else {
		elapsed := make([]int64, len(times))
		for i, t := range times {
			elapsed[i] = t - times[0]
		}
		blocks = series.Interval{Seconds: b.Block}.Spans(elapsed)
	}
	sizes := make([]float64, len(blocks))
	for i, block := range blocks {
		sizes[i] = float64(block.End - block.First)
	}
	least := numeric.Median(sizes) / 4
	return slices.DeleteFunc(blocks, func(block series.Span) bool { return float64(block.End-block.First) < least })
}

// score returns, for each request, its value in every resample of one run. The draws are the same for every run.
func (b Bootstrap) score(ctx context.Context, run *metrics.Sample, spans []series.Span, requests []metrics.Request) ([][]float64, error) {
	values := make([][]float64, len(requests))
	var onSums, onRows []int
	for m, request := range requests {
		values[m] = make([]float64, b.Resamples)
		if request.FollowsFromSums() {
			onSums = append(onSums, m)
		} else {
			onRows = append(onRows, m)
		}
	}
	record := func(i int, which []int, resample func() *metrics.Sample) {
		if len(which) == 0 {
			return
		}
		sample := resample()
		for _, m := range which {
			values[m][i] = requests[m].Value(sample)
		}
	}
	blocks, workers := metrics.NewBlocks(run, spans), max(1, min(b.Workers, b.Resamples))
	err := parallel.For(ctx, workers, workers, func(worker int) error {
		draw := b.draws()
		resampler := metrics.Resampler{Blocks: blocks, Picks: make([]int, len(spans))}
		for i := worker; i < b.Resamples; i += workers {
			draw(resampler.Picks, i)
			record(i, onSums, resampler.Sums)
			record(i, onRows, resampler.Rows)
		}
		return nil
	})
	return values, err
}

// draws returns a function that picks the blocks of resample i. Seeding it for each makes that independent of the workers.
func (b Bootstrap) draws() func(picks []int, i int) {
	source := new(rand.PCG)
	random := rand.New(source)
	return func(picks []int, i int) {
		source.Seed(b.Seed, spreadBits(uint64(i)))
		for k := range picks {
			picks[k] = random.IntN(len(picks))
		}
	}
}

// spreadBits keeps neighbouring resamples from starting in neighbouring states: it multiplies by 2⁶⁴/φ.
func spreadBits(i uint64) uint64 { return (i + 1) * 0x9E3779B97F4A7C15 }

// shareBetter counts only the resamples in which both values are defined.
func shareBetter(scale metrics.Scale, model, base []float64) float64 {
	var better, defined float64
	for i, value := range model {
		if lead := math.Abs(base[i]-scale.Ideal) - math.Abs(value-scale.Ideal); !math.IsNaN(lead) {
			defined++
			if lead > 0 {
				better++
			}
		}
	}
	return numeric.Ratio(better, defined)
}
