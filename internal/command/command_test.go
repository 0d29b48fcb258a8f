package command

import (
	"errors"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// row is the simplest result type.
type row struct{ output.Result }

// scored returns a result with one value for each number.
func scored(file, id, sim string, numbers ...float64) row {
	result := output.Result{File: file, ID: id, Sim: sim, Obs: "obs", N: 10}
	for _, number := range numbers {
		result.Values = append(result.Values, output.Value{Number: number, Extras: output.NewExtras()})
	}
	return row{result}
}

func outcomeOf(rows ...row) *Outcome[row] {
	outcome := &Outcome[row]{}
	outcome.Command = "stats"
	outcome.Metrics = []output.Metric{{Name: "nse", Symbol: "NSE", Ideal: "1"}}
	for _, r := range rows {
		outcome.Add(r)
	}
	return outcome
}

func TestCollect(t *testing.T) {
	simulations := []batch.FileOutcome[row]{
		{File: "a.csv", Results: []row{scored("a.csv", "", "sim")}},
		{File: "b.csv", Err: problem.New(problem.NoRows, "is empty")},
		{File: "c.nc", Results: []row{scored("c.nc", "7", "sim")}, Note: "skipped 2"},
	}
	got := Collect(output.Document{}, batch.Plan{}, simulations)
	if len(got.Found) != 2 || got.Results[0].FileNote != "" || got.Results[1].FileNote != "skipped 2" {
		t.Errorf("the results are %+v", got.Results)
	}
	if len(got.Errors) != 1 || got.Errors[0].File != "b.csv" || got.Errors[0].Problem.Code != problem.NoRows {
		t.Errorf("the errors are %+v", got.Errors)
	}

	var withIDColumn batch.Plan
	withIDColumn.Sim.ID = "site"
	hasID := func(plan batch.Plan, simulations []batch.FileOutcome[row]) bool {
		return Collect(output.Document{}, plan, simulations).HasID
	}
	if !got.HasID || hasID(batch.Plan{}, simulations[:2]) || !hasID(withIDColumn, nil) {
		t.Error("there should be an id column if a result has an id, or if the plan names one")
	}
}

func TestNeeds(t *testing.T) {
	byYear := Calendar{By: series.ByYear}.Needs()
	if !byYear.RequiresTimes || byYear.TimesRequiredBy != option.By || (Calendar{}).Needs().RequiresTimes {
		t.Errorf("groups need %+v", byYear)
	}
	if got := WithNeeds(batch.Plan{}, byYear).Needs.Memory; got != memory.Groups {
		t.Errorf("without a figure, a row takes %d bytes", got)
	}
	if got := WithNeeds(batch.Plan{KeepsSeries: true}, batch.Needs{}).Needs.Memory; got != memory.Figure {
		t.Errorf("with a figure, a row takes %d bytes", got)
	}
}

func TestNewRow(t *testing.T) {
	pair := series.Pair{Time: []int64{0, series.Day}, Sim: []float64{1, 2}, Obs: []float64{1, 2}, Dropped: 3}
	pair.Warnings = make([]problem.Problem, 0, 4)
	run := batch.Info{File: "a.csv", Station: series.Station{ID: "7", Name: "Weir"}, Sim: "s", Obs: "o"}
	got := NewRow(run, &pair)
	if got.Start != "1970-01-01" || got.End != "1970-01-02" || got.N != 2 || got.Dropped != 3 || got.Name != "Weir" {
		t.Errorf("got %+v", got)
	}
	other := NewRow(run, &pair)
	got.Warnings = append(got.Warnings, problem.New(problem.NoRows, "first"))
	other.Warnings = append(other.Warnings, problem.New(problem.NoRows, "second"))
	if got.Warnings[0].Text == other.Warnings[0].Text {
		t.Error("two rows of one pair share their warnings")
	}
}

func TestValueOf(t *testing.T) {
	if got := ValueOf(0.5, nil); got.Number != 0.5 || got.Cause != "" {
		t.Errorf("a number gives %+v", got)
	}
	for _, got := range []output.Value{ValueOf(0.5, errors.New("why")), ValueOf(math.Inf(1), nil)} {
		if !math.IsNaN(got.Number) || got.Cause == "" {
			t.Errorf("%+v should be undefined, with a cause", got)
		}
	}
}

func TestQuantityOf(t *testing.T) {
	tests := map[string]struct {
		run        batch.Info
		unit, want string
	}{
		"a long name": {batch.Info{Quantity: "observed river_discharge", Obs: "stage"}, "", "River discharge"},
		"a long name that is too long": {
			batch.Info{Quantity: "total runoff from the land surface scheme"}, "", "Runoff",
		},
		"a word in a column's name": {batch.Info{Obs: "Qobs_1"}, "", "Discharge"},
		"the more exact word":       {batch.Info{Obs: "level", Sim: "surge"}, "", "Surge"},
		"only the unit":             {batch.Info{Obs: "obs"}, "m3/s", "Discharge"},
		"nothing":                   {batch.Info{Obs: "obs"}, "m", ""},
	}
	for name, test := range tests {
		if got := quantityOf(test.run, test.unit); got != test.want {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestSummarise(t *testing.T) {
	var rows []row
	for _, nse := range []float64{8, math.NaN(), 1, 2, 4} {
		r := scored("a.csv", "", "sim", nse)
		r.Values[0].Skill = -nse
		rows = append(rows, r)
	}
	outcome := outcomeOf(rows...)
	outcome.Baseline = "mean"
	Summarise(&outcome.Document)

	// Type 7 quantiles of 1, 2, 4, 8 lie at the positions 0.75, 1.5 and 2.25.
	nse, skill := outcome.Summary[0], outcome.Summary[1]
	got := []float64{float64(nse.Count), nse.Min, nse.P25, nse.Median, nse.Mean, nse.P75, nse.Max}
	if want := []float64{4, 1, 1.75, 3, 3.75, 5, 8}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if skill.Name != "nse_skill" || skill.Median != -3 {
		t.Errorf("the skill is %+v", skill)
	}
}
