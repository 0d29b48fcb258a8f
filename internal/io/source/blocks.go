package source

import (
	"bytes"
	"errors"
	"io"
	"slices"
)

// Sizes of text.
const (
	BlockBytes     = 256 << 10 // fits a core's cache together with its values
	MaxLineBytes   = 16 << 20
	MaxRecordLines = 1000 // that one quoted cell may span
)

// ErrLongLine stops text without line ends from being held whole.
var ErrLongLine = errors.New("a line is past the limit of 16 MiB; check that this is a table with a row on each line")

// Blocks cuts a stream into blocks of whole records. Every block ends with
// a line feed, and has a carriage return only before one.
type Blocks struct {
	Source io.Reader
	Size   int
	carry  []byte // the start of the next block
	Done   bool
}

// Next appends a block to buffer. After the last it appends nothing.
func (r *Blocks) Next(buffer []byte) ([]byte, error) {
	start := len(buffer)
	buffer, r.carry = append(buffer, r.carry...), r.carry[:0]
	for !r.Done {
		read := len(buffer)
		buffer = slices.Grow(buffer, r.Size+1)
		n, err := Fill(r.Source, buffer[read:read+r.Size])
		buffer = buffer[:read+n]
		if r.Done = errors.Is(err, io.EOF); err != nil && !r.Done {
			return nil, err
		}
		mendReturns(buffer[max(start, read-1):])
		block := buffer[start:]
		if len(block) > MaxLineBytes && bytes.IndexByte(block[:MaxLineBytes+1], '\n') < 0 {
			return nil, ErrLongLine
		}
		if end := lastRecordEnd(block); end > 0 && !r.Done {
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
	for end, tries := last, 0; end > 0 && tries < MaxRecordLines; tries++ {
		if quotes%2 == 0 {
			return end
		}
		previous := bytes.LastIndexByte(block[:end-1], '\n') + 1
		quotes -= bytes.Count(block[previous:end], []byte{'"'})
		end = previous
	}
	return last // the odd quote is a stray one
}
