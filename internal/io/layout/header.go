package layout

import (
	"bytes"
	"slices"
	"strings"

	"hydroeval/internal/io/spelling"
	"hydroeval/internal/phrase"
	"hydroeval/internal/table"
)

const headerReach = 6 // lines that may stand between a header and its rows, such as units

// header is a line that may name the columns.
type header struct {
	SampleLine
	names []string // one per column, and any spare ones
}

// findHeader looks upward from the first row, past units and past rows with text for a number.
func (s shape) findHeader(name string, lines []SampleLine, first sampleRow, cells classifier) (header, error) {
	var candidates []header // the nearest first
	var fallback header
	reach, pastProse := headerReach, false
	for i := slices.IndexFunc(lines, func(l SampleLine) bool { return l.Offset == first.Offset }) - 1; i >= 0 && reach > 0; i-- {
		line := lines[i]
		text := line.Text
		if line.Comment {
			text = bytes.TrimLeft(text, "#!% ")
		}
		row := cells.row(line, SplitCells(nil, text, s.delimiter))
		texts := TextsOf(row.cells)
		names, known := s.align(row, text, first), KnownNames(texts)
		switch {
		case line.Comment && (known == 0 || len(names) != len(s.kinds)):
		case !line.Comment && known == 0 && s.isBrokenRow(row):
			if names != nil && row.kinds[0] == table.Text && !pastProse {
				fallback = header{line, names} // such as "step,3587,3588", unless there is a header above
			}
			continue
		case pastProse && known < 2: // far from the rows, only a clear header counts
		case names == nil && len(candidates) == 0 && !pastProse && s.isShortHeader(row, known):
			return header{}, phrase.ErrorAt(name, line.Number,
				"the header has %d names but the rows have %d cells; quote numbers with a decimal comma, name the --delimiter, or pass over the line with --skip",
				len(row.cells), len(s.kinds))
		case names == nil:
			pastProse = pastProse || unitShare(texts) < 0.25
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
	if plain := slices.DeleteFunc(slices.Clone(candidates), func(h header) bool { return h.Comment }); len(plain) > 0 && KnownNames(plain[0].names) > 0 {
		candidates = plain
	}
	return chooseHeader(candidates), nil
}

// chooseHeader takes the nearest line, unless those directly above it hold the real names.
func chooseHeader(candidates []header) header {
	best, below := candidates[0], candidates[0].Number
	for _, above := range candidates[1:] {
		if above.Number < below-2 || len(above.names) != len(best.names) {
			break
		}
		below = above.Number
		known, knownAbove := KnownNames(best.names), KnownNames(above.names)
		switch {
		case knownAbove >= 2 && (known == 0 || knownAbove >= known && unitShare(best.names) >= 0.4):
			best = above
		case roleNames(above.names) >= 2 && roleNames(best.names) == 0: // "Observed" over "flow"
			for c, name := range above.names {
				if table.WordsOf(name).Role == table.NoRole {
					continue
				}
				if unitShare(best.names[c:c+1]) == 0 {
					name = strings.TrimSpace(name + " " + best.names[c])
				}
				best.names[c] = name
			}
		}
	}
	return best
}

// isBrokenRow reports whether a line that does not fit is more like data than like names.
func (s shape) isBrokenRow(row sampleRow) bool {
	if !row.hasData() {
		return !slices.Contains(row.kinds, table.Text)
	}
	c := slices.Index(s.kinds, table.Date)
	if c >= 0 && c < len(row.cells) {
		return len(row.cells[c]) == 0 && row.hasWidth(len(s.kinds)) || len(row.cells[c]) > 0 && spelling.IsDigit(row.cells[c][0])
	}
	return row.hasWidth(len(s.kinds)) || IsTyped(row.kinds[0])
}

// isShortHeader reports whether a line has names, but too few: its rows may be cut in the wrong places.
func (s shape) isShortHeader(row sampleRow, known int) bool {
	if s.delimiter == Blanks || len(row.cells) >= len(s.kinds) || slices.Contains(row.kinds, table.Empty) {
		return false
	}
	if len(row.cells) == 1 { // one column of numbers such as 1,5
		return s.delimiter == ',' && slices.Equal(s.kinds, []table.Kind{table.Number, table.Number}) && !bytes.Contains(row.cells[0], []byte(" "))
	}
	return s.delimiter == ',' && !row.hasData() || known > 0
}
