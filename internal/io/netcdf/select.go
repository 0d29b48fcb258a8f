package netcdf

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// selector asks for the place at which a coordinate is nearest to a value, such as lat=47.5.
type selector struct{ name, value string }

// CheckSelection returns an error unless a part of a selection is written as NAME=VALUE.
func CheckSelection(text string) error {
	if s := parseSelector(text); s.name == "" || s.value == "" {
		return errors.New("write a dimension and a value, as in realization=32 or lat=47.5,lon=8.2")
	}
	return nil
}

func parseSelector(text string) selector {
	name, value, _ := strings.Cut(text, "=")
	return selector{name: strings.TrimSpace(name), value: strings.TrimSpace(value)}
}

func parseSelectors(texts []string) []selector {
	selectors := make([]selector, len(texts))
	for i, text := range texts {
		selectors[i] = parseSelector(text)
	}
	return selectors
}

// matches compares names in any letter case. It takes "lat" for "latitude", and "lon" for "longitude".
func (s selector) matches(name string) bool {
	shorten := strings.NewReplacer("latitude", "lat", "longitude", "lon")
	return shorten.Replace(strings.ToLower(s.name)) == shorten.Replace(strings.ToLower(name))
}

// coordinateFor returns the variable that a selector names, and its first dimension. The variable must lie along
// the given dimensions only. The variable is nil for a dimension without coordinates, and both are nil if the
// selector names nothing.
func (f *File) coordinateFor(s selector, dims []*dimension) (*variable, *dimension) {
	isOutside := func(d *dimension) bool { return !slices.Contains(dims, d) }
	for _, v := range f.variables {
		own := v.dims
		if v.isChars() && len(own) == 2 {
			own = own[:1] // the second dimension counts the letters
		}
		if len(own) > 0 && s.matches(v.name) && !slices.ContainsFunc(own, isOutside) {
			return v, own[0]
		}
	}
	for _, d := range dims {
		if s.matches(d.name) {
			v, _ := f.idVariable(d)
			return v, d
		}
	}
	return nil, nil
}

// selection is the place that the selectors pick along some dimensions.
type selection struct {
	places map[*dimension]int // the index along each dimension that has a selector
	notes  []string           // the coordinates of that place, such as "lat=47.5"
}

// selectPlace applies the selectors that fit some dimensions, and skips the others.
func (f *File) selectPlace(dims []*dimension) (selection, error) {
	searches, err := f.searchesAlong(dims)
	if err != nil {
		return selection{}, err
	}
	found := selection{places: map[*dimension]int{}}
	for _, s := range searches {
		nearest := slices.Index(s.distances, slices.Min(s.distances))
		if nearest < 0 || math.IsInf(s.distances[nearest], 0) {
			return selection{}, problem.New(problem.NoSuchPlace, "has no place with all the selected coordinates").
				In(f.header.Name).
				Fix("correct {}", option.Select)
		}
		for _, c := range s.coordinates {
			found.notes = append(found.notes, c.name+"="+c.format(c.values[nearest]))
		}
		// The places are numbered row by row, so the last dimension varies fastest.
		for _, d := range slices.Backward(s.dims) {
			found.places[d] = nearest % d.length
			nearest /= d.length
		}
	}
	return found, nil
}

// search looks for the nearest place along some dimensions. Coordinates along the same dimensions, such as the lat
// and lon of stations, share one search.
type search struct {
	dims        []*dimension
	coordinates []coordinate
	distances   []float64 // squared, for each place
}

// searchesAlong measures the distance of every place from the selectors that fit some dimensions.
func (f *File) searchesAlong(dims []*dimension) ([]*search, error) {
	var searches []*search
	for _, s := range f.selectors {
		v, d := f.coordinateFor(s, dims)
		if d == nil {
			continue
		}
		c, err := f.readCoordinate(s.name, v, d)
		if err != nil {
			return nil, err
		}
		target, err := f.parseTarget(c, s.value)
		if err != nil {
			return nil, err
		}
		i := slices.IndexFunc(searches, func(other *search) bool { return slices.Equal(other.dims, c.dims) })
		if i < 0 {
			i = len(searches)
			searches = append(searches, &search{dims: c.dims, distances: make([]float64, len(c.values))})
		}
		searches[i].add(c, target)
	}
	return searches, nil
}

// add counts the distance from a target along one more coordinate. A place without a value is never the nearest.
func (s *search) add(c coordinate, target float64) {
	s.coordinates = append(s.coordinates, c)
	for i, value := range c.values {
		if math.IsNaN(value) {
			s.distances[i] = math.Inf(1)
		} else {
			s.distances[i] += (value - target) * (value - target)
		}
	}
}

// coordinate gives a number to each place along some dimensions.
type coordinate struct {
	name   string // as the user wrote it
	dims   []*dimension
	values []float64 // row by row
	labels []string  // set if the places have names; the values are then indices into this list
}

// readCoordinate reads the variable along a dimension. If that is nil, the places are numbered from 1.
func (f *File) readCoordinate(name string, v *variable, d *dimension) (coordinate, error) {
	if v != nil && v.isNumeric() {
		values, err := f.readCoordinates(v)
		if err != nil {
			return coordinate{}, f.explain(v, err)
		}
		return coordinate{name: name, dims: v.dims, values: values}, nil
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

func countFrom(first, count int) []float64 {
	numbers := make([]float64, count)
	for i := range numbers {
		numbers[i] = float64(first + i)
	}
	return numbers
}

// parseTarget converts the value of a selector. It may lie up to half a mean step outside the coordinate's range,
// because the outermost cell of a grid reaches that far.
func (f *File) parseTarget(c coordinate, text string) (float64, error) {
	const relativeTolerance = 1e-6 // for coordinates that were rounded to float32
	known := numeric.Sorted(slices.DeleteFunc(slices.Clone(c.values), math.IsNaN))
	if len(known) == 0 {
		return 0, problem.New(problem.NoSuchPlace, "%s has no values to select from", c.name).
			In(f.header.Name).
			Fix(checkWriterAdvice)
	}
	low, high := known[0], known[len(known)-1]
	steps := max(1, len(slices.Compact(known))-1)
	margin := (high-low)/float64(2*steps) + relativeTolerance*math.Abs(high)
	target := c.parse(text)
	if target >= low-margin && target <= high+margin {
		return target, nil
	}
	return 0, problem.New(problem.NoSuchPlace, "%s=%s is outside its range, %s to %s (the dimensions are %s)",
		c.name, text, c.format(low), c.format(high), describeDims(f.columnDims())).
		In(f.header.Name).
		Fix("correct {}", option.Select)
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
