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
	r := &reading{
		File:     f,
		dating:   f.newDating(request),
		timeAxes: map[axisKey]*timeAxis{},
		frames:   map[frameKey]*table.Frame{},
	}
	wanted := slices.Concat(request.Values, request.Texts)
	slices.Sort(wanted)
	var columns []*table.Column
	for _, index := range slices.Compact(wanted) {
		column, err := r.column(index)
		if err != nil {
			column = failedColumn(f.header.Columns[index], err)
		}
		if slices.Contains(request.Values, index) && !f.givesNumbers(index, request) {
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

// givesNumbers is also true for flags that are stored as characters, unless they are to be scored.
func (f *File) givesNumbers(index int, request table.Request) bool {
	c := f.columns[index]
	return c.isNumeric() || (len(badCodesOf(c.variable)) > 0 && !slices.Contains(request.Scored, index))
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
	dating   dating
	timeAxes map[axisKey]*timeAxis
	frames   map[frameKey]*table.Frame
}

// frameKey is equal for columns that have the same times and stations.
type frameKey struct {
	times    *timeAxis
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
	times, err := r.timeAxis(s, r.dating.isDatedByPeriodStart(s.column))
	if err != nil {
		return nil, err
	}
	frame, err := r.frame(s, times)
	if err != nil {
		return nil, err
	}
	fetcher := &fetcher{file: r.File, slicing: s, times: times, fetched: map[int]bool{}, codes: &textCodes{}}
	column := table.Deferred(r.header.Columns[index], frame, fetcher.fetch, s.itemBytes())
	column.Cell = cellOf(column.Cell, times)
	column.Warnings = times.warnings
	column.SelectedPlace.Coordinates = strings.Trim(s.placeName+","+times.selectedPlace, ",")
	column.SelectedPlace.File = r.header.Name
	if s.isNumeric() {
		column.Notes = rangeNotes(s.variable)
	} else {
		column.TextOfCode = fetcher.codes.textOf
		column.CodeOfText = fetcher.codes.codeOf
	}
	if len(s.notes) > 0 {
		column.Notes = append(column.Notes, "selected "+s.summary())
	}
	column.Notes = append(column.Notes, times.notes...)
	return column, nil
}

func (r *reading) frame(s slicing, times *timeAxis) (*table.Frame, error) {
	key := r.frameKeyOf(s, times)
	if known := r.frames[key]; known != nil {
		return known, nil
	}
	frame, err := r.newFrame(key, s.group)
	if err != nil {
		return nil, err
	}
	times.describe(frame)
	frame.ReadPositions = r.positionsOf(s, times, frame)
	twinKey := key
	twinKey.times = times.twin
	if twin := r.frames[twinKey]; twin != nil {
		frame.Twin = twin
		twin.Twin = frame
	}
	r.frames[key] = frame
	return frame, nil
}

func (r *reading) newFrame(key frameKey, group string) (*table.Frame, error) {
	times := key.times
	if times.hasOwnTimes() {
		frame := table.OwnTimesFrame(times.times, times.ranges)
		frame.HasPositionsAsIDs = times.areCounts
		frame.IsSelectedStation = times.isSelected
		frame.HasOptionalID = times.hasOptionalID
		return frame, nil
	}
	ids, err := r.readStationIDs(key.stations, group)
	if err != nil {
		return nil, err
	}
	if key.selected != allStations {
		ids = ids[key.selected : key.selected+1]
	}
	frame := table.SharedFrame(times.times, times.zone, ids)
	frame.HasPositionsAsIDs = r.lacksIDs(key.stations)
	frame.IsSelectedStation = key.selected != allStations && key.stations.length > 1
	return frame, nil
}

func (r *reading) frameKeyOf(s slicing, times *timeAxis) frameKey {
	if times.hasOwnTimes() {
		return frameKey{times: times, selected: allStations}
	}
	if s.stationDim == nil {
		// A station that was picked by its coordinates still has its id.
		d := r.stationDimension(s.placeDims)
		if place, isSelected := s.places[d]; isSelected {
			return frameKey{times: times, stations: d, selected: place}
		}
	}
	return frameKey{times: times, stations: s.stationDim, selected: allStations}
}
