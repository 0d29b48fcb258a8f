package batch_test

import (
	"path/filepath"
	"testing"

	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

func TestAGaugeWithAnEmptySimulationIsAResult(t *testing.T) {
	// The model has no values for A. C has no values on either side.
	const wideSim = "date,A,B,C 2001-01-01,,2,"
	tests := []struct {
		name, sim, obs string
		id             string
		listed         []roles.Gauge
		want           []string
	}{
		{
			name: "two wide files", sim: wideSim, obs: "date,A,B,C 2001-01-01,1,3,",
			want: []string{"A [] A []", "B [2] B [3]"},
		},
		{
			name: "one file", sim: "date,Qobs_7,Qobs_8,Qobs_9,Qsim_7,Qsim_8,Qsim_9 2001-01-01,1,3,,,2,",
			want: []string{"Qsim_7 [] Qobs_7 []", "Qsim_8 [2] Qobs_8 [3]"},
		},
		{
			name: "wide against long", sim: wideSim, id: "site",
			obs:  "date,site,q 2001-01-01,A,1 2001-01-01,B,3 2001-01-01,C,",
			want: []string{"A A [] q []", "B B [2] q [3]"},
		},
		{
			name: "a table of stations", sim: wideSim, obs: "date,X,Y 2001-01-01,1,3",
			listed: []roles.Gauge{{ID: "X", SimID: "A"}, {ID: "Y", SimID: "B"}},
			want:   []string{"X A [] X []", "Y B [2] Y [3]"},
		},
		{
			name: "a spare run", sim: "date,Qobs_7,Qobs_8,Qsim_7_a,Qsim_7_b,Qsim_8_a 2001-01-01,1,3,,2,4",
			want: []string{"Qsim_7_b [2] Qobs_7 [1]", "Qsim_8_a [4] Qobs_8 [3]"},
		},
		{
			name: "a spare unit", sim: "date,obs[m],obs[ft],sim[m],sim[ft] 2001-01-01,1,3,2,",
			want: []string{"sim[m] [2] obs[m] [1]"},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			plan := batchtest.Plan(t, file(test.sim))
			if test.obs != "" {
				plan.ObsFiles = []string{withFile(t, &plan, "obs.csv", file(test.obs))}
			}
			plan.Obs.ID = test.id
			plan.Stations.Listed = test.listed
			wantResults(t, pairsOf(t, plan)[0], test.want...)
		})
	}
	t.Run("a file for each station", func(t *testing.T) {
		plan := batchtest.Plan(t, file(wideSim))
		withFile(t, &plan, "A.txt", file("date,q 2001-01-01,1"))
		withFile(t, &plan, "B.txt", file("date,q 2001-01-01,3"))
		withFile(t, &plan, "C.txt", file("date,q 2001-01-01,NA"))
		plan.ObsFiles = []string{filepath.Dir(plan.Files[0]) + "/{id}.txt"}
		wantResults(t, pairsOf(t, plan)[0], "A A [] q []", "B B [2] q [3]")
	})
}

func TestAnotherGaugeNeverStandsInForAnEmptySimulation(t *testing.T) {
	plan := batchtest.Plan(t, file("date,Qobs_7,Qobs_8,Qsim_7,Qsim_8 2001-01-01,1,3,,2"))
	plan.Columns.Obs = "Qobs_7"
	if outcome := pairsOf(t, plan)[0]; !problem.Has(outcome.Err, problem.EmptySimulation) {
		t.Errorf("got %v, %v", outcome.Results, outcome.Err)
	}
}

func TestTwoStationsOfOneFileAreJoinedAsTwoFiles(t *testing.T) {
	tests := []struct {
		name, table, id string
		want            string
		code            problem.Code
	}{
		{
			name: "on their times", id: "site",
			table: "date,site,obs,sim 2001-01-01,G,1, 2001-01-02,G,3, 2001-01-03,G,5, 2001-01-02,R,,4 2001-01-03,R,,6",
			want:  "G sim [4 6] obs [3 5]",
		},
		{
			name: "without times", id: "site", table: "site,obs,sim G,1.5, G,3.5, R,,2.5 R,,4.5",
			want: "G sim [2.5 4.5] obs [1.5 3.5]",
		},
		{
			name: "with ambiguous times", id: "site", table: "date,site,obs,sim 01/02/2001,G,1, 01/03/2001,R,,2",
			code: problem.AmbiguousDateOrder,
		},
		{name: "in columns", table: "date,Qobs_G,Qsim_G,Qsim_R 2001-01-01,1,2,3", want: "G Qsim_R [3] Qobs_G [1]"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			plan := batchtest.Plan(t, file(test.table))
			plan.Sim.ID = test.id
			plan.Stations.Listed = []roles.Gauge{{ID: "G", SimID: "R"}}
			outcome := pairsOf(t, plan)[0]
			if test.code == "" {
				wantResults(t, outcome, test.want)
			} else if !problem.Has(outcome.Err, test.code) {
				t.Errorf("got %v, %v", outcome.Results, outcome.Err)
			}
		})
	}
}
