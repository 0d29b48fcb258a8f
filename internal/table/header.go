package table

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/phrase"
	"hydroeval/internal/units"
)

// Header is what a file says of its columns before any row is read.
type Header struct {
	Name    string // of the file, for messages
	Line    int    // on which the names stand; 0 if there is none
	Columns []ColumnInfo
	ID      int // the station column, or −1
	// DayGroups is set if each row is a month, with a column for each day.
	DayGroups []DayGroup
	Ignored   IgnoredOptions
}

// IgnoredOptions says why flags were passed over that may be meant for the other of two files.
type IgnoredOptions struct{ Time, ID, Select error }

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

// ColumnInfo describes one column.
type ColumnInfo struct {
	Index      int
	Name       string // as written and trimmed; "" without one
	Kind       Kind
	Part       Part
	Dimensions string // of a variable, for people
	LongName   string // what it holds, if the file says so apart from the name
	Unit       string // as the file states it apart from the name
	// Auxiliary marks a column that is no series of its own, such as a flag or a bound. A flag may still name it.
	Auxiliary bool
	Notation  string // how its numbers are written, for people; "" if that is open or of no concern

	Words
	HasNumbers    bool // as far as the first rows show
	RepeatsALabel bool // likewise: its first cell, which is longer than a flag, occurs again
	HasFractions  bool // likewise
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

// LabelsOf lists columns for a message.
func LabelsOf[C interface{ Label() string }](columns []C) string {
	labels := make([]string, len(columns))
	for i, column := range columns {
		labels[i] = column.Label()
	}
	return phrase.List(labels)
}

// Where returns the columns that pass a test.
func (h *Header) Where(test func(ColumnInfo) bool) []int {
	var found []int
	for _, column := range h.Columns {
		if test(column) {
			found = append(found, column.Index)
		}
	}
	return found
}

// MayHoldValues reports whether a column could be a series, as far as the sample shows.
func (h *Header) MayHoldValues(c ColumnInfo) bool {
	if c.Auxiliary || c.Part != NoPart || c.Index == h.ID || c.Kind == Date || c.Kind == Clock {
		return false
	}
	return c.Kind != Text || c.HasNumbers || c.Role != NoRole && !c.Weak
}

// StatedUnit returns the unit that the file gives: apart from the name, in brackets, or at the name's end.
func (c ColumnInfo) StatedUnit() units.Unit {
	if stated := units.Of(strings.Trim(c.Unit, "[]() ")); stated.IsStated() {
		return stated
	}
	bracketed := units.Of(Unit(c.Name))
	isRemark := bracketed.Kind == units.Unknown && strings.HasSuffix(c.Name, ")") && !strings.ContainsAny(bracketed.Text, "/°%")
	if bracketed.IsStated() && !isRemark {
		return bracketed
	}
	return units.InName(c.Name)
}

// MayNameStations reports a column of text or whole numbers that is named for stations, or that leads a table without a name.
func (h *Header) MayNameStations(c ColumnInfo) bool {
	if c.Part != NoPart || c.Kind != Text && (c.Kind != Number || c.HasFractions) {
		return false
	}
	if c.Name == "" || c.Bare == "id" { // as often a count of the rows
		return c.RepeatsALabel && (c.Name != "" || c.Index == 0 && len(h.Columns) > 2)
	}
	return c.NamesStations
}

// Describe lists columns for a user to choose among, with what the file says of each apart from its name.
func Describe(columns []ColumnInfo) string {
	labels := make([]string, len(columns))
	for i, c := range columns {
		labels[i] = c.Label()
		if about := slices.DeleteFunc([]string{c.LongName, c.Unit}, func(text string) bool { return text == "" }); len(about) > 0 {
			labels[i] += " (" + strings.Join(about, ", ") + ")"
		}
	}
	return phrase.List(labels)
}
