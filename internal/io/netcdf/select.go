package netcdf

import (
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// wish is one part of --select.
type wish struct{ name, value string }

// CheckSelection reports whether a part of --select is written as NAME=VALUE.
func CheckSelection(text string) error {
	if name, value, _ := strings.Cut(text, "="); strings.TrimSpace(name) == "" || strings.TrimSpace(value) == "" {
		return errors.New("write a dimension and a value, as in realization=32 or lat=47.5,lon=8.2")
	}
	return nil
}

func wishesOf(texts []string) []wish {
	wishes := make([]wish, len(texts))
	for i, text := range texts {
		name, value, _ := strings.Cut(text, "=")
		wishes[i] = wish{strings.TrimSpace(name), strings.TrimSpace(value)}
	}
	return wishes
}

func (w wish) names(name string) bool {
	short := strings.NewReplacer("latitude", "lat", "longitude", "lon")
	return short.Replace(strings.ToLower(w.name)) == short.Replace(strings.ToLower(name))
}

// selection is the place that --select picks along some dimensions.
type selection struct {
	places map[*dimension]int
	notes  []string
}

// coordinateFor returns the variable over some of the dimensions that a wish names. A dimension without any is returned alone.
func (f *File) coordinateFor(w wish, dims []*dimension) (*variable, *dimension) {
	for _, v := range f.variables {
		own := v.dims
		if v.isChars() && len(own) == 2 {
			own = own[:1]
		}
		if w.names(v.name) && len(own) > 0 && !slices.ContainsFunc(own, func(d *dimension) bool { return !slices.Contains(dims, d) }) {
			return v, own[0]
		}
	}
	for _, d := range dims {
		if w.names(d.name) {
			v, _ := f.idVariable(d)
			return v, d
		}
	}
	return nil, nil
}

// pick follows the wishes that fit some dimensions. Coordinates over the same dimensions, as the lat and lon of stations, are met together.
func (f *File) pick(dims []*dimension) (selection, error) {
	found := selection{places: map[*dimension]int{}}
	var searches []*search
	for _, w := range f.wishes {
		v, d := f.coordinateFor(w, dims)
		if d == nil {
			continue
		}
		over := []*dimension{d}
		if v != nil && v.isNumeric() {
			over = v.dims
		}
		i := slices.IndexFunc(searches, func(s *search) bool { return slices.Equal(s.dims, over) })
		if i < 0 {
			i, searches = len(searches), append(searches, &search{dims: over})
		}
		if err := f.addWish(searches[i], w, v); err != nil {
			return found, err
		}
	}
	for _, s := range searches {
		nearest := slices.Index(s.distances, slices.Min(s.distances))
		if nearest < 0 || math.IsInf(s.distances[nearest], 0) {
			return found, problem.ErrorAt(f.header.Name, 0, "has no place with all the coordinates of --select; correct them")
		}
		for _, spell := range s.spellings {
			found.notes = append(found.notes, spell(nearest))
		}
		for _, d := range slices.Backward(s.dims) {
			found.places[d], nearest = nearest%d.length, nearest/d.length
		}
	}
	return found, nil
}

// search looks for the nearest place over some dimensions.
type search struct {
	dims      []*dimension
	distances []float64 // squared, row by row
	spellings []func(place int) string
}

// addWish counts the distance from one wish. Without a coordinate, the places are numbered from 1.
func (f *File) addWish(s *search, w wish, v *variable) error {
	values, names, err := f.placesAlong(s.dims[0], v)
	if err != nil {
		return err
	}
	wanted, notNumber := strconv.ParseFloat(w.value, 64)
	if names != nil {
		wanted, notNumber = float64(slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, w.value) })), nil
	}
	known := numeric.Sorted(slices.DeleteFunc(slices.Clone(values), math.IsNaN))
	spell := func(value float64) string {
		if names != nil {
			return names[int(value)]
		}
		return strconv.FormatFloat(value, 'f', -1, map[bool]int{true: 32, false: 64}[value == float64(float32(value))])
	}
	if len(known) == 0 {
		return problem.ErrorAt(f.header.Name, 0, "%s has no values to select among; check the step that wrote the file", w.name)
	}
	low, high := known[0], known[len(known)-1]
	halfAStep := (high-low)/float64(2*max(1, len(slices.Compact(known))-1)) + 1e-6*math.Abs(high)
	if notNumber != nil || !(wanted >= low-halfAStep && wanted <= high+halfAStep) {
		return problem.ErrorAt(f.header.Name, 0, "--select %s=%s is outside its range, %s to %s; the dimensions are %s", w.name, w.value, spell(low), spell(high), describeDims(f.allDims()))
	}
	if s.distances == nil {
		s.distances = make([]float64, len(values))
	}
	for i, value := range values {
		if s.distances[i] += (value - wanted) * (value - wanted); math.IsNaN(value) {
			s.distances[i] = math.Inf(1)
		}
	}
	s.spellings = append(s.spellings, func(place int) string { return w.name + "=" + spell(values[place]) })
	return nil
}

// placesAlong returns the coordinate of each place. Places with names count from 0.
func (f *File) placesAlong(d *dimension, v *variable) (values []float64, names []string, err error) {
	if v != nil && v.isNumeric() {
		values, err = f.coordinates(v)
		return values, nil, f.explain(v, err)
	}
	if d.length > maxStations {
		return nil, nil, problem.ErrorAt(f.header.Name, 0, "%s is past the limit of 10 million places; cut some out with ncks", phrase.Quote(d.name))
	}
	first := 1.0
	if v != nil {
		if names, err = f.texts(v, d.length); err != nil {
			return nil, nil, f.explain(v, err)
		}
		first = 0
	}
	for i := range d.length {
		values = append(values, first+float64(i))
	}
	return values, names, nil
}

// allDims returns the dimensions of the variables along time.
func (f *File) allDims() []*dimension {
	var dims []*dimension
	for _, c := range f.columns {
		for _, d := range c.dims {
			if !slices.Contains(dims, d) {
				dims = append(dims, d)
			}
		}
	}
	return dims
}
