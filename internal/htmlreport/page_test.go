package htmlreport

import (
	"html"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

func runWith(name string, nse float64, errors ...diag.Code) Run {
	run := Run{Headline: Headline{NSE: nse, KGE: 0.5, KGESymbol: "KGE"}}
	run.Result = output.Result{File: "a.csv", Sim: name, Obs: "obs", N: 36, Values: []output.Value{{Number: nse}}}
	for _, code := range errors {
		run.Diagnosis = append(run.Diagnosis, string(code))
	}
	return run
}

func documentOf(runs ...Run) *output.Document {
	document := &output.Document{Metrics: []output.Metric{{Name: "nse", Symbol: "NSE", Ideal: "1"}}}
	for _, run := range runs {
		document.Results = append(document.Results, run.Result)
	}
	return document
}

// threeYears is a monthly flow with a peak in March, which the run has 50% too high.
func threeYears() *Single {
	pair := &series.Pair{Step: series.Monthly}
	for month := range 36 {
		obs, sim := 1.0, 1.0
		if month%12 == 2 {
			obs, sim = 4, 6
		}
		pair.Time = append(pair.Time, series.Date(2001+month/12, 1+month%12, 1))
		pair.Obs = append(pair.Obs, obs)
		pair.Sim = append(pair.Sim, sim)
	}
	run := runWith("sim", 0.6)
	run.Sentence = "The peaks are too high."
	run.DE = &diag.Result{Terms: diag.Terms{DE: 0.2, R: 1}}
	single := &Single{Document: documentOf(run), Run: run, Pair: pair, StartMonth: 1}
	single.Peaks = metrics.AnnualPeaks(metrics.NewSample(pair, 1), 0)
	for label, nse := range []float64{0.7, 0.4, 0.5, -2} {
		year := Year{Label: "Y" + string(rune('1'+label)), Headline: Headline{NSE: nse}, IsFull: nse > 0}
		year.Values = []output.Value{{Number: nse}}
		single.Years = append(single.Years, year)
	}
	return single
}

func TestVerdictOnAFlow(t *testing.T) {
	single := threeYears()
	single.Skill = &Skill{ClimatologyNSE: 0.65}
	single.Document.Results[0].Warnings = []problem.Problem{problem.New(problem.NoRows, "is odd")}
	want := []string{
		"The NSE is 0.600 and the KGE 0.500; the volume is right to within 0.5%. " +
			"The run does not beat the observed mean of each calendar day (climatology), which has an NSE of 0.650.",
		"The peaks are too high.",
		// The fourth year is worse, but it is not a full year.
		"The annual peaks are on average 50% too high. Of the months, March is farthest off: 50% too high. " +
			"The weakest year is Y2, with an NSE of 0.400.",
		"Before you pass this on, read the warning at the end.",
	}
	if diff := cmp.Diff(want, single.verdict()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	single.Skill.ClimatologyNSE = 0.55
	if got := single.describeSkill(); !strings.HasPrefix(got, "The run beats") {
		t.Errorf("against a weaker climatology: %q", got)
	}
}

// withStorms makes a surge of a run. It hits one storm, 20% too low, and misses one.
func withStorms(run Run) Run {
	found := &storms.Result{Events: []storms.Event{
		{Status: storms.Hit, Obs: &storms.Peak{Value: 1}, Sim: &storms.Peak{Value: 0.8}},
		{Status: storms.Miss, Obs: &storms.Peak{Value: 3}},
	}}
	run.Headline.IsAroundZero = true
	run.Shift = diag.Shift{Lag: "1 hour late", Advice: "that shift", R: 0.99}
	run.Storms = &Storms{Scores: *documentOf(run), Figure: plot.Storms{Result: found, Cluster: 72 * series.Hour}}
	return run
}

func TestDiagnosisOfASurge(t *testing.T) {
	run := withStorms(runWith("sim", 0.6))
	want := []string{
		"The run is " + run.Shift.String() + ".",
		"The run has 1 of 2 observed storms, and raises 0 false alarms. Those peaks are on average 20% too low.",
	}
	if diff := cmp.Diff(want, run.diagnosis()); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	if got := run.shortDiagnosis(); got != "1 hour late, 1 of 2 storms" {
		t.Errorf("in a table: %q", got)
	}
}

func headings(sections []section) (all []string) {
	for _, s := range sections {
		all = append(all, s.Heading)
		for _, f := range s.Figures {
			if f.Caption != "" {
				all = append(all, f.Caption)
			}
		}
	}
	return all
}

func TestSectionsOfOneRun(t *testing.T) {
	flow := threeYears()
	want := []string{
		"Scores", "Over time", "Where it differs", "Duration curves", "Simulated against observed", "Seasonal cycle",
		"Annual peaks", "The kind of error", "Year by year",
	}
	if got := headings(flow.sections()); !slices.Equal(got, want) {
		t.Errorf("a flow has %q", got)
	}

	surge := threeYears()
	surge.Run = withStorms(runWith("sim", 0.6))
	surge.Pair.Time = surge.Pair.Time[:5]
	surge.Years = nil
	want = []string{
		"Scores", "Over time", "Storms", "Where it differs", "Duration curves", "Simulated against observed",
	}
	if got := headings(surge.sections()); !slices.Equal(got, want) {
		t.Errorf("a short surge has %q", got)
	}
}

func texts(cells []cell) (all []string) {
	for _, c := range cells {
		all = append(all, c.Text)
	}
	return all
}

func TestScoresWithIntervals(t *testing.T) {
	single := threeYears()
	extras := &output.Extras{Low: -0.25, High: 0.75, Baseline: 0.2, Skill: 0.5}
	single.Skill = &Skill{
		Values:     []output.Value{{Number: 0.6, Extras: extras}},
		Confidence: 0.9,
		Resamples:  1000,
		Warnings:   []problem.Problem{problem.New(problem.NoRows, "few blocks").Fix("give {}", option.Block)},
	}
	scores := single.scoreSection()
	want := []string{"NSE", "0.6000", "−0.2500 to 0.7500", "0.2000", "0.5000", "1", ""}
	if got := texts(scores.Table.Rows[0]); !slices.Equal(got, want) || scores.Table.Heads[2].Text != "90% interval" {
		t.Errorf("got %q under %q", got, texts(scores.Table.Heads))
	}
	if !strings.HasSuffix(scores.Notes[0], " Few blocks.") {
		t.Errorf("the note should have the warning without its fix: %q", scores.Notes[0])
	}
}

func manyOf(runs ...Run) *Many {
	document := documentOf(runs...)
	document.Summary = []output.Distribution{{Metric: document.Metrics[0], Count: len(runs), Median: 0.625}}
	distributions := plot.Distributions{
		Curves:  []string{"All"},
		Metrics: []plot.Distribution{{Name: "NSE", Values: [][]float64{{0.1, 0.9}}}},
	}
	return &Many{Document: document, Runs: runs, Distributions: distributions}
}

func TestVerdictOnManyRuns(t *testing.T) {
	many := manyOf(
		runWith("a", 0.9),
		runWith("b", 0.1, diag.ConstantPositive, diag.Timing),
		runWith("c", 0.75, diag.DynamicMixed),
		runWith("d", 0.3, diag.Timing),
		runWith("e", math.NaN()))
	labels := many.Document.Labels()
	headline, paragraphs := many.verdict(labels)
	want := []string{
		"Satisfactory or better: 2 of 5",
		"Fits: 1 very good, 1 good, 2 poor, and 1 without a grade.",
		"The median NSE is 0.525. It is lowest in b (0.100), d (0.300).",
		"By the diagnosis, most flows are too high in 1; the timing is off in 2.",
	}
	if diff := cmp.Diff(want, append([]string{headline}, paragraphs...)); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
	row := texts(resultTable(many.Document.Metrics, many.Runs, labels).Rows[1])
	if !slices.Equal(row, []string{"b", "poor", "mostly high, timing", "0.1000", "36", "0"}) {
		t.Errorf("the row of b is %q", row)
	}
	if headline, _ := manyOf(runWith("e", math.NaN())).verdict([]string{"e"}); headline != "No result can be graded" {
		t.Errorf("without any NSE: %q", headline)
	}
}

const markup = `</script><img src=x>`

func wantOnPage(t *testing.T, page string, wanted ...string) {
	t.Helper()
	if strings.Contains(page, markup) {
		t.Error("a user's text has become markup")
	}
	for _, text := range wanted {
		if !strings.Contains(html.UnescapeString(page), text) {
			t.Errorf("the page lacks %q", text)
		}
	}
}

func TestThePageOfOneRunSaysHowItWasMade(t *testing.T) {
	single := threeYears()
	single.Run.Sim = markup
	single.Document.Results[0].Notes = []string{"sim converted from cfs"}
	about := About{
		Title:       "Weir " + markup,
		CommandLine: "hydroeval report a.csv",
		Version:     "1.2.3",
		Transform:   "log",
		Namer:       func(setting option.Setting) string { return "[" + setting.Value + "]" },
	}
	var page strings.Builder
	if err := single.Write(&page, about); err != nil {
		t.Fatal(err)
	}
	wantOnPage(t, page.String(),
		"<h1>Weir "+markup, "<h2>A satisfactory fit</h2>", "values after [log]", "<li>sim converted from cfs</li>",
		"<dd>hydroeval report a.csv</dd>", "hydroeval 1.2.3", "has pairs in Y4")
}

func TestThePageOfManyRunsListsTheirProblems(t *testing.T) {
	first := runWith(markup, 0.9)
	first.DE = &diag.Result{Terms: diag.Terms{DE: 0.2, R: 1}}
	first.Warnings = []problem.Problem{problem.New(problem.NoRows, "is odd")}
	many := manyOf(first, runWith("b", 0.1))
	many.Document.Errors = []output.Failure{{Problem: problem.New(problem.NoRows, "is empty").In("c.csv")}}
	var page strings.Builder
	if err := many.Write(&page, About{CommandLine: strings.Repeat("file.csv ", 50)}); err != nil {
		t.Fatal(err)
	}
	wantOnPage(t, page.String(),
		"<h1>2 results</h1>", "72 pairs from 1 simulation file", "read the 2 warnings", "<li>c.csv: is empty</li>",
		"Warning: is odd", "<details><summary>Command line</summary>", "The kinds of error", ">0.9000<")
}

func TestAMonthIsNamedOnlyIfItIsTenPercentOff(t *testing.T) {
	for factor, isNamed := range map[float64]bool{1.09: false, 0.89: true} {
		january := series.Pair{Time: []int64{0}, Obs: []float64{1}, Sim: []float64{factor}}
		if got := describeWorstMonth(&january); (got != "") != isNamed {
			t.Errorf("a factor of %g gives %q", factor, got)
		}
	}
}
