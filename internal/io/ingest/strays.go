package ingest

import (
	"bytes"
	"slices"
	"strings"
)

// strays tallies the lines that are no rows: notes, and the headers among them.
type strays struct{ notes, headers tally }

func (s *strays) merge(other strays) {
	s.notes.merge(other.notes)
	s.headers.merge(other.headers)
}

// leaveOut counts a line as a broken row, or else as a note.
func (p *rowParser) leaveOut(text []byte, broken *tally, example []byte, isRow bool) {
	switch {
	case p.layout.preamble[string(text)], p.repeatsHeader(p.cells):
	case isRow:
		broken.add(p.line, example)
	default:
		p.trailing.notes.add(p.line, text)
		if p.isHeader(p.cells) {
			p.trailing.headers.add(p.line, text)
		}
	}
}

func (p *rowParser) hasNumber(cells [][]byte) bool {
	return slices.ContainsFunc(p.wanted, func(c int) bool {
		_, _, ok := parseNumber(cells[c], 0)
		return ok
	})
}

// startsLikeRow reports whether a line has a digit where the table has its first number or time.
func (p *rowParser) startsLikeRow(cells [][]byte) bool {
	c := slices.IndexFunc(p.layout.Columns, func(c ColumnInfo) bool { return isTyped(c.Kind) })
	cell := cells[max(0, min(c, len(cells)-1))]
	cell = bytes.TrimLeft(cell, "+-.")
	return len(cell) > 0 && isDigit(cell[0]) && (c < len(cells) || len(cells) > 1)
}

var summaryWords = strings.Fields("total totals sum summe mean average avg median min minimum max maximum count std stdev")

func (p *rowParser) isSummary(cells [][]byte) bool {
	return p.layout.ID != 0 && equalsAny(bytes.TrimRight(cells[0], ":"), summaryWords)
}

func (p *rowParser) repeatsHeader(cells [][]byte) bool {
	return p.layout.Line > 0 && len(cells) >= len(p.layout.Columns) && !slices.ContainsFunc(p.layout.Columns, func(c ColumnInfo) bool {
		return !strings.EqualFold(cellText(cells[c.Index]), c.Name)
	})
}

// isHeader reports whether a line names columns: those of the table, or others.
func (p *rowParser) isHeader(cells [][]byte) bool {
	if filled(cells) < min(2, len(p.layout.Columns)) || p.layout.Line == 0 || p.layout.Delimiter == Blanks && len(cells) != len(p.layout.Columns) {
		return false
	}
	same := 0
	for _, cell := range cells {
		if len(cell) > 0 && !isDigit(cell[0]) && slices.ContainsFunc(p.layout.Columns, func(c ColumnInfo) bool { return strings.EqualFold(view(cell), c.Name) }) {
			same++
		}
	}
	return same >= 2 || len(cells) == len(p.layout.Columns) && (same == 1 || knownNames(textsOf(cells)) >= 2)
}
