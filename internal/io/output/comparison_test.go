package output

import (
	"encoding/json"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// comparedAt has the runs old and =new at so many stations. A spreadsheet would take the second name for a formula.
func comparedAt(stations int) *Document {
	nse := Metric{Name: "nse", Title: "Efficiency", Ideal: "1"}
	d := &Document{Command: "compare", Metrics: []Metric{nse}, HasID: stations > 1}
	d.Comparison = &Comparison{Reference: "old", Runs: 2, Stations: stations, Verdict: []string{"It is *better*."}}
	d.Comparison.Rows = []ComparisonRow{{
		Run: "=new", Metric: nse, Stations: stations, Median: 0.75, ReferenceMedian: 0.5, MedianGain: 0.25,
		Better: stations, P: math.NaN(),
	}}
	for station := range stations {
		older := Result{File: "q.csv", Sim: "a", Obs: "obs", ID: string(rune('A' + station)), Run: "old", N: 9}
		older.Values = []Value{{Number: 0.5, Extras: NewExtras()}}
		newer := older
		newer.Sim, newer.Run = "b", "=new"
		newer.Values = []Value{{Number: 0.75, Extras: &Extras{Gain: 0.25, GainLow: -0.125, GainHigh: 0.5, Better: 0.8}}}
		d.Results = append(d.Results, older, newer)
	}
	return d
}

func comparisonAs(t *testing.T, d *Document, format Format) string {
	t.Helper()
	var out strings.Builder
	if err := Write(&out, d, Style{Format: format, Digits: 2}); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func TestAComparisonForPrograms(t *testing.T) {
	withIntervals, summary := comparedAt(1), comparedAt(2)
	withIntervals.Comparison.Confidence = 0.9
	summary.Comparison.IsSummary = true
	tests := map[string]struct {
		document *Document
		format   Format
		want     string
	}{
		"gains": {comparedAt(1), CSV,
			"file,sim,obs,run,n,dropped,nse,nse_gain\nq.csv,a,obs,old,9,0,0.5,\nq.csv,b,obs,'=new,9,0,0.75,0.25\n"},
		"intervals": {withIntervals, Values, "0.50 NaN NaN NaN NaN\n0.75 0.25 -0.12 0.50 0.80\n"},
		"the summary": {summary, CSV,
			"run,metric,stations,median,reference_median,median_gain,better,worse,equal,p\n" +
				"'=new,nse,2,0.75,0.5,0.25,2,0,0,\n"},
	}
	for name, test := range tests {
		if diff := cmp.Diff(test.want, comparisonAs(t, test.document, test.format)); diff != "" {
			t.Errorf("%s (-want +got)\n%s", name, diff)
		}
	}
}

func TestOnlyTheOtherRunsHaveGainsInJSON(t *testing.T) {
	d := comparedAt(2)
	d.Comparison.Confidence = 0.9
	var got struct{ Results, Comparison []map[string]any }
	if err := json.Unmarshal([]byte(comparisonAs(t, d, JSON)), &got); err != nil {
		t.Fatal(err)
	}
	want := map[string]any{
		"gain":           map[string]any{"nse": 0.25},
		"gain_intervals": map[string]any{"nse": map[string]any{"low": -0.125, "high": 0.5}},
		"p_better":       map[string]any{"nse": 0.8},
	}
	for key, value := range want {
		if _, hasKey := got.Results[0][key]; hasKey || !cmp.Equal(got.Results[1][key], value) {
			t.Errorf("%s is %v in the reference and %v in the run", key, got.Results[0][key], got.Results[1][key])
		}
	}
	if row := got.Comparison[0]; row["p"] != nil || row["better"] != 2.0 {
		t.Errorf("the row is %v", row)
	}
}

func TestAComparisonForPeople(t *testing.T) {
	tests := map[string]struct {
		stations    int
		format      Format
		start, has  string
		doesNotHave string
	}{
		"one station":   {1, Table, "It is *better*.\n", "nse     0.50  0.75  +0.25", "equal"},
		"two stations":  {2, Table, "It is *better*.\n", "B   =new  0.75     +0.25", "for the scores"},
		"many stations": {maxListedStations + 1, Table, "It is *better*.\n", "for the scores of each", "nse gain"},
		"Markdown":      {2, Markdown, `It is \*better`, "| nse | 0.50 | 0.75 | +0.25 | 2 | 0 | 0 | n/a |", "\n\n\n"},
	}
	for name, test := range tests {
		got := comparisonAs(t, comparedAt(test.stations), test.format)
		hasAll := strings.HasPrefix(got, test.start) && strings.Contains(got, test.has)
		if !hasAll || strings.Contains(got, test.doesNotHave) {
			t.Errorf("%s:\n%s", name, got)
		}
	}
}
