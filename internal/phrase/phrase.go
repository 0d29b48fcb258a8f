// Package phrase words the parts that messages share: counts, lists and users' text.
package phrase

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
)

const (
	mostListed = 12
	mostQuoted = 60 // characters
)

// Count returns "1 zero" or "12 zeros".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// List joins items with commas, and counts those past a dozen.
func List(items []string) string {
	if len(items) > mostListed {
		return fmt.Sprintf("%s and %d more", strings.Join(items[:mostListed], ", "), len(items)-mostListed)
	}
	return strings.Join(items, ", ")
}

// Quote puts a user's text in quotes, cut short if it is long.
func Quote(text string) string {
	if runes := []rune(text); len(runes) > mostQuoted {
		text = string(runes[:mostQuoted]) + "…"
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
		case unicode.IsControl(r), unicode.Is(unicode.Bidi_Control, r), r == 0xFFFE, r == 0xFFFF:
			return -1
		}
		return r
	}, text)
}

// Nearest returns the name with the smallest edit distance to a mistyped one.
func Nearest(typed string, names []string) string {
	best, bestDistance := "", 0
	for _, name := range names {
		if d := editDistance(strings.ToLower(typed), strings.ToLower(name)); best == "" || d < bestDistance {
			best, bestDistance = name, d
		}
	}
	return best
}

// Or joins the cures that are not empty.
func Or(cures ...string) string {
	return strings.Join(slices.DeleteFunc(cures, func(cure string) bool { return cure == "" }), ", or ")
}

// If returns a cure if it applies, and else "". A flag that was given already is no cure.
func If(applies bool, cure string) string {
	if applies {
		return cure
	}
	return ""
}
