package hdf5

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sync"
)

// MaxChunkBytes is the limit on one chunk, once it is unpacked.
const MaxChunkBytes = 512 << 20

// chunk is where one chunk is stored.
type chunk struct {
	at             Address
	storedBytes    uint32
	skippedFilters uint32 // a bit for each filter that was not applied to this chunk
}

// chunkIndex has the chunks that were written, by their number. They are numbered row by row.
type chunkIndex map[int]chunk

// readChunkedLayout reads the rest of a data layout message of version 3. Spec IV.A.2.i.
func (d *Dataset) readChunkedLayout(c *cursor) error {
	rank := c.int(1) - 1 // the format counts the bytes of an element as a further dimension
	root := c.address()
	if rank != len(d.Shape) {
		return c.damaged("layout")
	}
	d.Chunk = make([]int, rank)
	for i := range d.Chunk {
		d.Chunk[i] = c.int(4)
	}
	chunkBytes, fits := ArrayBytes(d.Chunk, d.Type.Size, MaxChunkBytes)
	if !fits {
		return LimitError("a chunk is past the limit of 512 MiB")
	}
	_, isCountable := Product(d.Shape, math.MaxInt)
	if c.err != nil || chunkBytes == 0 || !isCountable {
		return c.damaged("layout")
	}
	d.chunkBytes = chunkBytes
	d.index = sync.OnceValues(func() (chunkIndex, error) { return d.readIndex(root) })
	return nil
}

// readIndex reads the B-tree of the chunks. Spec III.A.1, node type 1.
func (d *Dataset) readIndex(root Address) (chunkIndex, error) {
	const positionSize = 8
	index := chunkIndex{}
	if root == undefined {
		return index, nil
	}
	// A key has the chunk's size, its filter mask, and its position along each dimension and within an element.
	keySize := 4 + 4 + positionSize*(len(d.Shape)+1)
	origin := make([]int, len(d.Shape))
	err := d.file.walkTreeV1(root, keySize, func(key *cursor, at Address) error {
		stored := chunk{at: at}
		stored.storedBytes = uint32(key.uint(4))
		stored.skippedFilters = uint32(key.uint(4))
		for i := range origin {
			position := key.uint(positionSize)
			if position >= uint64(d.Shape[i]) { // left over from when the dataset was longer
				return nil
			}
			origin[i] = int(position)
			if origin[i]%d.Chunk[i] != 0 {
				return key.damaged("chunk index")
			}
		}
		index[d.chunkNumber(origin)] = stored
		return key.err
	})
	return index, err
}

func (d *Dataset) chunkNumber(origin []int) int {
	number := 0
	for i, position := range origin {
		chunksAlong := 1 + (d.Shape[i]-1)/d.Chunk[i]
		number = number*chunksAlong + position/d.Chunk[i]
	}
	return number
}

// ChunkBytes returns the size of a chunk once it is unpacked.
func (d *Dataset) ChunkBytes() int { return d.chunkBytes }

// ReadChunk returns the chunk that starts at some indices, or nil if it was never written.
// The bytes are valid until the scratch is used again.
func (d *Dataset) ReadChunk(origin []int, scratch *Scratch) ([]byte, error) {
	index, err := d.index()
	if err != nil {
		return nil, err
	}
	stored, isWritten := index[d.chunkNumber(origin)]
	if !isWritten {
		return nil, nil
	}
	if int64(stored.storedBytes) > d.file.r.Size() {
		return nil, ErrCutShort
	}
	data := scratch.Next(int(stored.storedBytes))
	if err := d.file.readAt(data, stored.at); err != nil {
		return nil, err
	}
	data, err = d.undoFilters(data, stored.skippedFilters, scratch)
	if err != nil {
		return nil, fmt.Errorf("the chunk at byte %d is damaged: %w", stored.at, err)
	}
	return data, nil
}

func (d *Dataset) undoFilters(data []byte, skipped uint32, scratch *Scratch) ([]byte, error) {
	for i, applied := range slices.Backward(d.filters) {
		if skipped&(1<<i) != 0 {
			continue
		}
		var err error
		data, err = applied.undo(data, d.chunkBytes, scratch)
		if err != nil {
			return nil, err
		}
	}
	if len(data) != d.chunkBytes {
		return nil, errors.New("it has the wrong size")
	}
	return data, nil
}
