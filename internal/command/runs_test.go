package command

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// resultsOf reads results that are written as "file,obs file,id,column".
func resultsOf(text string) []output.Result {
	var results []output.Result
	for written := range strings.FieldsSeq(text) {
		f := strings.Split(written, ",")
		results = append(results, output.Result{File: f[0], ObsFile: f[1], ID: f[2], ColumnRun: f[3], Obs: "obs"})
	}
	return results
}

func TestRunsOf(t *testing.T) {
	tests := map[string]struct {
		results, names string
		gauges         int
	}{
		"a file for each gauge":        {"a.csv,,,x b.csv,,,y", "|", 2},
		"files that number one gauge":  {"a.nc,,1,q b.nc,,1,q", "|", 2},
		"a column for each gauge":      {"a.csv,o.csv,1,x a.csv,o.csv,2,y", "|", 2},
		"columns":                      {"a.csv,,,x a.csv,,,y b.csv,,,y", "x|y|y", 2},
		"files":                        {"a.nc,o,1,q a.nc,o,2,q b.nc,o,2,r", "a|a|b", 2},
		"files with their own gauges":  {"a.csv,,1,q a.csv,,2,q b.csv,,1,q b.csv,,2,q", "a|a|b|b", 2},
		"folders":                      {"old/1,o1,,q old/2,o2,,q new/1,o1,,q new/2,o2,,q", "old|old|new|new", 2},
		"a folder lacks a gauge":       {"old/1,o1,,q old/2,o2,,q new/2,o2,,q", "old|old|new", 2},
		"names of files":               {"1_a.csv,o1,,q 1_b.csv,o1,,q 2_a.csv,o2,,q 2_b.csv,o2,,q", "a|b|a|b", 2},
		"regions that share a gauge":   {"n,o,1,q n,o,2,q s,o,2,q s,o,3,q", "|||", 3},
		"files that have several runs": {"a,o,,x a,o,,y b,o,,x", "a/x|a/y|b/x", 1},
	}
	for name, test := range tests {
		got := RunsOf(resultsOf(test.results))
		if strings.Join(got.Names, "|") != test.names || got.Gauges != test.gauges {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

// placed returns results with one metric. The position and the value of each is its number, counted from 1.
func placed(text string) *Outcome[row] {
	outcome := &Outcome[row]{}
	outcome.Metrics = []output.Metric{{Name: "nse", Symbol: "NSE", Ideal: "1"}}
	outcome.Results = resultsOf(text)
	for i := range outcome.Results {
		number := float64(i + 1)
		outcome.Results[i].Position = series.PositionAt(number, number)
		outcome.Results[i].Values = []output.Value{{Number: number, Extras: &output.Extras{Gain: -number}}}
	}
	return outcome
}

func panelsOf(t *testing.T, outcome *Outcome[row]) []string {
	t.Helper()
	figure, err := MapFigure(outcome, Labelling{})
	if err != nil {
		t.Fatal(err)
	}
	var panels []string
	for _, panel := range figure.(plot.Map).Panels {
		text := panel.Title + ":"
		for _, station := range panel.Stations {
			text += fmt.Sprintf(" %s=%g in row %d", station.Name, station.Value, station.Link.Row)
		}
		panels = append(panels, text)
	}
	return panels
}

func TestAMapHasAPanelForEachRun(t *testing.T) {
	outcome := placed("f,,A,old f,,A,new f,,B,old f,,B,new")
	want := []string{"old: A=1 in row 0 B=3 in row 2", "new: A=2 in row 1 B=4 in row 3"}
	if got := panelsOf(t, outcome); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}

	outcome.Comparison = &output.Comparison{Reference: "old", Runs: 2}
	for i := range outcome.Results {
		outcome.Results[i].Run = outcome.Results[i].ColumnRun
	}
	if got := panelsOf(t, outcome); !slices.Equal(got, []string{": A=-2 in row 1 B=-4 in row 3"}) {
		t.Errorf("the gains are %q", got)
	}
}

func TestAMapNamesTheStationsThatItLacks(t *testing.T) {
	outcome := placed("f,,A,q f,,B,q")
	outcome.Results[1].Position = series.PositionAt(math.NaN(), 0)
	panelsOf(t, outcome)
	if warnings := outcome.Results[0].Warnings; len(warnings) != 1 || !strings.HasSuffix(warnings[0].Text, "(B)") {
		t.Errorf("got %v", warnings)
	}
	outcome.Results[0].Position = series.Position{}
	if _, err := MapFigure(outcome, Labelling{}); !problem.Has(err, problem.NoPositions) {
		t.Errorf("without any position: %v", err)
	}
}

func TestAMapOfGroupsNeedsAStationThatHasAny(t *testing.T) {
	outcome := placed("f,,A,q")
	outcome.HasGroup = true
	if _, err := MapFigure(outcome, Labelling{}); !problem.Has(err, problem.NoPositions) {
		t.Errorf("got %v", err)
	}
}
