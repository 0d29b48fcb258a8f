// Package hdf5 reads the part of HDF5 that NetCDF-4 uses: groups, attributes and arrays of numbers or text.
//
// No length from a file is trusted. Each is checked against the file's size before anything is allocated,
// and all the structures that are read count towards one budget, so that any loop among them ends.
package hdf5

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"sync"
	"sync/atomic"
)

// Signature starts the superblock.
const Signature = "\x89HDF\r\n\x1a\n"

// Limits on a file.
const (
	maxStructure = 64 << 20 // bytes of one header, node or heap
	maxTreeDepth = 32
	maxRank      = 32
)

// ErrCutShort says that a file ends before its data does.
var ErrCutShort = errors.New("the file is cut short")

// Unsupported names a feature of HDF5 that this package does not read.
type Unsupported string

func (u Unsupported) Error() string { return "uses " + string(u) }

// Address is the place of a structure, from the start of the superblock.
type Address uint64

const undefined = ^Address(0)

// File is an open HDF5 file. It may be used from several goroutines.
type File struct {
	Root Address

	r                      *io.SectionReader // from the superblock on
	offsetSize, lengthSize int
	budget                 atomic.Int64 // bytes of structures that may still be read

	heapsLock sync.Mutex
	heaps     map[Address]map[uint64][]byte // the global heaps, by address and index
}

// Open reads the superblock, which stands at the start or after a user block.
func Open(r io.ReaderAt, size int64) (*File, error) {
	for start := int64(0); start < size; start = max(512, 2*start) {
		f := &File{r: io.NewSectionReader(r, start, size-start), heaps: map[Address]map[uint64][]byte{}}
		f.budget.Store(4*maxStructure + 8*size)
		if c := f.upTo(0, 256); string(c.bytes(len(Signature))) == Signature {
			return f, f.readSuperblock(c, size)
		}
	}
	return nil, errors.New("it has no superblock")
}

func (f *File) readSuperblock(c *cursor, size int64) error {
	version := c.uint(1)
	if version > 3 {
		return Unsupported(fmt.Sprint("version ", version, " of the superblock"))
	}
	if version < 2 {
		c.skip(4)
	}
	f.offsetSize, f.lengthSize = c.int(1), c.int(1)
	if sizes := []int{2, 4, 8}; c.err == nil && (!slices.Contains(sizes, f.offsetSize) || !slices.Contains(sizes, f.lengthSize)) {
		return c.damaged("superblock")
	}
	c.skip([]int{9, 13, 1, 1}[version] + 2*f.offsetSize)
	end := c.address()
	if version < 2 {
		c.skip(2 * f.offsetSize)
	}
	if f.Root = c.address(); c.err != nil || end > Address(size) {
		return ErrCutShort
	}
	return nil
}

// readAt fills a buffer from the file.
func (f *File) readAt(buffer []byte, at Address) error {
	if at > Address(f.r.Size()) || int64(len(buffer)) > f.r.Size()-int64(at) {
		return fmt.Errorf("%w, or damaged: it refers to byte %d", ErrCutShort, at)
	}
	if n, err := f.r.ReadAt(buffer, int64(at)); n < len(buffer) {
		return err
	}
	return nil
}

// read returns a cursor over a structure of a known length.
func (f *File) read(at Address, length uint64) *cursor {
	const leastCost = 256 // so that many small reads end as soon as a few large ones
	c := &cursor{file: f, start: at}
	switch {
	case length > maxStructure:
		c.err = LimitError(fmt.Sprintf("the structure at byte %d is past the limit of 64 MiB", at))
	case f.budget.Add(-int64(max(length, leastCost))) < 0:
		c.err = errors.New("its structures refer to each other without end")
	case length > uint64(f.r.Size()):
		c.err = fmt.Errorf("%w, or damaged: the structure at byte %d is longer than it", ErrCutShort, at)
	default:
		c.data = make([]byte, length)
		c.err = f.readAt(c.data, at)
	}
	return c
}

// upTo is read for a structure whose length is not known yet, and which may end with the file.
func (f *File) upTo(at Address, length uint64) *cursor {
	if size := Address(f.r.Size()); at < size {
		length = min(length, uint64(size-at))
	}
	return f.read(at, length)
}

// LimitError says which limit of the reader a file is past. The file itself may be sound.
type LimitError string

func (e LimitError) Error() string { return string(e) }
