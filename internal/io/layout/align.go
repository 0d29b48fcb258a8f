package layout

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/source"
	"hydroeval/internal/io/spelling"
	"hydroeval/internal/table"
)

// align returns a name for each column, or nil if the line's cells cannot be matched to the columns.
func (s shape) align(row sampleRow, text []byte, first sampleRow) []string {
	width, names := len(s.kinds), TextsOf(row.cells)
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
	used := len(slices.DeleteFunc(slices.Clone(s.kinds), func(kind table.Kind) bool { return kind == table.Empty }))
	known, date := KnownNames(names), slices.Index(s.kinds, table.Date)
	switch {
	case len(names) < width, strings.HasSuffix(names[0], ":") && known < 2, slices.Contains(row.kinds, table.Date) && known < 2:
		return nil
	case 2*len(given) <= used && known == 0 && (width > 2 || names[width-1] == ""), len(given) == 1 && used > 2:
		return nil // a title
	case len(names) > width && (s.delimiter == Blanks || known == 0 || row.hasData() || date >= 0 && !table.WordsOf(names[date]).IsTimeName):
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
	for name := range strings.SplitSeq(strings.ReplaceAll(source.DecodeText(text), "\t", "  "), "  ") {
		if name = strings.TrimSpace(name); name != "" {
			wide = append(wide, name)
		}
	}
	for _, names := range [][]string{withUnits, tokens, wide} {
		for c := 1; c < len(s.kinds) && c <= len(names) && len(names) < len(s.kinds); c++ {
			if c+1 < len(s.kinds) && table.WordsOf(names[c-1]).IsTimeName && isDate(bytes.Join(first.cells[c-1:c+2], []byte(" "))) && s.kinds[c-1] != table.Date {
				names = slices.Insert(slices.Clone(names), c, "", "") // 3 Feb 2001
			} else if s.kinds[c] == table.Clock && (s.kinds[c-1] == table.Date || names[c-1] == "") || s.kinds[c-1] == table.Clock && suffixPart(first.cells[c]) != table.NoPart {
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
	_, ok := spelling.ParseStamp(cell)
	return ok
}

func isOpen(name string) bool {
	return strings.Count(name, "[")+strings.Count(name, "(") > strings.Count(name, "]")+strings.Count(name, ")")
}

// hasRowNames reports whether the first column is the unnamed one that R writes: quoted, a date, or a count.
func (s shape) hasRowNames(first sampleRow, names []string) bool {
	if s.kinds[0] == table.Date {
		return s.delimiter != ',' && KnownNames(names) > 0 && !table.WordsOf(names[0]).IsTimeName
	}
	if first.Text[0] == '"' && s.kinds[0] == table.Number {
		return true
	}
	start, _ := spelling.WholeNumber(first.cells[0])
	next := start
	for _, row := range s.rows {
		if row.Offset >= first.Offset && row.Number > 0 && s.fits(row) {
			if number, ok := spelling.WholeNumber(row.cells[0]); !ok || number != next {
				return false
			}
			next++
		}
	}
	return start <= 1 && next > 2
}
