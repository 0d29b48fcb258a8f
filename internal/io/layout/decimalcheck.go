package layout

import (
	"cmp"
	"math"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// fileMarks is how all the columns that were read use their marks.
type fileMarks struct {
	Marks
	looksGrouped bool // some column looks as if its marks separate thousands
}

// CheckDecimalMarks checks the decimal marks once all rows are read, because a wrong mark changes a number by a
// factor of 1000. It returns one entry for each column: an error if some number may be misread, or nil.
func (l *Layout) CheckDecimalMarks(columns []int, values [][]float64, seen []Marks) []error {
	var file fileMarks
	for i := range columns {
		file.Merge(seen[i])
		file.looksGrouped = file.looksGrouped || looksGrouped(values[i], &seen[i])
	}
	errs := make([]error, len(columns))
	for i, c := range columns {
		if l.Numbers[c].Decimal != 0 {
			errs[i] = l.checkChosenMark(l.Columns[c], &seen[i], &file)
		} else {
			errs[i] = l.checkOpenMark(l.Columns[c], &seen[i], &file)
		}
	}
	return errs
}

// MarkEvidence returns the decimal mark that is proven for a column, or else the one that was guessed, if any.
// The other files of a record may confirm or refute a guess.
func (l *Layout) MarkEvidence(column int, own, file Marks) (proven byte, guess *table.MarkGuess) {
	proven = cmp.Or(own.provenMark(), file.provenMark())
	hasPoints := own.either[point].Count > 0
	hasCommas := own.either[comma].Count > 0
	if proven != 0 || l.Numbers[column].Decimal != 0 || hasPoints == hasCommas {
		return proven, nil
	}
	mark := byte(',')
	if hasPoints {
		mark = '.'
	}
	return 0, &table.MarkGuess{Mark: mark, Doubt: l.ambiguousMark(l.Columns[column], own.either[indexOfMark(mark)])}
}

// looksGrouped reports whether a column mixes numbers such as 1.234 with numbers such as 987.
// That is how a column with thousands marks looks.
func looksGrouped(values []float64, own *Marks) bool {
	marked := own.either[point].Count + own.either[comma].Count
	if marked == 0 || own.provenMark() != 0 {
		return false
	}
	numbers := 0
	hasTwoOrThreeDigits := false
	for _, value := range values {
		size := math.Abs(value)
		isMeasurement := size > 0 && size < table.HugeFill && !table.IsCode(value)
		if !isMeasurement {
			continue
		}
		numbers++
		if size >= 10 && size < 1000 && size == math.Trunc(size) {
			hasTwoOrThreeDigits = true
		}
	}
	return hasTwoOrThreeDigits && numbers > marked
}

// checkChosenMark checks a column whose decimal mark was chosen from the sample.
// Its numbers with the other mark, such as 1,234 among decimal points, were read as thousands.
func (l *Layout) checkChosenMark(column table.ColumnInfo, own *Marks, file *fileMarks) error {
	style := l.Numbers[column.Index]
	other := indexOfMark(style.Decimal).other()
	if own.proves(other) {
		return l.mixedMarks(column, own.proof(other))
	}
	readAsThousands := own.either[other]
	fileHasThousands := file.group[other].Count > 0
	holdsWholeNumbers := style.hasWhole && !column.HasFractions
	if readAsThousands.Count > 0 && !fileHasThousands && !holdsWholeNumbers {
		return l.ambiguousMark(column, readAsThousands)
	}
	return nil
}

// checkOpenMark checks a column whose decimal mark the sample left open.
// Each of its marks that could be decimal was read as decimal.
func (l *Layout) checkOpenMark(column table.ColumnInfo, own *Marks, file *fileMarks) error {
	for _, mark := range []markIndex{point, comma} {
		// For the point, the contrary numbers are those such as 1,5 and 1,234, which were read with a decimal comma.
		contrary := own.proof(mark.other())
		contrary.Merge(own.either[mark.other()])
		if own.proves(mark) && own.proves(mark.other()) {
			return l.mixedMarks(column, contrary)
		}
		ambiguous := own.either[mark]
		if ambiguous.Count == 0 {
			continue
		}
		if contrary.Count > 0 || !l.isLikelyDecimal(mark, file) {
			return l.ambiguousMark(column, ambiguous)
		}
	}
	return nil
}

// isLikelyDecimal reports whether the file as a whole allows reading the mark in 1.234 or 1,234 as decimal.
func (l *Layout) isLikelyDecimal(mark markIndex, file *fileMarks) bool {
	switch {
	case file.proves(mark):
		return true
	case file.proves(mark.other()):
		return false
	case mark == point && l.Delimiter == ',':
		return true
	case file.looksGrouped:
		return false
	}
	// Points are the default, and files with decimal commas usually have semicolons between their cells.
	return mark == point || l.Delimiter == ';'
}

func (l *Layout) mixedMarks(column table.ColumnInfo, odd Tally) problem.Problem {
	return problem.New(problem.MixedDecimalMarks, "%s has both decimal points and decimal commas, such as %s",
		column.Label(), phrase.Quote(odd.Example)).
		At(l.Name, odd.Line).
		Fix("use one mark in the whole column").
		Fix("name the right one with {}", option.Decimal)
}

func (l *Layout) ambiguousMark(column table.ColumnInfo, ambiguous Tally) problem.Problem {
	return problem.New(problem.AmbiguousDecimalMark, "cannot tell whether %s in %s has decimals or thousands",
		phrase.Quote(ambiguous.Example), column.Label()).
		At(l.Name, ambiguous.Line).
		Fix("name the decimal mark with {}", option.Decimal)
}
