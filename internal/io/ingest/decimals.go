package ingest

import (
	"math"

	"hydroeval/internal/phrase"
)

// marks tallies how the numbers of a column use the point (index 0) and the comma (1).
type marks struct {
	decimal, group, either [2]tally
}

var markBytes = [2]byte{'.', ','}

func markIndex(mark byte) int {
	if mark == ',' {
		return 1
	}
	return 0
}

// otherMark returns the thousands mark that goes with a decimal mark, or 0 for 0.
func otherMark(mark byte) byte {
	if mark == 0 {
		return 0
	}
	return markBytes[1-markIndex(mark)]
}

func (m *marks) note(how spelling, line int, cell []byte) {
	if how.decimal != 0 {
		m.decimal[markIndex(how.decimal)].add(line, cell)
	}
	if how.group != 0 {
		m.group[markIndex(how.group)].add(line, cell)
	}
	if how.either != 0 {
		m.either[markIndex(how.either)].add(line, cell)
	}
}

func (m *marks) merge(other marks) {
	for i := range markBytes {
		m.decimal[i].merge(other.decimal[i])
		m.group[i].merge(other.group[i])
		m.either[i].merge(other.either[i])
	}
}

// proof tallies the numbers that can only be read with mark i as the decimal one.
func (m *marks) proof(i int) tally {
	proof := m.decimal[i]
	proof.merge(m.group[1-i])
	return proof
}

// proven returns the decimal mark that most numbers prove, or 0.
func (m *marks) proven() byte {
	switch points, commas := m.proof(0).count, m.proof(1).count; {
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
	var file marks
	l.Numbers = make([]NumberStyle, len(l.Columns))
	own := make([]marks, len(l.Columns))
	for c := range l.Columns {
		column := &l.Numbers[c]
		for _, row := range rows {
			if row.kinds[c] == Number {
				own[c].note(row.spellings[c], 0, nil)
				column.hasWhole = column.hasWhole || row.spellings[c] == (spelling{})
			}
		}
		file.merge(own[c])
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
		case file.either[0].count > 0 && file.either[1].count == 0 && (l.Delimiter == ',' || hints.workbook):
			column.Decimal = '.'
		}
		i := markIndex(column.Decimal)
		l.Columns[c].Notation = markNames[column.Decimal]
		l.Columns[c].hasFractions = own[c].decimal[i].count+own[c].either[i].count > 0
	}
}

// looksGrouped reports whether a column mixes numbers such as 1.234 with numbers such as 987, as thousands marks do.
func looksGrouped(values []float64, own marks) bool {
	marked := own.either[0].count + own.either[1].count
	if marked == 0 || own.proven() != 0 {
		return false
	}
	numbers, hasTens := 0, false
	for _, v := range values {
		if size := math.Abs(v); size > 0 && size < hugeFill && !isCode(v) {
			numbers, hasTens = numbers+1, hasTens || size >= 10 && size < 1000 && size == math.Trunc(size)
		}
	}
	return hasTens && numbers > marked
}

// fileMarks is how all the columns of a file use their marks.
type fileMarks struct {
	marks
	looksGrouped bool
}

// checkMarks returns an error if, over the whole file, some number of a column may have been misread.
func (l *Layout) checkMarks(column ColumnInfo, own marks, file fileMarks) error {
	mixed := func(odd tally) error {
		return errorAt(l.Name, odd.line, "%s has both decimal points and decimal commas, such as %s; use one, or name the right one with --decimal",
			column.Label(), phrase.Quote(odd.example))
	}
	unclear := func(first tally) error {
		return errorAt(l.Name, first.line, "cannot tell whether %s in %s has decimals or thousands; name the decimal mark with --decimal",
			phrase.Quote(first.example), column.Label())
	}
	if style := l.Numbers[column.Index]; style.Decimal != 0 {
		other := 1 - markIndex(style.Decimal)
		switch asThousands := own.either[other]; {
		case own.proof(other).count > 0:
			return mixed(own.proof(other))
		case asThousands.count > 0 && file.group[other].count == 0 && (column.hasFractions || !style.hasWhole):
			return unclear(asThousands)
		}
		return nil
	}
	// In an open column every mark that could be decimal was read so.
	for i, mark := range markBytes {
		contrary := own.proof(1 - i)
		contrary.merge(own.either[1-i])
		usual := mark == '.' && l.Delimiter == ',' || !file.looksGrouped && (mark == '.' || l.Delimiter == ';')
		switch {
		case own.proof(i).count > 0 && own.proof(1-i).count > 0:
			return mixed(contrary)
		case own.either[i].count > 0 && (contrary.count > 0 || file.proof(i).count == 0 && (!usual || file.proof(1-i).count > 0)):
			return unclear(own.either[i])
		}
	}
	return nil
}

// checkMarksOf returns, for each of the given columns, an error if some number of it may have been misread.
func (l *Layout) checkMarksOf(columns []int, values [][]float64, seen []marks) []error {
	var file fileMarks
	for i := range columns {
		file.merge(seen[i])
		file.looksGrouped = file.looksGrouped || looksGrouped(values[i], seen[i])
	}
	errs := make([]error, len(columns))
	for i, c := range columns {
		errs[i] = l.checkMarks(l.Columns[c], seen[i], file)
	}
	return errs
}
