package layout

import (
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// The lengths of the shortest and the longest month.
const (
	minMonthDays = 28
	maxMonthDays = 31
)

// findDayGroups recognises a table with a row for each month and a column for each day.
//
// Columns numbered from 1 to 31 may also be the members of an ensemble. So each row must be dated to the
// first of a month, and the days that its month lacks must be without a value.
func (l *Layout) findDayGroups(rows []sampleRow) []table.DayGroup {
	if len(l.Columns) <= maxMonthDays || l.Time == nil {
		return nil
	}
	groups := l.numberedGroups()
	if groups == nil {
		return nil
	}
	reader := TimeReader{Columns: l.Time, Format: l.Format}
	hasShortMonth := false
	for _, row := range rows {
		stamp, ok := reader.Read(row.cells)
		if !ok {
			continue
		}
		if stamp.HasAmbiguousOrder && stamp.Day != 1 {
			stamp = stamp.Swapped()
		}
		if stamp.Day != 1 {
			return nil
		}
		days := notation.DaysIn(stamp.Year, stamp.Month)
		if hasValueAfterDay(row, groups, days) {
			return nil
		}
		hasShortMonth = hasShortMonth || days < maxMonthDays
	}
	// At most two months in a row have 31 days, so three rows must show a shorter one.
	const maxLongMonthsInARow = 2
	if !hasShortMonth && len(rows) > maxLongMonthsInARow {
		return nil
	}
	return groups
}

// hasValueAfterDay reports whether a row has a value for a day after the last of its month.
// A group of flags does not count, because a flag may say just that the day has no value.
func hasValueAfterDay(row sampleRow, groups []table.DayGroup, lastDay int) bool {
	for _, group := range groups {
		for _, c := range group.Columns[lastDay:] {
			if isRealValue(row.cells[c]) && !table.WordsOf(group.Name).IsLabel {
				return true
			}
		}
	}
	return false
}

// isRealValue reports a number that is not a filler, as 0, −1 and 9999 are.
func isRealValue(cell []byte) bool {
	value, _, isNumber := notation.ParseNumber(cell, 0)
	// IsCode knows only the negative codes, so it is asked about −9999 for 9999.
	return isNumber && value > 0 && !table.IsCode(-value)
}

// numberedGroups returns the names that occur with the numbers from 1 to 31 in order, and with no other.
func (l *Layout) numberedGroups() []table.DayGroup {
	var names []string // in the order of the header
	columnsOf := map[string][]int{}
	isOutOfOrder := map[string]bool{}
	for _, column := range l.Columns {
		name, number := cutNumber(column.Name)
		if number < 0 {
			continue
		}
		if columnsOf[name] == nil {
			names = append(names, name)
		}
		columnsOf[name] = append(columnsOf[name], column.Index)
		if number != len(columnsOf[name]) {
			isOutOfOrder[name] = true
		}
	}
	var groups []table.DayGroup
	for _, name := range names {
		if len(columnsOf[name]) == maxMonthDays && !isOutOfOrder[name] {
			groups = append(groups, table.DayGroup{Name: name, Columns: [maxMonthDays]int(columnsOf[name])})
		}
	}
	return groups
}

// cutNumber takes the first number out of a name: Vazao07Status gives Vazao_Status and 7.
// The number is −1 if there is none. A name that is only a number becomes "value".
func cutNumber(name string) (rest string, number int) {
	const digits = "0123456789"
	start := strings.IndexAny(name, digits)
	if start < 0 {
		return name, -1
	}
	before := name[:start]
	after := strings.TrimLeft(name[start:], digits)
	number, _ = strconv.Atoi(name[start : len(name)-len(after)]) // a number that is too long is no day either

	rest = strings.TrimRight(before, "_ ") + "_" + strings.TrimLeft(after, "_")
	rest = strings.Trim(rest, "_ ")
	if rest == "" {
		return "value", number
	}
	return rest, number
}

// IsLateDay reports a column for a day that not every month has.
func (l *Layout) IsLateDay(c int) bool {
	return slices.ContainsFunc(l.DayGroups, func(group table.DayGroup) bool {
		return slices.Contains(group.Columns[minMonthDays:], c)
	})
}
