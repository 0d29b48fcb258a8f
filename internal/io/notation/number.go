package notation

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

// Marking is how a number uses points and commas.
type Marking struct {
	Decimal byte // a mark that can only be decimal: 1.5, 0,125
	Group   byte // a mark that can only part thousands: 1,234,567 or 1.234,5
	Either  byte // a mark that could be both: 1,234
}

var infinities = []string{"inf", "infinity"}

// ParseNumber reads a number in any spelling. A mark that could be either is
// decimal, unless it is the thousands mark given.
func ParseNumber(cell []byte, thousands byte) (value float64, how Marking, ok bool) {
	var scratch [64]byte
	plain := scratch[:0]
	if rest, found := bytes.CutPrefix(cell, []byte("−")); found {
		cell, plain = rest, append(plain, '-')
	} else if len(cell) > 0 && (cell[0] == '-' || cell[0] == '+') {
		cell, plain = cell[1:], append(plain, cell[0])
	}
	if len(cell) == 0 || !IsDigit(cell[0]) && cell[0] != '.' && cell[0] != ',' {
		if len(plain) > 0 && plain[0] == '-' {
			return math.Inf(-1), how, EqualsAny(cell, infinities)
		}
		return math.Inf(1), how, EqualsAny(cell, infinities)
	}
	mantissa, exponent := cell, cell[len(cell):]
	if i := slices.IndexFunc(cell, IsLetter); i >= 0 {
		mantissa, exponent = cell[:i], cell[i:]
	}
	if how, ok = spellingOf(mantissa, len(exponent) > 0); !ok {
		return 0, how, false
	}
	for _, b := range mantissa {
		if IsDigit(b) {
			plain = append(plain, b)
		} else if b == how.Decimal || b == how.Either && b != thousands {
			plain = append(plain, '.')
		}
	}
	if len(exponent) > 0 {
		if letter := exponent[0] | 0x20; letter != 'e' && letter != 'd' || !AllDigits(bytes.TrimLeft(exponent[1:], "+-")) {
			return 0, how, false
		}
		plain = append(append(plain, 'e'), exponent[1:]...)
	}
	value, err := strconv.ParseFloat(View(plain), 64)
	return value, how, err == nil || errors.Is(err, strconv.ErrRange)
}

func spellingOf(mantissa []byte, hasExponent bool) (how Marking, ok bool) {
	whole := mantissa
	if last := max(bytes.LastIndexByte(mantissa, '.'), bytes.LastIndexByte(mantissa, ',')); last >= 0 && bytes.IndexByte(mantissa, mantissa[last]) == last {
		fraction := mantissa[last+1:]
		whole, how.Decimal = mantissa[:last], mantissa[last]
		if !AllDigits(fraction) || len(whole)+len(fraction) == 0 {
			return how, false
		}
		if len(fraction) == 3 && !hasExponent && leadsGroups(whole) {
			return Marking{Either: how.Decimal}, true
		}
	}
	if AllDigits(whole) {
		return how, true
	}
	lead := bytes.IndexFunc(whole, func(r rune) bool { return r < '0' || r > '9' })
	separator := groupSeparator(whole[lead:])
	if separator == "" || !leadsGroups(whole[:lead]) {
		return how, false
	}
	for rest := whole[lead:]; len(rest) > 0; rest = rest[len(separator)+3:] {
		if !strings.HasPrefix(View(rest), separator) || len(rest) < len(separator)+3 || !AllDigits(rest[len(separator):][:3]) {
			return how, false
		}
	}
	if separator == "." || separator == "," {
		how.Group = separator[0]
	}
	return how, true
}

func leadsGroups(digits []byte) bool {
	return len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0' && AllDigits(digits)
}

func groupSeparator(text []byte) string {
	for _, separator := range []string{",", ".", " ", "'", "’", "\u00a0", "\u202f", "\u2009", "\xa0"} {
		if strings.HasPrefix(View(text), separator) {
			return separator
		}
	}
	return ""
}

// AllDigits is also true of no text.
func AllDigits(text []byte) bool {
	for _, b := range text {
		if !IsDigit(b) {
			return false
		}
	}
	return true
}

// MissingWords mean a missing value in any file.
var MissingWords = []string{"NA", "NaN", "-NaN", "N/A", "#N/A", "<NA>", "null", "None"}

// IsMissing reports whether a cell is empty, dashes alone, a usual word for missing, or one of the user's marks.
func IsMissing(cell []byte, marks []string) bool {
	if len(cell) > 0 && IsDigit(cell[len(cell)-1]) && len(marks) == 0 {
		return false
	}
	return EqualsAny(cell, MissingWords) || EqualsAny(cell, marks) ||
		len(bytes.Trim(cell, "-–—−")) == 0 || View(cell) == "\x96" || View(cell) == "\x97" // dashes of Windows-1252
}

// WithParts adds the parts of each comma list to some --na marks, unless the whole could be a number with a decimal comma.
func WithParts(marks []string) []string {
	all := slices.Clone(marks)
	for _, mark := range marks {
		if _, _, isNumber := ParseNumber([]byte(mark), 0); !isNumber && strings.Contains(mark, ",") {
			all = append(all, strings.Split(mark, ",")...)
		}
	}
	return all
}

// NumbersAmong returns the values of the marks that are numbers. "9999,8888" is two, unless a file has decimal commas.
func NumbersAmong(marks []string, decimalCommas bool) []float64 {
	var numbers []float64
	for _, mark := range marks {
		parts := []string{mark}
		if !decimalCommas {
			parts = strings.Split(mark, ",")
		}
		for _, part := range parts {
			if number, _, ok := ParseNumber(Trim([]byte(part)), 0); ok {
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}
