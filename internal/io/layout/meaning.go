package layout

import (
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// meaningOf says what the times tell about the values. A row with the time 2018-01 stands for the whole month.
// One with the time 2018-01-01 may as well be a reading on that day.
func (s timeSearch) meaningOf(columns []TimeColumn) series.Meaning {
	if s.lacksDays(columns) {
		return series.Mean
	}
	return series.Unstated
}

// partsWithoutDay are the parts of a time that may name a whole month or year.
var partsWithoutDay = []table.Part{
	table.PartDate, table.PartDecimalMonth, table.PartYear, table.PartMonth, table.PartZone,
}

func (s timeSearch) lacksDays(columns []TimeColumn) bool {
	isFiner := func(column TimeColumn) bool { return !slices.Contains(partsWithoutDay, column.Part) }
	switch {
	case slices.ContainsFunc(columns, isFiner):
		return false
	case !s.format.IsZero():
		return s.format.LacksDay()
	case columns[0].Part == table.PartDate:
		return s.datesAreMonths(columns)
	}
	return true
}

// datesAreMonths reports whether all the sampled dates are written as 2018-01 or Jan 2018.
func (s timeSearch) datesAreMonths(columns []TimeColumn) bool {
	reader := TimeReader{Columns: columns}
	for _, row := range s.rows {
		stamp, ok := reader.Read(row.cells)
		if ok && stamp.Covers != series.Monthly && !row.showsMonth(columns[0].Column, stamp) {
			return false
		}
	}
	return true
}

// showsMonth reports a cell of a workbook that holds the start of a month, and shows no day.
func (row sampleRow) showsMonth(c int, stamp notation.Stamp) bool {
	startsMonth := stamp.Day == 1 && stamp.Clock == 0
	return startsMonth && row.typed != nil && slices.Contains(row.typed.ShownAsMonth, c)
}
