package hdf5

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"
	"sync"
)

// MaxChunkBytes is the limit on one chunk, once it is unpacked.
const MaxChunkBytes = 512 << 20

// Dataset is an array. Its values lie in one stretch, or in chunks of one shape.
type Dataset struct {
	Type  Type
	Shape []int
	// Chunk is the shape of a chunk, or nil.
	Chunk []int
	// Stretch holds the values if there are no chunks. It is nil if they were never written.
	Stretch *io.SectionReader
	// Err says why the values cannot be read. The other datasets of the file may still be.
	Err error

	file       *File
	chunkBytes int
	filters    []filter
	index      func() (map[int]chunk, error) // by the chunk's number, row by row
}

// chunk is where one chunk is stored.
type chunk struct {
	at      Address
	size    uint32
	skipped uint32 // a bit for each filter that was not applied to it
}

func (f *File) readDataset(messages []message) (*Dataset, error) {
	d := &Dataset{file: f}
	var layout cursor
	for _, m := range messages {
		if !slices.Contains([]int{datatypeMessage, dataspaceMessage, filtersMessage, layoutMessage, externalFilesMessage}, m.kind) {
			continue
		}
		c := new(*m.cursor)
		switch {
		case m.isShared && m.kind != datatypeMessage:
			return nil, Unsupported("a table of shared messages")
		case m.isShared:
			c = f.shared(c)
		}
		switch m.kind {
		case datatypeMessage:
			d.Type = readType(c)
		case dataspaceMessage:
			d.Shape = readShape(c)
		case filtersMessage:
			d.filters = readFilters(c)
		case externalFilesMessage:
			d.Err = Unsupported("values in external files")
		case layoutMessage:
			layout = *c
		}
		if c.err != nil {
			return nil, c.err
		}
	}
	d.Err = cmp.Or(d.Err, checkFilters(d.filters), d.readLayout(&layout))
	return d, nil
}

// The classes of layout.
const (
	compact = iota
	contiguous
	chunked
)

func (d *Dataset) readLayout(c *cursor) error {
	version := c.int(1)
	if version < 3 {
		return Unsupported("a layout from before HDF5 1.6.3")
	}
	switch class := c.int(1); {
	case class == compact:
		data := c.bytes(c.int(2))
		return cmp.Or(c.err, d.setStretch(bytes.NewReader(data), 0, int64(len(data))))
	case class == contiguous:
		if at := c.address(); at != undefined && c.err == nil {
			return d.setStretch(d.file.r, at, d.file.r.Size())
		}
		return c.err
	case class == chunked && version == 3:
		return d.readChunking(c)
	case class == chunked:
		return Unsupported("a chunk index of HDF5 1.10 or later")
	}
	return Unsupported("a virtual dataset")
}

func (d *Dataset) setStretch(r io.ReaderAt, at Address, size int64) error {
	length, fits := Product(append(slices.Clone(d.Shape), d.Type.Size), int(size))
	if !fits || at > Address(size-int64(length)) {
		return ErrCutShort
	}
	d.Stretch = io.NewSectionReader(r, int64(at), int64(length))
	return nil
}

func (d *Dataset) readChunking(c *cursor) error {
	rank, root := c.int(1)-1, c.address()
	if rank != len(d.Shape) {
		return c.damaged("layout")
	}
	d.Chunk = make([]int, rank)
	for i := range d.Chunk {
		d.Chunk[i] = c.int(4)
	}
	var fits bool
	d.chunkBytes, fits = Product(append(slices.Clone(d.Chunk), d.Type.Size), MaxChunkBytes)
	_, isCountable := Product(d.Shape, math.MaxInt)
	switch {
	case !fits:
		return LimitError("a chunk is past the limit of 512 MiB")
	case c.err != nil || d.chunkBytes == 0 || !isCountable:
		return c.damaged("layout")
	}
	d.index = sync.OnceValues(func() (map[int]chunk, error) { return d.readIndex(root) })
	return nil
}

func (d *Dataset) readIndex(root Address) (map[int]chunk, error) {
	index := map[int]chunk{}
	if root == undefined {
		return index, nil
	}
	origin := make([]int, len(d.Shape))
	return index, d.file.walkOldTree(root, 8+8*(len(d.Shape)+1), func(key *cursor, at Address) error {
		stored := chunk{at, uint32(key.uint(4)), uint32(key.uint(4))}
		for i := range origin {
			position := key.uint(8)
			if position >= uint64(d.Shape[i]) { // left over from when the dataset was longer
				return nil
			}
			if origin[i] = int(position); origin[i]%d.Chunk[i] != 0 {
				return key.damaged("chunk index")
			}
		}
		index[d.chunkNumber(origin)] = stored
		return key.err
	})
}

func (d *Dataset) chunkNumber(origin []int) (number int) {
	for i, position := range origin {
		number = number*(1+(d.Shape[i]-1)/d.Chunk[i]) + position/d.Chunk[i]
	}
	return number
}

// ChunkBytes returns the size of a chunk once it is unpacked.
func (d *Dataset) ChunkBytes() int { return d.chunkBytes }

// ReadChunk returns the chunk that starts at some indices, or nil if it was never written. The bytes are the scratch's.
func (d *Dataset) ReadChunk(origin []int, scratch *Scratch) ([]byte, error) {
	index, err := d.index()
	stored, isWritten := index[d.chunkNumber(origin)]
	if err != nil || !isWritten {
		return nil, err
	}
	if int64(stored.size) > d.file.r.Size() {
		return nil, ErrCutShort
	}
	data := scratch.Next(int(stored.size))
	if err := d.file.readAt(data, stored.at); err != nil {
		return nil, err
	}
	for i, applied := range slices.Backward(d.filters) {
		if stored.skipped&(1<<i) == 0 && err == nil {
			data, err = applied.undo(data, d.chunkBytes, scratch)
		}
	}
	if err == nil && len(data) != d.chunkBytes {
		err = errors.New("it has the wrong size")
	}
	if err != nil {
		return nil, fmt.Errorf("the chunk at byte %d is damaged: %w", stored.at, err)
	}
	return data, nil
}
