package pairing

import (
	"math"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestCleaning(t *testing.T) {
	runExamples(t, []example{
		{
			name:     "a pair needs all its values",
			input:    withBaseline(oneTable(list(nan, 2, 3, 4), list(5, math.Inf(1), 7, 8)), list(1, 1, nan, 1)),
			sim:      values(4),
			obs:      values(8),
			baseline: values(1),
			dropped:  3,
		},
		{
			name:   "replaced values keep their pairs",
			input:  oneTable(list(nan, 2), list(5, math.Inf(-1))),
			recipe: Recipe{Cleaning: Cleaning{ReplaceNaN: new(3.0), ReplaceInf: new(4.0)}},
			sim:    values(3, 2),
			obs:    values(5, 4),
		},
		{
			name:    "a zero is not negative",
			input:   oneTable(list(-1, 0, 1), list(1, 1, -1)),
			recipe:  Recipe{Cleaning: Cleaning{RemoveNeg: true}},
			sim:     values(0),
			obs:     values(1),
			dropped: 2,
		},
		{
			name:    "zeros are removed after the replacement",
			input:   oneTable(list(nan, -1, 1), list(1, 1, 0)),
			recipe:  Recipe{Cleaning: Cleaning{ReplaceNaN: new(0.0), RemoveZero: true}},
			sim:     values(-1),
			obs:     values(1),
			dropped: 2,
		},
		{
			// Epsilon is 1 + 0.75 · 4, where 4 is the mean of obs in the complete pairs.
			name:    "epsilon is added before the transform",
			input:   oneTable(list(5, 12, nan), list(0, 8, 99)),
			recipe:  Recipe{Cleaning: Cleaning{Epsilon: &Epsilon{Value: 1, Factor: 0.75}, Transform: squareRoot}},
			sim:     values(3, 4),
			obs:     values(2, math.Sqrt(12)),
			dropped: 1,
		},
		{
			name:     "a transform drops what it leaves undefined",
			input:    oneTable(list(-1, 4), list(1, 9)),
			recipe:   Recipe{Cleaning: Cleaning{Transform: squareRoot}},
			sim:      values(2),
			obs:      values(3),
			dropped:  1,
			warning:  problem.NotFiniteAfterTransform,
			suggests: options(option.EpsilonType),
		},
		{
			name:   "the means are subtracted after the transform",
			input:  oneTable(list(1, 9), list(4, 36)),
			recipe: Recipe{Cleaning: Cleaning{Transform: squareRoot, Demean: true}},
			sim:    values(-1, 1),
			obs:    values(-2, 2),
		},
	})
}

var squareRoot = must(ParseTransform("sqrt"))

func TestThePairCoversItsMissingValues(t *testing.T) {
	pair := must(Recipe{}.Pair(oneTable(days(nan, 2, 3), days(1, 2, nan)), 0, nil))
	want := series.Extent{First: series.Date(2001, 1, 1), Last: series.Date(2001, 1, 3)}
	if pair.Covers == nil || *pair.Covers != want {
		t.Errorf("the pair covers %v, want %v", pair.Covers, want)
	}
}

func TestParseTransform(t *testing.T) {
	for _, c := range []struct {
		text          string
		at100         float64
		isLogarithmic bool
	}{
		{" LOG10 ", 2, true},
		{"inverse", 0.01, false},
		{"sqrt(x+21)", 11, false},
		{"ln(x/100)", 0, true},
	} {
		t.Run(c.text, func(t *testing.T) {
			transform := must(ParseTransform(c.text))
			column := values(100)
			transform.Apply(column)
			checkColumn(t, "the result", column, values(c.at100))
			if transform.Logarithmic != c.isLogarithmic {
				t.Errorf("Logarithmic is %t", transform.Logarithmic)
			}
		})
	}
}

func TestATransformIsAFunctionOfXAlone(t *testing.T) {
	for _, text := range []string{"logarithm", "x + y", "2", "x +"} {
		if _, err := ParseTransform(text); err == nil {
			t.Errorf("%q is accepted", text)
		}
	}
}
