package layout

import (
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/io/source"
	"hydroeval/internal/numeric"
)

// span is where a word stands in its line, in characters. The end is exclusive.
type span struct{ start, end int }

// wordSpans returns the runs of a line that are not white space.
func wordSpans(line []rune) []span {
	var spans []span
	for i, char := range line {
		if unicode.IsSpace(char) {
			continue
		}
		last := len(spans) - 1
		if last >= 0 && spans[last].end == i {
			spans[last].end++
		} else {
			spans = append(spans, span{i, i + 1})
		}
	}
	return spans
}

// alignByPosition gives each column the text that stands above it, as in the right-aligned tables of
// Fortran programs. A name that fills its column touches the name before it, and is cut from it:
//
//	NO   OBS   INcmsOUTflow
//	 1   1.5     2.5    3.5
//
// It returns nil unless the rows have a fixed width, and most words end where a column does.
func (s shape) alignByPosition(text []byte, first sampleRow) (names []string, namesTouch bool) {
	const minAlignedWords = 3 // fewer may line up by chance
	ends := s.fixedColumnEnds(first)
	line := []rune(source.DecodeText(text))
	words := wordSpans(line)
	aligned := numeric.Count(words, func(word span) bool { return slices.Contains(ends, word.end) })
	if aligned < minAlignedWords || 2*aligned <= len(words) {
		return nil, false
	}

	names = make([]string, len(ends))
	for _, word := range words {
		c, _ := slices.BinarySearch(ends, word.start+1) // the column in which the word starts
		for fillsNextColumn(word, ends, c) {
			names[c] += " " + string(line[word.start:ends[c]])
			word.start = ends[c]
			namesTouch = true
			c++
		}
		if c < len(ends) {
			names[c] += " " + string(line[word.start:word.end])
		}
	}
	for c := range names {
		names[c] = strings.TrimSpace(names[c])
	}
	return names, namesTouch
}

// fillsNextColumn reports whether a word goes on to the end of the column after c, or to one character before it.
func fillsNextColumn(word span, ends []int, c int) bool {
	return c+1 < len(ends) && ends[c+1] <= word.end+1
}

// fixedColumnEnds returns where each column ends, or nil if the first rows differ in that.
func (s shape) fixedColumnEnds(first sampleRow) []int {
	const rowsCompared = 5
	ends := cellEnds(first)
	if len(ends) != s.width() {
		return nil
	}
	compared := 0
	for _, row := range s.rows {
		if compared == rowsCompared {
			break
		}
		if row.Offset <= first.Offset || !s.fits(row) {
			continue
		}
		if !slices.Equal(cellEnds(row), ends) {
			return nil
		}
		compared++
	}
	return ends
}

func cellEnds(row sampleRow) []int {
	var ends []int
	for _, cell := range wordSpans([]rune(source.DecodeText(row.Text))) {
		ends = append(ends, cell.end)
	}
	return ends
}
