package layout

import (
	"slices"

	"hydroeval/internal/table"
)

func (s timeSearch) firstNamed(part table.Part) int {
	return slices.IndexFunc(s.Columns, func(c table.ColumnInfo) bool { return c.NamedPart == part && c.Index != s.ID && c.Kind != table.Empty })
}

// partsByName finds year, month and day columns by their names.
func (s timeSearch) partsByName() []TimeColumn {
	year, month, day, dayOfYear := s.firstNamed(table.PartYear), s.firstNamed(table.PartMonth), s.firstNamed(table.PartDay), s.firstNamed(table.PartDayOfYear)
	if year < 0 {
		return nil
	}
	if month < 0 && dayOfYear < 0 {
		dayOfYear = day
	}
	for _, columns := range [][]TimeColumn{
		{{year, table.PartYear}, {month, table.PartMonth}, {day, table.PartDay}},
		{{year, table.PartYear}, {dayOfYear, table.PartDayOfYear}},
		{{year, table.PartYear}, {month, table.PartMonth}},
		{{year, table.PartYear}},
	} {
		if slices.ContainsFunc(columns, func(c TimeColumn) bool { return c.Column < 0 }) || !s.reads(columns) {
			continue
		}
		if len(columns) == 1 && s.yearIsOnlyALabel(columns) {
			return nil
		}
		if len(columns) == 2 && columns[1].Part == table.PartDayOfYear {
			return s.withClock(columns)
		}
		return columns
	}
	return nil
}

// partsByValue finds year, month and day columns among columns without names.
func (s timeSearch) partsByValue() []TimeColumn {
	for year := range s.Columns {
		if !s.within(year, 1500, 2500) {
			continue
		}
		for _, columns := range [][]TimeColumn{
			{{year, table.PartYear}, {year + 1, table.PartMonth}, {year + 2, table.PartDay}},
			{{year, table.PartYear}, {year - 2, table.PartDayOrMonth}, {year - 1, table.PartMonthOrDay}},
			{{year, table.PartYear}, {year - 1, table.PartMonth}, {year - 2, table.PartDay}}, // with the month's name
			{{year, table.PartYear}, {year - 2, table.PartMonth}, {year - 1, table.PartDay}},
			{{year, table.PartYear}, {year + 1, table.PartMonth}},
			{{year, table.PartYear}, {year + 1, table.PartDayOfYear}},
		} {
			if s.isCalendar(columns) {
				return s.withFinerParts(columns)
			}
		}
	}
	return nil
}

// isCalendar reports whether columns give times that mostly run one way, and need their last part to tell rows apart.
func (s timeSearch) isCalendar(columns []TimeColumn) bool {
	if slices.ContainsFunc(columns, func(c TimeColumn) bool { return c.Column < 0 || c.Column >= len(s.Columns) || c.Column == s.ID }) {
		return false
	}
	stamps := s.stamps(columns)
	if len(stamps) < 2 || 10*len(stamps) < 9*len(s.rows) {
		return false
	}
	if s.dayIsAMonthlyValue(columns) || s.monthsRepeat(columns) {
		return false
	}
	asWritten, swapped := make([]int64, len(stamps)), make([]int64, len(stamps))
	for i, st := range stamps {
		if asWritten[i], swapped[i] = st.Local(), st.Local(); st.Unordered {
			swapped[i] = st.Swapped().Local()
		}
	}
	return 5*min(Turns(asWritten), Turns(swapped)) < len(stamps)
}

// repeats reports whether many neighbouring rows have the same time.
func (s timeSearch) repeats(columns []TimeColumn) bool {
	stamps := s.stamps(columns)
	return 4*len(slices.Compact(slices.Clone(stamps))) < 3*len(stamps)+1
}

// withFinerParts adds the hour and the minute where the rows need them, or where a constant stands between the date and the values.
func (s timeSearch) withFinerParts(columns []TimeColumn) []TimeColumn {
	if columns[len(columns)-1].Part == table.PartMonth {
		return columns
	}
	next := slices.MaxFunc(columns, func(a, b TimeColumn) int { return a.Column - b.Column }).Column + 1
	for _, finer := range []struct {
		part table.Part
		most int
	}{{table.PartHour, 24}, {table.PartMinute, 59}, {table.PartSecond, 59}} {
		isStamp := next < len(s.Columns)-2 && s.isConstant(next) && len(s.rows[0].cells[next]) == 2
		if !s.within(next, 0, finer.most) || !s.repeats(columns) && !isStamp {
			break
		}
		columns, next = append(columns, TimeColumn{next, finer.part}), next+1
	}
	return columns
}

// Turns counts the steps against the prevailing direction.
func Turns(times []int64) int {
	forward, backward := 0, 0
	for i := 1; i < len(times); i++ {
		if times[i] > times[i-1] {
			forward++
		} else if times[i] < times[i-1] {
			backward++
		}
	}
	return min(forward, backward)
}

// yearIsOnlyALabel reports a year on rows of a finer step, with no station to explain why it repeats.
func (s timeSearch) yearIsOnlyALabel(year []TimeColumn) bool {
	mayHaveStations := s.ID >= 0 || s.Where(func(c table.ColumnInfo) bool { return c.IsLabel || c.Kind == table.Text }) != nil
	return !mayHaveStations && s.repeats(year)
}

// dayIsAMonthlyValue reports a last column of small whole numbers, beside a year and a month that tell the rows apart already.
func (s timeSearch) dayIsAMonthlyValue(columns []TimeColumn) bool {
	day := columns[len(columns)-1]
	endsRow := day.Part == table.PartDay && day.Column > columns[0].Column && day.Column == len(s.Columns)-1
	return endsRow && !s.repeats(columns[:2]) && !s.isConstant(day.Column) && !s.within(day.Column, 28, 31)
}

func (s timeSearch) monthsRepeat(columns []TimeColumn) bool {
	return len(columns) == 2 && columns[1].Part == table.PartMonth && s.repeats(columns)
}
