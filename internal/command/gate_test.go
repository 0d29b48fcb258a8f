package command

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// fixed is a command that has the metrics of its document, and no others.
type fixed struct{ document output.Document }

func (f *fixed) Document() output.Document { return f.document }

// growing is a command that takes any metric but "bad".
type growing struct{ fixed }

func (g *growing) AddMetric(name string) error {
	if name == "bad" {
		return errors.New("unknown")
	}
	g.document.Metrics = append(g.document.Metrics, output.Metric{Name: name})
	return nil
}

func TestGateFailures(t *testing.T) {
	result := scored("a.csv", "", "sim", 0.6, -12, math.NaN(), 0.7)
	result.Dropped = 2
	result.Values[0].Low = 0.4
	result.Values[2].Cause = "obs is constant"
	result.Values[3].Low = 0.5
	document := outcomeOf(result).Document
	document.Metrics = []output.Metric{{Name: "nse"}, {Name: "pbias"}, {Name: "R1"}, {Name: "dmod:j=1.5"}}
	document.Confidence = 0.9

	// The values that the failure should show, or "" if the condition holds.
	tests := map[string]string{
		"nse >= 0.6":                   "",
		"NSE > 0.6":                    "nse = 0.6",
		"nse > 0.5 && abs(pbias) < 10": "nse = 0.6, pbias = -12",
		"n == 10 && dropped == 2":      "",
		"nse_low > 0.5":                "nse_low = 0.4",
		"nse_high > 0":                 "nse_high is undefined",
		"r1 < 1":                       "r1 is undefined: obs is constant",
		"dmod:j=1.5 > 0.6":             "",
		"dmod:j=1.5_low > 0.6":         "dmod:j=1.5_low = 0.5",
	}
	for condition, values := range tests {
		gate, err := NewGate(condition, &fixed{document})
		if err != nil {
			t.Fatalf("%s: %v", condition, err)
		}
		var want []string
		if values != "" {
			want = []string{"a.csv, sim sim: fails '" + condition + "' (" + values + ")"}
		}
		if got := gate.Failures(&document); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestBadGates(t *testing.T) {
	command := &fixed{outcomeOf().Document}
	for _, condition := range []string{"nse >", "nse", "kge > 0", "nse_skill > 0"} {
		if _, err := NewGate(condition, command); !problem.Has(err, problem.BadGate) {
			t.Errorf("%s gives %v", condition, err)
		}
	}
	if _, err := NewGate("nse_low > 0", command); err == nil || !problem.From(err).Suggests(option.Bootstrap) {
		t.Errorf("an interval that is not computed gives %v", err)
	}
}

func TestAGateAddsItsMetrics(t *testing.T) {
	command := &growing{}
	if _, err := NewGate("kge > 0 && n > 5", command); err != nil {
		t.Fatal(err)
	}
	if got := command.document.Metrics; len(got) != 1 || got[0].Name != "kge" {
		t.Errorf("the command has %+v", got)
	}
	if _, err := NewGate("bad > 0", command); err == nil {
		t.Error("the command's error is lost")
	}
}

func TestAnEmptySimulationFailsEveryGate(t *testing.T) {
	result := scored("a.csv", "", "sim", math.NaN())
	result.N = 0
	withoutObservations := result
	result.Warnings = []problem.Problem{{Code: problem.EmptySimulation}}
	document := outcomeOf(result, withoutObservations).Document
	for _, condition := range []string{"dropped < 10", "n >= 0"} {
		gate, err := NewGate(condition, &fixed{document})
		if err != nil {
			t.Fatal(err)
		}
		failures := gate.Failures(&document)
		if len(failures) != 1 || !strings.Contains(failures[0], "nothing was scored") {
			t.Errorf("%s gives %q", condition, failures)
		}
	}
}
