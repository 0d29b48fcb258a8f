package ingest

import (
	"math"
	"strings"
	"testing"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

func TestCodesAreMissingOnlyWhereTheyCannotBeReal(t *testing.T) {
	for _, test := range []struct {
		name, values string
		declared     []string
		kept         int
	}{
		{"the usual codes", "1 2 -99 -9999.0 -99.9999 -777 -32768 -1.2345 1e20 -9.9e36", nil, 2},
		{"far below other negative values", "-2 5 -999", nil, 2},
		{"within the range of the values", "-120 40 -99", nil, 3},
		{"no usual codes", "1 2 -9 -98", nil, 4},
		{"a repeated -1", "1.5 2.25 -1 -1", nil, 2},
		{"a repeated -100", "1.5 2.25 -100.0 -100 -999", nil, 2},
		{"a single -1", "1.5 2.25 -1", nil, 3},
		{"-1 among other negative values", "1.5 -0.5 -1 -1", nil, 4},
		{"-1 that the values lead to", "5 4 3 2 1 0 -1 -1 0 1 2", nil, 11},
		{"a jump to -50", "5 4 3 2 1 0 -50 -50 0 1 2", nil, 9},
		{"a jump to -1", "51 42 33 24 15 60 -1 -1 70 81", nil, 8},
		{"large nines", "1.5 20 9999 99999.999 100000", nil, 2},
		{"999 near the values", "100.5 999", nil, 2},
		{"codes that went through float32", "1.5 -999.900024 -9999.990234375 -1.23450005", nil, 1},
		{"a declared code through float32", "1.5 888.7999877929688", []string{"888.8"}, 1},
		{"declared lists", "1.5 7777 8888 ice", []string{"7777,8888", "ice,dry"}, 1},
		{"declared in another format", "1 2 8888.00 M", []string{"8888", "m"}, 2},
		{"words for missing", "1 NA nan N/A #N/A null None --- –", nil, 1},
	} {
		t.Run(test.name, func(t *testing.T) {
			// The empty rows keep the values away from the end of the block, which the fast tiers leave alone.
			text := "sim,obs\n1," + strings.ReplaceAll(test.values, " ", "\n1,") + strings.Repeat("\n1,", 30)
			got := mustLoad(t, text, hinted(layout.Hints{NA: test.declared}))
			if kept := got.Column(1).Count(); kept != test.kept {
				t.Errorf("%d values are kept, want %d", kept, test.kept)
			}
		})
	}
}

func TestEachWordOfADeclaredListIsAMarkForMissing(t *testing.T) {
	text := lines("obs,sim", "1.5,1", "ice,2", "dry,3", "2.5,4")
	got := mustLoad(t, text, hinted(layout.Hints{NA: []string{"ice,dry"}}))
	expected{}.checkWarnings(t, got.warnings)
}

func TestACommaInAMarkIsDecimalIfTheFileHasDecimalCommas(t *testing.T) {
	got := mustLoad(t, "obs;sim\n1,5;1\n77,8;2\n77;3\n8;4\n", hinted(layout.Hints{NA: []string{"77,8"}}))
	if !sameBits(got.obs, []float64{1.5, math.NaN(), 77, 8}) {
		t.Errorf("obs %v", got.obs)
	}
}

func TestTheFirstDecimalCommaMayComeFurtherDown(t *testing.T) {
	const zeros = 90_000
	got := mustLoad(t, "obs;sim\n"+strings.Repeat("0;0\n", zeros)+"1,5;2,125\n", Options{})
	if got.obs[zeros] != 1.5 || got.sim[zeros] != 2.125 {
		t.Errorf("got %v and %v", got.obs[zeros], got.sim[zeros])
	}
}

// pairNames writes matches as "sim=obs", with spaces between them.
func pairNames(matches []roles.Match) string {
	var names []string
	for _, match := range matches {
		names = append(names, match.Sim.Name+"="+match.Obs.Name)
	}
	return strings.Join(names, " ")
}

func TestAnEmptyGaugeIsNotReplacedByItsNeighbour(t *testing.T) {
	text := lines("Qobs_1,Qsim_1,Qobs_2,Qsim_2", "1,2,,4", "2,3,,5")
	selected, err := readSide(text, Options{}, roles.Selection{}, roles.BothSides)
	must(t, err)
	matches, _, err := selected.Matches()
	if got := pairNames(matches); err != nil || got != "Qsim_1=Qobs_1 Qsim_2=Qobs_2" {
		t.Errorf("got %s and %v", got, err)
	}
}

func TestTwoFilesPairTheirColumns(t *testing.T) {
	readNames := func(t *testing.T, names string, side roles.Side) *roles.Selected {
		values := strings.Repeat(",{o}", strings.Count(names, ",")+1)
		selected, err := readSide("date,"+names+"\n"+six("{2006-01-02}"+values), Options{}, roles.Selection{}, side)
		must(t, err)
		return selected
	}
	for _, test := range []struct {
		name, sim, obs, want string
		warning              expected
	}{
		{"by name", "gauge_1,gauge_2,outlet", "outlet,gauge_2", "gauge_2=gauge_2 outlet=outlet", expected{}},
		{"by names like ids", "ID_1,ID_2", "ID_2,ID_1", "ID_1=ID_1 ID_2=ID_2", expected{}},
		{"by station", "Qsim_7,Qsim_8", "Qobs_8,Qobs_7", "Qsim_7=Qobs_7 Qsim_8=Qobs_8", expected{}},
		{"two runs", "rain,sim_a,sim_b", "rain,Qobs", "sim_a=Qobs sim_b=Qobs", expected{}},
		{"by role", "q", "rain,gauge_flow", "q=gauge_flow", expected{}},
		{"one column each", "T", "T", "T=T", expected{}},
		{"a column is left over", "a,b", "a,B2", "a=a", expected{problem.UnpairedObsColumns, 1, option.ObsColumn}},
		{"swapped files", "Qobs", "Qsim", "Qobs=Qsim", expected{problem.SwappedFiles, 0, option.ObsFile}},
	} {
		t.Run(test.name, func(t *testing.T) {
			sim := readNames(t, test.sim, roles.SimSide)
			matches, warnings, err := sim.MatchesWith(readNames(t, test.obs, roles.ObsSide))
			if got := pairNames(matches); err != nil || got != test.want {
				t.Errorf("got %s and %v", got, err)
			}
			test.warning.checkWarnings(t, warnings)
		})
	}
}
