package polar

import (
	"math"
	"strings"
	"testing"

	"hydroeval/internal/batch/batchtest"
	"hydroeval/internal/command"
	"hydroeval/internal/command/de"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

var calendar = command.Calendar{StartMonth: 1}

func ofDE() Command { return OfDE{DE: &de.Command{Calendar: calendar, Limit: diag.DefaultLimit}} }

func fromText(c Command, text string) (*command.Outcome[Result], error) {
	return FromTerms(c, "-", ingest.Options{Stdin: strings.NewReader(text)})
}

func TestDistanceOfARunThatIsAQuarterTooHigh(t *testing.T) {
	tests := map[string]struct {
		command Command
		want    float64
	}{
		"DE":         {ofDE(), 0.25},
		"KGE (2009)": {NewOfKGE(plot.KGE2009, calendar), math.Hypot(0.25, 0.25)}, // α and β are both 1.25
		"KGE (2012)": {NewOfKGE(plot.KGE2012, calendar), 0.25},                   // γ is 1
	}
	obs := []float64{1, 2, 4, 8}
	table := batchtest.Daily(obs, batchtest.Scaled(obs, 1.25))
	for name, test := range tests {
		outcome, err := test.command.Run(t.Context(), batchtest.Plan(t, table))
		if err != nil {
			t.Fatal(err)
		}
		if got := outcome.Found[0].Point.DE; !batchtest.Near(got, test.want) {
			t.Errorf("%s: the distance is %g, want %g", name, got, test.want)
		}
	}
}

func TestStoredTerms(t *testing.T) {
	tests := map[string]struct {
		command Command
		text    string
		name    string
		score   float64
	}{
		"a DE with its angle": {ofDE(), "sim,de,phi,r\nnew,0.4,1,0.9\n", "new", 0.4},
		"the terms of a DE, named as in diag-eff": {
			ofDE(), "label,brel_mean,b_area,b_dir,temp_cor\nold,0.2,0.2,1,0.9\n", "old", 0.3, // √(0.04 + 0.04 + 0.01)
		},
		"the terms of a KGE, in a row without a name": {
			NewOfKGE(plot.KGE2009, calendar), "r,beta,alpha\n0.9,1.2,0.8\n", "1", 0.7, // 1 − √(0.01 + 0.04 + 0.04)
		},
	}
	for name, test := range tests {
		outcome, err := fromText(test.command, test.text)
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		if got := outcome.Results[0]; got.Sim != test.name || !batchtest.Near(got.Values[0].Number, test.score) {
			t.Errorf("%s: %q has %g", name, got.Sim, got.Values[0].Number)
		}
	}
}

func TestStoredRatiosKeepTheirPlaces(t *testing.T) {
	outcome, err := fromText(NewOfKGE(plot.KGE2012, calendar), "gamma,pearson_r,beta\n0.7,0.9,1.2\n")
	if err != nil {
		t.Fatal(err)
	}
	if got := outcome.Found[0].Point; got.Mean != 1.2 || got.Variability != 0.7 || got.R != 0.9 {
		t.Errorf("got %+v", got)
	}
}

func TestBadTerms(t *testing.T) {
	tests := map[string]struct {
		command Command
		text    string
	}{
		"no rows":                 {ofDE(), "de,phi,r\n"},
		"no angle":                {ofDE(), "de,r\n0.4,0.9\n"},
		"a DE where 1 is perfect": {ofDE(), "de,phi,r\n-0.4,1,0.9\n"},
		"r in percent":            {ofDE(), "de,phi,r\n0.4,1,90\n"},
		"the other KGE":           {NewOfKGE(plot.KGE2012, calendar), "r,beta,alpha\n0.9,1.2,0.8\n"},
	}
	for name, test := range tests {
		if _, err := fromText(test.command, test.text); !problem.Has(err, problem.BadTerms) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestAdviceNamesAMetricThatAGateAdded(t *testing.T) {
	c := NewOfKGE(plot.KGE2009, calendar)
	if _, err := command.NewGate("nse > 0.5", c); err != nil {
		t.Fatal(err)
	}
	_, err := fromText(c, "r,beta,alpha\n0.9,1.2,0.8\n")
	if err == nil || problem.From(err).Fixes[0].Settings[0].Value != "r,beta,alpha,nse" {
		t.Errorf("got %v", err)
	}
}

func TestUndefinedRunsAreLeftOutOfTheFigure(t *testing.T) {
	outcome, err := fromText(ofDE(), "sim,de,phi,r\ndry,,,\nwet,0.4,1,0.9\n")
	if err != nil {
		t.Fatal(err)
	}
	figure, err := Figure(outcome, plot.Polar{})
	if err != nil {
		t.Fatal(err)
	}
	if got := figure.(plot.Polar); len(got.Runs) != 1 || got.Runs[0].Name != "wet" || len(got.Notes) != 1 {
		t.Errorf("the figure is %+v", got)
	}
	if warnings := outcome.Results[0].Warnings; len(warnings) != 1 || warnings[0].Code != problem.NotDrawn {
		t.Errorf("the warnings are %v", warnings)
	}

	onlyUndefined, err := fromText(NewOfKGE(plot.KGE2009, calendar), "r,beta,alpha\n,1,1\n")
	if err != nil {
		t.Fatal(err)
	}
	if _, err := Figure(onlyUndefined, plot.Polar{KGE: plot.KGE2009}); !problem.Has(err, problem.NothingToDraw) {
		t.Errorf("without any run: %v", err)
	}
}
