package layout

import (
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// Hints override the guesses about a layout. The zero value guesses everything.
type Hints struct {
	// What the user has set.
	Delimiter  byte
	Decimal    byte     // the decimal mark
	Skip       int      // the number of lines to skip at the start of the file
	Time       []string // the time columns, by name or position
	ID         string   // the station column, by name or position
	TimeFormat string
	NA         []string // more marks for missing values

	// MayLackTime says that Time and TimeFormat may be meant for another file.
	// If they do not fit this one, its times are guessed.
	MayLackTime bool
	// MayLackID says that ID may be meant for another file.
	MayLackID bool
	// ExpectsMidnightAs24 says that the user has placed the times, so that rows at 24:00 need no warning.
	ExpectsMidnightAs24 bool

	// What the reader knows of the file.
	Typed    bool // the cells have types, as those of a workbook do
	From1904 bool // the day numbers of the workbook count from 1904
}

// DelimiterFixes suggests naming the delimiter, unless the user has done so.
func (h Hints) DelimiterFixes() []problem.Fix {
	if h.Delimiter != 0 {
		return nil
	}
	return []problem.Fix{problem.NewFix("name the delimiter with {}", option.Delimiter)}
}
