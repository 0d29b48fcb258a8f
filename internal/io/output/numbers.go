package output

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// DefaultDigits is the number of significant digits in tables.
const DefaultDigits = 4

// undefinedText is how people see a number that is not finite.
const undefinedText = "n/a"

func isDefined(v float64) bool { return !math.IsNaN(v) && !math.IsInf(v, 0) }

// fullPrecision returns the shortest text that is parsed to the same number.
func fullPrecision(v float64) string { return string(appendFullPrecision(nil, v)) }

func appendFullPrecision(text []byte, v float64) []byte {
	// Outside these sizes a number gets an exponent, as in JavaScript and in encoding/json.
	const minPlain, maxPlain = 1e-6, 1e21
	if v == 0 {
		return append(text, '0') // also for −0
	}
	size := math.Abs(v)
	if size < minPlain || size >= maxPlain {
		return strconv.AppendFloat(text, v, 'e', -1, 64)
	}
	return strconv.AppendFloat(text, v, 'f', -1, 64)
}

// Rounded formats a number to the given number of significant digits, as in "0.5000" or "12350".
// It uses an exponent only if the number is very large or very small.
func Rounded(v float64, digits int) string {
	const minPlainExponent, maxPlainDigits = -4, 6
	if !isDefined(v) {
		return undefinedText
	}
	if v == 0 {
		return "0"
	}
	// The exponent is taken after rounding, because 9.9996 becomes 10.00.
	// What strconv has formatted can always be parsed.
	scientific := strconv.FormatFloat(v, 'e', digits-1, 64)
	_, exponentText, _ := strings.Cut(scientific, "e")
	exponent, _ := strconv.Atoi(exponentText)
	if exponent < minPlainExponent || exponent >= max(maxPlainDigits, digits) {
		return scientific
	}
	rounded, _ := strconv.ParseFloat(scientific, 64)
	decimals := max(0, digits-1-exponent)
	return strconv.FormatFloat(rounded, 'f', decimals, 64)
}

// Show formats a value of the metric for people.
func (m Metric) Show(v float64, digits int) string {
	switch {
	case !isDefined(v):
		return undefinedText
	case m.Percent:
		return Rounded(100*v, digits) + "%"
	case m.Whole && v == math.Trunc(v):
		return fullPrecision(v) // a count is never rounded
	case m.Whole:
		rounded, _ := strconv.ParseFloat(Rounded(v, digits), 64)
		return fullPrecision(rounded) // without trailing zeros
	default:
		return Rounded(v, digits)
	}
}

// ShowGain is Show with a plus sign, since the sign is what matters most about a gain.
func (m Metric) ShowGain(gain float64, digits int) string {
	if gain > 0 {
		return "+" + m.Show(gain, digits)
	}
	return m.Show(gain, digits)
}

// ShowGainInterval formats the interval of a gain, as in "[-0.012, +0.034]".
func (m Metric) ShowGainInterval(v Value, digits int) string {
	if !isDefined(v.GainLow) {
		return "[" + undefinedText + "]"
	}
	return "[" + m.ShowGain(v.GainLow, digits) + ", " + m.ShowGain(v.GainHigh, digits) + "]"
}

// FormatP formats the p of a test with three decimals, as journals do.
func FormatP(p float64) string {
	switch {
	case !isDefined(p):
		return undefinedText
	case p < 0.001:
		return "<0.001"
	}
	return strconv.FormatFloat(p, 'f', 3, 64)
}

// FormatShare formats a share as a whole percentage. It shows 0% and 100% only if they are exact.
func FormatShare(share float64) string {
	switch {
	case !isDefined(share):
		return undefinedText
	case share > 0.99 && share < 1:
		return ">99%"
	case share > 0 && share < 0.01:
		return "<1%"
	default:
		return fmt.Sprintf("%.0f%%", 100*share)
	}
}

// FormatConfidence gives "90%". It rounds, because 100 · 0.57 is 56.99999999999999.
func FormatConfidence(confidence float64) string {
	return strconv.FormatFloat(100*confidence, 'g', 6, 64) + "%"
}
