package explain

import (
	"encoding/json"
	"strings"
	"testing"

	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
)

func describe(t *testing.T, format output.Format, names ...string) string {
	t.Helper()
	text, err := Metrics(metrics.Named(names...), output.Style{Format: format})
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func TestTheCatalogueHasEveryMetricAndFamily(t *testing.T) {
	tests := []struct {
		name                       string
		format                     output.Format
		beforeMetric, beforeFamily string
	}{
		{name: "table", format: output.Table, beforeMetric: " ", beforeFamily: "ideal "},
		{name: "Markdown", format: output.Markdown, beforeMetric: " ### ", beforeFamily: " ## "},
		{name: "JSON", format: output.JSON, beforeMetric: `"name": "`, beforeFamily: `"family": "`},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var phrases []string
			for _, metric := range metrics.All() {
				phrases = append(phrases, test.beforeMetric+metric.Name, test.beforeFamily+metric.Family)
			}
			checkContains(t, describe(t, test.format), phrases...)
		})
	}
}

// The modified index of agreement has the exponent j = 1 by default, and runs from 0 to 1 (as md in hydroGOF).
func TestAMetricIsDescribedOnce(t *testing.T) {
	tests := []struct {
		name    string
		format  output.Format
		phrases []string
	}{
		{"table", output.Table, []string{"Aliases md", "Range 0 to 1", "Parameter j=1:"}},
		{"Markdown", output.Markdown, []string{"### dmod", "- Ideal: 1", "- Parameter: j=1:"}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			text := describe(t, test.format, "dmod", "dmod")
			checkContains(t, text, test.phrases...)
			checkEqual(t, "formulas", strings.Count(text, "Formula"), 1)
		})
	}
}

// The Nash–Sutcliffe efficiency runs from −∞ to 1, since it is 1 minus a ratio of sums of squares.
func TestJSONHasNullForAnInfiniteBound(t *testing.T) {
	var got struct{ Metrics []metricEntry }
	if err := json.Unmarshal([]byte(describe(t, output.JSON, "nse")), &got); err != nil {
		t.Fatal(err)
	}
	nse := got.Metrics[0]
	checkEqual(t, "min, max and ideal", []*float64{nse.Min, nse.Max, nse.Ideal}, []*float64{nil, new(1.0), new(1.0)})
	checkEqual(t, "aliases", nse.Aliases, []string{})
}
