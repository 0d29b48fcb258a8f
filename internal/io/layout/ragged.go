package layout

import (
	"bytes"
	"cmp"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// EndsInFlags reports whether the cells past a table's width are words, such as E or "A:e", and not the rest of a number that a comma has cut.
func EndsInFlags(cells [][]byte, width int) bool {
	return !slices.ContainsFunc(cells[width:], func(cell []byte) bool {
		rest := bytes.TrimLeft(cell, "+-.")
		return len(rest) > 0 && notation.IsDigit(rest[0]) || notation.EqualsAny(cell, notation.MissingWords)
	}) && len(cells[width]) > 0
}

// MayEndAt reports whether a row of so many cells has them in their columns. Blanks leave no trace of an empty cell, so only text may be absent.
func (l *Layout) MayEndAt(cells int) bool {
	return l.Delimiter != Blanks || !slices.ContainsFunc(l.Columns[cells:], func(c table.ColumnInfo) bool { return IsTyped(c.Kind) })
}

// isRagged reports a row of another width that is like the others as far as both go.
func (s shape) isRagged(row sampleRow) bool { return !row.hasWidth(len(s.kinds)) && s.startsAlike(row) }

func (s shape) startsAlike(row sampleRow) bool {
	shared := min(len(row.cells), len(s.kinds))
	if shared < 2 || !IsTyped(row.kinds[max(0, min(shared-1, slices.IndexFunc(s.kinds, IsTyped)))]) || slices.Index(s.kinds, table.Date) >= shared {
		return false
	}
	for c, kind := range s.kinds[:shared] {
		if IsTyped(kind) && row.kinds[c] != kind && (row.kinds[c] != table.Empty || kind == table.Date) {
			return false
		}
	}
	return IsTyped(s.kinds[0]) || s.kinds[0] == row.kinds[0] && slices.Contains(s.kinds, table.Date) || len(row.cells) > 2
}

// hasFlagsAfter reports whether the columns from one on hold only text, which some row lacks.
func (s shape) hasFlagsAfter(width int) bool {
	return !slices.ContainsFunc(s.kinds[width:], IsTyped) &&
		slices.ContainsFunc(s.rows, func(row sampleRow) bool { return len(row.cells) == width && s.isRagged(row) })
}

// widened adds the columns that the header names and only some rows have.
func (s shape) widened(names []string, first int) shape {
	width := len(s.kinds)
	if len(names) <= width || names[width] == "" {
		return s
	}
	kinds, isWider := slices.Concat(s.kinds, make([]table.Kind, len(names)-width)), false
	for _, row := range s.rows[first:] {
		if Filled(row.cells) > width && Filled(row.cells) <= len(names) && s.isRagged(row) {
			isWider = true
			for c := width; c < Filled(row.cells); c++ {
				if kinds[c] != table.Number {
					kinds[c] = cmp.Or(row.kinds[c], kinds[c])
				}
			}
		}
	}
	if isWider {
		s.kinds = kinds
	}
	return s
}

// dataRows returns the sampled rows of the table from one on, each at its width, and whether many of them lack their last cells.
func (s shape) dataRows(first int) (rows []sampleRow, isRagged bool) {
	short := 0
	for _, row := range s.rows[first:] {
		if !s.fits(row) && !s.isRagged(row) {
			continue
		}
		if lacking := len(s.kinds) - len(row.cells); lacking > 0 {
			short++
			row.cells = append(slices.Clip(row.cells), make([][]byte, lacking)...)
			row.kinds = append(slices.Clip(row.kinds), make([]table.Kind, lacking)...)
			row.spellings = append(slices.Clip(row.spellings), make([]notation.Marking, lacking)...)
		} else if Filled(row.cells) > len(s.kinds) && !EndsInFlags(row.cells, len(s.kinds)) && len(row.cells[len(s.kinds)]) > 0 {
			continue
		}
		rows = append(rows, row)
	}
	return rows, short > 1 && 4*short > len(rows)
}
