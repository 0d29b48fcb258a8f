package layout

import (
	"cmp"
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/table"
)

// partsOfDate is the number of parts that a whole date stands for: year, month and day.
const partsOfDate = 3

// byUserNames finds the part of the time that each of the user's time columns holds.
// Columns that neither their cells nor their names explain are year, month, day and so on, in that order.
func (s timeSearch) byUserNames(names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	unassigned := []table.Part{
		table.PartYear, table.PartMonth, table.PartDay, table.PartHour, table.PartMinute, table.PartSecond,
	}
	for i, name := range names {
		c, err := s.Find(option.TimeColumn, name)
		if err != nil {
			return nil, err
		}
		if s.holdsWholeDate(c, i == 0) {
			columns = append(columns, TimeColumn{c, table.PartDate})
			unassigned = unassigned[min(partsOfDate, len(unassigned)):]
			continue
		}
		part := s.partOf(c, unassigned)
		columns = append(columns, TimeColumn{c, part})
		unassigned = slices.DeleteFunc(unassigned, func(other table.Part) bool { return other == part })
	}

	// A TimeReader needs the parts in this order: the year before the day of the year, the hour before PM.
	slices.SortStableFunc(columns, func(a, b TimeColumn) int { return cmp.Compare(a.Part, b.Part) })

	if isYearAlone(columns) && !s.holdsWholeNumbers(columns[0].Column, 0, maxYear) {
		columns[0].Part = s.decimalYearPart(columns[0].Column)
	}
	if s.isCounterTakenForYear(columns) || !s.givesTimes(columns) {
		return nil, s.unreadableTime(s.Columns[columns[0].Column])
	}
	return columns, nil
}

// holdsWholeDate reports whether a column that the user named is read as a date, and not as a part of one.
func (s timeSearch) holdsWholeDate(c int, isFirstNamed bool) bool {
	column := s.Columns[c]
	// A time format reads all the named columns as one text, except for a column of zones.
	isReadByFormat := !s.format.IsZero() && column.NamedPart != table.PartZone
	if isReadByFormat || column.Kind == table.Date {
		return true
	}
	// A date such as 20010203 was classified as a number.
	return isFirstNamed && s.givesTimes(dateIn(c))
}

// partOf returns the part of the time that a column holds. Its cells decide first, then its name, and
// then its place in the user's list.
func (s timeSearch) partOf(c int, unassigned []table.Part) table.Part {
	column := s.Columns[c]
	if column.Kind == table.Clock {
		return table.PartClock
	}
	if column.Kind == table.Text {
		if suffix := clockSuffixPart(s.rows[0].cells[c]); suffix != table.NoPart {
			return suffix
		}
	}
	if len(unassigned) == 0 {
		return column.NamedPart
	}
	next := unassigned[0]
	if next == table.PartHour && !s.holdsWholeNumbers(c, 0, maxHour) {
		return table.PartHourMinute // such as 1630
	}
	if column.NamedPart == table.NoPart || namesAssignedDatePart(column, unassigned) {
		return next
	}
	return column.NamedPart
}

// namesAssignedDatePart reports a name for a part of the date that another column holds already.
// In "yy mm dd hh mm", the second mm is not the month.
func namesAssignedDatePart(column table.ColumnInfo, unassigned []table.Part) bool {
	return column.NamedPart <= table.PartDay && !slices.Contains(unassigned, column.NamedPart)
}

func isYearAlone(columns []TimeColumn) bool {
	return len(columns) == 1 && columns[0].Part == table.PartYear
}

// isCounterTakenForYear reports a single column such as 1, 2, 3. Small numbers are years only if the name says so.
func (s timeSearch) isCounterTakenForYear(columns []TimeColumn) bool {
	if !isYearAlone(columns) {
		return false
	}
	c := columns[0].Column
	return s.Columns[c].NamedPart != table.PartYear && !s.holdsWholeNumbers(c, minFourDigitYear, maxYear)
}
