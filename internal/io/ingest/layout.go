package ingest

import (
	"fmt"
	"slices"

	"hydroeval/internal/phrase"
)

// Layout describes how a table is written. It is decided once, from the start of the file.
type Layout struct {
	Header
	Delimiter  byte
	DataLine   int          // where the rows start
	SpareNames []string     // names in the header past the last column
	Time       []TimeColumn // empty without times
	Numbers    []NumberStyle
	Warnings   []string
	// TimeFlagsUnfit says why --time or --time-format was passed over in one of two files.
	TimeFlagsUnfit error

	isUTF8     bool // as far as the sample shows
	format     timeFormat
	noTime     error           // why there are no times, if a column looked like them
	sideNotes  bool            // the header shows notes beside the table, past an empty column
	bareTime   []byte          // the first row's time, unless that is quoted
	dataOffset int             // of DataLine, in bytes
	rowBytes   int             // the mean length of a row
	preamble   map[string]bool // the lines above the rows, which return where files were concatenated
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

	workbook bool // the text comes from cells, whose numbers have a decimal point
}

// Limits on a table.
const (
	maxColumns  = 200_000
	maxPreamble = 10_000 // lines before the first data row
)

var markNames = map[byte]string{',': "comma", ';': "semicolon", '\t': "tab", '|': "pipe", Blanks: "blanks", '.': "point"}

// Facts tells where the table stands in its file, which has so many rows and lines of notes below them.
func (l *Layout) Facts(rows, footer int) []Fact {
	header, extent := "none", fmt.Sprintf("%d, from line %d", rows, l.DataLine)
	if l.Line > 0 {
		header = fmt.Sprint("line ", l.Line)
	}
	var spare []Fact
	if l.SpareNames != nil {
		header += ", with no column for " + phrase.List(l.SpareNames)
		spare = []Fact{{Key: "spare_names", Value: l.SpareNames}}
	}
	if footer > 0 {
		extent += ", above " + phrase.Count(footer, "line") + " of notes"
	}
	return slices.Concat([]Fact{{Key: "header_line", Value: l.Line, Name: "Header", Text: header}}, spare, []Fact{
		{Key: "data_line", Value: l.DataLine}, {Key: "rows", Value: rows, Name: "Rows", Text: extent}, {Key: "footer_lines", Value: footer},
	})
}

// Blanks is the Delimiter of tables whose cells are parted by runs of spaces and tabs.
const Blanks = ' '
