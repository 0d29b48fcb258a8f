package netcdf

import (
	"bufio"
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	"hydroeval/internal/io/hdf5"
)

// The tags of the lists in a classic header.
const (
	dimensionTag = 10
	variableTag  = 11
	attributeTag = 12
)

const maxHeaderBytes = 64 << 20

// classicTypes holds the types by their number: byte, char, short, int, float, double, and those that CDF-5 adds.
var classicTypes = []hdf5.Type{
	1: {Class: hdf5.Integer, Size: 1, Signed: true}, 2: {Class: hdf5.FixedText, Size: 1}, 3: {Class: hdf5.Integer, Size: 2, Signed: true},
	4: {Class: hdf5.Integer, Size: 4, Signed: true}, 5: {Class: hdf5.Float, Size: 4}, 6: {Class: hdf5.Float, Size: 8},
	7: {Class: hdf5.Integer, Size: 1}, 8: {Class: hdf5.Integer, Size: 2}, 9: {Class: hdf5.Integer, Size: 4},
	10: {Class: hdf5.Integer, Size: 8, Signed: true}, 11: {Class: hdf5.Integer, Size: 8},
}

// classicHeader takes big-endian fields from the start of a CDF-1, -2 or -5 file. After its first error every field is zero.
type classicHeader struct {
	r                     *bufio.Reader
	at, size              int64
	countSize, offsetSize int
	err                   error
}

func openClassic(file *io.SectionReader) (*dataset, error) {
	h := &classicHeader{r: bufio.NewReader(io.NewSectionReader(file, 0, file.Size())), size: file.Size(), countSize: 4, offsetSize: 8}
	version := h.number(4) & 0xFF
	switch version {
	case 1:
		h.offsetSize = 4
	case 5:
		h.countSize = 8
	}
	records := h.number(h.countSize)
	var dims []*dimension
	var unlimited *dimension
	h.list(dimensionTag, func() {
		d := &dimension{h.name(), h.count()}
		if dims = append(dims, d); d.length == 0 {
			unlimited = d
		}
	})
	h.attributes()
	found := &dataset{formatName: fmt.Sprintf("NetCDF, classic (CDF-%d)", version), fileBytes: file.Size()}
	var starts []int64
	h.list(variableTag, func() {
		found.variables = append(found.variables, h.variable(dims))
		h.number(h.countSize) // its size, which overflows in large variables
		starts = append(starts, int64(min(h.number(h.offsetSize), math.MaxInt64)))
	})
	if h.err != nil {
		return nil, h.err
	}
	isStreamed := records == ^uint64(0)>>(64-8*h.countSize)
	return found, placeVariables(file, found.variables, starts, unlimited, int(min(records, math.MaxInt)), isStreamed)
}

func (h *classicHeader) damaged() {
	h.err = cmp.Or(h.err, fmt.Errorf("the header is damaged at byte %d", h.at))
}

// bytes takes so many bytes, and the padding up to the next multiple of four.
func (h *classicHeader) bytes(count, size int) []byte {
	switch length, fits := hdf5.Product([]int{count, size}, int(h.size-h.at)); {
	case h.err != nil:
	case !fits:
		h.err = hdf5.ErrCutShort
	case h.at+int64(length) > maxHeaderBytes:
		h.err = hdf5.LimitError("the header is past the limit of 64 MiB")
	default:
		data := make([]byte, (length+3)&^3)
		if _, err := io.ReadFull(h.r, data); err != nil {
			h.err = hdf5.ErrCutShort
		}
		h.at += int64(len(data))
		return data[:length]
	}
	return nil
}

func (h *classicHeader) number(size int) (value uint64) {
	for _, b := range h.bytes(size, 1) {
		value = value<<8 | uint64(b)
	}
	return value
}

func (h *classicHeader) count() int { return int(min(h.number(h.countSize), math.MaxInt)) }

func (h *classicHeader) name() string { return trimmed(h.bytes(h.count(), 1)) }

func (h *classicHeader) list(tag uint64, item func()) {
	found, count := h.number(4), h.count()
	if found != tag && (found != 0 || count != 0) {
		h.damaged()
	}
	if count > maxVariables {
		h.err = cmp.Or[error](h.err, errTooManyVariables)
	}
	for i := 0; i < count && h.err == nil; i++ {
		item()
	}
}

func (h *classicHeader) elementType() hdf5.Type {
	number := h.number(4)
	if number == 0 || number >= uint64(len(classicTypes)) {
		h.damaged()
		number = 1
	}
	element := classicTypes[number]
	element.BigEndian = true
	return element
}

func (h *classicHeader) attributes() map[string]attribute {
	attributes := map[string]attribute{}
	h.list(attributeTag, func() {
		name, element := h.name(), h.elementType()
		attributes[name] = newAttribute(element, h.bytes(h.count(), element.Size))
	})
	return attributes
}

func (h *classicHeader) variable(dims []*dimension) *variable {
	const maxRank = 32
	v := &variable{name: h.name()}
	for rank := h.count(); len(v.dims) < rank && h.err == nil; {
		if id := h.count(); id < len(dims) && rank <= maxRank {
			v.dims = append(v.dims, dims[id])
		} else {
			h.damaged()
		}
	}
	v.attributes, v.element = h.attributes(), h.elementType()
	return v
}

// placeVariables finds each variable's values. Those along the unlimited dimension are interleaved, a record at a time.
// A file that ends before any of them does is refused: the C library would read zeros there.
func placeVariables(file *io.SectionReader, variables []*variable, starts []int64, unlimited *dimension, records int, isStreamed bool) error {
	size, slabs := int(file.Size()), make([]int, len(variables)) // a slab is a variable's part of one record, or else all of it
	recordBytes, firstRecord, inRecords := 0, size, 0
	isInRecords := func(v *variable) bool { return len(v.dims) > 0 && v.dims[0] == unlimited }
	for i, v := range variables {
		lengths := append(v.lengths(), v.element.Size)
		if isInRecords(v) {
			lengths = lengths[1:]
		}
		var fits bool
		if slabs[i], fits = hdf5.Product(lengths, math.MaxInt/(2*maxVariables)); !fits {
			return hdf5.ErrCutShort
		}
		if isInRecords(v) {
			recordBytes, firstRecord, inRecords = recordBytes+(slabs[i]+3)&^3, min(firstRecord, int(starts[i])), inRecords+1
		}
	}
	if inRecords == 1 { // a lone one is not padded
		recordBytes = slabs[slices.IndexFunc(variables, isInRecords)]
	}
	if isStreamed {
		records = (size - firstRecord) / max(1, recordBytes)
	}
	if unlimited != nil {
		unlimited.length = records
	}
	for i, v := range variables {
		extent, stride := slabs[i], 0
		if isInRecords(v) {
			earlier, fits := hdf5.Product([]int{max(0, records-1), recordBytes}, size)
			if !fits {
				return hdf5.ErrCutShort
			}
			extent, stride = min(records, 1)*(earlier+slabs[i]), recordBytes
		}
		if extent > 0 && starts[i] > int64(size-extent) {
			return hdf5.ErrCutShort
		}
		v.storage = stretchStorage(io.NewSectionReader(file, starts[i], int64(extent)), v.lengths(), v.element.Size, stride)
	}
	return nil
}

const classicMagic = "CDF"

func isClassic(head []byte) bool {
	return len(head) > 3 && string(head[:3]) == classicMagic && (head[3] == 1 || head[3] == 2 || head[3] == 5)
}
