package notation

import (
	"bytes"
	"slices"
	"strings"
)

// MissingWords mean a missing value in any file, in any letter case. None may end in a digit: see IsMissing.
var MissingWords = []string{"NA", "NaN", "-NaN", "N/A", "#N/A", "<NA>", "null", "None"}

// IsMissing reports whether a cell is empty, only dashes, one of the MissingWords, or one of the user's marks.
func IsMissing(cell []byte, marks []string) bool {
	// Most cells are numbers or times, and this check is much faster than the others.
	endsInDigit := len(cell) > 0 && IsDigit(cell[len(cell)-1])
	if endsInDigit && len(marks) == 0 {
		return false
	}
	return EqualsAny(cell, MissingWords) || EqualsAny(cell, marks) || isEmptyOrDashes(cell)
}

func isEmptyOrDashes(cell []byte) bool {
	const (
		dashes        = "-–—" + unicodeMinus
		windowsEnDash = "\x96"
		windowsEmDash = "\x97"
	)
	return len(bytes.Trim(cell, dashes)) == 0 || View(cell) == windowsEnDash || View(cell) == windowsEmDash
}

// ExpandMarkLists returns the user's marks for missing values, and the parts of each mark that is a list, such as
// "ice,dry". A mark such as "-99,9" is not cut, because it could be one number with a decimal comma.
func ExpandMarkLists(marks []string) []string {
	all := slices.Clone(marks)
	for _, mark := range marks {
		_, _, isNumber := ParseNumber([]byte(mark), 0)
		if !isNumber && strings.Contains(mark, ",") {
			all = append(all, strings.Split(mark, ",")...)
		}
	}
	return all
}

// NumbersAmong returns the values of the marks that are numbers.
// "9999,8888" is two numbers, unless the file has decimal commas.
func NumbersAmong(marks []string, decimalCommas bool) []float64 {
	var numbers []float64
	for _, mark := range marks {
		parts := []string{mark}
		if !decimalCommas {
			parts = strings.Split(mark, ",")
		}
		for _, part := range parts {
			if number, _, ok := ParseNumber(Trim([]byte(part)), 0); ok {
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}
