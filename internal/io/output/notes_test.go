package output

import (
	"fmt"
	"testing"
)

func TestLabels(t *testing.T) {
	tests := []struct {
		name    string
		results []Result
		want    []string
	}{
		{"no results", nil, nil},
		{"one result", []Result{{File: "q.csv", Sim: "a", ID: "7"}}, []string{"a"}},
		{"files below one folder", []Result{{File: "r/a/q.csv"}, {File: "r/ab.csv"}}, []string{"a/q.csv", "ab.csv"}},
		{"two keys", []Result{{ID: "7", Group: "DJF"}, {ID: "8", Group: "JJA"}}, []string{"7 DJF", "8 JJA"}},
		{"quantiles", []Result{{Quantile: 0.9}, {Quantile: 0.99}}, []string{"0.9", "0.99"}},
		{"never obs", []Result{{Sim: "a", Obs: "x"}, {Sim: "b", Obs: "y"}}, []string{"a", "b"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			d := Document{HasID: true, HasQuantile: true, HasGroup: true, Results: test.results}
			wantList(t, d.Labels(), test.want)
		})
	}
}

func TestDescribeNamesTheKeysThatAreSet(t *testing.T) {
	d := Document{HasID: true, HasGroup: true}
	wantText(t, d.Describe(Result{File: "q.csv", Sim: "a", Obs: "obs", ID: "7"}), "q.csv, sim a, id 7")
}

func TestSharedFacts(t *testing.T) {
	epsilon := 0.012345
	d := Document{Counts: "years", Confidence: 0.95, Baseline: "mean", Results: []Result{
		{File: "runs/a.csv", Sim: "q", N: 3, Epsilon: &epsilon, Start: "2001", Notes: []string{"shifted", "scaled"}},
		{File: "runs/b.csv", Sim: "q", N: 3, Epsilon: &epsilon, Start: "2002", Notes: []string{"shifted"}},
	}}
	var got []string
	for _, fact := range d.SharedFacts(2) {
		if fact.Text != "" {
			got = append(got, fact.Name+": "+fact.Text)
		}
	}
	wantList(t, got, []string{
		"Folder: runs/", "Sim: q", "Years: 3 used, 0 dropped", "Epsilon: 0.012", "Notes: shifted",
		"Baseline: mean", "Intervals: 95%",
	})
	wantList(t, d.Footnotes(), []string{"a.csv: scaled", skillFootnote, betterFootnote})
}

func TestFootnotesGiveEachCauseOnce(t *testing.T) {
	constant := Value{Cause: "obs is constant", Extras: &Extras{}}
	noBaseline := Value{Extras: &Extras{BaselineCause: "too short"}}
	d := Document{Baseline: "mean", Metrics: []Metric{{Name: "nse"}, {Name: "r"}}, Results: []Result{
		{Sim: "a", Values: []Value{constant, constant}},
		{Sim: "b", Values: []Value{constant, noBaseline}},
		{Sim: "c", Values: []Value{noBaseline, noBaseline}},
	}}
	wantList(t, d.Footnotes(), []string{
		"n/a for nse, r in a, b: obs is constant",
		"n/a for the baseline of r, the baseline of nse in b, c: too short",
		skillFootnote,
	})
}

func TestManyNotesAreCounted(t *testing.T) {
	var d Document
	for i := range 8 {
		d.Results = append(d.Results, Result{Sim: fmt.Sprint("run", i), Notes: []string{fmt.Sprint("note", i)}})
	}
	wantList(t, d.Footnotes()[5:], []string{"run5: note5", "and 2 more such notes, which JSON lists"})
}

func TestEachFileGivesItsNoteOnce(t *testing.T) {
	d := Document{Results: []Result{{File: "-", FileNote: "cut"}, {File: "-", FileNote: "cut"}, {File: "b.csv"}}}
	wantList(t, d.FileNotes(), []string{"standard input: cut"})
}
