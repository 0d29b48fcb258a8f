package netcdf

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// coordinate gives a number to each place along some dimensions.
type coordinate struct {
	name   string // as the user wrote it
	dims   []*dimension
	axis   globeAxis
	values []float64 // row by row
	labels []string  // set if the places have names; the values are then indices into this list
}

// readCoordinate reads the variable along a dimension. If that is nil, the places are numbered from 1.
func (f *File) readCoordinate(name string, v *variable, d *dimension) (coordinate, error) {
	if v != nil && v.isNumeric() {
		dims := f.dimsOfPosition(v)
		values, err := f.readCoordinates(v.firstAlong(len(v.dims) - len(dims)))
		if err != nil {
			return coordinate{}, f.explain(v, err)
		}
		return coordinate{name: name, dims: dims, axis: axisOfValues(v, values), values: values}, nil
	}
	if d.length > maxStations {
		quoted := phrase.Quote(d.name)
		return coordinate{}, problem.New(problem.TooLarge, "%s is past the limit of 10 million places", quoted).
			In(f.header.Name).
			Fix("write a smaller file with the program ncks")
	}
	dims := []*dimension{d}
	if v == nil {
		return coordinate{name: name, dims: dims, values: countFrom(1, d.length)}, nil
	}
	labels, err := f.readTexts(v, d.length)
	if err != nil {
		return coordinate{}, f.explain(v, err)
	}
	return coordinate{name: name, dims: dims, values: countFrom(0, d.length), labels: labels}, nil
}

// axisOfValues does not trust a name alone: some models call their axes lat and lon even if they are in metres.
func axisOfValues(v *variable, values []float64) globeAxis {
	isNoAngle := func(value float64) bool { return math.Abs(value) > fullCircle }
	if v.units() == "" && slices.ContainsFunc(values, isNoAngle) {
		return offTheGlobe
	}
	return v.globeAxis()
}

func countFrom(first, count int) []float64 {
	numbers := make([]float64, count)
	for i := range numbers {
		numbers[i] = float64(first + i)
	}
	return numbers
}

// itemIndex returns where an item stands in an array with some dimensions. An index that is not given is 0.
func itemIndex(dims []*dimension, indexAlong map[*dimension]int) int {
	index := 0
	for _, d := range dims {
		index = index*d.length + indexAlong[d]
	}
	return index
}

// at returns the value at an index along each dimension, or NaN if the file does not have it.
func (c coordinate) at(indexAlong map[*dimension]int) float64 {
	index := itemIndex(c.dims, indexAlong)
	if index >= len(c.values) {
		return math.NaN()
	}
	return c.values[index]
}

// difference returns a − b. For longitudes it takes the shorter way round, so that 359 and −1 are the same.
func (c coordinate) difference(a, b float64) float64 {
	if c.axis == longitude {
		return degreesEast(a, b)
	}
	return a - b
}

// parse returns the value that a text stands for. An unknown label, or a text that is not a number, gives NaN.
func (c coordinate) parse(text string) float64 {
	if c.labels != nil {
		index := slices.IndexFunc(c.labels, func(label string) bool { return strings.EqualFold(label, text) })
		if index < 0 {
			return math.NaN()
		}
		return float64(index)
	}
	value, err := strconv.ParseFloat(text, 64)
	if err != nil {
		return math.NaN()
	}
	return value
}

// format writes a value. One that was stored as a float32 comes out as 8.2, and not as 8.199999809265137.
func (c coordinate) format(value float64) string {
	if c.labels != nil {
		return c.labels[int(value)]
	}
	bitSize := 64
	if value == float64(float32(value)) {
		bitSize = 32
	}
	return strconv.FormatFloat(value, 'f', -1, bitSize)
}
