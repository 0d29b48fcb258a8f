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
		"1..9": "not offered", `"a"`: "not arithmetic", "repeat(x, 9)": "unknown function", "sqrt(x, x)": "one number", "x +": "character",
		"x > 1": "a number is needed", "x//2": "no operator", "x /* y */": "no operator", strings.Repeat("x+", 500) + "x": "1,000",
	} {
		if _, err := Number(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.20s gives %v, want %q", text, err, want)
		}
	}
}

func TestANaNAnywhereFailsAGate(t *testing.T) {
	for text, want := range map[string]bool{
		"sqrt(x) != 1": false, "x < 0 || sqrt(x) > 1": false, "!(log(x) > 1)": false, "pow(sqrt(x), 0) == 1": false, "x < 0 AND abs(x) == 4": true,
	} {
		if f, err := Gate(text); err != nil || f.Holds(&Values{Numbers: []float64{-4}}) != want {
			t.Errorf("%s at -4 is not %t (%v)", text, want, err)
		}
	}
}

func TestFiltersKnowTextListsAndOddNames(t *testing.T) {
	for text, want := range map[string]bool{
		`Flag == "A:e"`: true, `flag == "a:e"`: false, `flag in ["A", 'A:e']`: true, `flag not in ["A"]`: true, `flag endsWith "e"`: true, `flag != "a//b"`: true,
		"month in [5, 6]": true, "month in 6..9": false, "4 < month < 6": true, `64_00060_cd contains ":"`: true, "`lead time` == 5": true,
	} {
		if f, err := Filter(text); err != nil || len(f.Variables) != 1 || f.Holds(&Values{Numbers: []float64{5}, Texts: []string{"A:e"}}) != want {
			t.Errorf("%s is not %t (%v)", text, want, err)
		}
	}
}
