package ingest

import (
	"bytes"
	"slices"
	"strings"
)

const headerReach = 6 // lines that may stand between a header and its rows, such as units

// header is a line that may name the columns.
type header struct {
	sampleLine
	names []string // one per column, and any spare ones
}

// findHeader looks upward from the first row, past units and past rows with text for a number.
func (s shape) findHeader(name string, lines []sampleLine, first sampleRow, cells classifier) (header, error) {
	var candidates []header // the nearest first
	var fallback header
	reach := headerReach
	for i := slices.IndexFunc(lines, func(l sampleLine) bool { return l.offset == first.offset }) - 1; i >= 0 && reach > 0; i-- {
		line := lines[i]
		text := line.text
		if line.comment {
			text = bytes.TrimLeft(text, "#!% ")
		}
		row := cells.row(line, splitCells(nil, text, s.delimiter))
		names := s.align(row, text, first)
		known := knownNames(textsOf(row.cells))
		switch {
		case line.comment && (names == nil || known == 0 || len(names) != len(s.kinds)):
		case !line.comment && known == 0 && s.isBrokenRow(row):
			if names != nil && row.kinds[0] == Text {
				fallback = header{line, names} // such as "step,3587,3588", unless there is a header above
			}
			continue
		case names == nil && !line.comment && len(candidates) == 0 && s.isShortHeader(row, known):
			return header{}, errorAt(name, line.number,
				"the header has %d names but the rows have %d cells; quote numbers with a decimal comma, name the --delimiter, or pass over the line with --skip",
				len(row.cells), len(s.kinds))
		case names == nil:
		case known == 0 && unitShare(names) >= 0.5:
			fallback = header{line, names}
		default:
			candidates = append(candidates, header{line, names})
		}
		reach--
	}
	if len(candidates) == 0 {
		return fallback, nil
	}
	// A header that is not a comment beats one that is.
	if plain := slices.DeleteFunc(slices.Clone(candidates), func(h header) bool { return h.comment }); len(plain) > 0 && knownNames(plain[0].names) > 0 {
		candidates = plain
	}
	return chooseHeader(candidates), nil
}

// chooseHeader takes the nearest line, unless those directly above it hold the real names.
func chooseHeader(candidates []header) header {
	best, below := candidates[0], candidates[0].number
	for _, above := range candidates[1:] {
		if above.number < below-2 || len(above.names) != len(best.names) {
			break
		}
		below = above.number
		known, knownAbove := knownNames(best.names), knownNames(above.names)
		switch {
		case knownAbove >= 2 && (known == 0 || knownAbove >= known && unitShare(best.names) >= 0.4):
			best = above
		case roleNames(above.names) >= 2 && roleNames(best.names) == 0: // "Observed" over "flow"
			for c, name := range above.names {
				if wordsOf(name).role != noRole {
					best.names[c] = strings.TrimSpace(name + " " + best.names[c])
				}
			}
		}
	}
	return best
}

// isBrokenRow reports whether a line that does not fit is more like data than like names.
func (s shape) isBrokenRow(row sampleRow) bool {
	if !row.hasData() {
		return !slices.Contains(row.kinds, Text)
	}
	c := slices.Index(s.kinds, Date)
	return c < 0 || c >= len(row.cells) || len(row.cells[c]) == 0 || isDigit(row.cells[c][0]) || !row.hasWidth(len(s.kinds))
}

// isShortHeader reports whether a line has names, but too few: its rows may be cut in the wrong places.
func (s shape) isShortHeader(row sampleRow, known int) bool {
	if s.delimiter == Blanks || len(row.cells) >= len(s.kinds) || slices.Contains(row.kinds, Empty) {
		return false
	}
	if len(row.cells) == 1 { // one column of numbers such as 1,5
		return s.delimiter == ',' && slices.Equal(s.kinds, []Kind{Number, Number}) && !bytes.Contains(row.cells[0], []byte(" "))
	}
	return s.delimiter == ',' && !row.hasData() || known > 0
}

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
	given := len(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return name == "" }))
	used := len(slices.DeleteFunc(slices.Clone(s.kinds), func(kind Kind) bool { return kind == Empty }))
	switch {
	case len(names) < width, 2*given <= used && knownNames(names) == 0 && (width > 2 || names[width-1] == ""), given == 1 && used > 2:
		return nil
	case len(names) > width && (s.delimiter == Blanks || knownNames(names) == 0):
		return nil
	}
	return names
}

// alignBlanks mends what blanks do to a header: they cut "Q [m3/s]" in two, and a time into two cells under one name.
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
			if s.kinds[c] == Clock && s.kinds[c-1] == Date || s.kinds[c-1] == Clock && suffixPart(first.cells[c]) != NoPart {
				names = slices.Insert(slices.Clone(names), c, "")
			}
		}
		if len(names) == len(s.kinds) {
			return names
		}
	}
	return withUnits
}

func isOpen(name string) bool {
	return strings.Count(name, "[")+strings.Count(name, "(") > strings.Count(name, "]")+strings.Count(name, ")")
}

// hasRowNames reports whether the first column is the unnamed one that R writes: quoted, a date, or a count.
func (s shape) hasRowNames(first sampleRow, names []string) bool {
	if s.kinds[0] == Date {
		return s.delimiter != ',' && knownNames(names) > 0 && !wordsOf(names[0]).isTimeName()
	}
	if first.text[0] == '"' && !bytes.HasPrefix(first.cells[1], quote) && s.kinds[0] == Number {
		return true
	}
	next := first.values[0]
	for _, row := range s.rows {
		if row.offset >= first.offset && row.number > 0 && s.fits(row) {
			if row.kinds[0] != Number || row.values[0] != next {
				return false
			}
			next++
		}
	}
	return first.values[0] <= 1 && next > 2
}
