package layout

import (
	"bytes"
	"slices"

	"hydroeval/internal/table"
)

// delimiters are tried in this order. Those that are rare inside a cell come first: a table with semicolons
// may have commas in its numbers, and any table may have blanks in its times.
var delimiters = []byte{'\t', ';', '|', ',', Blanks}

const (
	// clearLead is the factor by which the score of a delimiter must beat that of an earlier one.
	clearLead = 1.25
	// headedWeight is the weight of a row under known names. Any other row has the weight 1.
	// It lets a short table outweigh a longer list of metadata with numbers.
	headedWeight = 4
)

// shape is what the rows of a table have in common, for one delimiter.
type shape struct {
	delimiter byte
	rows      []sampleRow  // every sampled line that is not a comment, also those that are no rows of the table
	kinds     []table.Kind // of most cells in each column
	score     float64      // the sum of weight × dataShare over the rows of the best width
}

func (s shape) width() int { return len(s.kinds) }

// dateColumn returns the first column of dates, or −1.
func (s shape) dateColumn() int { return slices.Index(s.kinds, table.Date) }

// bestShape returns the shape for the given delimiter. If that is 0, it finds the delimiter that turns the
// most text into numbers and times.
func bestShape(lines []SampleLine, given byte, classifier classifier) shape {
	if given != 0 {
		return shapeOf(classifier.rows(lines, given), given)
	}
	var best shape
	for _, delimiter := range delimiters {
		scoreToBeat := best.score * clearLead
		if maxScore(lines, delimiter) <= scoreToBeat {
			continue
		}
		candidate := shapeOf(classifier.rows(lines, delimiter), delimiter)
		// A table of one column has no delimiter, and is read as one with blanks.
		isTable := candidate.width() > 1 || delimiter == Blanks
		if isTable && candidate.score > scoreToBeat {
			best = candidate
		}
	}
	return best
}

// maxScore returns the score that a delimiter has at best. It is much cheaper than cutting the lines.
func maxScore(lines []SampleLine, delimiter byte) float64 {
	count := 0
	for _, line := range lines {
		if line.Comment {
			continue
		}
		if delimiter == Blanks || bytes.IndexByte(line.Text, delimiter) >= 0 {
			count++
		}
	}
	return float64(count) * headedWeight
}

func shapeOf(rows []sampleRow, delimiter byte) shape {
	weights := rowWeights(rows)
	width, score := bestWidth(rows, weights)
	s := shape{delimiter: delimiter, rows: rows, kinds: columnKinds(rows, weights, width), score: score}
	s.trimColumns()
	return s
}

// rowWeights returns the weight of each row. Once a row of data has a header above it, that row and all
// later rows of its width have the headedWeight.
func rowWeights(rows []sampleRow) []float64 {
	const linesSearched = 2 // a row of units may stand under the header
	weights := make([]float64, len(rows))
	isHeaded := map[int]bool{} // by width
	for i, row := range rows {
		width := len(row.cells)
		if !isHeaded[width] && row.hasData() {
			above := rows[max(0, i-linesSearched):i]
			isHeaded[width] = slices.ContainsFunc(above, func(line sampleRow) bool { return line.mayBeHeader(width) })
		}
		weights[i] = 1
		if isHeaded[width] {
			weights[i] = headedWeight
		}
	}
	return weights
}

// mayBeHeader reports whether a line could be the header for rows of a width, and has a known name.
func (r sampleRow) mayBeHeader(width int) bool {
	if width <= 1 || len(r.cells) != width || r.hasData() {
		return false
	}
	return KnownNames(TextsOf(r.cells)) > 0
}

// bestWidth returns the number of cells whose rows have the highest score, and that score.
func bestWidth(rows []sampleRow, weights []float64) (best int, bestScore float64) {
	scores := map[int]float64{} // by width
	for i, row := range rows {
		width := len(row.cells)
		scores[width] += weights[i] * row.dataShare()
		if scores[width] > bestScore {
			best = width
			bestScore = scores[width]
		}
	}
	return best, bestScore
}

// kindVotes holds the total weight of each kind of cell in one column.
type kindVotes [table.Text + 1]float64

// columnKinds lets the rows of data vote on the kind of each column.
func columnKinds(rows []sampleRow, weights []float64, width int) []table.Kind {
	votes := make([]kindVotes, width)
	for i, row := range rows {
		if !row.hasWidth(width) || !row.hasData() {
			continue
		}
		for c, kind := range row.kinds[:width] {
			votes[c][kind] += weights[i]
		}
	}
	kinds := make([]table.Kind, width)
	for c := range kinds {
		kinds[c] = votes[c].winner()
	}
	return kinds
}

// winner returns the kind with the most votes. Empty wins only if there is no other kind.
func (v kindVotes) winner() table.Kind {
	// A few dates in a mostly empty column come from the metadata above it.
	if 2*v[table.Date] < v[table.Empty] {
		v[table.Date] = 0
	}
	v[table.Empty] = 0
	// Of kinds with equal votes the first wins. Without any votes, that is Empty.
	maxVotes := slices.Max(v[:])
	return table.Kind(slices.Index(v[:], maxVotes))
}

// trimColumns cuts off what is not a column: delimiters at the end of the rows, and notes that stand beside
// some rows, past an empty column.
func (s *shape) trimColumns() {
	for c := s.width() - 1; c > 0 && !IsData(s.kinds[c]); c-- {
		if !s.isUnused(c) {
			continue
		}
		isLastColumn := c == s.width()-1
		// If some rows end just before the empty column, what other rows have beyond it is notes.
		if isLastColumn || s.hasRowOfWidth(c) {
			s.kinds = s.kinds[:c]
		}
	}
}

// isUnused reports whether a column is empty in all lines that are as wide as the table, the header included.
func (s shape) isUnused(c int) bool {
	return !slices.ContainsFunc(s.rows, func(row sampleRow) bool {
		return len(row.cells) >= s.width() && len(row.cells[c]) > 0
	})
}

func (s shape) hasRowOfWidth(width int) bool {
	return slices.ContainsFunc(s.rows, func(row sampleRow) bool { return len(row.cells) == width && row.hasData() })
}

// fits reports whether a row is surely data. It must have its date. In a table without dates, it must have
// nothing but numbers and missing values in the columns of numbers.
func (s shape) fits(row sampleRow) bool {
	if !row.hasWidth(s.width()) || !row.hasData() {
		return false
	}
	if date := s.dateColumn(); date >= 0 {
		return row.kinds[date] == table.Date
	}
	for c, kind := range s.kinds {
		isNumberOrMissing := row.kinds[c] == table.Number || row.kinds[c] == table.Empty
		if kind == table.Number && !isNumberOrMissing {
			return false
		}
	}
	return true
}

// isSure reports whether the sample shows one table that goes on: a dozen of the first lines fit it, and so
// do three quarters of the probes.
func (s shape) isSure() bool {
	const minFittingRows = firstSampleSize / 2
	fittingRows, probes, fittingProbes := 0, 0, 0
	for _, row := range s.rows {
		if row.isProbe() {
			probes++
		}
		if !s.fits(row) {
			continue
		}
		if row.isProbe() {
			fittingProbes++
		} else {
			fittingRows++
		}
	}
	return fittingRows >= minFittingRows && 4*fittingProbes >= 3*probes
}
