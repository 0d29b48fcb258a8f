package compare

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func newCommand(names ...string) *Command {
	return &Command{
		Stats:     stats.Command{Calendar: command.Calendar{StartMonth: 1}, Requests: metrics.Named(names...)},
		Bootstrap: stats.DefaultBootstrap(),
	}
}

func run(t *testing.T, c *Command, plan batch.Plan) *command.Outcome[Result] {
	t.Helper()
	outcome, err := c.Run(t.Context(), plan)
	if err != nil || outcome.Errors != nil {
		t.Fatal(err, outcome.Errors)
	}
	return outcome
}

// offset is a gauge at which each run is too high by a constant. So that is its ME and its MAE.
func offset(days int, older, newer float64) string {
	shifted := func(by float64) []float64 {
		return batchtest.Series(days, func(day float64) float64 { return by + 10 + math.Mod(day, 7) })
	}
	return batchtest.Table(batchtest.Day,
		batchtest.Column{Name: "obs", Values: shifted(0)},
		batchtest.Column{Name: "sim_old", Values: shifted(older)},
		batchtest.Column{Name: "sim_new", Values: shifted(newer)})
}

// gauges has a file for each gain in the mean error, named run1 and so on. The old run is always 10 too high.
func gauges(t *testing.T, gains ...float64) batch.Plan {
	var tables []string
	for _, gain := range gains {
		tables = append(tables, offset(70, 10, 10-gain))
	}
	return batchtest.Plan(t, tables...)
}

func wantVerdict(t *testing.T, outcome *command.Outcome[Result], want ...string) {
	t.Helper()
	if diff := cmp.Diff(want, outcome.Comparison.Verdict); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestComparisonOverStations(t *testing.T) {
	outcome := run(t, newCommand("me"), gauges(t, -1, 0, 2, 3, 4, 5, 6, 7))
	// Of the 2⁷ ways to give signs to seven ranks, two have a sum of at most 1.
	want := output.ComparisonRow{
		Run: "sim_new", Metric: outcome.Metrics[0], Stations: 8,
		Median: 6.5, ReferenceMedian: 10, MedianGain: 3.5, Better: 6, Worse: 1, Equal: 1, P: 2 * 2.0 / 128,
	}
	if diff := cmp.Diff([]output.ComparisonRow{want}, outcome.Comparison.Rows); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	wantVerdict(t, outcome,
		"sim_new is better than sim_old in ME at 6 of 8 stations.",
		"sim_new lost most in ME at run1 (10.0 to 11.0).")
	keepsPair := func(r Result) bool { return r.Pair != nil }
	if outcome.Comparison.Confidence != 0 || slices.ContainsFunc(outcome.Found, keepsPair) {
		t.Error("several stations have intervals, or keep their pairs")
	}
}

func TestAnotherReferenceTurnsTheGainsRound(t *testing.T) {
	c := newCommand("me")
	c.Names = []string{"a", "b"}
	for _, reference := range []string{"b", "B", "sim_new"} {
		c.Reference = reference
		outcome := run(t, c, gauges(t, 3))
		if gain := outcome.Results[0].Values[0].Gain; gain != -3 || outcome.Comparison.Reference != "b" {
			t.Errorf("with %s the gain is %g", reference, gain)
		}
	}
}

func TestVerdictsWithoutADifference(t *testing.T) {
	wantVerdict(t, run(t, newCommand("me", "mae"), gauges(t, 1, -2, 3)),
		"The data cannot tell sim_new and sim_old apart in ME: "+
			"sim_new is better at 2 and worse at 1 of 3 stations (p = 0.75).",
		"No other metric tells them apart.",
		"sim_new lost most in ME at run2 (10.0 to 12.0).",
		"The test needs 6 stations to show a difference.")
	wantVerdict(t, run(t, newCommand("me"), gauges(t, 0)),
		"The data cannot tell sim_new and sim_old apart: they score the same.")
	wantVerdict(t, run(t, newCommand("sim_std"), gauges(t, 1)),
		"sim_new and sim_old cannot be compared, because no metric has a gain.")
}

func TestVerdictsWhereTheTestAndTheCountsDisagree(t *testing.T) {
	// Four equal gains have z = 2, and so p = 0.046.
	said := run(t, newCommand("me"), gauges(t, 1, 1, 1, 1)).Comparison.Verdict[0]
	if !strings.Contains(said, "cannot tell") {
		t.Errorf("four stations give %q", said)
	}
	var gains []float64
	for i := range 15 {
		gains = append(gains, 0.01*float64(1+i), -float64(1+i))
	}
	const want = "sim_new is worse than sim_old in ME by the size of its losses, although only at 15 of 30 stations."
	if said := run(t, newCommand("me"), gauges(t, gains...)).Comparison.Verdict[0]; said != want {
		t.Errorf("got %q", said)
	}
}

func TestARunWithoutAScoreIsNamed(t *testing.T) {
	const constantRun = "obs,sim_old,sim_new\n1,1,5\n2,3,5\n"
	outcome := run(t, newCommand("pearson_r"), batchtest.Plan(t, offset(9, 1, 1), constantRun))
	const want = "sim_new has no r at run2, where sim_old has one; that is not counted."
	warnings := problem.Codes(outcome.Results[3].Warnings)
	if !slices.Contains(outcome.Comparison.Verdict, want) || !slices.Contains(warnings, problem.OnlyReferenceScored) {
		t.Errorf("got %q and %v", outcome.Comparison.Verdict, warnings)
	}
}

func TestVerdictOnMetricsThatDisagree(t *testing.T) {
	findings := []finding{
		{metric: "NSE", conclusion: better, evidence: "at 7 of 9 stations"},
		{metric: "r", conclusion: unclear},
		{metric: inWords(output.Metric{Name: "apfb"}), conclusion: worse},
		{metric: "KGE", conclusion: better},
		{metric: "MAE", conclusion: better},
	}
	want := []string{
		"new is better than old in NSE at 7 of 9 stations, but worse in peak flows (apfb).",
		"It is also better in KGE and MAE.",
	}
	if diff := cmp.Diff(want, runComparison{run: "new", reference: "old"}.describe(findings)); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}

func TestOneStationNeedsFiveYearsForIntervals(t *testing.T) {
	const verdict = "sim_new is better than sim_old in ME (1.00 against 3.00)."
	long := run(t, newCommand("me"), batchtest.Plan(t, offset(5*365, 3, 1)))
	wantVerdict(t, long, verdict)
	value := long.Results[1].Values[0]
	if !batchtest.Near(value.GainLow, 2) || !batchtest.Near(value.GainHigh, 2) || value.Better != 1 {
		t.Errorf("got %+v", value.Extras)
	}

	short := run(t, newCommand("me"), batchtest.Plan(t, offset(4*365, 3, 1)))
	said := short.Comparison.Verdict
	if short.Comparison.Confidence != 0 || len(said) != 2 || !strings.Contains(said[1], "cannot tell") {
		t.Errorf("four years give %q", said)
	}
}

func TestTheOnlyStationThatIsLeftGetsIntervals(t *testing.T) {
	plan := batchtest.Plan(t, offset(20, 1, math.NaN()), offset(6*365, 3, 1))
	plan.Columns.Sim = []string{"sim_old", "sim_new"}
	outcome := run(t, newCommand("me"), plan)
	if outcome.Comparison.Stations != 1 || outcome.Results[1].Values[0].Better != 1 {
		t.Errorf("got %+v", outcome.Comparison)
	}
}

func TestEachGroupIsAComparisonOfItsOwn(t *testing.T) {
	c := newCommand("me")
	c.Stats.By = series.BySeason
	var got []string
	for _, row := range run(t, c, gauges(t, 1, 2)).Comparison.Rows {
		got = append(got, fmt.Sprint(row.Group, " ", row.Stations, " ", row.MedianGain))
	}
	if want := []string{"DJF 2 1.5", "MAM 2 1.5"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestAGateOnAGain(t *testing.T) {
	c := newCommand("nse")
	gate, err := command.NewGate("mae_gain > -1.5", c)
	if err != nil {
		t.Fatal(err)
	}
	plan := batchtest.Plan(t, offset(9, 1, 2), offset(9, 1, 3), offset(9, 1, math.NaN()), offset(9, math.NaN(), 1))
	plan.Columns.Sim = []string{"sim_old", "sim_new"}
	outcome := run(t, c, plan)
	failures := gate.Failures(&outcome.Document)
	if len(failures) != 2 || !strings.Contains(failures[0], "id run2, run sim_new") ||
		!strings.Contains(failures[0], "mae_gain = -2") || !strings.Contains(failures[1], "id run3, run sim_new") {
		t.Errorf("got %q", failures)
	}
	if len(outcome.Comparison.Rows) != 1 {
		t.Errorf("the metric of the gate is among the rows %v", outcome.Comparison.Rows)
	}
	want := []problem.Code{problem.StationsLeftOut, problem.StationsLeftOut} // one for each run
	if got := problem.Codes(outcome.Results[0].Warnings); !slices.Equal(got, want) {
		t.Errorf("the warnings are %v", got)
	}
}

func TestTheFigureHasTheReferenceFirst(t *testing.T) {
	c := newCommand("me")
	c.Reference = "sim_new"
	many, _ := Figure(run(t, c, gauges(t, 1, 2)), command.Labelling{})
	want := plot.Comparison{
		Runs:    []string{"sim_new", "sim_old"},
		Metrics: []plot.MetricAtStations{{Name: "ME", Values: [][]float64{{9, 8}, {10, 10}}}},
	}
	if diff := cmp.Diff(want, many); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	one, _ := Figure(run(t, c, gauges(t, 1)), command.Labelling{})
	gains := one.(plot.Gains)
	if gains.Pairs[0].Sim[0] != 19 || gains.Pairs[1].Sim[0] != 20 || gains.Rows[0].Gains[0].Text != "-1.00" {
		t.Errorf("got %+v", gains.Rows)
	}
}

func TestAGateFailsAlthoughTheReferenceIsEmptyToo(t *testing.T) {
	c := newCommand("me")
	gate, err := command.NewGate("me_gain > -1", c)
	if err != nil {
		t.Fatal(err)
	}
	plan := batchtest.Plan(t, offset(9, 1, 1), offset(9, math.NaN(), math.NaN()))
	plan.Columns.Sim = []string{"sim_old", "sim_new"}
	if failures := gate.Failures(&run(t, c, plan).Document); len(failures) != 1 {
		t.Errorf("got %q", failures)
	}
}
