package hdf5

// maxNameBytes cuts off a name in a symbol table that lacks its closing zero.
const maxNameBytes = 4096

// readSymbolTable adds the links of a group of the old kind. A B-tree lists nodes of links, and the names of
// the links lie in a local heap. Spec IV.A.2.r.
func (f *File) readSymbolTable(c *cursor, group *Object) error {
	treeAt := c.address()
	heapAt := c.address()
	names, err := f.readLocalHeap(heapAt)
	if err != nil {
		return err
	}
	return f.walkTreeV1(treeAt, f.lengthSize, func(_ *cursor, nodeAt Address) error {
		return f.readSymbolNode(nodeAt, names, group)
	})
}

// readLocalHeap returns the data segment of a local heap. Spec III.D.
func (f *File) readLocalHeap(at Address) ([]byte, error) {
	const maxHeadBytes = 32
	head := f.readUpTo(at, maxHeadBytes)
	head.expect("HEAP", "local heap")
	head.skip(4) // version, reserved
	size := head.length()
	head.skip(f.lengthSize) // offset to the head of the free list
	dataAt := head.address()
	if head.err != nil {
		return nil, head.err
	}
	segment := f.read(dataAt, size)
	return segment.data, segment.err
}

// readSymbolNode adds the links of one node. Spec III.B and III.C.
func (f *File) readSymbolNode(at Address, names []byte, group *Object) error {
	const (
		headSize  = 8
		cacheSize = 24 // cache type, reserved and scratch pad, at the end of each entry
		// nameCost is taken from the budget for each link, since many entries can point to one long name.
		nameCost = maxNameBytes / 8
	)
	head := f.read(at, headSize)
	head.expect("SNOD", "symbol table")
	head.skip(2) // version, reserved
	count := head.int(2)
	if head.err != nil {
		return head.err
	}
	entrySize := 2*f.offsetSize + cacheSize
	entries := f.read(at+headSize, uint64(count*entrySize))
	for entries.hasMore() {
		entry := entries.part(entrySize)
		name := nameAt(names, entry.uint(f.offsetSize))
		if object := entry.address(); object != undefined {
			group.Links = append(group.Links, Link{Name: name, Object: object})
		}
		f.budget.Add(-nameCost)
	}
	return entries.err
}

func nameAt(names []byte, offset uint64) string {
	rest := names[min(offset, uint64(len(names))):]
	return untilZero(rest[:min(len(rest), maxNameBytes)])
}
