package main

import (
	"io"

	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
)

// deliver writes an outcome, shows its problems, and returns the error that gives the exit code.
func (t *task[R]) deliver(outcome *command.Outcome[R]) error {
	document := &outcome.Document
	document.Namer = asFlag
	var unmetGates []string
	for _, gate := range t.gates {
		unmetGates = append(unmetGates, gate.Failures(document)...)
	}
	document.Metrics = document.Metrics[:t.askedMetrics]
	if t.summary {
		command.Summarise(document)
	}

	hasFailed := len(document.Results) == 0 || (len(document.Errors) > 0 && !t.skipErrors)
	var outputs []output.Output
	if t.product.path != "" && !hasFailed {
		write, err := t.product.prepare(outcome)
		if err != nil {
			return err
		}
		outputs = append(outputs, output.Output{Path: t.product.path, Write: write})
	}
	if t.tables != nil {
		write := func(out io.Writer) error { return output.Write(out, document, t.tables.style) }
		outputs = append(outputs, output.Output{Path: t.tables.path, Write: write})
	}
	warnings := document.Warnings() // only now, since preparing a figure may have added some
	if t.strict && len(warnings) > 0 {
		hasFailed = true
	}

	err := t.write(outputs, hasFailed)
	// The problems come after the results, where a long table cannot push them out of sight.
	t.showWarnings(document.FileNotes(), warnings)
	t.showErrors(document, unmetGates, len(warnings))
	switch {
	case err != nil:
		return err
	case hasFailed:
		return silentExit(exitFailure)
	case len(unmetGates) > 0:
		return silentExit(exitGate)
	}
	return nil
}

// write serves standard output first, so that no file appears if that fails.
//
// A failed run leaves no file, so that make does not take it for done. It still shows the results that it
// has: on standard output, or on a device such as /dev/stderr.
func (e *evaluation) write(outputs []output.Output, hasFailed bool) error {
	var files []output.Output
	for _, target := range outputs {
		isShownResults := target.Path == ""
		if hasFailed && !isShownResults && (target.Path == standardStream || !output.IsDevice(target.Path)) {
			continue
		}
		if !isShownResults && target.Path != standardStream {
			files = append(files, target)
			continue
		}
		if err := e.app.stream(target.Write); err != nil {
			return err
		}
	}
	return e.app.files.Write(files...)
}

func (e *evaluation) showWarnings(notes, warnings []string) {
	if !e.quiet {
		for _, note := range notes {
			e.app.say("note: " + note)
		}
	}
	if !e.quiet || e.strict { // under --strict, the warnings are the reason for the exit code
		for _, warning := range warnings {
			e.app.say("warning: " + warning)
		}
	}
}

func (e *evaluation) showErrors(document *output.Document, unmetGates []string, warnings int) {
	// A shared file of observations fails in the same way for every input, and is shown once.
	shown := map[string]bool{}
	for _, failure := range document.Errors {
		message := messageOf(failure.Problem)
		if !shown[message] {
			shown[message] = true
			e.app.sayError(message)
		}
	}
	for _, message := range unmetGates {
		e.app.sayError(message)
	}
	hasPartlyFailed := len(document.Errors) > 0 && len(document.Results) > 0
	switch {
	case hasPartlyFailed && !e.skipErrors:
		failed := phrase.Count(len(document.Errors), "file")
		e.app.sayError(failed + " could not be evaluated; add --skip-errors to accept the others")
	case e.strict && warnings > 0:
		e.app.sayError("--strict allows no warning")
	}
}
