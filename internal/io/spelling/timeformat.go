package spelling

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

// TimeFormat is a strftime format without shorthands, or serialFormat.
type TimeFormat string

func NewTimeFormat(text string) TimeFormat {
	if strings.EqualFold(text, serialFormat) {
		return serialFormat
	}
	return TimeFormat(shorthands.Replace(text))
}

// CheckTimeFormat reports whether a --time-format can give a date.
func CheckTimeFormat(text string) error {
	format, hasYear := NewTimeFormat(text), false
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
		return errors.New(`it needs a year, as in "%d.%m.%y %H:%M"; %s reads Unix seconds, and "excel" reads day numbers`)
	}
	return nil
}

func (f TimeFormat) Parse(cell []byte) (Stamp, bool) {
	if f == serialFormat || f == "%s" {
		number, _, ok := ParseNumber(cell, 0)
		if !ok || math.Abs(number) > 1e12 {
			return Stamp{}, false
		}
		st := stampAt(SerialTime(number, ExcelEpoch))
		if f == "%s" {
			st = stampAt(int64(math.Round(number)))
			st.Zone.Known = true
		}
		return st, st.Valid()
	}
	s, fields := scanner(cell), formatFields{Stamp: Stamp{Month: 1, Day: 1}, dayOfYear: -1}
	for i := 0; i < len(f); i++ {
		switch {
		case f[i] == ' ':
			s.skip(" ")
		case f[i] == '%' && i+1 < len(f):
			if i++; !fields.take(&s, f[i]) {
				return Stamp{}, false
			}
		case s.take(string(f[i:i+1])) == 0:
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
		f.Zone, ok = s.zone()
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
