package workbook

import (
	"math"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// formulas keeps track of the formulas in a sheet. They are not calculated here: only their stored values are read.
// A workbook that a script has written often stores none, or a zero as a placeholder.
type formulas struct {
	uncalculated []place // those without a stored value
	zeros        []place // those whose stored value is zero
	hasNonZero   bool    // some formula has another value, so the sheet was calculated
}

func (f *formulas) note(raw rawCell, c cell) {
	givesEmptyText := raw.cellType == formulaTextType && raw.hasValue
	switch {
	case raw.value == "" && !givesEmptyText:
		f.uncalculated = append(f.uncalculated, raw.place)
	case c.number == 0:
		f.zeros = append(f.zeros, raw.place)
	default:
		f.hasNonZero = true
	}
}

// dropPlaceholders makes the formulas missing if all of them are zero, and the workbook asks to be recalculated.
func (s *sheet) dropPlaceholders() {
	if !s.wantsRecalculation || s.formulas.hasNonZero {
		return
	}
	for _, at := range s.formulas.zeros {
		if _, placeholder := s.find(at); placeholder != nil {
			placeholder.number = math.NaN()
		}
	}
	s.formulas.uncalculated = append(s.formulas.uncalculated, s.formulas.zeros...)
}

func (f *formulas) anyUncalculated() bool { return len(f.uncalculated) > 0 }

// report returns the problem of the uncalculated formulas. There has to be one at least.
func (f *formulas) report(file string) problem.Problem {
	return problem.New(problem.UncalculatedFormulas,
		"the sheet has %s without a stored value, which %s taken as missing",
		phrase.Count(len(f.uncalculated), "formula"), phrase.IsOrAre(len(f.uncalculated))).
		At(file, f.uncalculated[0].line).
		Fix("open the workbook, recalculate it and save it")
}

// explainEmptyColumns gives an error to each column that is empty because its formulas were not calculated.
func (f *formulas) explainEmptyColumns(read *table.Table) {
	for _, at := range f.uncalculated {
		column := read.Column(at.column)
		if column != nil && column.Err == nil && !column.HasValues() {
			column.Err = f.report(read.Name)
		}
	}
}
