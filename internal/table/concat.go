package table

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Concat joins the rows of several tables into one record, such as a run with a file for each year.
// Call Add for each table, the first one too, and then Table.
type Concat struct {
	first   *Table
	header  Header // a copy of that of the first table
	hasZone bool   // the times of the first table have a zone
	draft   Draft
	columns []*recordColumn // those of the draft
	notes   []string
	ids     Labels
	// positions has those of the stations by their ids, each from the first file that has the station.
	positions map[string]series.Position
	files     recordFiles
	warnings  []problem.Problem
}

// NewConcat starts a record without rows. It will have the given columns of the first table, and all its texts.
func NewConcat(first *Table, columns []*Column) *Concat {
	frame := columns[0].Frame
	c := &Concat{
		first:   first,
		header:  *first.Header,
		hasZone: frame.Stations[0].Zone.Known,
		draft:   Draft{Frame: *frame, Texts: map[int]*Labels{}},

		positions: map[string]series.Position{},
	}
	c.header.Columns = slices.Clone(first.Columns)
	c.draft.Rows = 0
	for _, column := range columns {
		empty := newRecordColumn(column)
		c.columns = append(c.columns, empty)
		c.draft.Columns = append(c.draft.Columns, empty.Column)
	}
	for index := range first.texts {
		c.draft.Texts[index] = &Labels{}
	}
	return c
}

// addition is a table while it is being added.
type addition struct {
	next     *Table
	frame    *Frame // that of its first usable column; nil until one is found
	stations []int  // the stations of that frame to take
	workers  int
}

// Add appends the rows of a table, which may be released afterwards.
// If its columns are deferred, keep picks the stations to take.
//
// A column that is absent or has another unit gets an Err, but Add goes on, because that column may never be scored.
func (c *Concat) Add(ctx context.Context, next *Table, keep func(*Frame) []int, workers int) error {
	added := addition{next: next, workers: workers}
	onRows := unitsOnRows(next)
	for _, column := range c.columns {
		source := next.Column(next.Counterpart(column.ColumnInfo))
		if source == nil {
			column.keepFirstError(c.absentColumn(next, column.Column))
			continue
		}
		if !column.noteProblems(source) {
			continue
		}
		column.noteUnits(source, next, onRows)
		column.statedCells = append(column.statedCells, statedCell{Cell: source.Cell, file: next.Name})
		if added.frame == nil {
			added.frame = source.Frame
			added.stations = stationsToTake(source, keep)
		}
		if err := c.addValues(ctx, column, source, added); err != nil {
			return err
		}
	}
	if added.frame == nil {
		return c.draft.Columns[0].Err // no column is usable, so each has an error
	}
	c.files = append(c.files, recordFile{
		name: next.Name, firstRow: c.draft.Rows, line: added.frame.line, timeFacts: timeFactsOf(added.frame),
	})
	c.warnings = append(c.warnings, next.Warnings...)
	c.noteSpareColumns(next)
	return c.addRows(added)
}

// Table returns the rows of all the tables.
func (c *Concat) Table() *Table {
	if c.draft.HasIDs {
		c.draft.IDs = &c.ids
	}
	c.header.Name = fmt.Sprintf("%s and %d more", c.first.Name, len(c.files)-1)
	c.header.Line = 0
	c.resolveTimes()
	for _, column := range c.columns {
		column.finish()
	}
	c.draft.Line = c.files.lineAt
	c.draft.file = c.files.fileAt
	c.draft.files = c.files.names()
	whole := c.draft.Table(&c.header)
	whole.ReadPositions = c.positionsOf(whole.Stations)
	whole.Warnings = c.warnings
	whole.Notes = append([]string{c.header.Name + " taken as one record"}, c.notes...)
	return whole
}

func (c *Concat) positionsOf(stations []Station) func() []series.Position {
	positions := make([]series.Position, len(stations))
	for i, station := range stations {
		positions[i] = c.positions[station.ID]
	}
	return func() []series.Position { return positions }
}

// Counterpart returns the index that a column of another file has in this one, or −1.
// It goes by the name alone: the column "2" is a station, and not the second column.
func (h *Header) Counterpart(other ColumnInfo) int {
	isAtSameIndex := other.Index < len(h.Columns) && strings.EqualFold(h.Columns[other.Index].Name, other.Name)
	if isAtSameIndex {
		return other.Index
	}
	if found := h.named(other.Bare); len(found) == 1 {
		return found[0]
	}
	if other.MayStateUnits() {
		return slices.IndexFunc(h.Columns, ColumnInfo.MayStateUnits)
	}
	return -1
}

func stationsToTake(source *Column, keep func(*Frame) []int) []int {
	if source.IsDeferred() {
		return keep(source.Frame)
	}
	return source.AllStations()
}

func (c *Column) keepFirstError(err error) {
	if c.Err == nil {
		c.Err = err
	}
}

func (c *Concat) absentColumn(next *Table, column *Column) error {
	return problem.New(problem.RecordFilesDiffer, "has no column %s, which %s has", column.Label(), c.first.Name).
		At(next.Name, next.Line).
		Fix("give the files of one record the same names")
}

// addValues appends the values of a source column to a column of the record.
func (c *Concat) addValues(ctx context.Context, column *recordColumn, source *Column, added addition) error {
	if source.Frame != added.frame {
		const sentence = "%s has other times or stations than the other columns, so they cannot be one record"
		return problem.New(problem.RecordFilesDiffer, sentence, source.Label()).
			In(added.next.Name).
			Fix("give the same input again with {}, so that each series is read on its own", option.ObsFile)
	}
	appendSeries := func(_ int, s series.Series, warnings []problem.Problem) {
		column.appendValues(source, s.Values)
		column.Warnings = append(column.Warnings, warnings...)
	}
	return added.next.EachSeries(ctx, source, added.stations, added.workers, appendSeries)
}

// noteSpareColumns tells of the values that the record leaves out, because its first file has no column for them.
// Later files mostly have the same columns, so only the first such file is named.
func (c *Concat) noteSpareColumns(next *Table) {
	if c.notes != nil {
		return
	}
	spare := next.Filter(func(column *Column) bool {
		return c.header.Counterpart(column.ColumnInfo) < 0 && column.Err == nil && column.HasValues()
	})
	if spare != nil {
		c.notes = []string{fmt.Sprintf("%s of %s left out, which %s lacks", LabelsOf(spare), next.Name, c.first.Name)}
	}
}

// addRows appends the ids, times and texts for the values that were just added.
func (c *Concat) addRows(added addition) error {
	if err := c.checkFrame(added.frame, added.next.Name); err != nil {
		return err
	}
	for _, index := range added.stations {
		station := added.frame.Stations[index]
		c.addStation(station, added.frame.timesForRecord(station))
		if _, isKnown := c.positions[station.ID]; !isKnown {
			c.positions[station.ID] = added.frame.PositionOf(index)
		}
	}
	c.padColumns()
	c.adoptUnitColumn(added.next)
	c.addTexts(added.next)
	const idAndTime = 2
	return memory.Check(memory.ForColumns(idAndTime+len(c.draft.Columns), c.draft.Rows))
}

// checkFrame refuses a table whose times or stations are of another kind than those of the first table.
func (c *Concat) checkFrame(frame *Frame, file string) error {
	hasTimes := frame.mayHaveTimes()
	firstHasTimes := c.draft.mayHaveTimes()
	switch {
	case !hasTimes && (firstHasTimes || frame.HasAmbiguousTimes):
		return frame.NoTime
	case hasTimes != firstHasTimes, frame.HasIDs != c.draft.HasIDs:
		return problem.New(problem.RecordFilesDiffer,
			"does not have the same kind of times and stations as %s", c.first.Name).
			In(file).
			Fix("give the files of one record the same layout")
	case frame.Stations[0].Zone.Known != c.hasZone:
		return problem.New(problem.RecordFilesDiffer,
			"has times with a zone where %s has none, or the reverse", c.first.Name).
			In(file).
			Fix("give all files of one record a zone, or none")
	}
	return nil
}

// mayHaveTimes reports times that can be used, or that the other files of a record may make usable.
func (f *Frame) mayHaveTimes() bool { return f.NoTime == nil || f.OpenDates != nil }

// addStation appends the id and the times of one station. A draft needs its times in UTC.
func (c *Concat) addStation(station Station, times []int64) {
	draft := &c.draft
	id := c.ids.Number(station.ID)
	// Either count may be 0: a station of a shared frame has no range of rows, and a file may have no times.
	rows := max(len(times), station.End-station.First)
	draft.Times = slices.Grow(draft.Times, len(times))
	for row := range rows {
		if draft.HasIDs {
			c.ids.Rows = append(c.ids.Rows, id)
		}
		if times != nil {
			draft.Times = append(draft.Times, times[row]-station.Zone.Offset)
		}
		if c.hasZone {
			draft.Offsets.Set(draft.Rows, station.Zone.OffsetAt(times[row]))
		}
		draft.Rows++
	}
}

// padColumns brings the columns that got no values to the length of the others, so that they can be sorted.
// Each of them has an Err, so the padding is never scored.
func (c *Concat) padColumns() {
	for _, column := range c.draft.Columns {
		column.Values = append(column.Values, make([]float64, c.draft.Rows-len(column.Values))...)
	}
}

// adoptUnitColumn gives the record a column of units if a table is the first to have one.
func (c *Concat) adoptUnitColumn(next *Table) {
	own := slices.IndexFunc(next.Columns, ColumnInfo.MayStateUnits)
	if own < 0 || next.Text(own) == nil || slices.ContainsFunc(c.header.Columns, ColumnInfo.MayStateUnits) {
		return
	}
	column := next.Columns[own]
	column.Index = len(c.header.Columns)
	c.header.Columns = append(c.header.Columns, column)
	labels := &Labels{}
	labels.padTo(c.files[len(c.files)-1].firstRow)
	c.draft.Texts[column.Index] = labels
}

// addTexts appends the texts of a table. A column of text that the table lacks gets empty cells.
func (c *Concat) addTexts(next *Table) {
	for index, labels := range c.draft.Texts {
		source := next.Text(next.Counterpart(c.header.Columns[index]))
		if source == nil {
			labels.padTo(c.draft.Rows)
		} else {
			labels.addAll(source)
		}
	}
}
