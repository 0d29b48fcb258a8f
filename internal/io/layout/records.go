package layout

import (
	"bytes"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
)

// Records and comments are found before the delimiter is known, so their rules allow for any common one.
const (
	commonDelimiters = ",;\t|"
	cellBorders      = commonDelimiters + " \r\n"
	commentMarks     = "#!%"
)

// spreadsheetErrors start like comments, but they are cells.
var spreadsheetErrors = []string{"#N/A", "#NV", "#DIV/0!", "#VALUE!", "#REF!", "#NUM!", "#NAME?", "#NULL!"}

var quote = []byte{'"'}

// firstLine returns a text up to and with its first line feed. It is empty if there is no line feed.
func firstLine(text []byte) []byte { return text[:bytes.IndexByte(text, '\n')+1] }

// NextRecord returns the length of the first record with its line feed, and its number of lines.
// A record is one line, unless a quoted cell holds line breaks. A quote that is never closed in a proper
// way is taken as a stray one, so that it does not swallow the rows below it.
func NextRecord(text []byte) (length, lines int) {
	first := firstLine(text)
	if !hasOddQuotes(first) || !endsInQuotedCell(first) || isBareComment(first) {
		return len(first), 1
	}
	length = len(first)
	lines = 1
	for length < len(text) && lines < source.MaxRecordLines {
		line := firstLine(text[length:])
		if !mayContinueQuotedCell(first, line) {
			break
		}
		length += len(line)
		lines++
		if hasOddQuotes(line) {
			return length, lines
		}
	}
	return len(first), 1
}

func hasOddQuotes(line []byte) bool { return bytes.Count(line, quote)%2 == 1 }

// endsInQuotedCell reports whether a line ends within a quote that began a cell. The quote in 5" does not.
func endsInQuotedCell(line []byte) bool {
	const beforeOpeningQuote = commonDelimiters + ` "` // a quote too, since a doubled one closes and opens again
	isOpen := false
	for i, b := range line {
		if b != '"' {
			continue
		}
		if isOpen {
			isOpen = false
		} else {
			isOpen = i == 0 || strings.IndexByte(beforeOpeningQuote, line[i-1]) >= 0
		}
	}
	return isOpen
}

// mayContinueQuotedCell reports whether a line lies within a quoted cell, or closes it where a cell can end.
func mayContinueQuotedCell(opening, line []byte) bool {
	closing := nextUndoubledQuote(line, 0)
	if closing < 0 {
		return true
	}
	if !isCellBorder(line[closing+1]) {
		return false
	}
	// If the line is a row like the opening one, its quote is more likely the same stray quote again.
	startsCell := closing > 0 && isCellBorder(line[closing-1])
	return !startsCell || !looksLikeNextRow(opening, line)
}

func isCellBorder(b byte) bool { return strings.IndexByte(cellBorders, b) >= 0 }

// looksLikeNextRow reports whether a line starts like a row, and has at least as many delimiters.
func looksLikeNextRow(row, line []byte) bool {
	bothStartWithDigit := notation.IsDigit(row[0]) && notation.IsDigit(line[0])
	startAlike := row[0] == line[0] || bothStartWithDigit
	return startAlike && countDelimiters(line) >= countDelimiters(row)
}

func countDelimiters(line []byte) int {
	count := 0
	for _, b := range line {
		if strings.IndexByte(commonDelimiters, b) >= 0 {
			count++
		}
	}
	return count
}

// IsComment reports whether a line is a comment. A quoted cell is data, unless it is alone on its line,
// because spreadsheets put quotes around a comment that holds a delimiter.
func IsComment(line []byte) bool {
	line = bytes.TrimLeft(line, " ")
	closing := closingQuote(line)
	if closing > 0 && isBlankRecord(line[closing+1:]) {
		line = line[1:closing]
	}
	return isBareComment(line)
}

// isBareComment reports a text that starts with a comment mark, but not with an error such as #N/A.
func isBareComment(text []byte) bool {
	text = bytes.TrimLeft(text, " ")
	if len(text) == 0 || !isCommentMark(text[0]) {
		return false
	}
	for _, word := range spreadsheetErrors {
		if len(text) >= len(word) && strings.EqualFold(notation.View(text[:len(word)]), word) {
			return false
		}
	}
	return true
}

// isCommentMark reports one of the commentMarks. It runs for each row, so it does not search that string.
func isCommentMark(b byte) bool { return b == '#' || b == '!' || b == '%' }
