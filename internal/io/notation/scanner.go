package notation

import (
	"strings"

	"hydroeval/internal/series"
)

// scanner takes the parts of a time from the front of a cell.
type scanner []byte

// number takes up to most digits, and returns how many there were.
func (s *scanner) number(most int) (value, digits int) {
	for digits < most && digits < len(*s) && IsDigit((*s)[digits]) {
		value = value*10 + int((*s)[digits]-'0')
		digits++
	}
	*s = (*s)[digits:]
	return value, digits
}

// take takes one byte if it is among those given, and returns it or 0.
func (s *scanner) take(among string) byte {
	if len(*s) == 0 || strings.IndexByte(among, (*s)[0]) < 0 {
		return 0
	}
	b := (*s)[0]
	*s = (*s)[1:]
	return b
}

func (s *scanner) skip(among string) {
	for len(*s) > 0 && strings.IndexByte(among, (*s)[0]) >= 0 {
		*s = (*s)[1:]
	}
}

// word takes letters, and returns them in lower case within buffer.
func (s *scanner) word(buffer []byte) []byte {
	for len(*s) > 0 && (IsLetter((*s)[0]) || (*s)[0] >= 0x80) && len(buffer) < cap(buffer) {
		b := (*s)[0]
		if IsLetter(b) {
			b |= 0x20
		}
		buffer, *s = append(buffer, b), (*s)[1:]
	}
	return buffer
}

// monthNames holds English names, and the German and Spanish ones that differ.
var monthNames = func() map[string]int {
	names := map[string]int{}
	for i, spellings := range []string{
		"jan january januar ene", "feb february februar", "mar march mär märz mrz m\xe4r m\xe4rz", "apr april abr", "may mai", "jun june juni",
		"jul july juli", "aug august ago", "sep sept september", "oct october okt oktober", "nov november", "dec december dez dezember dic",
	} {
		for _, name := range strings.Fields(spellings) {
			names[name] = i + 1
		}
	}
	return names
}()

// monthName takes the name of a month, and returns its number or 0.
func (s *scanner) monthName() int {
	var buffer [12]byte
	rest := *s
	month := monthNames[string(rest.word(buffer[:0]))]
	if month != 0 {
		*s = rest
	}
	return month
}

// clock takes 16:05, 4:05:30.5, or with compact also 1605 and 160530.
func (s *scanner) clock(compact bool) (seconds int64, ok bool) {
	hour, digits := s.number(6)
	minute, second := 0, 0
	switch {
	case compact && digits == 4:
		hour, minute = hour/100, hour%100
	case compact && digits == 6:
		hour, minute, second = hour/10000, hour/100%100, hour%100
	case digits == 0 || digits > 2:
		return 0, false
	case s.take(":") != 0:
		if minute, digits = s.number(2); digits == 0 {
			return 0, false
		}
		if s.take(":") != 0 {
			if second, digits = s.number(2); digits == 0 {
				return 0, false
			}
			second += s.fraction()
		}
	default:
		rest := *s
		if _, isHour := rest.meridiem(series.Hour); !isHour && (!compact || digits != 2) {
			return 0, false
		}
	}
	return ClockOf(hour, minute, second)
}

// fraction takes the decimals of a second, and returns them rounded.
func (s *scanner) fraction() int {
	if s.take(".,") == 0 {
		return 0
	}
	tenths, _ := s.number(1)
	s.skip("0123456789")
	return tenths / 5
}

// ClockOf returns the seconds from midnight, and whether there is such a time. 24:00 and leap seconds are.
func ClockOf(hour, minute, second int) (int64, bool) {
	seconds := int64(hour*series.Hour + minute*series.Minute + second)
	return seconds, minute < 60 && second <= 60 && seconds <= series.Day
}

// meridiem takes AM or PM, and applies it to a clock time.
func (s *scanner) meridiem(clock int64) (int64, bool) {
	var buffer [4]byte
	rest := *s
	rest.skip(" \u202f")
	word := string(rest.word(buffer[:0]))
	if word != "am" && word != "pm" || clock >= 13*series.Hour {
		return clock, false
	}
	*s, clock = rest, clock%(12*series.Hour)
	if word == "pm" {
		clock += 12 * series.Hour
	}
	return clock, true
}

// WholeNumber reads digits, which may end in a zero fraction as in 2001.0.
func WholeNumber(cell []byte) (int, bool) {
	s := scanner(cell)
	value, digits := s.number(15)
	if s.take(".,") != 0 {
		s.skip("0")
	}
	if digits > 0 && len(s) > 0 { // such as NumPy's 2.001000e+03
		number, _, ok := ParseNumber(cell, 0)
		return int(number), ok && number < 1e15 && number == float64(int(number))
	}
	return value, digits > 0
}
