package hdf5

// treeV1 is a version 1 B-tree. It lists the chunks of a dataset, or the nodes of a symbol table. Spec III.A.1.
type treeV1 struct {
	file    *File
	keySize int
	visit   func(key *cursor, child Address) error
	seen    map[Address]bool
}

// walkTreeV1 visits the entries in the leaves of a tree: the key before each, and its address.
func (f *File) walkTreeV1(root Address, keySize int, visit func(key *cursor, child Address) error) error {
	t := treeV1{file: f, keySize: keySize, visit: visit, seen: map[Address]bool{}}
	return t.walk(root, 0)
}

func (t *treeV1) walk(at Address, depth int) error {
	const leafLevel = 0
	f := t.file
	headSize := 8 + 2*f.offsetSize // the fields below, and the addresses of the two siblings
	head := f.read(at, uint64(headSize))
	if !head.expect("TREE", "B-tree") || t.seen[at] || depth > maxTreeDepth {
		return head.damaged("B-tree")
	}
	t.seen[at] = true
	head.skip(1) // node type
	level := head.int(1)
	count := head.int(2)
	entries := f.read(at+Address(headSize), uint64(count*(t.keySize+f.offsetSize)))
	for entries.hasMore() {
		key := entries.part(t.keySize)
		child := entries.address()
		if level == leafLevel {
			entries.fail(t.visit(key, child))
		} else {
			entries.fail(t.walk(child, depth+1))
		}
	}
	return entries.err
}
