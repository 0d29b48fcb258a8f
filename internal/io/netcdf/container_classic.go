package netcdf

import (
	"bufio"
	"fmt"
	"io"
	"math"

	"hydroeval/internal/io/hdf5"
)

// This file reads the header of a classic file. The names in quotes are those of the grammar in the NetCDF User's
// Guide, "File Format Specifications":
//
//	header = magic numrecs dim_list gatt_list var_list

const classicMagic = "CDF"

// The versions, which follow the magic.
const (
	cdf1 = 1
	cdf2 = 2 // has offsets of 64 bits
	cdf5 = 5 // also has counts of 64 bits, and more types
)

// The tags that start the lists.
const (
	absentTag    = 0
	dimensionTag = 10
	variableTag  = 11
	attributeTag = 12
)

// wordBytes is the size of a tag or a type. Every field is padded to a multiple of it.
const wordBytes = 4

const (
	maxHeaderBytes = 64 << 20
	maxClassicRank = 32
)

// classicTypes holds the types by their number, "nc_type". The types from 7 on are those of CDF-5.
var classicTypes = []hdf5.Type{
	1:  {Class: hdf5.Integer, Size: 1, Signed: true}, // byte
	2:  {Class: hdf5.FixedText, Size: 1},             // char
	3:  {Class: hdf5.Integer, Size: 2, Signed: true}, // short
	4:  {Class: hdf5.Integer, Size: 4, Signed: true}, // int
	5:  {Class: hdf5.Float, Size: 4},                 // float
	6:  {Class: hdf5.Float, Size: 8},                 // double
	7:  {Class: hdf5.Integer, Size: 1},               // ubyte
	8:  {Class: hdf5.Integer, Size: 2},               // ushort
	9:  {Class: hdf5.Integer, Size: 4},               // uint
	10: {Class: hdf5.Integer, Size: 8, Signed: true}, // int64
	11: {Class: hdf5.Integer, Size: 8},               // uint64
}

func isClassic(head []byte) bool {
	if len(head) <= len(classicMagic) || string(head[:len(classicMagic)]) != classicMagic {
		return false
	}
	version := head[len(classicMagic)]
	return version == cdf1 || version == cdf2 || version == cdf5
}

func openClassic(file *io.SectionReader) (*dataset, error) {
	h := &classicHeader{r: bufio.NewReader(io.NewSectionReader(file, 0, file.Size())), fileBytes: file.Size()}
	version := h.version()
	layout := classicLayout{file: file, records: h.records()}
	dims := h.dimensions()
	h.attributes() // those of the file as a whole, which are not used
	h.list(variableTag, func() { layout.variables = append(layout.variables, h.variable(dims)) })
	if h.err != nil {
		return nil, h.err
	}
	for _, d := range dims {
		if d.length == 0 {
			layout.unlimited = d
		}
	}
	if err := layout.placeVariables(); err != nil {
		return nil, err
	}
	found := &dataset{formatName: fmt.Sprintf("NetCDF, classic (CDF-%d)", version), fileBytes: file.Size()}
	for _, v := range layout.variables {
		found.variables = append(found.variables, v.variable)
	}
	return found, nil
}

// classicHeader takes big-endian fields from the start of a file. After its first error every field is zero.
type classicHeader struct {
	r          *bufio.Reader
	position   int64
	fileBytes  int64
	countSize  int // in bytes; both sizes depend on the version
	offsetSize int
	err        error
}

// fail keeps the first error.
func (h *classicHeader) fail(err error) {
	if h.err == nil {
		h.err = err
	}
}

func (h *classicHeader) damaged() { h.fail(fmt.Errorf("the header is damaged at byte %d", h.position)) }

func paddedToWord(size int) int { return (size + wordBytes - 1) &^ (wordBytes - 1) }

// bytes takes a number of items of one size, and skips the padding after them.
func (h *classicHeader) bytes(count, size int) []byte {
	if h.err != nil {
		return nil
	}
	length, fits := hdf5.Product([]int{count, size}, int(h.fileBytes-h.position))
	if !fits {
		h.fail(hdf5.ErrCutShort)
		return nil
	}
	if h.position+int64(length) > maxHeaderBytes {
		h.fail(hdf5.LimitError("the header is past the limit of 64 MiB"))
		return nil
	}
	data := make([]byte, paddedToWord(length))
	if _, err := io.ReadFull(h.r, data); err != nil {
		h.fail(hdf5.ErrCutShort)
	}
	h.position += int64(len(data))
	return data[:length]
}

func (h *classicHeader) number(size int) (value uint64) {
	for _, b := range h.bytes(size, 1) {
		value = value<<8 | uint64(b)
	}
	return value
}

func (h *classicHeader) count() int { return int(min(h.number(h.countSize), math.MaxInt)) }

func (h *classicHeader) name() string { return trimmed(h.bytes(h.count(), 1)) }

// version reads "magic", and sets the sizes of the later fields.
func (h *classicHeader) version() byte {
	version := byte(h.number(wordBytes))
	h.countSize = 4
	h.offsetSize = 8
	switch version {
	case cdf1:
		h.offsetSize = 4
	case cdf5:
		h.countSize = 8
	}
	return version
}

// records reads "numrecs". A writer that streams the file does not know that number, and sets all its bits.
func (h *classicHeader) records() int {
	records := h.number(h.countSize)
	allBitsSet := uint64(math.MaxUint64) >> (64 - 8*h.countSize)
	if records == allBitsSet {
		return unknownRecords
	}
	return int(min(records, math.MaxInt))
}

// list reads a tag and a count, and then calls readItem for each item.
func (h *classicHeader) list(wantedTag uint64, readItem func()) {
	tag := h.number(wordBytes)
	count := h.count()
	isAbsent := tag == absentTag && count == 0
	if tag != wantedTag && !isAbsent {
		h.damaged()
	}
	if count > maxVariables {
		h.fail(errTooManyVariables)
	}
	for i := 0; i < count && h.err == nil; i++ {
		readItem()
	}
}

// dimensions reads "dim_list". The unlimited dimension has the length 0 here.
func (h *classicHeader) dimensions() []*dimension {
	var dims []*dimension
	h.list(dimensionTag, func() {
		name := h.name()
		length := h.count()
		dims = append(dims, &dimension{name: name, length: length})
	})
	return dims
}

// elementType reads "nc_type".
func (h *classicHeader) elementType() hdf5.Type {
	number := h.number(wordBytes)
	if number == 0 || number >= uint64(len(classicTypes)) {
		h.damaged()
		number = 1 // the caller may divide by the size before it sees the error
	}
	element := classicTypes[number]
	element.BigEndian = true
	return element
}

// attributes reads "att_list".
func (h *classicHeader) attributes() map[string]attribute {
	attributes := map[string]attribute{}
	h.list(attributeTag, func() {
		name := h.name()
		element := h.elementType()
		count := h.count()
		attributes[name] = newAttribute(element, h.bytes(count, element.Size))
	})
	return attributes
}

// variable reads "var".
func (h *classicHeader) variable(dims []*dimension) *classicVariable {
	v := &variable{name: h.name()}
	rank := h.count()
	for len(v.dims) < rank && h.err == nil {
		id := h.count()
		if id >= len(dims) || rank > maxClassicRank {
			h.damaged()
			break
		}
		v.dims = append(v.dims, dims[id])
	}
	v.attributes = h.attributes()
	v.element = h.elementType()
	h.number(h.countSize) // "vsize" is skipped, because it overflows in large variables
	start := h.number(h.offsetSize)
	return &classicVariable{variable: v, start: int64(min(start, math.MaxInt64))}
}
