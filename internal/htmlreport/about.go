package htmlreport

import (
	"cmp"
	"slices"

	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
)

// finish adds what every report ends with: how it was made, and what may be wrong with its inputs.
func (p *page) finish(document *output.Document, about About) *page {
	p.Title = cmp.Or(about.Title, p.Title)
	p.Version = about.Version
	if about.Transform != "" {
		transform := about.Namer.Name(option.Transform.To(about.Transform))
		p.Verdict = append(p.Verdict,
			"Everything here is of the values after "+transform+", so volumes and peaks are not those of the series.")
	}
	p.Sections = append(p.Sections, whatWasCompared(document, about))
	return p
}

func whatWasCompared(document *output.Document, about About) section {
	facts := document.SharedFacts(output.DefaultDigits)
	steps := document.FileNotes()
	if len(document.Results) == 1 { // its notes read better as a list than as one fact
		facts = slices.DeleteFunc(facts, func(fact output.Fact) bool { return fact.Name == "Notes" })
		steps = append(steps, document.Results[0].Notes...)
	}
	var failures []string
	for _, failure := range document.Errors {
		failures = append(failures, failure.Problem.Message(about.Namer))
	}
	lists := []list{
		{Heading: "Conversions and other steps", Lines: steps},
		{Heading: "Warnings", Lines: document.Warnings()},
		{Heading: "Files that could not be evaluated", Lines: failures},
	}
	const longCommandLine = 400 // bytes; a shell may have put hundreds of file names into it
	if len(about.CommandLine) > longCommandLine {
		lists = append(lists, list{Heading: "Command line", Lines: []string{about.CommandLine}, Folded: true})
	} else {
		facts = append(facts, output.Fact{Name: "Command line", Text: about.CommandLine})
	}
	facts = append(facts,
		output.Fact{Name: "Settings", Text: about.Config},
		output.Fact{Name: "Version", Text: "hydroeval " + about.Version})
	return section{Heading: "What was compared", Facts: facts, Lists: lists}
}
