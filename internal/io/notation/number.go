package notation

import (
	"bytes"
	"errors"
	"math"
	"strconv"
)

// unicodeMinus is U+2212, which word processors and web pages write for a minus.
const unicodeMinus = "−"

var infinities = []string{"inf", "infinity"}

// ParseNumber reads a number in any common format, such as 1.5, 1,5, 1 234,5 or Fortran's 1.5D+02.
//
// The mark in a number such as 1,234 is read as decimal, unless it is the given thousands mark.
// Pass 0 if that is not known. A number that is too large gives an infinity.
func ParseNumber(cell []byte, thousands byte) (value float64, marking Marking, ok bool) {
	sign, unsigned := cutSign(cell)
	if !startsLikeNumber(unsigned) {
		// The only words that are numbers are those for infinity.
		isInfinity := EqualsAny(unsigned, infinities)
		if sign == '-' {
			return math.Inf(-1), Marking{}, isInfinity
		}
		return math.Inf(1), Marking{}, isInfinity
	}
	mantissa, exponent := cutExponent(unsigned)
	marking, ok = markingOf(mantissa, len(exponent) > 0)
	if !ok {
		return 0, marking, false
	}

	// Write the number again as strconv reads it: with a decimal point, and without thousands marks.
	var buffer [64]byte
	plain := append(buffer[:0], sign)
	for _, b := range mantissa {
		if IsDigit(b) {
			plain = append(plain, b)
		} else if b == marking.Decimal || (b == marking.Either && b != thousands) {
			plain = append(plain, '.')
		}
	}
	if len(exponent) > 0 {
		if !isExponent(exponent) {
			return 0, marking, false
		}
		plain = append(plain, 'e')
		plain = append(plain, exponent[1:]...)
	}
	value, err := strconv.ParseFloat(View(plain), 64)
	return value, marking, err == nil || errors.Is(err, strconv.ErrRange)
}

// cutSign returns '-' or '+', and the rest of a cell. A cell without a sign has '+'.
func cutSign(cell []byte) (sign byte, unsigned []byte) {
	if len(cell) > 0 && (cell[0] == '-' || cell[0] == '+') {
		return cell[0], cell[1:]
	}
	if len(cell) >= len(unicodeMinus) && string(cell[:len(unicodeMinus)]) == unicodeMinus {
		return '-', cell[len(unicodeMinus):]
	}
	return '+', cell
}

func startsLikeNumber(unsigned []byte) bool {
	return len(unsigned) > 0 && (IsDigit(unsigned[0]) || isPointOrComma(unsigned[0]))
}

// cutExponent cuts a number before its first letter.
func cutExponent(number []byte) (mantissa, exponent []byte) {
	for i, b := range number {
		if IsLetter(b) {
			return number[:i], number[i:]
		}
	}
	return number, nil
}

// isExponent reports an e, or Fortran's d, with signs and digits after it.
// It lets "e" and "e+-2" pass, because strconv refuses them later.
func isExponent(text []byte) bool {
	letter := text[0] | lowerCaseBit
	return (letter == 'e' || letter == 'd') && AllDigits(bytes.TrimLeft(text[1:], "+-"))
}

// WholeNumber reads a whole number without a sign. It may be written as a float: 2001.0 or 2.001000e+03.
func WholeNumber(cell []byte) (int, bool) {
	// A float64 holds every whole number of 15 digits exactly.
	const (
		maxDigits = 15
		limit     = 1e15
	)
	s := scanner(cell)
	value, digits := s.number(maxDigits)
	if s.take(".,") != 0 {
		s.skip("0")
	}
	if digits == 0 {
		return 0, false
	}
	if len(s) == 0 {
		return value, true
	}
	// Something else follows, such as an exponent.
	number, _, ok := ParseNumber(cell, 0)
	isWhole := number < limit && number == float64(int(number))
	return int(number), ok && isWhole
}
