package layout

import (
	"bytes"
	"math"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

const (
	probes      = 12             // lines from further down that check what the first lines suggest
	sampleCells = 5 * MaxColumns // bounds the memory that a very wide file takes
)

// SampleLine is a record from the start of a file. Probes have no number.
type SampleLine struct {
	Number, Offset int
	Text           []byte
	Comment        bool

	typed *TypedRow // nil in text
}

// sampleRow is a line cut at a delimiter.
type sampleRow struct {
	SampleLine
	cells     [][]byte
	kinds     []table.Kind
	spellings []notation.Marking
}

// SampleLines returns the records from a line on, until most of them are neither blank nor
// comments, and then probes spread over the rest. whole says that no record was passed over.
func SampleLines(head []byte, from SampleLine, most int) (lines []SampleLine, whole bool) {
	offset, number := from.Offset, from.Number
	for taken := 0; offset < len(head) && taken < most; {
		length, count := NextRecord(head[offset:])
		if text := head[offset : offset+length]; len(bytes.Trim(text, " \t\r\n,;|\"")) > 0 {
			lines = append(lines, SampleLine{Number: number, Offset: offset, Text: text, Comment: IsComment(text)})
			if !IsComment(text) {
				taken++
			}
		}
		offset, number = offset+length, number+count
		if taken == 0 && number > from.Number+MaxPreamble+1 {
			return lines, false
		}
	}
	whole = offset == len(head)
	for stride := (len(head) - offset) / probes; offset < len(head); {
		text := head[offset : offset+bytes.IndexByte(head[offset:], '\n')+1]
		if !IsComment(text) && len(bytes.TrimSpace(text)) > 0 {
			lines = append(lines, SampleLine{Offset: offset, Text: text})
		}
		offset = min(len(head), offset+max(stride, len(text))-1)
		offset += max(0, bytes.IndexByte(head[offset:], '\n')) + 1
	}
	return lines, whole
}

// classifier tells what cells hold.
type classifier struct {
	format notation.TimeFormat
	hints  Hints
}

// rows cuts and classifies the lines that are not comments.
func (c classifier) rows(lines []SampleLine, delimiter byte) []sampleRow {
	rows := make([]sampleRow, 0, len(lines))
	width, budget := 4, sampleCells
	for _, line := range lines {
		if !line.Comment && budget > 0 {
			rows = append(rows, c.cut(line, line.Text, delimiter, width))
			width = len(rows[len(rows)-1].cells)
			budget -= width
		}
	}
	return rows
}

// cut cuts the text of a line into about so many cells, and classifies those that have no type yet.
func (c classifier) cut(line SampleLine, text []byte, delimiter byte, width int) sampleRow {
	row := sampleRow{SampleLine: line}
	if line.typed != nil {
		row.cells = line.typed.Cells
	} else {
		row.cells = SplitCells(make([][]byte, 0, width), text, delimiter)
	}
	row.kinds, row.spellings = make([]table.Kind, len(row.cells)), make([]notation.Marking, len(row.cells))
	for i, cell := range row.cells {
		if row.isTypedNumber(i) {
			row.kinds[i] = table.Number
		} else {
			row.kinds[i], row.spellings[i] = c.classify(cell)
		}
	}
	return row
}

func (r sampleRow) isTypedNumber(c int) bool {
	return r.typed != nil && c < len(r.typed.Numbers) && !math.IsNaN(r.typed.Numbers[c])
}

func (c classifier) classify(cell []byte) (table.Kind, notation.Marking) {
	if notation.IsMissing(cell, c.hints.NA) {
		return table.Empty, notation.Marking{}
	}
	if _, how, ok := notation.ParseNumber(cell, 0); ok {
		return table.Number, how
	}
	formatted := false
	if !c.format.IsZero() {
		_, formatted = c.format.Parse(cell)
	}
	switch {
	case formatted, isDate(cell):
		return table.Date, notation.Marking{}
	case notation.IsClock(cell):
		return table.Clock, notation.Marking{}
	}
	return table.Text, notation.Marking{}
}

// IsTyped reports whether a cell is a number or a time.
func IsTyped(kind table.Kind) bool { return kind != table.Empty && kind != table.Text }

// typedShare returns the share of a row's bytes that is numbers and times.
func (r sampleRow) typedShare() float64 {
	typed, total := 0, 0
	for i, cell := range r.cells {
		if total += len(cell); IsTyped(r.kinds[i]) {
			typed += len(cell)
		}
	}
	return float64(typed) / float64(max(1, total))
}

// hasWidth reports whether the row has so many cells, empty extra ones aside.
func (r sampleRow) hasWidth(width int) bool { return len(r.cells) >= width && Filled(r.cells) <= width }

func (r sampleRow) hasData() bool { return slices.ContainsFunc(r.kinds, IsTyped) }

func (l SampleLine) isProbe() bool { return l.Number == 0 }

// heads reports whether a line has known names for rows of a width.
func (r sampleRow) heads(width int) bool {
	return width > 1 && len(r.cells) == width && !r.hasData() && KnownNames(TextsOf(r.cells)) > 0
}
