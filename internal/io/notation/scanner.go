package notation

import (
	"strings"
	"unicode/utf8"
)

// scanner is the part of a cell that is not read yet. Its methods take things from its front.
// To look ahead, use a copy, and assign it back if it found what was wanted.
type scanner []byte

// number takes up to maxDigits digits. It returns their value, and how many there were.
func (s *scanner) number(maxDigits int) (value, digits int) {
	text := *s
	for digits < maxDigits && digits < len(text) && IsDigit(text[digits]) {
		value = value*10 + int(text[digits]-'0')
		digits++
	}
	*s = text[digits:]
	return value, digits
}

// take takes one byte if it is among the given ones. It returns that byte, or 0.
func (s *scanner) take(among string) byte {
	if len(*s) == 0 || strings.IndexByte(among, (*s)[0]) < 0 {
		return 0
	}
	b := (*s)[0]
	*s = (*s)[1:]
	return b
}

// skip takes bytes as long as they are among the given ones.
func (s *scanner) skip(among string) {
	for len(*s) > 0 && strings.IndexByte(among, (*s)[0]) >= 0 {
		*s = (*s)[1:]
	}
}

// word takes letters until the buffer is full, and returns them in it. ASCII letters become lower case.
// Any byte outside ASCII counts as a letter, so that März is one word in any encoding.
func (s *scanner) word(buffer []byte) []byte {
	for len(*s) > 0 && len(buffer) < cap(buffer) {
		b := (*s)[0]
		if IsLetter(b) {
			b |= lowerCaseBit
		} else if b < utf8.RuneSelf {
			break
		}
		buffer = append(buffer, b)
		*s = (*s)[1:]
	}
	return buffer
}
