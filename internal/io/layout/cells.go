package layout

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
)

// CanDelimit reports whether a byte can separate cells. It must not be a part of numbers, words or records.
func CanDelimit(b byte) bool {
	const reserved = "\"\r\n.+-\x00"
	if b >= utf8.RuneSelf || notation.IsDigit(b) || notation.IsLetter(b) {
		return false
	}
	return strings.IndexByte(reserved, b) < 0
}

// SplitCells appends the cells of a record, without their quotes and outer blanks. Doubled quotes stay doubled.
// It stops at one cell more than MaxColumns.
func SplitCells(cells [][]byte, record []byte, delimiter byte) [][]byte {
	record = bytes.TrimRight(record, "\r\n")
	for {
		for len(record) > 0 && isPadding(record[0], delimiter) {
			record = record[1:]
		}
		if delimiter == Blanks && len(record) == 0 {
			return cells
		}
		closing := closingQuote(record)
		end := cellEnd(record, closing+1, delimiter)
		cell := notation.Trim(record[:end])
		isQuoted := closing > 0 && len(cell) == closing+1 // nothing follows the closing quote
		if isQuoted {
			cell = notation.Trim(cell[1:closing])
		}
		cells = append(cells, cell)
		if end == len(record) || len(cells) > MaxColumns {
			return cells
		}
		record = record[end+1:]
	}
}

// isPadding reports a space, or a tab that is not the delimiter.
func isPadding(b, delimiter byte) bool { return b == ' ' || (b == '\t' && delimiter != '\t') }

// closingQuote returns the index of the quote that closes a quoted cell, or −1.
func closingQuote(cell []byte) int {
	if len(cell) == 0 || cell[0] != '"' {
		return -1
	}
	return nextUndoubledQuote(cell, 1)
}

// nextUndoubledQuote returns the index of the first quote from start on that is not doubled, or −1.
func nextUndoubledQuote(text []byte, start int) int {
	for i := start; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if i+1 == len(text) || text[i+1] != '"' {
			return i
		}
		i++
	}
	return -1
}

// cellEnd returns the index of the first delimiter from start on, or the length of the record.
func cellEnd(record []byte, start int, delimiter byte) int {
	for i := start; i < len(record); i++ {
		if record[i] == delimiter || (delimiter == Blanks && record[i] == '\t') {
			return i
		}
	}
	return len(record)
}

// CellText decodes a cell that is used as text, and undoes its doubled quotes.
func CellText(cell []byte) string {
	return strings.ReplaceAll(source.DecodeText(cell), `""`, `"`)
}

// TextsOf returns the CellText of each cell.
func TextsOf(cells [][]byte) []string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = CellText(cell)
	}
	return texts
}

// FilledWidth returns the number of cells up to the last one that is not empty.
func FilledWidth(cells [][]byte) int {
	count := len(cells)
	for count > 0 && len(cells[count-1]) == 0 {
		count--
	}
	return count
}
