package table

import (
	"context"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Fetch reads some stations of a column, which are in ascending order, on so many goroutines.
// What it returns writes the values of the i-th of them into a slice as long as the times.
type Fetch func(ctx context.Context, stations []int, workers int) (func(i int, into []float64), error)

// SharedFrame returns the frame of stations that all have the same times. Without ids there is one station.
func SharedFrame(times []int64, zone series.Zone, ids []string) *Frame {
	f := &Frame{HasIDs: ids != nil, HasBuiltInIDs: ids != nil, Stations: make([]Station, max(1, len(ids))), times: times, sharesTimes: true}
	f.Rows = len(times) * len(f.Stations)
	for i := range f.Stations {
		if f.Stations[i].Zone = zone; ids != nil {
			f.Stations[i].ID = ids[i]
		}
	}
	return f
}

// Deferred returns a column that is read station by station, and takes so many bytes a value until then.
func Deferred(info ColumnInfo, frame *Frame, fetch Fetch, valueBytes int) *Column {
	return &Column{ColumnInfo: info, Frame: frame, fetch: fetch, valueBytes: valueBytes}
}

// New returns a table of columns that each have their own frame. Its own is that of the first.
func New(header *Header, columns []*Column) *Table {
	t := &Table{Header: header, Frame: SharedFrame(nil, series.Zone{}, nil), columns: map[int]*Column{}}
	for _, column := range slices.Backward(columns) {
		if t.columns[column.Index] = column; column.Err == nil {
			t.Frame = column.Frame
		}
	}
	return t
}

// IsDeferred reports whether the values are still in the file.
func (c *Column) IsDeferred() bool { return c.fetch != nil }

// StationBytes returns the memory that holding one more station takes.
func (c *Column) StationBytes() int { return c.valueBytes * len(c.times) }

// Loaded gives the series of some stations of a column.
type Loaded struct {
	file     string
	column   *Column
	stations []int
	decode   func(i int, into []float64)
}

// Load makes ready some stations of a column, in any order.
func (t *Table) Load(ctx context.Context, column *Column, stations []int, workers int) (held *Loaded, err error) {
	held = &Loaded{file: t.Name, column: column}
	if column.IsDeferred() {
		held.stations = slices.Compact(slices.Sorted(slices.Values(stations)))
		held.decode, err = column.fetch(ctx, held.stations, workers)
	}
	return held, err
}

// Series returns the series of a station that is held, and warnings about it alone.
// The values of a deferred column are decoded into a slice from newValues.
func (h *Loaded) Series(station int, newValues func(length int) []float64) (s series.Series, warnings []problem.Problem) {
	c, at := h.column, h.column.Stations[station]
	s = series.Series{Source: h.file, Time: c.Times(at), Zone: at.Zone, Line: func(origin int) int { return c.LineOf(at.First + origin) }}
	s.Name, s.LongName, s.Unit = c.Title(), c.LongName, c.StatedUnit()
	s.DoubtfulZone, s.Bounded = c.DoubtfulZone, c.Bounded
	if !c.IsDeferred() {
		s.Values = c.Values[at.First:at.End]
		return s, nil
	}
	i, _ := slices.BinarySearch(h.stations, station)
	s.Values = newValues(len(s.Time))
	if h.decode(i, s.Values); c.seeksCodes {
		warnings = blankCodes(h.file, c.Label(), s.Values, c.LineOf)
	}
	return s, warnings
}

// EachSeries calls a function for some stations of a column, in batches. The values are valid only during the call.
func (t *Table) EachSeries(ctx context.Context, column *Column, stations []int, workers int, visit func(station int, s series.Series, warnings []problem.Problem)) error {
	var buffer []float64
	reuse := func(length int) []float64 {
		buffer = slices.Grow(buffer[:0], length)[:length]
		return buffer
	}
	for batch := range slices.Chunk(stations, memory.BatchSize(len(stations), column.StationBytes())) {
		loaded, err := t.Load(ctx, column, batch, workers)
		if err != nil {
			return err
		}
		for _, station := range batch {
			s, warnings := loaded.Series(station, reuse)
			visit(station, s, warnings)
		}
	}
	return nil
}

// AllStations returns the number of each station.
func (f *Frame) AllStations() []int {
	stations := make([]int, len(f.Stations))
	for i := range stations {
		stations[i] = i
	}
	return stations
}

// IDs returns the id of each station.
func (f *Frame) IDs() []string {
	ids := make([]string, len(f.Stations))
	for i, station := range f.Stations {
		ids[i] = station.ID
	}
	return ids
}
