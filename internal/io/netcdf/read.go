package netcdf

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// reading finds the times and the stations of columns, once for all that share them.
type reading struct {
	*File
	axes   map[*variable]*timeAxis
	frames map[frameKey]*table.Frame
}

type frameKey struct {
	time     *variable
	stations *dimension
	only     int // the station that --select picks, or −1
}

// Read implements table.Reader. It reads times and stations, and leaves the values to be fetched.
func (f *File) Read(_ context.Context, request table.Request) (*table.Table, error) {
	r := &reading{File: f, axes: map[*variable]*timeAxis{}, frames: map[frameKey]*table.Frame{}}
	wanted := slices.Concat(request.Values, request.Texts)
	slices.Sort(wanted)
	var columns []*table.Column
	for _, c := range slices.Compact(wanted) {
		column, err := r.column(c)
		if err != nil { // the column may not be the one that is scored
			column = table.Deferred(f.header.Columns[c], table.SharedFrame(nil, series.Zone{}, nil), func(context.Context, []int, int) (func(int, []float64), error) { return nil, err }, 0)
			column.Err = err
		}
		if !f.columns[c].isNumeric() && slices.Contains(request.Values, c) {
			column.Err = problem.ErrorAt(f.header.Name, 0, "%s holds text; choose a variable of numbers", column.Label())
		}
		columns = append(columns, column)
	}
	read := table.New(&f.header, columns)
	read.Facts = []table.Fact{{Key: "container", Value: "netcdf"}, {Key: "format", Value: f.format, Name: "Format", Text: f.format}, {Key: "rows", Value: read.Rows}}
	return read, nil
}

// slicing is how a variable is cut into the series of its stations.
type slicing struct {
	column
	axis     *timeAxis
	stations *dimension // nil if one series is left
	letters  *dimension // of each text, or nil
	places   map[*dimension]int
}

func (r *reading) column(c int) (*table.Column, error) {
	s := slicing{column: r.columns[c]}
	if s.err != nil {
		return nil, r.explain(s.variable, s.err)
	}
	if s.timeDim != nil && r.ragged[s.timeDim.name] {
		return nil, problem.ErrorAt(r.header.Name, 0, "%s is a ragged array, which is not read; write it with a dimension for the stations, or as a long table", phrase.Quote(s.path()))
	}
	others := slices.DeleteFunc(slices.Clone(s.dims), func(d *dimension) bool { return d == s.timeDim })
	if last := len(others) - 1; s.isChars() && last >= 0 && others[last] == s.dims[len(s.dims)-1] && len(r.lists[others[last]]) == 0 {
		s.letters, others = others[last], others[:last]
	}
	picked, err := r.pick(others)
	if err != nil {
		return nil, err
	}
	s.places = picked.places
	key, err := r.settleStations(&s, others)
	if err != nil {
		return nil, err
	}
	frame, err := r.frame(key, s.variable)
	if err != nil {
		return nil, err
	}
	s.axis = r.axes[s.time]
	fetcher := &fetcher{File: r.File, slicing: s, fetched: map[int]bool{}}
	column := table.Deferred(r.header.Columns[c], frame, fetcher.fetch, s.itemBytes())
	column.Warnings = s.axis.warnings
	if !s.isNumeric() {
		column.Spell = fetcher.spellCode
	}
	if picked.notes != nil {
		column.Notes = []string{"selected " + strings.Join(picked.notes, ", ")}
	}
	return column, nil
}

// settleStations decides which of the dimensions besides time holds the stations. Any other must be selected, or of length 1.
func (r *reading) settleStations(s *slicing, others []*dimension) (frameKey, error) {
	isOpen := func(d *dimension) bool {
		_, isPicked := s.places[d]
		return !isPicked
	}
	open := slices.DeleteFunc(slices.Clone(others), func(d *dimension) bool { return !isOpen(d) })
	key := frameKey{time: s.time, only: -1}
	if i := slices.IndexFunc(open, func(d *dimension) bool { return strings.EqualFold(d.name, r.options.ID) }); i >= 0 {
		s.stations = open[i]
	} else {
		s.stations = r.stationDimension(open)
	}
	if key.stations = s.stations; s.stations == nil {
		if d := r.stationDimension(others); d != nil && !isOpen(d) {
			key.stations, key.only = d, s.places[d]
		}
	}
	var examples []string
	for _, d := range open {
		if d != s.stations && d.length != 1 {
			examples = append(examples, d.name+"=VALUE")
		}
	}
	if examples != nil {
		return key, problem.New(problem.SeveralPlaces, "%s has the dimensions %s", phrase.Quote(s.path()), describeDims(s.dims)).
			In(r.header.Name).
			Fix("pick one place with {}", option.Select.To(strings.Join(examples, ",")))
	}
	if len(slices.Compact(slices.SortedFunc(slices.Values(s.dims), func(a, b *dimension) int { return cmp.Compare(a.name, b.name) }))) < len(s.dims) {
		return key, problem.ErrorAt(r.header.Name, 0, "%s has one dimension twice (%s); choose another variable", phrase.Quote(s.path()), describeDims(s.dims))
	}
	return key, nil
}

func (r *reading) frame(key frameKey, of *variable) (frame *table.Frame, err error) {
	if frame = r.frames[key]; frame != nil {
		return frame, nil
	}
	if r.axes[key.time] == nil {
		if r.axes[key.time], err = r.readTimes(key.time); err != nil {
			return nil, err
		}
	}
	var ids []string
	if key.stations == nil {
		ids, err = r.loneID(of)
	} else {
		ids, err = r.readIDs(key.stations)
	}
	if err != nil {
		return nil, err
	}
	if key.only >= 0 {
		ids = ids[key.only : key.only+1]
	}
	axis := r.axes[key.time]
	frame = table.SharedFrame(axis.times, axis.zone, ids)
	frame.Bounded, r.frames[key] = axis.bounded, frame
	return frame, nil
}

func (s slicing) itemBytes() int {
	if s.letters != nil {
		return min(s.letters.length, maxWholeBytes)
	}
	return s.element.Size
}
