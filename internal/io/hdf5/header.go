package hdf5

import "bytes"

// The types of the messages in an object header. Spec IV.A.2.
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

// headerFormat says how the messages of a header are stored.
type headerFormat struct {
	version          int // 1 or 2
	hasCreationOrder bool
}

// readMessages reads an object header, which may continue in further blocks. Spec IV.A.1.
func (f *File) readMessages(at Address) ([]message, error) {
	format, first := f.readFirstBlock(at)
	var found []message
	seen := map[Address]bool{}
	for blocks := []*cursor{first}; len(blocks) > 0; blocks = blocks[1:] {
		c := blocks[0]
		// A block may end in a gap that is too small for a message.
		for c.err == nil && len(c.data) >= format.prefixSize() {
			m := format.nextMessage(c)
			if m.kind != continuationMessage {
				found = append(found, m)
				continue
			}
			next := m.address()
			length := m.length()
			if seen[next] {
				return nil, c.damaged("object header")
			}
			seen[next] = true
			block := format.continuation(f.read(next, length))
			blocks = append(blocks, block)
			c.fail(m.err)
			c.fail(block.err)
		}
		if c.err != nil {
			return nil, c.err
		}
	}
	return found, nil
}

// readFirstBlock reads the prefix of a header, and returns a cursor over the messages after it.
func (f *File) readFirstBlock(at Address) (headerFormat, *cursor) {
	const maxPrefixBytes = 64
	prefix := f.readUpTo(at, maxPrefixBytes)
	if bytes.HasPrefix(prefix.data, []byte("OHDR")) {
		return f.readFirstBlockV2(prefix)
	}
	return headerFormat{version: 1}, f.readFirstBlockV1(prefix)
}

// readFirstBlockV1 follows Spec IV.A.1.a.
func (f *File) readFirstBlockV1(prefix *cursor) *cursor {
	const paddedPrefixSize = 16
	prefix.expect("\x01", "object header") // the version
	prefix.skip(7)                         // reserved, number of messages, reference count
	length := prefix.uint(4)
	if prefix.err != nil {
		return prefix
	}
	return f.read(prefix.start+paddedPrefixSize, length)
}

// readFirstBlockV2 follows Spec IV.A.1.b.
func (f *File) readFirstBlockV2(prefix *cursor) (headerFormat, *cursor) {
	const (
		hasCreationOrder = 0x04
		hasPhaseChange   = 0x10
		hasTimes         = 0x20
	)
	available := len(prefix.data)
	prefix.skip(signatureSize + 1) // and the version
	flags := prefix.int(1)
	if flags&hasTimes != 0 {
		prefix.skip(16) // access, modification, change and birth time
	}
	if flags&hasPhaseChange != 0 {
		prefix.skip(4) // maximum number of compact attributes, minimum number of dense ones
	}
	length := prefix.sizedByFlags(flags)
	format := headerFormat{version: 2, hasCreationOrder: flags&hasCreationOrder != 0}
	if prefix.err != nil {
		return format, prefix
	}
	prefixSize := available - len(prefix.data)
	return format, f.read(prefix.start+Address(prefixSize), length)
}

// prefixSize returns the bytes before the data of each message.
func (h headerFormat) prefixSize() int {
	switch {
	case h.version == 1:
		return 8 // type (2), size (2), flags (1), reserved (3)
	case h.hasCreationOrder:
		return 6 // type (1), size (2), flags (1), creation order (2)
	}
	return 4
}

func (h headerFormat) nextMessage(c *cursor) message {
	const isShared = 0x02
	kindSize := 1
	if h.version == 1 {
		kindSize = 2
	}
	prefix := c.part(h.prefixSize())
	kind := prefix.int(kindSize)
	size := prefix.int(2)
	flags := prefix.int(1)
	return message{cursor: c.part(size), kind: kind, isShared: flags&isShared != 0}
}

// continuation strips the signature and the checksum that a further block has in version 2. Spec IV.A.2.q.
func (h headerFormat) continuation(c *cursor) *cursor {
	if h.version == 2 && c.expect("OCHK", "object header") {
		return c.part(len(c.data) - checksumSize)
	}
	return c
}

// followSharedType returns the message of a datatype that is an object of its own. Spec IV.A.2, "Shared Message".
func (f *File) followSharedType(reference *cursor) *cursor {
	const inSharedHeap = 1
	version := reference.int(1)
	location := reference.int(1)
	if version == 1 {
		reference.skip(6) // reserved
	}
	if version == 3 && location == inSharedHeap {
		return &cursor{file: f, err: errSharedMessages}
	}
	messages, err := f.readMessages(reference.address())
	if err != nil {
		return &cursor{file: f, err: err}
	}
	for _, m := range messages {
		if m.kind == datatypeMessage && !m.isShared {
			return m.cursor
		}
	}
	return &cursor{file: f, err: reference.damaged("shared datatype")}
}
