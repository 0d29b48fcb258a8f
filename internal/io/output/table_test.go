package output

import (
	"slices"
	"strings"
	"testing"
)

func TestOneResultHasARowForEachMetric(t *testing.T) {
	wantText(t, write(t, oneRun(), Style{}), lines(
		"File    q.csv",
		"Sim     a",
		"Obs     obs",
		"Period  2001 to 2002",
		"Pairs   10 used, 2 dropped",
		"Unit    mm",
		"",
		"metric   value  ideal  name",
		"---------------------------------",
		"nse     0.1235      1  Efficiency",
		"bias       n/a      0  Bias",
		"",
		"n/a for bias: obs is 0"))
}

func TestSeveralResultsHaveColumnsForWhatDiffers(t *testing.T) {
	wantText(t, write(t, twoRuns(), Style{Digits: 2}), lines(
		"File    q.csv",
		"Obs     obs",
		"Period  2001 to 2002",
		"Unit    mm",
		"",
		"sim   nse  bias   n  dropped",
		"----------------------------",
		"a    0.12   n/a  10        2",
		"b    -2.0   25%   9        2",
		"",
		"n/a for bias in a: obs is 0"))
}

func TestPartsOfTables(t *testing.T) {
	tests := []struct {
		name     string
		document *Document
		width    int
		want     string
	}{
		{"titles that just fit", oneRun(), 32, "metric  value  ideal  name\n"},
		{"titles without room", oneRun(), 31, "nse      0.12      1\nbias      n/a      0\n\nn/a"},
		{"a split table repeats the keys", twoRuns(), 20, lines(
			"b    -2.0   25%   9",
			"",
			"sim  dropped",
			"------------",
			"a          2")},
		{"no split if that cannot help", twoRuns(), 8, "sim   nse  bias   n  dropped\n"},
		{"extras of one result", withExtras(oneRun()), 0, lines(
			"metric  value  90% interval  baseline  skill  better  ideal  name",
			strings.Repeat("-", 71),
			"nse      0.12  [0.10, 0.20]      -1.0   0.50    >99%      1  Efficiency")},
		{"extras of several results", withExtras(twoRuns()), 0, lines(
			"a    0.12  [0.10, 0.20]          -1.0       0.50        >99%  10        2",
			"b    -2.0         [n/a]           n/a        n/a         n/a   9        2")},
		{"details", withEvents(twoRuns(), 2), 0, lines(
			"result  time   peak",
			"-------------------",
			"a       1 May  -1.5",
			"a               n/a")},
		{"split details repeat the result and the lead", withEvents(twoRuns(), 2), 15, "result  time   peak\n"},
		{"a summary", withSummary(twoRuns()), 0, lines(
			"summary  count  min  p25  median  mean  p75  max",
			strings.Repeat("-", 48),
			"nse          2  1.0  2.0     3.0   4.0  5.0  6.0")},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			wantPart(t, write(t, test.document, Style{Digits: 2, Width: test.width}), test.want)
		})
	}
}

func TestALongTableOfDetailsLooksLikeAShortOne(t *testing.T) {
	table := func(rows int) string {
		d := withEvents(twoRuns(), rows)
		d.Results[0].Sim = "水文学者" // each letter takes two places
		return write(t, d, Style{})
	}
	const rows = maxLoadedRows + 2
	short := table(2)
	lastTwoRows := lines(
		"水文学者  1 May  -1.500",
		"水文学者            n/a")
	wantText(t, table(rows), short+strings.Repeat(lastTwoRows, rows/2-1))
}

func TestDiagnosesAreSentencesOrCodes(t *testing.T) {
	table := func(results int) string {
		d := oneRun()
		d.Results[0].Diagnosis = []string{"timing", "offset"}
		d.Results[0].Sentence = "It is late."
		d.Results = slices.Repeat(d.Results, results)
		return write(t, d, Style{})
	}
	wantPart(t, table(1), "\nIt is late.\n")
	wantPart(t, table(12), "\na: It is late.\n")
	wantPart(t, table(13), "  timing, offset\n")
	if strings.Contains(table(13), "late") {
		t.Error("13 results have sentences")
	}
}

func TestPage(t *testing.T) {
	page := Page{Width: 20}
	page.Facts(Fact{"Note", "one two three four"}, Fact{"Left out", ""})
	page.Prose("alpha beta gamma delta", "no \x1b[2Jescape")
	page.Table(0, Column{Head: "a", MinWidth: 4, Cells: []string{"x\ny"}}, Column{Head: "b", Cells: []string{""}})
	text, err := page.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	wantText(t, string(text), lines(
		"Note  one two three",
		"      four",
		"",
		"alpha beta gamma",
		"  delta",
		"no [2Jescape",
		"",
		"a     b",
		"-------",
		"x y"))
}
