package netcdf

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"

	"hydroeval/internal/io/hdf5"
)

// toFloats converts stored numbers as they are. Each type has a loop of its own, since this runs for every value.
func toFloats(element hdf5.Type, raw []byte, into []float64) {
	size := element.Size
	isFloat32 := element.Class == hdf5.Float && size == 4
	switch {
	case isFloat32 && !element.BigEndian:
		for i := range into {
			into[i] = float64(math.Float32frombits(binary.LittleEndian.Uint32(raw[4*i:])))
		}
	case isFloat32:
		for i := range into {
			into[i] = float64(math.Float32frombits(binary.BigEndian.Uint32(raw[4*i:])))
		}
	case element.Class == hdf5.Float:
		for i := range into {
			into[i] = math.Float64frombits(bitsOf(element, raw[8*i:]))
		}
	case element.Signed:
		for i := range into {
			into[i] = float64(signedOf(element, raw[size*i:]))
		}
	default:
		for i := range into {
			into[i] = float64(bitsOf(element, raw[size*i:]))
		}
	}
}

// toFloat converts one stored number.
func toFloat(element hdf5.Type, raw []byte) float64 {
	var value [1]float64
	toFloats(element, raw, value[:])
	return value[0]
}

// bitsOf returns the first element of raw as an unsigned integer.
func bitsOf(element hdf5.Type, raw []byte) uint64 {
	var word uint64
	switch element.Size {
	case 1:
		return uint64(raw[0])
	case 2:
		word = uint64(binary.LittleEndian.Uint16(raw))
	case 4:
		word = uint64(binary.LittleEndian.Uint32(raw))
	default:
		word = binary.LittleEndian.Uint64(raw)
	}
	if element.BigEndian {
		return bits.ReverseBytes64(word) >> (64 - 8*element.Size)
	}
	return word
}

// signedOf returns the first element of raw as a signed integer. The two shifts copy its sign into the unused bits.
func signedOf(element hdf5.Type, raw []byte) int64 {
	unused := 64 - 8*element.Size
	return int64(bitsOf(element, raw)<<unused) >> unused
}

// defaultFloatFill is NC_FILL_FLOAT and NC_FILL_DOUBLE of the C library.
const defaultFloatFill = 9.9692099683868690e+36

// fillBytes returns the element that stands where nothing was written: _FillValue, or else the default for the type.
func (v *variable) fillBytes() []byte {
	if !v.isNumeric() {
		return make([]byte, v.element.Size)
	}
	fill := binary.LittleEndian.AppendUint64(nil, v.fillBits())[:v.element.Size]
	if v.element.BigEndian {
		slices.Reverse(fill)
	}
	return fill
}

// fillBits returns the fill value of a numeric variable in the low bytes of a word.
func (v *variable) fillBits() uint64 {
	if v.element.Class == hdf5.Float {
		fill := v.number("_FillValue", defaultFloatFill)
		if v.element.Size == 4 {
			return uint64(math.Float32bits(float32(fill)))
		}
		return math.Float64bits(fill)
	}
	// Attributes are kept as float64, which rounds the largest 64-bit integers up to 2⁶³ or 2⁶⁴.
	if declared := v.numbers("_FillValue"); len(declared) > 0 {
		switch fill := declared[0]; {
		case fill < 0:
			return uint64(int64(fill))
		case fill < 1<<63:
			return uint64(fill)
		case v.element.Signed:
			return math.MaxInt64
		}
	}
	return defaultIntegerFill(v.element)
}

// defaultIntegerFill returns NC_FILL_BYTE, NC_FILL_SHORT and their like of the C library: −127, −32767 and so on if
// the type is signed, and else its largest value. The fills of 64 bits lie one further from the end of the range.
func defaultIntegerFill(element hdf5.Type) uint64 {
	var inset uint64
	if element.Size == 8 {
		inset = 1
	}
	if element.Signed {
		lowest := uint64(1) << (8*element.Size - 1)
		return lowest + 1 + inset
	}
	return math.MaxUint64 - inset
}

// readTexts cuts a small variable into the given number of items, and formats each.
func (d *dataset) readTexts(v *variable, count int) ([]string, error) {
	raw, err := d.readWhole(v)
	if err != nil {
		return nil, err
	}
	texts := make([]string, count)
	itemBytes := len(raw) / max(1, count)
	if itemBytes == 0 {
		return texts, nil
	}
	for i := range texts {
		texts[i], err = v.format(raw[i*itemBytes : (i+1)*itemBytes])
		if err != nil {
			return nil, err
		}
	}
	return texts, nil
}

// format returns one stored item as text. The item is padded characters, a reference to a string, or a number.
func (v *variable) format(item []byte) (string, error) {
	const maxTextBytes = 1024
	element := v.element
	switch {
	case element.Class == hdf5.HeapText:
		text, err := v.fromHeap(item)
		return trimmed(text[:min(len(text), maxTextBytes)]), err
	case element.Class == hdf5.FixedText:
		return trimmed(item), nil
	case element.Class == hdf5.Integer && element.Signed:
		return strconv.FormatInt(signedOf(element, item), 10), nil
	case element.Class == hdf5.Integer:
		return strconv.FormatUint(bitsOf(element, item), 10), nil
	}
	return strconv.FormatFloat(toFloat(element, item), 'f', -1, 8*element.Size), nil
}
