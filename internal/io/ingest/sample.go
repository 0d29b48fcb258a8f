package ingest

import (
	"bytes"
	"slices"
)

const (
	probes      = 12             // lines from further down that check what the first lines suggest
	sampleCells = 5 * maxColumns // bounds the memory that a very wide file takes
)

// sampleLine is a record from the start of a file. Probes have no number.
type sampleLine struct {
	number, offset int
	text           []byte
	comment        bool
}

// sampleRow is a line cut at a delimiter.
type sampleRow struct {
	sampleLine
	cells     [][]byte
	kinds     []Kind
	spellings []spelling
}

// sampleLines returns the records from a line on, until most of them are neither blank nor
// comments, and then probes spread over the rest. whole says that no record was passed over.
func sampleLines(head []byte, from sampleLine, most int) (lines []sampleLine, whole bool) {
	offset, number := from.offset, from.number
	for taken := 0; offset < len(head) && taken < most; {
		length, count := nextRecord(head[offset:])
		if text := head[offset : offset+length]; len(bytes.Trim(text, " \t\r\n,;|\"")) > 0 {
			lines = append(lines, sampleLine{number, offset, text, isComment(text)})
			if !isComment(text) {
				taken++
			}
		}
		offset, number = offset+length, number+count
		if taken == 0 && number > from.number+maxPreamble+1 {
			return lines, false
		}
	}
	whole = offset == len(head)
	for stride := (len(head) - offset) / probes; offset < len(head); {
		text := head[offset : offset+bytes.IndexByte(head[offset:], '\n')+1]
		if !isComment(text) && len(bytes.TrimSpace(text)) > 0 {
			lines = append(lines, sampleLine{offset: offset, text: text})
		}
		offset = min(len(head), offset+max(stride, len(text))-1)
		offset += max(0, bytes.IndexByte(head[offset:], '\n')) + 1
	}
	return lines, whole
}

// classifier tells what cells hold.
type classifier struct {
	format timeFormat
	na     []string
}

// rows cuts and classifies the lines that are not comments.
func (c classifier) rows(lines []sampleLine, delimiter byte) []sampleRow {
	rows := make([]sampleRow, 0, len(lines))
	width, budget := 4, sampleCells
	for _, line := range lines {
		if !line.comment && budget > 0 {
			rows = append(rows, c.row(line, splitCells(make([][]byte, 0, width), line.text, delimiter)))
			width = len(rows[len(rows)-1].cells)
			budget -= width
		}
	}
	return rows
}

func (c classifier) row(line sampleLine, cells [][]byte) sampleRow {
	row := sampleRow{line, cells, make([]Kind, len(cells)), make([]spelling, len(cells))}
	for i, cell := range cells {
		row.kinds[i], row.spellings[i] = c.classify(cell)
	}
	return row
}

func (c classifier) classify(cell []byte) (Kind, spelling) {
	if isMissing(cell, c.na) {
		return Empty, spelling{}
	}
	if _, how, ok := parseNumber(cell, 0); ok {
		return Number, how
	}
	formatted := false
	if c.format != "" {
		_, formatted = c.format.parse(cell)
	}
	switch {
	case formatted, isDate(cell):
		return Date, spelling{}
	case IsClock(cell):
		return Clock, spelling{}
	}
	return Text, spelling{}
}

func isTyped(kind Kind) bool { return kind != Empty && kind != Text }

// typedShare returns the share of a row's bytes that is numbers and times.
func (r sampleRow) typedShare() float64 {
	typed, total := 0, 0
	for i, cell := range r.cells {
		if total += len(cell); isTyped(r.kinds[i]) {
			typed += len(cell)
		}
	}
	return float64(typed) / float64(max(1, total))
}

// hasWidth reports whether the row has so many cells, empty extra ones aside.
func (r sampleRow) hasWidth(width int) bool { return len(r.cells) >= width && filled(r.cells) <= width }

func (r sampleRow) hasData() bool { return slices.ContainsFunc(r.kinds, isTyped) }
