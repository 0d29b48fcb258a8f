package ingest

import (
	"bytes"
	"errors"
	"io"
	"slices"
)

// Sizes of text.
const (
	blockBytes     = 256 << 10 // fits a core's cache together with its values
	maxLineBytes   = 16 << 20
	maxRecordLines = 50 // that one quoted cell may span
)

var errLongLine = errors.New("a line is past the limit of 16 MiB; check that this is a table with a row on each line")

// blockReader cuts a stream into blocks of whole records. Every block ends with
// a line feed, and has a carriage return only before one.
type blockReader struct {
	source io.Reader
	size   int
	carry  []byte // the start of the next block
	done   bool
}

// next appends a block to buffer. After the last it appends nothing.
func (r *blockReader) next(buffer []byte) ([]byte, error) {
	start := len(buffer)
	buffer, r.carry = append(buffer, r.carry...), r.carry[:0]
	for !r.done {
		read := len(buffer)
		buffer = slices.Grow(buffer, r.size+1)
		n, err := fill(r.source, buffer[read:read+r.size])
		buffer = buffer[:read+n]
		if r.done = errors.Is(err, io.EOF); err != nil && !r.done {
			return nil, err
		}
		mendReturns(buffer[max(start, read-1):])
		block := buffer[start:]
		if len(block) > maxLineBytes && bytes.IndexByte(block[:maxLineBytes+1], '\n') < 0 {
			return nil, errLongLine
		}
		if end := lastRecordEnd(block); end > 0 && !r.done {
			r.carry = append(r.carry, block[end:]...)
			return buffer[:start+end], nil
		}
	}
	if len(buffer) > start && buffer[len(buffer)-1] != '\n' {
		buffer = append(buffer, '\n')
	}
	return buffer, nil
}

// mendReturns turns the lone carriage returns of old Macs into line feeds. The last byte waits for its successor.
func mendReturns(text []byte) {
	for {
		i := bytes.IndexByte(text, '\r')
		if i < 0 || i == len(text)-1 {
			return
		}
		if text[i+1] != '\n' {
			text[i] = '\n'
		}
		text = text[i+1:]
	}
}

// lastRecordEnd returns the end of the last line that is not within quotes, or 0 if there is no line.
func lastRecordEnd(block []byte) int {
	last := bytes.LastIndexByte(block, '\n') + 1
	quotes := bytes.Count(block[:last], []byte{'"'})
	for end, tries := last, 0; end > 0 && tries < maxRecordLines; tries++ {
		if quotes%2 == 0 {
			return end
		}
		previous := bytes.LastIndexByte(block[:end-1], '\n') + 1
		quotes -= bytes.Count(block[previous:end], []byte{'"'})
		end = previous
	}
	return last // the odd quote is a stray one
}
