package netcdf

import (
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/hdf5"
)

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
