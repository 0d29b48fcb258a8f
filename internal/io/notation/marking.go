package notation

import (
	"bytes"
	"strings"
)

// Marking is how a number uses points and commas. Each field is '.', ',' or 0.
type Marking struct {
	Decimal byte // a mark that can only be decimal: 1.5 or 0,125
	Group   byte // a mark that can only separate thousands: 1,234,567, or the point in 1.234,5
	Either  byte // a mark that could be both: 1,234
}

// groupSize is the number of digits between two thousands marks.
const groupSize = 3

// groupSeparators may stand between the thousands of a number.
var groupSeparators = []string{
	",", ".", " ",
	"'", "’", // in Switzerland
	"\u00a0", "\u202f", "\u2009", // the no-break, narrow no-break and thin spaces
	"\xa0", // the no-break space of Windows-1252
}

func isPointOrComma(b byte) bool { return b == '.' || b == ',' }

// markingOf checks the part of a number between its sign and its exponent, and tells how it uses its marks.
func markingOf(mantissa []byte, hasExponent bool) (marking Marking, ok bool) {
	whole := mantissa
	if at := decimalMarkIndex(mantissa); at >= 0 {
		whole = mantissa[:at]
		fraction := mantissa[at+1:]
		marking.Decimal = mantissa[at]
		if !AllDigits(fraction) || len(whole)+len(fraction) == 0 {
			return marking, false
		}
		mayBeThousands := len(fraction) == groupSize && !hasExponent && isLeadingGroup(whole)
		if mayBeThousands {
			return Marking{Either: mantissa[at]}, true
		}
	}
	if AllDigits(whole) {
		return marking, true
	}
	separator, ok := thousandsSeparator(whole)
	if ok && isPointOrComma(separator[0]) {
		marking.Group = separator[0]
	}
	return marking, ok
}

// decimalMarkIndex returns the index of the mark that may be decimal, or −1.
// That is the last point or comma, unless the same mark occurs before it.
func decimalMarkIndex(mantissa []byte) int {
	last := len(mantissa) - 1
	for last >= 0 && !isPointOrComma(mantissa[last]) {
		last--
	}
	if last < 0 || bytes.IndexByte(mantissa, mantissa[last]) != last {
		return -1
	}
	return last
}

// isLeadingGroup reports the digits that can stand before a first thousands mark: 1 to 999.
func isLeadingGroup(digits []byte) bool {
	hasGroupLength := len(digits) >= 1 && len(digits) <= groupSize
	return hasGroupLength && digits[0] != '0' && AllDigits(digits)
}

// thousandsSeparator returns the separator of a whole number such as 12'345'678, which is not all digits.
// It fails unless the same separator stands before each group of three digits.
func thousandsSeparator(whole []byte) (separator string, ok bool) {
	leadLength := bytes.IndexFunc(whole, func(char rune) bool { return char < '0' || char > '9' })
	rest := whole[leadLength:]
	separator = separatorAtStart(rest)
	if separator == "" || !isLeadingGroup(whole[:leadLength]) {
		return "", false
	}
	length := len(separator) + groupSize
	for len(rest) > 0 {
		if len(rest) < length || !strings.HasPrefix(View(rest), separator) {
			return "", false
		}
		if !AllDigits(rest[len(separator):length]) {
			return "", false
		}
		rest = rest[length:]
	}
	return separator, true
}

func separatorAtStart(text []byte) string {
	for _, separator := range groupSeparators {
		if strings.HasPrefix(View(text), separator) {
			return separator
		}
	}
	return ""
}
