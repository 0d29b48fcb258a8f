package rows

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// strays tallies the lines that are no rows: notes, and the headers among them.
type strays struct{ notes, headers layout.Tally }

func (s *strays) merge(other strays) {
	s.notes.Merge(other.notes)
	s.headers.Merge(other.headers)
}

// leaveOut counts a line as a broken row, or else as a note.
func (p *Parser) leaveOut(text []byte, broken *layout.Tally, example []byte, isRow bool) {
	switch {
	case p.layout.Preamble[string(text)], p.repeatsHeader(p.cells):
	case isRow:
		broken.Add(p.Line, example)
	default:
		p.trailing.notes.Add(p.Line, text)
		if p.isHeader(p.cells) {
			p.trailing.headers.Add(p.Line, text)
		}
	}
}

func (p *Parser) hasNumber(cells [][]byte) bool {
	return slices.ContainsFunc(p.wanted, func(c int) bool {
		_, _, ok := notation.ParseNumber(cells[c], 0)
		return ok
	})
}

// startsLikeRow reports whether a line has a digit where the table has its first number or time.
func (p *Parser) startsLikeRow(cells [][]byte) bool {
	c := slices.IndexFunc(p.layout.Columns, func(c table.ColumnInfo) bool { return layout.IsTyped(c.Kind) })
	cell := cells[max(0, min(c, len(cells)-1))]
	cell = bytes.TrimLeft(cell, "+-.")
	return len(cell) > 0 && notation.IsDigit(cell[0]) && (c < len(cells) || len(cells) > 1)
}

var summaryWords = strings.Fields("total totals sum summe mean average avg median min minimum max maximum count std stdev")

func (p *Parser) isSummary(cells [][]byte) bool {
	return p.layout.ID != 0 && notation.EqualsAny(bytes.TrimRight(cells[0], ":"), summaryWords)
}

func (p *Parser) repeatsHeader(cells [][]byte) bool {
	return p.layout.Line > 0 && len(cells) >= len(p.layout.Columns) && !slices.ContainsFunc(p.layout.Columns, func(c table.ColumnInfo) bool {
		return !strings.EqualFold(layout.CellText(cells[c.Index]), c.Name)
	})
}

// isHeader reports whether a line names columns: those of the table, or others.
func (p *Parser) isHeader(cells [][]byte) bool {
	if layout.Filled(cells) < min(2, len(p.layout.Columns)) || p.layout.Line == 0 || p.layout.Delimiter == layout.Blanks && len(cells) != len(p.layout.Columns) {
		return false
	}
	same := 0
	for _, cell := range cells {
		if len(cell) > 0 && !notation.IsDigit(cell[0]) && slices.ContainsFunc(p.layout.Columns, func(c table.ColumnInfo) bool { return strings.EqualFold(notation.View(cell), c.Name) }) {
			same++
		}
	}
	return same >= 2 || len(cells) == len(p.layout.Columns) && (same == 1 || layout.KnownNames(layout.TextsOf(cells)) >= 2)
}

// isNoData judges a line of a table without times.
func (p *Parser) isNoData(text []byte, isShort bool) bool {
	if isShort && !p.startsLikeRow(p.cells) {
		return true
	}
	return p.isSummary(p.cells) || !p.hasNumber(p.cells) && (isShort || p.isHeader(p.cells) || p.layout.Preamble[string(text)])
}
