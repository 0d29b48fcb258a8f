package hdf5

import "math/bits"

// walkOldTree visits the entries in the leaves of a version 1 B-tree: the key before each, and its address.
func (f *File) walkOldTree(root Address, keySize int, visit func(key *cursor, child Address) error) error {
	seen := map[Address]bool{}
	var walk func(at Address, depth int) error
	walk = func(at Address, depth int) error {
		headSize := 8 + 2*f.offsetSize
		head := f.read(at, uint64(headSize))
		if !head.expect("TREE", "B-tree") || seen[at] || depth > maxTreeDepth {
			return head.damaged("B-tree")
		}
		seen[at] = true
		head.skip(1)
		level, count := head.int(1), head.int(2)
		entries := f.read(at+Address(headSize), uint64(count*(keySize+f.offsetSize)))
		for entries.err == nil && len(entries.data) > 0 {
			key, child := entries.part(keySize), entries.address()
			if level == 0 {
				entries.err = visit(key, child)
			} else {
				entries.err = walk(child, depth+1)
			}
		}
		return entries.err
	}
	return walk(root, 0)
}

// newTree is a version 2 B-tree. The widths of the counts in its nodes follow from how much a node can hold.
type newTree struct {
	file       *File
	nodeSize   int
	recordSize int
	countSize  int   // of the records in a child
	totalSizes []int // of the records in and under a node, by its depth
	seen       map[Address]bool
}

// walkNewTree visits every record of a version 2 B-tree, in any order.
func (f *File) walkNewTree(at Address, visit func(record []byte) error) error {
	const nodeOverhead = 10 // signature, version, type and checksum
	c := f.upTo(at, 64)
	c.expect("BTHD", "B-tree")
	c.skip(2)
	t := newTree{file: f, nodeSize: c.int(4), recordSize: c.int(2), totalSizes: []int{0}, seen: map[Address]bool{}}
	depth := c.int(2)
	c.skip(2)
	root, count := c.address(), c.int(2)
	if c.err != nil || t.recordSize == 0 || t.nodeSize < nodeOverhead+t.recordSize || depth > maxTreeDepth {
		return c.damaged("B-tree")
	}
	if root == undefined {
		return nil
	}
	total := uint64((t.nodeSize - nodeOverhead) / t.recordSize)
	t.countSize = bytesFor(total)
	for level := range depth {
		pointer := f.offsetSize + t.countSize + t.totalSizes[level]
		records := uint64(max(0, t.nodeSize-nodeOverhead-pointer) / (t.recordSize + pointer))
		total = (records+1)*total + records
		t.totalSizes = append(t.totalSizes, bytesFor(total))
	}
	return t.walk(root, count, depth, visit)
}

func bytesFor(most uint64) int { return max(1, (bits.Len64(most)+7)/8) }

func (t *newTree) walk(at Address, count, depth int, visit func(record []byte) error) error {
	c, signature := t.file.upTo(at, uint64(t.nodeSize)), "BTIN"
	if depth == 0 {
		signature = "BTLF"
	}
	if !c.expect(signature, "B-tree") || t.seen[at] {
		return c.damaged("B-tree")
	}
	t.seen[at] = true
	c.skip(2)
	for i := 0; i < count && c.err == nil; i++ {
		if record := c.bytes(t.recordSize); c.err == nil {
			c.err = visit(record)
		}
	}
	for i := 0; depth > 0 && i <= count && c.err == nil; i++ {
		child, records := c.address(), c.int(t.countSize)
		if c.skip(t.totalSizes[depth-1]); c.err == nil {
			c.err = t.walk(child, records, depth-1, visit)
		}
	}
	return c.err
}
