package ingest

import (
	"bytes"
	"strings"
	"unsafe"
)

// trim removes outer white space, no-break spaces included.
func trim(cell []byte) []byte {
	if n := len(cell); n == 0 || cell[0] > ' ' && cell[0] < 0x80 && cell[n-1] > ' ' && cell[n-1] < 0x80 {
		return cell
	}
	cell = bytes.TrimSpace(cell)
	if n := len(cell); n > 1 && cell[n-1] == 0xa0 && cell[n-2] < 0x80 { // that of Windows-1252
		cell = cell[:n-1]
	}
	return cell
}

func isDigit(b byte) bool { return b-'0' <= 9 }

func isLetter(b byte) bool { return (b|0x20)-'a' < 26 }

// view shows bytes as a string without a copy. The string must not be kept.
func view(b []byte) string { return unsafe.String(unsafe.SliceData(b), len(b)) }

func equalsAny(cell []byte, words []string) bool {
	for _, word := range words {
		if len(word) == len(cell) && strings.EqualFold(view(cell), word) {
			return true
		}
	}
	return false
}
