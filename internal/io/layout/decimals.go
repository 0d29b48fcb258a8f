package layout

import (
	"math"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/table"
)

// NumberStyle is how the sample writes the numbers of one column.
type NumberStyle struct {
	Decimal  byte // the decimal mark; 0 if the sample leaves it open
	hasWhole bool // some number has no mark at all
}

// sampledNumbers is what the sample shows of the numbers in one column.
type sampledNumbers struct {
	Marks
	hasWhole          bool
	hasTypedFractions bool
}

// chooseDecimals gives each column its decimal mark. A mark that stays open is checked when all rows are read.
func (l *Layout) chooseDecimals(rows []sampleRow, hints Hints) {
	var file Marks
	columns := make([]sampledNumbers, len(l.Columns))
	for c := range columns {
		columns[c].noteColumn(rows, c)
		file.Merge(columns[c].Marks)
	}
	l.Numbers = make([]NumberStyle, len(l.Columns))
	for c := range columns {
		own := &columns[c]
		decimal := l.decimalMark(&own.Marks, &file, hints)
		l.Numbers[c] = NumberStyle{Decimal: decimal, hasWhole: own.hasWhole}
		l.Columns[c].Notation = MarkNames[decimal]
		l.Columns[c].HasFractions = own.hasFractions(indexOfMark(decimal))
	}
}

func (n *sampledNumbers) noteColumn(rows []sampleRow, c int) {
	for _, row := range rows {
		if row.kinds[c] != table.Number {
			continue
		}
		n.Note(row.markings[c], 0, nil)
		if row.markings[c] == (notation.Marking{}) {
			n.hasWhole = true
		}
		if row.isTypedNumber(c) && row.typed.Numbers[c] != math.Trunc(row.typed.Numbers[c]) {
			n.hasTypedFractions = true
		}
	}
}

func (n *sampledNumbers) hasFractions(decimal markIndex) bool {
	return n.hasTypedFractions || n.decimal[decimal].Count > 0 || n.either[decimal].Count > 0
}

// decimalMark returns the decimal mark of one column, or 0. It takes the best evidence that there is:
// the user's word, the column's own numbers, or the numbers of the other columns.
func (l *Layout) decimalMark(own, file *Marks, hints Hints) byte {
	if hints.Decimal != 0 {
		return hints.Decimal
	}
	if mark := own.provenMark(); mark != 0 {
		return mark
	}
	if mark := file.provenMark(); mark != 0 {
		return mark
	}
	// In a workbook, or between commas, 1.234 has a decimal point unless something speaks against it.
	hasOnlyPoints := file.either[point].Count > 0 && file.either[comma].Count == 0
	if hasOnlyPoints && (l.Delimiter == ',' || hints.Typed) {
		return '.'
	}
	return 0
}

// HasDecimalCommas reports whether the sample has decimal commas, or any of the columns that were read.
func (l *Layout) HasDecimalCommas(seen []Marks) bool {
	if slices.ContainsFunc(l.Numbers, func(style NumberStyle) bool { return style.Decimal == ',' }) {
		return true
	}
	return slices.ContainsFunc(seen, func(marks Marks) bool {
		if proven := marks.provenMark(); proven != 0 {
			return proven == ','
		}
		return marks.either[comma].Count > 0
	})
}
