package ingest

import (
	"fmt"
	"strconv"

	"hydroeval/internal/phrase"
)

// Kind is what a cell, or most of a column's sample, holds.
type Kind uint8

// The kinds.
const (
	Empty Kind = iota // nothing, or a mark for missing
	Number
	Date
	Clock // a time of day
	Text
)

func (k Kind) String() string { return [...]string{"empty", "number", "date", "clock", "text"}[k] }

// Layout describes how a file is written. It is decided once, from the start of the file.
type Layout struct {
	Container string // "gzip", "xlsx" or ""
	Sheet     string
	Encoding  string
	Delimiter byte

	HeaderLine int // 0 without a header
	DataLine   int // where the rows start
	Columns    []ColumnInfo
	SpareNames []string // names in the header past the last column

	Time []TimeColumn // empty without times
	ID   int          // the station column, or −1

	Warnings []string
	// TimeFlagsUnfit says why --time or --time-format was passed over in one of two files.
	TimeFlagsUnfit error

	format     timeFormat
	noTime     error           // why there are no times, if a column looked like them
	sideNotes  bool            // the header shows notes beside the table, past an empty column
	isISO      bool            // the first time is written as the fast row loop reads it
	dataOffset int             // of DataLine, in bytes
	rowBytes   int             // the mean length of a row
	preamble   map[string]bool // the lines above the rows, which return where files were concatenated
}

// ColumnInfo describes one column.
type ColumnInfo struct {
	Index   int
	Name    string // as written and trimmed; "" without one
	Kind    Kind
	Part    Part
	Decimal byte // 0 if the sample leaves it open

	words
	hasNumbers   bool // in the sample, as are the next two
	hasWhole     bool // a number without any mark
	hasFractions bool
}

// Title returns the name, or the position of a column without one.
func (c ColumnInfo) Title() string {
	if c.Name == "" {
		return strconv.Itoa(c.Index + 1)
	}
	return c.Name
}

// Label names the column in a message.
func (c ColumnInfo) Label() string {
	if c.Name == "" {
		return fmt.Sprintf("column %d", c.Index+1)
	}
	return phrase.Quote(c.Name)
}

func labelsOf[C interface{ Label() string }](columns []C) string {
	labels := make([]string, len(columns))
	for i, column := range columns {
		labels[i] = column.Label()
	}
	return phrase.List(labels)
}

// where returns the columns that pass a test.
func (l *Layout) where(test func(ColumnInfo) bool) []int {
	var found []int
	for _, column := range l.Columns {
		if test(column) {
			found = append(found, column.Index)
		}
	}
	return found
}
