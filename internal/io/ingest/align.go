package ingest

import (
	"bytes"
	"slices"
	"strings"
)

// align returns a name for each column, or nil if the line's cells cannot be matched to the columns.
func (s shape) align(row sampleRow, text []byte, first sampleRow) []string {
	width, names := len(s.kinds), textsOf(row.cells)
	if s.delimiter == Blanks {
		names = s.alignBlanks(names, text, first)
	}
	for len(names) > width && names[len(names)-1] == "" {
		names = names[:len(names)-1]
	}
	if len(names) == width-1 && s.hasRowNames(first, names) {
		names = append([]string{""}, names...)
	}
	given := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
	if len(names) > width && len(given) == width { // padded with extra tabs
		names = given
	}
	used := len(slices.DeleteFunc(slices.Clone(s.kinds), func(kind Kind) bool { return kind == Empty }))
	known, date := knownNames(names), slices.Index(s.kinds, Date)
	switch {
	case len(names) < width, strings.HasSuffix(names[0], ":") && known < 2, slices.Contains(row.kinds, Date) && known < 2:
		return nil
	case 2*len(given) <= used && known == 0 && (width > 2 || names[width-1] == ""), len(given) == 1 && used > 2:
		return nil // a title
	case len(names) > width && (s.delimiter == Blanks || known == 0 || row.hasData() || date >= 0 && !wordsOf(names[date]).isTimeName):
		return nil
	}
	return names
}

// alignBlanks mends what blanks do to a header: they cut "Q [m3/s]" in two, and a time into several cells under one name.
func (s shape) alignBlanks(tokens []string, text []byte, first sampleRow) []string {
	var withUnits []string
	for _, token := range tokens {
		if last := len(withUnits) - 1; last >= 0 && (strings.IndexAny(token, "[(") == 0 || isOpen(withUnits[last])) {
			withUnits[last] += " " + token
		} else {
			withUnits = append(withUnits, token)
		}
	}
	var wide []string
	for name := range strings.SplitSeq(strings.ReplaceAll(decodeText(text), "\t", "  "), "  ") {
		if name = strings.TrimSpace(name); name != "" {
			wide = append(wide, name)
		}
	}
	for _, names := range [][]string{withUnits, tokens, wide} {
		for c := 1; c < len(s.kinds) && c <= len(names) && len(names) < len(s.kinds); c++ {
			if c+1 < len(s.kinds) && wordsOf(names[c-1]).isTimeName && isDate(bytes.Join(first.cells[c-1:c+2], []byte(" "))) && s.kinds[c-1] != Date {
				names = slices.Insert(slices.Clone(names), c, "", "") // 3 Feb 2001
			} else if s.kinds[c] == Clock && (s.kinds[c-1] == Date || names[c-1] == "") || s.kinds[c-1] == Clock && suffixPart(first.cells[c]) != NoPart {
				names = slices.Insert(slices.Clone(names), c, "")
			}
		}
		if len(names) == len(s.kinds) {
			return names
		}
	}
	return withUnits
}

func isDate(cell []byte) bool {
	_, ok := parseStamp(cell)
	return ok
}

func isOpen(name string) bool {
	return strings.Count(name, "[")+strings.Count(name, "(") > strings.Count(name, "]")+strings.Count(name, ")")
}

// hasRowNames reports whether the first column is the unnamed one that R writes: quoted, a date, or a count.
func (s shape) hasRowNames(first sampleRow, names []string) bool {
	if s.kinds[0] == Date {
		return s.delimiter != ',' && knownNames(names) > 0 && !wordsOf(names[0]).isTimeName
	}
	if first.text[0] == '"' && s.kinds[0] == Number {
		return true
	}
	start, _ := wholeNumber(first.cells[0])
	next := start
	for _, row := range s.rows {
		if row.offset >= first.offset && row.number > 0 && s.fits(row) {
			if number, ok := wholeNumber(row.cells[0]); !ok || number != next {
				return false
			}
			next++
		}
	}
	return start <= 1 && next > 2
}
