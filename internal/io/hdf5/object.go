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

	creationOrder uint64
}

// Attribute is a small named array.
type Attribute struct {
	Name string
	Type Type
	Data []byte // Type.Size bytes for each element
}

// The sizes of the counters that give links and attributes their order of creation.
const (
	linkOrderSize      = 8
	attributeOrderSize = 2
)

// Object reads the object at an address.
func (f *File) Object(at Address) (*Object, error) {
	messages, err := f.readMessages(at)
	if err != nil {
		return nil, err
	}
	o := &Object{}
	for _, m := range messages {
		switch m.kind {
		case linkMessage:
			err = o.addLink(m.cursor)
		case linkInfoMessage:
			err = f.eachDense(m.cursor, denseLinks, o.addLink)
		case symbolTableMessage:
			err = f.readSymbolTable(m.cursor, o)
		case attributeMessage:
			if m.isShared {
				return nil, errSharedMessages
			}
			err = o.addAttribute(m.cursor)
		case attributeInfoMessage:
			err = f.eachDense(m.cursor, denseAttributes, o.addAttribute)
		case layoutMessage:
			o.Dataset, err = f.readDataset(messages)
		}
		if err != nil {
			return nil, err
		}
	}
	slices.SortStableFunc(o.Links, func(a, b Link) int {
		return cmp.Or(cmp.Compare(a.creationOrder, b.creationOrder), cmp.Compare(a.Name, b.Name))
	})
	return o, nil
}

// addLink reads a link message. It skips soft and external links, which NetCDF does not write. Spec IV.A.2.g.
func (o *Object) addLink(c *cursor) error {
	const (
		hasCreationOrder = 0x04
		hasLinkType      = 0x08
		hasCharacterSet  = 0x10
	)
	const hardLink = 0
	c.expect("\x01", "link") // the version
	flags := c.int(1)
	if flags&hasLinkType != 0 {
		if linkType := c.int(1); linkType != hardLink {
			return c.err
		}
	}
	var link Link
	if flags&hasCreationOrder != 0 {
		link.creationOrder = c.uint(linkOrderSize)
	}
	if flags&hasCharacterSet != 0 {
		c.skip(1)
	}
	nameSize := int(c.sizedByFlags(flags))
	link.Name = string(c.bytes(nameSize))
	link.Object = c.address()
	o.Links = append(o.Links, link)
	return c.err
}

// addAttribute reads an attribute message. Spec IV.A.2.m.
func (o *Object) addAttribute(c *cursor) error {
	name, datatype, dataspace, err := splitAttribute(c)
	if err != nil {
		return err
	}
	element := readType(datatype)
	shape := readShape(dataspace)
	for _, part := range []*cursor{c, datatype, dataspace} {
		if part.err != nil {
			return part.err
		}
	}
	count, fits := Product(shape, len(c.data)/max(1, element.Size))
	if !fits {
		return c.damaged("attribute")
	}
	data := c.bytes(count * element.Size)
	o.Attributes = append(o.Attributes, Attribute{Name: name, Type: element, Data: data})
	return c.err
}

// splitAttribute takes the parts of an attribute message that come before its values.
func splitAttribute(c *cursor) (name string, datatype, dataspace *cursor, err error) {
	const (
		isTypeShared  = 0x01
		isSpaceShared = 0x02
	)
	version := c.int(1)
	flags := c.int(1)
	if version <= 1 {
		flags = 0 // the byte is only reserved
	}
	if flags&isSpaceShared != 0 {
		return "", nil, nil, errSharedMessages
	}
	nameSize := c.int(2)
	typeSize := c.int(2)
	spaceSize := c.int(2)
	if version == 3 {
		c.skip(1) // the character set of the name
	}
	nextPart := func(size int) *cursor {
		part := c.part(size)
		if version == 1 {
			c.skip(padded(size) - size)
		}
		return part
	}
	name = untilZero(nextPart(nameSize).data)
	datatype = nextPart(typeSize)
	dataspace = nextPart(spaceSize)
	if flags&isTypeShared != 0 {
		datatype = c.file.followSharedType(datatype)
	}
	return name, datatype, dataspace, nil
}

// denseFormat says how links or attributes are listed when they are too many for a header.
// Their messages then lie in a fractal heap, and the records of a B-tree hold their ids in that heap.
type denseFormat struct {
	orderSize int // of the "maximum creation index" in the info message
	idOffset  int // in a record
}

var (
	// denseLinks follows Spec IV.A.2.c. A record starts with the hash of the name.
	denseLinks = denseFormat{orderSize: linkOrderSize, idOffset: 4}
	// denseAttributes follows Spec IV.A.2.v.
	denseAttributes = denseFormat{orderSize: attributeOrderSize, idOffset: 0}
)

// eachDense visits the messages that a link info message or an attribute info message points to.
func (f *File) eachDense(info *cursor, format denseFormat, visit func(*cursor) error) error {
	const tracksCreationOrder = 0x01
	info.skip(1) // version
	flags := info.int(1)
	if flags&tracksCreationOrder != 0 {
		info.skip(format.orderSize)
	}
	heapAt := info.address()
	treeAt := info.address()
	if info.err != nil || heapAt == undefined {
		return info.err
	}
	heap, err := f.openFractalHeap(heapAt)
	if err != nil {
		return err
	}
	return f.walkTreeV2(treeAt, func(record []byte) error {
		id := record[min(format.idOffset, len(record)):]
		if object := heap.object(id); object != nil {
			return visit(object)
		}
		return nil
	})
}
