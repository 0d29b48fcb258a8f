package notation

import (
	"bytes"
	"strings"
	"unicode/utf8"
	"unsafe"
)

const (
	// lowerCaseBit is the bit in which an ASCII letter differs from its capital.
	lowerCaseBit = 0x20
	// windowsNoBreakSpace is the no-break space of Windows-1252. Text in that encoding comes here undecoded.
	windowsNoBreakSpace = 0xa0
)

// Trim removes outer white space, no-break spaces included.
func Trim(cell []byte) []byte {
	if len(cell) == 0 || (isVisibleASCII(cell[0]) && isVisibleASCII(cell[len(cell)-1])) {
		return cell
	}
	cell = bytes.TrimSpace(cell)
	// After a byte that is not ASCII, the same byte may be the end of a UTF-8 character such as à.
	last := len(cell) - 1
	if last > 0 && cell[last] == windowsNoBreakSpace && cell[last-1] < utf8.RuneSelf {
		return cell[:last]
	}
	return cell
}

func isVisibleASCII(b byte) bool { return b > ' ' && b < utf8.RuneSelf }

// IsDigit reports an ASCII digit. A smaller byte wraps around, so one comparison is enough.
func IsDigit(b byte) bool { return b-'0' <= 9 }

// IsLetter reports an ASCII letter.
func IsLetter(b byte) bool { return (b|lowerCaseBit)-'a' < 26 }

// AllDigits reports whether a text has nothing but ASCII digits. That is also true of an empty text.
func AllDigits(text []byte) bool {
	for _, b := range text {
		if !IsDigit(b) {
			return false
		}
	}
	return true
}

// View shows bytes as a string without a copy. The string must not be kept.
func View(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// EqualsAny reports whether a cell is one of some words. It ignores letter case.
func EqualsAny(cell []byte, words []string) bool {
	for _, word := range words {
		if len(word) == len(cell) && strings.EqualFold(View(cell), word) {
			return true
		}
	}
	return false
}
