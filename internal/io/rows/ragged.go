package rows

import (
	"slices"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// manyShortRows is the count from which rows that lack their last cells are the file's habit. Fewer are broken.
const manyShortRows = 3

// fitWidth pads a row that lacks its last cells, and reports whether the cells stand in their columns.
func (p *Parser) fitWidth() bool {
	l, count := p.layout, len(p.cells)
	width := len(l.Columns)
	if count >= width {
		return p.mayHaveExtraCells(width)
	}
	last := count - 1 // which may itself be cut
	lacksKey := l.ID >= last || slices.ContainsFunc(l.Time, func(c layout.TimeColumn) bool { return c.Column >= last })
	if lacksKey || count < p.FewestCells() || !l.MayEndAt(count) {
		return false
	}
	for len(p.cells) < width {
		p.cells = append(p.cells, nil)
	}
	return true
}

func (p *Parser) mayHaveExtraCells(width int) bool {
	filled := layout.Filled(p.cells)
	switch {
	case filled <= width, p.layout.SideNotes && len(p.cells[width]) == 0:
		return true
	case filled <= width+len(p.layout.SpareNames):
		p.usesSpareNames = true
		return true
	}
	_, _, isNumber := notation.ParseNumber(p.cells[width-1], 0)
	endsInPlace := p.layout.Columns[width-1].Kind == table.Number && (isNumber || notation.IsMissing(p.cells[width-1], p.rules.NA))
	return endsInPlace && layout.EndsInFlags(p.cells[:filled], width)
}

// noteShortRow counts a row that has only so many cells, and the values that it lacks.
func (p *Parser) noteShortRow(text []byte, count int) {
	p.short.Add(p.Line, text)
	if len(p.shortRows) < manyShortRows {
		p.shortRows = append(p.shortRows, p.Rows)
	}
	for i, c := range p.wanted {
		if c >= count && !p.layout.IsLateDay(c) {
			p.columns[i].cut.Add(p.Line, text)
		}
	}
}

// settleShortRows returns the rows to leave out: a lone short row may lack a cell anywhere, or break off within one.
func (s *Store) settleShortRows(total *Parser) (broken []int) {
	if total.short.Count >= manyShortRows || s.layout.IsRagged {
		return nil
	}
	total.misshapen.Merge(total.short)
	for i := range total.columns {
		total.columns[i].cut = layout.Tally{}
	}
	return s.shortRows
}

// FewestCells is the count below which a line is no row. It keeps the values that a block can give in proportion to its bytes.
func (p *Parser) FewestCells() int { return max(1, len(p.layout.Columns)/16) }
