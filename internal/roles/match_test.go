package roles_test

import (
	"fmt"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// The expected roles follow the section "Columns" of docs/input.md.

// checkMatches compares matches with a text such as "a~obs, b~obs".
func checkMatches(t *testing.T, matches []roles.Match, want string) {
	t.Helper()
	var pairs []string
	for _, match := range matches {
		pairs = append(pairs, match.Sim.Title()+"~"+match.Obs.Title())
	}
	if got := strings.Join(pairs, ", "); got != want {
		t.Errorf("matches = %q, want %q", got, want)
	}
}

func unclear(file string, fix option.Option) wanted {
	return wanted{code: problem.UnclearRoles, file: file, fix: fix}
}

func TestRolesInOneFile(t *testing.T) {
	tests := []struct{ name, columns, want string }{
		{"names give the roles", "obs,rain,sim", "sim~obs"},
		{"every simulation is scored", "sim_a,obs,sim_b", "sim_a~obs, sim_b~obs"},
		{"an empty simulation is not", "sim_a=NA NA NA,obs,sim_b", "sim_b~obs"},
		{"the last column is observed", "flow,sim", "sim~flow"},
		{"the last column is simulated", "obs,hbv", "hbv~obs"},
		{"a flag is no series", "obs,flag=1 3 1,hbv", "hbv~obs"},
		{"a counter is no series", "i=1 2 3,obs,hbv", "hbv~obs"},
		{"a series may rise by one", "obs,hbv=1 2 3", "hbv~obs"},
		{"a series may be called x", "obs,x=1 2 4", "x~obs"},
		{"the number of a reach is no series", "reach=77 77 77,obs,hbv", "hbv~obs"},
		{"a year is no series", "year=1990 1990 1990,obs,hbv", "hbv~obs"},
		{"zeros without a name are no id", "=0 0 0,obs", "2~obs"},
		{"weak words give roles", "gauge,model", "model~gauge"},
		{"the number of a gauge is no series", "gauge=77 77 77,flow,sim", "sim~flow"},
		{"a constant gauge is, if nothing else is left", "gauge=77 77 77,sim", "sim~gauge"},
		{"the name of a model is no series", "model=hbv hbv hbv,obs,flow", "flow~obs"},
		{"the rest of the name pairs", "Qobs_1,Qobs_2,Qsim_2,Qsim_1", "Qsim_2~Qobs_2, Qsim_1~Qobs_1"},
		{"the name of a run may follow", "Qobs_1,Qobs_2,Qsim_2_a,Qsim_2_b", "Qsim_2_a~Qobs_2, Qsim_2_b~Qobs_2"},
		{"a partner needs no role", "Sub2,Sub3,Sub3 (observed)", "Sub3~Sub3 (observed)"},
		{"the same unit chooses", "obs [cfs],obs [m3/s],sim [m3/s]", "sim [m3/s]~obs [m3/s]"},
		{"the same quantity chooses", "obs_a [m],obs_b [cfs],sim [m3/s]", "sim [m3/s]~obs_b [cfs]"},
		{"an empty observed column loses", "obs_a=NA NA NA,obs_b,sim", "sim~obs_b"},
		{"verified values come first", "Predicted,Preliminary,Verified", "Predicted~Verified"},
		{"preliminary values stand in", "Predicted,Preliminary,Verified=NA NA NA", "Predicted~Preliminary"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			matches, warnings, err := readBoth(t, csvOf(test.columns), roles.Selection{}).Matches()
			if err != nil || warnings != nil {
				t.Fatal(err, warnings)
			}
			checkMatches(t, matches, test.want)
		})
	}
}

func TestChoicesAndProblemsInOneFile(t *testing.T) {
	oneSeries := func(fix option.Option) wanted { return wanted{code: problem.OnlyOneSeries, file: simFile, fix: fix} }
	unpaired := wanted{code: problem.UnpairedSimColumns, file: simFile, fix: option.ObsColumn}
	tests := []struct {
		name, columns string
		sims          []string
		obs, baseline string
		want          string
		warning, err  wanted
	}{
		{name: "the user overrules names", columns: "obs,sim", sims: []string{"obs"}, obs: "sim", want: "obs~sim"},
		{name: "a glob skips the observations", columns: "Qobs,Qa", sims: []string{"Q*"}, want: "Qa~Qobs"},
		{name: "the baseline is not scored", columns: "obs,sim_a,sim_b", baseline: "sim_a", want: "sim_b~obs"},
		{name: "one station is picked", columns: "Qobs_1,Qobs_2,Qsim_1,Qsim_2", obs: "Qobs_2", want: "Qsim_2~Qobs_2"},
		{name: "a run has no partner", columns: "obs_1,obs_2,sim_1,sim_3", want: "sim_1~obs_1", warning: unpaired},
		{name: "a named run has none", columns: "obs_1,obs_2,sim_1,sim_3", sims: []string{"sim*"}, err: unpaired},
		{name: "position never decides", columns: "north,south", err: unclear(simFile, option.SimColumn)},
		{name: "two may be observed", columns: "sim,north,south", err: unclear(simFile, option.ObsColumn)},
		{name: "two may be simulated", columns: "obs,north,south", err: unclear(simFile, option.SimColumn)},
		{name: "two are observed", columns: "obs_a,obs_b,sim", err: unclear(simFile, option.ObsColumn)},
		{name: "two are named alike", columns: "obs,observed,sim", err: unclear(simFile, option.ObsColumn)},
		{name: "all are observed", columns: "obs_a,obs_b", err: unclear(simFile, option.SimColumn)},
		{name: "all are simulated", columns: "sim_a,sim_b", err: unclear(simFile, option.ObsFile)},
		{name: "the last column may be an id", columns: "=77 77 77,obs", err: unclear(simFile, option.SimColumn)},
		{name: "one series", columns: "flow", err: oneSeries(option.ObsFile)},
		{name: "one, named as sim", columns: "flow", sims: []string{"flow"}, err: oneSeries(option.ObsColumn)},
		{name: "one, named as obs", columns: "flow", obs: "flow", err: oneSeries(option.SimColumn)},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			selection := roles.Selection{Sim: test.sims, Obs: test.obs, Baseline: test.baseline}
			matches, warnings, err := readBoth(t, csvOf(test.columns), selection).Matches()
			test.err.checkError(t, err)
			test.warning.checkWarnings(t, warnings)
			checkMatches(t, matches, test.want)
		})
	}
}

func TestTheIndexOfPandasIsNoSeries(t *testing.T) {
	text := ",date,obs,hbv\n0,2001-01-01,1.5,2.5\n1,2001-01-02,2.5,3.5\n2,2001-01-03,1.25,2\n"
	matches, _, err := readBoth(t, text, roles.Selection{}).Matches()
	if err != nil {
		t.Fatal(err)
	}
	checkMatches(t, matches, "hbv~obs")
}

func TestALongCounterWithoutANameIsNoSeries(t *testing.T) {
	tests := []struct {
		name string
		rows int
		want string
		err  wanted
	}{
		{name: "nine rows may rise by chance", rows: 9, err: unclear(simFile, option.SimColumn)},
		{name: "ten rows do not", rows: 10, want: "hbv~obs"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			text := "date,,obs,hbv\n"
			for day := 1; day <= test.rows; day++ {
				text += fmt.Sprintf("2001-01-%02d,%d,1.5,2.5\n", day, day)
			}
			matches, _, err := readBoth(t, text, roles.Selection{}).Matches()
			test.err.checkError(t, err)
			checkMatches(t, matches, test.want)
		})
	}
}

func TestRolesInTwoFiles(t *testing.T) {
	swapped := wanted{code: problem.SwappedFiles, file: simFile, fix: option.ObsFile}
	tests := []struct {
		name, sim, obs string
		selection      roles.Selection
		want           string
		warning, err   wanted
	}{
		{name: "one column each", sim: "q", obs: "flow", want: "q~flow"},
		{name: "names choose", sim: "rain,sim_a,sim_b", obs: "stage,obs", want: "sim_a~obs, sim_b~obs"},
		{name: "one gauge serves all runs", sim: "sim_a,sim_b", obs: "obs_a", want: "sim_a~obs_a, sim_b~obs_a"},
		{name: "constants are skipped", sim: "area=2.5 2.5 2.5,q", obs: "flow", want: "q~flow"},
		{name: "unnamed digits are skipped", sim: "q", obs: "=1 3 1,flow", want: "q~flow"},
		{name: "the unit chooses", sim: "q [m3/s]", obs: "h [m],flow [cfs]", want: "q [m3/s]~flow [cfs]"},
		{name: "equal names pair", sim: "a,b,c", obs: "c,a", want: "a~a, c~c"},
		{name: "spare gauges are usual", sim: "a", obs: "a,b", want: "a~a"},
		{name: "gauge_1 hides no column", sim: "gauge_1,b", obs: "b,gauge_1", want: "gauge_1~gauge_1, b~b"},
		{
			name: "both have spare columns", sim: "a,b", obs: "a,c", want: "a~a",
			warning: wanted{code: problem.UnpairedObsColumns, file: simFile, fix: option.SimColumn},
		},
		{name: "sim looks observed", sim: "obs", obs: "flow", want: "obs~flow", warning: swapped},
		{name: "obs looks simulated", sim: "q", obs: "sim", want: "q~sim", warning: swapped},
		{
			name: "the user means it", sim: "obs", obs: "sim",
			selection: roles.Selection{Sim: []string{"obs"}, Obs: "sim"}, want: "obs~sim",
		},
		{
			name: "a named run is not left out", sim: "a,b", obs: "a,c",
			selection: roles.Selection{Sim: []string{"a,b"}}, err: unclear(obsFile, option.ObsColumn),
		},
		{name: "sim is unclear", sim: "a,b", obs: "flow", err: unclear(simFile, option.SimColumn)},
		{name: "both are unclear", sim: "a,b", obs: "c,d", err: unclear(obsFile, option.ObsColumn)},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			sim := readSim(t, csvOf(test.sim), test.selection)
			matches, warnings, err := sim.MatchesWith(readObs(t, csvOf(test.obs), test.selection))
			test.err.checkError(t, err)
			test.warning.checkWarnings(t, warnings)
			checkMatches(t, matches, test.want)
		})
	}
}
