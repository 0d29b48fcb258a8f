package report

import (
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/diag"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/metrics"
	"hydroeval/internal/series"
)

func newCommand() *Command {
	return &Command{Stats: stats.Command{
		Calendar:  command.Calendar{StartMonth: 1},
		Requests:  metrics.Named("nse", "pbias"),
		Bootstrap: stats.DefaultBootstrap(),
	}, Leading: metrics.Named("nse", "pbias")}
}

func run(t *testing.T, tables ...string) *command.Outcome[Result] {
	t.Helper()
	outcome, err := newCommand().Run(t.Context(), batchtest.Plan(t, tables...))
	if err != nil || outcome.Errors != nil {
		t.Fatal(err, outcome.Errors)
	}
	return outcome
}

// wave goes up and down without repeating itself, around a mean level.
func wave(days int, level, daysLate float64) []float64 {
	return batchtest.Series(days, func(day float64) float64 {
		day -= daysLate
		return level + math.Sin(day*0.9) + math.Sin(day*day/70)
	})
}

// tooHigh is a flow whose simulation is 12% too high.
func tooHigh(days int) string {
	obs := wave(days, 3, 0)
	return batchtest.Daily(obs, batchtest.Scaled(obs, 1.12))
}

func TestAFlowIsJudgedByItsDE(t *testing.T) {
	got := run(t, tooHigh(200)).Found[0]
	if !batchtest.Near(got.Headline.PercentBias, 12) || got.Headline.Grade() != htmlreport.Satisfactory {
		t.Errorf("the headline is %+v", got.Headline)
	}
	// r is 1, and both ratios are 1.12.
	if want := 1 - math.Hypot(0.12, 0.12); !batchtest.Near(got.Headline.KGE, want) {
		t.Errorf("the KGE is %g, want %g", got.Headline.KGE, want)
	}
	if !slices.Equal(got.Diagnosis, []string{string(diag.ConstantPositive)}) || got.DE == nil || got.Storms != nil {
		t.Errorf("the diagnosis is %v", got.Diagnosis)
	}
	if len(got.Values) != 2 || got.Values[0].Number != got.Headline.NSE {
		t.Errorf("the values are not those that were asked for: %+v", got.Values)
	}
}

func TestASurgeIsJudgedByItsLagAndItsStorms(t *testing.T) {
	tests := map[string]struct {
		daysLate float64
		wantLag  string
	}{
		"on time": {0, ""},
		"late":    {2, "2 days late"},
	}
	for name, test := range tests {
		got := run(t, batchtest.Daily(wave(200, 0, 0), wave(200, 0, test.daysLate))).Found[0]
		if !got.Headline.IsAroundZero || got.DE != nil || got.Storms == nil || got.Shift.Lag != test.wantLag {
			t.Errorf("%s: %+v, with the shift %+v", name, got.Headline, got.Shift)
		}
	}
}

func TestIsAroundZero(t *testing.T) {
	withNegatives := func(count int) []float64 {
		return batchtest.Series(100, func(row float64) float64 { return row - float64(count) })
	}
	if isAroundZero(withNegatives(5)) || !isAroundZero(withNegatives(6)) {
		t.Error("the limit should be one negative value in twenty")
	}
}

func TestSkillNeedsFiveFullYears(t *testing.T) {
	tests := map[string]struct {
		days, years int
		hasSkill    bool
	}{
		"four years and a month": {4*365 + 31, 5, false},
		"five years":             {5 * 365, 5, true},
	}
	for name, test := range tests {
		single, err := newCommand().closeLookAt(t.Context(), run(t, tooHigh(test.days)))
		if err != nil {
			t.Fatal(err)
		}
		if len(single.Years) != test.years || single.Years[4].IsFull != test.hasSkill || !single.Years[0].IsFull {
			t.Errorf("%s: the years are %+v", name, single.Years)
		}
		if (single.Skill != nil) != test.hasSkill {
			t.Fatalf("%s: the skill is %+v", name, single.Skill)
		}
		if !test.hasSkill {
			continue
		}
		// Every year, and so every resample, is 12% too high.
		nse, pbias := single.Skill.Values[0], single.Skill.Values[1]
		isTwelve := batchtest.Near(pbias.Low, 12) && batchtest.Near(pbias.High, 12)
		if !isTwelve || nse.Baseline != single.Skill.ClimatologyNSE {
			t.Errorf("%s: the NSE has %+v, and the bias %+v", name, nse.Extras, pbias.Extras)
		}
	}
}

func TestManyRunsKeepOnlyTheirPackedSeries(t *testing.T) {
	tests := map[int]bool{2: true, command.MaxInDetail + 1: false}
	for files, isInDetail := range tests {
		outcome := run(t, slices.Repeat([]string{tooHigh(30)}, files)...)
		first := outcome.Found[0]
		if (first.Pair != nil) != isInDetail || (first.DE.Brel != nil) != isInDetail || first.Packed.Count != 30 {
			t.Errorf("%d files: the first has the pair %v", files, first.Pair)
		}
		many, err := newCommand().overviewOf(outcome)
		if err != nil || (many.SideBySide != nil) != isInDetail || (many.Document.Summary == nil) != isInDetail {
			t.Errorf("%d files: the overview is %+v", files, many)
		}
	}
}

func TestWriteChoosesThePage(t *testing.T) {
	tests := map[string][]string{
		"sim against obs":         {tooHigh(10)},
		"from 2 simulation files": {tooHigh(10), tooHigh(10)},
	}
	for subtitle, tables := range tests {
		var page strings.Builder
		if err := newCommand().Write(t.Context(), &page, run(t, tables...)); err != nil {
			t.Fatal(err)
		}
		if !strings.Contains(page.String(), subtitle) {
			t.Errorf("the page of %d runs lacks %q", len(tables), subtitle)
		}
	}
}

func TestTheKGEOfASurgeDoesNotDivideByItsMean(t *testing.T) {
	// r and α are 1. The bias is 1, and the sample standard deviation of obs is 2.
	surge := series.Pair{Obs: []float64{-2, 0, 2}, Sim: []float64{-1, 1, 3}}
	if got := headlineOf(&surge, true).KGE; !batchtest.Near(got, 0.5) {
		t.Errorf("the KGE is %g, want 0.5", got)
	}
}
