package plot

import (
	"math"
	"slices"
	"testing"
)

// In Liberation Sans, as in Arial, a digit is 1139/2048 of the font size wide, and an ellipsis is 1.
const digitWidth = wideFontSize * 1139.0 / 2048

func TestWidths(t *testing.T) {
	tests := []struct {
		name, text string
		want       float64
	}{
		{"digits", "2345", 4 * digitWidth},
		{"a subscript is smaller", withSubscript("2", "3"), 1.8 * digitWidth},
		{"a missing letter is a square", "長", wideFontSize},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := newSheet(true, SVG).widthOf(test.text); math.Abs(got-test.want) > 0.01 {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestWrap(t *testing.T) {
	const width = 6*digitWidth + wideFontSize + 0.1 // six digits and an ellipsis
	tests := []struct {
		name, text string
		want       []string
	}{
		{"nothing", "", nil},
		{"words that fit", "22 33 444 555", []string{"22 33", "444 555"}},
		{"a long word loses its middle", "0203040506", []string{"02…0506"}},
		{"the last line takes the rest", "22222 33333 44444 55555", []string{"22222", "33…5555"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if got := newSheet(true, SVG).wrap(test.text, width, wideFontSize, 2); !slices.Equal(got, test.want) {
				t.Errorf("got %q, want %q", got, test.want)
			}
		})
	}
}

func TestOnlyAnSVGKeepsLettersThatTheFontLacks(t *testing.T) {
	for format, want := range map[Format]string{SVG: "φ 長", PDF: "φ □", PNG: "φ □"} {
		t.Run(string(format), func(t *testing.T) {
			var canvas recorder
			s := newSheet(true, format)
			s.canvas = &canvas
			s.write(printable("φ\x01 長"), point{}, s.pen())
			if !slices.Equal(canvas.strings, []string{want}) {
				t.Errorf("got %q, want %q", canvas.strings, want)
			}
		})
	}
}

func TestQuantity(t *testing.T) {
	tests := []struct{ name, got, want string }{
		{"the unit of a label", ParseQuantity("Flow (net) (mm/d)").Unit, "mm/d"},
		{"a label without a unit", ParseQuantity("Stage").Label(), "Stage"},
		{"no name", Quantity{Unit: "m"}.Label(), "Value (m)"},
		{"a statistic without a name", Quantity{Unit: "m"}.statisticLabel("annual peak"), "Annual peak (m)"},
		{"exponents", WithSuperscripts("m3 s-1"), "m³ s⁻¹"},
		{"exponents with operators", WithSuperscripts("kg m**-2 s^-1"), "kg m⁻² s⁻¹"},
		{"a number that is no exponent", WithSuperscripts("m NAP2018"), "m NAP2018"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			if test.got != test.want {
				t.Errorf("got %q, want %q", test.got, test.want)
			}
		})
	}
}
