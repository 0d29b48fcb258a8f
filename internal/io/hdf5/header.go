package hdf5

import (
	"bytes"
	"cmp"
)

// The types of the messages in an object header.
const (
	dataspaceMessage     = 0x01
	linkInfoMessage      = 0x02
	datatypeMessage      = 0x03
	linkMessage          = 0x06
	externalFilesMessage = 0x07
	layoutMessage        = 0x08
	filtersMessage       = 0x0B
	attributeMessage     = 0x0C
	continuationMessage  = 0x10
	symbolTableMessage   = 0x11
	attributeInfoMessage = 0x15
)

// message is one entry of an object header.
type message struct {
	*cursor
	kind     int
	isShared bool // it only says where the message is
}

// headerFormat is what tells the two versions of a header apart.
type headerFormat struct {
	isNew     bool
	hasOrders bool // each message has its creation order
}

// messages reads an object header, with all its continuations.
func (f *File) messages(at Address) ([]message, error) {
	format, first := f.firstBlock(at)
	var found []message
	seen := map[Address]bool{}
	for blocks := []*cursor{first}; len(blocks) > 0; blocks = blocks[1:] {
		c := blocks[0]
		for c.err == nil && len(c.data) >= format.prefixSize() {
			m := format.next(c)
			if m.kind != continuationMessage {
				found = append(found, m)
				continue
			}
			next, length := m.address(), m.length()
			if seen[next] {
				return nil, c.damaged("object header")
			}
			seen[next], blocks = true, append(blocks, format.continuation(f.read(next, length)))
			c.err = cmp.Or(c.err, m.err, blocks[len(blocks)-1].err)
		}
		if c.err != nil {
			return nil, c.err
		}
	}
	return found, nil
}

func (f *File) firstBlock(at Address) (headerFormat, *cursor) {
	const hasOrders, hasThresholds, hasTimes = 0x04, 0x10, 0x20
	c := f.upTo(at, 64)
	whole := len(c.data)
	if !bytes.HasPrefix(c.data, []byte("OHDR")) {
		c.expect("\x01", "object header")
		c.skip(7)
		if length := c.uint(4); c.err == nil {
			return headerFormat{}, f.read(at+16, length)
		}
		return headerFormat{}, c
	}
	c.skip(5)
	flags := c.int(1)
	if flags&hasTimes != 0 {
		c.skip(16)
	}
	if flags&hasThresholds != 0 {
		c.skip(4)
	}
	format, length := headerFormat{true, flags&hasOrders != 0}, c.uint(1<<(flags&3))
	if c.err != nil {
		return format, c
	}
	return format, f.read(at+Address(whole-len(c.data)), length)
}

func (h headerFormat) prefixSize() int {
	switch {
	case !h.isNew:
		return 8
	case h.hasOrders:
		return 6
	}
	return 4
}

func (h headerFormat) next(c *cursor) message {
	const isShared = 0x02
	prefix, kindSize := c.part(h.prefixSize()), 2
	if h.isNew {
		kindSize = 1
	}
	kind, size, flags := prefix.int(kindSize), prefix.int(2), prefix.int(1)
	return message{c.part(size), kind, flags&isShared != 0}
}

// continuation strips the signature and the checksum of a further block.
func (h headerFormat) continuation(c *cursor) *cursor {
	if h.isNew && c.expect("OCHK", "object header") {
		return c.part(len(c.data) - 4)
	}
	return c
}

// shared follows the reference to a datatype that has a name of its own.
func (f *File) shared(c *cursor) *cursor {
	const inSharedHeap = 1
	version, place := c.int(1), c.int(1)
	if version == 1 {
		c.skip(6)
	}
	if version == 3 && place == inSharedHeap {
		return &cursor{file: f, err: Unsupported("a table of shared messages")}
	}
	messages, err := f.messages(c.address())
	for _, m := range messages {
		if m.kind == datatypeMessage && !m.isShared {
			return m.cursor
		}
	}
	return &cursor{file: f, err: cmp.Or(err, c.damaged("shared datatype"))}
}
