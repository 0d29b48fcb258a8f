package layout

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// findDayGroups looks for columns numbered 1 to 31 on rows that are months, in which the days that a month lacks are empty.
func (l *Layout) findDayGroups(rows []sampleRow) {
	if len(l.Columns) < 32 || l.Time == nil {
		return
	}
	groups := l.numberedGroups()
	if groups == nil {
		return
	}
	reader, lacksDays := TimeReader{Columns: l.Time, Format: l.Format}, false
	for _, row := range rows {
		st, ok := reader.Read(row.cells)
		if st.Unordered && st.Day != 1 {
			st = st.Swapped()
		}
		if !ok {
			continue
		}
		if st.Day != 1 {
			return
		}
		for _, group := range groups {
			for _, c := range group.Columns[notation.DaysIn(st.Year, st.Month):] {
				if holdsAValue(row, c) && !l.namesAFlag(group) {
					return
				}
				lacksDays = true
			}
		}
	}
	if lacksDays || len(rows) < 3 {
		l.DayGroups = groups
	}
}

func (l *Layout) namesAFlag(group table.DayGroup) bool { return table.WordsOf(group.Name).IsLabel }

func holdsAValue(row sampleRow, c int) bool {
	value, _, isNumber := notation.ParseNumber(row.cells[c], 0)
	return isNumber && value > 0 && !table.IsCode(-value)
}

// numberedGroups returns the names that occur with the numbers from 1 to 31 in order, and with no other.
func (l *Layout) numberedGroups() []table.DayGroup {
	var names []string
	columns, isOutOfOrder := map[string][]int{}, map[string]bool{}
	for _, c := range l.Columns {
		name, number := withoutNumber(c.Name)
		if number < 0 {
			continue
		}
		if columns[name] == nil {
			names = append(names, name)
		}
		columns[name] = append(columns[name], c.Index)
		isOutOfOrder[name] = isOutOfOrder[name] || number != len(columns[name])
	}
	var groups []table.DayGroup
	for _, name := range names {
		if len(columns[name]) == 31 && !isOutOfOrder[name] {
			groups = append(groups, table.DayGroup{Name: name, Columns: [31]int(columns[name])})
		}
	}
	return groups
}

// withoutNumber gives Vazao_Status and 7 for Vazao07Status. The number is −1 if there is none.
func withoutNumber(name string) (rest string, number int) {
	const digits = "0123456789"
	start := strings.IndexAny(name, digits)
	if start < 0 {
		return name, -1
	}
	after := strings.TrimLeft(name[start:], digits)
	number, _ = strconv.Atoi(name[start : len(name)-len(after)]) // too many digits are no day either
	rest = strings.TrimRight(name[:start], "_ ") + "_" + strings.TrimLeft(after, "_")
	return cmp.Or(strings.Trim(rest, "_ "), "value"), number
}

// IsLateDay reports a column for a day that not every month has.
func (l *Layout) IsLateDay(c int) bool {
	return slices.ContainsFunc(l.DayGroups, func(group table.DayGroup) bool { return slices.Contains(group.Columns[28:], c) })
}
