package formula

import (
	"math"
	"slices"
	"strings"
	"testing"
)

func mustCompile(t *testing.T, compile func(string) (*Formula, error), text string) *Formula {
	t.Helper()
	f, err := compile(text)
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestArithmeticIsThatOfMathematics(t *testing.T) {
	for _, c := range []struct {
		name, text string
		at4        float64
	}{
		{"a power binds before a sign", "-x^2", -16},
		{"powers group from the right", "2^3**2 + x", 516},
		{"whole numbers divide exactly", "+x/8 + 1/2", 1},
		{"whole numbers do not overflow", "x * 4611686018427387904 * 4", 0x1p66},
		{"names ignore letter case", "(X^0.5 - 1) / 0.5", 2},
		{"functions", "MAX(x, 5) + abs(-x) + log2(x)", 11},
		{"the first choice", "x > 3 ? 1 : 2", 1},
		{"the second choice", "x > 4 ? 1 : 2", 2},
	} {
		t.Run(c.name, func(t *testing.T) {
			column := []float64{4}
			mustCompile(t, Number, c.text).Map(column)
			if column[0] != c.at4 {
				t.Errorf("%s at 4 is %v, want %v", c.text, column[0], c.at4)
			}
		})
	}
}

func TestMistakesAreExplained(t *testing.T) {
	for _, c := range []struct {
		name       string
		compile    func(string) (*Formula, error)
		text, want string
	}{
		{"a range in a number", Number, "1..9", "not offered"},
		{"text in a number", Number, `"a"`, "not arithmetic"},
		{"a comparison as a number", Number, "x > 1", "a number is needed"},
		{"a number as a condition", Gate, "x + 1", "a comparison is needed"},
		{"a mistyped function", Number, "sqtr(x)", "did you mean sqrt?"},
		{"an unknown function", Number, "repeat(x, 9)", "use one of abs"},
		{"too many arguments", Number, "sqrt(x, x)", "one number"},
		{"too few arguments", Number, "pow(x)", "two numbers"},
		{"a missing operand", Number, "x +", "at character"},
		{"a line comment", Number, "x//2", "not an operator"},
		{"a block comment", Number, "x /* y */", "not an operator"},
		{"1,001 characters", Number, strings.Repeat("x+", 500) + "x", "limit of 1,000"},
		{"one equals sign", Filter, "x = 1", "did you mean ==?"},
		{"a remainder", Filter, "x % 2 == 0", "contains"},
		{"a list in a gate", Gate, "x in [1]", "not offered"},
		{"an empty list", Filter, "x in []", "needs a list"},
		{"a list test within another", Filter, "(x in [1] ? 1 : 2) in [1]", "within another"},
		{"a choice of texts", Filter, `(x > 1 ? "a" : "b") == "a"`, "not between texts"},
		{"a sum against text", Filter, `x + 1 == "a"`, "text is needed"},
		{"a quantile in a gate", Gate, "quantile(x, 0.5) > 1", "unknown function"},
		{"a quantile in percent", Filter, "x > quantile(x, 90)", "from 0 to 1"},
		{"a quantile of a sum", Filter, "x > quantile(x + 1, 0.9)", "takes a name"},
		{"a quantile without a share", Filter, "x > quantile(x)", "takes a name"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if _, err := c.compile(c.text); err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("the error is %v, want %q in it", err, c.want)
			}
		})
	}
}

func TestTheLimitCountsCharactersAndNotBytes(t *testing.T) {
	if err := CheckLength(strings.Repeat("é", 1000)); err != nil {
		t.Error(err)
	}
}

func TestANaNAnywhereFailsAGate(t *testing.T) {
	// Each of these would hold at -4 by the rules of IEEE 754 alone.
	for _, text := range []string{
		"sqrt(x) != 1",
		"x < 0 || sqrt(x) > 1",
		"!(log(x) > 1)",
		"pow(sqrt(x), 0) == 1",
		"(x < 0 ? 1 : sqrt(x)) == 1",
	} {
		t.Run(text, func(t *testing.T) {
			values := &Values{Numbers: []float64{-4}}
			if mustCompile(t, Gate, text).Holds(values) {
				t.Error("it holds as a gate")
			}
			if !mustCompile(t, Filter, text).Holds(values) {
				t.Error("it fails as a filter")
			}
		})
	}
}

func TestFilters(t *testing.T) {
	// Every number is 5, and every text is "A:e".
	for text, want := range map[string]bool{
		`Flag == "A:e"`:            true,
		`flag == "a:e"`:            false,
		`flag != "a//b"`:           true,
		`flag in ["A", 'A:e']`:     true,
		`flag not in ["A"]`:        true,
		`flag STARTSWITH "A"`:      true,
		`flag endsWith "A"`:        false,
		`64_00060_cd contains ":"`: true,
		"`lead time` == 5":         true,
		"month in [4, 6]":          false,
		"month in 5..9":            true,
		"month in 1..5":            true,
		"month in 6..9":            false,
		"4 < month < 6":            true,
		"month < 5 OR month > 5":   false,
		"month > 4 AND month > 5":  false,
	} {
		t.Run(text, func(t *testing.T) {
			values := &Values{Numbers: []float64{5}, Texts: []string{"A:e"}}
			if got := mustCompile(t, Filter, text).Holds(values); got != want {
				t.Errorf("got %t, want %t", got, want)
			}
		})
	}
}

func TestAMissingValueEqualsNothing(t *testing.T) {
	if mustCompile(t, Filter, "x == x").Holds(&Values{Numbers: []float64{math.NaN()}}) {
		t.Error("NaN equals itself")
	}
}

func TestVariablesAreListedOnceInOrderOfUse(t *testing.T) {
	f := mustCompile(t, Filter, "Obs > quantile(obs, 0.9) && `Q Flag` == 'A' && 64_00060 < obs")
	want := []Variable{
		{Name: "obs"},
		{Name: "obs", IsQuantile: true, P: 0.9},
		{Name: "q flag", IsText: true},
		{Name: "64_00060"},
	}
	if !slices.Equal(f.Variables, want) {
		t.Errorf("the variables are %v, want %v", f.Variables, want)
	}
	if names := f.Names(); !slices.Equal(names, []string{"obs", "obs", "q flag", "64_00060"}) {
		t.Errorf("the names are %v", names)
	}
}

func TestAFilterIsSplitAtEachAnd(t *testing.T) {
	tests := map[string][][]string{
		"a > 1":                          {{"a"}},
		"a > 1 && (b > 2 and `c d` > 3)": {{"a"}, {"b"}, {"c d"}},
		"a > 1 || b > 2 && c > 3":        {{"a", "b", "c"}},
		"!(a > 1 && b > 2) && c > a":     {{"a", "b"}, {"c", "a"}},
	}
	for text, want := range tests {
		condition, err := Filter(text)
		if err != nil {
			t.Fatal(err)
		}
		var got [][]string
		for _, part := range condition.Parts() {
			got = append(got, part.Names())
		}
		if !slices.EqualFunc(got, want, slices.Equal) {
			t.Errorf("the parts of %s name %v, want %v", text, got, want)
		}
	}
}
