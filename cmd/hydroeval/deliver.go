package main

import (
	"cmp"
	"fmt"
	"io"

	"hydroeval/internal/evaluate"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

// deliver reports an outcome. Only the first shown metrics were asked for; the others serve the gates.
func (e *evaluation) deliver(outcome *evaluate.Outcome, gates []*evaluate.Gate, shown int) error {
	outcome.Namer = asFlag
	var unmet []string
	for _, gate := range gates {
		unmet = append(unmet, gate.Failures(&outcome.Document)...)
	}
	if outcome.Metrics = outcome.Metrics[:shown]; e.summary {
		outcome.Summarise()
	}
	failed := len(outcome.Results) == 0 || len(outcome.Errors) > 0 && !e.skipErrors
	var outputs []output.Output
	if e.figure.path != "" && !failed {
		picture, err := e.render(outcome)
		if err != nil {
			return err
		}
		outputs = append(outputs, output.Output{Path: e.figure.path, Write: output.Bytes(picture)})
	}
	if e.output != nil {
		outputs = append(outputs, output.Output{Path: e.output.path, Write: func(out io.Writer) error { return output.Write(out, &outcome.Document, e.output.style) }})
	}
	if e.document != nil && !failed {
		outputs = append(outputs, output.Output{Path: cmp.Or(e.document.path, "-"), Write: func(out io.Writer) error { return e.document.write(outcome, out) }})
	}

	warnings := outcome.Warnings()
	failed = failed || e.strict && len(warnings) > 0
	err := e.write(outputs, failed)
	e.complain(outcome, warnings, unmet)
	switch {
	case err != nil:
		return err
	case failed:
		return reported(exitFailure)
	case len(unmet) > 0:
		return reported(exitGate)
	}
	return nil
}

func (e *evaluation) render(outcome *evaluate.Outcome) ([]byte, error) {
	if e.draw == nil {
		return plot.Render(outcome.Figure(e.labelling()), e.figure.Options)
	}
	figure, err := e.draw(outcome)
	if err != nil {
		return nil, err
	}
	return plot.Render(figure, e.figure.Options)
}

func (e *evaluation) labelling() evaluate.Labelling {
	labelling := evaluate.Labelling{Label: e.figure.label}
	if e.recipe.Transform != nil {
		labelling.Transform = e.recipe.Transform.Name
	}
	if e.output != nil {
		labelling.Digits = e.output.style.Digits
	}
	return labelling
}

// write serves standard output first, so that no file appears if that fails. A failed run leaves no file.
func (e *evaluation) write(outputs []output.Output, failed bool) error {
	var files []output.Output
	for _, target := range outputs {
		if target.Path == "" || target.Path == "-" && !failed {
			if err := e.app.stream(target.Write); err != nil {
				return err
			}
		} else if target.Path != "-" && (!failed || output.IsDevice(target.Path)) {
			files = append(files, target)
		}
	}
	return e.app.files.Write(files...)
}

// complain comes after the results, where a long table cannot push it out of sight.
func (e *evaluation) complain(outcome *evaluate.Outcome, warnings, unmet []string) {
	for _, note := range outcome.FileNotes() {
		if !e.quiet {
			e.app.say("note: " + note)
		}
	}
	if !e.quiet || e.strict {
		for _, warning := range warnings {
			e.app.say("warning: " + warning)
		}
	}
	shown := map[string]bool{} // a shared file of observations fails for every input
	for _, failure := range outcome.Errors {
		if message := messageOf(failure.Problem); !shown[message] {
			shown[message] = true
			e.app.say("hydroeval: " + message)
		}
	}
	for _, line := range unmet {
		e.app.say("hydroeval: " + line)
	}
	switch n := len(outcome.Errors); {
	case n > 0 && len(outcome.Results) > 0 && !e.skipErrors:
		e.app.say(fmt.Sprintf("hydroeval: %s could not be evaluated; --skip-errors accepts the rest", phrase.Count(n, "file")))
	case e.strict && len(warnings) > 0:
		e.app.say("hydroeval: --strict allows no warning")
	}
}
