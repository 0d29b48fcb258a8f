package ingest

import (
	"bytes"
	"errors"
	"math"
	"slices"
	"strconv"
	"strings"
)

// spelling is how a number uses points and commas.
type spelling struct {
	decimal byte // a mark that can only be decimal: 1.5, 0,125
	group   byte // a mark that can only part thousands: 1,234,567 or 1.234,5
	either  byte // a mark that could be both: 1,234
}

var infinities = []string{"inf", "infinity"}

// parseNumber reads a number in any spelling. A mark that could be either is
// decimal, unless it is the thousands mark given.
func parseNumber(cell []byte, thousands byte) (value float64, how spelling, ok bool) {
	var scratch [64]byte
	plain := scratch[:0]
	if rest, found := bytes.CutPrefix(cell, []byte("−")); found {
		cell, plain = rest, append(plain, '-')
	} else if len(cell) > 0 && (cell[0] == '-' || cell[0] == '+') {
		cell, plain = cell[1:], append(plain, cell[0])
	}
	if len(cell) == 0 || !isDigit(cell[0]) && cell[0] != '.' && cell[0] != ',' {
		if len(plain) > 0 && plain[0] == '-' {
			return math.Inf(-1), how, equalsAny(cell, infinities)
		}
		return math.Inf(1), how, equalsAny(cell, infinities)
	}
	mantissa, exponent := cell, cell[len(cell):]
	if i := slices.IndexFunc(cell, isLetter); i >= 0 {
		mantissa, exponent = cell[:i], cell[i:]
	}
	if how, ok = spellingOf(mantissa, len(exponent) > 0); !ok {
		return 0, how, false
	}
	for _, b := range mantissa {
		if isDigit(b) {
			plain = append(plain, b)
		} else if b == how.decimal || b == how.either && b != thousands {
			plain = append(plain, '.')
		}
	}
	if len(exponent) > 0 {
		if letter := exponent[0] | 0x20; letter != 'e' && letter != 'd' || !allDigits(bytes.TrimLeft(exponent[1:], "+-")) {
			return 0, how, false
		}
		plain = append(append(plain, 'e'), exponent[1:]...)
	}
	value, err := strconv.ParseFloat(view(plain), 64)
	return value, how, err == nil || errors.Is(err, strconv.ErrRange)
}

func spellingOf(mantissa []byte, hasExponent bool) (how spelling, ok bool) {
	whole := mantissa
	if last := max(bytes.LastIndexByte(mantissa, '.'), bytes.LastIndexByte(mantissa, ',')); last >= 0 && bytes.IndexByte(mantissa, mantissa[last]) == last {
		fraction := mantissa[last+1:]
		whole, how.decimal = mantissa[:last], mantissa[last]
		if !allDigits(fraction) || len(whole)+len(fraction) == 0 {
			return how, false
		}
		if len(fraction) == 3 && !hasExponent && leadsGroups(whole) {
			return spelling{either: how.decimal}, true
		}
	}
	if allDigits(whole) {
		return how, true
	}
	lead := bytes.IndexFunc(whole, func(r rune) bool { return r < '0' || r > '9' })
	separator := groupSeparator(whole[lead:])
	if separator == "" || !leadsGroups(whole[:lead]) {
		return how, false
	}
	for rest := whole[lead:]; len(rest) > 0; rest = rest[len(separator)+3:] {
		if !strings.HasPrefix(view(rest), separator) || len(rest) < len(separator)+3 || !allDigits(rest[len(separator):][:3]) {
			return how, false
		}
	}
	if separator == "." || separator == "," {
		how.group = separator[0]
	}
	return how, true
}

func leadsGroups(digits []byte) bool {
	return len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0' && allDigits(digits)
}

func groupSeparator(text []byte) string {
	for _, separator := range []string{",", ".", " ", "'", "’", "\u00a0", "\u202f", "\u2009", "\xa0"} {
		if strings.HasPrefix(view(text), separator) {
			return separator
		}
	}
	return ""
}

func allDigits(text []byte) bool {
	for _, b := range text {
		if !isDigit(b) {
			return false
		}
	}
	return true
}

var missingWords = []string{"NA", "NaN", "-NaN", "N/A", "#N/A", "<NA>", "null", "None"}

// isMissing reports whether a cell is empty, dashes alone, a usual word for missing, or one of the user's marks.
func isMissing(cell []byte, marks []string) bool {
	if len(cell) > 0 && isDigit(cell[len(cell)-1]) && len(marks) == 0 {
		return false
	}
	return equalsAny(cell, missingWords) || equalsAny(cell, marks) ||
		len(bytes.Trim(cell, "-–—−")) == 0 || view(cell) == "\x96" || view(cell) == "\x97" // dashes of Windows-1252
}

// numbersAmong returns the values of the marks that are numbers.
func numbersAmong(marks []string) []float64 {
	var numbers []float64
	for _, mark := range marks {
		if number, _, ok := parseNumber([]byte(mark), 0); ok {
			numbers = append(numbers, number)
		}
	}
	return numbers
}
