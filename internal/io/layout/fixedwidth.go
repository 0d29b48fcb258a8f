package layout

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"hydroeval/internal/io/source"
	"hydroeval/internal/numeric"
)

// span is where a run of text stands in its line, in characters.
type span struct{ start, end int }

func spansOf(line []rune) []span {
	var spans []span
	for i, r := range line {
		switch {
		case unicode.IsSpace(r):
		case len(spans) > 0 && spans[len(spans)-1].end == i:
			spans[len(spans)-1].end++
		default:
			spans = append(spans, span{i, i + 1})
		}
	}
	return spans
}

// alignByPosition matches the names of a right-aligned header to the columns that they stand over, and cuts those that run together.
// It returns nil unless the rows have a fixed width and most names end where a column does.
func (s shape) alignByPosition(text []byte, first sampleRow) (names []string, runTogether bool) {
	ends := s.fixedEnds(first)
	line := []rune(source.DecodeText(text))
	tokens := spansOf(line)
	aligned := numeric.Count(tokens, func(token span) bool { return slices.Contains(ends, token.end) })
	if aligned < 3 || 2*aligned <= len(tokens) {
		return nil, false
	}
	names = make([]string, len(ends))
	for _, token := range tokens {
		c, _ := slices.BinarySearch(ends, token.start+1)
		for ; c+1 < len(ends) && ends[c+1] <= token.end+1; c++ {
			names[c] += " " + string(line[token.start:ends[c]])
			token.start, runTogether = ends[c], true
		}
		if c < len(ends) {
			names[c] += " " + string(line[token.start:token.end])
		}
	}
	for c := range names {
		names[c] = strings.TrimSpace(names[c])
	}
	return names, runTogether
}

// fixedEnds returns where each column ends, or nil if the first rows differ in that.
func (s shape) fixedEnds(first sampleRow) []int {
	const rowsCompared = 5
	endsOf := func(row sampleRow) (ends []int) {
		for _, cell := range spansOf([]rune(source.DecodeText(row.Text))) {
			ends = append(ends, cell.end)
		}
		return ends
	}
	ends, compared := endsOf(first), 0
	for _, row := range s.rows {
		if row.Offset > first.Offset && compared < rowsCompared && s.fits(row) {
			if compared++; !slices.Equal(endsOf(row), ends) {
				return nil
			}
		}
	}
	if len(ends) != len(s.kinds) {
		return nil
	}
	return ends
}

// listedNames reads the start of a PCRaster time series: a title, the number of columns, and their names on a line each.
// It returns the names and the line after them.
func listedNames(head []byte, from SampleLine) (names []string, next SampleLine) {
	width, next := 0, from
	for line := range bytes.Lines(head[from.Offset:]) {
		text := bytes.TrimSpace(line)
		switch place := next.Number - from.Number; {
		case place == 1:
			if width, _ = strconv.Atoi(string(text)); width < 2 || width > MaxColumns {
				return nil, from
			}
		case place > 1 && len(names) < width:
			names = append(names, CellText(text))
		case place > 1 && len(SplitCells(nil, text, Blanks)) == width:
			return names, next
		case place > 1:
			return nil, from
		}
		next.Number, next.Offset = next.Number+1, next.Offset+len(line)
	}
	return nil, from
}
