package hdf5

import (
	"bytes"
	"cmp"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/klauspost/compress/zlib"
	"github.com/klauspost/compress/zstd"

	"hydroeval/internal/io/source"
)

// The filters that are read.
const (
	deflateFilter  = 1
	shuffleFilter  = 2
	fletcherFilter = 3
	zstdFilter     = 32015
)

var otherFilters = map[int]string{4: "szip", 5: "N-bit", 6: "scale-offset", 307: "bzip2", 32000: "LZF", 32001: "Blosc", 32004: "LZ4", 32013: "ZFP"}

// filter is one step that a chunk went through when it was written.
type filter struct {
	id        int
	parameter int // the first; for shuffle, the size of an element
}

func readFilters(c *cursor) []filter {
	const mostFilters, firstNamed = 32, 256
	version, filters := c.int(1), make([]filter, min(c.int(1), mostFilters))
	if version == 1 {
		c.skip(6)
	}
	for i := range filters {
		id, nameSize := c.int(2), 0
		if version == 1 || id >= firstNamed {
			nameSize = c.int(2)
		}
		c.skip(2)
		count := c.int(2)
		c.skip(nameSize)
		if filters[i] = (filter{id, c.part(4 * count).int(4)}); version == 1 {
			c.skip(4 * (count % 2))
		}
	}
	return filters
}

func checkFilters(filters []filter) error {
	for _, f := range filters {
		if !slices.Contains([]int{deflateFilter, shuffleFilter, fletcherFilter, zstdFilter}, f.id) {
			return Unsupported(cmp.Or(otherFilters[f.id], fmt.Sprint("filter ", f.id)) + " compression")
		}
	}
	return nil
}

// Scratch is the memory in which one goroutine unpacks chunks. The zero Scratch is ready for use.
type Scratch struct {
	buffers  [2][]byte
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

// undo reverses a filter on a chunk that holds so many bytes of values.
func (f filter) undo(data []byte, size int, scratch *Scratch) ([]byte, error) {
	const checksumRoom = 8 // a checksum may have been added before the compression
	switch f.id {
	case deflateFilter:
		return scratch.inflate(data, size+checksumRoom)
	case zstdFilter:
		return scratch.unzstd(data, size+checksumRoom)
	case shuffleFilter:
		return unshuffle(scratch.Next(len(data)), data, max(1, f.parameter)), nil
	}
	return verifyFletcher(data)
}

func (s *Scratch) inflate(data []byte, most int) (unpacked []byte, err error) {
	if s.inflater == nil {
		s.inflater, err = zlib.NewReader(bytes.NewReader(data))
	} else {
		err = s.inflater.(zlib.Resetter).Reset(bytes.NewReader(data), nil)
	}
	if err != nil {
		s.inflater = nil
		return nil, err
	}
	unpacked = s.Next(most)
	n, err := source.Fill(s.inflater, unpacked)
	if !errors.Is(err, io.EOF) {
		return nil, cmp.Or(err, errors.New("it unpacks past its size"))
	}
	return unpacked[:n], nil
}

func (s *Scratch) unzstd(data []byte, most int) (_ []byte, err error) {
	if s.zstd == nil {
		if s.zstd, err = zstd.NewReader(nil, zstd.WithDecoderConcurrency(1), zstd.WithDecodeAllCapLimit(true), zstd.WithDecoderMaxMemory(2*MaxChunkBytes)); err != nil {
			return nil, err
		}
	}
	return s.zstd.DecodeAll(data, s.Next(most)[:0:most])
}

// unshuffle gathers the bytes of each element, which were stored first bytes first.
func unshuffle(into, data []byte, size int) []byte {
	count := len(data) / size
	if size == 4 { // nearly always, and faster in one pass
		a, b, c, d := data[:count], data[count:2*count], data[2*count:3*count], data[3*count:4*count]
		for i := range a {
			binary.LittleEndian.PutUint32(into[4*i:], uint32(a[i])|uint32(b[i])<<8|uint32(c[i])<<16|uint32(d[i])<<24)
		}
	} else {
		for place := 0; place < size && count > 0; place++ {
			for i, b := range data[place*count : (place+1)*count] {
				into[i*size+place] = b
			}
		}
	}
	copy(into[count*size:], data[count*size:])
	return into
}

// verifyFletcher checks and strips a Fletcher-32 sum over big-endian words, whose two halves count modulo 65535.
func verifyFletcher(data []byte) ([]byte, error) {
	const modulus = 65535
	if len(data) < 4 {
		return nil, errors.New("it lacks its checksum")
	}
	values, stored := data[:len(data)-4], binary.LittleEndian.Uint32(data[len(data)-4:])
	var sum, sumOfSums uint32
	for i := 0; i < len(values); i += 2 {
		word := uint32(values[i]) << 8
		if i+1 < len(values) {
			word |= uint32(values[i+1])
		}
		sum = (sum + word) % modulus
		sumOfSums = (sumOfSums + sum) % modulus
	}
	if stored&0xFFFF%modulus != sum || stored>>16%modulus != sumOfSums {
		return nil, errors.New("its Fletcher-32 checksum is wrong")
	}
	return values, nil
}
