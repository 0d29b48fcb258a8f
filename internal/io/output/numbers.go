package output

import (
	"math"
	"strconv"
	"strings"
)

// DefaultDigits is the number of significant digits in tables.
const DefaultDigits = 4

const undefinedText = "n/a"

func isDefined(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// fullPrecision writes the shortest text that reads back as the same number.
func fullPrecision(v float64) string { return string(appendFullPrecision(nil, v)) }

func appendFullPrecision(text []byte, v float64) []byte {
	if v == 0 {
		return append(text, '0') // never -0
	}
	if size := math.Abs(v); size < 1e-6 || size >= 1e21 {
		return strconv.AppendFloat(text, v, 'e', -1, 64)
	}
	return strconv.AppendFloat(text, v, 'f', -1, 64)
}

// Rounded writes a number to so many significant digits, with an exponent only if it is very large or small.
func Rounded(v float64, digits int) string {
	switch {
	case !isDefined(v):
		return undefinedText
	case v == 0:
		return "0"
	}
	scientific := strconv.FormatFloat(v, 'e', digits-1, 64)
	exponent, _ := strconv.Atoi(scientific[strings.IndexByte(scientific, 'e')+1:])
	if exponent < -4 || exponent >= max(6, digits) {
		return scientific
	}
	rounded, _ := strconv.ParseFloat(scientific, 64)
	return strconv.FormatFloat(rounded, 'f', max(0, digits-1-exponent), 64)
}

// Show writes a value of the metric for people.
func (m Metric) Show(v float64, digits int) string {
	switch {
	case !isDefined(v):
		return undefinedText
	case m.Percent:
		return Rounded(100*v, digits) + "%"
	case m.Whole && v == math.Trunc(v):
		return fullPrecision(v)
	case m.Whole:
		rounded, _ := strconv.ParseFloat(Rounded(v, digits), 64)
		return fullPrecision(rounded)
	}
	return Rounded(v, digits)
}
