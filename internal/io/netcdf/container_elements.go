package netcdf

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"

	"hydroeval/internal/io/hdf5"
)

// toFloats converts raw elements as they are.
func toFloats(element hdf5.Type, raw []byte, into []float64) {
	size := element.Size
	switch {
	case element.Class == hdf5.Float && size == 4 && !element.BigEndian:
		for i := range into {
			into[i] = float64(math.Float32frombits(binary.LittleEndian.Uint32(raw[4*i:])))
		}
	case element.Class == hdf5.Float && size == 4:
		for i := range into {
			into[i] = float64(math.Float32frombits(binary.BigEndian.Uint32(raw[4*i:])))
		}
	case element.Class == hdf5.Float:
		for i := range into {
			into[i] = math.Float64frombits(bitsOf(element, raw[8*i:]))
		}
	case element.Signed:
		for i := range into {
			into[i] = float64(signed(element, raw[size*i:]))
		}
	default:
		for i := range into {
			into[i] = float64(bitsOf(element, raw[size*i:]))
		}
	}
}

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

func signed(element hdf5.Type, raw []byte) int64 {
	unused := 64 - 8*element.Size
	return int64(bitsOf(element, raw)<<unused) >> unused
}

// fillBytes returns the element that stands where nothing was written: _FillValue, or else NetCDF's default for the type.
func (v *variable) fillBytes() []byte {
	const defaultFloat = 9.9692099683868690e+36
	element, width := v.element, 8*v.element.Size
	if !v.isNumeric() {
		return make([]byte, element.Size)
	}
	declared := v.numbers("_FillValue")
	value := append(slices.Clone(declared), defaultFloat)[0]
	var word uint64
	switch {
	case element.Class == hdf5.Float && width == 32:
		word = uint64(math.Float32bits(float32(value)))
	case element.Class == hdf5.Float:
		word = math.Float64bits(value)
	case len(declared) > 0 && value < 0:
		word = uint64(int64(value))
	case len(declared) > 0 && value < 1<<63:
		word = uint64(value)
	case len(declared) > 0 && element.Signed:
		word = math.MaxInt64
	case element.Signed: // −127, −32767 and so on; 64-bit fills are one further in
		word = 1<<(width-1) + 1 + uint64(width/64)
	default:
		word = math.MaxUint64 - uint64(width/64)
	}
	fill := binary.LittleEndian.AppendUint64(nil, word)[:element.Size]
	if element.BigEndian {
		slices.Reverse(fill)
	}
	return fill
}

// texts returns each of so many items of a small variable as text: padded characters, a string, or a number.
func (d *dataset) texts(v *variable, count int) ([]string, error) {
	raw, err := d.whole(v)
	if err != nil {
		return nil, err
	}
	texts, width := make([]string, count), len(raw)/max(1, count)
	for i := 0; i < count && width > 0 && err == nil; i++ {
		texts[i], err = v.spell(raw[i*width : (i+1)*width])
	}
	return texts, err
}

// spell writes one item.
func (v *variable) spell(item []byte) (string, error) {
	const longestText = 1024
	switch element := v.element; {
	case element.Class == hdf5.HeapText:
		text, err := v.fromHeap(item)
		return trimmed(text[:min(len(text), longestText)]), err
	case element.Class == hdf5.FixedText:
		return trimmed(item), nil
	case element.Class == hdf5.Integer && element.Signed:
		return strconv.FormatInt(signed(element, item), 10), nil
	case element.Class == hdf5.Integer:
		return strconv.FormatUint(bitsOf(element, item), 10), nil
	}
	number := make([]float64, 1)
	toFloats(v.element, item, number)
	return strconv.FormatFloat(number[0], 'f', -1, 8*v.element.Size), nil
}
