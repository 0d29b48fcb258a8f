package output

import (
	"math"
	"slices"
	"strings"
	"testing"
)

// This file has the documents that the tests write.

func values(numbers ...float64) []Value {
	var values []Value
	for _, number := range numbers {
		values = append(values, Value{Number: number})
	}
	return values
}

// oneRun has a defined and an undefined metric.
func oneRun() *Document {
	return &Document{
		Command: "stats",
		Metrics: []Metric{
			{Name: "nse", Title: "Efficiency", Ideal: "1"},
			{Name: "bias", Title: "Bias", Ideal: "0", Percent: true},
		},
		Results: []Result{{
			File: "q.csv", Sim: "a", Obs: "obs",
			N: 10, Dropped: 2, Start: "2001", End: "2002", Unit: "mm",
			Values: []Value{{Number: 0.123456}, {Number: math.NaN(), Cause: "obs is 0"}},
		}},
	}
}

// twoRuns adds a run with other counts, whose values are both defined.
func twoRuns() *Document {
	d := oneRun()
	second := d.Results[0]
	second.Sim = "b"
	second.N = 9
	second.Values = values(-2, 0.25)
	d.Results = append(d.Results, second)
	return d
}

// withExtras keeps the first metric of a document, and gives it intervals and a baseline.
func withExtras(d *Document) *Document {
	d.Metrics = d.Metrics[:1]
	d.Confidence = 0.9
	d.Baseline = "mean"
	for i := range d.Results {
		d.Results[i].Values[0].Extras = NewExtras()
	}
	d.Results[0].Values[0].Extras = &Extras{Low: 0.1, High: 0.2, SE: 0.03, Baseline: -1, Skill: 0.5, Better: 0.999}
	return d
}

// withEvents gives the first result rows of details, which come in twos.
func withEvents(d *Document, count int) *Document {
	d.Detail = &Detail{Key: "events", Lead: 1, Columns: []Metric{{Name: "time"}, {Name: "peak"}}}
	rows := [][]any{{"1 May", -1.5}, {nil, math.NaN()}}
	d.Results[0].Rows = slices.Values(slices.Repeat(rows, count/2))
	return d
}

func withSummary(d *Document) *Document {
	d.Summary = []Distribution{{Metric: d.Metrics[0], Count: 2, Min: 1, P25: 2, Median: 3, Mean: 4, P75: 5, Max: 6}}
	return d
}

func write(t *testing.T, d *Document, style Style) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, d, style); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func lines(texts ...string) string { return strings.Join(texts, "\n") + "\n" }

func wantText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got:\n%s\nwant:\n%s", got, want)
	}
}

func wantPart(t *testing.T, got, part string) {
	t.Helper()
	if !strings.Contains(got, part) {
		t.Errorf("got:\n%s\nwhich lacks:\n%s", got, part)
	}
}

func wantList(t *testing.T, got, want []string) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
