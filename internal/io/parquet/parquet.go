// Package parquet reads the flat, typed columns of a Parquet file.
package parquet

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"slices"

	pq "github.com/parquet-go/parquet-go"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

const magic = "PAR1"

// File is an open Parquet file.
type File struct {
	input   *source.Input
	stored  *io.SectionReader
	file    *pq.File
	rules   rows.Rules
	workers int
	rows    int

	header  table.Header
	columns []column // as in the header
	time    int      // the column whose type makes it the time, or −1
	// layout is set if the times must be found among numbers and text, as in a workbook.
	layout   *layout.Layout
	warnings []problem.Problem
}

// Is reports whether a file starts as Parquet does.
func Is(head []byte) bool {
	return bytes.HasPrefix(head, []byte(magic)) && bytes.ContainsFunc(head, func(r rune) bool { return r < '\t' || r == 0x15 })
}

// Open reads which columns a file has.
func Open(input *source.Input, rules rows.Rules, workers int) (*File, error) {
	stored, err := input.Stored()
	if err != nil {
		return nil, err
	}
	f := &File{input: input, stored: stored, rules: rules, workers: workers, header: table.Header{Name: input.Name, ID: -1}}
	f.rules.Typed = true
	if err := f.guarded(f.readSchema); err != nil {
		return nil, err
	}
	if f.rows == 0 || f.columns == nil {
		return nil, problem.ErrorAt(input.Name, 0, "has no rows of numbers; check the step that wrote it")
	}
	if f.time = f.typedTime(); f.time < 0 {
		return f, f.findLayout()
	}
	f.header.Columns[f.time].Part = table.PartDate
	if rules.TimeFormat != "" {
		f.header.Ignored.Time = problem.ErrorAt(input.Name, 0, "has its times in %s, whose type says how to read them; drop --time-format", f.header.Columns[f.time].Label())
		if !rules.OneOfTwo {
			return nil, f.header.Ignored.Time
		}
	}
	if rules.ID != "" {
		if f.header.ID, f.header.Ignored.ID = f.header.Find(option.IDColumn, rules.ID); !rules.MayLackID {
			return f, f.header.Ignored.ID
		}
	}
	return f, nil
}

// guarded runs a step that calls the library, which trusts some of the indices in a file, and words its error.
func (f *File) guarded(step func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			err = fmt.Errorf("%v", cause)
		}
		if _, isLimit := errors.AsType[limitError](err); isLimit {
			err = problem.From(err).In(f.input.Name)
		} else if err != nil {
			err = problem.ErrorAt(f.input.Name, 0, "the Parquet file is cut short or damaged (%v); get it again", err)
		}
	}()
	return step()
}

func (f *File) readSchema() (err error) {
	if err := checkFooter(f.stored); err != nil {
		return err
	}
	if f.file, err = pq.OpenFile(f.stored, f.stored.Size(), pq.SkipPageIndex(true), pq.SkipBloomFilters(true)); err != nil {
		return err
	}
	for _, group := range f.file.RowGroups() {
		if count := group.NumRows(); count < 0 || count > math.MaxInt32-int64(f.rows) {
			return limitError("is past the limit of 2 billion rows; split the file")
		}
		f.rows += int(group.NumRows())
	}
	zones := pandasZones(f.file)
	for _, leaf := range f.file.Root().Columns() {
		if !leaf.Leaf() || leaf.Repeated() {
			continue // lists and structures hold no series
		}
		c := columnOf(leaf)
		c.zone = zones[leaf.Name()]
		info := table.ColumnInfo{Index: len(f.columns), Name: leaf.Name(), Words: table.WordsOf(leaf.Name()), Kind: c.kind}
		info.HasNumbers, info.HasFractions, info.RepeatsALabel = c.kind == table.Number, c.hasFractions(), true
		f.columns, f.header.Columns = append(f.columns, c), append(f.header.Columns, info)
	}
	return nil
}

// pandasZones returns the zone of each column, which pandas notes beside times that it stores in UTC.
func pandasZones(file *pq.File) map[string]string {
	var notes struct {
		Columns []struct {
			Name     string `json:"field_name"`
			Metadata struct{ Timezone string }
		}
	}
	text, _ := file.Lookup("pandas")
	_ = json.Unmarshal([]byte(text), &notes) // without the notes the times stay in UTC
	zones := map[string]string{}
	for _, column := range notes.Columns {
		zones[column.Name] = column.Metadata.Timezone
	}
	return zones
}

// typedTime returns the column of dates or timestamps that is the time, or −1.
func (f *File) typedTime() int {
	times := f.header.Where(func(c table.ColumnInfo) bool { return c.Kind == table.Date })
	if named := f.rules.Time; len(named) > 0 {
		c, err := f.header.Find(option.TimeColumn, named[0])
		if err == nil || !f.rules.OneOfTwo {
			if len(named) > 1 || !slices.Contains(times, c) {
				return -1
			}
			return c
		}
		f.header.Ignored.Time = err
	}
	if valid := slices.DeleteFunc(slices.Clone(times), func(c int) bool { return f.header.Columns[c].IsIssueTime }); len(valid) > 0 {
		times = valid
	}
	hasTimeOfDayApart := f.header.Where(func(c table.ColumnInfo) bool { return c.Kind == table.Clock || c.NamedPart == table.PartHour }) != nil
	if len(times) == 0 || hasTimeOfDayApart && f.columns[times[0]].perSecond == 0 {
		return -1
	}
	if len(times) > 1 {
		f.warnings = append(f.warnings, problem.At(f.header.Name, 0, "several columns hold times (%s); the first is used, and --time names another",
			table.LabelsOf(series.Gather(f.header.Columns, times))))
	}
	return times[0]
}

// Header implements table.Reader.
func (f *File) Header() *table.Header {
	if f.layout != nil {
		return &f.layout.Header
	}
	return &f.header
}

// Close implements table.Reader.
func (f *File) Close() { f.input.Close() }
