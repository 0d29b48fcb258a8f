package htmlreport

import (
	"fmt"
	"io"
	"strings"

	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

// Many is the report on several runs.
type Many struct {
	Document      *output.Document // with its summary, if ShowsSummary
	Runs          []Run            // one for each of its results
	Distributions plot.Figure      // needed only if ShowsSummary
	SideBySide    plot.Figure      // nil if the runs are too many for that
	// Hydrographs take its place for a few results at more gauges. There is one for each result, or nil for it.
	Hydrographs []plot.Figure
	Map         plot.Figure // nil without positions

	Comparison *Comparison // nil unless the results are several runs at the same stations
	// WhyNotCompared is set if they are, but have no comparison.
	WhyNotCompared string
}

// HasFewResults reports results that are too few for quartiles and distributions, and can be shown side by side.
func (m *Many) HasFewResults() bool {
	const minForQuartiles = 8
	return len(m.Runs) < minForQuartiles
}

// mixesRuns reports several runs at several stations. A median over all of them would describe none of the runs.
func (m *Many) mixesRuns() bool { return m.Comparison != nil && m.Comparison.hasSeveralStations() }

// ShowsSummary reports whether the page has the quartiles and the distributions over all results.
func (m *Many) ShowsSummary() bool { return !m.HasFewResults() && !m.mixesRuns() }

// Write writes the page.
func (m *Many) Write(out io.Writer, about About) error {
	labels := m.Document.Labels()
	content := &page{
		Title:    phrase.Count(len(m.Runs), "result"),
		Subtitle: m.subtitle(),
		Sections: m.sections(labels),
	}
	content.VerdictTitle, content.Verdict = m.verdict(labels)
	for i := range m.Runs {
		content.ScriptRuns = append(content.ScriptRuns, scriptRunOf(&m.Runs[i], labels[i], about))
	}
	return content.finish(m.Document, about).write(out)
}

func (m *Many) subtitle() string {
	files := map[string]bool{}
	pairs := 0
	for _, result := range m.Document.Results {
		files[result.File] = true
		pairs += result.N
	}
	return phrase.Count(pairs, "pair") + " from " + phrase.Count(len(files), "simulation file")
}

func (m *Many) sections(labels []string) []section {
	var sections []section
	if m.Comparison != nil {
		sections = append(sections, m.Comparison.section())
	}
	if m.ShowsSummary() {
		sections = append(sections,
			section{Heading: "Summary", Table: summaryTable(m.Document.Summary)},
			section{Heading: "Distributions", Figures: figures(m.Distributions)})
	}
	if m.HasFewResults() || m.SideBySide != nil {
		sections = append(sections, m.sideBySide(labels))
	}
	if polar := m.polar(labels); len(polar.Runs) > 0 {
		sections = append(sections, polarSection("The kinds of error", polar))
	}
	if m.Map != nil { // above the table, in which a click on it chooses a row
		const hint = "Click on a station to choose its row."
		sections = append(sections, section{Heading: "Map", Figures: figures(m.Map), Notes: []string{hint}})
	}
	results := resultTable(m.Document.Metrics, m.Runs, labels)
	if m.mixesRuns() {
		m.Comparison.addGainColumn(results, len(resultHeads))
	}
	return append(sections,
		section{Heading: "Each result", Table: results, Notes: append(m.Document.Footnotes(), gradeNote)},
		section{Heading: "The chosen row", Hydrograph: true})
}

func (m *Many) sideBySide(labels []string) section {
	beside := section{Heading: "The results side by side"}
	if m.SideBySide != nil { // it has the scores too
		beside.Figures = figures(m.SideBySide)
		return beside
	}
	beside.Table = sideBySideTable(m.Document.Metrics, m.Runs, labels)
	for i, hydrograph := range m.Hydrographs {
		if hydrograph != nil {
			caption := fullName(&m.Runs[i], labels[i])
			beside.Figures = append(beside.Figures, figure{Caption: caption, Figure: hydrograph, Small: true})
		}
	}
	return beside
}

func (m *Many) polar(labels []string) plot.Polar {
	polar := plot.Polar{Limit: diag.DefaultLimit}
	for i := range m.Runs {
		if found := m.Runs[i].DE; found != nil {
			polar.Runs = append(polar.Runs, plot.PolarRun{Name: labels[i], Result: *found})
		}
	}
	if leftOut := len(m.Runs) - len(polar.Runs); leftOut > 0 {
		note := "Not drawn, as DE is undefined or the series lies around zero: " + phrase.Count(leftOut, "run") + "."
		polar.Notes = []string{note}
	}
	return polar
}

// fullName adds the station's name, if a table of stations gave one, to the label of a run.
func fullName(run *Run, label string) string { return strings.TrimSpace(label + " " + run.Name) }

// scriptRunOf returns what the script shows when the reader chooses a row.
func scriptRunOf(run *Run, label string, about About) scriptRun {
	lines := []string{describeInput(run), run.Headline.title() + ". " + run.Headline.sentence(run.Axis.Unit)}
	lines = append(lines, run.diagnosis()...)
	for _, note := range run.Notes {
		lines = append(lines, "Note: "+note)
	}
	for _, warning := range run.Warnings {
		lines = append(lines, "Warning: "+warning.Message(about.Namer))
	}
	for i, line := range lines {
		lines[i] = phrase.Printable(line)
	}
	return scriptRun{
		Name:      phrase.Printable(fullName(run, label)),
		Label:     run.Axis.Label(),
		Diagnosis: lines,
		Series:    run.Packed,
	}
}

// describeInput returns a line such as "sim in a.csv against obs: 365 pairs from 2001-01-01 to 2001-12-31, 0 dropped."
func describeInput(run *Run) string {
	observations := run.Obs
	if run.ObsFile != "" {
		observations += " in " + run.ObsFile
	}
	pairs := phrase.Count(run.N, "pair")
	if run.Start != "" {
		pairs += " from " + run.Start + " to " + run.End
	}
	return fmt.Sprintf("%s in %s against %s: %s, %d dropped.",
		run.Sim, phrase.File(run.File), observations, pairs, run.Dropped)
}
