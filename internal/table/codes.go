package table

import (
	"bytes"
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// HugeFill is where the fill values of NetCDF and Fortran start.
const HugeFill = 1e20

const leastNines = 99

// IsCode reports whether agencies use a negative value for missing: −99 or lower in nines only, and a few others.
func IsCode(v float64) bool {
	return v < 0 && (float32(v) == -1.2345 || v == -777 || v == -32767 || v == -32768 || isNines(-v))
}

// isNines knows 999 and 99.999, also after they went through float32, which makes 100000 of 99999.999.
func isNines(v float64) bool {
	const float32Digits = 1e7
	if !(v >= leastNines) || v >= HugeFill {
		return false
	}
	hasOnlyNines := func(bits int) bool {
		var buffer [32]byte
		return len(bytes.Trim(strconv.AppendFloat(buffer[:0], v, 'f', -1, bits), "9.")) == 0
	}
	isRoundedUp := v == 1e5 || v == 1e6 || v == 1e7 || v == 1e8
	return isRoundedUp || v < float32Digits && hasOnlyNines(32) || hasOnlyNines(64)
}

func isFill(v float64) bool { return math.Abs(v) >= HugeFill && !math.IsInf(v, 0) }

// BlankMarks makes the user's numeric --na marks missing, also where they went through float32.
func BlankMarks(values, marks []float64) {
	for _, mark := range marks {
		wasRounded := float64(float32(mark)) != mark
		for i, v := range values {
			if v == mark || wasRounded && float32(v) == float32(mark) {
				values[i] = math.NaN()
			}
		}
	}
}

// BlankCodes makes the usual codes missing where they cannot be real values, and adds warnings to the column.
// A column that is read station by station has that done to each.
func (c *Column) BlankCodes(file string) {
	c.seeksCodes = c.IsDeferred()
	c.Warnings = append(c.Warnings, blankCodes(file, c.Label(), c.Values, c.LineOf)...)
}

func blankCodes(file, label string, values []float64, line func(row int) int) []problem.Problem {
	if !mayHoldCodes(values) {
		return nil
	}
	others := surveyOf(values)
	var blanked, doubtful codeTally
	for row, v := range values {
		switch {
		case others.rulesOut(v):
			blanked.add(v, row)
			values[row] = math.NaN()
		case -v > 2*others.largest && IsCode(v):
			doubtful.add(v, row)
		}
	}
	var warnings []problem.Problem
	if blanked.count > 0 {
		warnings = append(warnings, problem.At(file, line(blanked.row), "%s in %s taken as missing (%s); --no-auto-na keeps such values",
			phrase.Count(blanked.count, "value"), label, blanked))
	}
	if doubtful.count > 0 {
		warnings = append(warnings, problem.At(file, line(doubtful.row), "%s in %s kept (%s), as it has other negative values; --na marks a code as missing",
			phrase.Count(doubtful.count, "possible missing-value code"), label, doubtful))
	}
	return warnings
}

// mayHoldCodes spares most columns a closer look.
func mayHoldCodes(values []float64) bool {
	highest := 0.0
	for _, v := range values {
		if v > highest {
			highest = v
		} else if v <= -1 {
			return true
		}
	}
	return highest >= HugeFill || isNines(highest)
}

// survey describes the values of a column that cannot be codes by their digits.
type survey struct {
	largest                float64 // magnitude
	negatives              int
	negative               float64 // the last of them
	negativesDiffer        bool
	others                 int // that are not negative
	hasFractions           bool
	lowest, lowestPositive float64 // of those others
}

func surveyOf(values []float64) survey {
	s := survey{lowest: math.Inf(1), lowestPositive: math.Inf(1)}
	for _, v := range values {
		size := math.Abs(v)
		if !(size < HugeFill) || IsCode(v) || v > s.largest && isNines(v) {
			continue
		}
		if size > s.largest {
			s.largest = size
		}
		if v < 0 {
			s.negativesDiffer = s.negativesDiffer || s.negatives > 0 && v != s.negative
			s.negatives, s.negative = s.negatives+1, v
			continue
		}
		s.others++
		s.hasFractions = s.hasFractions || v != math.Trunc(v)
		if v < s.lowest {
			s.lowest = v
		}
		if v > 0 && v < s.lowestPositive {
			s.lowestPositive = v
		}
	}
	return s
}

// rulesOut reports whether a value cannot be a real one among the others.
func (s survey) rulesOut(v float64) bool {
	switch {
	case isFill(v):
		return true
	case v > 0:
		return v > 10*s.largest && (s.largest > 0 || v >= 999) && isNines(v)
	case IsCode(v):
		return s.negatives == 0 || s.hasLoneNegative() || -v > 10*s.largest
	}
	return v < 0 && s.hasLoneNegative()
}

// hasLoneNegative reports one negative whole number that repeats, such as −1, where real values would scatter.
func (s survey) hasLoneNegative() bool {
	const enoughWholeNumbers = 8
	if s.negatives < 2 || s.negativesDiffer || s.negative != math.Trunc(s.negative) {
		return false
	}
	return s.hasFractions || s.others == 0 || s.others >= enoughWholeNumbers && !s.runsThroughZero()
}

// runsThroughZero reports whole numbers that come down to zero and go on below it in steps of their usual size.
func (s survey) runsThroughZero() bool { return s.lowest <= 1 && -s.negative <= 5*s.lowestPositive }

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
