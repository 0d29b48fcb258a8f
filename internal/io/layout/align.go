package layout

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/io/source"
	"hydroeval/internal/numeric"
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
	if len(names) < width && KnownNames(names) > 0 && s.hasFlagsAfter(len(names)) {
		return append(names, make([]string, width-len(names))...)
	}
	if isPaddedWithTabs := len(names) > width && len(given(names)) == width; isPaddedWithTabs {
		names = given(names)
	}
	if len(names) < width || isMetadata(row, names) || s.isTitle(names) || len(names) > width && !s.mayHaveSpareNames(row, names) {
		return nil
	}
	return names
}

func given(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" })
}

// isMetadata reports a line such as "Station:;Au" or "Created;2020-01-01".
func isMetadata(row sampleRow, names []string) bool {
	return (strings.HasSuffix(names[0], ":") || slices.Contains(row.kinds, table.Date)) && KnownNames(names) < 2
}

// isTitle reports a line that a spreadsheet has padded with empty cells.
func (s shape) isTitle(names []string) bool {
	width, words := len(s.kinds), len(given(names))
	used := width - numeric.Count(s.kinds, func(kind table.Kind) bool { return kind == table.Empty })
	isSparse := 2*words <= used && KnownNames(names) == 0
	namesLastOfTwo := width <= 2 && names[width-1] != "" // pandas leaves its index without a name
	return isSparse && !namesLastOfTwo || words == 1 && used > 2
}

// mayHaveSpareNames reports whether a line with more cells than the rows is a header all the same.
func (s shape) mayHaveSpareNames(row sampleRow, names []string) bool {
	date := slices.Index(s.kinds, table.Date)
	namesTheDate := date < 0 || table.WordsOf(names[date]).IsTimeName
	return s.delimiter != Blanks && KnownNames(names) > 0 && !row.hasData() && namesTheDate
}

// alignBlanks mends what blanks do to a header: they cut "Q [m3/s]" in two, and a time into several cells under one name.
// In a table of fixed width they may also be lacking between names.
func (s shape) alignBlanks(tokens []string, text []byte, first sampleRow) []string {
	byPosition, runTogether := s.alignByPosition(text, first)
	if runTogether {
		return byPosition
	}
	withUnits := joinUnits(tokens)
	attempts := [][]string{withUnits, tokens, cutAtWideGaps(text)}
	if len(tokens) > 0 && s.kinds[0] == table.Number && s.hasRowNames(first, tokens) && len(tokens) < len(s.kinds)-1 {
		attempts = append(attempts, slices.Concat([]string{""}, tokens))
	}
	for _, names := range attempts {
		if names = s.spreadOverTimes(names, first); len(names) == len(s.kinds) {
			return names
		}
	}
	if byPosition != nil {
		return byPosition
	}
	return withUnits
}

func joinUnits(tokens []string) []string {
	var names []string
	for _, token := range tokens {
		if last := len(names) - 1; last >= 0 && (strings.IndexAny(token, "[(") == 0 || hasOpenBracket(names[last])) {
			names[last] += " " + token
		} else {
			names = append(names, token)
		}
	}
	return names
}

func hasOpenBracket(name string) bool {
	return strings.Count(name, "[")+strings.Count(name, "(") > strings.Count(name, "]")+strings.Count(name, ")")
}

// cutAtWideGaps lets names hold single blanks.
func cutAtWideGaps(text []byte) []string {
	names := strings.Split(strings.ReplaceAll(source.DecodeText(text), "\t", "  "), "  ")
	for i := range names {
		names[i] = strings.TrimSpace(names[i])
	}
	return given(names)
}

// spreadOverTimes adds an empty name for each further cell of a time.
func (s shape) spreadOverTimes(names []string, first sampleRow) []string {
	for c := 1; c < len(s.kinds) && c <= len(names) && len(names) < len(s.kinds); c++ {
		switch {
		case s.startsDateInThreeCells(c-1, names[c-1], first):
			names = slices.Insert(slices.Clone(names), c, "", "")
		case s.continuesTime(c, names[c-1], first):
			names = slices.Insert(slices.Clone(names), c, "")
		}
	}
	return names
}

// startsDateInThreeCells reports "3 Feb 2001" under one name.
func (s shape) startsDateInThreeCells(c int, name string, first sampleRow) bool {
	return c+2 < len(s.kinds) && s.kinds[c] != table.Date && table.WordsOf(name).IsTimeName && isDate(bytes.Join(first.cells[c:c+3], []byte(" ")))
}

// continuesTime reports a time of day after its date, or AM, PM or a zone after a time of day.
func (s shape) continuesTime(c int, nameBefore string, first sampleRow) bool {
	followsDate := s.kinds[c-1] == table.Date || nameBefore == ""
	return s.kinds[c] == table.Clock && followsDate || s.kinds[c-1] == table.Clock && suffixPart(first.cells[c]) != table.NoPart
}

func isDate(cell []byte) bool {
	_, ok := notation.ParseStamp(cell)
	return ok
}

// hasRowNames reports whether the first column is the unnamed one that R writes: quoted, a date, or a count.
func (s shape) hasRowNames(first sampleRow, names []string) bool {
	if s.kinds[0] == table.Date {
		return s.delimiter != ',' && KnownNames(names) > 0 && !table.WordsOf(names[0]).IsTimeName
	}
	return first.Text[0] == '"' && s.kinds[0] == table.Number || s.countsRows(first)
}

// countsRows reports whether the first column counts up from 0 or 1.
func (s shape) countsRows(first sampleRow) bool {
	start, _ := notation.WholeNumber(first.cells[0])
	next := start
	for _, row := range s.rows {
		if row.Offset < first.Offset || row.isProbe() || !s.fits(row) {
			continue
		}
		if number, ok := notation.WholeNumber(row.cells[0]); !ok || number != next {
			return false
		}
		next++
	}
	return start <= 1 && next > 2
}
