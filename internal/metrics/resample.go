package metrics

import (
	"slices"
	"sync"

	"hydroeval/internal/series"
)

// Blocks is a sample that is cut into blocks to draw from. Goroutines may share it.
type Blocks struct {
	whole                      *Sample
	spans                      []series.Span
	step                       series.Interval
	wholeGrid                  func() series.Grid
	sums                       func() []blockSums
	simDistances, obsDistances func() *distances
}

// NewBlocks cuts a sample. What resamples need of the blocks is computed on first use.
func NewBlocks(whole *Sample, spans []series.Span) *Blocks {
	b := &Blocks{whole: whole, spans: spans, step: whole.Step(), wholeGrid: sync.OnceValue(whole.steps)}
	b.sums = sync.OnceValue(func() []blockSums { return sumsOf(whole, spans) })
	b.simDistances = sync.OnceValue(func() *distances { return distancesOf(whole.Sim, spans, b.sums()) })
	b.obsDistances = sync.OnceValue(func() *distances { return distancesOf(whole.Obs, spans, b.sums()) })
	return b
}

// Resampler makes one resample at a time, for one goroutine. Each reuses the memory of the last.
type Resampler struct {
	*Blocks
	Picks []int // the blocks that are drawn

	sample   Sample
	counts   []float64 // how often each block is drawn
	sim, obs []float64
	draws    []series.Span
}

// Rows returns the drawn blocks end to end. Each draw counts as a year.
func (r *Resampler) Rows() *Sample {
	rows := len(r.whole.Obs) + len(r.whole.Obs)/8
	r.sim, r.obs, r.draws = slices.Grow(r.sim[:0], rows), slices.Grow(r.obs[:0], rows), r.draws[:0]
	for _, pick := range r.Picks {
		block, first := r.spans[pick], len(r.obs)
		r.sim = append(r.sim, r.whole.Sim[block.First:block.End]...)
		r.obs = append(r.obs, r.whole.Obs[block.First:block.End]...)
		r.draws = append(r.draws, series.Span{First: first, End: len(r.obs)})
	}
	r.sample = Sample{Sim: r.sim, Obs: r.obs, Uncorrelated: r.whole.Uncorrelated, drawn: r}
	r.sample.step.set(r.step)
	r.sample.years.set(r.draws)
	return &r.sample
}

// grid keeps the gaps within each block, and leaves none between blocks.
func (r *Resampler) grid() series.Grid {
	whole := r.wholeGrid()
	grid := series.Grid{Places: make([]int64, 0, len(r.obs)), Stride: whole.Stride}
	var start int64
	for _, pick := range r.Picks {
		places := whole.Places[r.spans[pick].First:r.spans[pick].End]
		for _, place := range places {
			grid.Places = append(grid.Places, start+place-places[0])
		}
		start = grid.Places[len(grid.Places)-1] + grid.Stride
	}
	return grid
}
