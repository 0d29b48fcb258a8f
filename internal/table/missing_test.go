package table_test

import (
	"math"
	"slices"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func asFloat32(v float32) float64 { return float64(v) }

func blankCodes(values []float64) *table.Column {
	header := headerOf("flow.csv", "q")
	column := draftOf(header, nil, values).Table(header).Column(0)
	column.BlankCodes(header.Name)
	return column
}

// The rules are those in the table of missing values in docs/input.md.
func TestBlankCodes(t *testing.T) {
	tests := []struct {
		name       string
		kept       []float64
		missing    []float64
		isDoubtful bool // a value that is kept gives a warning
	}{
		{name: "ordinary values", kept: []float64{0, 1.5, -0.5, nan}},
		{name: "nines", kept: []float64{1.5, 5000}, missing: []float64{-99, -999, -99.9999}},
		{name: "other codes", kept: []float64{1.5}, missing: []float64{-777, -32767, -32768, -1.2345}},
		{name: "after float32", kept: []float64{1.5}, missing: []float64{asFloat32(-99.99), asFloat32(-99999.999)}},
		{name: "fills", kept: []float64{-2.5, math.Inf(1)}, missing: []float64{1e20, -9.97e36}},
		{name: "a single nine", kept: []float64{0.5, -9}},
		{name: "over ten times the others", kept: []float64{-1.5, 9.8}, missing: []float64{-99}},
		{name: "under ten times the others", kept: []float64{-1.5, 10, -99}, isDoubtful: true},
		{name: "under twice the others", kept: []float64{-1.5, 50, -99}},
		{name: "positive nines far above", kept: []float64{1.5, 99.5}, missing: []float64{999}},
		{name: "positive nines near the others", kept: []float64{1.5, 100, 999}},
		{name: "99 among zeros", kept: []float64{0, 0, 99}},
		{name: "999 among zeros", kept: []float64{0, 0}, missing: []float64{999}},
		{name: "a repeated negative", kept: []float64{1.5, 2}, missing: []float64{-1, -1}},
		{name: "a repeated negative and a code", kept: []float64{500.5}, missing: []float64{-1, -1, -999}},
		{name: "a single negative", kept: []float64{1.5, 2, -1}},
		{name: "different negatives", kept: []float64{1.5, -1, -2, -2}},
		{name: "a repeated negative fraction", kept: []float64{1.5, -1.5, -1.5}},
		{name: "eight whole numbers", kept: []float64{11, 12, 13, 14, 15, 16, 17, 18}, missing: []float64{-1, -1}},
		{name: "seven whole numbers", kept: []float64{11, 12, 13, 14, 15, 16, 17, -1, -1}},
		{name: "running through zero", kept: []float64{7, 6, 5, 4, 3, 2, 1, 0, -1, -1}},
		{name: "far below zero", kept: []float64{7, 6, 5, 4, 3, 2, 1, 0}, missing: []float64{-6, -6}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			column := blankCodes(slices.Concat(test.kept, test.missing))
			checkValues(t, column.Values, slices.Concat(test.kept, slices.Repeat([]float64{nan}, len(test.missing))))
			var codes []problem.Code
			if test.missing != nil {
				codes = append(codes, problem.MissingValueCodes)
			}
			if test.isDoubtful {
				codes = append(codes, problem.PossibleMissingValueCodes)
			}
			checkList(t, "warnings", problem.Codes(column.Warnings), codes)
		})
	}
}

func TestWarningsPointToTheFirstCode(t *testing.T) {
	column := blankCodes([]float64{-1.5, -9999, -99, 20, -9999, -99})
	if len(column.Warnings) != 2 {
		t.Fatalf("warnings = %v, want two", column.Warnings)
	}
	blanked := column.Warnings[0]
	checkProblem(t, blanked, problem.MissingValueCodes, "flow.csv")
	if blanked.Line != 3 || !blanked.Suggests(option.KeepCodes) {
		t.Errorf("%v is not on line 3, or does not suggest keeping the codes", blanked)
	}
	kept := column.Warnings[1]
	checkProblem(t, kept, problem.PossibleMissingValueCodes, "flow.csv")
	if kept.Line != 4 || !kept.Suggests(option.Missing) {
		t.Errorf("%v is not on line 4, or does not suggest a mark", kept)
	}
	if column.Count() != 4 {
		t.Errorf("%d values are left, want 4", column.Count())
	}
}

func TestBlankMarks(t *testing.T) {
	tests := []struct {
		name        string
		value, mark float64
		want        float64
	}{
		{name: "equal", value: 8888, mark: 8888, want: nan},
		{name: "rounded by float32", value: asFloat32(-88.8), mark: -88.8, want: nan},
		{name: "close to a mark that float32 does not round", value: 8888.0001, mark: 8888, want: 8888.0001},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			values := []float64{1, test.value}
			table.BlankMarks(values, []float64{test.mark})
			checkValues(t, values, []float64{1, test.want})
		})
	}
}
