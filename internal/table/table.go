// Package table holds what every reader gives: named columns with their units, times and stations. It knows no format.
package table

import (
	"context"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/problem"
)

// Reader is an open file of any format.
type Reader interface {
	Header() *Header
	// Read converts the times, the stations and the columns asked for. A file is read once.
	Read(context.Context, Request) (*Table, error)
	Close()
}

// Request names columns by their index, in ascending order.
type Request struct {
	Values []int // to be read as numbers
	Texts  []int // to be read as text
}

// Labels is a column of text, which holds each distinct text once.
type Labels struct {
	Names []string // in order of first appearance
	Rows  []int32  // into Names

	index map[string]int32
}

// Number returns the place of a text among the Names, to which it is added if it is new.
func (l *Labels) Number(text string) int32 {
	number, known := l.index[text]
	if !known {
		if l.index == nil {
			l.index = map[string]int32{}
		}
		number = int32(len(l.Names))
		l.index[text], l.Names = number, append(l.Names, text)
	}
	return number
}

// Table holds the columns that were read.
type Table struct {
	*Header
	*Frame
	Facts    []Fact
	Warnings []problem.Problem // about the file as a whole
	Notes    []string          // on how it was read, for the results

	columns map[int]*Column
	texts   map[int]*Labels
}

// Fact is something that a reader found out about a file, for inspect.
type Fact struct {
	Key   string // in JSON; "" leaves the fact out there
	Value any
	Name  string // for people, who see Text; "" leaves the fact out there
	Text  string
}

// Frame is the stations and times of some columns, in order of station and time.
type Frame struct {
	Rows     int
	Stations []Station // one, without an id column
	// NoTime says why the times cannot be used. It is nil if they can.
	NoTime error
	// HasAmbiguousTimes says that the file has times, but that they could not be read or could be read in two ways.
	HasAmbiguousTimes bool
	DateOrder         string // "dmy" or "mdy", if the data had to settle that

	HasIDs        bool // the stations have ids
	HasBuiltInIDs bool // the format gives them, without any --id
	// DoubtfulZone is the name of the times' zone, if that is unknown or has several meanings.
	DoubtfulZone string
	Bounded      bool // the file gives each value's period, and the times are their starts

	times       []int64
	sharesTimes bool // all stations have the same times, which are held once
	line        func(row int) int
}

// Column is a value column.
type Column struct {
	ColumnInfo
	*Frame
	Values   []float64
	Warnings []problem.Problem
	Notes    []string // on how it was read, for the results
	Err      error    // why the column cannot be used
	IsText   bool

	// Spell is set for text that is read station by station. Its values are then codes, which Spell turns into the texts.
	Spell func(code float64) string

	fetch      Fetch // set in place of Values if the column is read station by station
	valueBytes int   // that a fetched value takes until it is used
	seeksCodes bool  // among the fetched values
}

// Count returns the number of values that are not missing.
func (c *Column) Count() int { return len(c.Values) - numeric.Count(c.Values, math.IsNaN) }

// HasValues reports whether any value is not missing. A column that is not read yet is taken to have some.
func (c *Column) HasValues() bool {
	return c.IsDeferred() || slices.ContainsFunc(c.Values, func(v float64) bool { return !math.IsNaN(v) })
}

// Column returns the column at a position of the file, or nil if it was not read.
func (t *Table) Column(index int) *Column { return t.columns[index] }

// Filter returns the columns that were read and pass a test, in the order of the file.
func (t *Table) Filter(test func(*Column) bool) []*Column {
	var found []*Column
	for c := range t.Columns {
		if column := t.columns[c]; column != nil && test(column) {
			found = append(found, column)
		}
	}
	return found
}

// Buffers returns the slices that hold the table's own values and times, so that they can be used again
// when nothing refers to the table any more.
func (t *Table) Buffers() (values [][]float64, times []int64) {
	for _, column := range t.columns {
		values = append(values, column.Values)
	}
	if t.sharesTimes {
		return values, nil
	}
	return values, t.times
}

// Text returns a column that was read as text, or nil.
func (t *Table) Text(index int) *Labels { return t.texts[index] }

// Times returns one station's times, or nil. They are there even if they are HasAmbiguousTimes.
func (f *Frame) Times(station Station) []int64 {
	if f.sharesTimes || f.times == nil {
		return f.times
	}
	return f.times[station.First:station.End]
}

// LineOf returns the line of the file that a row came from, or 0 if the format has no lines.
func (f *Frame) LineOf(row int) int {
	if f.line == nil {
		return 0
	}
	return f.line(row)
}
