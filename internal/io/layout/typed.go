package layout

import (
	"bytes"
	"slices"
	"sort"

	"hydroeval/internal/numeric"
)

// TypedRow is a row of a format whose cells have types.
type TypedRow struct {
	Line    int
	Cells   [][]byte  // as text: numbers with a point, and times as in ISO 8601
	Numbers []float64 // the value of each number cell, and NaN for any other
}

// Text returns the row for messages.
func (r *TypedRow) Text() []byte { return bytes.TrimSpace(bytes.Join(r.Cells, []byte{'\t'})) }

// IsComment reports a row of text alone that starts like a comment.
func (r *TypedRow) IsComment() bool {
	return len(r.Cells) > 0 && isBareComment(r.Cells[0]) && !slices.ContainsFunc(r.Numbers, numeric.IsFinite)
}

// DetectTyped describes a table of so many rows of one width, none of them blank. DataOffset is then the index of its first row.
// names is nil, unless the format names the columns apart from the rows.
func DetectTyped(name string, names []string, count int, row func(i int) *TypedRow, hints Hints) (*Layout, error) {
	hints.Delimiter, hints.Typed = '\t', true
	lineOf := func(i int, isProbe bool) SampleLine {
		typed := row(i)
		line := SampleLine{Number: typed.Line, Offset: i, Text: typed.Text(), Comment: typed.IsComment(), typed: typed}
		if isProbe {
			line.Number = 0
		}
		return line
	}
	first := sort.Search(count, func(i int) bool { return row(i).Line > hints.Skip })
	d := newDetection(name, hints)
	if d.listed.names = names; first > 0 {
		d.lastSkipped = lineOf(first-1, false)
	}
	return d.run(true, func(most int) (lines []SampleLine, whole bool) {
		i := first
		for cells := 0; i < count && i < first+most && cells < sampleCells; i++ {
			lines = append(lines, lineOf(i, false))
			cells += len(lines[len(lines)-1].typed.Cells)
		}
		whole = i == count
		for stride := max(1, (count-i)/probes); i < count; i += stride {
			lines = append(lines, lineOf(i, true))
		}
		return lines, whole
	})
}
