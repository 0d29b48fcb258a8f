package layout

import (
	"strings"
	"testing"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestDecimalMarkOfTheFirstColumn(t *testing.T) {
	cases := []struct {
		name, text string
		hints      Hints
		want       byte
	}{
		{name: "the user's mark wins", text: "1.5;2\n", hints: Hints{Decimal: ','}, want: ','},
		{name: "the column's own numbers come next", text: "1,5;2.5;3.5\n", want: ','},
		{name: "thousands marks prove the other mark", text: "1.234.567;2\n", want: ','},
		{name: "then the other columns", text: "1.234;2,5\n", want: ','},
		{name: "between commas a point is decimal", text: "1.234,2.345\n", want: '.'},
		{name: "between semicolons it stays open", text: "1.234;2\n", want: 0},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, c.text, c.hints)
			if got := l.Numbers[0].Decimal; got != c.want {
				t.Errorf("got %q, want %q", got, c.want)
			}
		})
	}
}

// readNumbers reads a table without a header as a reader does. Only its first line is sampled.
func readNumbers(t *testing.T, text string) (l *Layout, values [][]float64, seen []Marks) {
	t.Helper()
	l = mustDetect(t, string(firstLine([]byte(text))), Hints{})
	values = make([][]float64, len(l.Columns))
	seen = make([]Marks, len(l.Columns))
	for i, line := range strings.Split(strings.TrimSpace(text), "\n") {
		for c, cell := range SplitCells(nil, []byte(line), l.Delimiter) {
			value, marking, _ := notation.ParseNumber(cell, OtherMark(l.Numbers[c].Decimal))
			values[c] = append(values[c], value)
			seen[c].Note(marking, i+1, cell)
		}
	}
	return l, values, seen
}

func TestCheckMarksOfTheFirstColumn(t *testing.T) {
	const (
		mixed     = problem.MixedDecimalMarks
		ambiguous = problem.AmbiguousDecimalMark
	)
	cases := []struct {
		name, text string
		code       problem.Code // "" if the numbers are safe
		line       int
	}{
		{"checkChosenMark: the other mark further down", "1.5;1\n2,5;1\n", mixed, 2},
		{"checkChosenMark: perhaps thousands among fractions", "1.5;1\n1,234;1\n", ambiguous, 2},
		{"checkChosenMark: thousands among whole numbers", "987;1.5\n1,234;1\n", "", 0},
		{"checkChosenMark: the file has such thousands", "1.5;1\n1,234;1,234,567\n", "", 0},
		{"checkOpenMark: both marks are proven", "1;1\n1.5;1\n2,5;1\n", mixed, 3},
		{"checkOpenMark: both marks are open", "1;1\n1.234;1\n1,234;1\n", ambiguous, 2},
		{"isLikelyDecimal: another column proves it", "987|1\n1,234|2,5\n", "", 0},
		{"isLikelyDecimal: another column disproves it", "1;1\n1.234;2,5\n", ambiguous, 2},
		{"isLikelyDecimal: a point between commas", "987,1\n1.234,1\n", "", 0},
		{"isLikelyDecimal: a comma between semicolons", "1;1\n1,234;1\n", "", 0},
		{"isLikelyDecimal: a comma between pipes", "1|1\n1,234|1\n", ambiguous, 2},
		{"looksGrouped: 987 beside 1.234", "987;1\n1.234;1\n", ambiguous, 2},
		{"looksGrouped: a code for missing values does not count", "-999;1\n1.234;1\n", "", 0},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l, values, seen := readNumbers(t, c.text)
			err := l.CheckDecimalMarks([]int{0, 1}, values, seen)[0]
			if c.code != "" {
				problemCase{code: c.code, line: c.line, suggests: []option.Choice{option.Decimal}}.check(t, err)
			} else if err != nil {
				t.Error(err)
			}
		})
	}
}

func TestHasDecimalCommas(t *testing.T) {
	cases := []struct {
		name, text string
		want       bool
	}{
		{"in the sample", "1,5;1\n", true},
		{"further down", "1;1\n1,5;1\n", true},
		{"an open comma", "1;1\n1,234;1\n", true},
		{"thousands beside decimal points", "1.5;1\n1,234;1\n", false},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l, _, seen := readNumbers(t, c.text)
			if got := l.HasDecimalCommas(seen); got != c.want {
				t.Errorf("got %t", got)
			}
		})
	}
}
