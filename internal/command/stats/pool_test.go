package stats

import (
	"math"
	"slices"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/problem"
	"hydroeval/internal/skill"
)

// The errors of sim_a are 1, 1, −2 and −2, and those of sim_b are all 1. The pooled obs has squared deviations of 104.
var twoGauges = []string{
	"date,obs,sim_a,sim_b\n2001-01-01,1,2,2\n2001-01-02,3,4,4\n",
	"date,obs,sim_a,sim_b\n2002-01-01,11,9,12\n2002-01-02,13,11,14\n2002-01-03,,1,1\n",
}

func TestPoolingKeepsTheRunsApart(t *testing.T) {
	c := newCommand("nse", "cp")
	c.Pools = true
	results := run(t, c, batchtest.Plan(t, twoGauges...)).Results
	if len(results) != 2 {
		t.Fatalf("got %d results", len(results))
	}
	for i, want := range []float64{1 - 10.0/104, 1 - 4.0/104} {
		got := results[i]
		if !batchtest.Near(got.Values[0].Number, want) || got.N != 4 || got.Dropped != 1 || got.End != "2002-01-02" {
			t.Errorf("got %+v, want an NSE of %g", got, want)
		}
		if !math.IsNaN(got.Values[1].Number) {
			t.Error("cp takes the last day of one gauge as the day before the first of the next")
		}
	}
}

// The first two files have the observations of the last two, so they are two runs at two gauges.
func TestFilesWithTheSameObservationsAreRuns(t *testing.T) {
	folder := t.TempDir()
	plan := batch.Plan{Files: []string{
		batchtest.WriteFile(t, folder, "A_old.csv", "obs,sim\n1,3\n2,4\n"),
		batchtest.WriteFile(t, folder, "B_old.csv", "obs,sim\n5,7\n7,9\n"),
		batchtest.WriteFile(t, folder, "A_new.csv", "obs,sim\n1,1\n2,2\n"),
		batchtest.WriteFile(t, folder, "B_new.csv", "obs,sim\n5,5\n7,7\n"),
	}}
	c := newCommand("me")
	c.Pools = true
	results := run(t, c, plan).Results
	if len(results) != 2 || results[0].Values[0].Number != 2 || results[1].Values[0].Number != 0 {
		t.Errorf("got %+v", results)
	}
}

func TestRunsThatArePooledOverOtherPairsWarn(t *testing.T) {
	tests := map[string]struct {
		tables []string
		warns  bool
	}{
		"a gap in obs":     {twoGauges, false},
		"a gap in one run": {[]string{twoGauges[0], "obs,sim_a,sim_b\n11,9,\n13,11,14\n"}, true},
		"a single run":     {[]string{fourDays, "obs,sim\n1,2\n5,6\n"}, false},
	}
	for name, test := range tests {
		c := newCommand("me")
		c.Pools = true
		results := run(t, c, batchtest.Plan(t, test.tables...)).Results
		codes := problem.Codes(results[len(results)-1].Warnings)
		if got := slices.Contains(codes, problem.UnequalPools); got != test.warns {
			t.Errorf("%s: the warning is given: %v", name, got)
		}
	}
}

func TestEachPooledStationHasItsOwnBaseline(t *testing.T) {
	c := newCommand("mae")
	c.Pools = true
	c.Baseline = skill.Mean
	if got := run(t, c, batchtest.Plan(t, twoGauges...)).Results[0].Values[0]; got.Baseline != 1 || got.Skill != -0.5 {
		t.Errorf("got %+v", got.Extras)
	}
}

func TestOnlyASummaryOverRunsAndStationsWarns(t *testing.T) {
	tests := map[string]struct {
		tables []string
		warns  bool
	}{
		"two runs at two gauges": {twoGauges, true},
		"two runs at one gauge":  {twoGauges[:1], false},
		"one run at two gauges":  {[]string{fourDays, "obs,sim\n1,2\n5,6\n"}, false},
	}
	for name, test := range tests {
		c := newCommand("nse")
		document := run(t, c, batchtest.Plan(t, test.tables...)).Document
		c.Summarise(&document)
		got := slices.Contains(problem.Codes(document.Results[0].Warnings), problem.RunsMixedInSummary)
		if got != test.warns {
			t.Errorf("%s: the warning is given: %v", name, got)
		}
	}
}
