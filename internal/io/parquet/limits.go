package parquet

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"
	"math"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

// The library allocates whatever length a file names, so the lengths are checked before it sees them.
const (
	maxFooterBytes = 64 << 20
	maxListItems   = 2_000_000
	maxDepth       = 32
	maxPageBytes   = 256 << 20
)

// limitError is a refusal that is not about damage.
type limitError string

func (e limitError) Error() string { return string(e) }

var errLengths = errors.New("its lengths do not fit its size")

func checkFooter(file *io.SectionReader) error {
	var tail [8]byte
	if _, err := file.ReadAt(tail[:], file.Size()-8); err != nil || string(tail[4:]) != magic {
		return errors.New("it lacks its end")
	}
	length := int64(binary.LittleEndian.Uint32(tail[:]))
	if length > maxFooterBytes {
		return limitError("its footer is past the limit of 64 MiB; write it with fewer row groups")
	}
	s := skimmer{r: bufio.NewReader(io.NewSectionReader(file, file.Size()-8-length, length))}
	if s.skip(thriftStruct, 0); length > file.Size() || s.failed {
		return errLengths
	}
	return nil
}

// checkPages reads the header of each page of a column in one row group, which has so many rows.
func checkPages(file *io.SectionReader, chunk *format.ColumnMetaData, rows int64) error {
	at := chunk.DataPageOffset
	if chunk.DictionaryPageOffset != 0 {
		at = chunk.DictionaryPageOffset
	}
	end := at + chunk.TotalCompressedSize
	if at < 0 || end < at || end > file.Size() {
		return errLengths
	}
	for at < end {
		var text bytes.Buffer
		s := skimmer{r: bufio.NewReaderSize(io.TeeReader(io.NewSectionReader(file, at, end-at), &text), 256)}
		var header format.PageHeader
		if s.skip(thriftStruct, 0); s.failed {
			return errLengths
		}
		length := text.Len() - s.r.Buffered()
		if err := thrift.Unmarshal(new(thrift.CompactProtocol), text.Bytes()[:length], &header); err != nil {
			return err
		}
		values := max(header.DataPageHeader.V.NumValues, header.DataPageHeaderV2.V.NumValues)
		at += int64(length) + int64(header.CompressedPageSize)
		switch size := header.UncompressedPageSize; {
		case header.CompressedPageSize < 0 || size < 0 || at > end || int64(values) > rows || header.DictionaryPageHeader.V.NumValues > size:
			return errLengths
		case size > maxPageBytes:
			return limitError("a page is past the limit of 256 MiB; write it with smaller ones")
		}
	}
	return nil
}

// The types of Thrift's compact protocol.
const (
	thriftByte   = 3
	thriftInt64  = 6
	thriftDouble = 7
	thriftBinary = 8
	thriftList   = 9
	thriftSet    = 10
	thriftStruct = 12
)

// skimmer passes over a value in Thrift's compact protocol, to see that all which it announces is there.
type skimmer struct {
	r      *bufio.Reader
	items  uint64
	failed bool
}

func (s *skimmer) byte() byte {
	b, err := s.r.ReadByte()
	s.failed = s.failed || err != nil
	return b
}

func (s *skimmer) varint() uint64 {
	value, err := binary.ReadUvarint(s.r)
	s.failed = s.failed || err != nil
	return value
}

func (s *skimmer) discard(count uint64) {
	_, err := s.r.Discard(int(min(count, math.MaxInt32)))
	s.failed = s.failed || err != nil
}

func (s *skimmer) skip(kind byte, depth int) {
	switch {
	case depth > maxDepth:
		s.failed = true
	case kind <= thriftByte:
		s.byte()
	case kind <= thriftInt64:
		s.varint()
	case kind == thriftDouble:
		s.discard(8)
	case kind == thriftBinary:
		s.discard(s.varint())
	case kind == thriftList, kind == thriftSet:
		head := s.byte()
		count := uint64(head >> 4)
		if count == 15 {
			count = s.varint()
		}
		s.items += min(count, maxListItems+1)
		for s.failed = s.failed || s.items > maxListItems; count > 0 && !s.failed; count-- {
			s.skip(head&0x0F, depth+1)
		}
	case kind == thriftStruct:
		for field := s.byte(); field != 0 && !s.failed; field = s.byte() {
			if field>>4 == 0 { // its number follows
				s.varint()
			}
			if field&0x0F >= thriftByte { // a truth is in the type itself
				s.skip(field&0x0F, depth+1)
			}
		}
	default:
		s.failed = true
	}
}
