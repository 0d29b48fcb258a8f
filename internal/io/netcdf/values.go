package netcdf

import (
	"encoding/binary"
	"math"
	"math/bits"
	"slices"
	"strconv"
	"strings"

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

// unpacking turns a variable's raw elements into values.
type unpacking struct {
	element       hdf5.Type
	fill          float64
	missing       []float64
	low, high     float64 // the valid range
	isRangeLater  bool    // the range is of the unpacked values
	scale, offset float64
}

func unpackingOf(v *variable) unpacking {
	first := func(name string, fallback float64) float64 { return append(slices.Clone(v.numbers(name)), fallback)[0] }
	u := unpacking{element: v.element, scale: first("scale_factor", 1), offset: first("add_offset", 0)}
	isMadeUnsigned := v.element.Class == hdf5.Integer && v.element.Signed && strings.EqualFold(v.text("_Unsigned"), "true")
	u.element.Signed = u.element.Signed && !isMadeUnsigned
	// An attribute may have another type than its variable: −999.9 as a double is not that number as a float.
	asElement := func(value float64) float64 {
		switch {
		case v.element.Class == hdf5.Float && v.element.Size == 4:
			return float64(float32(value))
		case isMadeUnsigned && value < 0 && !math.IsInf(value, 0):
			return value + math.Ldexp(1, 8*v.element.Size)
		}
		return value
	}
	fill := make([]float64, 1)
	toFloats(u.element, v.fillBytes(), fill)
	u.fill, u.low, u.high = fill[0], first("valid_min", math.Inf(-1)), first("valid_max", math.Inf(1))
	for _, value := range v.numbers("missing_value") {
		u.missing = append(u.missing, asElement(value))
	}
	if both := v.numbers("valid_range"); len(both) == 2 {
		u.low, u.high = both[0], both[1]
	}
	// Against the convention, some files give the range of packed integers as fractions, in the unpacked unit.
	hasFractions := func(limit float64) bool { return limit != math.Trunc(limit) }
	u.isRangeLater = v.element.Class == hdf5.Integer && (u.scale != 1 || u.offset != 0) && (hasFractions(u.low) || hasFractions(u.high))
	u.low, u.high = asElement(u.low), asElement(u.high)
	return u
}

// apply makes fills and values out of range missing, and then unpacks the others.
func (u unpacking) apply(raw []byte, into []float64) {
	toFloats(u.element, raw, into)
	blankOutside := func(fill, low, high float64) {
		for i, v := range into {
			if v == fill || v < low || v > high {
				into[i] = math.NaN()
			}
		}
	}
	if u.isRangeLater {
		blankOutside(u.fill, math.Inf(-1), math.Inf(1))
	} else {
		blankOutside(u.fill, u.low, u.high)
	}
	for _, value := range u.missing {
		if value != u.fill {
			blankOutside(value, math.Inf(-1), math.Inf(1))
		}
	}
	if u.scale != 1 || u.offset != 0 {
		for i, v := range into {
			into[i] = v*u.scale + u.offset
		}
	}
	if u.isRangeLater {
		blankOutside(math.NaN(), u.low, u.high)
	}
}

// coordinates returns all the values of a small variable. Its valid range is not applied, as files that grow leave it behind.
func (d *dataset) coordinates(v *variable) ([]float64, error) {
	raw, err := d.whole(v)
	if err != nil {
		return nil, err
	}
	u, values := unpackingOf(v), make([]float64, len(raw)/v.element.Size)
	u.low, u.high = math.Inf(-1), math.Inf(1)
	u.apply(raw, values)
	return values, nil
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
