package apfb

import (
	"math"
	"slices"
	"testing"

	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/option"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

// flow is 1 for two years and a month, apart from a peak on the eleventh day of each year.
func flow(peaks ...float64) []float64 {
	values := batchtest.Series(2*365+31, func(float64) float64 { return 1 })
	for year, peak := range peaks {
		values[365*year+10] = peak
	}
	return values
}

var threeYears = batchtest.Daily(flow(10, 30, 20), flow(12, 18, 45))

func run(t *testing.T, c Command, table string) *command.Outcome[Result] {
	t.Helper()
	outcome, err := c.Run(t.Context(), batchtest.Plan(t, table))
	if err != nil || outcome.Errors != nil {
		t.Fatal(err, outcome.Errors)
	}
	return outcome
}

func TestValues(t *testing.T) {
	nan := math.NaN()
	tests := map[string]struct {
		command Command
		table   string
		want    []float64 // apfb, its sign, the mean peaks of sim and obs, and the years
	}{
		"all years":  {Command{StartMonth: 1}, threeYears, []float64{0.25, 0.25, 25, 20, 3}},
		"full years": {Command{StartMonth: 1, MinCoverage: 0.8}, threeYears, []float64{0.25, -0.25, 15, 20, 2}},
		// The first January is then a year of its own, and too short.
		"years from February": {
			Command{StartMonth: 2, MinCoverage: 0.8}, threeYears, []float64{0.26, 0.26, 31.5, 25, 2},
		},
		"no full year": {
			Command{StartMonth: 1, MinCoverage: 0.8}, batchtest.Daily([]float64{1, 2}, []float64{1, 2}),
			[]float64{nan, nan, nan, nan, 0},
		},
		"a dry river": {
			Command{StartMonth: 1}, batchtest.Daily([]float64{0, 0}, []float64{1, 2}),
			[]float64{nan, nan, 2, 0, 1},
		},
	}
	for name, test := range tests {
		for i, value := range run(t, test.command, test.table).Results[0].Values {
			isRight := batchtest.Near(value.Number, test.want[i]) || (math.IsNaN(test.want[i]) && value.Cause != "")
			if !isRight {
				t.Errorf("%s: value %d is %+v, want %g", name, i, value, test.want[i])
			}
		}
	}
}

func TestAPartYearGetsAWarningThatItsFixRemoves(t *testing.T) {
	warnings := run(t, Command{StartMonth: 1}, threeYears).Results[0].Warnings
	if len(warnings) != 1 || warnings[0].Code != problem.IncompleteYears {
		t.Fatalf("got %v", warnings)
	}
	if got := warnings[0].Fixes[0].Settings[0]; got != option.MinCoverage.To("0.8") {
		t.Errorf("the fix is %v", got)
	}
	if left := run(t, Command{StartMonth: 1, MinCoverage: 0.8}, threeYears).Results[0].Warnings; len(left) > 0 {
		t.Errorf("after the fix: %v", left)
	}
}

func TestEachYearHasARowAndABar(t *testing.T) {
	outcome := run(t, Command{StartMonth: 1, PerYear: true}, threeYears)
	rows := slices.Collect(outcome.Results[0].Rows)
	want := []any{"2002", 30.0, 18.0, "2002-01-11", "2002-01-11"}
	if len(rows) != 3 || len(rows[1]) != len(outcome.Detail.Columns) || !slices.Equal(rows[1][:5], want) {
		t.Errorf("the rows are %v", rows)
	}
	figure, _ := Figure(outcome, command.Labelling{})
	if peaks := figure.(plot.Sections)[0].(plot.AnnualPeaks).Peaks[0]; len(peaks) != 3 || peaks[2].Sim != 45 {
		t.Errorf("the figure has %+v", peaks)
	}
}
