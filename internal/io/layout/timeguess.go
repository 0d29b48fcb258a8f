package layout

import (
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// A number such as 20010203 is taken for a date with less evidence if its year is in this range.
const (
	minLikelyYear = 1700
	maxLikelyYear = 2300
)

// leadingColumns is the number of columns at the start of a row in which a date needs no name.
const leadingColumns = 3

// guess finds the time columns without help from the user. It returns nil if there are none.
func (s timeSearch) guess() []TimeColumn {
	dates := s.Where(s.holdsDates)
	// The time at which a forecast was made is not the time of its values.
	dates = withoutUnlessAll(dates, func(c int) bool { return s.Columns[c].IsIssueTime })
	// Neither is a date that never changes, such as the start of the record.
	dates = withoutUnlessAll(dates, s.isConstant)

	parts := s.datePartsByName()
	if len(dates) > 0 {
		// Named columns for year, month and day are better evidence than a number that looks like a date.
		prefersParts := s.Columns[dates[0]].Kind == table.Number && len(parts) >= partsOfDate
		if !prefersParts {
			return s.withClock(dateIn(s.chooseDate(dates)))
		}
	}
	if parts == nil && s.hasUnnamedColumns() {
		parts = s.datePartsByValue()
	}
	if len(parts) >= partsOfDate {
		return s.withClock(parts)
	}
	return parts
}

// withoutUnlessAll removes the unwanted columns, unless that would leave none.
func withoutUnlessAll(columns []int, isUnwanted func(c int) bool) []int {
	wanted := slices.DeleteFunc(slices.Clone(columns), isUnwanted)
	if len(wanted) == 0 {
		return columns
	}
	return wanted
}

// hasUnnamedColumns reports whether enough columns lack a name to hold a year and a month.
func (s timeSearch) hasUnnamedColumns() bool {
	return len(s.Where(func(column table.ColumnInfo) bool { return column.Name == "" })) >= 2
}

// chooseDate picks one of the columns that hold dates. It warns if the choice matters.
func (s timeSearch) chooseDate(dates []int) int {
	switch {
	case len(dates) == 1:
		return dates[0]
	case len(dates) == 2 && s.refines(dates[1], dates[0]):
		return dates[1]
	case len(dates) == 2 && s.refines(dates[0], dates[1]):
		return dates[0]
	}
	s.warnOfSeveralTimeColumns(dates)
	return dates[0]
}

// refines reports whether one column has the times of another, or the same days with a time of day.
func (s timeSearch) refines(fine, coarse int) bool {
	return slices.EqualFunc(s.stamps(dateIn(fine)), s.stamps(dateIn(coarse)), func(exact, rough notation.Stamp) bool {
		if exact == rough {
			return true
		}
		midnight := exact.Local() - exact.Clock
		return rough.Covers == series.Daily && midnight == rough.Local()
	})
}

// holdsDates reports whether a column holds whole dates.
func (s timeSearch) holdsDates(column table.ColumnInfo) bool {
	if column.Index == s.ID {
		return false
	}
	if column.Kind == table.Number {
		return s.holdsCompactDates(column)
	}
	return column.Kind == table.Date
}

// holdsCompactDates reports numbers such as 20010203 or 200102. Ids and values can look the same, so two of
// three signs are needed: the name of a time, all the digits of a day, and a likely year.
func (s timeSearch) holdsCompactDates(column table.ColumnInfo) bool {
	isNamed := column.IsTimeName || column.NamedPart == table.PartDay || column.NamedPart == table.PartMonth
	if !isNamed && !s.mayBeUnnamedDate(column) {
		return false
	}
	return s.allCells(column.Index, func(cell []byte) bool {
		stamp, ok := notation.ParseStamp(cell)
		if !ok {
			return false
		}
		hasDay := len(cell) >= len("20010203")
		isLikelyYear := stamp.Year >= minLikelyYear && stamp.Year <= maxLikelyYear
		if isNamed {
			return hasDay || isLikelyYear
		}
		return hasDay && isLikelyYear
	})
}

// mayBeUnnamedDate reports a column near the start of the row that changes, and is named for nothing else.
func (s timeSearch) mayBeUnnamedDate(column table.ColumnInfo) bool {
	isNamedOtherwise := column.Role != table.NoRole || column.IsLabel
	return column.Index < leadingColumns && !isNamedOtherwise && !s.isConstant(column.Index)
}
