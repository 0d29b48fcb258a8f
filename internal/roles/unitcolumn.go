package roles

import (
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

var unitColumnNames = []string{"unit", "units", "unit_name", "measurement_unit", "unit_of_measure"}

// unitColumns returns the columns in which a long table states its unit.
func unitColumns(header *table.Header) []int {
	return header.Where(func(c table.ColumnInfo) bool { return c.Kind == table.Text && slices.Contains(unitColumnNames, c.Bare) })
}

// applyUnitColumn gives the columns without a unit the one that all rows state. Several units in one table need a condition on the rows.
func (s *Selected) applyUnitColumn() {
	for _, c := range unitColumns(s.Header) {
		labels := s.Text(c)
		if labels == nil {
			continue
		}
		names := slices.DeleteFunc(slices.Clone(labels.Names), func(name string) bool { return name == "" })
		names = slices.CompactFunc(names, func(a, b string) bool { return units.Of(a).Equals(units.Of(b)) })
		if len(names) > 1 && len(s.positions.filters) == 0 {
			s.Warnings = append(s.Warnings, problem.At(s.Name, s.Line, "%s names several units (%s), which are not converted; keep the rows of one with --sim-where or --obs-where",
				s.Columns[c].Label(), phrase.List(names)))
		}
		for _, column := range s.Filter(func(c *table.Column) bool { return len(names) == 1 && !c.StatedUnit().IsStated() }) {
			column.Unit = names[0]
		}
	}
}
