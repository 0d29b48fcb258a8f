package plot

import (
	"math"
	"strconv"
	"strings"
)

// withMinusSigns replaces the hyphens of formatted numbers by the minus sign of print.
func withMinusSigns(numbers string) string { return strings.ReplaceAll(numbers, "-", "−") }

// formatValue formats a number within a text, as in "0.85", "0.012" or "1.23e+04".
func formatValue(value float64) string {
	size := math.Abs(value)
	var text string
	switch {
	case size >= 1e4:
		text = strconv.FormatFloat(value, 'g', 3, 64)
	case size == 0:
		text = "0.00" // also for −0
	case size < 0.1:
		text = strconv.FormatFloat(value, 'f', 3, 64)
	default:
		text = strconv.FormatFloat(value, 'f', 2, 64)
	}
	return withMinusSigns(text)
}

// formatTick formats a multiple of a step, with as many decimals as the step needs.
func formatTick(value, step float64) string {
	size := math.Abs(value)
	if size < step/2 {
		return "0" // the value is 0, except for rounding errors
	}
	decimals := -exponentOf(step)
	isTiny := decimals > 5
	isHuge := decimals < -4 && size >= 1e6
	if isTiny || isHuge {
		const maxDecimals = 15 // a float64 has no more
		return withMinusSigns(strconv.FormatFloat(value, 'e', min(exponentOf(size)+decimals, maxDecimals), 64))
	}
	return withMinusSigns(strconv.FormatFloat(value, 'f', max(0, decimals), 64))
}

// exponentOf returns the power of ten of the first digit of a positive number.
func exponentOf(value float64) int { return int(math.Floor(math.Log10(value) + roundingSlack)) }
