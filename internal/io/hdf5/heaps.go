package hdf5

import (
	"cmp"
	"fmt"
	"math"
)

// fractalHeap holds objects in a table of blocks, whose rows double in size. Rows of large blocks hold further such tables.
type fractalHeap struct {
	file                   *File
	root                   Address
	rootIsTable            bool
	width                  uint64 // blocks in a row
	firstSize, directSize  uint64 // of the smallest block, and of the largest that holds objects
	offsetSize, lengthSize int    // in an id
}

func (f *File) openFractalHeap(at Address) (*fractalHeap, error) {
	c := f.upTo(at, 256)
	c.expect("FRHP", "fractal heap")
	c.skip(3)
	if c.int(2) != 0 {
		return nil, Unsupported("a compressed heap")
	}
	c.skip(1)
	largestObject := c.uint(4)
	c.skip(10*f.lengthSize + 2*f.offsetSize)
	h := &fractalHeap{file: f, width: c.uint(2), firstSize: c.length(), directSize: c.length(), offsetSize: (c.int(2) + 7) / 8}
	c.skip(2)
	h.root, h.rootIsTable = c.address(), c.int(2) > 0
	if c.err != nil || h.width == 0 || h.firstSize == 0 || h.firstSize > h.directSize || h.directSize > math.MaxUint32 || h.offsetSize > 7 {
		return nil, c.damaged("fractal heap")
	}
	h.lengthSize = min(bytesFor(h.directSize-1), bytesFor(largestObject))
	return h, nil
}

// object returns the object with an id. It is nil for a huge one, of some kilobytes: such are histories and lists, which say nothing of how to read a value.
func (h *fractalHeap) object(id []byte) *cursor {
	const managed, huge, tiny = 0, 1, 2
	c := &cursor{file: h.file, start: h.root, data: id}
	switch first := c.int(1); first >> 4 {
	case huge:
		return nil
	case tiny:
		return c.part(first&0x0F + 1)
	case managed:
		offset, length := c.uint(h.offsetSize), c.uint(h.lengthSize)
		if at := h.locate(c, offset); c.err == nil {
			return h.file.read(at, length)
		}
	}
	_ = c.damaged("fractal heap") // kept in c.err
	return c
}

// locate follows the tables down to the place in the file of an offset in the heap.
func (h *fractalHeap) locate(id *cursor, offset uint64) Address {
	f, block := h.file, h.root
	for isTable, depth := h.rootIsTable, 0; isTable && id.err == nil; depth++ {
		row, size := uint64(0), h.firstSize
		for ; offset >= h.width*size; row++ {
			if offset -= h.width * size; row > 0 {
				size *= 2
			}
		}
		table := f.read(block, 4)
		entry := f.read(block+Address(5+f.offsetSize+h.offsetSize)+Address(row*h.width+offset/size)*Address(f.offsetSize), uint64(f.offsetSize))
		block, offset, isTable = entry.address(), offset%size, size > h.directSize
		if !table.expect("FHIB", "fractal heap") || depth > maxTreeDepth || block == undefined {
			id.err = table.damaged("fractal heap")
		}
		id.err = cmp.Or(id.err, entry.err)
	}
	return block + Address(offset)
}

// FromHeap returns the bytes that an element of a HeapText or a HeapList refers to.
func (f *File) FromHeap(element []byte) ([]byte, error) {
	c := &cursor{file: f, data: element}
	length, at, index := c.uint(4), c.address(), c.uint(4)
	if c.err != nil || length == 0 || at == 0 || at == undefined {
		return nil, c.err
	}
	f.heapsLock.Lock()
	defer f.heapsLock.Unlock()
	if f.heaps[at] == nil {
		objects, err := f.readGlobalHeap(at)
		if err != nil {
			return nil, err
		}
		f.heaps[at] = objects
	}
	object, found := f.heaps[at][index]
	if !found {
		return nil, fmt.Errorf("the global heap at byte %d is damaged", at)
	}
	return object, nil
}

func (f *File) readGlobalHeap(at Address) (map[uint64][]byte, error) {
	const headSize, freeSpace = 16, 0
	head := f.read(at, headSize)
	if !head.expect("GCOL", "global heap") {
		return nil, head.err
	}
	head.skip(4)
	c, objects := f.read(at, head.length()), map[uint64][]byte{}
	for c.skip(headSize); c.err == nil && len(c.data) >= headSize; {
		entry := c.part(headSize)
		index := entry.uint(2)
		if entry.skip(6); index == freeSpace {
			break
		}
		size := int(min(entry.length(), maxStructure))
		objects[index] = c.bytes(size)
		c.skip(min(padded(size)-size, len(c.data)))
	}
	return objects, c.err
}

// References returns the addresses in a list of references to objects.
func (f *File) References(list []byte) []Address {
	var addresses []Address
	for c := (&cursor{file: f, data: list}); len(c.data) >= f.offsetSize; {
		addresses = append(addresses, c.address())
	}
	return addresses
}
