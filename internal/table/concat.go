package table

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Concat strings the rows of several tables together, as the files of one run.
type Concat struct {
	header Header // of the first table
	first  *Table
	draft  Draft
	ids    Labels
	zoned  bool
	parts  int

	warnings []problem.Problem
}

// NewConcat starts with no rows, and with the columns and texts that were read of a table.
func NewConcat(first *Table, columns []*Column) *Concat {
	c := &Concat{header: *first.Header, first: first, draft: Draft{Frame: *columns[0].Frame, Texts: map[int]*Labels{}}}
	c.draft.Rows, c.zoned = 0, columns[0].Stations[0].Zone.Known
	for _, column := range columns {
		c.draft.Columns = append(c.draft.Columns, &Column{ColumnInfo: column.ColumnInfo, IsText: column.IsText, Notes: column.Notes})
	}
	for index := range first.texts {
		c.draft.Texts[index] = &Labels{}
	}
	return c
}

// counterpart returns the index that a column of the first table has in another, or −1.
func counterpart(info ColumnInfo, part *Table) int {
	if info.Index < len(part.Columns) && strings.EqualFold(part.Columns[info.Index].Name, info.Name) {
		return info.Index
	}
	if found := part.lookUp(cmp.Or(info.Bare, " ")); len(found) == 1 {
		return found[0]
	}
	return -1
}

// Add appends a table's rows. keep picks the stations to take of a column that is read station by station.
func (c *Concat) Add(ctx context.Context, part *Table, keep func(*Frame) []int, workers int) error {
	var frame *Frame
	var stations []int
	for _, column := range c.draft.Columns {
		source := part.Column(counterpart(column.ColumnInfo, part))
		if source == nil {
			column.Err = cmp.Or(column.Err, problem.ErrorAt(part.Name, part.Line, "has no column %s, as %s has; give the files of one record the same names", column.Label(), c.first.Name))
			continue
		}
		if frame == nil && source.Err == nil {
			if frame, stations = source.Frame, source.AllStations(); source.IsDeferred() {
				stations = keep(frame)
			}
		}
		if err := c.addColumn(ctx, column, part, source, frame, stations, workers); err != nil {
			return err
		}
	}
	if frame == nil {
		return c.draft.Columns[0].Err
	}
	c.parts, c.warnings = c.parts+1, append(c.warnings, part.Warnings...)
	return c.addRows(part, frame, stations)
}

func (c *Concat) addColumn(ctx context.Context, column *Column, part *Table, source *Column, frame *Frame, stations []int, workers int) error {
	column.Warnings, column.Err = append(column.Warnings, source.Warnings...), cmp.Or(column.Err, source.Err)
	own, other := column.StatedUnit(), source.StatedUnit()
	switch {
	case source.Err != nil:
		return nil //nolint:nilerr // the column keeps the error, which counts only if it is scored
	case source.Frame != frame:
		return problem.ErrorAt(part.Name, 0, "%s has other times or stations than the other columns, so they cannot be strung together; read it through --obs-file", source.Label())
	case own.IsStated() && other.IsStated() && !own.Equals(other):
		column.Err = cmp.Or(column.Err, problem.ErrorAt(part.Name, part.Line, "%s is in %s, but in %s in %s; give the files of one record the same unit", source.Label(), other.Text, own.Text, c.first.Name))
	}
	return part.EachSeries(ctx, source, stations, workers, func(_ int, s series.Series, warnings []problem.Problem) {
		column.Values, column.Warnings = append(column.Values, s.Values...), append(column.Warnings, warnings...)
	})
}

func (c *Concat) addRows(part *Table, frame *Frame, stations []int) error {
	d := &c.draft
	switch {
	case frame.NoTime != nil && (frame.HasAmbiguousTimes || d.NoTime == nil):
		return frame.NoTime
	case frame.HasIDs != d.HasIDs, frame.NoTime == nil && d.NoTime != nil:
		return problem.ErrorAt(part.Name, 0, "has not the same kind of times and stations as %s; give the files of one record the same layout", c.first.Name)
	case frame.Stations[0].Zone.Known != c.zoned:
		return problem.ErrorAt(part.Name, 0, "has times with a zone where %s has none, or the reverse; give all files of one record a zone, or none", c.first.Name)
	}
	for _, number := range stations {
		station := frame.Stations[number]
		times, id := frame.Times(station), c.ids.Number(station.ID)
		for row := range max(len(times), station.End-station.First) {
			if c.ids.Rows = append(c.ids.Rows, id); times != nil {
				d.Times = append(d.Times, times[row]-station.Zone.Offset)
			}
			if c.zoned {
				d.Offsets.Set(d.Rows, station.Zone.OffsetAt(times[row]))
			}
			d.Rows++
		}
	}
	for _, column := range d.Columns { // those that this table lacks have an error, and need only keep their length
		column.Values = append(column.Values, make([]float64, d.Rows-len(column.Values))...)
	}
	for index, labels := range d.Texts {
		source := part.Text(counterpart(c.header.Columns[index], part))
		for row := 0; len(labels.Rows) < d.Rows; row++ {
			text := ""
			if source != nil {
				text = source.Names[source.Rows[row]]
			}
			labels.Rows = append(labels.Rows, labels.Number(text))
		}
	}
	return memory.Check(memory.ForColumns(2+len(d.Columns), d.Rows))
}

// Table returns the rows of all the tables.
func (c *Concat) Table() *Table {
	if c.draft.HasIDs {
		c.draft.IDs = &c.ids
	}
	c.header.Name, c.header.Line = fmt.Sprintf("%s and %d more", c.first.Name, c.parts-1), 0
	whole := c.draft.Table(&c.header)
	whole.Warnings, whole.Notes = c.warnings, []string{c.header.Name + " taken as one record"}
	return whole
}
