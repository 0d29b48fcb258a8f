package layout

import (
	"bytes"
	"slices"
	"sort"

	"hydroeval/internal/numeric"
)

// TypedRow is a row of a file whose cells have types, such as a workbook.
type TypedRow struct {
	Line    int       // counted from 1
	Cells   [][]byte  // as text: numbers with a point, and times as in ISO 8601
	Numbers []float64 // the value of each number cell, and NaN for any other
	// ShownAsMonth lists the cells that hold a whole date, but show no day. A spreadsheet does that to "Jan 2018".
	ShownAsMonth []int
}

// Text returns the row for messages.
func (r *TypedRow) Text() []byte { return bytes.TrimSpace(bytes.Join(r.Cells, []byte{'\t'})) }

// IsComment reports a row without numbers that starts like a comment.
func (r *TypedRow) IsComment() bool {
	return len(r.Cells) > 0 && isBareComment(r.Cells[0]) && !slices.ContainsFunc(r.Numbers, numeric.IsFinite)
}

// DetectTyped describes a table whose cells have types. It has count rows, all of one width and none blank.
// names is nil, unless the file names its columns outside the rows.
// The DataOffset of the result is the index of the first row of data.
func DetectTyped(name string, names []string, count int, row func(i int) *TypedRow, hints Hints) (*Layout, error) {
	hints.Delimiter = '\t' // as in TypedRow.Text; with it, no delimiter is searched for or suggested
	hints.Typed = true
	d := newDetection(name, hints)
	d.declared.names = names

	first := sort.Search(count, func(i int) bool { return row(i).Line > hints.Skip })
	if first > 0 {
		d.lastSkipped = row(first - 1).sampleLine(first - 1)
	}
	return d.run(true, func(size int) ([]SampleLine, bool) { return sampleTyped(row, first, count, size) })
}

// sampleTyped is SampleLines for the typed rows from first up to count.
func sampleTyped(row func(i int) *TypedRow, first, count, size int) (lines []SampleLine, isWhole bool) {
	next := first
	cellCount := 0
	for next < count && len(lines) < size && cellCount < maxSampleCells {
		typed := row(next)
		lines = append(lines, typed.sampleLine(next))
		cellCount += len(typed.Cells)
		next++
	}
	stride := max(1, (count-next)/probeCount)
	for i := next; i < count; i += stride {
		probe := row(i).sampleLine(i)
		probe.Number = 0
		lines = append(lines, probe)
	}
	return lines, next == count
}

func (r *TypedRow) sampleLine(index int) SampleLine {
	return SampleLine{Number: r.Line, Offset: index, Text: r.Text(), Comment: r.IsComment(), typed: r}
}
