package layout

import (
	"bytes"
	"slices"

	"hydroeval/internal/table"
)

// shape is what the rows of a table have in common.
type shape struct {
	delimiter byte
	rows      []sampleRow  // every sampled line, cut at the delimiter
	kinds     []table.Kind // of most cells in each column
	score     float64      // the rows of that width, each counted by how much of it is numbers and times
}

// headedWeight lets a short table under known names outweigh a longer list of numbered metadata.
const headedWeight = 4

// clearLead is the factor by which a commoner delimiter must beat a rarer one.
const clearLead = 1.25

// bestShape tries each delimiter. The rarer ones go first, and win unless another does clearly better.
func bestShape(lines []SampleLine, given byte, cells classifier) shape {
	if given != 0 {
		return shapeOf(cells.rows(lines, given), given)
	}
	var best shape
	for _, delimiter := range []byte{'\t', ';', '|', ',', Blanks} {
		present := 0
		for _, line := range lines {
			if !line.Comment && (delimiter == Blanks || bytes.IndexByte(line.Text, delimiter) >= 0) {
				present++
			}
		}
		if float64(present)*headedWeight <= best.score*clearLead {
			continue // it cannot win
		}
		candidate := shapeOf(cells.rows(lines, delimiter), delimiter)
		isCut := len(candidate.kinds) > 1 || delimiter == Blanks
		if isCut && candidate.score > best.score*clearLead {
			best = candidate
		}
	}
	return best
}

func shapeOf(rows []sampleRow, delimiter byte) shape {
	s, width := shape{delimiter: delimiter, rows: rows}, 0
	scores, headed, weights := map[int]float64{}, map[int]bool{}, make([]float64, len(rows))
	for i, row := range rows {
		n := len(row.cells)
		if !headed[n] && row.hasData() {
			headed[n] = slices.ContainsFunc(rows[max(0, i-2):i], func(above sampleRow) bool { return above.heads(n) })
		}
		if weights[i] = 1; headed[n] {
			weights[i] = headedWeight
		}
		if scores[n] += weights[i] * row.typedShare(); scores[n] > s.score {
			width, s.score = n, scores[n]
		}
	}
	counts := make([][table.Text + 1]float64, width)
	for i, row := range rows {
		if row.hasWidth(width) && row.hasData() {
			for c, kind := range row.kinds[:width] {
				counts[c][kind] += weights[i]
			}
		}
	}
	s.kinds = make([]table.Kind, width)
	for c, count := range counts {
		if 2*count[table.Date] < count[table.Empty] { // a date in the metadata, above a column without values
			count[table.Date] = 0
		}
		count[table.Empty] = 0
		s.kinds[c] = table.Kind(slices.Index(count[:], slices.Max(count[:])))
	}
	s.trimColumns()
	return s
}

// trimColumns cuts off what is no column: notes beside some rows, past an empty column, and separators at the end of a row.
func (s *shape) trimColumns() {
	isUnused := func(c int) bool {
		return !slices.ContainsFunc(s.rows, func(r sampleRow) bool { return len(r.cells) > c && len(r.cells[c]) > 0 && len(r.cells) >= len(s.kinds) })
	}
	for c := len(s.kinds) - 1; c > 0 && !IsTyped(s.kinds[c]); c-- {
		endsRows := slices.ContainsFunc(s.rows, func(r sampleRow) bool { return len(r.cells) == c && r.hasData() })
		if isUnused(c) && (c == len(s.kinds)-1 || endsRows) {
			s.kinds = s.kinds[:c]
		}
	}
}

// fits reports whether a row is surely data: it has its date or, in a table without, no text for a number.
func (s shape) fits(row sampleRow) bool {
	if !row.hasWidth(len(s.kinds)) || !row.hasData() {
		return false
	}
	if c := slices.Index(s.kinds, table.Date); c >= 0 {
		return row.kinds[c] == table.Date
	}
	for c, kind := range s.kinds {
		if kind == table.Number && row.kinds[c] != table.Number && row.kinds[c] != table.Empty {
			return false
		}
	}
	return true
}

// isSure reports whether the sample shows one table that goes on through the probes.
func (s shape) isSure() bool {
	fitting, probed, probesFitting := 0, 0, 0
	for _, row := range s.rows {
		fits := s.fits(row)
		if row.isProbe() {
			probed++
		}
		if fits && row.isProbe() {
			probesFitting++
		} else if fits {
			fitting++
		}
	}
	return fitting >= firstSample/2 && 4*probesFitting >= 3*probed
}

// firstRow returns the index of the first row of the table: the start of the longest run of rows,
// or of an earlier one, unless that is a short stretch of metadata above the header.
func (s shape) firstRow() int {
	type run struct{ start, length int }
	var runs []run
	for i, row := range s.rows {
		if row.isProbe() || !s.fits(row) {
			continue
		}
		if last := len(runs) - 1; last >= 0 && runs[last].start+runs[last].length == i {
			runs[last].length++
		} else {
			runs = append(runs, run{i, 1})
		}
	}
	if len(runs) == 0 {
		return -1
	}
	first := slices.Index(runs, slices.MaxFunc(runs, func(a, b run) int { return a.length - b.length }))
	for ; first > 0; first-- {
		earlier := runs[first-1]
		between := s.rows[earlier.start+earlier.length : runs[first].start]
		isMetadata := slices.ContainsFunc(between, s.isHeaderLike) && !slices.ContainsFunc(s.rows[:earlier.start], s.namesColumns)
		if isMetadata {
			break
		}
	}
	return runs[first].start
}

// isHeaderLike reports whether a row has the table's width and text where its rows have data.
func (s shape) isHeaderLike(row sampleRow) bool {
	if !row.hasWidth(len(s.kinds)) {
		return false
	}
	names, columns := 0, 0
	for c, kind := range s.kinds {
		if IsTyped(kind) {
			columns++
			if row.kinds[c] == table.Text {
				names++
			}
		}
	}
	return names == columns || names > 0 && KnownNames(TextsOf(row.cells)) > 0
}

func (s shape) namesColumns(row sampleRow) bool {
	return s.isHeaderLike(row) && KnownNames(TextsOf(row.cells)) >= min(2, len(s.kinds)-1)
}

// TextsOf copies cells into strings.
func TextsOf(cells [][]byte) []string {
	texts := make([]string, len(cells))
	for i, cell := range cells {
		texts[i] = CellText(cell)
	}
	return texts
}
