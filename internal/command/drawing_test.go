package command

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// drawn lists each gauge of a detailed figure as "heading: runs", or is nil if the figure shows distributions.
func drawn(outcome *Outcome[row], maxResults int) []string {
	var gauges []string
	drawing := Drawing[row]{
		HasData:    func(r row) bool { return r.Sim != "no data" },
		MaxResults: maxResults,
		Draw: func(gauge plot.Gauge, runs []plot.Run, _ []row) plot.Sections {
			line := gauge.Heading + ":"
			for _, run := range runs {
				line += " " + run.Name
			}
			gauges = append(gauges, line)
			return nil
		},
	}
	if _, isDistributions := drawing.Figure(outcome, Labelling{}).(plot.Distributions); isDistributions {
		return nil
	}
	return gauges
}

func TestWhatIsDrawnInDetail(t *testing.T) {
	at := func(id, sim string) row { return scored("a.csv", id, sim, 0.5) }
	againstGauge := func(file string) row {
		r := scored(file, "", "q", 0.5)
		r.ObsFile = "gauge.csv"
		return r
	}
	withoutPairs := at("", "empty")
	withoutPairs.N = 0
	tests := map[string]struct {
		rows       []row
		maxResults int
		want       []string
	}{
		"runs at one gauge":     {[]row{at("", "a"), at("", "b")}, 12, []string{": a b"}},
		"two gauges":            {[]row{at("1", "a"), at("2", "a"), at("1", "b")}, 12, []string{"1: a b", "2: a"}},
		"three gauges":          {[]row{at("1", "a"), at("2", "a"), at("3", "a")}, 12, nil},
		"seven runs":            {slices.Repeat([]row{at("", "a")}, 7), 12, nil},
		"more than fit":         {[]row{at("", "a"), at("", "b")}, 1, nil},
		"results without data":  {[]row{at("", "no data"), withoutPairs, at("", "a")}, 1, []string{": a"}},
		"no result with data":   {[]row{withoutPairs}, 12, nil},
		"runs in several files": {[]row{againstGauge("old"), againstGauge("new")}, 12, []string{": old q new q"}},
	}
	for name, test := range tests {
		if got := drawn(outcomeOf(test.rows...), test.maxResults); !slices.Equal(got, test.want) {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
	grouped := outcomeOf(at("", "a"))
	grouped.HasGroup = true
	if got := drawn(grouped, 12); got != nil {
		t.Errorf("groups are drawn in detail: %q", got)
	}
}

func TestDistributionsHaveACurveForEachRecurringRun(t *testing.T) {
	tests := map[string]struct {
		sims []string
		want []string
	}{
		"two runs at two gauges":  {[]string{"a", "b", "a", "b"}, []string{"a (2 results)", "b (2 results)"}},
		"names that do not recur": {[]string{"a", "b", "a"}, []string{"All (3 results)"}},
		"too many runs": {
			slices.Repeat([]string{"a", "b", "c", "d", "e", "f", "g"}, 2), []string{"All (14 results)"},
		},
	}
	for name, test := range tests {
		outcome := outcomeOf()
		for i, sim := range test.sims {
			outcome.Add(scored("a.csv", fmt.Sprint(i), sim, float64(-i)))
		}
		figure := Distributions(&outcome.Document)
		if !slices.Equal(figure.Curves, test.want) {
			t.Errorf("%s: the curves are %q", name, figure.Curves)
		}
		if nse := figure.Metrics[0]; nse.Ideal != 1 || !slices.IsSorted(nse.Values[0]) || nse.Name != "NSE" {
			t.Errorf("%s: the NSE is %+v", name, nse)
		}
	}
}

func TestLabellingOfTheAxis(t *testing.T) {
	flow := output.Result{Quantity: "Flow", Unit: "m3/s"}
	tests := map[string]struct {
		labelling Labelling
		result    output.Result
		want      plot.Quantity
	}{
		"from the files":       {Labelling{}, flow, plot.Quantity{Name: "Flow", Unit: "m³/s"}},
		"from the user":        {Labelling{Label: "Runoff (mm)"}, flow, plot.Quantity{Name: "Runoff", Unit: "mm"}},
		"transformed":          {Labelling{Transform: "log"}, flow, plot.Quantity{Name: "Flow", Unit: "log of m³/s"}},
		"transformed, no unit": {Labelling{Transform: "log"}, output.Result{}, plot.Quantity{Unit: "log"}},
	}
	for name, test := range tests {
		if got := test.labelling.Quantity(test.result); got != test.want {
			t.Errorf("%s: got %+v, want %+v", name, got, test.want)
		}
	}
}

func TestScoresInAFigure(t *testing.T) {
	result := scored("a.csv", "", "sim", 0.123456)
	document := outcomeOf(result).Document
	document.Confidence = 0.9
	if got := (Labelling{}).Scores(&document, result.Result)[0]; got != (plot.Score{Name: "NSE", Value: "0.123"}) {
		t.Errorf("without an interval: %+v", got)
	}
	result.Values[0].Low = 0.111
	result.Values[0].High = math.Pi / 10
	if got := (Labelling{Digits: 2}).Scores(&document, result.Result)[0].Interval; got != "[0.11, 0.31]" {
		t.Errorf("the interval is %q", got)
	}
}
