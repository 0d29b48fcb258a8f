package netcdf

import (
	"io"
	"slices"

	"hydroeval/internal/io/hdf5"
)

// storage is a variable's values as a regular grid of blocks: its chunks, or pieces of one stretch.
type storage struct {
	shape      []int // as stored, which may fall short of an unlimited dimension
	block      []int // the shape of a block
	strides    []int // in bytes, within a block
	blockBytes int
	isPacked   bool
	// load returns the block that starts at some indices, or nil if it was never written.
	load func(origin []int, scratch *hdf5.Scratch) ([]byte, error)
}

// pieceBytes is large enough to spare system calls, and small enough for a core's cache.
const pieceBytes = 256 << 10

func rowMajor(shape []int, size int) []int {
	strides := make([]int, len(shape))
	for i := range slices.Backward(shape) {
		strides[i], size = size, size*shape[i]
	}
	return strides
}

func chunkStorage(data *hdf5.Dataset) storage {
	return storage{
		shape: data.Shape, block: data.Chunk, strides: rowMajor(data.Chunk, data.Type.Size), blockBytes: data.ChunkBytes(), isPacked: true, load: data.ReadChunk,
	}
}

// stretchStorage cuts a stretch, which is nil if it was never written, into pieces. recordBytes is the stride of the first dimension, or 0 if nothing lies between.
func stretchStorage(stretch *io.SectionReader, shape []int, size, recordBytes int) storage {
	s := storage{shape: shape, block: slices.Clone(shape), strides: rowMajor(shape, size), blockBytes: size}
	if recordBytes > 0 {
		s.strides[0] = recordBytes
	}
	for i, stride := range s.strides {
		s.block[i] = max(1, min(shape[i], pieceBytes/max(1, stride)))
		s.blockBytes += (s.block[i] - 1) * stride
	}
	s.load = func(origin []int, scratch *hdf5.Scratch) ([]byte, error) {
		if stretch == nil {
			return nil, nil
		}
		start := 0
		for i, position := range origin {
			start += position * s.strides[i]
		}
		piece := scratch.Next(min(s.blockBytes, int(stretch.Size())-start))
		if n, _ := stretch.ReadAt(piece, int64(start)); n < len(piece) {
			return nil, hdf5.ErrCutShort
		}
		return piece, nil
	}
	return s
}
