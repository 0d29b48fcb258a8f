package batch_test

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

const (
	twoDays     = "date,obs,sim\n2001-01-01,1,2\n2001-01-02,3,4\n"
	twoStations = "site,date,obs,sim\nA,2001-01-01,1,2\nA,2001-01-02,3,4\nB,2001-01-01,5,6\nB,2001-01-02,7,8\n"
	simOnly     = "date,sim\n2001-01-01,2\n2001-01-02,4\n"
	obsOnly     = "date,obs\n2001-01-01,1\n2001-01-02,3\n"
)

// describePair gives a line such as "A sim [2 4] obs [1 3]".
func describePair(run *batch.PairedRun) ([]string, error) {
	line := fmt.Sprintln(run.Station.ID, run.Sim, run.Pair.Sim, run.Obs, run.Pair.Obs)
	return []string{strings.TrimSpace(line)}, nil
}

func pairsOf(t *testing.T, plan batch.Plan) []batch.FileOutcome[string] {
	t.Helper()
	outcomes, err := batch.EachPair(t.Context(), plan, describePair)
	if err != nil {
		t.Fatal(err)
	}
	return outcomes
}

func wantResults(t *testing.T, outcome batch.FileOutcome[string], want ...string) {
	t.Helper()
	if outcome.Err != nil {
		t.Fatal(outcome.Err)
	}
	if diff := cmp.Diff(want, outcome.Results); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func conditions(t *testing.T, text string) []*formula.Formula {
	t.Helper()
	condition, err := formula.Filter(text)
	if err != nil {
		t.Fatal(err)
	}
	return []*formula.Formula{condition}
}

// withFile writes another file beside those of a plan, and returns its path.
func withFile(t *testing.T, plan *batch.Plan, name, text string) string {
	t.Helper()
	return batchtest.WriteFile(t, filepath.Dir(plan.Files[0]), name, text)
}

// In this table the runs of two gauges alternate.
const twoRunsAtTwoGauges = "date,Qobs_1,Qobs_2,Qsim_1_a,Qsim_2_a,Qsim_1_b,Qsim_2_b\n" +
	"2001-01-01,1,2,3,4,5,6\n2001-01-02,7,8,9,10,11,12\n"

func TestACaseHoldsAllRunsOfItsObservations(t *testing.T) {
	plan := batchtest.Plan(t, twoRunsAtTwoGauges)
	outcomes, err := batch.EachCase(t.Context(), plan, func(c *batch.Case) ([]string, error) {
		line := c.Runs[0].Obs + ":"
		for _, run := range c.Runs {
			pair, err := run.Pair()
			if err != nil {
				return nil, err
			}
			line += fmt.Sprint(" ", run.Sim, pair.Sim)
		}
		return []string{line}, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	wantResults(t, outcomes[0], "Qobs_1: Qsim_1_a[3 9] Qsim_1_b[5 11]", "Qobs_2: Qsim_2_a[4 10] Qsim_2_b[6 12]")
}

func TestRunsComeInTheOrderOfTheirColumns(t *testing.T) {
	for _, jobs := range []int{1, 8} {
		plan := batchtest.Plan(t, twoRunsAtTwoGauges)
		plan.Jobs = jobs
		wantResults(t, pairsOf(t, plan)[0],
			"Qsim_1_a [3 9] Qobs_1 [1 7]",
			"Qsim_2_a [4 10] Qobs_2 [2 8]",
			"Qsim_1_b [5 11] Qobs_1 [1 7]",
			"Qsim_2_b [6 12] Qobs_2 [2 8]")
	}
}

func TestWaysToGiveTheObservations(t *testing.T) {
	const pair = "sim [2 4] obs [1 3]"
	tests := map[string]struct {
		tables []string
		change func(*testing.T, *batch.Plan)
		want   []string
	}{
		"in the same file, by station": {
			tables: []string{twoStations},
			change: func(_ *testing.T, plan *batch.Plan) { plan.Sim.ID = "site" },
			want:   []string{"A sim [2 4] obs [1 3]", "B sim [6 8] obs [5 7]"},
		},
		"in the same file, read twice": {
			tables: []string{twoDays},
			change: func(_ *testing.T, plan *batch.Plan) {
				plan.ReadTwice = true
				plan.Obs.NA = []string{"3"}
			},
			want: []string{"sim [2] obs [1]"},
		},
		"in one file for all": {
			tables: []string{simOnly},
			change: func(t *testing.T, plan *batch.Plan) {
				plan.ObsFiles = []string{withFile(t, plan, "gauge.csv", obsOnly)}
			},
			want: []string{pair},
		},
		"in a file named after the simulation": {
			tables: []string{simOnly},
			change: func(t *testing.T, plan *batch.Plan) {
				plan.ObsFiles = []string{filepath.Dir(withFile(t, plan, "obs_run1.csv", obsOnly)) + "/obs_{name}.csv"}
			},
			want: []string{pair},
		},
		"in a file for each station, and for each day": {
			tables: []string{twoStations},
			change: func(t *testing.T, plan *batch.Plan) {
				withFile(t, plan, "obs_B_1.csv", "date,flow\n2001-01-01,50\n")
				withFile(t, plan, "obs_B_2.csv", "date,flow\n2001-01-02,70\n")
				plan.ObsFiles = []string{filepath.Dir(plan.Files[0]) + "/obs_{id}_*.csv"}
				plan.Sim.ID = "site"
			},
			want: []string{"B sim [6 8] flow [50 70]"},
		},
		"with a simulation in several files": {
			tables: []string{"date,sim\n2001-01-02,4\n", "date,sim\n2001-01-01,2\n"},
			change: func(t *testing.T, plan *batch.Plan) {
				plan.ObsFiles = []string{withFile(t, plan, "gauge.csv", obsOnly)}
				plan.Concat = true
			},
			want: []string{pair},
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			plan := batchtest.Plan(t, test.tables...)
			test.change(t, &plan)
			wantResults(t, pairsOf(t, plan)[0], test.want...)
		})
	}
}

func TestEachRunGetsTheColumnInItsUnitFromAStationFile(t *testing.T) {
	plan := batchtest.Plan(t, "site,date,sim_a [m3/s],sim_b [m]\nA,2001-01-01,1,2\nA,2001-01-02,3,4\n")
	withFile(t, &plan, "A.txt", "date,flow [m3/s],stage [m]\n2001-01-01,5,6\n2001-01-02,7,8\n")
	plan.ObsFiles = []string{filepath.Dir(plan.Files[0]) + "/{id}.txt"}
	plan.Sim.ID = "site"
	wantResults(t, pairsOf(t, plan)[0], "A sim_a [m3/s] [1 3] flow [m3/s] [5 7]", "A sim_b [m] [2 4] stage [m] [6 8]")
}

func TestConditionsReadOtherColumnsAtTheSameStation(t *testing.T) {
	const table = "site,date,obs,sim,lead,flag\n" +
		"A,2001-01-01,1,2,6,ok\nA,2001-01-02,3,4,12,ice\nB,2001-01-01,5,6,12,ice\nB,2001-01-02,7,8,6,ok\n"
	for _, condition := range []string{"lead == 6", `flag == "ok"`} {
		plan := batchtest.Plan(t, table)
		plan.Sim.ID = "site"
		plan.Recipe.Obs.Where = conditions(t, condition)
		wantResults(t, pairsOf(t, plan)[0], "A sim [2] obs [1]", "B sim [8] obs [7]")
	}
}

func TestABaselineColumnComesWithThePair(t *testing.T) {
	plan := batchtest.Plan(t, "date,obs,sim,old\n2001-01-01,1,2,8\n2001-01-02,3,4,9\n")
	plan.Needs.BaselineColumn = "old"
	outcomes, _ := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([]string, error) {
		run.Keep(func(row int) bool { return row > 0 })
		return []string{fmt.Sprint(run.Pair.Base)}, nil
	})
	wantResults(t, outcomes[0], "[9]")
}

// Pairing drops the gaps and scales the values in place, wherever it is allowed to.
func TestARunNeverSeesWhatPairingDidForAnother(t *testing.T) {
	tests := map[string]struct {
		change func(*batch.Plan)
		want   []string
	}{
		"two runs share the observations": {
			change: func(*batch.Plan) {},
			want:   []string{"sim_a [4 6] obs [20 30]", "sim_b [7 9] obs [10 30]"},
		},
		"one column is both sides": {
			change: func(plan *batch.Plan) {
				plan.Columns.Sim = []string{"obs"}
				plan.Columns.Obs = "obs"
			},
			want: []string{"obs [1 2 3] obs [10 20 30]"},
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			plan := batchtest.Plan(t, "date,obs,sim_a,sim_b\n2001-01-01,1,,7\n2001-01-02,2,4,\n2001-01-03,3,6,9\n")
			plan.Jobs = 1
			plan.Recipe.Obs.Scale = new(10.0)
			test.change(&plan)
			wantResults(t, pairsOf(t, plan)[0], test.want...)
		})
	}
}

func TestARunCanBePairedAgainAndInAnyOrder(t *testing.T) {
	plan := batchtest.Plan(t, "date,obs,sim\n2001-01-01,1,2\n2001-01-02,,4\n2001-01-03,3,6\n")
	plan.Recipe.Sim.Scale = new(10.0)
	outcomes, _ := batch.EachRun(t.Context(), plan, func(run *batch.Run) ([]string, error) {
		first, errFirst := run.Pair()
		unjoined, errUnjoined := run.Unjoined()
		again, errAgain := run.Pair()
		lines := []string{fmt.Sprint(first.Sim), fmt.Sprint(unjoined.Sim.Values), fmt.Sprint(again.Sim)}
		return lines, errors.Join(errFirst, errUnjoined, errAgain)
	})
	wantResults(t, outcomes[0], "[20 60]", "[20 40 60]", "[20 60]")
}

func TestKeptSeriesAreNotOverwrittenByLaterFiles(t *testing.T) {
	var tables []string
	for file := range 20 {
		values := []float64{float64(file), float64(file) + 0.5}
		tables = append(tables, batchtest.Daily(values, values))
	}
	plan := batchtest.Plan(t, tables...)
	plan.KeepsSeries = true
	outcomes, _ := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([]series.Pair, error) {
		return []series.Pair{run.Pair}, nil
	})
	for file, outcome := range outcomes {
		if got := outcome.Results[0].Obs[0]; got != float64(file) {
			t.Errorf("file %d has the value of file %g", file, got)
		}
	}
}

func TestAFailureEndsOnlyItsOwnSimulation(t *testing.T) {
	errBroken := errors.New("broken")
	plan := batchtest.Plan(t, twoStations, "no table", strings.ReplaceAll(twoStations, "B,", "C,"))
	plan.Sim.ID = "site"
	var files atomic.Int64
	plan.OnFile = func() { files.Add(1) }
	outcomes, err := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([]string, error) {
		if run.Station.ID == "B" {
			return nil, errBroken
		}
		return []string{run.Station.ID}, nil
	})
	if err != nil || files.Load() != 3 {
		t.Fatalf("%d files are done, error %v", files.Load(), err)
	}
	wantPlace := problem.Place{File: plan.Files[0], Station: "B"}
	if first := outcomes[0]; !errors.Is(first.Err, errBroken) || problem.From(first.Err).Place != wantPlace {
		t.Errorf("the first has the error %v", first.Err)
	}
	if outcomes[0].Results != nil || outcomes[1].Err == nil {
		t.Errorf("got %+v", outcomes[:2])
	}
	wantResults(t, outcomes[2], "A", "C")
}

func TestTheBatchEndsWithItsContext(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	plan := batchtest.Plan(t, twoDays, twoDays)
	plan.Jobs = 1
	plan.OnFile = cancel
	outcomes, err := batch.EachPair(ctx, plan, describePair)
	if !errors.Is(err, context.Canceled) || outcomes[1].Results != nil {
		t.Errorf("got %v and %v", outcomes, err)
	}
}

func TestALongRunReservesItsMemory(t *testing.T) {
	const (
		rows         = 100_000
		bytesPerRow  = 1000
		commandBytes = rows * bytesPerRow
	)
	// The first row lacks its observation, so pairing has to drop a row.
	table := "obs,sim\n,1\n" + strings.Repeat("1,2\n3,5\n", rows/2)[4:]
	withoutCopy := func(plan batch.Plan) []batch.FileOutcome[string] {
		outcomes, _ := batch.EachPair(t.Context(), plan, func(*batch.PairedRun) ([]string, error) { return nil, nil })
		return outcomes
	}
	withCopy := func(plan batch.Plan) []batch.FileOutcome[string] {
		outcomes, _ := batch.EachRun(t.Context(), plan, func(*batch.Run) ([]string, error) { return nil, nil })
		return outcomes
	}
	asCase := func(plan batch.Plan) []batch.FileOutcome[string] {
		outcomes, _ := batch.EachCase(t.Context(), plan, func(*batch.Case) ([]string, error) { return nil, nil })
		return outcomes
	}
	tests := map[string]struct {
		evaluate  func(batch.Plan) []batch.FileOutcome[string]
		room      int
		isRefused bool
	}{
		"a pair that just fits":                 {withoutCopy, commandBytes, false},
		"a pair that does not":                  {withoutCopy, commandBytes - 1, true},
		"a case needs room for its run":         {asCase, commandBytes, true},
		"a case that fits":                      {asCase, 2 * commandBytes, false},
		"a run needs room for a copy":           {withCopy, commandBytes, true},
		"a run that just fits beside that copy": {withCopy, commandBytes + memory.CopyOfPair.Bytes(rows), false},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			batch.LimitMemory(t, func(bytes int) error {
				if bytes > test.room {
					return problem.New(problem.OutOfMemory, "does not fit")
				}
				return nil
			})
			// The second file fits only if the first has given its room back.
			plan := batchtest.Plan(t, table, table)
			plan.Needs.Memory = bytesPerRow
			for i, outcome := range test.evaluate(plan) {
				isRefused := problem.Has(outcome.Err, problem.OutOfMemory)
				if isRefused != test.isRefused || (outcome.Err != nil) != test.isRefused {
					t.Errorf("file %d has the error %v", i, outcome.Err)
				}
			}
		})
	}
}

// The stations of this file share their times, and the second has gaps, which pairing drops in place.
const netCDFStations = "../../testdata/binary/nc4_by_station.nc"

func TestWorkingInPlaceChangesNothing(t *testing.T) {
	inNetCDF := func(sims ...string) batch.Plan {
		plan := batch.Plan{Files: []string{netCDFStations}}
		plan.Columns.Sim = sims
		plan.Columns.Obs = "q_obs"
		return plan
	}
	filtered := batchtest.Plan(t, "date,flow,sim\n2001-01-01,1,2\n2001-01-02,3,4\n")
	filtered.Recipe.Where = conditions(t, "flow > 2")
	twoRuns := batchtest.Plan(t, "site,date,sim_a,sim_b\n01013500,2003-10-01,1,2\n01013500,2003-10-02,3,4\n")
	twoRuns.Sim.ID = "site"
	twoRuns.ObsFiles = []string{netCDFStations}
	tests := map[string]batch.Plan{
		"stations that share their times":            inNetCDF("q_sim"),
		"a decoded column on both sides":             inNetCDF("q_sim", "q_obs"),
		"runs that share decoded observations":       twoRuns,
		"a condition that reads the observed column": filtered,
	}
	describe := func(pair series.Pair) []string { return []string{fmt.Sprint(pair.Time, pair.Sim, pair.Obs)} }
	for name, plan := range tests {
		t.Run(name, func(t *testing.T) {
			plan.Jobs = 1
			plan.Recipe.Obs.Offset = new(100.0)
			inPlace, _ := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([]string, error) {
				return describe(run.Pair), nil
			})
			onCopies, _ := batch.EachRun(t.Context(), plan, func(run *batch.Run) ([]string, error) {
				pair, err := run.Pair()
				return describe(pair), err
			})
			wantResults(t, inPlace[0], onCopies[0].Results...)
		})
	}
}

func TestANetCDFStationWithoutObservationsIsSkipped(t *testing.T) {
	plan := batch.Plan{Files: []string{"../../testdata/netcdf/step_0.nc"}}
	plan.Sim.NA = []string{"3.5"} // the only observation of the third station
	outcome := pairsOf(t, plan)[0]
	wantResults(t, outcome, "1 q_sim [0.5] q_obs [1.5]", "2 q_sim [1.5] q_obs [2.5]")
	if !strings.Contains(outcome.Note, "1 station without observations") {
		t.Errorf("the note is %q", outcome.Note)
	}
}

func TestNetCDFRunsAreDecodedTogetherOnlyForACase(t *testing.T) {
	batch.LimitMemory(t, func(int) error { return problem.New(problem.OutOfMemory, "does not fit") })
	plan := batch.Plan{Files: []string{netCDFStations}}
	plan.Columns.Sim = []string{"q_sim", "q_obs"}
	plan.Columns.Obs = "q_obs"
	if oneByOne := pairsOf(t, plan)[0]; len(oneByOne.Results) != 6 {
		t.Errorf("one by one: %v", oneByOne.Err)
	}
	together, _ := batch.EachCase(t.Context(), plan, func(*batch.Case) ([]string, error) { return nil, nil })
	if !problem.Has(together[0].Err, problem.OutOfMemory) {
		t.Errorf("together: %v", together[0].Err)
	}
}

func TestTwoSimulatedPlacesForOneGaugeAreOneCase(t *testing.T) {
	plan := batchtest.Plan(t, twoStations)
	plan.ObsFiles = []string{withFile(t, &plan, "gauges.csv", twoStations)}
	plan.Sim.ID = "site"
	plan.Obs.ID = "site"
	plan.Stations.Listed = []roles.Gauge{{ID: "A", SimID: "A"}, {ID: "A", SimID: "B"}}
	outcomes, _ := batch.EachCase(t.Context(), plan, func(c *batch.Case) ([]string, error) {
		return []string{fmt.Sprint(c.Station.ID, " has ", len(c.Runs))}, nil
	})
	wantResults(t, outcomes[0], "A has 2")
}
