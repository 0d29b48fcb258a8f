package delimited

import (
	"bytes"
	"encoding/binary"
	"math"
	"math/bits"
	"strconv"

	"hydroeval/internal/io/notation"
)

// The fast row loop reads digits eight at a time, as one little-endian word: a loop over
// bytes would mispredict a branch for every number whose length differs from the last.

// window is the text from the start of a cell. Its fixed size spares the bounds checks.
type window = [48]byte

const eachByte = 0x0101010101010101

var powersOfTen = [...]uint64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19}

// digitsAt returns eight bytes with '0' taken from each, and how many of them are leading digits.
func digitsAt(cell *window, i uint) (word uint64, count uint) {
	word = binary.LittleEndian.Uint64(cell[i&31:]) ^ '0'*eachByte
	return word, uint(bits.TrailingZeros64((word+0x76*eachByte|word)&(0x80*eachByte))) / 8
}

// valueOfDigits converts eight digits, the first in the lowest byte, by joining neighbours three times.
func valueOfDigits(word uint64) uint64 {
	word = word * (10<<8 + 1) >> 8 & 0x00FF00FF00FF00FF
	word = word * (100<<16 + 1) >> 16 & 0x0000FFFF0000FFFF
	return word * (10000<<32 + 1) >> 32
}

// plainNumber reads a minus, digits, one decimal mark and an exponent, and returns their length, or 0.
func plainNumber(cell *window, mark byte) (float64, uint) {
	var sign, mantissa uint64
	if cell[0] == '-' {
		sign = 1
	}
	i, digits, decimals := uint(sign), uint(0), uint(0)
	for inFraction := false; i < 31; {
		word, count := digitsAt(cell, i)
		mantissa = mantissa*powersOfTen[count] + valueOfDigits(word<<(64-8*count))
		if i, digits = i+count, digits+count; inFraction {
			decimals += count
		}
		if count == 8 {
			continue
		}
		if inFraction || cell[i] != mark {
			break
		}
		i, inFraction = i+1, true
	}
	switch {
	case digits == 0 || i >= 31:
		return 0, 0
	case digits > 19 || cell[i]|0x20 == 'e':
		return longNumber(cell, i)
	}
	return math.Float64frombits(math.Float64bits(quotient(mantissa, powersOfTen[decimals])) | sign<<63), i
}

// quotient returns a/b rounded once, which is what strconv gives for the same digits.
func quotient(a, b uint64) float64 {
	if a < 1<<53 {
		return float64(int64(a)) / float64(b) // both are exact
	}
	shiftA, shiftB := bits.LeadingZeros64(a), bits.LeadingZeros64(b)
	a, b = a<<shiftA, b<<shiftB
	q, remainder := bits.Div64(a>>2, a<<62, b) // 62 bits or more
	q |= min(remainder, 1)                     // so that a remainder breaks a tie upward
	return float64(int64(q)) * math.Float64frombits(uint64(1023-62-shiftA+shiftB)<<52)
}

// longNumber finishes a number that has an exponent, or too many digits for 64 bits.
func longNumber(cell *window, end uint) (float64, uint) {
	if cell[end]|0x20 == 'e' {
		for end++; end < 40 && (notation.IsDigit(cell[end]) || cell[end] == '-' || cell[end] == '+'); {
			end++
		}
	}
	value, err := strconv.ParseFloat(notation.View(cell[:end]), 64)
	if err != nil || bytes.IndexByte(cell[:end], ',') >= 0 {
		return 0, 0
	}
	return value, end
}
