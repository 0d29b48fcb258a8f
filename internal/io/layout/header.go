package layout

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

const headerReach = 6 // lines that may stand between a header and its rows, such as units

// header is a line that may name the columns.
type header struct {
	SampleLine
	names []string // one per column, and any spare ones
	units []string // from a row under the names, or nil
}

// headerSearch goes upward from the first row, past units and past rows with text for a number.
type headerSearch struct {
	shape
	candidates []header // the nearest first
	fallback   header   // serves if there is no candidate
	units      []string
	indexName  string // of the first column, on a line of its own
	pastProse  bool   // a line of prose lies between here and the rows
}

// lineAbove is a line above the rows, cut as they are.
type lineAbove struct {
	sampleRow
	texts []string
	names []string // the texts matched to the columns; nil if they do not match
	known int      // how many texts name a role or a time
}

func (s shape) findHeader(file string, lines []SampleLine, first sampleRow, cells classifier) (header, error) {
	search := headerSearch{shape: s}
	above := slices.IndexFunc(lines, func(l SampleLine) bool { return l.Offset == first.Offset }) - 1
	for reach := headerReach; above >= 0 && reach > 0; above-- {
		line := s.cutAbove(lines[above], first, cells)
		if search.passesAsData(line) {
			continue
		}
		if search.isShortHeader(line) {
			return header{}, problem.ErrorAt(file, line.Number, "the header has %d names but the rows have %d cells; %s", len(line.cells), len(s.kinds),
				phrase.Or("quote numbers with a decimal comma", cells.hints.DelimiterCure(), fmt.Sprint("pass over the line with --skip ", line.Number)))
		}
		search.consider(line)
		reach--
	}
	found := search.choose()
	if found.units = search.units; search.indexName != "" && found.names != nil {
		found.names[0] = search.indexName
	}
	return found, nil
}

func (s shape) cutAbove(line SampleLine, first sampleRow, cells classifier) lineAbove {
	text := line.Text
	if line.Comment {
		text = bytes.TrimLeft(text, "#!% ")
	}
	row := cells.cut(line, text, s.delimiter, 0)
	texts := TextsOf(row.cells)
	return lineAbove{row, texts, s.align(row, text, first), KnownNames(texts)}
}

// passesAsData reports a broken row. One that starts with a word, as "step,3587,3588", is the header unless there is one above.
func (h *headerSearch) passesAsData(line lineAbove) bool {
	if line.Comment || line.known > 0 || !h.isBrokenRow(line.sampleRow) {
		return false
	}
	if line.names != nil && line.kinds[0] == table.Text && !h.pastProse {
		h.fallback = line.header()
	}
	return true
}

func (h *headerSearch) consider(line lineAbove) {
	if h.units == nil && len(line.texts) >= len(h.kinds) && line.statesUnits() {
		h.units = line.texts
	}
	switch {
	case line.isRemark(len(h.kinds)), h.pastProse && !line.isClearHeader():
	case line.names == nil && line.namesTheIndex():
		h.indexName = line.texts[0]
	case line.names == nil:
		h.pastProse = h.pastProse || line.isProse()
	case line.holdsOnlyUnits():
		h.fallback = line.header()
	default:
		h.candidates = append(h.candidates, line.header())
	}
}

// isRemark reports a comment that is not a commented header.
func (l lineAbove) isRemark(width int) bool {
	return l.Comment && (l.known == 0 || len(l.names) != width)
}

// namesTheIndex reports the line that pandas writes under a header of several levels.
func (l lineAbove) namesTheIndex() bool {
	return Filled(l.cells) == 1 && table.WordsOf(l.texts[0]).IsTimeName && len(l.cells) > 1
}

// statesUnits reports a row that is mostly units, some of them known.
func (l lineAbove) statesUnits() bool {
	return roleNames(l.texts) == 0 && unitShare(l.texts) >= 0.4 &&
		slices.ContainsFunc(l.texts, func(text string) bool { return units.Of(strings.Trim(text, "[]()")).Kind != units.Unknown })
}

func (l lineAbove) header() header { return header{SampleLine: l.SampleLine, names: l.names} }

func (l lineAbove) isClearHeader() bool  { return l.known >= 2 }
func (l lineAbove) isProse() bool        { return unitShare(l.texts) < 0.25 }
func (l lineAbove) holdsOnlyUnits() bool { return l.known == 0 && unitShare(l.names) >= 0.5 }

// isShortHeader reports a line right above the rows that has names, but too few: the rows may be cut in the wrong places.
func (h *headerSearch) isShortHeader(line lineAbove) bool {
	isNearest := len(h.candidates) == 0 && !h.pastProse && !line.Comment
	lacksNames := line.names == nil && len(line.cells) < len(h.kinds) && !slices.Contains(line.kinds, table.Empty)
	if !isNearest || !lacksNames || h.delimiter == Blanks {
		return false
	}
	if len(line.cells) == 1 {
		return h.mayBeOneColumnOfDecimalCommas() && !bytes.Contains(line.cells[0], []byte(" "))
	}
	return h.delimiter == ',' && !line.hasData() || line.known > 0
}

func (s shape) mayBeOneColumnOfDecimalCommas() bool {
	return s.delimiter == ',' && slices.Equal(s.kinds, []table.Kind{table.Number, table.Number})
}

// choose takes the nearest candidate, unless those directly above it hold the real names.
func (h *headerSearch) choose() header {
	candidates := preferUncommented(h.candidates)
	if len(candidates) == 0 {
		return h.fallback
	}
	best, below := candidates[0], candidates[0].Number
	for _, above := range candidates[1:] {
		if above.Number < below-2 || len(above.names) != len(best.names) {
			break
		}
		below = above.Number
		switch {
		case best.isALevelWith(above):
			best.joinLevel(above)
		case above.namesColumns() && best.onlyAnnotates(above):
			best = above
		case above.givesRoles() && roleNames(best.names) == 0:
			best.prefixRoles(above)
		}
	}
	return best
}

func preferUncommented(candidates []header) []header {
	plain := slices.DeleteFunc(slices.Clone(candidates), func(h header) bool { return h.Comment })
	if len(plain) > 0 && KnownNames(plain[0].names) > 0 {
		return plain
	}
	return candidates
}

func (h header) namesColumns() bool { return KnownNames(h.names) >= 2 }
func (h header) givesRoles() bool   { return roleNames(h.names) >= 2 }

// onlyAnnotates reports a line of units or remarks under the names above.
func (h header) onlyAnnotates(above header) bool {
	known := KnownNames(h.names)
	return known == 0 || KnownNames(above.names) >= known && unitShare(h.names) >= 0.4
}

// isALevelWith reports two lines of which one has the roles, and which tell the columns apart only together: obs, obs, sim, sim over A, B, A, B.
func (h header) isALevelWith(above header) bool {
	distinct := func(name func(c int) string) int {
		seen := map[string]bool{}
		for c := range h.names {
			seen[name(c)] = true
		}
		return len(seen)
	}
	own, others := distinct(func(c int) string { return h.names[c] }), distinct(func(c int) string { return above.names[c] })
	together := distinct(func(c int) string { return above.names[c] + "\t" + h.names[c] })
	return h.givesRoles() != above.givesRoles() && together == len(h.names) && max(own, others) < together
}

func (h header) joinLevel(above header) {
	for c, name := range above.names {
		if name != h.names[c] && !table.WordsOf(h.names[c]).IsTimeName {
			h.names[c] = strings.TrimSpace(name + " " + h.names[c])
		}
	}
}

// prefixRoles makes "Observed flow" of "Observed" over "flow".
func (h header) prefixRoles(above header) {
	for c, name := range above.names {
		if table.WordsOf(name).Role == table.NoRole {
			continue
		}
		if unitShare(h.names[c:c+1]) == 0 {
			name = strings.TrimSpace(name + " " + h.names[c])
		}
		h.names[c] = name
	}
}

// isBrokenRow reports whether a line that does not fit is more like data than like names.
func (s shape) isBrokenRow(row sampleRow) bool {
	if !row.hasData() {
		return !slices.Contains(row.kinds, table.Text)
	}
	c := slices.Index(s.kinds, table.Date)
	switch {
	case c < 0 || c >= len(row.cells):
		return row.hasWidth(len(s.kinds)) || IsTyped(row.kinds[0])
	case len(row.cells[c]) == 0:
		return row.hasWidth(len(s.kinds))
	}
	return notation.IsDigit(row.cells[c][0])
}
