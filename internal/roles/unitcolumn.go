package roles

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

var unitColumnNames = []string{"unit", "units", "unit_name", "measurement_unit", "unit_of_measure"}

// unitColumns returns the columns in which a table states the unit of each row.
func unitColumns(header *table.Header) []int {
	return header.Where(func(c table.ColumnInfo) bool {
		return c.Kind == table.Text && slices.Contains(unitColumnNames, c.Bare)
	})
}

// applyUnitColumns gives the columns without a unit the one that all rows state.
// If the rows state several, it warns, unless there is a condition that may keep the rows of one unit.
func (s *Selected) applyUnitColumns() {
	for _, index := range unitColumns(s.Header) {
		labels := s.Text(index)
		if labels == nil {
			continue
		}
		stated := slices.CompactFunc(nonEmptyNames(labels), isSameUnit)
		hasCondition := len(s.indexes.filters) > 0
		switch {
		case len(stated) == 1:
			s.setDefaultUnit(stated[0])
		case len(stated) > 1 && !hasCondition:
			s.Warnings = append(s.Warnings, s.severalUnits(s.Columns[index], stated))
		}
	}
}

func isSameUnit(a, b string) bool { return units.Of(a).Equals(units.Of(b)) }

func (s *Selected) setDefaultUnit(unit string) {
	for _, column := range s.Filter(anyColumn) {
		if !column.StatedUnit().IsStated() {
			column.Unit = unit
		}
	}
}

func (s *Selected) severalUnits(column table.ColumnInfo, stated []string) problem.Problem {
	return problem.New(problem.SeveralUnits,
		"%s names several units (%s), which are not converted", column.Label(), phrase.List(stated)).
		At(s.Name, s.Line).
		Fix("keep the rows of one unit with {} or {}", option.Where.Of(option.Sim), option.Where.Of(option.Obs))
}
