package metrics

import (
	"slices"
	"sync"

	"hydroeval/internal/series"
)

// Blocks is a sample that is cut into blocks, from which the bootstrap draws. Goroutines may share it.
type Blocks struct {
	whole *Sample
	spans []series.Span // the rows of each block

	// Each of these is computed on first use, because only some metrics need it.
	wholeGrid     func() series.Grid
	sums          func() []blockSums
	simDeviations func() *deviationTable
	obsDeviations func() *deviationTable
}

// NewBlocks cuts a sample into the given spans of rows.
func NewBlocks(whole *Sample, spans []series.Span) *Blocks {
	b := &Blocks{whole: whole, spans: spans}
	b.wholeGrid = sync.OnceValue(whole.grid)
	b.sums = sync.OnceValue(func() []blockSums { return sumsOfBlocks(whole, spans) })
	b.simDeviations = sync.OnceValue(func() *deviationTable { return newDeviationTable(whole.Sim, spans, b.sums()) })
	b.obsDeviations = sync.OnceValue(func() *deviationTable { return newDeviationTable(whole.Obs, spans, b.sums()) })
	return b
}

// Resampler makes one resample at a time, for one goroutine. Set Picks, and then call Rows or Sums.
// Each call reuses the memory of the last one, so only the newest resample is valid.
type Resampler struct {
	*Blocks
	Picks []int // the blocks that are drawn, as indices into the spans

	sample Sample

	// Rows fills these.
	sim, obs []float64
	draws    []series.Span // the rows of each pick in sim and obs

	// Sums fills this.
	timesDrawn []float64 // for each block
}

// Rows returns the drawn blocks, one after the other. For the yearly metrics, each drawn block counts as a year.
func (r *Resampler) Rows() *Sample {
	// Blocks differ in length, so a resample can be a little longer than the whole sample.
	capacity := len(r.whole.Obs) + len(r.whole.Obs)/8
	r.sim = slices.Grow(r.sim[:0], capacity)
	r.obs = slices.Grow(r.obs[:0], capacity)
	r.draws = r.draws[:0]
	for _, pick := range r.Picks {
		block := r.spans[pick]
		first := len(r.obs)
		r.sim = append(r.sim, r.whole.Sim[block.First:block.End]...)
		r.obs = append(r.obs, r.whole.Obs[block.First:block.End]...)
		r.draws = append(r.draws, series.Span{First: first, End: len(r.obs)})
	}
	r.sample = Sample{Sim: r.sim, Obs: r.obs, Uncorrelated: r.whole.Uncorrelated, step: r.whole.step, resampler: r}
	r.sample.cache.yearSpans.set(r.draws)
	return &r.sample
}

// grid places the rows of the resample on time steps. It keeps the gaps within each block, and leaves no gap
// between two blocks.
func (r *Resampler) grid() series.Grid {
	whole := r.wholeGrid()
	grid := series.Grid{Places: make([]int64, 0, len(r.obs)), Stride: whole.Stride}
	var start int64
	for _, pick := range r.Picks {
		block := r.spans[pick]
		places := whole.Places[block.First:block.End]
		for _, place := range places {
			grid.Places = append(grid.Places, start+place-places[0])
		}
		start = grid.Places[len(grid.Places)-1] + grid.Stride
	}
	return grid
}
