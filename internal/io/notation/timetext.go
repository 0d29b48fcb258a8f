package notation

import "hydroeval/internal/series"

const dateSeparators = "-/. _"

// ParseStamp reads a date with an optional time of day and zone, in any spelling that needs no format.
func ParseStamp(cell []byte) (Stamp, bool) {
	s := scanner(cell)
	st, ok := s.date()
	if !ok || !st.Plausible() {
		return st, false
	}
	if len(s) == 0 {
		return st, true
	}
	if st.Covers == series.Daily && s.take("Tt_, :/") != 0 {
		s.skip(" ")
		if len(s) > 0 && IsDigit(s[0]) {
			st.Covers = series.Interval{}
			return st, s.timeOfDay(&st, true)
		}
	}
	if len(s) > 0 && (s[0] == '-' || s[0] == '+') && len(s) != len("+01:00") {
		return st, false
	}
	ok = s.zone(&st)
	return st, ok && len(s) == 0 && st.Zone.Known
}

// timeOfDay takes the rest of a cell: a clock time, AM or PM, and a zone.
func (s *scanner) timeOfDay(st *Stamp, compact bool) (ok bool) {
	if st.Clock, ok = s.clock(compact); !ok || len(*s) == 0 {
		return ok
	}
	if st.Clock, _ = s.meridiem(st.Clock); len(*s) > 0 {
		ok = s.zone(st)
	}
	return ok && len(*s) == 0
}

func (s *scanner) date() (Stamp, bool) {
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
func (s *scanner) monthFirstDate() (Stamp, bool) {
	month := s.monthName()
	s.skip(dateSeparators)
	number, digits := s.number(4)
	if digits == 4 {
		return Stamp{Year: number, Month: month, Day: 1, Covers: series.Monthly}, true
	}
	s.skip(dateSeparators + ",")
	year, digits := s.number(4)
	return Stamp{Year: year, Month: month, Day: number, Covers: series.Daily}, digits == 4
}

// yearLastDate takes the rest of "03.02.2001", "3-Feb-2001" or "02/2001".
func (s *scanner) yearLastDate(first int) (Stamp, bool) {
	st := Stamp{Day: first, Covers: series.Daily}
	separator := s.take(dateSeparators)
	s.skip(" ")
	var digits int
	if st.Month = s.monthName(); st.Month != 0 {
		s.skip(dateSeparators + ",")
	} else {
		st.Month, digits = s.number(4)
		if digits == 4 && (separator == '/' || separator == '-') {
			return Stamp{Year: st.Month, Month: first, Day: 1, Covers: series.Monthly}, true
		}
		if st.Unordered = true; digits > 2 || separator == 0 || s.take(dateSeparators) != separator {
			return st, false
		}
		s.skip(" ")
	}
	st.Year, digits = s.number(4)
	return st, digits == 4
}

// yearFirstDate takes the rest of "2001-02-03", "2001/Feb/3" or "2001-02".
func (s *scanner) yearFirstDate(year int) (Stamp, bool) {
	st := Stamp{Year: year, Day: 1, Covers: series.Monthly}
	separator := s.take(dateSeparators)
	if st.Month = s.monthName(); st.Month == 0 {
		st.Month, _ = s.number(2)
	}
	if len(*s) == 0 {
		return st, year >= 1000 && (separator == '-' || separator == '/')
	}
	if separator == 0 || s.take(dateSeparators) != separator {
		return st, false
	}
	st.Day, _ = s.number(2)
	st.Covers = series.Daily
	return st, true
}

// compactDate splits 200102, 20010203, and the same with hours, minutes and seconds.
func compactDate(number, digits int) (Stamp, bool) {
	if digits == 6 {
		return Stamp{Year: number / 100, Month: number % 100, Day: 1, Covers: series.Monthly}, true
	}
	if digits < 8 || digits%2 == 1 {
		return Stamp{}, false
	}
	var st Stamp
	if digits == 8 {
		st.Covers = series.Daily
	}
	for ; digits < 14; digits += 2 {
		number *= 100
	}
	st.Year, st.Month, st.Day = number/1e10, number/1e8%100, number/1e6%100
	var ok bool
	st.Clock, ok = ClockOf(number/1e4%100, number/100%100, number%100)
	return st, ok
}

// SetClock reads a time of day, which may be compact and may have a zone.
func (st *Stamp) SetClock(cell []byte) bool {
	s := scanner(cell)
	return s.timeOfDay(st, true)
}

// SetMeridiem applies AM or PM.
func (st *Stamp) SetMeridiem(cell []byte) (ok bool) {
	s := scanner(cell)
	st.Clock, ok = s.meridiem(st.Clock)
	return ok
}

// IsClock reports whether a cell is a time of day that could not be a number.
func IsClock(cell []byte) bool {
	s := scanner(cell)
	return s.timeOfDay(new(Stamp), false)
}

// MonthNamed returns the number of the month that a cell names, or 0.
func MonthNamed(cell []byte) int {
	s := scanner(cell)
	if month := s.monthName(); len(s) == 0 {
		return month
	}
	return 0
}
