package de

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/batch"
	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/diag"
	"hydroeval/internal/series"
)

func newCommand() *Command {
	return &Command{Calendar: command.Calendar{StartMonth: 1}, Limit: diag.DefaultLimit}
}

func run(t *testing.T, c *Command, plan batch.Plan) *command.Outcome[Result] {
	t.Helper()
	outcome, err := c.Run(t.Context(), plan)
	if err != nil || outcome.Errors != nil {
		t.Fatal(err, outcome.Errors)
	}
	return outcome
}

// flow has peaks at uneven distances, so that only one lag fits. It begins so many days late.
func flow(daysLate float64) []float64 {
	return batchtest.Series(120, func(day float64) float64 {
		day -= daysLate
		return 3 + math.Sin(day*0.9) + math.Sin(day*day/70)
	})
}

func TestAConstantErrorIsItsOwnDE(t *testing.T) {
	c := newCommand()
	c.Curve = true
	outcome := run(t, c, batchtest.Plan(t, batchtest.Daily(flow(0), batchtest.Scaled(flow(0), 1.25))))
	got := outcome.Found[0]
	if outcome.Metrics[0].Name != "de" || !batchtest.Near(got.Values[0].Number, 0.25) {
		t.Errorf("%s is %g, want a DE of 0.25", outcome.Metrics[0].Name, got.Values[0].Number)
	}
	if !slices.Equal(got.Diagnosis, []string{string(diag.ConstantPositive)}) || got.Sentence == "" {
		t.Errorf("the diagnosis is %v: %q", got.Diagnosis, got.Sentence)
	}
	rows := 0
	for row := range got.Rows {
		rows++
		if relativeBias := row[1].(float64); !batchtest.Near(relativeBias, 0.25) {
			t.Fatalf("a row of the curve is %v", row)
		}
	}
	if rows != 120 || got.DE.Brel != nil {
		t.Errorf("the curve has %d rows, and %d are kept for a figure", rows, len(got.DE.Brel))
	}
}

func TestEachGroupIsDiagnosedOnItsOwn(t *testing.T) {
	c := newCommand()
	c.By = series.ByMonth
	const table = "date,obs,sim\n2001-01-30,0,1\n2001-01-31,0,2\n2001-02-01,2,1\n2001-02-02,4,2\n2001-02-03,6,3\n"
	found := run(t, c, batchtest.Plan(t, table)).Found
	dry, halved := found[0], found[1]
	if dry.DE != nil || dry.Values[0].Cause == "" || dry.Diagnosis == nil {
		t.Errorf("a dry month should be undefined, with an empty diagnosis: %+v", dry)
	}
	if !batchtest.Near(halved.DE.DE, 0.5) || halved.Group == dry.Group {
		t.Errorf("the second month is %+v", halved)
	}
}

func TestATimingErrorNamesTheShiftThatRemovesIt(t *testing.T) {
	tests := map[string]struct {
		daysLate float64
		shifted  int64
		spearman bool
		want     string
	}{
		"late":               {daysLate: 2, want: "2 days late; with <time shift: -2d>"},
		"early":              {daysLate: -1, want: "1 day early; with <time shift: 1d>"},
		"by ranks":           {daysLate: 2, spearman: true, want: "2 days late"},
		"shifted not enough": {daysLate: 3, shifted: -series.Day, want: "2 days late; with <time shift: -3d>"},
		"shifted in vain":    {shifted: 2 * series.Day, want: "2 days late; with no <time shift>"},
	}
	for name, test := range tests {
		c := newCommand()
		c.Spearman = test.spearman
		plan := batchtest.Plan(t, batchtest.Daily(flow(0), flow(test.daysLate)))
		plan.Recipe.Shift = test.shifted
		if got := run(t, c, plan).Results[0].Sentence; !strings.Contains(got, test.want) {
			t.Errorf("%s: %q lacks %q", name, got, test.want)
		}
	}
}

func TestALagIsGivenInTheLargestUnit(t *testing.T) {
	tests := map[string]series.Interval{
		"2 rows late":      {},
		"2 years late":     series.Yearly(1),
		"2 months late":    series.Monthly,
		"14 days late":     {Seconds: 7 * series.Day},
		"12 hours late":    {Seconds: 6 * series.Hour},
		"30 minutes late":  {Seconds: 15 * series.Minute},
		"180 seconds late": {Seconds: 90},
	}
	for want, step := range tests {
		if got := describeLag(2, step); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if got := newCommand().shiftAdvice(2, series.Monthly, 0); got != "that shift" {
		t.Errorf("months cannot be shifted by a duration, but the advice is %q", got)
	}
}
