package batch_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/problem"
)

// inFolder writes some files into a new working directory.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, text := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		batchtest.WriteFile(t, "", name, text)
	}
}

// daily returns a table with a header and some rows, from 1 January 2001 on.
func daily(header string, rows ...string) string {
	text := "date," + header + "\n"
	for i, row := range rows {
		text += fmt.Sprintf("2001-01-%02d,%s\n", i+1, row)
	}
	return text
}

// compared gives a line for each station, such as "A old [1 2] new [3 4]", and one for each that is left out.
func compared(t *testing.T, plan batch.Plan) (lines []string, failures []batch.Failure) {
	t.Helper()
	var err error
	plan.Jobs = 2
	if plan.Files, plan.Folders, err = batch.ExpandFolders(batch.Expand(plan.Files)); err != nil {
		t.Fatal(err)
	}
	lineup := batch.LineUp(t.Context(), plan)
	defer lineup.Close()
	if lineup.Runs == nil {
		return nil, lineup.Failures
	}
	found, err := batch.EachStation(t.Context(), lineup, func(c *batch.PairedCase) ([]string, error) {
		line := c.Runs[0].Station.ID
		for i, run := range c.Runs {
			line += fmt.Sprint(" ", lineup.Runs[i].Name, " ", run.Pair.Sim)
		}
		return []string{strings.TrimSpace(line)}, nil
	})
	if err != nil {
		t.Fatal(err)
	}
	lines = found.Results
	for _, station := range found.LeftOut {
		lines = append(lines, fmt.Sprint("without ", station.ID, ": ", station.Why.Code, " in run ", station.Run))
	}
	return lines, found.Failures
}

func TestWhatCountsAsARun(t *testing.T) {
	obs, older, newer := daily("q", "1", "2"), daily("q", "3", "4"), daily("q", "5", "6")
	both := daily("obs,sim_a,sim_b", "1,3,5", "2,4,6")
	folders := map[string]string{
		"obs/A.csv": obs, "obs/B.csv": obs,
		"old/A.csv": older, "old/B.csv": newer, "new/A.csv": newer, "new/B.csv": older,
	}
	ofFolders := []string{"A old [3 4] new [5 6]", "B old [5 6] new [3 4]"}
	tests := map[string]struct {
		files      map[string]string
		paths, obs string
		concat     bool
		want       []string
	}{
		"columns": {files: map[string]string{"q.csv": both}, paths: "q.csv", want: []string{"sim_a [3 4] sim_b [5 6]"}},
		"columns that are named for their stations": {
			files: map[string]string{
				"q.csv": daily("Qobs_1,Qsim_1_a,Qsim_1_b,Qobs_2,Qsim_2_b,Qsim_2_a", "1,2,3,4,5,6"),
			},
			paths: "q.csv",
			want:  []string{"1 a [2] b [3]", "2 a [6] b [5]"},
		},
		"files": {files: folders, paths: "old/A.csv old/B.csv", obs: "obs/A.csv", want: []string{"A [3 4] B [5 6]"}},
		"files of one name": {
			files: folders, paths: "old/A.csv new/A.csv", obs: "obs/A.csv", want: []string{"old [3 4] new [5 6]"},
		},
		"files with their own observations": {
			files: map[string]string{"a.csv": daily("obs,sim", "1,3", "2,4"), "b.csv": daily("Qobs,Qsim", "1,5", "2,")},
			paths: "a.csv b.csv",
			want:  []string{"a [3] b [5]"},
		},
		"files with several columns": {
			files: map[string]string{"x.csv": both, "y.csv": newer, "obs.csv": obs},
			paths: "x.csv y.csv", obs: "obs.csv",
			want: []string{"x/sim_a [3 4] x/sim_b [5 6] y [5 6]"},
		},
		"a file for each gauge": {
			files: map[string]string{"A.csv": both, "B.csv": daily("sim_b,sim_a,obs", "7,8,9")},
			paths: "*.csv",
			want:  []string{"A sim_a [3 4] sim_b [5 6]", "B sim_a [8] sim_b [7]"},
		},
		"folders":          {files: folders, paths: "old new/", obs: "obs/{name}.csv", want: ofFolders},
		"globs of folders": {files: folders, paths: "old/*.csv new/*.csv", obs: "obs/{name}.csv", want: ofFolders},
		"folders of years": {
			files: map[string]string{
				"obs.csv": obs, "new/all.csv": newer,
				"old/1.csv": daily("q", "3"), "old/2.csv": "date,q\n2001-01-02,4\n",
			},
			paths: "old new", obs: "obs.csv", concat: true,
			want: []string{"old [3 4] new [5 6]"},
		},
		"a folder lacks a gauge": {
			files: map[string]string{"obs/B.csv": obs, "old/A.csv": older, "old/B.csv": older, "new/B.csv": newer},
			paths: "old new", obs: "obs/{name}.csv",
			want: []string{"B old [3 4] new [5 6]", "without A: run-lacks-station in run 1"},
		},
		"wide files in another order, with a file of observations for each station": {
			files: map[string]string{
				"obs/01.csv": obs, "obs/02.csv": obs, "obs/03.csv": obs,
				"a.csv": daily("01,02,03", "1,2,3"), "b.csv": daily("3,2,1", "6,,4"),
			},
			paths: "a.csv b.csv", obs: "obs/{id}.csv",
			want: []string{"01 a [1] b [4]", "03 a [3] b [6]", "without 02: empty-simulation in run 1"},
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			inFolder(t, test.files)
			plan := batch.Plan{Files: strings.Fields(test.paths), ObsFiles: strings.Fields(test.obs)}
			plan.Concat = test.concat
			got, failures := compared(t, plan)
			if diff := cmp.Diff(test.want, got); diff != "" || failures != nil {
				t.Errorf("(-want +got)\n%s%v", diff, failures)
			}
		})
	}
}

func TestStationsMeetWhateverTheirOrderAndTheirIDs(t *testing.T) {
	const header = "id,date,q\n"
	inFolder(t, map[string]string{
		"obs.csv": header + "01,2001-01-01,1\n02,2001-01-01,2\n03,2001-01-01,3\n03,2001-01-02,3\n",
		"a.csv":   header + "01,2001-01-01,10\n02,2001-01-01,20\n03,2001-01-01,30\n04,2001-01-01,40\n",
		"b.csv":   header + "3,2001-01-02,31\n2,2001-01-01,21\n1,2001-01-01,11\n4,2001-01-01,41\n",
	})
	plan := batch.Plan{Files: []string{"a.csv", "b.csv"}, ObsFiles: []string{"obs.csv"}}
	plan.Sim.ID, plan.Obs.ID = "id", "id"
	got, _ := compared(t, plan)
	want := []string{
		"01 a [10] b [11]", "02 a [20] b [21]",
		"without 03: no-shared-time in run -1", "without 04: no-observations in run -1",
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestABadGaugeDoesNotStopTheOthers(t *testing.T) {
	both := daily("obs,sim_a,sim_b", "1,3,5")
	inFolder(t, map[string]string{"A.csv": "", "B.csv": both, "C.csv": ""})
	got, failures := compared(t, batch.Plan{Files: []string{"*.csv"}})
	if len(got) != 1 || len(failures) != 2 || failures[0].File != "A.csv" || failures[1].File != "C.csv" {
		t.Errorf("got %q and %v", got, failures)
	}
}

func TestFilesOfDifferentGaugesAreNoRuns(t *testing.T) {
	inFolder(t, map[string]string{"a.csv": daily("obs,sim", "1,3", "2,4"), "b.csv": daily("obs,sim", "1,3", "9,4")})
	got, failures := compared(t, batch.Plan{Files: []string{"a.csv", "b.csv"}})
	if got != nil || len(failures) != 1 || !problem.Has(failures[0].Err, problem.ObservationsDiffer) {
		t.Errorf("got %q and %v", got, failures)
	}
}

func TestFileNames(t *testing.T) {
	tests := map[string]string{
		"runs/old.nc new.csv.gz":               "old new",
		"exp/a/out/q.nc exp/b/out/q.nc":        "a b",
		"a/q.nc b/q.nc b/r.nc":                 "a/q b/q b/r",
		"q.nc q.csv":                           "q.nc q.csv",
		"exp/v1.0/q.csv exp/v1.1/../v2/q.csv ": "v1.0 v2",
	}
	for paths, want := range tests {
		if got := strings.Join(batch.FileNames(strings.Fields(paths)), " "); got != want {
			t.Errorf("%s: got %s, want %s", paths, got, want)
		}
	}
}

func TestTwiceRepeatsStandardInput(t *testing.T) {
	plan := batch.Plan{Files: []string{"-"}}
	plan.Sim.Stdin = strings.NewReader(twoDays)
	first, second := plan.Twice()
	for _, each := range []batch.Plan{first, second} {
		wantResults(t, pairsOf(t, each)[0], "sim [2 4] obs [1 3]")
	}
	if device := (batch.Plan{Files: []string{os.DevNull}}); device.CanReadTwice() || !plan.CanReadTwice() {
		t.Error("only a device should not be read twice")
	}
}

// The first set fails at its second station, after its first has been evaluated.
func TestTheStationThatIsLeftMayBeTheOnlyOne(t *testing.T) {
	const header = "id,obs,sim\n"
	inFolder(t, map[string]string{
		"old/1.csv": header + "A,1,1\nB,1,1\n", "new/1.csv": header + "A,1,1\nB,9,1\n",
		"old/2.csv": header + "C,1,1\n", "new/2.csv": header + "C,1,1\n",
	})
	plan := batch.Plan{Files: batch.Expand([]string{"*/*.csv"})}
	plan.Sim.ID = "id"
	lineup := batch.LineUp(t.Context(), plan)
	defer lineup.Close()
	got, err := batch.EachStation(t.Context(), lineup, func(c *batch.PairedCase) ([]bool, error) {
		return []bool{c.MayBeOnlyStation}, nil
	})
	if err != nil || len(got.Failures) != 1 || !slices.Equal(got.Results, []bool{true}) {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAChoiceOfStationsAmongFolders(t *testing.T) {
	const header = "id,obs,sim\n"
	inFolder(t, map[string]string{
		"old/0.csv": header + "X,1,1\n", "new/0.csv": header + "X,1,1\n", // not chosen
		"old/1.csv": header + "A,1,2\n", "new/1.csv": header + "A,1,3\n",
		"old/2.csv": header + "B,1,1\n", "new/2.csv": header + "b2,1,1\n", // chosen, but renamed in one run
		"old/3.csv": header + "Y,1,1\n", // not chosen, so it does not matter that a run lacks it
	})
	plan := batch.Plan{Files: []string{"old", "new"}}
	plan.Sim.ID = "id"
	plan.Stations.Patterns = []string{"[AB]"}
	got, failures := compared(t, plan)
	if !slices.Equal(got, []string{"A old [2] new [3]"}) || len(failures) != 1 || failures[0].File != "new/2.csv" {
		t.Errorf("got %q and %v", got, failures)
	}
}
