package skill

import (
	"context"
	"math/rand/v2"

	"hydroeval/internal/metrics"
	"hydroeval/internal/parallel"
	"hydroeval/internal/series"
)

// scoreResamples returns the value of each request in each resample of one run, as values[request][resample].
// Every run gets the same draws, so the model and the baseline can be compared resample by resample.
func (b Bootstrap) scoreResamples(
	ctx context.Context, run *metrics.Sample, spans []series.Span, requests []metrics.Request,
) ([][]float64, error) {
	table := newScoreTable(requests, b.Resamples)
	blocks := metrics.NewBlocks(run, spans)
	// Each worker keeps one resampler with its buffers. So an item of work is a worker's whole share of resamples.
	workers := max(1, min(b.Workers, b.Resamples))
	err := parallel.For(ctx, workers, workers, func(worker int) error {
		picker := newBlockPicker(b.Seed)
		resampler := &metrics.Resampler{Blocks: blocks, Picks: make([]int, len(spans))}
		for resample := worker; resample < b.Resamples; resample += workers {
			if err := ctx.Err(); err != nil {
				return err
			}
			picker.pick(resampler.Picks, resample)
			table.score(resampler, resample)
		}
		return nil
	})
	return table.values, err
}

// scoreTable collects the values of the resamples. Workers can share it, because each writes other resamples.
type scoreTable struct {
	requests []metrics.Request
	values   [][]float64 // by request, and then by resample

	onSums []int // the requests that need only the sums of the blocks, which is fast
	onRows []int // the requests that need a copy of the drawn rows
}

func newScoreTable(requests []metrics.Request, resamples int) *scoreTable {
	table := &scoreTable{requests: requests, values: make([][]float64, len(requests))}
	for i, request := range requests {
		table.values[i] = make([]float64, resamples)
		if request.FollowsFromSums() {
			table.onSums = append(table.onSums, i)
		} else {
			table.onRows = append(table.onRows, i)
		}
	}
	return table
}

// score computes every request on the blocks that the resampler has picked.
func (t *scoreTable) score(resampler *metrics.Resampler, resample int) {
	if len(t.onSums) > 0 {
		t.record(t.onSums, resampler.Sums(), resample)
	}
	if len(t.onRows) > 0 {
		t.record(t.onRows, resampler.Rows(), resample)
	}
}

func (t *scoreTable) record(requests []int, sample *metrics.Sample, resample int) {
	for _, i := range requests {
		t.values[i][resample] = t.requests[i].Value(sample)
	}
}

// blockPicker draws the blocks of resamples. It seeds its generator again for each resample, so that the draws do
// not depend on which worker makes them.
type blockPicker struct {
	seed   uint64
	source *rand.PCG
	random *rand.Rand
}

func newBlockPicker(seed uint64) blockPicker {
	source := new(rand.PCG)
	return blockPicker{seed: seed, source: source, random: rand.New(source)}
}

// pick fills picks with the blocks of one resample. It draws as many blocks as there are.
func (p blockPicker) pick(picks []int, resample int) {
	// Multiplying by 2⁶⁴/φ gives successive resamples very different seeds.
	const golden = 0x9E3779B97F4A7C15
	p.source.Seed(p.seed, uint64(resample+1)*golden)
	for i := range picks {
		picks[i] = p.random.IntN(len(picks))
	}
}
