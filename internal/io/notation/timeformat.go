package notation

import (
	"errors"
	"fmt"
	"math"
	"strings"

	"hydroeval/internal/series"
)

// serialFormat is the --time-format of a spreadsheet's day numbers.
const serialFormat = "excel"

const directives = "YymdejHIMSfpbBazZs%"

var shorthands = strings.NewReplacer("%%", "%%", "%F", "%Y-%m-%d", "%T", "%H:%M:%S", "%R", "%H:%M", "%D", "%m/%d/%y", "%-", "%", "%A", "%a")

// TimeFormat says how times are spelt where that cannot be guessed. The zero TimeFormat is none.
type TimeFormat struct {
	Since Since // for step numbers; its Unit is 0 otherwise
	// From1904 counts a spreadsheet's day numbers as workbooks from old Macs do.
	From1904 bool

	pattern string // as in strftime, without shorthands; or serialFormat
}

// NewTimeFormat reads a --time-format.
func NewTimeFormat(text string) TimeFormat {
	if text != "" && !strings.Contains(text, "%") {
		if since, ok := ParseSince(text); ok {
			return TimeFormat{Since: since, pattern: text}
		}
		text = strings.ToLower(text)
	}
	return TimeFormat{pattern: shorthands.Replace(text)}
}

// IsZero reports whether there is no format.
func (f TimeFormat) IsZero() bool { return f.pattern == "" }

// CountsSteps reports a format such as "days since 2011-03-10".
func (f TimeFormat) CountsSteps() bool { return f.Since.Unit > 0 }

// IsNumeric reports a format by which any number is a time.
func (f TimeFormat) IsNumeric() bool {
	return f.CountsSteps() || f.pattern == serialFormat || f.pattern == "%s"
}

// HasShortYears reports years of two digits.
func (f TimeFormat) HasShortYears() bool { return strings.Contains(f.pattern, "%y") }

// CheckTimeFormat reports whether a --time-format can give a date.
func CheckTimeFormat(text string) error {
	parsed := NewTimeFormat(text)
	if strings.Contains(strings.ToLower(text), "since") && !strings.Contains(text, "%") {
		if parsed.Since.Unit < 1 || !parsed.Since.Start.Valid() {
			return errors.New(`write seconds, minutes, hours or days since a time, as in "days since 2011-03-10 06:00"`)
		}
		return nil
	}
	format, hasYear := parsed.pattern, false
	for i := 0; i < len(format); i++ {
		if format[i] != '%' {
			continue
		}
		if i++; i == len(format) || strings.IndexByte(directives, format[i]) < 0 {
			return fmt.Errorf("a %% must be followed by one of %sFTRD", directives)
		}
		hasYear = hasYear || strings.IndexByte("Yys", format[i]) >= 0
	}
	if !hasYear && format != serialFormat {
		return errors.New(`it needs a year, as in "%d.%m.%y %H:%M"; %s reads Unix seconds, "excel" day numbers, and "days since 2011-03-10" steps`)
	}
	return nil
}

// Parse reads one time.
func (f TimeFormat) Parse(cell []byte) (Stamp, bool) {
	if !f.IsNumeric() {
		return parsePattern(f.pattern, cell)
	}
	number, _, ok := ParseNumber(cell, 0)
	if !ok || math.Abs(number) > 1e12 {
		return Stamp{}, false
	}
	var st Stamp
	switch {
	case f.CountsSteps():
		st = StampAt(f.Since.Start.Local() + roundedSeconds(number, f.Since.Unit))
		st.Zone = f.Since.Start.Zone
	case f.pattern == serialFormat:
		st = StampAt(SerialTime(number, f.From1904))
	default:
		st = StampAt(int64(math.Round(number)))
		st.Zone.Known = true
	}
	return st, st.Valid()
}

// roundedSeconds takes the whole minute where a step number has too few decimals to mean anything else: 0.0417 days are an hour.
func roundedSeconds(steps, unit float64) int64 {
	seconds, minute := steps*unit, math.Round(steps*unit/series.Minute)*series.Minute
	if isShort := math.Abs(steps*1e5-math.Round(steps*1e5)) < 1e-4; isShort && math.Abs(seconds-minute) < unit*6e-5 {
		return int64(minute)
	}
	return int64(math.Round(seconds))
}

func parsePattern(f string, cell []byte) (Stamp, bool) {
	s, fields := scanner(cell), formatFields{Stamp: Stamp{Month: 1, Day: 1}, dayOfYear: -1}
	for i := 0; i < len(f); i++ {
		switch {
		case f[i] == ' ':
			s.skip(" ")
		case f[i] == '%' && i+1 < len(f):
			if i++; !fields.take(&s, f[i]) {
				return Stamp{}, false
			}
		case s.take(f[i:i+1]) == 0:
			return Stamp{}, false
		}
	}
	st, ok := fields.finish()
	return st, ok && len(s) == 0
}

type formatFields struct {
	Stamp
	dayOfYear, hour, minute, second int
	meridiem                        scanner // the text from AM or PM on
}

func (f *formatFields) take(s *scanner, directive byte) bool {
	number := func(field *int, most int) bool {
		s.skip(" ")
		var digits int
		*field, digits = s.number(most)
		return digits > 0
	}
	var buffer [12]byte
	var ok bool
	switch directive {
	case 'Y':
		before := len(*s)
		ok = number(&f.Year, 4) && before-len(*s) > 2 // 01 is hardly the year 1
	case 'y':
		ok = number(&f.Year, 2)
		f.Year = 1969 + (f.Year+31)%100 // 69 to 99 are in the 1900s, as in POSIX
	case 'm':
		ok = number(&f.Month, 2)
	case 'd', 'e':
		ok = number(&f.Day, 2)
	case 'j':
		ok = number(&f.dayOfYear, 3)
	case 'H', 'I':
		ok = number(&f.hour, 2)
	case 'M':
		ok = number(&f.minute, 2)
	case 'S':
		ok = number(&f.second, 2)
	case 'f':
		var tenths int
		ok = number(&tenths, 1)
		s.skip("0123456789")
		f.second += tenths / 5
	case 'b', 'B':
		f.Month = s.monthName()
		ok = f.Month != 0
	case 'a':
		ok = len(s.word(buffer[:0])) > 0
	case 'p':
		f.meridiem = *s
		_, ok = s.meridiem(series.Hour)
	case 'z', 'Z':
		ok = s.zone(&f.Stamp)
	case '%':
		ok = s.take("%") != 0
	}
	return ok
}

func (f *formatFields) finish() (st Stamp, ok bool) {
	f.Clock, ok = ClockOf(f.hour, f.minute, f.second)
	if ok && f.meridiem != nil {
		f.Clock, ok = f.meridiem.meridiem(f.Clock)
	}
	if ok && f.dayOfYear >= 0 {
		ok = f.SetDayOfYear(f.dayOfYear)
	}
	return f.Stamp, ok && f.Valid()
}
