package netcdf

import (
	"bytes"
	"cmp"
	"fmt"
	"strconv"
	"strings"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/io/source"
)

// Limits on a file.
const (
	maxVariables  = 100_000
	maxGroupDepth = 16
	maxWholeBytes = 256 << 20 // of times, coordinates or ids, which are read whole
	maxStations   = 10_000_000
)

// dataset is what the classic format and NetCDF-4 have in common.
type dataset struct {
	format    string
	size      int64 // of the file
	variables []*variable
}

type dimension struct {
	name   string
	length int
}

type variable struct {
	group, name string // the group is "" at the top, and else ends in a slash
	dims        []*dimension
	element     hdf5.Type // a char is a FixedText of one byte
	attributes  map[string]attribute

	storage  storage
	err      error                                // why the values cannot be read
	fromHeap func(element []byte) ([]byte, error) // for a HeapText
}

// attribute holds text or numbers.
type attribute struct {
	text    string
	numbers []float64
	isFloat bool
}

func newAttribute(element hdf5.Type, data []byte) attribute {
	if element.Class == hdf5.FixedText {
		return attribute{text: trimmed(data)}
	}
	a := attribute{numbers: make([]float64, len(data)/element.Size), isFloat: element.Class == hdf5.Float}
	toFloats(element, data, a.numbers)
	return a
}

// trimmed removes the zeros and blanks that pad a text.
func trimmed(text []byte) string {
	text, _, _ = bytes.Cut(text, []byte{0})
	return source.DecodeText(bytes.TrimSpace(text))
}

func (v *variable) path() string { return v.group + v.name }

// text returns an attribute, or "".
func (v *variable) text(name string) string { return v.attributes[name].text }

// numbers returns an attribute, also where it is a number written as text.
func (v *variable) numbers(name string) []float64 {
	a := v.attributes[name]
	if number, err := strconv.ParseFloat(a.text, 64); err == nil {
		return []float64{number}
	}
	return a.numbers
}

func (v *variable) has(name string) bool {
	_, found := v.attributes[name]
	return found
}

func (v *variable) units() string { return cmp.Or(v.text("units"), v.text("unit")) }

func (v *variable) isNumeric() bool {
	return v.element.Class == hdf5.Integer || v.element.Class == hdf5.Float
}

func (v *variable) isChars() bool { return v.element.Class == hdf5.FixedText && v.element.Size == 1 }

// isListOver reports a variable with one number or one text for each place along a dimension.
func (v *variable) isListOver(d *dimension) bool {
	return len(v.dims) > 0 && v.dims[0] == d && (len(v.dims) == 1 || len(v.dims) == 2 && v.isChars())
}

// isCoordinate reports a variable that has the name of its dimension.
func (v *variable) isCoordinate() bool {
	return len(v.dims) > 0 && v.name == v.dims[0].name && v.isListOver(v.dims[0])
}

func (v *variable) lengths() []int {
	lengths := make([]int, len(v.dims))
	for i, d := range v.dims {
		lengths[i] = d.length
	}
	return lengths
}

// describeDims returns "time 365, stations 3".
func describeDims(dims []*dimension) string {
	texts := make([]string, len(dims))
	for i, d := range dims {
		texts[i] = fmt.Sprint(d.name, " ", d.length)
	}
	return strings.Join(texts, ", ")
}
