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
// Columns that neither their cells nor their names explain are year, month, day and so on, in that order:
//
//	a,b,c    year, month and day
//	date,a   a whole date, and the hour
//	a,doy    the year, and the day of the year
func (s timeSearch) byUserNames(names []string) ([]TimeColumn, error) {
	var columns []TimeColumn
	// The first of these is the part that the next column holds, unless its cells or its name say otherwise.
	unassigned := []table.Part{
		table.PartYear, table.PartMonth, table.PartDay, table.PartHour, table.PartMinute, table.PartSecond,
	}
	for i, name := range names {
		c, err := s.Find(option.TimeColumn, name)
		if err != nil {
			return nil, err
		}
		isFirstNamed := i == 0
		if s.holdsWholeDate(c, isFirstNamed) {
			columns = append(columns, TimeColumn{c, table.PartDate})
			// The date takes year, month and day. Fewer parts may be left, since a format makes each column a date.
			taken := min(partsOfDate, len(unassigned))
			unassigned = unassigned[taken:]
			continue
		}
		part := s.partOf(c, unassigned)
		columns = append(columns, TimeColumn{c, part})
		unassigned = slices.DeleteFunc(unassigned, func(other table.Part) bool { return gives(part, other) })
	}

	// A TimeReader needs the parts in this order: the year before the day of the year, the hour before PM.
	slices.SortStableFunc(columns, func(a, b TimeColumn) int { return cmp.Compare(a.Part, b.Part) })

	// A single column of numbers was taken for the year. It may hold decimal years, such as 2011.0417.
	first := &columns[0]
	if isYearAlone(columns) && !s.holdsWholeNumbers(first.Column, 0, maxYear) {
		first.Part = s.decimalYearPart(first.Column)
	}
	if s.isCounterTakenForYear(columns) || !s.givesTimes(columns) {
		return nil, s.unreadableTime(s.Columns[first.Column])
	}
	return columns, nil
}

// gives reports whether a column of one part leaves nothing for a column of another.
// A time of day has the hour and the minute, so a column after it can only hold the second.
func gives(part, other table.Part) bool {
	isTimeOfDay := part == table.PartClock || part == table.PartHourMinute
	isHourOrMinute := other == table.PartHour || other == table.PartMinute
	return other == part || (isTimeOfDay && isHourOrMinute)
}

// holdsWholeDate reports whether a column that the user named is read as a date, and not as a part of one.
func (s timeSearch) holdsWholeDate(c int, isFirstNamed bool) bool {
	column := s.Columns[c]
	// A time format reads all the named columns as one text, except for a column of zones.
	isReadByFormat := !s.format.IsZero() && column.NamedPart != table.PartZone
	if isReadByFormat || column.Kind == table.Date {
		return true
	}
	// A date such as 20010203 was classified as a number. Only the first column is tried as such a date.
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
	partByPlace := unassigned[0]
	if partByPlace == table.PartHour && !s.holdsWholeNumbers(c, 0, maxHour) {
		return table.PartHourMinute // such as 1630
	}
	if column.NamedPart == table.NoPart || namesAssignedDatePart(column, unassigned) {
		return partByPlace
	}
	return column.NamedPart
}

// namesAssignedDatePart reports a name for a part of the date that another column holds already.
// In "yy mm dd hh mm", the second mm is not the month.
func namesAssignedDatePart(column table.ColumnInfo, unassigned []table.Part) bool {
	namesYearMonthOrDay := column.NamedPart <= table.PartDay
	return namesYearMonthOrDay && !slices.Contains(unassigned, column.NamedPart)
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
