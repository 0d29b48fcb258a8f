package ingest

import "hydroeval/internal/series"

const dateSeparators = "-/. _"

// parseStamp reads a date with an optional time of day and zone, in any spelling that needs no format.
func parseStamp(cell []byte) (stamp, bool) {
	s := scanner(cell)
	st, ok := s.date()
	if !ok || !st.plausible() {
		return st, false
	}
	if len(s) == 0 {
		return st, true
	}
	if st.covers == series.Daily && s.take("Tt_, :") != 0 {
		s.skip(" ")
		if len(s) > 0 && isDigit(s[0]) {
			st.covers = series.Interval{}
			return st, s.timeOfDay(&st, true)
		}
	}
	if len(s) > 0 && (s[0] == '-' || s[0] == '+') && len(s) != len("+01:00") {
		return st, false
	}
	st.zone, ok = s.zone()
	return st, ok && len(s) == 0
}

// timeOfDay takes the rest of a cell: a clock time, AM or PM, and a zone.
func (s *scanner) timeOfDay(st *stamp, compact bool) (ok bool) {
	if st.clock, ok = s.clock(compact); !ok || len(*s) == 0 {
		return ok
	}
	if st.clock, _ = s.meridiem(st.clock); len(*s) > 0 {
		st.zone, ok = s.zone()
	}
	return ok && len(*s) == 0
}

func (s *scanner) date() (stamp, bool) {
	first, digits := s.number(14)
	switch digits {
	case 0:
		return s.monthFirstDate()
	case 1, 2:
		return s.yearLastDate(first)
	case 3, 4:
		return s.yearFirstDate(first)
	}
	return compactDate(first, digits)
}

// monthFirstDate takes "Feb 3, 2001" or "Feb-2001".
func (s *scanner) monthFirstDate() (stamp, bool) {
	month := s.monthName()
	s.skip(dateSeparators)
	number, digits := s.number(4)
	if digits == 4 {
		return stamp{year: number, month: month, day: 1, covers: series.Monthly}, true
	}
	s.skip(dateSeparators + ",")
	year, digits := s.number(4)
	return stamp{year: year, month: month, day: number, covers: series.Daily}, digits == 4
}

// yearLastDate takes the rest of "03.02.2001", "3-Feb-2001" or "02/2001".
func (s *scanner) yearLastDate(first int) (stamp, bool) {
	st := stamp{day: first, covers: series.Daily}
	separator := s.take(dateSeparators)
	s.skip(" ")
	var digits int
	if st.month = s.monthName(); st.month != 0 {
		s.skip(dateSeparators + ",")
	} else {
		st.month, digits = s.number(4)
		if digits == 4 && (separator == '/' || separator == '-') {
			return stamp{year: st.month, month: first, day: 1, covers: series.Monthly}, true
		}
		if st.unordered = true; digits > 2 || separator == 0 || s.take(dateSeparators) != separator {
			return st, false
		}
		s.skip(" ")
	}
	st.year, digits = s.number(4)
	return st, digits == 4
}

// yearFirstDate takes the rest of "2001-02-03", "2001/Feb/3" or "2001-02".
func (s *scanner) yearFirstDate(year int) (stamp, bool) {
	st := stamp{year: year, day: 1, covers: series.Monthly}
	separator := s.take(dateSeparators)
	if st.month = s.monthName(); st.month == 0 {
		st.month, _ = s.number(2)
	}
	if len(*s) == 0 {
		return st, year >= 1000 && (separator == '-' || separator == '/')
	}
	if separator == 0 || s.take(dateSeparators) != separator {
		return st, false
	}
	st.day, _ = s.number(2)
	st.covers = series.Daily
	return st, true
}

// compactDate splits 200102, 20010203, and the same with hours, minutes and seconds.
func compactDate(number, digits int) (stamp, bool) {
	if digits == 6 {
		return stamp{year: number / 100, month: number % 100, day: 1, covers: series.Monthly}, true
	}
	if digits < 8 || digits%2 == 1 {
		return stamp{}, false
	}
	var st stamp
	if digits == 8 {
		st.covers = series.Daily
	}
	for ; digits < 14; digits += 2 {
		number *= 100
	}
	st.year, st.month, st.day = number/1e10, number/1e8%100, number/1e6%100
	var ok bool
	st.clock, ok = clockOf(number/1e4%100, number/100%100, number%100)
	return st, ok
}

// SetClock reads a time of day, which may be compact and may have a zone.
func (st *stamp) SetClock(cell []byte) bool {
	s := scanner(cell)
	return s.timeOfDay(st, true)
}

// SetMeridiem applies AM or PM.
func (st *stamp) SetMeridiem(cell []byte) (ok bool) {
	s := scanner(cell)
	st.clock, ok = s.meridiem(st.clock)
	return ok
}

// SetZone reads the name or the offset of a zone.
func (st *stamp) SetZone(cell []byte) (ok bool) {
	s := scanner(cell)
	st.zone, ok = s.zone()
	return ok && len(s) == 0
}

// IsClock reports whether a cell is a time of day that could not be a number.
func IsClock(cell []byte) bool {
	s := scanner(cell)
	return s.timeOfDay(new(stamp), false)
}

// MonthNamed returns the number of the month that a cell names, or 0.
func MonthNamed(cell []byte) int {
	s := scanner(cell)
	if month := s.monthName(); len(s) == 0 {
		return month
	}
	return 0
}
