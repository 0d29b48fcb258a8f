package ingest

import "hydroeval/internal/series"

// Part is what a column gives to the time of a row.
type Part int

// The parts of a time, in the order in which they are applied.
const (
	NoPart Part = iota
	PartDate
	PartYear
	PartMonth
	PartDay
	PartDayOrMonth // with PartMonthOrDay: two columns in an order that the data must settle
	PartMonthOrDay
	PartDayOfYear
	PartClock
	PartHourMinute // 1630
	PartHour
	PartMinute
	PartSecond
	PartMeridiem
	PartZone
)

func (p Part) String() string {
	return [...]string{"", "time", "year", "month", "day", "day or month", "month or day", "day of year",
		"time of day", "time of day", "hour", "minute", "second", "AM or PM", "zone"}[p]
}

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
		if !st.apply(column.Part, cells[column.Column]) {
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
		ok = st.apply(PartZone, cells[last.Column])
	}
	return st, ok
}

func (st *stamp) apply(part Part, cell []byte) (ok bool) {
	s := scanner(cell)
	switch part {
	case PartDate:
		*st, ok = parseStamp(cell)
		return ok
	case PartClock:
		return s.timeOfDay(st, true)
	case PartMeridiem:
		st.clock, ok = s.meridiem(st.clock)
		return ok
	case PartZone:
		st.zone, ok = s.zone()
		return ok && len(s) == 0
	case PartMonth:
		if st.month = s.monthName(); st.month != 0 {
			return len(s) == 0
		}
	}
	number, ok := wholeNumber(cell)
	return ok && st.applyNumber(part, number)
}

func (st *stamp) applyNumber(part Part, number int) (ok bool) {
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
