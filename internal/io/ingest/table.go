package ingest

import (
	"errors"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// Table holds the columns that were read, with the rows in order of station and time.
type Table struct {
	Name     string
	Layout   *Layout
	Rows     int
	Stations []Station // one, without an id column
	Warnings []string  // about the file as a whole

	DateOrder DateOrder // as settled by the data, if dates needed that
	// NoTime says why the times cannot be used. It is nil if they can.
	NoTime error
	// Unsettled says that the file has times, but that they could not be read or could be read in two ways.
	Unsettled bool
	Footer    int // lines of notes below the rows

	columns map[int]*Column
	times   []int64
	lines   runs
	order   []int32 // the row of the file that each row was; nil if they are in that order
}

// Column is a value column.
type Column struct {
	ColumnInfo
	Values   []float64
	Warnings []string
	Err      error // why the column cannot be used
	isText   bool
}

// Count returns the number of values that are not missing.
func (c *Column) Count() int { return len(c.Values) - numeric.Count(c.Values, math.IsNaN) }

func (c *Column) hasValues() bool {
	return slices.ContainsFunc(c.Values, func(v float64) bool { return !math.IsNaN(v) })
}

// Column returns the column at a position of the file, or nil if it was not read.
func (t *Table) Column(index int) *Column { return t.columns[index] }

// Series returns one station's part of a column. It has times even if they are Unsettled.
func (t *Table) Series(station Station, column *Column) series.Series {
	whole := series.Series{Source: t.Name, Time: t.times, Zone: station.Zone, Line: t.line}
	whole.Values = column.Values
	return whole.Slice(station.first, station.end)
}

// Times returns one station's times. The table must have some.
func (t *Table) Times(station Station) []int64 { return t.times[station.first:station.end] }

// Release hands the columns over to the next file. Nothing may refer to them afterwards.
func (t *Table) Release() {
	for _, column := range t.columns {
		valueBuffers.Put(&column.Values)
	}
	if t.times != nil {
		timeBuffers.Put(new(t.times))
	}
	t.columns, t.times = nil, nil
}

func (t *Table) line(row int) int {
	if t.order != nil {
		row = int(t.order[row])
	}
	return t.fileLine(row)
}

func (t *Table) fileLine(row int) int { return row + int(t.lines.at(row)) }

// table checks what only the whole file can show, and finishes the columns.
func (s *store) table(parsers []*rowParser) (*Table, error) {
	total := parsers[0]
	for _, p := range parsers[1:] {
		total.mergeTallies(p)
	}
	t := &Table{
		Name: s.file.Name, Layout: s.file.Layout, Rows: s.rows, Warnings: slices.Clone(s.file.Warnings), Footer: s.trailing.notes.count,
		columns: make(map[int]*Column, len(s.wanted)), times: s.times, lines: s.lines,
	}
	if err := t.checkLines(total, s.inner); err != nil {
		return nil, err
	}
	if err := t.settleTimes(total, s); err != nil {
		return nil, err
	}
	var file fileMarks
	for i, tally := range total.columns {
		file.merge(tally.marks)
		file.looksGrouped = file.looksGrouped || looksGrouped(s.values[i], tally.marks)
	}
	for i, c := range s.wanted {
		column := &Column{ColumnInfo: t.Layout.Columns[c], Values: s.values[i]}
		t.finishColumn(column, total.columns[i], file, s.file.options)
		if !s.file.options.NoAutoNA && slices.ContainsFunc(parsers, func(p *rowParser) bool { return p.slots[c].mayHoldCodes }) {
			column.Warnings = append(column.Warnings, t.blankCodes(column)...)
		}
		t.columns[c] = column
	}
	t.arrange(s)
	return t, nil
}

func (p *rowParser) mergeTallies(other *rowParser) {
	p.misshapen.merge(other.misshapen)
	p.badTime.merge(other.badTime)
	p.dayFirst.merge(other.dayFirst)
	p.monthFirst.merge(other.monthFirst)
	p.zonedRows.merge(other.zonedRows)
	p.zonelessRows.merge(other.zonelessRows)
	for i, column := range other.columns {
		p.columns[i].text.merge(column.text)
		p.columns[i].merge(column.marks)
	}
}

// checkLines reports the lines that gave no row. Where those are most, the layout was wrong.
func (t *Table) checkLines(total *rowParser, inner strays) error {
	if header := inner.headers; header.count > 0 {
		return errorAt(t.Name, header.line, "a second table starts here, under another header; split the file, or read from here with --skip %d", header.line-1)
	}
	for _, left := range []struct {
		tally
		noun, why, cure string
	}{
		{total.misshapen, "row", "cut short or with extra values", "mend the rows, or name the --delimiter"},
		{total.badTime, "row", "without a readable time", "name the --time-format or --date-order"},
		{inner.notes, "line", "between the rows, with no data", "remove the notes, or start them with #"},
	} {
		if left.count == 0 {
			continue
		}
		message := located(t.Name, left.line, "%s left out, %s (first %s); %s",
			phrase.Count(left.count, left.noun), left.why, phrase.Quote(left.example), left.cure)
		if left.count > t.Rows && left.noun == "row" {
			return errors.New(message)
		}
		t.Warnings = append(t.Warnings, message)
	}
	if t.Rows == 0 {
		return errorAt(t.Name, 0, "has no rows of numbers; check that it is a table with data")
	}
	return nil
}

func (t *Table) finishColumn(column *Column, tally columnTally, file fileMarks, options Options) {
	if text := tally.text; text.count > 0 {
		if column.isText = text.count > column.Count(); column.isText {
			column.Err = errorAt(t.Name, text.line, "%s is mostly text, such as %s; choose a column of numbers, or declare the text with --na or the mark with --decimal",
				column.Label(), phrase.Quote(text.example))
			return
		}
		column.Warnings = append(column.Warnings, located(t.Name, text.line, "%s of text in %s taken as missing (first %s); --na declares such a mark",
			phrase.Count(text.count, "cell"), column.Label(), phrase.Quote(text.example)))
	}
	if options.Decimal == 0 {
		column.Err = t.Layout.checkMarks(t.Name, column.ColumnInfo, tally.marks, file)
	}
	blankMarks(column.Values, options.NA)
}
