package layout

import (
	"math"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// TimeColumn is a column that holds a part of the time.
type TimeColumn struct {
	Column int // counted from 0
	Part   table.Part
}

// TimeReader builds a time from the cells of a row. It keeps a buffer, so it serves one goroutine.
type TimeReader struct {
	Columns []TimeColumn // in the order in which their parts are applied
	Format  notation.TimeFormat
	// Typed says that the cells have types. Those of the type date are read even if they do not fit the Format.
	Typed bool

	joined []byte // the text that the Format reads
}

// Read returns the time of a row, and whether the row has one.
func (r *TimeReader) Read(cells [][]byte) (notation.Stamp, bool) {
	if !r.Format.IsZero() {
		stamp, ok := r.readFormatted(cells)
		if ok || !r.Typed {
			return stamp, ok
		}
	}
	stamp := notation.Stamp{Month: 1, Day: 1}
	for _, column := range r.Columns {
		if !setPart(&stamp, column.Part, cells[column.Column]) {
			return stamp, false
		}
	}
	return stamp, stamp.Plausible() && stamp.Clock <= series.Day
}

// readFormatted applies the format to the cells, joined by blanks. A column of zones is read separately.
func (r *TimeReader) readFormatted(cells [][]byte) (notation.Stamp, bool) {
	columns := r.Columns
	last := columns[len(columns)-1]
	hasZoneColumn := len(columns) > 1 && last.Part == table.PartZone
	if hasZoneColumn {
		columns = columns[:len(columns)-1]
	}
	r.joined = r.joined[:0]
	for _, column := range columns {
		r.joined = append(r.joined, cells[column.Column]...)
		r.joined = append(r.joined, ' ')
	}
	stamp, ok := r.Format.Parse(r.joined[:len(r.joined)-1])
	if ok && hasZoneColumn {
		ok = stamp.SetZoneColumn(cells[last.Column])
	}
	return stamp, ok
}

// isValidPart reports whether a cell can be read as a part of a time.
func isValidPart(part table.Part, cell []byte) bool {
	var stamp notation.Stamp
	return setPart(&stamp, part, cell)
}

// setPart gives a stamp the part of a time that a cell holds, and reports whether the cell is valid.
func setPart(stamp *notation.Stamp, part table.Part, cell []byte) (ok bool) {
	switch part {
	case table.PartDate:
		*stamp, ok = notation.ParseStamp(cell)
		return ok
	case table.PartDecimalYear:
		return stamp.SetDecimalYear(cell, series.Interval{})
	case table.PartDecimalMonth:
		return stamp.SetDecimalYear(cell, series.Monthly)
	case table.PartDecimalDay:
		return stamp.SetDecimalYear(cell, series.Daily)
	case table.PartDayFraction:
		return setDayFraction(stamp, cell)
	case table.PartClock:
		return stamp.SetClock(cell)
	case table.PartMeridiem:
		return stamp.SetMeridiem(cell)
	case table.PartZone:
		return stamp.SetZoneColumn(cell)
	case table.PartMonth:
		stamp.Month = notation.MonthNamed(cell)
		if stamp.Month != 0 {
			return true
		}
	}
	number, ok := notation.WholeNumber(cell)
	return ok && setNumberPart(stamp, part, number)
}

// setDayFraction reads 0.25 as 06:00. It rounds to minutes, because such fractions have few decimals.
func setDayFraction(stamp *notation.Stamp, cell []byte) bool {
	fraction, _, ok := notation.ParseNumber(cell, 0)
	minutes := math.Round(fraction * series.Day / series.Minute)
	stamp.Clock = int64(minutes) * series.Minute
	return ok && fraction >= 0 && fraction <= 1
}

// setNumberPart is setPart for the parts that are whole numbers. The caller checks the date once it is complete.
func setNumberPart(stamp *notation.Stamp, part table.Part, number int) (ok bool) {
	var seconds int64
	switch part {
	case table.PartYear:
		stamp.Year = number
		return true
	case table.PartMonth, table.PartMonthOrDay:
		stamp.Month = number
		stamp.HasAmbiguousOrder = part == table.PartMonthOrDay
		return true
	case table.PartDay, table.PartDayOrMonth:
		stamp.Day = number
		return true
	case table.PartDayOfYear:
		return stamp.SetDayOfYear(number)
	case table.PartHourMinute:
		seconds, ok = notation.ClockOf(number/100, number%100, 0)
	case table.PartHour:
		seconds, ok = notation.ClockOf(number, 0, 0)
	case table.PartMinute:
		seconds, ok = notation.ClockOf(0, number, 0)
	case table.PartSecond:
		seconds, ok = notation.ClockOf(0, 0, number)
	}
	stamp.Clock += seconds
	return ok
}
