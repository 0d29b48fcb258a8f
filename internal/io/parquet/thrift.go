package parquet

import (
	"bufio"
	"encoding/binary"
	"math"
)

// The footer and the page headers are structs in the "Thrift Compact protocol encoding". These are its types.
// Parquet has no maps.
const (
	thriftStop   = 0 // ends the fields of a struct
	thriftTrue   = 1
	thriftFalse  = 2
	thriftByte   = 3
	thriftInt16  = 4
	thriftInt32  = 5
	thriftInt64  = 6
	thriftDouble = 7
	thriftBinary = 8
	thriftList   = 9
	thriftSet    = 10
	thriftStruct = 12
)

// Limits on one struct, with all that it contains.
const (
	maxListItems = 2_000_000
	maxDepth     = 32
)

// skipStruct reads a struct without keeping it, to see that all the bytes and items that it announces are there.
func skipStruct(r *bufio.Reader) error {
	s := skipper{r: r}
	s.skipValue(thriftStruct, 0)
	if s.failed {
		return errLengths
	}
	return nil
}

// skipper skips values. Once it has failed, its loops end.
type skipper struct {
	r         *bufio.Reader
	listItems uint64 // so far
	failed    bool
}

func (s *skipper) check(err error) {
	if err != nil {
		s.failed = true
	}
}

// halves reads a byte, and returns its high and its low four bits.
func (s *skipper) halves() (high, low byte) {
	b, err := s.r.ReadByte()
	s.check(err)
	return b >> 4, b & 0x0F
}

func (s *skipper) varint() uint64 {
	value, err := binary.ReadUvarint(s.r)
	s.check(err)
	return value
}

func (s *skipper) skipBytes(count uint64) {
	_, err := s.r.Discard(int(min(count, math.MaxInt32)))
	s.check(err)
}

func (s *skipper) skipValue(kind byte, depth int) {
	if depth > maxDepth {
		s.failed = true
		return
	}
	switch kind {
	case thriftStop, thriftTrue, thriftFalse, thriftByte: // in a list, a boolean takes a byte
		s.skipBytes(1)
	case thriftInt16, thriftInt32, thriftInt64:
		s.varint()
	case thriftDouble:
		s.skipBytes(8)
	case thriftBinary:
		s.skipBytes(s.varint())
	case thriftList, thriftSet:
		s.skipList(depth)
	case thriftStruct:
		s.skipFields(depth)
	default:
		s.failed = true
	}
}

func (s *skipper) skipList(depth int) {
	const countFollows = 15
	shortCount, kind := s.halves()
	count := uint64(shortCount)
	if shortCount == countFollows {
		count = s.varint()
	}
	s.listItems += min(count, maxListItems+1) // so that the sum cannot overflow
	if s.listItems > maxListItems {
		s.failed = true
	}
	for ; count > 0 && !s.failed; count-- {
		s.skipValue(kind, depth+1)
	}
}

func (s *skipper) skipFields(depth int) {
	for {
		idDelta, kind := s.halves()
		isEnd := idDelta == 0 && kind == thriftStop
		if isEnd || s.failed {
			return
		}
		if idDelta == 0 {
			s.varint() // the id of the field in full
		}
		// In a struct, the type of a boolean is its value.
		hasOwnBytes := kind >= thriftByte
		if hasOwnBytes {
			s.skipValue(kind, depth+1)
		}
	}
}
