package output

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestWarnings(t *testing.T) {
	warning := func(text string) problem.Problem { return problem.New(problem.TextColumn, "%s", text) }
	fixedBy := func(setting option.Choice) problem.Problem { return warning("w").Fix("set {}", setting) }
	result := func(file, sim string, warnings ...problem.Problem) Result {
		return Result{File: file, Sim: sim, Warnings: warnings}
	}
	tests := []struct {
		name    string
		results []Result
		want    []string
	}{
		{
			"different subjects are never folded",
			[]Result{result("f", "a", warning("in m").About("m")), result("g", "a", warning("in ft").About("ft"))},
			[]string{"f: in m", "g: in ft"},
		},
		{
			"all results of a file have it",
			[]Result{result("f", "a", warning("w")), result("f", "b", warning("w"))},
			[]string{"f: w"},
		},
		{
			"only some results have it",
			[]Result{result("f", "a", warning("w")), result("f", "b"), result("f", "c", warning("w"))},
			[]string{"f: w [in a, c]"},
		},
		{
			"a station",
			[]Result{{File: "-", ID: "7", Warnings: []problem.Problem{warning("w")}}},
			[]string{"standard input, id 7: w"},
		},
		{
			"a place of its own",
			[]Result{result("f", "a", warning("w").At("f", 3)), result("f", "b")},
			[]string{"f:3: w"},
		},
		{
			"a text that only looks like a place",
			[]Result{result("f", "a", warning("f: w"))},
			[]string{"f: f: w"},
		},
		{
			"a shared file of observations",
			[]Result{result("f", "a", warning("w").In("obs")), result("g", "a", warning("w").In("obs"))},
			[]string{"obs: w"},
		},
		{
			"one code in two files, whatever the words",
			[]Result{result("f", "a", warning("one")), result("g", "a", warning("another"))},
			[]string{"f: one [the first of 2 files with this warning]"},
		},
		{
			"two codes with the same words",
			[]Result{result("f", "a", warning("w")), result("g", "a", problem.New(problem.NoRows, "w"))},
			[]string{"f: w", "g: w"},
		},
		{
			"three variants are shown",
			[]Result{result("f", "a", warning("x"), warning("y"), warning("z"))},
			[]string{"f: x", "f: y", "f: z"},
		},
		{
			"four variants are counted",
			[]Result{
				result("f", "a", warning("w")), result("f", "b", warning("x")), result("f", "c", warning("y")),
				result("f", "d", warning("z")), result("f", "e", warning("z")),
			},
			[]string{"f: w [the first of 5 results with this warning]"},
		},
		{
			"fixes with different values",
			[]Result{result("f", "a", fixedBy(option.Unit.To("m"))), result("g", "a", fixedBy(option.Unit.To("cm")))},
			[]string{"f: w; set <unit: m> [the first of 2 files with this warning]"},
		},
		{
			"fixes for different sides",
			[]Result{
				result("f", "a", fixedBy(option.Unit.Of(option.Sim))),
				result("g", "a", fixedBy(option.Unit.Of(option.Obs))),
			},
			[]string{"f: w; set <unit of sim>", "g: w; set <unit of obs>"},
		},
		{
			"fixes with different options",
			[]Result{result("f", "a", fixedBy(option.Unit)), result("g", "a", fixedBy(option.Skip))},
			[]string{"f: w; set <unit>", "g: w; set <lines to skip>"},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			d := Document{Results: test.results}
			wantList(t, d.Warnings(), test.want)
		})
	}
}
