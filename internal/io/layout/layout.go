// Package layout finds out from sampled lines how a table is written: its separator, header and time columns.
// Where a guess could be wrong, an error names the flag that settles it.
package layout

import (
	"fmt"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Layout describes how a table is written. It is decided once, from the start of the file.
type Layout struct {
	table.Header
	Delimiter  byte
	DataLine   int          // where the rows start
	SpareNames []string     // names in the header past the last column
	Time       []TimeColumn // empty without times
	Numbers    []NumberStyle
	Warnings   []problem.Problem

	IsUTF8     bool // as far as the sample shows
	Format     notation.TimeFormat
	NoTime     error           // why there are no times, if a column looked like them
	CountsRows bool            // there is no time column, and Format gives the time of each row by its number
	IsRagged   bool            // many rows lack their last cells
	SideNotes  bool            // the header shows notes beside the table, past an empty column
	BareTime   []byte          // the first row's time, unless that is quoted
	DataOffset int             // of DataLine, in bytes
	RowBytes   int             // the mean length of a row
	Preamble   map[string]bool // the lines above the rows, which return where files were concatenated
}

// NumberStyle is how the sample writes the numbers of one column.
type NumberStyle struct {
	Decimal  byte // 0 if the sample leaves it open
	hasWhole bool // some number has no mark at all
}

// Hints override the guesses about a layout. The zero value guesses everything.
type Hints struct {
	Delimiter  byte
	Decimal    byte
	Skip       int // lines
	Time       []string
	ID         string
	TimeFormat string
	NA         []string
	// OneOfTwo says that Time and TimeFormat may be meant for another file: where they do not fit, the times are guessed.
	OneOfTwo bool
	// MayLackID says the same of ID.
	MayLackID bool

	Typed    bool // the cells have types, as a workbook's do
	From1904 bool // its day numbers count from 1904
}

// DelimiterFixes suggests naming the delimiter, unless the user has done so.
func (h Hints) DelimiterFixes() []problem.Fix {
	if h.Delimiter != 0 {
		return nil
	}
	return []problem.Fix{problem.NewFix("name the delimiter with {}", option.Delimiter)}
}

// DelimiterCure advises --delimiter, unless that is settled.
func (h Hints) DelimiterCure() string { return phrase.If(h.Delimiter == 0, "name the --delimiter") }

// Limits on a table.
const (
	MaxColumns  = 200_000
	MaxPreamble = 10_000 // lines before the first data row
)

// MarkNames names the separators and the decimal marks, for people.
var MarkNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", Blanks: "blanks", '.': "point"}

// Facts tells where the table stands in its file, which has so many rows and lines of notes below them.
func (l *Layout) Facts(rows, footer int) []table.Fact {
	header, extent := "none", fmt.Sprintf("%d, from line %d", rows, l.DataLine)
	if l.Line > 0 {
		header = fmt.Sprint("line ", l.Line)
	}
	var spare []table.Fact
	if l.SpareNames != nil {
		header += ", with no column for " + phrase.List(l.SpareNames)
		spare = []table.Fact{{Key: "spare_names", Value: l.SpareNames}}
	}
	if footer > 0 {
		extent += ", above " + phrase.Count(footer, "line") + " of notes"
	}
	return slices.Concat([]table.Fact{{Key: "header_line", Value: l.Line, Name: "Header", Text: header}}, spare, []table.Fact{
		{Key: "data_line", Value: l.DataLine}, {Key: "rows", Value: rows, Name: "Rows", Text: extent}, {Key: "footer_lines", Value: footer},
	})
}

// Blanks is the Delimiter of tables whose cells are parted by runs of spaces and tabs.
const Blanks = ' '
