package delimited

import (
	"encoding/binary"
	"math/bits"
)

// A word is eight bytes of text in a uint64. The first byte of the text is the lowest byte of the word.
// One operation on a word then works on all eight bytes, as long as no byte carries over into the next.
const (
	wordBytes = 8
	eachByte  = 0x0101010101010101 // a byte times this is that byte eight times
	topBits   = 0x80 * eachByte
	zeroChars = '0' * eachByte // XOR with this turns digits into their values, and any other byte into 10 or more

	// aboveNine sets the top bit of a byte from 10 on, when it is added to that byte.
	aboveNine = (0x80 - 10) * eachByte
)

// window is the text from the start of a cell on. It is longer than any cell that the fast tiers convert.
// Its size is fixed, so that the compiler needs no bounds checks.
type window = [windowBytes]byte

const windowBytes = 48

// wordAt loads the word at an offset, which has to be below 32. The mask tells the compiler so.
func wordAt(cell *window, offset uint) uint64 { return binary.LittleEndian.Uint64(cell[offset&31:]) }

// firstFlagged returns the index of the first byte whose top bit is set, or 8 if there is none.
func firstFlagged(word uint64) uint { return uint(bits.TrailingZeros64(word&topBits)) / 8 }

// indexInWord returns where a byte first occurs in a word, or 8. The byte is given eight times.
func indexInWord(word, repeatedByte uint64) uint {
	difference := word ^ repeatedByte
	// Only a zero byte gains its top bit when 1 is subtracted.
	return firstFlagged((difference - eachByte) &^ difference)
}

// countLeadingDigits takes a word from which zeroChars was removed.
func countLeadingDigits(values uint64) uint { return firstFlagged((values + aboveNine) | values) }

// valueOfDigits converts a word that holds the values of eight digits. Each step joins neighbours:
//
//	1 2 3 4 5 6 7 8  →  12 34 56 78  →  1234 5678  →  12345678
func valueOfDigits(digits uint64) uint64 {
	pairs := (digits * (10<<8 + 1) >> 8) & 0x00FF00FF00FF00FF
	fours := (pairs * (100<<16 + 1) >> 16) & 0x0000FFFF0000FFFF
	return fours * (10000<<32 + 1) >> 32
}
