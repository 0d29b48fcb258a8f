package hdf5

import (
	"bytes"
	"io"
)

// Dataset is an array. Its values lie in one piece, or in chunks of one shape.
type Dataset struct {
	Type  Type
	Shape []int
	// Chunk is the shape of a chunk, or nil.
	Chunk []int
	// Contiguous holds the values if there are no chunks. It is nil if they were never written.
	Contiguous *io.SectionReader
	// Err says why the values cannot be read. The other datasets of the file may still be.
	Err error

	file       *File
	chunkBytes int
	filters    []filter
	index      func() (chunkIndex, error) // reads the index at the first call
}

// readDataset reads the messages that describe an array.
func (f *File) readDataset(messages []message) (*Dataset, error) {
	d := &Dataset{file: f}
	layout := &cursor{file: f}
	for _, m := range messages {
		if !describesDataset(m.kind) {
			continue
		}
		c := new(*m.cursor) // a copy, so that the message can be read again
		if m.isShared {
			if m.kind != datatypeMessage {
				return nil, errSharedMessages
			}
			c = f.followSharedType(c)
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
			layout = c // read last, since it needs the type and the shape
		}
		if c.err != nil {
			return nil, c.err
		}
	}
	if d.Err == nil {
		d.Err = checkFilters(d.filters)
	}
	if d.Err == nil {
		d.Err = d.readLayout(layout)
	}
	return d, nil
}

func describesDataset(kind int) bool {
	switch kind {
	case datatypeMessage, dataspaceMessage, filtersMessage, externalFilesMessage, layoutMessage:
		return true
	}
	return false
}

// The classes of layout.
const (
	compactLayout    = 0 // the values lie in the message itself
	contiguousLayout = 1
	chunkedLayout    = 2
)

// readLayout reads a data layout message. Spec IV.A.2.i.
func (d *Dataset) readLayout(c *cursor) error {
	version := c.int(1)
	if version < 3 {
		return Unsupported("a layout from before HDF5 1.6.3")
	}
	switch class := c.int(1); class {
	case compactLayout:
		size := c.int(2)
		values := c.bytes(size)
		if c.err != nil {
			return c.err
		}
		return d.setContiguous(bytes.NewReader(values), 0, int64(size))
	case contiguousLayout:
		at := c.address()
		if c.err != nil || at == undefined {
			return c.err
		}
		return d.setContiguous(d.file.r, at, d.file.r.Size())
	case chunkedLayout:
		if version > 3 {
			return Unsupported("a chunk index of HDF5 1.10 or later")
		}
		return d.readChunkedLayout(c)
	}
	return Unsupported("a virtual dataset")
}

// setContiguous takes the values from an address of a reader, which has the given size in bytes.
func (d *Dataset) setContiguous(r io.ReaderAt, at Address, available int64) error {
	length, fits := ArrayBytes(d.Shape, d.Type.Size, int(available))
	if !fits || at > Address(available-int64(length)) {
		return ErrCutShort
	}
	d.Contiguous = io.NewSectionReader(r, int64(at), int64(length))
	return nil
}
