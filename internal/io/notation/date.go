package notation

import "hydroeval/internal/series"

const (
	dateSeparators  = "-/. _"   // between year, month and day
	clockSeparators = "Tt_, :/" // between the date and the time of day
)

// The numbers of digits in the parts of a date.
const (
	yearDigits       = 4
	maxCompactDigits = len("20010203160530")
)

// ParseStamp reads a date that needs no format. A time of day and a zone may follow it.
// The year must be written in full, because 03/02/01 has too many meanings.
func ParseStamp(cell []byte) (Stamp, bool) {
	s := scanner(cell)
	st, ok := s.date()
	if !ok || !st.Plausible() {
		return st, false
	}
	if len(s) == 0 {
		return st, true
	}
	if st.Covers == series.Daily && s.take(clockSeparators) != 0 {
		s.skip(" ")
		if len(s) > 0 && IsDigit(s[0]) {
			st.Covers = series.Interval{}
			ok = s.timeOfDay(&st, allClocks)
			return st, ok
		}
	}
	ok = s.zoneAfterDate(&st)
	return st, ok
}

// zoneAfterDate takes all the rest of a cell as a known zone, as in 2001-02-03Z or 2001-02-03+01:00.
// An offset must be written in full, since the end of 2001-02-03-04 is more likely an hour.
func (s *scanner) zoneAfterDate(st *Stamp) bool {
	rest := *s
	isOffset := len(rest) > 0 && (rest[0] == '-' || rest[0] == '+')
	if isOffset && len(rest) != len("+01:00") {
		return false
	}
	return s.zone(st) && len(*s) == 0 && st.Zone.Known
}

// date takes a day or a month. The number of digits at its start tells its format.
// The caller checks that the date exists.
func (s *scanner) date() (Stamp, bool) {
	number, digits := s.number(maxCompactDigits)
	switch digits {
	case 0:
		return s.monthFirstDate()
	case 1, 2:
		return s.yearLastDate(number)
	case 3, 4:
		return s.yearFirstDate(number)
	}
	return compactDate(number, digits)
}

func wholeMonth(year, month int) Stamp {
	return Stamp{Year: year, Month: month, Day: 1, Covers: series.Monthly}
}

// monthFirstDate takes "Feb 3, 2001" or "Feb-2001".
func (s *scanner) monthFirstDate() (Stamp, bool) {
	month := s.monthName()
	s.skip(dateSeparators)
	dayOrYear, digits := s.number(yearDigits)
	if digits == yearDigits {
		return wholeMonth(dayOrYear, month), true
	}
	s.skip(dateSeparators + ",")
	year, digits := s.number(yearDigits)
	return Stamp{Year: year, Month: month, Day: dayOrYear, Covers: series.Daily}, digits == yearDigits
}

// yearLastDate takes what follows the first number of "3-Feb-2001", "02/2001" or "03.02.2001".
func (s *scanner) yearLastDate(first int) (Stamp, bool) {
	separator := s.take(dateSeparators)
	s.skip(" ")
	if month := s.monthName(); month != 0 {
		s.skip(dateSeparators + ",")
		year, digits := s.number(yearDigits)
		return Stamp{Year: year, Month: month, Day: first, Covers: series.Daily}, digits == yearDigits
	}

	second, digits := s.number(yearDigits)
	if digits == yearDigits && separatesYearAndMonth(separator) {
		return wholeMonth(second, first), true
	}
	st := Stamp{Month: second, Day: first, HasAmbiguousOrder: true, Covers: series.Daily}
	if digits > 2 || !s.takeAgain(separator) {
		return st, false
	}
	s.skip(" ")
	st.Year, digits = s.number(yearDigits)
	return st, digits == yearDigits
}

// yearFirstDate takes what follows the year of "2001-02-03", "2001/Feb/3" or "2001-02".
func (s *scanner) yearFirstDate(year int) (Stamp, bool) {
	const minYearOfMonth = 1000 // 123-4 is more likely an id or a range
	separator := s.take(dateSeparators)
	month := s.monthName()
	if month == 0 {
		month, _ = s.number(2)
	}
	if len(*s) == 0 {
		return wholeMonth(year, month), year >= minYearOfMonth && separatesYearAndMonth(separator)
	}
	if !s.takeAgain(separator) {
		return wholeMonth(year, month), false
	}
	day, _ := s.number(2)
	return Stamp{Year: year, Month: month, Day: day, Covers: series.Daily}, true
}

// separatesYearAndMonth reports the separators of a date without a day. With a point, 2001.02 is a number.
func separatesYearAndMonth(separator byte) bool { return separator == '-' || separator == '/' }

// takeAgain takes the second separator of a date, and reports whether it is the same as the first.
func (s *scanner) takeAgain(separator byte) bool {
	return separator != 0 && s.take(dateSeparators) == separator
}

// compactDate splits a date without separators: 200102, 20010203, or that with hours, minutes and seconds.
func compactDate(number, digits int) (st Stamp, ok bool) {
	const dayDigits = len("20010203")
	if digits == len("200102") {
		return wholeMonth(number/100, number%100), true
	}
	if digits < dayDigits || digits%2 == 1 {
		return Stamp{}, false
	}
	if digits == dayDigits {
		st.Covers = series.Daily
	}
	// Fill the number up with zeros, so that it always reads YYYYMMDDhhmmss.
	for ; digits < maxCompactDigits; digits += 2 {
		number *= 100
	}
	date, clock := number/1e6, number%1e6
	st.Year, st.Month, st.Day = date/10000, date/100%100, date%100
	st.Clock, ok = ClockOf(clock/10000, clock/100%100, clock%100)
	return st, ok
}
