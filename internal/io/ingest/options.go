// Package ingest turns the bytes of a file into named columns.
//
// Open looks at the start of a file once and describes it in a Layout. Read
// follows that Layout over the rest, converting only the columns asked for.
// Where a guess could be wrong, an error names the flag that settles it.
package ingest

import (
	"errors"
	"fmt"
	"io"
)

// Limits on an input.
const (
	DefaultMaxValues = 500_000_000

	maxLineBytes = 16 << 20
	maxColumns   = 200_000
	maxRowless   = 64 << 20 // bytes without a row
	maxPreamble  = 10_000   // lines before the first data row
)

// Blanks is the Delimiter of tables whose cells are parted by runs of spaces and tabs.
const Blanks = ' '

// DateOrder says how to read 03/02/2001.
type DateOrder string

// The date orders.
const (
	DayFirst   DateOrder = "dmy"
	MonthFirst DateOrder = "mdy"
)

// Options override the reader's guesses. The zero value guesses everything.
type Options struct {
	Delimiter  byte
	Decimal    byte
	Encoding   string
	Skip       int // lines
	Sheet      string
	Time       []string
	ID         string
	TimeFormat string
	DateOrder  DateOrder
	NA         []string
	NoAutoNA   bool
	MaxValues  int
	// OneOfTwo says that Time and TimeFormat may be meant for another file: where they do not fit, the times are guessed.
	OneOfTwo bool
	Workers  int       // goroutines that parse one large file
	Stdin    io.Reader // the file named "-"

	workbook bool // the text comes from cells, whose numbers have a decimal point
}

// located words a message as "file:line: text", or "file: text" for line 0.
func located(file string, line int, format string, args ...any) string {
	if line > 0 {
		file = fmt.Sprintf("%s:%d", file, line)
	}
	return file + ": " + fmt.Sprintf(format, args...)
}

func errorAt(file string, line int, format string, args ...any) error {
	return errors.New(located(file, line, format, args...))
}

// tally counts the occurrences of something, and keeps the first.
type tally struct {
	count, line int
	example     string
}

func (t *tally) add(line int, example []byte) {
	if t.count == 0 {
		t.line, t.example = line, decodeText(example)
	}
	t.count++
}

func (t *tally) merge(other tally) {
	if other.count > 0 && (t.count == 0 || other.line < t.line) {
		t.line, t.example = other.line, other.example
	}
	t.count += other.count
}
