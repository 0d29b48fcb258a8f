package hdf5

// nodeOverhead is the bytes of a node that hold no records: signature, version, type and checksum.
const nodeOverhead = signatureSize + 2 + checksumSize

// treeV2 is a version 2 B-tree. Spec III.A.2.
//
// A node holds its records, and then a pointer to each of its children. A pointer has the child's address, the number
// of records in the child, and the number of records in and under the child. The file does not state the sizes of
// those two numbers. They follow from how many records a node can hold.
type treeV2 struct {
	file       *File
	nodeSize   int
	recordSize int
	countSize  int   // of the number of records in a child
	totalSizes []int // of the number of records in and under a child, by its depth; the leaves have the depth 0
	visit      func(record []byte) error
	seen       map[Address]bool
}

// walkTreeV2 visits every record of a tree, in any order.
func (f *File) walkTreeV2(at Address, visit func(record []byte) error) error {
	const maxHeadBytes = 64
	t := treeV2{file: f, visit: visit, seen: map[Address]bool{}}
	c := f.readUpTo(at, maxHeadBytes)
	c.expect("BTHD", "B-tree")
	c.skip(2) // version, type
	t.nodeSize = c.int(4)
	t.recordSize = c.int(2)
	depth := c.int(2)
	c.skip(2) // split percent, merge percent
	root := c.address()
	rootRecords := c.int(2)
	nodeHoldsARecord := t.recordSize > 0 && t.nodeSize >= nodeOverhead+t.recordSize
	if c.err != nil || !nodeHoldsARecord || depth > maxTreeDepth {
		return c.damaged("B-tree")
	}
	if root == undefined {
		return nil
	}
	t.findFieldSizes(depth)
	return t.walk(root, rootRecords, depth)
}

// findFieldSizes works out how many records a full tree has, from the leaves up.
func (t *treeV2) findFieldSizes(depth int) {
	room := t.nodeSize - nodeOverhead
	maxTotal := uint64(room / t.recordSize)
	t.countSize = bytesFor(maxTotal)
	t.totalSizes = []int{0} // a pointer to a leaf has no total
	for childDepth := range depth {
		pointerSize := t.file.offsetSize + t.countSize + t.totalSizes[childDepth]
		// A node has one more pointer than it has records.
		maxRecords := uint64(max(0, room-pointerSize) / (t.recordSize + pointerSize))
		maxTotal = (maxRecords+1)*maxTotal + maxRecords
		t.totalSizes = append(t.totalSizes, bytesFor(maxTotal))
	}
}

func (t *treeV2) walk(at Address, records, depth int) error {
	isLeaf := depth == 0
	signature := "BTIN"
	if isLeaf {
		signature = "BTLF"
	}
	c := t.file.readUpTo(at, uint64(t.nodeSize))
	if !c.expect(signature, "B-tree") || t.seen[at] {
		return c.damaged("B-tree")
	}
	t.seen[at] = true
	c.skip(2) // version, type
	for range records {
		record := c.bytes(t.recordSize)
		if c.err != nil {
			return c.err
		}
		if err := t.visit(record); err != nil {
			return err
		}
	}
	if isLeaf {
		return c.err
	}
	for range records + 1 {
		child := c.address()
		childRecords := c.int(t.countSize)
		c.skip(t.totalSizes[depth-1])
		if c.err != nil {
			return c.err
		}
		if err := t.walk(child, childRecords, depth-1); err != nil {
			return err
		}
	}
	return nil
}
