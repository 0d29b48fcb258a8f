package stats

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

func newCommand(names ...string) *Command {
	return &Command{
		Calendar:  command.Calendar{StartMonth: 1},
		Requests:  metrics.Named(names...),
		Bootstrap: DefaultBootstrap(),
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

// The errors are 1, 0, −1 and 2, and obs has a mean of 4 and squared deviations that sum to 26.
var fourDays = batchtest.Daily([]float64{1, 3, 4, 8}, []float64{2, 3, 3, 10})

func TestScores(t *testing.T) {
	got := run(t, newCommand("me", "nse"), batchtest.Plan(t, fourDays)).Found[0]
	if !batchtest.Near(got.Values[0].Number, 0.5) || !batchtest.Near(got.Values[1].Number, 1-6.0/26) || got.N != 4 {
		t.Errorf("got %+v", got.Values)
	}
	if got.Pair != nil {
		t.Error("the pair is kept, although its memory is used again")
	}
}

func TestBaselines(t *testing.T) {
	withOld := "date,obs,sim,old\n2001-01-01,1,2,3\n2001-01-02,3,3,5\n2001-01-03,4,3,6\n2001-01-04,8,10,10\n"
	tests := map[string]struct {
		pairs             int
		score, ofBaseline float64 // the mean absolute errors
	}{
		skill.Mean:        {4, 1, (3 + 1 + 0 + 4) / 4.0},
		skill.Persistence: {3, 1, (2 + 1 + 4) / 3.0}, // the first day has no day before it
		"old":             {4, 1, 2},
	}
	for baseline, test := range tests {
		c := newCommand("mae")
		c.Baseline = baseline
		got := run(t, c, batchtest.Plan(t, withOld)).Results[0]
		mae := got.Values[0]
		areRight := batchtest.Near(mae.Number, test.score) && batchtest.Near(mae.Baseline, test.ofBaseline)
		if got.N != test.pairs || !areRight {
			t.Errorf("%s: %d pairs, score %g, baseline %g", baseline, got.N, mae.Number, mae.Baseline)
		}
		if want := 1 - test.score/test.ofBaseline; !batchtest.Near(mae.Skill, want) {
			t.Errorf("%s: the skill is %g, want %g", baseline, mae.Skill, want)
		}
	}
}

func TestAnUndefinedBaselineIsCalledThat(t *testing.T) {
	c := newCommand("spearman_r")
	c.Baseline = "old"
	table := "obs,sim,old\n1,2,5\n3,3,5\n4,6,5\n"
	got := run(t, c, batchtest.Plan(t, table)).Results[0].Values[0]
	if got.BaselineCause != "the baseline is constant" {
		t.Errorf("the cause is %q", got.BaselineCause)
	}
}

func TestGroupsTakeTheirOwnMeanButThePersistenceOfTheRecord(t *testing.T) {
	const table = "date,obs,sim\n2001-01-30,1,1\n2001-01-31,3,1\n2001-02-01,10,1\n2001-02-02,16,1\n"
	wantInFebruary := map[string]float64{skill.Mean: 3, skill.Persistence: (7 + 6) / 2.0}
	for baseline, want := range wantInFebruary {
		c := newCommand("mae")
		c.By = series.ByMonth
		c.Baseline = baseline
		february := run(t, c, batchtest.Plan(t, table)).Results[1]
		if got := february.Values[0].Baseline; !batchtest.Near(got, want) || february.N != 2 || february.Group == "" {
			t.Errorf("%s: the baseline's error is %g in %+v", baseline, got, february)
		}
	}
}

func TestWarnings(t *testing.T) {
	aroundZero := batchtest.Daily([]float64{-1, 1, -2, 2.01}, []float64{-1, 2, -2, 1.5})
	logarithm, err := pairing.ParseTransform("log")
	if err != nil {
		t.Fatal(err)
	}
	tests := map[string]struct {
		table, metric, baseline string
		transform               *pairing.Transform
		want                    []problem.Code
	}{
		"an ordinary flow":          {table: fourDays, metric: "kge_2009"},
		"dividing by a mean near 0": {table: aroundZero, metric: "pbias", want: []problem.Code{problem.MeanNearZero}},
		"not dividing by it":        {table: aroundZero, metric: "me"},
		"a KGE on logarithms": {
			table: fourDays, metric: "kge_2009", transform: logarithm, want: []problem.Code{problem.KGEOnLogs},
		},
		"an NSE on logarithms": {table: fourDays, metric: "nse", transform: logarithm},
		"a climatology of four days": {
			table: fourDays, metric: "nse", baseline: skill.Climatology, want: []problem.Code{problem.ShortClimatology},
		},
	}
	for name, test := range tests {
		c := newCommand(test.metric)
		c.Baseline = test.baseline
		plan := batchtest.Plan(t, test.table)
		plan.Recipe.Transform = test.transform
		if got := problem.Codes(run(t, c, plan).Results[0].Warnings); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %v, want %v", name, got, test.want)
		}
	}

	omitting := newCommand("pbias")
	omitting.OmitsMisleading = true
	got := run(t, omitting, batchtest.Plan(t, aroundZero)).Results[0]
	if !math.IsNaN(got.Values[0].Number) || len(got.Warnings) > 0 {
		t.Errorf("a misleading value that is left out gives %+v", got)
	}
}

func TestIntervals(t *testing.T) {
	// sim is always 2 too high, so every resample has that mean error. One zero leaves the MAPE undefined.
	obs := batchtest.Series(60, func(day float64) float64 { return day })
	sim := batchtest.Series(60, func(day float64) float64 { return day + 2 })
	c := newCommand("me", "mape")
	c.Bootstrap.Resamples = 50
	c.Bootstrap.Block = 2 * series.Day
	outcome := run(t, c, batchtest.Plan(t, batchtest.Daily(obs, sim)))
	me, mape := outcome.Results[0].Values[0], outcome.Results[0].Values[1]
	hasNoSpread := batchtest.Near(me.Low, 2) && batchtest.Near(me.High, 2) && batchtest.Near(me.SE, 0)
	if !hasNoSpread || outcome.Confidence != 0.9 {
		t.Errorf("the mean error has %+v", me.Extras)
	}
	if !math.IsNaN(mape.Low) {
		t.Errorf("an undefined value has the interval %+v", mape.Extras)
	}
}

func TestNeeds(t *testing.T) {
	resampled := func(metric string) *Command {
		c := newCommand(metric)
		c.Bootstrap.Resamples = 10
		return c
	}
	against := func(baseline string) *Command {
		c := newCommand("nse")
		c.Baseline = baseline
		return c
	}
	climatology := option.Baseline.To(skill.Climatology)
	tests := map[string]struct {
		command *Command
		want    batch.Needs
	}{
		"a plain score":   {newCommand("nse"), batch.Needs{}},
		"a score by year": {newCommand("apfb"), batch.Needs{UsesTimes: true}},
		"persistence":     {against(skill.Persistence), batch.Needs{UsesTimes: true, Memory: memory.Baseline}},
		"climatology": {
			against(skill.Climatology),
			batch.Needs{RequiresTimes: true, TimesRequiredBy: climatology, Memory: memory.Baseline},
		},
		"another column": {against("old"), batch.Needs{BaselineColumn: "old", Memory: memory.Baseline}},
		"resamples of sums": {
			resampled("nse"),
			batch.Needs{RequiresTimes: true, TimesRequiredBy: option.Bootstrap, Memory: memory.BootstrapSample},
		},
		"resamples of rows: one on each of three workers, and the blocks": {
			resampled("mape"),
			batch.Needs{RequiresTimes: true, TimesRequiredBy: option.Bootstrap, Memory: 4 * memory.BootstrapSample},
		},
	}
	for name, test := range tests {
		if got := test.command.Needs(3); got != test.want {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestAddMetric(t *testing.T) {
	c := newCommand("nse")
	for _, name := range []string{"nse", "rmse", "rmse"} {
		if err := c.AddMetric(name); err != nil {
			t.Fatal(err)
		}
	}
	if got := c.Document().Metrics; len(got) != 2 || got[1].Name != "rmse" {
		t.Errorf("the metrics are %+v", got)
	}
	if err := c.AddMetric("kge"); err == nil || !strings.Contains(err.Error(), "kge_2012") {
		t.Errorf("a set gives %v", err)
	}
	if c.AddMetric("warmup") == nil {
		t.Error("an unknown metric is accepted")
	}
}

func TestFigureShowsThePair(t *testing.T) {
	plan := batchtest.Plan(t, fourDays)
	plan.KeepsSeries = true
	figure, _ := Figure(run(t, newCommand("me"), plan), command.Labelling{})
	overview := figure.(plot.Sections)[0].(plot.Overview)
	if !slices.Equal(overview.Pairs[0].Sim, []float64{2, 3, 3, 10}) || overview.Runs[0].Scores[0].Value != "0.500" {
		t.Errorf("got %+v", overview)
	}
}

// As in hydroGOF, the windows of pmr run over the whole file, also where its first values are missing.
func TestMetricsKnowThePeriodThatTheFileCovers(t *testing.T) {
	obs := batchtest.Series(365, func(day float64) float64 { return 1 + day })
	obs[0] = math.NaN()
	sim := batchtest.Scaled(obs, 1.5)
	c := newCommand()
	var err error
	c.Requests, err = metrics.Parse([]string{"pmr:years=1"})
	if err != nil {
		t.Fatal(err)
	}
	// The only window is the whole period, so its bias is the mean bias.
	got := run(t, c, batchtest.Plan(t, batchtest.Daily(obs, sim))).Results[0].Values[0]
	if !batchtest.Near(got.Number, 0) {
		t.Errorf("got %+v", got)
	}
}
