package layout

import (
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// withClock adds the columns that hold the time of day of a date.
func (s timeSearch) withClock(date []TimeColumn) []TimeColumn {
	if slices.ContainsFunc(date, func(c TimeColumn) bool { return c.Part >= table.PartClock }) ||
		slices.ContainsFunc(s.stamps(date), func(st notation.Stamp) bool { return st.Clock != 0 }) {
		return date
	}
	first, last := date[0].Column, date[0].Column
	for _, column := range date {
		first, last = min(first, column.Column), max(last, column.Column)
	}
	for _, c := range s.Columns {
		beside := c.Index == last+1 || c.Index == first-1
		switch {
		case c.Kind == table.Clock && (beside || c.IsTimeName || c.NamedPart == table.PartHour):
			date = append(date, TimeColumn{c.Index, table.PartClock})
			if s.all(c.Index+1, func(cell []byte) bool { return suffixPart(cell) == table.PartMeridiem }) {
				date = append(date, TimeColumn{c.Index + 1, table.PartMeridiem})
			}
			return date
		case c.Index == last+1 && (c.IsTimeName || c.NamedPart == table.PartHourMinute) && s.all(c.Index, isHourMinute):
			return append(date, TimeColumn{c.Index, table.PartHourMinute})
		case c.Index == last+1 && c.IsTimeName && s.holdsDayFractions(c.Index):
			return append(date, TimeColumn{c.Index, table.PartDayFraction})
		}
	}
	return append(date, s.clockByName()...)
}

func isHourMinute(cell []byte) bool {
	var st notation.Stamp
	return len(cell) == 4 && apply(&st, table.PartHourMinute, cell)
}

// suffixPart tells AM or PM, and the name or offset of a zone.
func suffixPart(cell []byte) table.Part {
	st := notation.Stamp{Clock: series.Hour}
	switch {
	case apply(&st, table.PartMeridiem, cell):
		return table.PartMeridiem
	case len(cell) >= 3 && st.SetZone(cell) && (notation.IsLetter(cell[0]) || len(cell) == len("+01:00")):
		return table.PartZone
	}
	return table.NoPart
}

// withZone adds a column of zones or offsets: one so named, or one without a name that follows a time of day.
func (s timeSearch) withZone(columns []TimeColumn) []TimeColumn {
	last, stamps := columns[len(columns)-1], s.stamps(columns)
	if last.Part == table.PartZone || len(stamps) > 0 && stamps[0].Zone.Known {
		return columns
	}
	for _, c := range s.Columns {
		follows := c.Index == last.Column+1 && c.Name == "" && last.Part >= table.PartClock
		mayBeElse := follows || c.Bare == "zone" || c.Bare == "offset" // a region, or a datum
		isZone := func(cell []byte) bool { return len(cell) > 0 }
		if mayBeElse {
			isZone = isUnmistakableZone
		}
		if (c.NamedPart == table.PartZone || mayBeElse) && s.all(c.Index, isZone) {
			return append(columns, TimeColumn{c.Index, table.PartZone})
		}
	}
	return columns
}

// isUnmistakableZone knows EST, +01:00 and +0100.
func isUnmistakableZone(cell []byte) bool {
	isPadded := len(cell) == len("+0100") && cell[1] == '0' && new(notation.Stamp).SetZone(cell)
	return isPadded || suffixPart(cell) == table.PartZone
}

// clockByName finds hour, minute and second columns. "min" and "mm" are minutes only right after the hour.
func (s timeSearch) clockByName() []TimeColumn {
	if c := s.firstNamed(table.PartHourMinute); s.within(c, 0, 2400) {
		return []TimeColumn{{c, table.PartHourMinute}}
	}
	hour := s.firstNamed(table.PartHour)
	if !s.within(hour, 0, 24) {
		if s.all(hour, func(cell []byte) bool { return apply(new(notation.Stamp), table.PartHourMinute, cell) }) && !s.within(hour, 0, 99) {
			return []TimeColumn{{hour, table.PartHourMinute}}
		}
		return nil
	}
	columns := []TimeColumn{{hour, table.PartHour}}
	for i, part := range []table.Part{table.PartMinute, table.PartSecond} {
		c := hour + 1 + i
		if !s.within(c, 0, 59) || s.Columns[c].NamedPart != part && (part != table.PartMinute || s.Columns[c].Bare != "mm") {
			break
		}
		columns = append(columns, TimeColumn{c, part})
	}
	return columns
}

// holdsDayFractions reports times of day that a spreadsheet shows as 0.25.
func (s timeSearch) holdsDayFractions(c int) bool {
	return !s.within(c, 0, 1) && s.all(c, func(cell []byte) bool { return apply(new(notation.Stamp), table.PartDayFraction, cell) })
}
