package formula

import (
	"math"
	"strings"
	"testing"
)

func TestArithmeticIsThatOfMathematics(t *testing.T) {
	for text, want := range map[string]float64{
		"-x^2": -16, "x/8 + 1/2": 1, "(X^0.5-1)/0.5": 2, "max(x, 5) + abs(-x)": 9, "2^3^2 + x": 516, "x > 3 ? 1 : 0": 1, "x * 4611686018427387904 * 4": 0x1p66,
	} {
		f, err := Number(text)
		if err != nil {
			t.Fatalf("%s: %v", text, err)
		}
		values := []float64{4}
		if f.Map(values); math.Abs(values[0]-want) > 1e-12 {
			t.Errorf("%s at 4 is %v, want %v", text, values[0], want)
		}
	}
}

func TestOnlyArithmeticIsAccepted(t *testing.T) {
	for text, want := range map[string]string{
		"1..9": "not offered", `"a"`: "not arithmetic", "repeat(x, 9)": "unknown function", "sqrt(x, x)": "too many", "x +": "character",
		"x > 1": "float64", strings.Repeat("x+", 500) + "x": "1,000",
	} {
		if _, err := Number(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s gives %v, want %q", text, err, want)
		}
	}
}
