package workbook

import (
	"cmp"
	"slices"
	"strings"
)

// cellRange is a rectangle of cells, from its top left to its bottom right corner.
type cellRange struct{ first, last place }

// parseRange reads a range such as B3:C9, or a single cell.
func parseRange(text string, fallback place) cellRange {
	first, last, _ := strings.Cut(text, ":")
	return cellRange{first: parseReference(first, fallback), last: parseReference(cmp.Or(last, first), fallback)}
}

// fillMerged gives every cell of a merged range the value that a user sees there. Only the first cell stores it.
func (s *sheet) fillMerged() error {
	visitedCells := 0 // ranges may overlap, so this limits the time
	for _, merged := range s.merged {
		firstRow, firstCell := s.find(merged.first)
		if firstCell == nil {
			continue
		}
		// A title across the table stays one cell. Otherwise it would look like a header.
		isAloneInRow := len(s.rows[firstRow].cells) == 1
		if isAloneInRow && merged.last.column > merged.first.column {
			continue
		}
		value := *firstCell
		lastColumn := min(merged.last.column, s.width-1)
		for i := firstRow; i < len(s.rows) && s.rows[i].line <= merged.last.line; i++ {
			visitedCells += s.width
			if visitedCells > maxSheetCells {
				return tooManyCells()
			}
			s.rows[i].fill(value, merged.first.column, lastColumn)
		}
	}
	return nil
}

// fill puts a value into the columns from first to last.
func (r *row) fill(value cell, first, last int) {
	r.cells = slices.DeleteFunc(r.cells, func(c cell) bool { return int(c.column) >= first && int(c.column) <= last })
	for column := first; column <= last; column++ {
		value.column = int32(column)
		r.cells = append(r.cells, value)
	}
	slices.SortFunc(r.cells, func(a, b cell) int { return cmp.Compare(a.column, b.column) })
}
