package notation

import (
	"errors"
	"strings"

	"hydroeval/internal/series"
)

// The letters that may follow a % in a pattern. They mean what they do in strftime, and %f is as in Python.
const (
	directives           = "YymdejHIMSfpbBazZs%"
	yearDirectives       = "Yys"
	dayOrFinerDirectives = "dejHIMSs"
	shorthandDirectives  = "FTRD"
)

var errUnknownDirective = errors.New("a % must be followed by one of " + directives + shorthandDirectives)

// shorthands writes a pattern with the basic directives alone.
var shorthands = strings.NewReplacer(
	"%%", "%%", // so that the F in %%F stays a plain letter
	"%F", "%Y-%m-%d",
	"%T", "%H:%M:%S",
	"%R", "%H:%M",
	"%D", "%m/%d/%y",
	"%-", "%", // %-d has no leading zero, which %d does not need either
	"%A", "%a",
)

// checkPattern returns an error if a pattern has an unknown directive, or no year.
func checkPattern(pattern string) error {
	for i := 0; i < len(pattern); i++ {
		if pattern[i] != '%' {
			continue
		}
		i++
		if i == len(pattern) || strings.IndexByte(directives, pattern[i]) < 0 {
			return errUnknownDirective
		}
	}
	if !hasDirective(pattern, yearDirectives) {
		return errNoYear
	}
	return nil
}

// hasDirective reports whether a pattern has one of some directives.
func hasDirective(pattern, letters string) bool {
	for i := 0; i+1 < len(pattern); i++ {
		if pattern[i] != '%' {
			continue
		}
		i++
		if strings.IndexByte(letters, pattern[i]) >= 0 {
			return true
		}
	}
	return false
}

// parsePattern reads a whole cell by a pattern. A blank in the pattern stands for any number of blanks.
func parsePattern(pattern string, cell []byte) (Stamp, bool) {
	s := scanner(cell)
	fields := patternFields{Stamp: Stamp{Month: 1, Day: 1}, dayOfYear: -1}
	for i := 0; i < len(pattern); i++ {
		matches := true
		switch {
		case pattern[i] == ' ':
			s.skip(" ")
		case pattern[i] == '%' && i+1 < len(pattern):
			i++
			matches = fields.take(&s, pattern[i])
		default:
			matches = s.take(pattern[i:i+1]) != 0
		}
		if !matches {
			return Stamp{}, false
		}
	}
	ok := fields.finish()
	return fields.Stamp, ok && len(s) == 0
}

// patternFields collects the parts of a time. Some can be applied only at the end, because a pattern may
// have them in any order.
type patternFields struct {
	Stamp
	hour, minute, second int
	dayOfYear            int     // −1 if there is none
	meridiemText         scanner // the text from AM or PM on; nil if there is none
}

// take reads the field for one directive, and reports whether the text has it.
func (f *patternFields) take(s *scanner, directive byte) bool {
	switch directive {
	case 'Y':
		return f.takeYear(s)
	case 'y':
		return f.takeShortYear(s)
	case 'm':
		return s.paddedNumber(&f.Month, 2)
	case 'b', 'B':
		f.Month = s.monthName()
		return f.Month != 0
	case 'd', 'e':
		return s.paddedNumber(&f.Day, 2)
	case 'j':
		return s.paddedNumber(&f.dayOfYear, 3)
	case 'a': // the weekday, which adds nothing to the date
		var buffer [maxNameLength]byte
		return len(s.word(buffer[:0])) > 0
	case 'H', 'I':
		return s.paddedNumber(&f.hour, 2)
	case 'M':
		return s.paddedNumber(&f.minute, 2)
	case 'S':
		return s.paddedNumber(&f.second, 2)
	case 'f':
		s.skip(" ")
		carry, ok := s.roundedDecimals()
		f.second += carry
		return ok
	case 'p':
		f.meridiemText = *s
		_, ok := s.meridiem(series.Hour) // this only takes the word; finish applies it to the true hour
		return ok
	case 'z', 'Z':
		return s.zone(&f.Stamp)
	case '%':
		return s.take("%") != 0
	}
	return false
}

// takeYear reads a full year. It refuses one of two characters, since 01 hardly means the year 1.
func (f *patternFields) takeYear(s *scanner) bool {
	lengthBefore := len(*s)
	ok := s.paddedNumber(&f.Year, yearDigits)
	taken := lengthBefore - len(*s)
	return ok && taken > 2
}

// takeShortYear reads a year of two digits as POSIX does: 69 is 1969, and 68 is 2068.
func (f *patternFields) takeShortYear(s *scanner) bool {
	const firstOf1900s = 69
	ok := s.paddedNumber(&f.Year, 2)
	if f.Year >= firstOf1900s {
		f.Year += 1900
	} else {
		f.Year += 2000
	}
	return ok
}

// paddedNumber takes blanks and up to maxDigits digits into a field, and reports whether there was a digit.
func (s *scanner) paddedNumber(field *int, maxDigits int) bool {
	s.skip(" ")
	value, digits := s.number(maxDigits)
	*field = value
	return digits > 0
}

// finish completes the stamp from the other fields, and reports whether its time exists.
func (f *patternFields) finish() (ok bool) {
	f.Clock, ok = ClockOf(f.hour, f.minute, f.second)
	if ok && f.meridiemText != nil {
		f.Clock, ok = f.meridiemText.meridiem(f.Clock)
	}
	if ok && f.dayOfYear >= 0 {
		ok = f.SetDayOfYear(f.dayOfYear)
	}
	return ok && f.Valid()
}
