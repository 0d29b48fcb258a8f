package delimited

import (
	"bytes"
	"math"
	"math/bits"
	"strconv"

	"hydroeval/internal/io/notation"
)

const (
	// maxExactDigits is the number of digits that always fit into a uint64.
	maxExactDigits = 19
	// A number's digits have to end before maxDigitsEnd, and its exponent at maxExponentEnd.
	// That keeps every word that is loaded within the window.
	maxDigitsEnd   = 31
	maxExponentEnd = 40
)

var powersOfTen = [maxExactDigits + 1]uint64{
	1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9,
	1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
}

// plainNumber reads the number at the start of a cell: digits, with an optional minus, decimal mark and exponent.
// It returns the same value as strconv.ParseFloat, and the number's length. That is 0 if there is no such number.
func plainNumber(cell *window, decimalMark byte) (value float64, length uint) {
	minus := countMinus(cell)
	var mantissa uint64 // all the digits, without the mark
	var digits, decimals uint
	inFraction := false
	end := minus
	for end < maxDigitsEnd {
		values := wordAt(cell, end) ^ zeroChars
		count := countLeadingDigits(values)
		// The shift drops the bytes after the digits, and puts zeros before them.
		mantissa = mantissa*powersOfTen[count] + valueOfDigits(values<<(64-8*count))
		end += count
		digits += count
		if inFraction {
			decimals += count
		}
		if count == wordBytes {
			continue
		}
		if inFraction || cell[end] != decimalMark {
			break
		}
		inFraction = true
		end++
	}
	if digits == 0 || end >= maxDigitsEnd {
		return 0, 0
	}
	if digits > maxExactDigits || isExponentLetter(cell[end]) {
		return longNumber(cell, end)
	}
	return withSign(quotient(mantissa, powersOfTen[decimals]), minus), end
}

func isExponentLetter(b byte) bool {
	const lowerCaseBit = 0x20
	return b|lowerCaseBit == 'e'
}

// withSign makes a value negative if minus is 1. It needs no branch, which would often be mispredicted.
func withSign(value float64, minus uint) float64 {
	return math.Float64frombits(math.Float64bits(value) | uint64(minus)<<63)
}

// quotient returns the float64 nearest to mantissa/powerOfTen. It rounds only once, as strconv does.
func quotient(mantissa, powerOfTen uint64) float64 {
	const maxExactInteger = 1 << 53
	if mantissa < maxExactInteger {
		// Both operands are exact, so only the division rounds. Converting from int64 is the faster way.
		return float64(int64(mantissa)) / float64(powerOfTen)
	}

	// Divide as integers instead. Both are first shifted up to the top bit, so the result has 62 or 63 bits.
	const resultShift = 62
	mantissaShift := bits.LeadingZeros64(mantissa)
	divisorShift := bits.LeadingZeros64(powerOfTen)
	dividend := mantissa << mantissaShift
	divisor := powerOfTen << divisorShift
	scaled, remainder := bits.Div64(dividend>>(64-resultShift), dividend<<resultShift, divisor)

	// The conversion to 53 bits is the one rounding. The lowest bit tells it that a seeming tie is above the middle.
	scaled |= min(remainder, 1)
	return float64(int64(scaled)) * powerOfTwo(divisorShift-mantissaShift-resultShift)
}

// powerOfTwo is math.Ldexp(1, exponent) for an exponent in the normal range of float64.
func powerOfTwo(exponent int) float64 {
	const exponentBias, fractionBits = 1023, 52
	return math.Float64frombits(uint64(exponentBias+exponent) << fractionBits)
}

// longNumber hands a number to strconv, because it has an exponent or too many digits. Its digits stop at end.
func longNumber(cell *window, end uint) (value float64, length uint) {
	if isExponentLetter(cell[end]) {
		end++
		for end < maxExponentEnd && isPartOfExponent(cell[end]) {
			end++
		}
	}
	text := cell[:end]
	if bytes.IndexByte(text, ',') >= 0 {
		return 0, 0 // strconv knows no decimal comma
	}
	value, err := strconv.ParseFloat(notation.View(text), 64)
	if err != nil {
		return 0, 0
	}
	return value, end
}

func isPartOfExponent(b byte) bool { return notation.IsDigit(b) || b == '-' || b == '+' }
