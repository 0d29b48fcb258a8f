package workbook

import "slices"

// find returns the row of a place and its index among that row's cells, or else where they would be.
func (s *sheet) find(at place) (r, i int, found bool) {
	r, found = slices.BinarySearchFunc(s.rows, at.line, func(r row, line int) int { return r.line - line })
	if found {
		i, found = slices.BinarySearchFunc(s.rows[r].cells, at.column, func(c cell, column int) int { return int(c.column) - column })
	}
	return r, i, found
}

// fillMerged gives every cell of a merged range the value of its first. A title across the table stays one cell.
func (s *sheet) fillMerged() error {
	filled := 0
	for _, corners := range s.merged {
		from, to := corners[0], corners[1]
		first, i, found := s.find(from)
		if isTitle := found && len(s.rows[first].cells) == 1 && to.column > from.column; !found || isTitle {
			continue
		}
		value := s.rows[first].cells[i]
		for r := first; r < len(s.rows) && s.rows[r].line <= to.line; r++ {
			if filled += s.width; filled > maxSheetCells {
				return errSheetSpan
			}
			s.rows[r].fill(value, from.column, min(to.column, s.width-1))
		}
	}
	return nil
}

func (r *row) fill(value cell, from, to int) {
	r.cells = slices.DeleteFunc(r.cells, func(c cell) bool { return int(c.column) >= from && int(c.column) <= to })
	for column := from; column <= to; column++ {
		value.column = int32(column)
		r.cells = append(r.cells, value)
	}
	slices.SortFunc(r.cells, func(a, b cell) int { return int(a.column - b.column) })
}
