package hdf5

import "math"

// fractalHeap holds the links or attributes that are too many for a header. Spec III.G.
//
// The objects lie in direct blocks. An indirect block is a table of further blocks. Its first two rows have blocks
// of the smallest size, and each later row doubles the size. Blocks past a certain size are indirect blocks again.
type fractalHeap struct {
	file           *File
	root           Address
	isRootIndirect bool
	tableWidth     uint64 // the blocks in a row
	minBlockSize   uint64
	maxDirectSize  uint64
	offsetSize     int // of an offset in the heap
	lengthSize     int // of the length of an object in its id
}

func (f *File) openFractalHeap(at Address) (*fractalHeap, error) {
	const maxHeadBytes = 256
	c := f.readUpTo(at, maxHeadBytes)
	c.expect("FRHP", "fractal heap")
	c.skip(3) // version, heap id length
	if filtersSize := c.int(2); filtersSize != 0 {
		return nil, Unsupported("a compressed heap")
	}
	c.skip(1) // flags
	maxObjectSize := c.uint(4)
	c.skip(10*f.lengthSize + 2*f.offsetSize) // statistics, and what a writer needs to add objects
	h := &fractalHeap{file: f}
	h.tableWidth = c.uint(2)
	h.minBlockSize = c.length()
	h.maxDirectSize = c.length()
	offsetBits := c.int(2)
	h.offsetSize = (offsetBits + 7) / 8
	c.skip(2) // starting number of rows in the root block
	h.root = c.address()
	rootRows := c.int(2)
	h.isRootIndirect = rootRows > 0
	if c.err != nil || !h.hasValidSizes() {
		return nil, c.damaged("fractal heap")
	}
	h.lengthSize = min(bytesFor(h.maxDirectSize-1), bytesFor(maxObjectSize))
	return h, nil
}

// hasValidSizes makes sure that the search for an offset ends, and does not overflow.
func (h *fractalHeap) hasValidSizes() bool {
	const maxOffsetSize = 7
	if h.tableWidth == 0 || h.minBlockSize == 0 || h.offsetSize > maxOffsetSize {
		return false
	}
	return h.minBlockSize <= h.maxDirectSize && h.maxDirectSize <= math.MaxUint32
}

// object returns the object with an id. It returns nil for a huge object, which has some kilobytes.
// Such objects are histories and long lists, which say nothing of how to read a value.
func (h *fractalHeap) object(id []byte) *cursor {
	const (
		managed = 0 // lies in a direct block
		huge    = 1 // lies outside the heap
		tiny    = 2 // lies in the id itself
	)
	c := &cursor{file: h.file, start: h.root, data: id}
	first := c.int(1)
	switch kind := first >> 4; kind {
	case huge:
		return nil
	case tiny:
		length := first&0x0F + 1
		return c.part(length)
	case managed:
		offset := c.uint(h.offsetSize)
		length := c.uint(h.lengthSize)
		if c.err != nil {
			return c
		}
		at, err := h.locate(offset)
		if err != nil {
			return &cursor{file: h.file, err: err}
		}
		return h.file.read(at, length)
	}
	_ = c.damaged("fractal heap") // kept in c.err
	return c
}

// locate follows the indirect blocks down to the address of an offset in the heap.
func (h *fractalHeap) locate(offset uint64) (Address, error) {
	f := h.file
	// The table of an indirect block comes after its signature, its version, the address of the heap's header,
	// and the block's own offset.
	tableStart := Address(signatureSize + 1 + f.offsetSize + h.offsetSize)
	block := h.root
	isIndirect := h.isRootIndirect
	for depth := 0; isIndirect; depth++ {
		found := h.findChild(offset)
		head := f.read(block, signatureSize)
		entry := f.read(block+tableStart+Address(found.number)*Address(f.offsetSize), uint64(f.offsetSize))
		block = entry.address()
		if !head.expect("FHIB", "fractal heap") || depth > maxTreeDepth || block == undefined {
			return 0, head.damaged("fractal heap")
		}
		if entry.err != nil {
			return 0, entry.err
		}
		offset = found.offset
		isIndirect = found.size > h.maxDirectSize
	}
	return block + Address(offset), nil
}

// childBlock is the block of a table that holds some offset.
type childBlock struct {
	number uint64 // in the table, row by row
	size   uint64
	offset uint64 // what is left of the offset within this block
}

func (h *fractalHeap) findChild(offset uint64) childBlock {
	var row uint64
	size := h.minBlockSize
	for offset >= h.tableWidth*size {
		offset -= h.tableWidth * size
		row++
		if row >= 2 {
			size *= 2
		}
	}
	return childBlock{number: row*h.tableWidth + offset/size, size: size, offset: offset % size}
}
