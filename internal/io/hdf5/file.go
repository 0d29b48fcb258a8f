package hdf5

import (
	"errors"
	"fmt"
	"io"
	"math"
	"sync"
	"sync/atomic"
)

// Signature starts the superblock.
const Signature = "\x89HDF\r\n\x1a\n"

// MinUserBlock is the smallest size of a user block, which is free space before the superblock.
// Its size is always a power of two.
const MinUserBlock = 512

// Limits on a file.
const (
	maxStructureBytes = 64 << 20 // of one header, node or heap
	maxTreeDepth      = 32
	maxRank           = 32
)

// The sizes of fields that many structures have.
const (
	signatureSize = 4
	checksumSize  = 4
)

// Address is the place of a structure, from the start of the superblock.
type Address uint64

// undefined is the address of something that was never written.
const undefined = Address(math.MaxUint64)

// File is an open HDF5 file. It may be used from several goroutines.
type File struct {
	Root Address // of the root group

	r          *io.SectionReader // from the superblock on
	offsetSize int               // the bytes of an address
	lengthSize int               // the bytes of a length
	budget     atomic.Int64      // the bytes of structures that may still be read

	heapsLock sync.Mutex
	heaps     map[Address]globalHeap // those that were read so far
}

// Open reads the superblock, which stands at the start or after a user block.
func Open(r io.ReaderAt, size int64) (*File, error) {
	const maxSuperblockBytes = 256
	for start := int64(0); start < size; start = max(MinUserBlock, 2*start) {
		f := &File{r: io.NewSectionReader(r, start, size-start), heaps: map[Address]globalHeap{}}
		// A sound file has each structure read only a few times.
		f.budget.Store(4*maxStructureBytes + 8*size)
		c := f.readUpTo(0, maxSuperblockBytes)
		if string(c.bytes(len(Signature))) == Signature {
			return f, f.readSuperblock(c, size)
		}
	}
	return nil, errors.New("it has no superblock")
}

// readSuperblock reads the fields after the signature. Spec II.A.
func (f *File) readSuperblock(c *cursor, fileBytes int64) error {
	version := c.int(1)
	if version > 3 {
		return Unsupported(fmt.Sprintf("version %d of the superblock", version))
	}
	isOld := version < 2
	if isOld {
		c.skip(4) // the versions of three other structures, and a reserved byte
	}
	f.offsetSize = c.int(1)
	f.lengthSize = c.int(1)
	if c.err != nil {
		return ErrCutShort
	}
	if !isFieldSize(f.offsetSize) || !isFieldSize(f.lengthSize) {
		return c.damaged("superblock")
	}
	switch version {
	case 0:
		c.skip(9) // reserved, group leaf node K, group internal node K, file consistency flags
	case 1:
		c.skip(13) // the same, then indexed storage internal node K, reserved
	default:
		c.skip(1) // file consistency flags
	}
	c.skip(2 * f.offsetSize) // base address, address of the free-space info or of the superblock extension
	endOfFile := c.address()
	if isOld {
		c.skip(2 * f.offsetSize) // driver information block address, link name offset of the root group
	}
	f.Root = c.address()
	if c.err != nil || endOfFile > Address(fileBytes) {
		return ErrCutShort
	}
	return nil
}

func isFieldSize(size int) bool { return size == 2 || size == 4 || size == 8 }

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
	c := &cursor{file: f, start: at, err: f.allowRead(at, length)}
	if c.err == nil {
		c.data = make([]byte, length)
		c.err = f.readAt(c.data, at)
	}
	return c
}

// allowRead checks the length of a structure, and takes it from the budget.
func (f *File) allowRead(at Address, length uint64) error {
	const minCost = 256 // so that many small reads end as soon as a few large ones
	if length > maxStructureBytes {
		return LimitError(fmt.Sprintf("the structure at byte %d is past the limit of 64 MiB", at))
	}
	if left := f.budget.Add(-int64(max(length, minCost))); left < 0 {
		return errors.New("its structures refer to each other without end")
	}
	if length > uint64(f.r.Size()) {
		return fmt.Errorf("%w, or damaged: the structure at byte %d is longer than the file", ErrCutShort, at)
	}
	return nil
}

// readUpTo is read for a structure whose length is not known yet, and which may end with the file.
func (f *File) readUpTo(at Address, maxLength uint64) *cursor {
	if size := Address(f.r.Size()); at < size {
		maxLength = min(maxLength, uint64(size-at))
	}
	return f.read(at, maxLength)
}
