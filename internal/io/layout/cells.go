package layout

import (
	"bytes"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
)

var quote = []byte{'"'}

// NextRecord returns the length of the first record, with its line feed, and
// its number of lines: one, unless a quoted cell holds line breaks.
func NextRecord(text []byte) (length, lines int) {
	first := bytes.IndexByte(text, '\n') + 1
	if bytes.Count(text[:first], quote)%2 == 0 || !opensQuote(text[:first]) || isBareComment(text[:first]) {
		return first, 1
	}
	for length, lines = first, 1; length < len(text) && lines < source.MaxRecordLines; {
		line := text[length : length+bytes.IndexByte(text[length:], '\n')+1]
		if !mayContinueQuote(text[:first], line) {
			break // a stray quote must not swallow rows
		}
		length, lines = length+len(line), lines+1
		if bytes.Count(line, quote)%2 == 1 {
			return length, lines
		}
	}
	return first, 1
}

// mayContinueQuote reports whether a line lies within a quoted cell, or ends it as a cell ends.
func mayContinueQuote(opening, line []byte) bool {
	closing := closingAfter(line, 0)
	if closing < 0 {
		return true
	}
	endsCell := isCellBorder(line[closing+1])
	mayOpenCell := closing > 0 && isCellBorder(line[closing-1]) && looksAlike(opening, line)
	return endsCell && !mayOpenCell
}

func isCellBorder(b byte) bool { return strings.IndexByte(",;\t| \r\n", b) >= 0 }

// opensQuote reports whether a line ends within a quote that began a cell.
func opensQuote(line []byte) bool {
	open := false
	for i, b := range line {
		if b == '"' && (open || i == 0 || strings.IndexByte(",;\t| \"", line[i-1]) >= 0) {
			open = !open
		}
	}
	return open
}

// looksAlike reports whether two lines start alike and have as many separators.
func looksAlike(a, b []byte) bool {
	separators := func(line []byte) (count int) {
		for _, c := range line {
			if c == ',' || c == ';' || c == '\t' || c == '|' {
				count++
			}
		}
		return count
	}
	return (a[0] == b[0] || notation.IsDigit(a[0]) && notation.IsDigit(b[0])) && separators(b) >= separators(a)
}

// SplitCells appends the cells of a record, without quotes and outer blanks. Doubled quotes stay doubled.
func SplitCells(cells [][]byte, record []byte, delimiter byte) [][]byte {
	record = bytes.TrimRight(record, "\r\n")
	for {
		for len(record) > 0 && (record[0] == ' ' || record[0] == '\t' && delimiter != '\t') {
			record = record[1:]
		}
		if delimiter == Blanks && len(record) == 0 {
			return cells
		}
		closing := closingQuote(record)
		end := cellEnd(record, closing+1, delimiter)
		cell := notation.Trim(record[:end])
		if closing > 0 && len(cell) == closing+1 {
			cell = notation.Trim(cell[1:closing])
		}
		cells = append(cells, cell)
		if end == len(record) || len(cells) > MaxColumns {
			return cells
		}
		record = record[end+1:]
	}
}

// closingQuote returns where the quote that starts a cell is closed, or −1.
func closingQuote(cell []byte) int {
	if len(cell) == 0 || cell[0] != '"' {
		return -1
	}
	return closingAfter(cell, 1)
}

// closingAfter returns the first quote from i on that is not doubled, or −1.
func closingAfter(text []byte, i int) int {
	for ; i < len(text); i++ {
		if text[i] == '"' {
			if i+1 == len(text) || text[i+1] != '"' {
				return i
			}
			i++
		}
	}
	return -1
}

func cellEnd(record []byte, i int, delimiter byte) int {
	for i < len(record) && record[i] != delimiter && (delimiter != Blanks || record[i] != '\t') {
		i++
	}
	return i
}

// CellText decodes a cell that is used as text.
func CellText(cell []byte) string {
	return strings.ReplaceAll(source.DecodeText(cell), `""`, `"`)
}

// IsComment reports a comment. A quoted cell is data, unless it is all of its line: spreadsheets quote comments that hold a separator.
func IsComment(line []byte) bool {
	line = bytes.TrimLeft(line, " ")
	if closing := closingQuote(line); closing > 0 && len(bytes.Trim(line[closing+1:], ",;\t| \"\r\n")) == 0 {
		line = line[1:closing]
	}
	return isBareComment(line)
}

// isBareComment tells comments from rows that start with a spreadsheet's #N/A or #DIV/0!.
func isBareComment(line []byte) bool {
	line = bytes.TrimLeft(line, " ")
	if len(line) == 0 || line[0] != '#' && line[0] != '!' && line[0] != '%' {
		return false
	}
	for _, cellError := range []string{"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"} {
		if len(line) >= len(cellError) && strings.EqualFold(notation.View(line[:len(cellError)]), cellError) {
			return false
		}
	}
	return true
}

// Filled returns the number of cells up to the last that is not empty.
func Filled(cells [][]byte) int {
	n := len(cells)
	for n > 0 && len(cells[n-1]) == 0 {
		n--
	}
	return n
}
