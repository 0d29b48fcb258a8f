package main

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"

	"hydroeval/internal/numeric"
	"hydroeval/internal/plot"
	"hydroeval/internal/series"
)

// parser reads the value of a flag. Its error says what to write instead.
type parser[T any] = func(text string) (T, error)

func anyText(text string) (string, error) { return text, nil }

// someText refuses the empty text that an unset shell variable leaves.
func someText(text string) (string, error) {
	if strings.TrimSpace(text) == "" {
		return "", errors.New("it is empty")
	}
	return text, nil
}

// textThatPasses takes any text that passes a check.
func textThatPasses(check func(string) error) parser[string] {
	return func(text string) (string, error) { return text, check(text) }
}

func onOrOff(text string) (bool, error) {
	isOn, err := strconv.ParseBool(text)
	if err != nil {
		return false, errors.New("use true or false")
	}
	return isOn, nil
}

// oneOf takes one of some words, in any letter case.
func oneOf[T ~string](choices ...T) parser[T] {
	return func(text string) (T, error) {
		for _, choice := range choices {
			if strings.EqualFold(string(choice), text) {
				return choice, nil
			}
		}
		return "", errors.New("use " + listOf(choices))
	}
}

func wordsOf[T ~string](choices []T) []string {
	words := make([]string, len(choices))
	for i, choice := range choices {
		words[i] = string(choice)
	}
	return words
}

// listOf returns "a, b or c".
func listOf[T ~string](choices []T) string {
	words := wordsOf(choices)
	last := len(words) - 1
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// numberWhere takes a finite number that passes a test. description says which numbers those are.
func numberWhere(description string, isAllowed func(float64) bool) parser[float64] {
	return func(text string) (float64, error) {
		number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !numeric.IsFinite(number) || !isAllowed(number) {
			return 0, errors.New("use " + description)
		}
		return number, nil
	}
}

var (
	anyNumber     = numberWhere("a number, with a decimal point", func(float64) bool { return true })
	nonZeroNumber = numberWhere("a number other than 0", func(v float64) bool { return v != 0 })
	zeroOrMore    = numberWhere("a number from 0 up", func(v float64) bool { return v >= 0 })
	share         = numberWhere("a share from 0 to 1, such as 0.8", func(v float64) bool { return v >= 0 && v <= 1 })

	probability = numberWhere("a number between 0 and 1, such as 0.95", func(v float64) bool { return v > 0 && v < 1 })
)

// maxExactWhole is the limit up to which a float64 holds every whole number.
const maxExactWhole = 1 << 53

func wholeFrom(low int) parser[int] {
	return wholeWhere(fmt.Sprintf("a whole number from %d up", low), float64(low), maxExactWhole)
}

func wholeBetween(low, high int) parser[int] {
	return wholeWhere(fmt.Sprintf("a whole number from %d to %d", low, high), float64(low), float64(high))
}

// wholeWhere parses the text as a float, so that 1e6 is a whole number too.
func wholeWhere(description string, low, high float64) parser[int] {
	parse := numberWhere(description, func(v float64) bool { return v == math.Trunc(v) && v >= low && v <= high })
	return func(text string) (int, error) {
		number, err := parse(text)
		return int(number), err
	}
}

// numberWithUnit reads a text such as "6h". It multiplies the number by the size of its unit.
func numberWithUnit(text string, unitSizes map[string]float64) (float64, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	number, err := anyNumber(digits)
	size, isKnown := unitSizes[text[len(digits):]]
	return number * size, err == nil && isKnown
}

// duration reads whole seconds.
func duration(text string) (int64, error) {
	const (
		maxSeconds    = 3.2e11 // the ten thousand years that times can span
		roundingError = 1e-6   // 0.1h is 360 seconds, but not exactly so as a float
	)
	unitSizes := map[string]float64{"s": 1, "min": series.Minute, "h": series.Hour, "d": series.Day}
	seconds, ok := numberWithUnit(text, unitSizes)
	whole := math.Round(seconds)
	if !ok || math.Abs(seconds-whole) > roundingError || math.Abs(seconds) > maxSeconds {
		return 0, errors.New("use a number with s, min, h or d, such as 6h, that makes whole seconds")
	}
	return int64(whole), nil
}

func positiveDuration(text string) (int64, error) {
	seconds, err := duration(text)
	if err == nil && seconds <= 0 {
		return 0, errors.New("use a duration above zero")
	}
	return seconds, err
}

// paperLength reads the width or height of a figure, in points.
func paperLength(text string) (float64, error) {
	unitSizes := map[string]float64{"cm": plot.Centimetre, "mm": plot.Centimetre / 10, "in": plot.Inch, "pt": 1}
	points, ok := numberWithUnit(text, unitSizes)
	if !ok || points < 2*plot.Centimetre {
		return 0, errors.New("use 2cm or more, with cm, mm, in or pt, such as 16cm or 6in")
	}
	return points, nil
}
