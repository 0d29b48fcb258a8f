package batch_test

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

const (
	withoutTimes   = "obs,sim\n1,2\n3,4\n"
	ambiguousDates = "date,obs,sim\n01/02/2001,1,2\n03/05/2001,3,4\n11/04/2001,5,7\n"
	zeros          = "date,obs,sim\n2001-01-01,0,2\n2001-01-02,0,4\n"
)

func TestInputErrors(t *testing.T) {
	logarithm, err := pairing.ParseTransform("log")
	if err != nil {
		t.Fatal(err)
	}
	tests := map[string]struct {
		table    string
		change   func(*testing.T, *batch.Plan)
		code     problem.Code
		suggests option.Option // "" if the fix names no option
	}{
		"the command needs times": {
			withoutTimes, func(_ *testing.T, p *batch.Plan) { p.Needs.RequiresTimes = true },
			problem.NoTimeColumn, option.TimeColumn,
		},
		"a step of pairing needs times": {
			withoutTimes, func(_ *testing.T, p *batch.Plan) { p.Recipe.Shift = series.Day },
			problem.NoTimeColumn, option.Shift,
		},
		"the first setting that needs times is named": {
			withoutTimes, func(_ *testing.T, p *batch.Plan) {
				p.Needs.RequireTimesFor(option.By)
				p.Recipe.Shift = series.Day
			},
			problem.NoTimeColumn, option.By,
		},
		"stations are pooled, and their times repeat": {
			twoStations, func(*testing.T, *batch.Plan) {},
			problem.PooledStations, option.IDColumn,
		},
		"no station has a file": {
			twoStations,
			func(_ *testing.T, p *batch.Plan) { p.ObsFiles = []string{filepath.Dir(p.Files[0]) + "/{id}.txt"} },
			problem.MissingFile, "",
		},
		"neither file has the station column": {
			simOnly, func(t *testing.T, p *batch.Plan) {
				p.ObsFiles = []string{withFile(t, p, "gauge.csv", obsOnly)}
				p.Sim.ID, p.Obs.ID = "site", "site"
				p.Sim.MayLackID, p.Obs.MayLackID = true, true
			},
			problem.UnknownColumn, option.IDColumn,
		},
		"the time column fits one file, and the other has no times": {
			simOnly, func(t *testing.T, p *batch.Plan) {
				p.ObsFiles = []string{withFile(t, p, "gauge.csv", "obs\n1.5\n3.5\n")}
				p.Sim.Time, p.Obs.Time = []string{"date"}, []string{"date"}
				p.Sim.MayLackTime, p.Obs.MayLackTime = true, true
			},
			problem.UnknownColumn, option.TimeColumn,
		},
		"sim is empty": {
			"date,obs,sim\n2001-01-01,1,NaN\n2001-01-02,3,NaN\n", func(*testing.T, *batch.Plan) {},
			problem.EmptySimulation, option.SimColumn,
		},
		"obs is empty": {
			"date,obs,sim\n2001-01-01,NaN,1\n2001-01-02,NaN,3\n", func(*testing.T, *batch.Plan) {},
			problem.NoPairs, option.ObsColumn,
		},
		"no row has both": {
			"date,obs,sim\n2001-01-01,1,NaN\n2001-01-02,NaN,3\n", func(*testing.T, *batch.Plan) {},
			problem.NoPairs, "",
		},
		"no row meets the condition": {
			twoDays, func(t *testing.T, p *batch.Plan) { p.Recipe.Where = conditions(t, "obs > 9") },
			problem.NoPairs, "",
		},
		"the period is before the file": {
			twoDays, func(_ *testing.T, p *batch.Plan) { p.Recipe.To = &series.Bound{} },
			problem.NoPairs, option.To,
		},
		"no interval is covered": {
			twoDays, func(_ *testing.T, p *batch.Plan) {
				p.Recipe.Resample = series.Monthly
				p.Recipe.Aggregate = pairing.Mean
				p.Recipe.Coverage = new(0.8)
			},
			problem.NoPairs, option.ResampleCoverage,
		},
		"the transform leaves nothing": {
			zeros, func(_ *testing.T, p *batch.Plan) { p.Recipe.Transform = logarithm },
			problem.NoPairs, option.EpsilonType,
		},
		"all values are removed": {
			zeros, func(_ *testing.T, p *batch.Plan) { p.Recipe.RemoveZero = true },
			problem.NoPairs, option.RemoveZero,
		},
		"the files share no time": {
			simOnly, func(t *testing.T, p *batch.Plan) {
				p.ObsFiles = []string{withFile(t, p, "gauge.csv", strings.ReplaceAll(obsOnly, "2001", "2002"))}
			},
			problem.NoCommonTime, option.Shift,
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			plan := batchtest.Plan(t, test.table)
			test.change(t, &plan)
			err := pairsOf(t, plan)[0].Err
			if !problem.Has(err, test.code) {
				t.Fatalf("got %v, want the code %s", err, test.code)
			}
			got := problem.From(err)
			if got.File == "" || len(got.Fixes) == 0 || (test.suggests != "" && !got.Suggests(test.suggests)) {
				t.Errorf("%v should name its file and suggest the %s", got, test.suggests)
			}
		})
	}
}

// warningsOf returns the codes of the warnings of each run.
func warningsOf(t *testing.T, plan batch.Plan) batch.FileOutcome[[]problem.Code] {
	t.Helper()
	outcomes, err := batch.EachPair(t.Context(), plan, func(run *batch.PairedRun) ([][]problem.Code, error) {
		return [][]problem.Code{problem.Codes(run.Pair.Warnings)}, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	return outcomes[0]
}

func TestAmbiguousDatesAreAnErrorOnlyIfTheTimesMatter(t *testing.T) {
	plan := batchtest.Plan(t, ambiguousDates)
	got := warningsOf(t, plan)
	if got.Err != nil || !slices.Equal(got.Results[0], []problem.Code{problem.TimesIgnored}) {
		t.Errorf("without a use for the times: %+v", got)
	}
	plan.Needs.UsesTimes = true
	if err := warningsOf(t, plan).Err; err == nil || !problem.From(err).Suggests(option.DateOrder) {
		t.Errorf("with a use for the times: %v", err)
	}
}

func TestStationsOneAfterTheOtherArePooledWithAWarning(t *testing.T) {
	table := strings.ReplaceAll(twoStations, "B,2001", "B,2002")
	got := warningsOf(t, batchtest.Plan(t, table))
	if got.Err != nil || !slices.Equal(got.Results[0], []problem.Code{problem.PooledStations}) {
		t.Errorf("got %+v", got)
	}
}

func TestPooledStationsInOneOfTwoFilesSuggestThatSide(t *testing.T) {
	plan := batchtest.Plan(t, twoStations)
	plan.ObsFiles = []string{withFile(t, &plan, "gauges.csv", strings.ReplaceAll(twoStations, "B,2001", "B,2002"))}
	plan.Sim.ID = "site"
	plan.Stations.Patterns = []string{"A"}
	err := pairsOf(t, plan)[0].Err
	want := option.IDColumn.Of(option.Obs).To("site")
	if !problem.Has(err, problem.PooledStations) || problem.From(err).Fixes[0].Settings[0] != want {
		t.Errorf("got %v", err)
	}
}

func TestAStationWithoutObservationsIsAnEmptyRun(t *testing.T) {
	plan := batchtest.Plan(t, twoStations)
	plan.ObsFiles = []string{withFile(t, &plan, "gauges.csv", strings.ReplaceAll(twoStations, "B,", "C,"))}
	plan.Sim.ID = "site"
	plan.Obs.ID = "site"
	wantResults(t, pairsOf(t, plan)[0], "A sim [2 4] obs [1 3]", "B sim [] obs []")
	if got := warningsOf(t, plan).Results[1]; !slices.Equal(got, []problem.Code{problem.NoObservations}) {
		t.Errorf("its warnings are %v", got)
	}
}

func TestStationsWithoutAFileAreCountedInANote(t *testing.T) {
	plan := batchtest.Plan(t, twoStations)
	plan.ObsFiles = []string{filepath.Dir(withFile(t, &plan, "A.txt", obsOnly)) + "/{id}.txt"}
	plan.Sim.ID = "site"
	if got := pairsOf(t, plan)[0].Note; !strings.Contains(got, "1 station without observations") {
		t.Errorf("the note is %q", got)
	}
}
