package hdf5

import (
	"cmp"
	"slices"
)

// Object is a group or a dataset.
type Object struct {
	Links      []Link // in the order of their creation, if that is known, and else by name
	Attributes []Attribute
	Dataset    *Dataset // nil for a group
}

// Link names an object within a group.
type Link struct {
	Name   string
	Object Address

	order uint64
}

// Attribute is a small named array.
type Attribute struct {
	Name string
	Type Type
	Data []byte // Type.Size bytes for each element
}

// Object reads the object at an address.
func (f *File) Object(at Address) (*Object, error) {
	messages, err := f.messages(at)
	if err != nil {
		return nil, err
	}
	o := &Object{}
	for _, m := range messages {
		switch m.kind {
		case linkMessage:
			err = o.addLink(m.cursor)
		case attributeMessage:
			err = o.addAttribute(m)
		case symbolTableMessage:
			err = f.readSymbolTable(m.address(), m.address(), o)
		case linkInfoMessage:
			err = f.eachDense(m.cursor, 8, func(record []byte) []byte { return record[min(4, len(record)):] }, o.addLink)
		case attributeInfoMessage:
			err = f.eachDense(m.cursor, 2, func(record []byte) []byte { return record }, func(c *cursor) error { return o.addAttribute(message{cursor: c}) })
		case layoutMessage:
			o.Dataset, err = f.readDataset(messages)
		}
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(o.Links, func(a, b Link) int { return cmp.Or(cmp.Compare(a.order, b.order), cmp.Compare(a.Name, b.Name)) })
	return o, nil
}

// addLink passes over soft and external links, which NetCDF does not write.
func (o *Object) addLink(c *cursor) error {
	const hasOrder, hasKind, hasCharset = 0x04, 0x08, 0x10
	c.expect("\x01", "link")
	flags := c.int(1)
	if flags&hasKind != 0 && c.int(1) != 0 {
		return c.err
	}
	var link Link
	if flags&hasOrder != 0 {
		link.order = c.uint(8)
	}
	if flags&hasCharset != 0 {
		c.skip(1)
	}
	link.Name = string(c.bytes(int(c.uint(1 << (flags & 3)))))
	link.Object = c.address()
	o.Links = append(o.Links, link)
	return c.err
}

func (o *Object) addAttribute(m message) error {
	const typeIsShared, spaceIsShared = 1, 2
	version, flags := m.int(1), m.int(1)
	if m.isShared || version > 1 && flags&spaceIsShared != 0 {
		return Unsupported("a table of shared messages")
	}
	sizes := [3]int{m.int(2), m.int(2), m.int(2)}
	if version == 3 {
		m.skip(1)
	}
	var parts [3]*cursor // the name, the datatype and the dataspace
	for i, size := range sizes {
		if parts[i] = m.part(size); version == 1 {
			m.skip(padded(size) - size)
		}
	}
	if version > 1 && flags&typeIsShared != 0 {
		parts[1] = m.file.shared(parts[1])
	}
	attribute := Attribute{Name: untilZero(parts[0].data), Type: readType(parts[1])}
	count, fits := Product(readShape(parts[2]), len(m.data)/max(1, attribute.Type.Size))
	if err := cmp.Or(m.err, parts[1].err, parts[2].err); err != nil || !fits {
		return cmp.Or(err, m.damaged("attribute"))
	}
	attribute.Data = m.bytes(count * attribute.Type.Size)
	o.Attributes = append(o.Attributes, attribute)
	return m.err
}

// eachDense visits the links or attributes that are too many for a header: they lie in a fractal heap, and a B-tree lists their ids.
func (f *File) eachDense(info *cursor, orderSize int, idOf func(record []byte) []byte, visit func(*cursor) error) error {
	const tracksOrder = 1
	if info.skip(1); info.int(1)&tracksOrder != 0 {
		info.skip(orderSize)
	}
	heapAt, treeAt := info.address(), info.address()
	if info.err != nil || heapAt == undefined {
		return info.err
	}
	heap, err := f.openFractalHeap(heapAt)
	if err != nil {
		return err
	}
	return f.walkNewTree(treeAt, func(record []byte) error {
		if object := heap.object(idOf(record)); object != nil {
			return visit(object)
		}
		return nil
	})
}

// readSymbolTable reads the links of a group of the old kind.
func (f *File) readSymbolTable(treeAt, heapAt Address, o *Object) error {
	heap := f.upTo(heapAt, 32)
	heap.expect("HEAP", "local heap")
	heap.skip(4)
	size, _ := heap.length(), heap.length()
	names := f.read(heap.address(), size)
	if err := cmp.Or(heap.err, names.err); err != nil {
		return err
	}
	const longestName = 4096
	entrySize := 2*f.offsetSize + 24
	return f.walkOldTree(treeAt, f.lengthSize, func(_ *cursor, nodeAt Address) error {
		node := f.read(nodeAt, 8)
		node.expect("SNOD", "symbol table")
		node.skip(2)
		entries := f.read(nodeAt+8, uint64(node.int(2)*entrySize))
		for entries.err == nil && len(entries.data) > 0 {
			entry := entries.part(entrySize)
			name := names.data[min(entry.uint(f.offsetSize), size):]
			if link := (Link{Name: untilZero(name[:min(len(name), longestName)]), Object: entry.address()}); link.Object != undefined {
				o.Links = append(o.Links, link)
			}
			f.budget.Add(-longestName / 8)
		}
		return cmp.Or(node.err, entries.err)
	})
}
