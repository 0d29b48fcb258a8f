package output

import (
	"math"
	"testing"
)

func TestNumbers(t *testing.T) {
	tests := []struct{ name, got, want string }{
		{"zero", Rounded(0, 4), "0"},
		{"trailing zeros", Rounded(0.5, 4), "0.5000"},
		{"the smallest without an exponent", Rounded(-0.000123456, 4), "-0.0001235"},
		{"smaller", Rounded(0.00001, 4), "1.000e-05"},
		{"rounding up to a power of ten", Rounded(9.9996, 4), "10.00"},
		{"the largest without an exponent", Rounded(123456, 4), "123500"},
		{"larger", Rounded(1234567, 4), "1.235e+06"},
		{"larger, with all its digits", Rounded(1234567, 7), "1234567"},
		{"infinite", Rounded(math.Inf(1), 4), "n/a"},

		{"a percentage", Metric{Percent: true}.Show(0.125, 3), "12.5%"},
		{"an undefined percentage", Metric{Percent: true}.Show(math.NaN(), 3), "n/a"},
		{"a count", Metric{Whole: true}.Show(12345, 3), "12345"},
		{"a mean of counts", Metric{Whole: true}.Show(2.5001, 3), "2.5"},

		// These are as ECMAScript's Number.prototype.toString has them, except for the zero in the exponent.
		{"all digits", fullPrecision(1.0 / 3), "0.3333333333333333"},
		{"minus zero", fullPrecision(math.Copysign(0, -1)), "0"},
		{"small", fullPrecision(1e-6), "0.000001"},
		{"tiny", fullPrecision(1e-7), "1e-07"},
		{"huge", fullPrecision(1e21), "1e+21"},

		{"no share", FormatShare(0), "0%"},
		{"nearly no share", FormatShare(0.001), "<1%"},
		{"nearly all", FormatShare(0.999), ">99%"},
		{"all", FormatShare(1), "100%"},
		{"a confidence", FormatConfidence(0.57), "57%"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { wantText(t, test.got, test.want) })
	}
}
