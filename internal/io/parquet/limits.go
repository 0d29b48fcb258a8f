package parquet

import (
	"bufio"
	"bytes"
	"encoding/binary"
	"errors"
	"io"

	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"

	"hydroeval/internal/problem"
)

// The library allocates whatever length a file names, so the lengths are checked before it sees them.
const (
	maxFooterBytes = 64 << 20
	maxPageBytes   = 256 << 20
)

var errLengths = errors.New("its lengths do not fit its size")

// checkFooter checks the end of a file, which has the footer, the footer's length, and the magic.
func checkFooter(file *io.SectionReader) error {
	const lengthSize = 4
	var tail [lengthSize + len(magic)]byte
	footerEnd := file.Size() - int64(len(tail))
	_, err := file.ReadAt(tail[:], footerEnd)
	if err != nil || string(tail[lengthSize:]) != magic {
		return errors.New("it lacks its end")
	}
	length := int64(binary.LittleEndian.Uint32(tail[:]))
	if length > maxFooterBytes {
		return problem.New(problem.TooLarge, "its footer is past the limit of 64 MiB").
			Fix("write the file with fewer row groups")
	}
	if length > file.Size() {
		return errLengths
	}
	return skipStruct(bufio.NewReader(io.NewSectionReader(file, footerEnd-length, length)))
}

// checkPages checks the header of each page of a column in one row group, which has the given number of rows.
func checkPages(file *io.SectionReader, chunk *format.ColumnMetaData, rowCount int64) error {
	at := chunk.DataPageOffset
	if chunk.DictionaryPageOffset != 0 { // the dictionary comes first
		at = chunk.DictionaryPageOffset
	}
	end := at + chunk.TotalCompressedSize
	if at < 0 || end < at || end > file.Size() {
		return errLengths
	}
	for at < end {
		header, headerBytes, err := readPageHeader(io.NewSectionReader(file, at, end-at))
		if err != nil {
			return err
		}
		at += int64(headerBytes) + int64(header.CompressedPageSize)
		if at > end || !hasPossibleLengths(header, rowCount) {
			return errLengths
		}
		if header.UncompressedPageSize > maxPageBytes {
			return problem.New(problem.TooLarge, "a page is past the limit of 256 MiB").
				Fix("write the file with smaller pages")
		}
	}
	return nil
}

// readPageHeader returns a header and its size. The library decodes the header only after it has been checked.
func readPageHeader(r io.Reader) (header *format.PageHeader, size int, err error) {
	const bufferBytes = 256 // enough for most headers
	var consumed bytes.Buffer
	buffered := bufio.NewReaderSize(io.TeeReader(r, &consumed), bufferBytes)
	if err := skipStruct(buffered); err != nil {
		return nil, 0, err
	}
	size = consumed.Len() - buffered.Buffered()
	header = &format.PageHeader{}
	if err := thrift.Unmarshal(new(thrift.CompactProtocol), consumed.Bytes()[:size], header); err != nil {
		return nil, 0, err
	}
	return header, size, nil
}

// hasPossibleLengths checks the counts in a page's header. A flat column has one value for each row,
// and an entry of a dictionary takes at least one byte.
func hasPossibleLengths(header *format.PageHeader, rowCount int64) bool {
	if header.CompressedPageSize < 0 || header.UncompressedPageSize < 0 {
		return false
	}
	values := max(header.DataPageHeader.V.NumValues, header.DataPageHeaderV2.V.NumValues)
	entries := header.DictionaryPageHeader.V.NumValues
	return int64(values) <= rowCount && entries <= header.UncompressedPageSize
}
