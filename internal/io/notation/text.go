// Package notation reads one number or one time from its text.
package notation

import (
	"bytes"
	"strings"
	"unsafe"
)

// Trim removes outer white space, no-break spaces included.
func Trim(cell []byte) []byte {
	if n := len(cell); n == 0 || cell[0] > ' ' && cell[0] < 0x80 && cell[n-1] > ' ' && cell[n-1] < 0x80 {
		return cell
	}
	cell = bytes.TrimSpace(cell)
	if n := len(cell); n > 1 && cell[n-1] == 0xa0 && cell[n-2] < 0x80 { // that of Windows-1252
		cell = cell[:n-1]
	}
	return cell
}

// IsDigit is for ASCII.
func IsDigit(b byte) bool { return b-'0' <= 9 }

// IsLetter is for ASCII.
func IsLetter(b byte) bool { return (b|0x20)-'a' < 26 }

// View shows bytes as a string without a copy. The string must not be kept.
func View(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

// EqualsAny ignores letter case.
func EqualsAny(cell []byte, words []string) bool {
	for _, word := range words {
		if len(word) == len(cell) && strings.EqualFold(View(cell), word) {
			return true
		}
	}
	return false
}
