package table

import "math"

// A code is compared with the largest magnitude among the other values of its column.
const (
	impossibleRatio = 10 // above this ratio, the code cannot be a real value
	doubtfulRatio   = 2  // above this ratio, a code that is kept gets a warning
)

// survey describes the ordinary values of a column: those that do not look like codes.
// They decide whether a value that looks like a code can be real.
type survey struct {
	maxMagnitude float64

	negatives       int
	lastNegative    float64
	negativesDiffer bool

	// These fields describe the values that are not negative.
	nonNegatives   int
	hasFractions   bool
	minNonNegative float64
	minPositive    float64
}

func surveyOf(values []float64) survey {
	s := survey{minNonNegative: math.Inf(1), minPositive: math.Inf(1)}
	for _, v := range values {
		magnitude := math.Abs(v)
		isOrdinarySize := magnitude < HugeFill // false for NaN too
		if !isOrdinarySize || IsCode(v) {
			continue
		}
		if magnitude > s.maxMagnitude {
			// The test for nines is slow, so it is made only where they would raise the maximum.
			if v > 0 && isNines(v) {
				continue
			}
			s.maxMagnitude = magnitude
		}
		if v < 0 {
			s.addNegative(v)
		} else {
			s.addNonNegative(v)
		}
	}
	return s
}

func (s *survey) addNegative(v float64) {
	if s.negatives > 0 && v != s.lastNegative {
		s.negativesDiffer = true
	}
	s.negatives++
	s.lastNegative = v
}

func (s *survey) addNonNegative(v float64) {
	s.nonNegatives++
	s.hasFractions = s.hasFractions || v != math.Trunc(v)
	if v < s.minNonNegative {
		s.minNonNegative = v
	}
	if v > 0 && v < s.minPositive {
		s.minPositive = v
	}
}

// rulesOut reports whether a value cannot be a real one among the ordinary values.
func (s *survey) rulesOut(v float64) bool {
	switch {
	case isFill(v):
		return true
	case v > 0:
		return s.isFarTooLarge(v) && s.isPositiveCode(v)
	case IsCode(v):
		// Among flows, −99 is always a code. Among levels such as −40 and −85, it may be real.
		hasRealNegatives := s.negatives > 0 && !s.hasRepeatedNegativeCode()
		return !hasRealNegatives || s.isFarTooLarge(-v)
	}
	// Any other negative value, such as −1, is a code only if the column has no different one.
	return v < 0 && s.hasRepeatedNegativeCode()
}

func (s *survey) isFarTooLarge(magnitude float64) bool {
	return magnitude > impossibleRatio*s.maxMagnitude
}

// castsDoubtOn reports whether a code lies so far below the ordinary values that the user should look at it.
func (s *survey) castsDoubtOn(v float64) bool { return -v > doubtfulRatio*s.maxMagnitude && IsCode(v) }

// isPositiveCode reports whether a value that is far above the ordinary ones is a code.
func (s *survey) isPositiveCode(v float64) bool {
	// If all other values are zero, as in a dry river, every value is far above them. 99 could then be real.
	const minCodeAmongZeros = 999
	if s.maxMagnitude == 0 && v < minCodeAmongZeros {
		return false
	}
	return isNines(v)
}

// hasRepeatedNegativeCode reports whether the only negative value is a whole number that repeats, such as −1.
// Real negative values would differ from each other.
func (s *survey) hasRepeatedNegativeCode() bool {
	repeatsOneValue := s.negatives >= 2 && !s.negativesDiffer
	if !repeatsOneValue || s.lastNegative != math.Trunc(s.lastNegative) {
		return false
	}
	if s.hasFractions || s.nonNegatives == 0 {
		return true
	}
	// Among whole numbers, such as levels in centimetres, a real value can repeat. More evidence is needed.
	const minWholeNumbers = 8
	return s.nonNegatives >= minWholeNumbers && !s.runsThroughZero()
}

// runsThroughZero reports whether whole numbers come down to zero, and the negative one is only a few steps
// further, as in 3, 2, 1, 0, −1.
func (s *survey) runsThroughZero() bool {
	const maxSteps = 5
	return s.minNonNegative <= 1 && -s.lastNegative <= maxSteps*s.minPositive
}
