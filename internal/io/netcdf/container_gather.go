package netcdf

import (
	"context"
	"slices"
	"sync/atomic"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/memory"
	"hydroeval/internal/parallel"
)

// axis says what to take along one dimension, and where to put it.
type axis struct {
	picks  []int // ascending; nil takes all
	stride int   // in bytes, in the output
}

// run is the picks of an axis that fall into one block.
type run struct{ origin, first, count int }

func (a axis) at(i int) int {
	if a.picks == nil {
		return i
	}
	return a.picks[i]
}

// runs cuts the picks below a length at the borders of the blocks.
func (a axis) runs(length, block int) []run {
	var runs []run
	if a.picks == nil {
		for origin := 0; origin < length; origin += block {
			runs = append(runs, run{origin, origin, min(block, length-origin)})
		}
		return runs
	}
	for i, pick := range a.picks {
		switch origin, last := pick-pick%block, len(runs)-1; {
		case pick >= length:
		case last >= 0 && runs[last].origin == origin:
			runs[last].count++
		default:
			runs = append(runs, run{origin, i, 1})
		}
	}
	return runs
}

// gathering copies some elements of a variable into one array, reading each block that holds any of them once.
type gathering struct {
	storage
	axes []axis
	runs [][]run
	size int // of an element
	fill []byte
	out  []byte

	unpackable atomic.Int64 // bytes that may still be unpacked
}

// gather returns so many bytes of raw elements, laid out as the axes say. What was never written is the fill value.
func (d *dataset) gather(ctx context.Context, v *variable, axes []axis, bytes, workers int) ([]byte, error) {
	const bestPacking = 2000 // twice what deflate can reach
	if v.err != nil {
		return nil, v.err
	}
	if err := memory.Check(memory.ForGathering(bytes, v.storage.blockBytes, workers)); err != nil || bytes == 0 {
		return nil, err
	}
	g := &gathering{storage: v.storage, axes: axes, size: v.element.Size, fill: v.fillBytes(), out: memory.Bytes(bytes)}
	g.unpackable.Store(2*hdf5.MaxChunkBytes + bestPacking*d.fileBytes)
	if !slices.Equal(g.shape, v.lengths()) {
		for element := range slices.Chunk(g.out, g.size) {
			copy(element, g.fill)
		}
	}
	blocks := 1
	for i, a := range axes {
		if a.picks == nil {
			if err := memory.Check(memory.ForChunkRuns(g.shape[i] / g.block[i])); err != nil {
				return nil, err
			}
		}
		g.runs = append(g.runs, a.runs(g.shape[i], g.block[i]))
		blocks *= len(g.runs[i])
	}
	// Each worker takes neighbouring blocks, whose elements are neighbours in the output too.
	shares := max(1, min(workers, blocks))
	err := parallel.For(ctx, shares, workers, func(share int) error {
		return g.copyBlocks(share*blocks/shares, (share+1)*blocks/shares)
	})
	return g.out, err
}

func (g *gathering) copyBlocks(first, end int) error {
	var scratch hdf5.Scratch
	origin, runs, noStrides := make([]int, len(g.axes)), make([]run, len(g.axes)), make([]int, len(g.axes))
	for number := first; number < end; number++ {
		rest := number
		for i, along := range slices.Backward(g.runs) {
			runs[i], rest = along[rest%len(along)], rest/len(along)
			origin[i] = runs[i].origin
		}
		data, err := g.load(origin, &scratch)
		switch {
		case err != nil:
			return err
		case g.isPacked && g.unpackable.Add(-int64(len(data))) < 0:
			return hdf5.LimitError("it unpacks past the limit of 1 GiB and 2,000 times the file's size")
		case data == nil:
			g.copyFrom(g.fill, noStrides, runs, g.innermost(runs), 0, 0)
		default:
			g.copyFrom(data, g.strides, runs, g.innermost(runs), 0, 0)
		}
	}
	return nil
}

// innermost picks the axis of the inner loop: the one along which the output runs, unless the block has little of it. It is −1 for a scalar.
func (g *gathering) innermost(runs []run) int {
	const worthALoop = 8
	best := len(runs) - 1
	for i, r := range runs {
		if g.axes[i].stride == g.size && r.count >= worthALoop {
			return i
		}
		if r.count > runs[best].count {
			best = i
		}
	}
	return best
}

// copyFrom copies a block's elements along the axes from one on, to a place in the output.
func (g *gathering) copyFrom(data []byte, strides []int, runs []run, inner, along, to int) {
	switch {
	case inner < 0:
		copy(g.out, data[:g.size])
	case along == len(runs):
		g.copyLine(data, strides[inner], g.axes[inner], runs[inner], to)
	case along == inner:
		g.copyFrom(data, strides, runs, inner, along+1, to)
	default:
		a, r := g.axes[along], runs[along]
		for i := r.first; i < r.first+r.count; i++ {
			g.copyFrom(data[(a.at(i)-r.origin)*strides[along]:], strides, runs, inner, along+1, to+i*a.stride)
		}
	}
}

func (g *gathering) copyLine(data []byte, stride int, a axis, r run, to int) {
	out, size := g.out[to+r.first*a.stride:], g.size
	isUnbroken := a.at(r.first+r.count-1)-a.at(r.first) == r.count-1
	if !isUnbroken {
		for i := range r.count {
			copy(out[i*a.stride:][:size], data[(a.at(r.first+i)-r.origin)*stride:])
		}
		return
	}
	data = data[(a.at(r.first)-r.origin)*stride:]
	switch {
	case stride == size && a.stride == size:
		copy(out, data[:r.count*size])
	case size == 4:
		for i := range r.count {
			*(*[4]byte)(out[i*a.stride:]) = [4]byte(data[i*stride:])
		}
	case size == 8:
		for i := range r.count {
			*(*[8]byte)(out[i*a.stride:]) = [8]byte(data[i*stride:])
		}
	default:
		for i := range r.count {
			copy(out[i*a.stride:][:size], data[i*stride:])
		}
	}
}

// whole returns all the raw elements of a small variable, row by row.
func (d *dataset) readWhole(v *variable) ([]byte, error) {
	lengths := v.lengths()
	bytes, fits := hdf5.Product(append(slices.Clone(lengths), v.element.Size), maxWholeBytes)
	if !fits || bytes/v.element.Size > maxWholeBytes/8 && !v.isChars() {
		return nil, hdf5.LimitError("it is past the limit of 256 MiB for times, coordinates and ids")
	}
	axes := make([]axis, len(lengths))
	for i, stride := range rowMajor(lengths, v.element.Size) {
		axes[i].stride = stride
	}
	if err := memory.Check(memory.ForCoordinates(bytes, bytes/v.element.Size)); err != nil {
		return nil, err
	}
	return d.gather(context.Background(), v, axes, bytes, 1)
}

const maxWholeBytes = 256 << 20
