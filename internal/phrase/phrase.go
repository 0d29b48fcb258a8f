// Package phrase words the parts that messages share: counts, lists and users' text.
package phrase

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"
)

const (
	maxListed = 12
	maxQuoted = 60 // characters
)

// Count returns "1 zero" or "12 zeros".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// IsOrAre returns the verb that goes with a Count.
func IsOrAre(n int) string {
	if n == 1 {
		return "is"
	}
	return "are"
}

// List joins items with commas, and counts those past a dozen.
func List(items []string) string {
	if len(items) > maxListed {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:maxListed], ", "), len(items)-maxListed)
	}
	return strings.Join(items, ", ")
}

// Quote puts a user's text in quotes, cut short if it is long.
func Quote(text string) string {
	if runes := []rune(text); len(runes) > maxQuoted {
		text = string(runes[:maxQuoted]) + "…"
	}
	return strconv.Quote(text)
}

// File returns how messages call a path.
func File(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// Printable drops the characters that would steer a terminal or break a layout.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r):
			return -1
		case r == 0xFFFE, r == 0xFFFF: // XML, and so SVG, does not allow these
			return -1
		}
		return r
	}, text)
}
