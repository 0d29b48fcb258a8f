package output

import (
	"errors"
	"strings"
	"testing"

	"hydroeval/internal/series"
)

func TestFlatFormats(t *testing.T) {
	csv, bare := Style{Format: CSV}, Style{Format: Values}
	tests := []struct {
		name     string
		document *Document
		style    Style
		want     string
	}{
		{"CSV", twoRuns(), csv, lines(
			"file,sim,obs,n,dropped,nse,bias",
			"q.csv,a,obs,10,2,0.123456,",
			"q.csv,b,obs,9,2,-2,0.25")},
		{"CSV with extras", withExtras(oneRun()), csv, lines(
			"file,sim,obs,n,dropped,nse,nse_low,nse_high,nse_se,nse_baseline,nse_skill,nse_p_better",
			"q.csv,a,obs,10,2,0.123456,0.1,0.2,0.03,-1,0.5,0.999")},
		{"CSV of details", withEvents(twoRuns(), 2), csv, lines(
			"file,sim,obs,time,peak",
			"q.csv,a,obs,1 May,-1.5",
			"q.csv,a,obs,,")},
		{"CSV of a summary", withSummary(withEvents(twoRuns(), 2)), csv, lines(
			"metric,count,min,p25,median,mean,p75,max",
			"nse,2,1,2,3,4,5,6")},
		{"CSV without results", &Document{}, csv, ""},
		{"values", twoRuns(), bare, lines("0.123456 NaN", "-2 0.25")},
		{"rounded values", oneRun(), Style{Format: Values, Digits: 2}, lines("0.12 NaN")},
		{"values of a summary", withSummary(twoRuns()), bare, lines("2 1 2 3 4 5 6")},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) { wantText(t, write(t, test.document, test.style), test.want) })
	}
}

func TestMarkdown(t *testing.T) {
	d := withSummary(withEvents(withExtras(oneRun()), 2))
	wantText(t, write(t, d, Style{Format: Markdown, Digits: 2}), lines(
		"| file | sim | obs | n | dropped | nse | nse baseline | nse skill | nse better |",
		"| --- | --- | --- | ---: | ---: | ---: | ---: | ---: | ---: |",
		"| q.csv | a | obs | 10 | 2 | 0.12  [0.10, 0.20] | -1.0 | 0.50 | >99% |",
		"",
		"- unit: mm",
		"- in brackets: 90% intervals",
		"- baseline: mean",
		"- "+skillFootnote,
		"- "+betterFootnote,
		"",
		"| time | peak |",
		"| --- | ---: |",
		"| 1 May | -1.5 |",
		"|  | n/a |",
		"",
		"| summary | count | min | p25 | median | mean | p75 | max |",
		"| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |",
		"| nse | 2 | 1.0 | 2.0 | 3.0 | 4.0 | 5.0 | 6.0 |"))
}

func TestAUsersTextStaysText(t *testing.T) {
	tests := []struct {
		name      string
		format    Format
		sim, want string
	}{
		{"no control of the terminal", Table, "a\x1b[2J\u202eb", " a[2Jb\n"},
		{"no formula", CSV, "=1+1", ",'=1+1,"},
		{"no formula with a sign", CSV, "-a", ",'-a,"},
		{"no markup", Markdown, "*a|<i>\n", `| \*a\|&lt;i\>  |`},
		{"no emphasis", Markdown, "_sim_a_", `| \_sim_a\_ |`},
		{"JSON escapes only what it must", JSON, "<\x1b>", `"<\u001b>"`},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			d := oneRun()
			d.Results[0].Sim = test.sim
			wantPart(t, write(t, d, Style{Format: test.format}), test.want)
		})
	}
}

func TestWritePairs(t *testing.T) {
	d := Document{Results: []Result{{Sim: "a"}, {Sim: "a"}, {Sim: `#"b"`}}}
	dated := &series.Pair{Time: []int64{series.Date(2001, 5, 1)}, Obs: []float64{1}, Sim: []float64{0.25}}
	undated := &series.Pair{Obs: []float64{3}, Sim: []float64{4}}
	var out strings.Builder
	if err := d.WritePairs(&out, []*series.Pair{dated, undated, undated}); err != nil {
		t.Fatal(err)
	}
	wantText(t, out.String(), lines("series,time,obs,sim", "a,2001-05-01,1,0.25", "a (2),,3,4", `"#""b""",,3,4`))
}

var errFull = errors.New("the disk is full")

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestEveryFormatReturnsAnErrorOfItsWriter(t *testing.T) {
	for _, format := range Formats {
		t.Run(string(format), func(t *testing.T) {
			// So many rows fill the buffer while they are streamed.
			err := Write(fullDisk{}, withEvents(oneRun(), 6000), Style{Format: format})
			if !errors.Is(err, errFull) {
				t.Errorf("got %v", err)
			}
		})
	}
}

func TestFormatOf(t *testing.T) {
	formats := map[string]Format{
		"a.txt": Table, "a.JSON": JSON, "a.ndjson": JSONLines, "a.b.csv": CSV, "a.md": Markdown,
		"a.xlsx": "", "csv": "",
	}
	for path, want := range formats {
		t.Run(path, func(t *testing.T) { wantText(t, string(FormatOf(path)), string(want)) })
	}
}
