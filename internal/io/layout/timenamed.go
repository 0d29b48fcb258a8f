package layout

import (
	"cmp"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/table"
)

// named resolves --time. Columns that neither their content nor their name explains are year, month, day and so on, in that order.
func (s timeSearch) named(file string, names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	next := []table.Part{table.PartYear, table.PartMonth, table.PartDay, table.PartHour, table.PartMinute, table.PartSecond}
	for _, name := range names {
		c, err := s.Find("--time", name)
		if err != nil {
			return nil, err
		}
		part := s.Columns[c].NamedPart
		switch {
		case s.format != "" && part != table.PartZone, s.Columns[c].Kind == table.Date, len(columns) == 0 && s.reads([]TimeColumn{{c, table.PartDate}}):
			part, next = table.PartDate, next[min(3, len(next)):]
		case s.Columns[c].Kind == table.Clock:
			part = table.PartClock
		case s.Columns[c].Kind == table.Text && suffixPart(s.rows[0].cells[c]) != table.NoPart:
			part = suffixPart(s.rows[0].cells[c])
		case len(next) > 0 && next[0] == table.PartHour && !s.within(c, 0, 24):
			part = table.PartHourMinute
		case len(next) > 0 && (part == table.NoPart || !slices.Contains(next, part) && part <= table.PartDay):
			part = next[0]
		}
		next = slices.DeleteFunc(next, func(p table.Part) bool { return p == part })
		columns = append(columns, TimeColumn{c, part})
	}
	slices.SortStableFunc(columns, func(a, b TimeColumn) int { return cmp.Compare(a.Part, b.Part) })
	isCounter := len(columns) == 1 && columns[0].Part == table.PartYear && s.Columns[columns[0].Column].NamedPart != table.PartYear && !s.within(columns[0].Column, 1000, 9999)
	if isCounter || !s.reads(columns) {
		return nil, s.unreadable(file, s.Columns[columns[0].Column])
	}
	return columns, nil
}

// byFormat finds the fewest neighbouring columns that the format reads, those with a time's name first.
func (s timeSearch) byFormat() []TimeColumn {
	starts := append(s.Where(func(c table.ColumnInfo) bool { return c.IsTimeName }), s.Where(func(c table.ColumnInfo) bool { return c.Role == table.NoRole })...)
	for count := 1; count <= 7; count++ {
		for _, start := range starts {
			var columns []TimeColumn
			for c := start; c < min(start+count, len(s.Columns)); c++ {
				columns = append(columns, TimeColumn{c, table.PartDate})
			}
			if start != s.ID && s.reads(columns) {
				return s.withClock(columns)
			}
		}
	}
	return nil
}

// explainAbsence notes a column that is named like a time but cannot be read as one. A counter named "time" is no such column.
func (s timeSearch) explainAbsence(file string) {
	for _, c := range s.Columns {
		isCounter := c.Kind == table.Number && c.Bare != "date" && c.Bare != "datum" && c.Bare != "datetime" && c.Bare != "timestamp"
		if c.IsTimeName && c.Kind != table.Empty && !isCounter {
			s.NoTime = s.unreadable(file, c)
			return
		}
	}
}

func (s timeSearch) unreadable(file string, c table.ColumnInfo) error {
	cure := `give its spelling with --time-format, such as "%d/%m/%y %H:%M"`
	if c.Kind == table.Number {
		cure = `--time-format excel reads a spreadsheet's day numbers, and --time-format %s Unix seconds`
	}
	return phrase.ErrorAt(file, s.rows[0].Number, "cannot read %s in %s as a time; %s", phrase.Quote(CellText(s.rows[0].cells[c.Index])), c.Label(), cure)
}
