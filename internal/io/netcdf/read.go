package netcdf

import (
	"context"
	"slices"
	"strings"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Read implements table.Reader. It reads times and stations, and leaves the values to be fetched.
func (f *File) Read(_ context.Context, request table.Request) (*table.Table, error) {
	r := &reading{File: f, timeAxes: map[*variable]*timeAxis{}, frames: map[frameKey]*table.Frame{}}
	wanted := slices.Concat(request.Values, request.Texts)
	slices.Sort(wanted)
	var columns []*table.Column
	for _, index := range slices.Compact(wanted) {
		column, err := r.column(index)
		if err != nil {
			column = failedColumn(f.header.Columns[index], err)
		}
		if !f.columns[index].isNumeric() && slices.Contains(request.Values, index) {
			column.Err = problem.New(problem.TextColumn, "%s holds text", column.Label()).
				In(f.header.Name).
				Fix("choose a variable of numbers")
		}
		columns = append(columns, column)
	}
	read := table.New(&f.header, columns)
	read.Facts = []table.Fact{
		{Key: "container", Value: "netcdf"},
		{Key: "format", Value: f.formatName, Name: "Format", Text: f.formatName},
		{Key: "rows", Value: read.Rows},
	}
	return read, nil
}

// failedColumn returns a column that only carries its error. The error does not stop the reading, because this
// column may not be the one that is scored.
func failedColumn(info table.ColumnInfo, err error) *table.Column {
	fail := func(context.Context, []int, int) (func(int, []float64), error) { return nil, err }
	column := table.Deferred(info, table.SharedFrame(nil, series.Zone{}, nil), fail, 0)
	column.Err = err
	return column
}

// reading finds the times and the stations of columns, once for all the columns that share them.
type reading struct {
	*File
	timeAxes map[*variable]*timeAxis
	frames   map[frameKey]*table.Frame
}

// frameKey is equal for columns that have the same times and stations.
type frameKey struct {
	time     *variable
	stations *dimension // nil if the variable has no dimension of stations
	selected int        // the one station that a selector picks, or allStations
}

const allStations = -1

// column prepares the column at an index of the header to be fetched.
func (r *reading) column(index int) (*table.Column, error) {
	s, err := r.slice(r.columns[index])
	if err != nil {
		return nil, err
	}
	times, err := r.timeAxis(s.time)
	if err != nil {
		return nil, err
	}
	frame, err := r.frame(s, times)
	if err != nil {
		return nil, err
	}
	fetcher := &fetcher{file: r.File, slicing: s, times: times, fetched: map[int]bool{}}
	column := table.Deferred(r.header.Columns[index], frame, fetcher.fetch, s.itemBytes())
	column.Warnings = times.warnings
	if !s.isNumeric() {
		column.TextOfCode = fetcher.textOfCode
	}
	if len(s.notes) > 0 {
		column.Notes = []string{"selected " + strings.Join(s.notes, ", ")}
	}
	return column, nil
}

func (r *reading) timeAxis(v *variable) (*timeAxis, error) {
	if known := r.timeAxes[v]; known != nil {
		return known, nil
	}
	times, err := r.readTimes(v)
	if err != nil {
		return nil, err
	}
	r.timeAxes[v] = times
	return times, nil
}

func (r *reading) frame(s slicing, times *timeAxis) (*table.Frame, error) {
	key := r.frameKeyOf(s)
	if known := r.frames[key]; known != nil {
		return known, nil
	}
	ids, err := r.readStationIDs(key.stations, s.group)
	if err != nil {
		return nil, err
	}
	if key.selected != allStations {
		ids = ids[key.selected : key.selected+1]
	}
	frame := table.SharedFrame(times.times, times.zone, ids)
	frame.Bounded = times.bounded
	if times.bounded {
		frame.Meaning = series.Mean
	}
	r.frames[key] = frame
	return frame, nil
}

func (r *reading) frameKeyOf(s slicing) frameKey {
	if s.stations == nil {
		// A station that was picked by its coordinates still has its id.
		d := r.stationDimension(s.placeDims)
		if place, isSelected := s.places[d]; isSelected {
			return frameKey{time: s.time, stations: d, selected: place}
		}
	}
	return frameKey{time: s.time, stations: s.stations, selected: allStations}
}
