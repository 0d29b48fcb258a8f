package layout

import (
	"math"
	"slices"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Marks tallies how the numbers of a column use the point (index 0) and the comma (1).
type Marks struct {
	decimal, group, either [2]Tally
}

var markBytes = [2]byte{'.', ','}

func markIndex(mark byte) int {
	if mark == ',' {
		return 1
	}
	return 0
}

// OtherMark returns the thousands mark that goes with a decimal mark, or 0 for 0.
func OtherMark(mark byte) byte {
	if mark == 0 {
		return 0
	}
	return markBytes[1-markIndex(mark)]
}

// Note counts how a cell uses its marks.
func (m *Marks) Note(how notation.Marking, line int, cell []byte) {
	if how.Decimal != 0 {
		m.decimal[markIndex(how.Decimal)].Add(line, cell)
	}
	if how.Group != 0 {
		m.group[markIndex(how.Group)].Add(line, cell)
	}
	if how.Either != 0 {
		m.either[markIndex(how.Either)].Add(line, cell)
	}
}

// Merge adds the counts of another part of the column.
func (m *Marks) Merge(other Marks) {
	for i := range markBytes {
		m.decimal[i].Merge(other.decimal[i])
		m.group[i].Merge(other.group[i])
		m.either[i].Merge(other.either[i])
	}
}

// proof tallies the numbers that can only be read with mark i as the decimal one.
func (m *Marks) proof(i int) Tally {
	proof := m.decimal[i]
	proof.Merge(m.group[1-i])
	return proof
}

// proven returns the decimal mark that most numbers prove, or 0.
func (m *Marks) proven() byte {
	switch points, commas := m.proof(0).Count, m.proof(1).Count; {
	case points+commas == 0:
		return 0
	case commas > points:
		return ','
	}
	return '.'
}

// chooseDecimals gives each column the decimal mark that its sample proves, or
// else the one that the other columns prove. 0 leaves it open until all is read.
func (l *Layout) chooseDecimals(rows []sampleRow, hints Hints) {
	var file Marks
	l.Numbers = make([]NumberStyle, len(l.Columns))
	own, hasTypedFractions := make([]Marks, len(l.Columns)), make([]bool, len(l.Columns))
	for c := range l.Columns {
		column := &l.Numbers[c]
		for _, row := range rows {
			if row.kinds[c] == table.Number {
				own[c].Note(row.spellings[c], 0, nil)
				hasTypedFractions[c] = hasTypedFractions[c] || row.isTypedNumber(c) && row.typed.Numbers[c] != math.Trunc(row.typed.Numbers[c])
				column.hasWhole = column.hasWhole || row.spellings[c] == (notation.Marking{})
			}
		}
		file.Merge(own[c])
	}
	for c := range l.Columns {
		column := &l.Numbers[c]
		switch {
		case hints.Decimal != 0:
			column.Decimal = hints.Decimal
		case own[c].proven() != 0:
			column.Decimal = own[c].proven()
		case file.proven() != 0:
			column.Decimal = file.proven()
		case file.either[0].Count > 0 && file.either[1].Count == 0 && (l.Delimiter == ',' || hints.Typed):
			column.Decimal = '.'
		}
		i := markIndex(column.Decimal)
		l.Columns[c].Notation = MarkNames[column.Decimal]
		l.Columns[c].HasFractions = hasTypedFractions[c] || own[c].decimal[i].Count+own[c].either[i].Count > 0
	}
}

// looksGrouped reports whether a column mixes numbers such as 1.234 with numbers such as 987, as thousands marks do.
func looksGrouped(values []float64, own Marks) bool {
	marked := own.either[0].Count + own.either[1].Count
	if marked == 0 || own.proven() != 0 {
		return false
	}
	numbers, hasTens := 0, false
	for _, v := range values {
		if size := math.Abs(v); size > 0 && size < table.HugeFill && !table.IsCode(v) {
			numbers, hasTens = numbers+1, hasTens || size >= 10 && size < 1000 && size == math.Trunc(size)
		}
	}
	return hasTens && numbers > marked
}

// fileMarks is how all the columns of a file use their marks.
type fileMarks struct {
	Marks
	looksGrouped bool
}

// checkMarks returns an error if, over the whole file, some number of a column may have been misread.
func (l *Layout) checkMarks(column table.ColumnInfo, own Marks, file fileMarks) error {
	mixed := func(odd Tally) error {
		return problem.ErrorAt(l.Name, odd.Line, "%s has both decimal points and decimal commas, such as %s; use one, or name the right one with --decimal",
			column.Label(), phrase.Quote(odd.Example))
	}
	unclear := func(first Tally) error {
		return problem.ErrorAt(l.Name, first.Line, "cannot tell whether %s in %s has decimals or thousands; name the decimal mark with --decimal",
			phrase.Quote(first.Example), column.Label())
	}
	if style := l.Numbers[column.Index]; style.Decimal != 0 {
		other := 1 - markIndex(style.Decimal)
		switch asThousands := own.either[other]; {
		case own.proof(other).Count > 0:
			return mixed(own.proof(other))
		case asThousands.Count > 0 && file.group[other].Count == 0 && (column.HasFractions || !style.hasWhole):
			return unclear(asThousands)
		}
		return nil
	}
	// In an open column every mark that could be decimal was read so.
	for i, mark := range markBytes {
		contrary := own.proof(1 - i)
		contrary.Merge(own.either[1-i])
		usual := mark == '.' && l.Delimiter == ',' || !file.looksGrouped && (mark == '.' || l.Delimiter == ';')
		switch {
		case own.proof(i).Count > 0 && own.proof(1-i).Count > 0:
			return mixed(contrary)
		case own.either[i].Count > 0 && (contrary.Count > 0 || file.proof(i).Count == 0 && (!usual || file.proof(1-i).Count > 0)):
			return unclear(own.either[i])
		}
	}
	return nil
}

// CheckMarksOf returns, for each of the given columns, an error if some number of it may have been misread.
func (l *Layout) CheckMarksOf(columns []int, values [][]float64, seen []Marks) []error {
	var file fileMarks
	for i := range columns {
		file.Merge(seen[i])
		file.looksGrouped = file.looksGrouped || looksGrouped(values[i], seen[i])
	}
	errs := make([]error, len(columns))
	for i, c := range columns {
		errs[i] = l.checkMarks(l.Columns[c], seen[i], file)
	}
	return errs
}

// HasDecimalCommas reports whether the sample, or any of the columns that were read, has them.
func (l *Layout) HasDecimalCommas(seen []Marks) bool {
	comma := markIndex(',')
	return slices.ContainsFunc(l.Numbers, func(style NumberStyle) bool { return style.Decimal == ',' }) ||
		slices.ContainsFunc(seen, func(m Marks) bool { return m.proven() == ',' || m.proven() == 0 && m.either[comma].Count > 0 })
}
