package netcdf

import (
	"math"
	"strings"

	"hydroeval/internal/io/hdf5"
)

// unpacking turns the stored elements of a variable into values.
// See CF 2.5.1, "Missing data, valid and actual range of data", and CF 8.1, "Packed Data".
type unpacking struct {
	element       hdf5.Type
	fill          float64
	missing       []float64
	valid         valueRange
	scale, offset float64
	// isRangeUnpacked says that the valid range applies after the scale and the offset, and not before.
	isRangeUnpacked bool
}

// valueRange includes both of its ends.
type valueRange struct{ low, high float64 }

func anyValue() valueRange { return valueRange{low: math.Inf(-1), high: math.Inf(1)} }

func unpackingOf(v *variable) unpacking {
	u := unpacking{
		element: v.element,
		scale:   v.number("scale_factor", 1),
		offset:  v.number("add_offset", 0),
	}
	if v.isMarkedUnsigned() {
		u.element.Signed = false
	}
	u.fill = toFloat(u.element, v.fillBytes())
	for _, value := range v.numbers("missing_value") {
		u.missing = append(u.missing, v.asStored(value))
	}
	valid := v.validRange()
	u.valid = valueRange{low: v.asStored(valid.low), high: v.asStored(valid.high)}
	// Against the convention, some files give the range of packed integers in the unpacked unit. A fraction shows that.
	hasFractions := valid.low != math.Trunc(valid.low) || valid.high != math.Trunc(valid.high)
	u.isRangeUnpacked = v.element.Class == hdf5.Integer && u.isPacked() && hasFractions
	return u
}

// isMarkedUnsigned reports whether signed integers stand for unsigned ones, which the classic format lacks.
func (v *variable) isMarkedUnsigned() bool {
	return v.element.Class == hdf5.Integer && v.element.Signed && strings.EqualFold(v.text("_Unsigned"), "true")
}

func (v *variable) validRange() valueRange {
	if ends := v.numbers("valid_range"); len(ends) == 2 {
		return valueRange{low: ends[0], high: ends[1]}
	}
	return valueRange{low: v.number("valid_min", math.Inf(-1)), high: v.number("valid_max", math.Inf(1))}
}

// asStored converts the value of an attribute to the type of its variable, so that the two can be compared.
// For example, −999.9 as a float64 is not equal to −999.9 as a float32.
func (v *variable) asStored(value float64) float64 {
	switch {
	case v.element.Class == hdf5.Float && v.element.Size == 4:
		return float64(float32(value))
	case value < 0 && !math.IsInf(value, 0) && v.isMarkedUnsigned():
		return value + math.Ldexp(1, 8*v.element.Size) // the byte −1 is 255
	}
	return value
}

func (u unpacking) isPacked() bool { return u.scale != 1 || u.offset != 0 }

// apply makes fill values and invalid values missing, and unpacks the others: stored × scale + offset.
func (u unpacking) apply(raw []byte, into []float64) {
	toFloats(u.element, raw, into)
	validStored := u.valid
	if u.isRangeUnpacked {
		validStored = anyValue() // the range is checked at the end
	}
	blankInvalid(into, u.fill, validStored)
	for _, mark := range u.missing {
		if mark != u.fill {
			blankInvalid(into, mark, anyValue())
		}
	}
	if u.isPacked() {
		for i, stored := range into {
			into[i] = stored*u.scale + u.offset
		}
	}
	if u.isRangeUnpacked {
		noMark := math.NaN() // no value is equal to it
		blankInvalid(into, noMark, u.valid)
	}
}

// blankInvalid makes the values missing that are equal to a mark, or outside a range.
func blankInvalid(values []float64, mark float64, valid valueRange) {
	for i, value := range values {
		if value == mark || value < valid.low || value > valid.high {
			values[i] = math.NaN()
		}
	}
}

// readCoordinates returns all the values of a small variable. It ignores the valid range, because programs that
// append times to a file often do not update it.
func (f *File) readCoordinates(v *variable) ([]float64, error) {
	raw, err := f.readWhole(v)
	if err != nil {
		return nil, err
	}
	u := unpackingOf(v)
	u.valid = anyValue()
	values := make([]float64, len(raw)/v.element.Size)
	u.apply(raw, values)
	return values, nil
}
