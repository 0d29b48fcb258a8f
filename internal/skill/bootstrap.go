package skill

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"sync"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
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
func (b Bootstrap) Run(p *series.Pair, requests []metrics.Request, uncorrelated bool) ([]Interval, []string) {
	nan := math.NaN()
	intervals := slices.Repeat([]Interval{{nan, nan, nan, nan}}, len(requests))
	blocks := b.blocks(p.Time)
	if len(blocks) < fewestBlocks {
		return intervals, []string{fmt.Sprintf("no intervals: there are fewer than %d blocks to draw from; choose shorter ones with --block, such as --block 30d", fewestBlocks)}
	}
	var warnings []string
	if len(blocks) < enoughBlocks {
		warnings = append(warnings, fmt.Sprintf("the intervals rest on only %d blocks and are likely too narrow; --block sets shorter ones", len(blocks)))
	}

	model, base := b.score(p, blocks, requests, uncorrelated)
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
		warnings = append(warnings, "undefined in some resamples, which the intervals leave out: "+phrase.List(patchy))
	}
	return intervals, warnings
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

// score returns, for each request, its value in every resample: of the model and of the baseline.
func (b Bootstrap) score(p *series.Pair, blocks []series.Span, requests []metrics.Request, uncorrelated bool) (model, base [][]float64) {
	model, base = make([][]float64, len(requests)), make([][]float64, len(requests))
	for m := range requests {
		model[m] = make([]float64, b.Resamples)
		if p.Base != nil {
			base[m] = make([]float64, b.Resamples)
		}
	}
	step := series.StepOf(p.Time).Interval().Length()
	workers := max(1, min(b.Workers, b.Resamples))
	var group sync.WaitGroup
	for worker := range workers {
		group.Go(func() {
			var drawn resample
			for i := worker; i < b.Resamples; i += workers {
				// A generator per resample makes the draws independent of the workers.
				drawn.fill(p, blocks, rand.New(rand.NewPCG(b.Seed, spreadBits(uint64(i)))))
				record(model, i, requests, metrics.NewResample(drawn.sim, drawn.obs, step, drawn.spans))
				if p.Base != nil {
					sample := metrics.NewResample(drawn.base, drawn.obs, step, drawn.spans)
					sample.Uncorrelated = uncorrelated
					record(base, i, requests, sample)
				}
			}
		})
	}
	group.Wait()
	return model, base
}

// spreadBits keeps neighbouring resamples from starting in neighbouring states: it multiplies by 2⁶⁴/φ.
func spreadBits(i uint64) uint64 { return (i + 1) * 0x9E3779B97F4A7C15 }

func record(values [][]float64, i int, requests []metrics.Request, sample *metrics.Sample) {
	for m, request := range requests {
		values[m][i] = request.Value(sample)
	}
}

// resample holds drawn blocks end to end. Its slices are reused from draw to draw.
type resample struct {
	sim, obs, base []float64
	spans          []series.Span
}

func (r *resample) fill(p *series.Pair, blocks []series.Span, random *rand.Rand) {
	r.sim, r.obs, r.base, r.spans = r.sim[:0], r.obs[:0], r.base[:0], r.spans[:0]
	for range blocks {
		block, first := blocks[random.IntN(len(blocks))], len(r.obs)
		r.sim = append(r.sim, p.Sim[block.First:block.End]...)
		r.obs = append(r.obs, p.Obs[block.First:block.End]...)
		if p.Base != nil {
			r.base = append(r.base, p.Base[block.First:block.End]...)
		}
		r.spans = append(r.spans, series.Span{First: first, End: len(r.obs)})
	}
}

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
