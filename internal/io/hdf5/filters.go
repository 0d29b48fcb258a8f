package hdf5

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"
	"github.com/klauspost/compress/zstd"

	"hydroeval/internal/io/source"
)

// The ids of the filters that are read.
const (
	deflateFilter  = 1
	shuffleFilter  = 2
	fletcherFilter = 3
	zstdFilter     = 32015
)

// unsupportedFilters names the best known of the other filters, for messages.
var unsupportedFilters = map[int]string{
	4:     "szip",
	5:     "N-bit",
	6:     "scale-offset",
	307:   "bzip2",
	32000: "LZF",
	32001: "Blosc",
	32004: "LZ4",
	32013: "ZFP",
}

// filter is one step that a chunk went through when it was written.
type filter struct {
	id        int
	parameter int // the first; for shuffle, the size of an element
}

// readFilters reads a filter pipeline message. Spec IV.A.2.l.
func readFilters(c *cursor) []filter {
	const maxFilters = 32
	version := c.int(1)
	count := c.int(1)
	if version == 1 {
		c.skip(6) // reserved
	}
	filters := make([]filter, min(count, maxFilters))
	for i := range filters {
		filters[i] = readFilter(c, version)
	}
	return filters
}

func readFilter(c *cursor, version int) filter {
	const (
		firstPluginID = 256 // the filters of the library itself have no name in version 2
		parameterSize = 4
	)
	id := c.int(2)
	nameSize := 0
	if version == 1 || id >= firstPluginID {
		nameSize = c.int(2)
	}
	c.skip(2) // flags
	parametersSize := parameterSize * c.int(2)
	c.skip(nameSize)
	parameters := c.part(parametersSize)
	if version == 1 {
		c.skip(padded(parametersSize) - parametersSize)
	}
	return filter{id: id, parameter: parameters.int(parameterSize)}
}

// checkFilters returns an Unsupported for the first filter that is not read.
func checkFilters(filters []filter) error {
	for _, f := range filters {
		switch f.id {
		case deflateFilter, shuffleFilter, fletcherFilter, zstdFilter:
			continue
		}
		name, isKnown := unsupportedFilters[f.id]
		if !isKnown {
			name = fmt.Sprintf("filter %d", f.id)
		}
		return Unsupported(name + " compression")
	}
	return nil
}

// Scratch is the memory in which one goroutine unpacks chunks. The zero Scratch is ready for use.
type Scratch struct {
	buffers  [2][]byte // a filter reads from one, and writes to the other
	turn     int
	inflater io.ReadCloser
	zstd     *zstd.Decoder
}

// Next returns a buffer other than the one that it returned last.
func (s *Scratch) Next(size int) []byte {
	s.turn = 1 - s.turn
	s.buffers[s.turn] = slices.Grow(s.buffers[s.turn][:0], size)[:size]
	return s.buffers[s.turn]
}

// undo reverses a filter on a chunk that holds the given number of bytes of values.
func (f filter) undo(data []byte, chunkBytes int, scratch *Scratch) ([]byte, error) {
	const checksumRoom = 8 // a checksum may have been added before the compression
	switch f.id {
	case deflateFilter:
		return scratch.inflate(data, chunkBytes+checksumRoom)
	case zstdFilter:
		return scratch.unzstd(data, chunkBytes+checksumRoom)
	case shuffleFilter:
		return unshuffle(scratch.Next(len(data)), data, max(1, f.parameter)), nil
	}
	return verifyFletcher(data)
}

func (s *Scratch) inflate(data []byte, maxBytes int) ([]byte, error) {
	var err error
	if s.inflater == nil {
		s.inflater, err = zlib.NewReader(bytes.NewReader(data))
	} else {
		err = s.inflater.(zlib.Resetter).Reset(bytes.NewReader(data), nil)
	}
	if err != nil {
		s.inflater = nil
		return nil, err
	}
	unpacked := s.Next(maxBytes)
	n, err := source.Fill(s.inflater, unpacked)
	if err == nil { // the buffer is full, and the stream has not ended
		return nil, errors.New("it unpacks past its size")
	}
	if !errors.Is(err, io.EOF) {
		return nil, err
	}
	return unpacked[:n], nil
}

func (s *Scratch) unzstd(data []byte, maxBytes int) ([]byte, error) {
	if s.zstd == nil {
		decoder, err := zstd.NewReader(nil,
			zstd.WithDecoderConcurrency(1),
			zstd.WithDecodeAllCapLimit(true), // it stops at the capacity of the buffer
			zstd.WithDecoderMaxMemory(2*MaxChunkBytes),
		)
		if err != nil {
			return nil, err
		}
		s.zstd = decoder
	}
	return s.zstd.DecodeAll(data, s.Next(maxBytes)[:0:maxBytes])
}

// unshuffle puts the bytes of each element together again. The filter stores the first bytes of all the elements,
// then their second bytes, and so on.
func unshuffle(into, data []byte, elementSize int) []byte {
	count := len(data) / elementSize
	switch {
	case elementSize == 4: // nearly always, and faster in one pass
		first := data[:count]
		second := data[count : 2*count]
		third := data[2*count : 3*count]
		fourth := data[3*count : 4*count]
		for i := range first {
			element := uint32(first[i]) | uint32(second[i])<<8 | uint32(third[i])<<16 | uint32(fourth[i])<<24
			binary.LittleEndian.PutUint32(into[4*i:], element)
		}
	case count > 0:
		for place := range elementSize {
			for i, b := range data[place*count : (place+1)*count] {
				into[i*elementSize+place] = b
			}
		}
	}
	// Bytes that do not make a whole element were not shuffled.
	copy(into[count*elementSize:], data[count*elementSize:])
	return into
}

// verifyFletcher checks the Fletcher-32 checksum at the end of a chunk, and strips it.
// Its two halves are sums over big-endian words of 16 bits, modulo 65535.
func verifyFletcher(data []byte) ([]byte, error) {
	const modulus = 65535
	if len(data) < checksumSize {
		return nil, errors.New("it lacks its checksum")
	}
	values := data[:len(data)-checksumSize]
	var sum, sumOfSums uint32
	for i := 0; i < len(values); i += 2 {
		word := uint32(values[i]) << 8
		if i+1 < len(values) {
			word |= uint32(values[i+1])
		}
		sum = (sum + word) % modulus
		sumOfSums = (sumOfSums + sum) % modulus
	}
	// The C library may write 65535 in place of 0.
	stored := binary.LittleEndian.Uint32(data[len(values):])
	storedSum := (stored & 0xFFFF) % modulus
	storedSumOfSums := (stored >> 16) % modulus
	if storedSum != sum || storedSumOfSums != sumOfSums {
		return nil, errors.New("its Fletcher-32 checksum is wrong")
	}
	return values, nil
}
