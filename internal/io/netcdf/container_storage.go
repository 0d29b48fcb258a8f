package netcdf

import (
	"io"
	"slices"

	"hydroeval/internal/io/hdf5"
)

// storage shows the values of a variable as a regular grid of blocks. A block is a chunk of HDF5, or a piece of
// an array that is stored without chunks.
type storage struct {
	shape      []int // as stored, which may be shorter than an unlimited dimension
	blockShape []int
	strides    []int // the bytes between neighbours along each dimension, within a block
	blockBytes int
	isChunked  bool // a block may then be far larger than its bytes in the file
	// load returns the block that starts at some indices, or nil if it was never written.
	load func(origin []int, scratch *hdf5.Scratch) ([]byte, error)
}

// pieceBytes is large enough to save system calls, and small enough for the cache of a core.
const pieceBytes = 256 << 10

// rowMajorStrides returns the strides of an array whose last dimension varies fastest.
func rowMajorStrides(shape []int, elementSize int) []int {
	strides := make([]int, len(shape))
	stride := elementSize
	for i, length := range slices.Backward(shape) {
		strides[i] = stride
		stride *= length
	}
	return strides
}

func chunkedStorage(data *hdf5.Dataset) storage {
	return storage{
		shape:      data.Shape,
		blockShape: data.Chunk,
		strides:    rowMajorStrides(data.Chunk, data.Type.Size),
		blockBytes: data.ChunkBytes(),
		isChunked:  true,
		load:       data.ReadChunk,
	}
}

// contiguousStorage cuts an array into pieces. values is nil if they were never written. recordStride is the stride
// of the first dimension if other variables lie between its steps, and else 0.
func contiguousStorage(values *io.SectionReader, shape []int, elementSize, recordStride int) storage {
	strides := rowMajorStrides(shape, elementSize)
	if recordStride > 0 {
		strides[0] = recordStride
	}
	blockShape := make([]int, len(shape))
	blockBytes := elementSize
	for i, stride := range strides {
		stepsInPiece := pieceBytes / max(1, stride)
		blockShape[i] = max(1, min(shape[i], stepsInPiece))
		blockBytes += (blockShape[i] - 1) * stride
	}
	load := func(origin []int, scratch *hdf5.Scratch) ([]byte, error) {
		if values == nil {
			return nil, nil
		}
		start := 0
		for i, position := range origin {
			start += position * strides[i]
		}
		piece := scratch.Next(min(blockBytes, int(values.Size())-start))
		if n, _ := values.ReadAt(piece, int64(start)); n < len(piece) {
			return nil, hdf5.ErrCutShort
		}
		return piece, nil
	}
	return storage{shape: shape, blockShape: blockShape, strides: strides, blockBytes: blockBytes, load: load}
}
