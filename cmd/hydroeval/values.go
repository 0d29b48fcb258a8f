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

// This file parses the values of flags. An error says what to write instead.

func anyText(text string) (string, error) { return text, nil }

// someText refuses the empty text that an unset shell variable leaves.
func someText(text string) (string, error) {
	if strings.TrimSpace(text) == "" {
		return "", errors.New("it is empty")
	}
	return text, nil
}

// checked takes the text that passes a check.
func checked(check func(string) error) func(string) (string, error) {
	return func(text string) (string, error) { return text, check(text) }
}

func numberWhere(wanted string, holds func(float64) bool) func(string) (float64, error) {
	return func(text string) (float64, error) {
		number, err := strconv.ParseFloat(strings.TrimSpace(text), 64)
		if err != nil || !numeric.IsFinite(number) || !holds(number) {
			return 0, errors.New("use " + wanted)
		}
		return number, nil
	}
}

var (
	anyNumber   = numberWhere("a number, with a decimal point", func(float64) bool { return true })
	share       = numberWhere("a share from 0 to 1, such as 0.8", func(v float64) bool { return v >= 0 && v <= 1 })
	probability = numberWhere("a number between 0 and 1, such as 0.95", func(v float64) bool { return v > 0 && v < 1 })
)

func wholeFrom(low, high int) func(string) (int, error) {
	wanted := fmt.Sprintf("a whole number from %d to %d", low, high)
	if high == math.MaxInt {
		wanted = fmt.Sprintf("a whole number from %d up", low)
	}
	return func(text string) (int, error) {
		number, err := numberWhere(wanted, func(v float64) bool { return v == math.Trunc(v) && v >= float64(low) && v <= min(float64(high), 1<<53) })(text)
		return int(number), err
	}
}

// withUnit reads a number followed by one of some units, in the smallest of them.
func withUnit(text string, units map[string]float64) (float64, bool) {
	text = strings.ToLower(strings.TrimSpace(text))
	digits := strings.TrimRight(text, "abcdefghijklmnopqrstuvwxyz")
	number, err := anyNumber(digits)
	unit, known := units[text[len(digits):]]
	return number * unit, err == nil && known
}

// duration reads whole seconds, up to the ten thousand years that times can span.
func duration(text string) (int64, error) {
	seconds, ok := withUnit(text, map[string]float64{"s": 1, "min": series.Minute, "h": series.Hour, "d": series.Day})
	if !ok || math.Abs(seconds-math.Round(seconds)) > 1e-6 || math.Abs(seconds) > 3.2e11 {
		return 0, errors.New("use a number with s, min, h or d, such as 6h, that makes whole seconds")
	}
	return int64(math.Round(seconds)), nil
}

func positiveDuration(text string) (int64, error) {
	seconds, err := duration(text)
	if err == nil && seconds <= 0 {
		err = errors.New("use a duration above zero")
	}
	return seconds, err
}

// length reads a length on paper, in points.
func length(text string) (float64, error) {
	points, ok := withUnit(text, map[string]float64{"cm": plot.Centimetre, "mm": plot.Centimetre / 10, "in": plot.Inch, "pt": 1})
	if !ok || points < 2*plot.Centimetre {
		return 0, errors.New("use 2cm or more, with cm, mm, in or pt, such as 16cm or 6in")
	}
	return points, nil
}
