package workbook

import (
	"encoding/xml"
	"errors"
	"math"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// maxSheetCells counts the empty cells too. They take no room in a workbook, but they take time here.
const maxSheetCells = 30_000_000

// sheet is the cells of one sheet.
type sheet struct {
	*book
	name  string
	rows  []row // those that are not empty, from top to bottom
	width int   // the number of columns, up to the last that is not empty

	merged      []cellRange
	formulas    formulas
	dateColumns map[int32]bool // the columns in which some cell is surely a date, and not just a time of day
}

// row holds the cells that are not empty, from left to right.
type row struct {
	line  int
	cells []cell
}

// cell holds a number or a text.
type cell struct {
	text    string
	number  float64 // NaN for a text
	column  int32
	display display
}

func (c cell) isText() bool { return math.IsNaN(c.number) }

// place is where a cell stands. Lines are counted from 1, and columns from 0.
type place struct{ line, column int }

// readSheet reads a sheet, but stops soon after maxRows rows.
func (b *book) readSheet(entry sheetEntry, maxRows int) (*sheet, error) {
	s := &sheet{book: b, name: entry.Name, dateColumns: map[int32]bool{}}
	err := b.decode(entry.part, func(decoder *xml.Decoder) error { return s.scan(decoder, maxRows) })
	if problem.Has(err, problem.TooLarge) {
		return nil, err
	}
	if err != nil {
		return nil, problem.New(problem.DamagedFile, "sheet %s breaks off or is damaged after %s (%v)",
			phrase.Quote(s.name), phrase.Count(len(s.rows), "row"), err).
			Because(err).
			Fix("get the file again")
	}
	s.dropPlaceholders()
	if err := s.fillMerged(); err != nil {
		return nil, err
	}
	return s, nil
}

// appendCell adds a cell to the right of the last one, or on a new line.
func (s *sheet) appendCell(line int, c cell) error {
	if len(s.rows) == 0 || s.rows[len(s.rows)-1].line < line {
		s.rows = append(s.rows, row{line: line})
	}
	last := &s.rows[len(s.rows)-1]
	isLeftOfLast := len(last.cells) > 0 && c.column <= last.cells[len(last.cells)-1].column
	if line < last.line || isLeftOfLast {
		return errors.New("its cells are out of order")
	}
	last.cells = append(last.cells, c)
	s.width = max(s.width, int(c.column)+1)
	if s.width*len(s.rows) > maxSheetCells {
		return tooManyCells()
	}
	return nil
}

func tooManyCells() problem.Problem {
	const millions = maxSheetCells / 1_000_000
	return problem.New(problem.TooLarge, "the sheet spans more than the limit of %d million cells", millions).
		Fix("clear the cells far from the table").
		Fix("save the sheet as CSV")
}

// find returns the index of a place's row, and its cell. The cell is nil if the place is empty.
func (s *sheet) find(at place) (rowIndex int, found *cell) {
	rowIndex, hasRow := slices.BinarySearchFunc(s.rows, at.line, func(r row, line int) int { return r.line - line })
	if !hasRow {
		return rowIndex, nil
	}
	cells := s.rows[rowIndex].cells
	i, hasCell := slices.BinarySearchFunc(cells, at.column, func(c cell, column int) int {
		return int(c.column) - column
	})
	if !hasCell {
		return rowIndex, nil
	}
	return rowIndex, &cells[i]
}
