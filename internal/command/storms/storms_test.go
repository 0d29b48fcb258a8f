package storms

import (
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

// calmBut returns 40 calm days, with peaks on some of them.
func calmBut(peaks map[float64]float64) []float64 {
	return batchtest.Series(40, func(day float64) float64 { return peaks[day] })
}

// The run has the first storm a day late and too low, misses the second, and invents a third.
var (
	observed  = calmBut(map[float64]float64{5: 2, 15: 1.5})
	simulated = calmBut(map[float64]float64{6: 1.5, 30: 1.25})
)

func run(t *testing.T, c *Command, plan batch.Plan) *command.Outcome[Result] {
	t.Helper()
	outcome, err := c.Run(t.Context(), plan)
	if err != nil {
		t.Fatal(err)
	}
	return outcome
}

func valueOf(outcome *command.Outcome[Result], result int, name string) output.Value {
	metric := slices.IndexFunc(outcome.Metrics, func(m output.Metric) bool { return m.Name == name })
	return outcome.Results[result].Values[metric]
}

func TestEventsAboveAThreshold(t *testing.T) {
	c := New()
	c.Threshold = new(1.0)
	c.Events = true
	outcome := run(t, c, batchtest.Plan(t, batchtest.Daily(observed, simulated)))
	for name, want := range map[string]float64{"hits": 1, "misses": 1, "false_alarms": 1, "peak_bias": -0.5} {
		if got := valueOf(outcome, 0, name).Number; got != want {
			t.Errorf("%s is %g, want %g", name, got, want)
		}
	}
	want := [][]any{
		{"hit", "2001-01-06", 2.0, "2001-01-07", 1.5, 0.5, 0.25, 24.0},
		{"miss", "2001-01-16", 1.5, nil, nil, nil, nil, nil},
		{"false_alarm", nil, nil, "2001-01-31", 1.25, nil, nil, nil},
	}
	if diff := cmp.Diff(want, slices.Collect(outcome.Results[0].Rows)); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	if outcome.HasQuantile || outcome.Found[0].Series != nil {
		t.Error("the result should have no quantile, and should not keep its series")
	}
}

func TestEachQuantileGivesAResult(t *testing.T) {
	tests := map[string]struct{ given, want []float64 }{
		"the default": {nil, []float64{0.99}},
		"two":         {[]float64{0.5, 0.9}, []float64{0.5, 0.9}},
	}
	rising := batchtest.Series(101, func(day float64) float64 { return day })
	for name, test := range tests {
		c := New()
		c.Quantiles = test.given
		outcome := run(t, c, batchtest.Plan(t, batchtest.Daily(rising, rising)))
		if len(outcome.Results) != len(test.want) {
			t.Fatalf("%s: %d results", name, len(outcome.Results))
		}
		for i, quantile := range test.want {
			threshold := valueOf(outcome, i, "obs_threshold").Number
			if outcome.Results[i].Quantile != quantile || !batchtest.Near(threshold, 100*quantile) {
				t.Errorf("%s: the quantile %g has the threshold %g", name, outcome.Results[i].Quantile, threshold)
			}
		}
	}
}

func TestARunWithoutValuesHasNoCounts(t *testing.T) {
	plan := batchtest.Plan(t, "date,obs,sim_a,sim_b\n2001-01-01,1,1,NaN\n2001-01-02,2,2,NaN\n")
	plan.Columns.Sim = []string{"sim_a", "sim_b"}
	if got := valueOf(run(t, New(), plan), 1, "hits"); !math.IsNaN(got.Number) {
		t.Errorf("it has %g hits", got.Number)
	}
}

func TestStormsNeedTimes(t *testing.T) {
	failures := run(t, New(), batchtest.Plan(t, "obs,sim\n1,2\n3,4\n")).Errors
	if len(failures) != 1 || failures[0].Problem.Code != problem.NoTimeColumn {
		t.Errorf("got %v", failures)
	}
}

func TestFigureHasAPanelForEachOfUpToFourResults(t *testing.T) {
	figureFor := func(quantiles ...float64) plot.Figure {
		c := New()
		c.Quantiles = quantiles
		plan := batchtest.Plan(t, batchtest.Daily(observed, simulated))
		plan.KeepsSeries = true
		figure, _ := c.Figure(run(t, c, plan), command.Labelling{})
		return figure
	}
	panels := figureFor(0.6, 0.7, 0.8, 0.9).(plot.Sections)
	last := panels[3].(plot.Storms)
	if last.Scores[0] != (plot.Score{Name: "Quantile", Value: "0.9"}) || len(last.Series.Obs.Values) != 40 {
		t.Errorf("the last panel is %+v", last)
	}
	if _, isDistributions := figureFor(0.5, 0.6, 0.7, 0.8, 0.9).(plot.Distributions); !isDistributions {
		t.Error("five results are drawn in detail")
	}
}

func TestTheCountsAreThoseOfTheObservations(t *testing.T) {
	nan := math.NaN()
	table := batchtest.Daily([]float64{1, nan, 3, 4, 5}, []float64{1, 2, nan, nan, 5})
	if got := run(t, New(), batchtest.Plan(t, table)).Results[0]; got.N != 4 || got.Dropped != 1 {
		t.Errorf("%d values are used and %d dropped", got.N, got.Dropped)
	}
}
