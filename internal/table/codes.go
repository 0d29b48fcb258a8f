package table

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/phrase"
)

const (
	HugeFill    = 1e20    // NetCDF and Fortran fill values start here
	highestCode = -1.2345 // no code is above it
)

// IsCode reports whether agencies use a value for missing: −99 or lower in nines only, and a few others.
func IsCode(v float64) bool {
	switch {
	case v == highestCode, v == -777, v == -32767, v == -32768:
		return true
	case !(v <= -99) || v <= -HugeFill:
		return false
	}
	var digits [32]byte
	return strings.Trim(string(strconv.AppendFloat(digits[:0], -v, 'f', -1, 64)), "9.") == ""
}

func isFill(v float64) bool { return math.Abs(v) >= HugeFill && !math.IsInf(v, 0) }

// BlankMarks makes the user's numeric --na marks missing.
func BlankMarks(values, marks []float64) {
	for _, mark := range marks {
		for i, v := range values {
			if v == mark {
				values[i] = math.NaN()
			}
		}
	}
}

// BlankCodes makes the usual codes missing where they cannot be real values, and returns warnings.
func BlankCodes(file string, column *Column, line func(row int) int) []string {
	if !slices.ContainsFunc(column.Values, func(v float64) bool { return v <= highestCode || v >= HugeFill }) {
		return nil
	}
	largest, hasNegatives := 0.0, false
	for _, v := range column.Values {
		if math.Abs(v) < HugeFill && !IsCode(v) {
			largest, hasNegatives = max(largest, math.Abs(v)), hasNegatives || v < 0
		}
	}
	var blanked, doubtful codeTally
	for row, v := range column.Values {
		switch code := IsCode(v); {
		case isFill(v), code && (!hasNegatives || -v > 10*largest):
			blanked.add(v, row)
			column.Values[row] = math.NaN()
		case code && -v > 2*largest:
			doubtful.add(v, row)
		}
	}
	var warnings []string
	if blanked.count > 0 {
		warnings = append(warnings, phrase.At(file, line(blanked.row), "%s in %s taken as missing (%s); --no-auto-na keeps such values",
			phrase.Count(blanked.count, "value"), column.Label(), blanked))
	}
	if doubtful.count > 0 {
		warnings = append(warnings, phrase.At(file, line(doubtful.row), "%s in %s kept (%s), as it has other negative values; --na marks a code as missing",
			phrase.Count(doubtful.count, "possible missing-value code"), column.Label(), doubtful))
	}
	return warnings
}

type codeTally struct {
	count, row int
	codes      []float64 // the first few
}

func (c *codeTally) add(code float64, row int) {
	if c.count == 0 {
		c.row = row
	}
	c.count++
	if len(c.codes) < 4 && !slices.Contains(c.codes, code) {
		c.codes = append(c.codes, code)
	}
}

func (c codeTally) String() string {
	texts := make([]string, len(c.codes))
	for i, code := range c.codes {
		texts[i] = strconv.FormatFloat(code, 'g', -1, 64)
	}
	return phrase.List(texts)
}
