package layout

import (
	"math"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// sampleRow is a line that is cut into cells. Its three slices have the same length.
type sampleRow struct {
	SampleLine
	cells    [][]byte
	kinds    []table.Kind
	markings []notation.Marking // how each number uses points and commas
}

// classifier cuts lines into cells, and tells what each cell holds.
type classifier struct {
	format       notation.TimeFormat
	missingMarks []string // the user's
}

// rows cuts and classifies the lines that are not comments, up to about maxSampleCells cells.
func (c classifier) rows(lines []SampleLine, delimiter byte) []sampleRow {
	rows := make([]sampleRow, 0, len(lines))
	expectedWidth := 4 // a guess for the first line; each later line is expected to be like the one before
	cellCount := 0
	for _, line := range lines {
		if line.Comment || cellCount >= maxSampleCells {
			continue
		}
		row := c.cut(line, line.Text, delimiter, expectedWidth)
		rows = append(rows, row)
		expectedWidth = len(row.cells)
		cellCount += len(row.cells)
	}
	return rows
}

// cut cuts the text of a line into cells, and classifies them. expectedWidth only saves allocations.
func (c classifier) cut(line SampleLine, text []byte, delimiter byte, expectedWidth int) sampleRow {
	row := sampleRow{SampleLine: line}
	if line.typed != nil {
		row.cells = line.typed.Cells
	} else {
		row.cells = SplitCells(make([][]byte, 0, expectedWidth), text, delimiter)
	}
	row.kinds = make([]table.Kind, len(row.cells))
	row.markings = make([]notation.Marking, len(row.cells))
	for i, cell := range row.cells {
		if row.isTypedNumber(i) {
			row.kinds[i] = table.Number
		} else {
			row.kinds[i], row.markings[i] = c.classify(cell)
		}
	}
	return row
}

// classify tells what a cell holds. Numbers go before dates, so 20010203 is a number at this step.
func (c classifier) classify(cell []byte) (table.Kind, notation.Marking) {
	if notation.IsMissing(cell, c.missingMarks) {
		return table.Empty, notation.Marking{}
	}
	if _, marking, ok := notation.ParseNumber(cell, 0); ok {
		return table.Number, marking
	}
	if !c.format.IsZero() {
		if _, ok := c.format.Parse(cell); ok {
			return table.Date, notation.Marking{}
		}
	}
	switch {
	case isDate(cell):
		return table.Date, notation.Marking{}
	case notation.IsClock(cell):
		return table.Clock, notation.Marking{}
	}
	return table.Text, notation.Marking{}
}

func isDate(cell []byte) bool {
	_, ok := notation.ParseStamp(cell)
	return ok
}

// IsData reports whether a kind of cell is data: a number, a date or a time of day.
func IsData(kind table.Kind) bool { return kind != table.Empty && kind != table.Text }

// isTypedNumber reports whether the file itself says that a cell is a number.
func (r sampleRow) isTypedNumber(c int) bool {
	return r.typed != nil && c < len(r.typed.Numbers) && !math.IsNaN(r.typed.Numbers[c])
}

// hasData reports whether any cell is a number or a time.
func (r sampleRow) hasData() bool { return slices.ContainsFunc(r.kinds, IsData) }

// dataShare returns the share of a row's bytes that belongs to numbers and times.
func (r sampleRow) dataShare() float64 {
	dataBytes, allBytes := 0, 0
	for i, cell := range r.cells {
		allBytes += len(cell)
		if IsData(r.kinds[i]) {
			dataBytes += len(cell)
		}
	}
	return float64(dataBytes) / float64(max(1, allBytes))
}

// hasWidth reports whether the row has a number of cells. More are allowed if they are empty.
func (r sampleRow) hasWidth(width int) bool {
	return len(r.cells) >= width && FilledWidth(r.cells) <= width
}
