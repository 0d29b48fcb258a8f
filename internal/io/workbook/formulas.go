package workbook

import (
	"math"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func (s *sheet) noteFormula(raw rawCell, c cell) {
	isEmptyText := raw.kind == "str" && raw.hasValue
	switch {
	case raw.value == "" && !isEmptyText:
		s.uncalculated = append(s.uncalculated, raw.place)
	case c.number == 0:
		s.zeroFormulas = append(s.zeroFormulas, raw.place)
	default:
		s.isCalculated = true
	}
}

// dropPlaceholders removes the zeros that some programs store for every formula, in a workbook that asks to be recalculated.
func (s *sheet) dropPlaceholders() {
	if !s.isStale || s.isCalculated {
		return
	}
	for _, at := range s.zeroFormulas {
		if r, i, found := s.find(at); found {
			s.rows[r].cells[i].number = math.NaN()
		}
	}
	s.uncalculated = append(s.uncalculated, s.zeroFormulas...)
}

// recalculation says what to do about the formulas without a value.
func (s *sheet) recalculation(file string) problem.Problem {
	return problem.At(file, s.uncalculated[0].line, "%s without a stored value taken as missing; open the workbook, recalculate it and save it",
		phrase.Count(len(s.uncalculated), "formula"))
}

// explainEmpty gives the reason for a column that holds only such formulas.
func (s *sheet) explainEmpty(read *table.Table) {
	for _, at := range s.uncalculated {
		if column := read.Column(at.column); column != nil && column.Err == nil && !column.HasValues() {
			column.Err = s.recalculation(read.Name)
		}
	}
}
