package hdf5

import "fmt"

// globalHeap holds strings and lists of any length, by their index. Spec III.E.
type globalHeap map[uint64][]byte

// heapElementSize returns the size of an element of a HeapText or a HeapList. It has the fields that FromHeap reads.
func (f *File) heapElementSize() int { return 4 + f.offsetSize + 4 }

// FromHeap returns the bytes that an element of a HeapText or a HeapList refers to.
func (f *File) FromHeap(element []byte) ([]byte, error) {
	c := &cursor{file: f, data: element}
	length := c.uint(4)
	at := c.address()
	index := c.uint(4)
	isEmpty := length == 0 || at == 0 || at == undefined
	if c.err != nil || isEmpty {
		return nil, c.err
	}
	f.heapsLock.Lock()
	defer f.heapsLock.Unlock()
	if f.heaps[at] == nil {
		heap, err := f.readGlobalHeap(at)
		if err != nil {
			return nil, err
		}
		f.heaps[at] = heap
	}
	object, found := f.heaps[at][index]
	if !found {
		return nil, fmt.Errorf("the global heap at byte %d is damaged", at)
	}
	return object, nil
}

func (f *File) readGlobalHeap(at Address) (globalHeap, error) {
	const (
		headSize       = 16 // of the heap, and also of each object in it
		freeSpaceIndex = 0  // marks the end of the objects
	)
	head := f.read(at, headSize)
	if !head.expect("GCOL", "global heap") {
		return nil, head.err
	}
	head.skip(4) // version, reserved
	c := f.read(at, head.length())
	c.skip(headSize)
	heap := globalHeap{}
	for c.err == nil && len(c.data) >= headSize {
		objectHead := c.part(headSize)
		index := objectHead.uint(2)
		if index == freeSpaceIndex {
			break
		}
		objectHead.skip(6) // reference count, reserved
		size := int(min(objectHead.length(), maxStructureBytes))
		heap[index] = c.bytes(size)
		c.skip(min(padded(size)-size, len(c.data)))
	}
	return heap, c.err
}

// FirstReference returns the first address in a list of references to objects, or 0 if the list is empty.
func (f *File) FirstReference(list []byte) Address {
	if len(list) < f.offsetSize {
		return 0
	}
	c := &cursor{file: f, data: list}
	return c.address()
}
