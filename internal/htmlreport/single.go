package htmlreport

import (
	"cmp"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// MinYearsForSkill is how many nearly complete years the intervals and the climatology need.
const MinYearsForSkill = 5

// Single is the report on one run.
type Single struct {
	Document   *output.Document // with that one result
	Run        Run
	Pair       *series.Pair // not empty
	StartMonth int
	Peaks      metrics.Peaks // of every year; none without times
	Years      []Year
	Skill      *Skill      // nil if the record is too short
	Map        plot.Figure // nil without a position
}

// Year is the scores of one year.
type Year struct {
	Label    string
	Pairs    int
	Values   []output.Value // one for each metric of the document
	Headline Headline
	IsFull   bool // nearly all of its steps have a pair
}

// Skill says how sure the scores of a run are, and how good beside those of its climatology.
type Skill struct {
	Values         []output.Value // one for each metric of the document, with its interval and its skill
	Confidence     float64
	Resamples      int
	Warnings       []problem.Problem // about the intervals
	ClimatologyNSE float64
}

// FullYears returns the peaks of the years that are nearly complete.
func (s *Single) FullYears() metrics.Peaks {
	return slices.DeleteFunc(slices.Clone(s.Peaks), metrics.YearPeak.IsIncomplete)
}

// Write writes the page.
func (s *Single) Write(out io.Writer, about About) error {
	run := &s.Run
	content := &page{
		Title:        cmp.Or(run.Name, run.ID, filepath.Base(phrase.File(run.File))),
		Subtitle:     s.subtitle(),
		VerdictTitle: run.Headline.title(),
		Verdict:      s.verdict(),
		Sections:     s.sections(),
		ScriptRuns:   []scriptRun{{Label: run.Axis.Label(), Series: run.Packed}},
	}
	return content.finish(s.Document, about).write(out)
}

func (s *Single) subtitle() string {
	parts := []string{s.Run.Sim + " against " + s.Run.Obs}
	if s.Run.Start != "" {
		parts = append(parts, s.Run.Start+" to "+s.Run.End)
	}
	parts = append(parts, phrase.Count(s.Run.N, "pair"))
	return strings.Join(parts, ", ")
}

func (s *Single) sections() []section {
	overview := plot.Overview{
		Gauge: plot.Gauge{Obs: s.Run.Obs, Quantity: s.Run.Axis},
		Runs:  []plot.Run{{Name: s.Run.Sim}},
		Pairs: []*series.Pair{s.Pair},
	}
	sections := []section{
		s.scoreSection(),
		{Heading: "Over time", Hydrograph: true, Figures: figures(plot.Hydrograph{Overview: overview})},
	}
	if s.Run.Storms != nil {
		sections = append(sections, stormSection(s.Run.Storms))
	}
	sections = append(sections, section{Heading: "Where it differs", Figures: s.smallFigures(overview)})
	if s.Run.DE != nil {
		polar := plot.Polar{Runs: []plot.PolarRun{{Name: s.Run.Sim, Result: *s.Run.DE}}, Limit: diag.DefaultLimit}
		sections = append(sections, polarSection("The kind of error", polar))
	}
	if len(s.Years) > 1 {
		sections = append(sections, s.yearSection())
	}
	if s.Map != nil {
		sections = append(sections, section{Heading: "Map", Figures: []figure{{Figure: s.Map, Small: true}}})
	}
	return sections
}

func (s *Single) scoreSection() section {
	result := s.Run.Result
	scored := output.Document{Metrics: s.Document.Metrics}
	notes := []string{
		fmt.Sprintf("Intervals and the skill against climatology need %d years that are nearly complete.",
			MinYearsForSkill),
	}
	if s.Skill != nil {
		result.Values = s.Skill.Values
		scored.Confidence = s.Skill.Confidence
		notes = s.Skill.notes()
	}
	scored.Results = []output.Result{result}
	return section{
		Heading: "Scores",
		Table:   scoreTable("scores", &scored),
		Notes:   slices.Concat(scored.Footnotes(), notes, []string{gradeNote}),
	}
}

func (s *Skill) notes() []string {
	intervals := fmt.Sprintf("The intervals come from %d resamples of whole years.", s.Resamples)
	for _, warning := range s.Warnings {
		// Its fixes are left out, since they name options that only stats has.
		intervals += " " + strings.ToUpper(warning.Text[:1]) + warning.Text[1:] + "."
	}
	return []string{
		intervals,
		"Skill is 1 for a perfect run, and 0 for one that is as good as the climatology: " +
			"the observed mean of each calendar day.",
	}
}

func stormSection(found *Storms) section {
	table := scoreTable("storms", &found.Scores)
	table.FoldedUnder = "What the scores of the storms mean"
	definition := fmt.Sprintf(
		"A storm is a peak above the series' own quantile %g. Two separate storms are at least %d hours apart.",
		found.Scores.Results[0].Quantile, found.Figure.Cluster/series.Hour)
	var warnings []string
	for _, warning := range found.Figure.Result.Warnings {
		warnings = append(warnings, warning.Text) // without its fixes, which name options that only storms has
	}
	return section{
		Heading: "Storms",
		Figures: figures(found.Figure),
		Table:   table,
		Lists:   []list{{Heading: "Warnings on the storms", Lines: warnings}},
		Notes:   append(found.Scores.Footnotes(), definition),
	}
}

func polarSection(heading string, polar plot.Polar) section {
	const note = "The Diagnostic Efficiency (DE) is 0 for a perfect run, at the centre. " +
		"Up and down is a constant error, left and right one that changes with the flow, " +
		"and the colour shows the timing."
	return section{Heading: heading, Figures: figures(polar), Notes: []string{note}}
}

func (s *Single) smallFigures(overview plot.Overview) []figure {
	var small []figure
	add := func(caption string, picture plot.Figure) {
		small = append(small, figure{Caption: caption, Figure: picture, Small: true})
	}
	add("Duration curves", plot.DurationCurves{Overview: overview})
	add("Simulated against observed", plot.Scatter{Overview: overview})
	if showsSeasons(s.Pair) {
		add("Seasonal cycle", plot.Seasons{Overview: overview, StartMonth: s.StartMonth})
	}
	if len(s.Peaks) > 1 && !s.Run.Headline.IsAroundZero {
		peaks := plot.AnnualPeaks{Gauge: overview.Gauge, Runs: overview.Runs, Peaks: []metrics.Peaks{s.Peaks}}
		add("Annual peaks", peaks)
	}
	return small
}

// showsSeasons reports pairs that cover enough months, at a step of less than a year.
func showsSeasons(pair *series.Pair) bool {
	const minMonths = 6
	return len(series.Monthly.Spans(pair.Time)) >= minMonths && !pair.Step.IsYear()
}

func (s *Single) yearSection() section {
	var labels, incompleteYears []string
	var nse, kge []float64
	for _, year := range s.Years {
		labels = append(labels, year.Label)
		nse = append(nse, year.Headline.NSE)
		kge = append(kge, year.Headline.KGE)
		if !year.IsFull {
			incompleteYears = append(incompleteYears, year.Label)
		}
	}
	scores := plot.YearlyScores{
		Years:  labels,
		Names:  []string{"NSE", s.Run.Headline.KGESymbol},
		Values: [][]float64{nse, kge},
	}
	years := section{Heading: "Year by year", Figures: figures(scores), Table: yearTable(s.Document.Metrics, s.Years)}
	if incompleteYears != nil {
		note := fmt.Sprintf("Under %.0f%% of the year has pairs in %s.",
			100*metrics.FullCoverage, phrase.List(incompleteYears))
		years.Notes = []string{note}
	}
	return years
}
