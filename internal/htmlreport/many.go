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
	Document      *output.Document // with its summary
	Runs          []Run            // one for each of its results
	Distributions plot.Figure
	SideBySide    plot.Figure // nil if the runs are too many for that
}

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
	sections := []section{
		{Heading: "Summary", Table: summaryTable(m.Document.Summary), Notes: []string{gradeNote}},
		{Heading: "Distributions", Figures: figures(m.Distributions)},
	}
	if m.SideBySide != nil {
		sections = append(sections, section{Heading: "The runs side by side", Figures: figures(m.SideBySide)})
	}
	if polar := m.polar(labels); len(polar.Runs) > 0 {
		sections = append(sections, polarSection("The kinds of error", polar))
	}
	results := resultTable(m.Document.Metrics, m.Runs, labels)
	return append(sections,
		section{Heading: "Each result", Table: results, Notes: m.Document.Footnotes()},
		section{Heading: "The chosen row", Hydrograph: true})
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
