package layout

import (
	"math"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// TimeColumn is a column that holds a part of the time.
type TimeColumn struct {
	Column int
	Part   table.Part
}

// TimeReader builds a time from the cells of a row.
type TimeReader struct {
	Columns []TimeColumn
	Format  notation.TimeFormat
	Typed   bool // a cell of the type date has no format
	joined  []byte
}

func (r *TimeReader) Read(cells [][]byte) (notation.Stamp, bool) {
	if !r.Format.IsZero() {
		if st, ok := r.readFormatted(cells); ok || !r.Typed {
			return st, ok
		}
	}
	st := notation.Stamp{Month: 1, Day: 1}
	for _, column := range r.Columns {
		if !apply(&st, column.Part, cells[column.Column]) {
			return st, false
		}
	}
	return st, st.Plausible() && st.Clock <= series.Day
}

// readFormatted applies the format to the cells joined by blanks. A zone column is read apart.
func (r *TimeReader) readFormatted(cells [][]byte) (notation.Stamp, bool) {
	columns, last := r.Columns, r.Columns[len(r.Columns)-1]
	if last.Part == table.PartZone {
		columns = columns[:len(columns)-1]
	}
	r.joined = r.joined[:0]
	for _, column := range columns {
		r.joined = append(append(r.joined, cells[column.Column]...), ' ')
	}
	st, ok := r.Format.Parse(r.joined[:len(r.joined)-1])
	if ok && last.Part == table.PartZone {
		ok = apply(&st, table.PartZone, cells[last.Column])
	}
	return st, ok
}

// apply gives a stamp the part of a time that a cell holds.
func apply(st *notation.Stamp, part table.Part, cell []byte) (ok bool) {
	switch part {
	case table.PartDate:
		*st, ok = notation.ParseStamp(cell)
		return ok
	case table.PartDecimalYear:
		return st.SetDecimalYear(cell, series.Interval{})
	case table.PartDecimalMonth:
		return st.SetDecimalYear(cell, series.Monthly)
	case table.PartDecimalDay:
		return st.SetDecimalYear(cell, series.Daily)
	case table.PartDayFraction:
		fraction, _, ok := notation.ParseNumber(cell, 0)
		st.Clock = int64(math.Round(fraction*series.Day/series.Minute)) * series.Minute
		return ok && fraction >= 0 && fraction <= 1
	case table.PartClock:
		return st.SetClock(cell)
	case table.PartMeridiem:
		return st.SetMeridiem(cell)
	case table.PartZone:
		return st.SetZoneColumn(cell)
	case table.PartMonth:
		if st.Month = notation.MonthNamed(cell); st.Month != 0 {
			return true
		}
	}
	number, ok := notation.WholeNumber(cell)
	return ok && applyNumber(st, part, number)
}

func applyNumber(st *notation.Stamp, part table.Part, number int) (ok bool) {
	var clock int64
	switch part {
	case table.PartYear:
		st.Year = number
		return true
	case table.PartMonth, table.PartMonthOrDay:
		st.Month, st.Unordered = number, part == table.PartMonthOrDay
		return true
	case table.PartDay, table.PartDayOrMonth:
		st.Day = number
		return true
	case table.PartDayOfYear:
		return st.SetDayOfYear(number)
	case table.PartHourMinute:
		clock, ok = notation.ClockOf(number/100, number%100, 0)
	case table.PartHour:
		clock, ok = notation.ClockOf(number, 0, 0)
	case table.PartMinute:
		clock, ok = notation.ClockOf(0, number, 0)
	case table.PartSecond:
		clock, ok = notation.ClockOf(0, 0, number)
	}
	st.Clock += clock
	return ok
}
