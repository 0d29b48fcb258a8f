package ingest

import "hydroeval/internal/series"

// TimeColumn is a column that holds a part of the time.
type TimeColumn struct {
	Column int
	Part   Part
}

// timeReader builds a time from the cells of a row.
type timeReader struct {
	columns []TimeColumn
	format  timeFormat
	joined  []byte
}

func (r *timeReader) read(cells [][]byte) (stamp, bool) {
	if r.format != "" {
		return r.readFormatted(cells)
	}
	st := stamp{month: 1, day: 1}
	for _, column := range r.columns {
		if !apply(&st, column.Part, cells[column.Column]) {
			return st, false
		}
	}
	return st, st.plausible() && st.clock <= series.Day
}

// readFormatted applies the format to the cells joined by blanks. A zone column is read apart.
func (r *timeReader) readFormatted(cells [][]byte) (stamp, bool) {
	columns, last := r.columns, r.columns[len(r.columns)-1]
	if last.Part == PartZone {
		columns = columns[:len(columns)-1]
	}
	r.joined = r.joined[:0]
	for _, column := range columns {
		r.joined = append(append(r.joined, cells[column.Column]...), ' ')
	}
	st, ok := r.format.parse(r.joined[:len(r.joined)-1])
	if ok && last.Part == PartZone {
		ok = apply(&st, PartZone, cells[last.Column])
	}
	return st, ok
}

// apply gives a stamp the part of a time that a cell holds.
func apply(st *stamp, part Part, cell []byte) (ok bool) {
	switch part {
	case PartDate:
		*st, ok = parseStamp(cell)
		return ok
	case PartClock:
		return st.SetClock(cell)
	case PartMeridiem:
		return st.SetMeridiem(cell)
	case PartZone:
		return st.SetZone(cell)
	case PartMonth:
		if st.month = MonthNamed(cell); st.month != 0 {
			return true
		}
	}
	number, ok := wholeNumber(cell)
	return ok && applyNumber(st, part, number)
}

func applyNumber(st *stamp, part Part, number int) (ok bool) {
	var clock int64
	switch part {
	case PartYear:
		st.year = number
		return true
	case PartMonth, PartMonthOrDay:
		st.month, st.unordered = number, part == PartMonthOrDay
		return true
	case PartDay, PartDayOrMonth:
		st.day = number
		return true
	case PartDayOfYear:
		return st.setDayOfYear(number)
	case PartHourMinute:
		clock, ok = clockOf(number/100, number%100, 0)
	case PartHour:
		clock, ok = clockOf(number, 0, 0)
	case PartMinute:
		clock, ok = clockOf(0, number, 0)
	case PartSecond:
		clock, ok = clockOf(0, 0, number)
	}
	st.clock += clock
	return ok
}
