package notation

import "hydroeval/internal/series"

// clockForms says which ways of writing a time of day are accepted.
type clockForms bool

const (
	// clearClocks are those that cannot be a number: 16:05 and 4pm.
	clearClocks clockForms = false
	// allClocks also has 16, 1605 and 160530. It is for places where nothing but a time can stand.
	allClocks clockForms = true
)

// ClockOf returns the seconds since midnight, and whether there is such a time of day.
// It accepts 24:00 and leap seconds.
func ClockOf(hour, minute, second int) (int64, bool) {
	seconds := int64(hour*series.Hour + minute*series.Minute + second)
	return seconds, minute < 60 && second <= 60 && seconds <= series.Day
}

// IsClock reports whether a cell is a time of day that could not be a number.
func IsClock(cell []byte) bool {
	var stamp Stamp
	s := scanner(cell)
	return s.timeOfDay(&stamp, clearClocks)
}

// SetClock reads a time of day, which may lack colons and may have a zone.
func (st *Stamp) SetClock(cell []byte) bool {
	s := scanner(cell)
	return s.timeOfDay(st, allClocks)
}

// SetMeridiem reads AM or PM, and applies it to the time of day that the stamp has.
func (st *Stamp) SetMeridiem(cell []byte) (ok bool) {
	s := scanner(cell)
	st.Clock, ok = s.meridiem(st.Clock)
	return ok
}

// timeOfDay takes all the rest of a cell: a clock time, perhaps AM or PM, and perhaps a zone.
func (s *scanner) timeOfDay(st *Stamp, forms clockForms) (ok bool) {
	st.Clock, ok = s.clock(forms)
	if !ok || len(*s) == 0 {
		return ok
	}
	st.Clock, _ = s.meridiem(st.Clock)
	if len(*s) == 0 {
		return true
	}
	return s.zone(st) && len(*s) == 0
}

// clock takes a clock time, and returns its seconds since midnight. It leaves AM or PM to the caller.
func (s *scanner) clock(forms clockForms) (seconds int64, ok bool) {
	number, digits := s.number(len("160530"))
	switch {
	case forms == allClocks && digits == len("160530"):
		return ClockOf(number/10000, number/100%100, number%100)
	case forms == allClocks && digits == len("1605"):
		return ClockOf(number/100, number%100, 0)
	case digits == 0 || digits > 2:
		return 0, false
	case s.take(":") != 0:
		return s.clockAfterHour(number)
	case s.startsWithMeridiem(), forms == allClocks && digits == 2: // an hour alone
		return ClockOf(number, 0, 0)
	}
	return 0, false
}

// clockAfterHour takes what follows the first colon of 16:05 or 4:05:30.5.
func (s *scanner) clockAfterHour(hour int) (seconds int64, ok bool) {
	minute, digits := s.number(2)
	if digits == 0 {
		return 0, false
	}
	if s.take(":") == 0 {
		return ClockOf(hour, minute, 0)
	}
	second, digits := s.number(2)
	if digits == 0 {
		return 0, false
	}
	if s.take(".,") != 0 {
		carry, _ := s.roundedDecimals()
		second += carry
	}
	return ClockOf(hour, minute, second)
}

// roundedDecimals takes the decimals of a second, and rounds them to 0 or 1. ok says that there were any.
func (s *scanner) roundedDecimals() (carry int, ok bool) {
	tenths, digits := s.number(1)
	s.skip("0123456789")
	return tenths / 5, digits > 0 // 0 for up to 4 tenths, and 1 from 5 on
}

func (s *scanner) startsWithMeridiem() bool {
	ahead := *s
	_, ok := ahead.meridiem(series.Hour) // any time before 13:00 would do
	return ok
}

// meridiem takes AM or PM, and applies it to a clock time. 12 AM is midnight, and 12 PM is noon.
// If it fails, it takes nothing and returns the time unchanged.
func (s *scanner) meridiem(clock int64) (int64, bool) {
	const halfDay = 12 * series.Hour
	var buffer [4]byte // longer than "am", so that a longer word does not match
	ahead := *s
	ahead.skip(" \u202f") // some systems write a narrow no-break space here
	word := string(ahead.word(buffer[:0]))
	isMeridiem := word == "am" || word == "pm"
	isBefore13 := clock < halfDay+series.Hour
	if !isMeridiem || !isBefore13 {
		return clock, false
	}
	*s = ahead
	clock %= halfDay
	if word == "pm" {
		clock += halfDay
	}
	return clock, true
}
