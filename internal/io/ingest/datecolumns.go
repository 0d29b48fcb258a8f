package ingest

import "slices"

func (s timeSearch) firstNamed(part Part) int {
	return slices.IndexFunc(s.Columns, func(c ColumnInfo) bool { return c.namedPart == part && c.Index != s.ID && c.Kind != Empty })
}

// partsByName finds year, month and day columns by their names.
func (s timeSearch) partsByName() []TimeColumn {
	year, month, day, dayOfYear := s.firstNamed(PartYear), s.firstNamed(PartMonth), s.firstNamed(PartDay), s.firstNamed(PartDayOfYear)
	if year < 0 {
		return nil
	}
	if month < 0 && dayOfYear < 0 {
		dayOfYear = day
	}
	for _, columns := range [][]TimeColumn{
		{{year, PartYear}, {month, PartMonth}, {day, PartDay}},
		{{year, PartYear}, {dayOfYear, PartDayOfYear}},
		{{year, PartYear}, {month, PartMonth}},
		{{year, PartYear}},
	} {
		if slices.ContainsFunc(columns, func(c TimeColumn) bool { return c.Column < 0 }) || !s.reads(columns) {
			continue
		}
		if len(columns) == 1 && s.ID < 0 && s.repeats(columns) && s.where(func(c ColumnInfo) bool { return c.label || c.Kind == Text }) == nil {
			return nil // a label on rows of a finer step, with no station to explain it
		}
		if len(columns) == 2 && columns[1].Part == PartDayOfYear {
			return s.withClock(columns)
		}
		return columns
	}
	return nil
}

// clockByName finds hour, minute and second columns. "min" and "mm" are minutes only right after the hour.
func (s timeSearch) clockByName() []TimeColumn {
	if c := s.firstNamed(PartHourMinute); s.within(c, 0, 2400) {
		return []TimeColumn{{c, PartHourMinute}}
	}
	hour := s.firstNamed(PartHour)
	if !s.within(hour, 0, 24) {
		if s.all(hour, func(cell []byte) bool { return apply(new(stamp), PartHourMinute, cell) }) && !s.within(hour, 0, 99) {
			return []TimeColumn{{hour, PartHourMinute}}
		}
		return nil
	}
	columns := []TimeColumn{{hour, PartHour}}
	for i, part := range []Part{PartMinute, PartSecond} {
		c := hour + 1 + i
		if !s.within(c, 0, 59) || s.Columns[c].namedPart != part && (part != PartMinute || s.Columns[c].bare != "mm") {
			break
		}
		columns = append(columns, TimeColumn{c, part})
	}
	return columns
}

// partsByValue finds year, month and day columns among columns without names.
func (s timeSearch) partsByValue() []TimeColumn {
	for year := range s.Columns {
		if !s.within(year, 1500, 2500) {
			continue
		}
		for _, columns := range [][]TimeColumn{
			{{year, PartYear}, {year + 1, PartMonth}, {year + 2, PartDay}},
			{{year, PartYear}, {year - 2, PartDayOrMonth}, {year - 1, PartMonthOrDay}},
			{{year, PartYear}, {year - 1, PartMonth}, {year - 2, PartDay}}, // with the month's name
			{{year, PartYear}, {year - 2, PartMonth}, {year - 1, PartDay}},
			{{year, PartYear}, {year + 1, PartMonth}},
			{{year, PartYear}, {year + 1, PartDayOfYear}},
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
	if last := columns[len(columns)-1]; last.Part == PartDay && last.Column > columns[0].Column &&
		!s.repeats(columns[:2]) && !s.isConstant(last.Column) && !s.within(last.Column, 28, 31) && last.Column == len(s.Columns)-1 {
		return false // monthly values that happen to be small whole numbers
	}
	if len(columns) == 2 && columns[1].Part == PartMonth && s.repeats(columns) {
		return false
	}
	asWritten, swapped := make([]int64, len(stamps)), make([]int64, len(stamps))
	for i, st := range stamps {
		if asWritten[i], swapped[i] = st.local(), st.local(); st.unordered {
			swapped[i] = st.swapped().local()
		}
	}
	return 5*min(turns(asWritten), turns(swapped)) < len(stamps)
}

// repeats reports whether many neighbouring rows have the same time.
func (s timeSearch) repeats(columns []TimeColumn) bool {
	stamps := s.stamps(columns)
	return 4*len(slices.Compact(slices.Clone(stamps))) < 3*len(stamps)+1
}

// withFinerParts adds the hour and the minute where the rows need them, or where a constant stands between the date and the values.
func (s timeSearch) withFinerParts(columns []TimeColumn) []TimeColumn {
	if columns[len(columns)-1].Part == PartMonth {
		return columns
	}
	next := slices.MaxFunc(columns, func(a, b TimeColumn) int { return a.Column - b.Column }).Column + 1
	for _, finer := range []struct {
		part Part
		most int
	}{{PartHour, 24}, {PartMinute, 59}, {PartSecond, 59}} {
		isStamp := next < len(s.Columns)-2 && s.isConstant(next) && len(s.rows[0].cells[next]) == 2
		if !s.within(next, 0, finer.most) || !s.repeats(columns) && !isStamp {
			break
		}
		columns, next = append(columns, TimeColumn{next, finer.part}), next+1
	}
	return columns
}

// turns counts the steps against the prevailing direction.
func turns(times []int64) int {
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
