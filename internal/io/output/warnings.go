package output

import (
	"fmt"
	"strings"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// maxVariants is how many different messages of one kind are shown. If there are more, they are counted instead.
const maxVariants = 3

// Warning is a line for people, which may stand for the warnings of many results.
type Warning struct {
	Code problem.Code
	Text string
}

// String writes the line as a terminal shows it, with its code at the end.
func (w Warning) String() string { return w.Text + " [" + string(w.Code) + "]" }

// Warnings returns the texts of WarningsWithCodes.
func (d *Document) Warnings() []string {
	var texts []string
	for _, warning := range d.WarningsWithCodes() {
		texts = append(texts, warning.Text)
	}
	return texts
}

// WarningsWithCodes returns the warnings of all results. Each message appears once, with its place.
// If there are many messages of one kind, the first one stands for all of them.
func (d *Document) WarningsWithCodes() []Warning {
	var groups []*warningGroup // in the order in which they first occur
	groupOf := map[warningKind]*warningGroup{}
	resultsOfSource := map[string]int{}
	for i, label := range d.Labels() {
		result := d.Results[i]
		resultsOfSource[result.source()]++
		for _, warning := range result.Warnings {
			kind := kindOf(warning)
			if groupOf[kind] == nil {
				groupOf[kind] = &warningGroup{code: warning.Code, files: map[string]bool{}}
				groups = append(groups, groupOf[kind])
			}
			message := warning.Message(d.Namer)
			// A reader's warning names its own file. It is about that file, and not about some of the results.
			if warning.File != "" {
				groupOf[kind].add(result, message)
			} else {
				groupOf[kind].add(result, result.source()+": "+message, label)
			}
		}
	}
	var warnings []Warning
	for _, group := range groups {
		for _, line := range group.lines(resultsOfSource) {
			warnings = append(warnings, Warning{Code: group.code, Text: line})
		}
	}
	return warnings
}

// source names the file of a result, and its station if it has one.
func (r Result) source() string {
	if r.ID != "" {
		return phrase.File(r.File) + ", id " + r.ID
	}
	return phrase.File(r.File)
}

// warningKind is what the warnings of one group share. Warnings on other subjects, or that need other options,
// are of different kinds. So the one that is shown for a group has the right fixes for all.
type warningKind struct {
	code    problem.Code
	subject string
	options string // those that the fixes name, with their sides but without their values
}

func kindOf(warning problem.Problem) warningKind {
	var options strings.Builder
	for _, fix := range warning.Fixes {
		for _, setting := range fix.Settings {
			options.WriteString(setting.Option.Of(setting.Side).String())
		}
	}
	return warningKind{code: warning.Code, subject: warning.Subject, options: options.String()}
}

// warningGroup collects the warnings of one kind.
type warningGroup struct {
	code     problem.Code
	variants []warningVariant // at most one more than maxVariants, which shows that there are too many
	files    map[string]bool  // of the results
	count    int
}

// warningVariant is one message of a group.
type warningVariant struct {
	message string
	source  string
	labels  []string // of the results that have it; none if the warning names its own file
}

// add records that a result has a message. It takes the label of that result if the message is about it.
func (g *warningGroup) add(r Result, message string, labels ...string) {
	g.files[r.File] = true
	g.count++
	for i := range g.variants {
		if g.variants[i].message == message {
			g.variants[i].labels = append(g.variants[i].labels, labels...)
			return
		}
	}
	if len(g.variants) <= maxVariants {
		g.variants = append(g.variants, warningVariant{message: message, source: r.source(), labels: labels})
	}
}

func (g *warningGroup) lines(resultsOfSource map[string]int) []string {
	// Several files can have the same message if it is about their shared file of observations.
	if len(g.files) > 1 && len(g.variants) > 1 {
		return g.firstOf(phrase.Count(len(g.files), "file"))
	}
	if len(g.variants) > maxVariants {
		return g.firstOf(phrase.Count(g.count, "result"))
	}
	lines := make([]string, len(g.variants))
	for i, variant := range g.variants {
		lines[i] = variant.message
		affectsOnlySome := len(variant.labels) > 0 && len(variant.labels) < resultsOfSource[variant.source]
		if affectsOnlySome {
			lines[i] += " [in " + phrase.List(variant.labels) + "]"
		}
	}
	return lines
}

// firstOf returns the one line that stands for the whole group.
func (g *warningGroup) firstOf(all string) []string {
	return []string{fmt.Sprintf("%s [the first of %s with this warning]", g.variants[0].message, all)}
}
