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
		t.summarise(document)
	}

	hasFailed := len(document.Results) == 0 || (len(document.Errors) > 0 && !t.skipErrors)
	var destinations []destination
	if !hasFailed {
		var err error
		destinations, err = t.prepareProducts(outcome)
		if err != nil {
			return err
		}
	}
	if t.tables != nil {
		write := func(out io.Writer) error { return output.Write(out, document, t.tables.style) }
		destinations = append(destinations, tableDestination(t.tables.path, write))
	}
	warnings := t.warnings.notAllowed(document) // only now, since preparing a figure may have added some
	if t.warnings.strict && len(warnings) > 0 {
		hasFailed = true
	}

	if t.app.onDeliver != nil {
		t.app.onDeliver(document)
	}
	err := t.write(destinations, hasFailed)
	// The problems come after the results, where a long table cannot push them out of sight.
	t.showWarnings(document.FileNotes(), warnings)
	t.showErrors(document, unmetGates, warnings)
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

func (t *task[R]) prepareProducts(outcome *command.Outcome[R]) ([]destination, error) {
	var destinations []destination
	for _, made := range t.products {
		write, err := made.prepare(outcome)
		if err != nil {
			return nil, err
		}
		destinations = append(destinations, productDestination(made.path, write))
	}
	return destinations, nil
}

// destination is something to write, and where it goes.
type destination struct {
	output.Output
	isShownOnFailure bool
}

// productDestination leaves no file if the command fails, so that make does not take its work for done.
// It still writes to a device such as /dev/stderr.
func productDestination(path string, write func(io.Writer) error) destination {
	isDevice := path != standardStream && output.IsDevice(path)
	return destination{Output: output.Output{Path: path, Write: write}, isShownOnFailure: isDevice}
}

// tableDestination also shows on standard output the results that a failed command has.
func tableDestination(path string, write func(io.Writer) error) destination {
	table := productDestination(path, write)
	if path == standardStream {
		table.isShownOnFailure = true
	}
	return table
}

// write serves standard output first, so that no file appears if that fails.
func (e *evaluation) write(destinations []destination, hasFailed bool) error {
	var files []output.Output
	for _, target := range destinations {
		if hasFailed && !target.isShownOnFailure {
			continue
		}
		if target.Path != standardStream {
			files = append(files, target.Output)
			continue
		}
		if err := e.app.stream(target.Write); err != nil {
			return err
		}
	}
	return e.app.files.Write(files...)
}

func (e *evaluation) showWarnings(notes []string, warnings []output.Warning) {
	if !e.quiet {
		for _, note := range notes {
			e.app.say("note: " + note)
		}
	}
	if !e.quiet || e.warnings.strict { // under --strict, the warnings are the reason for the exit code
		for _, warning := range warnings {
			e.app.say("warning: " + warning.String())
		}
	}
}

func (e *evaluation) showErrors(document *output.Document, unmetGates []string, warnings []output.Warning) {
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
	if hasPartlyFailed && !e.skipErrors {
		failed := phrase.Count(len(document.Errors), "file")
		e.app.sayError(failed + " could not be evaluated; add --skip-errors to accept the others")
	}
	if e.warnings.strict && len(warnings) > 0 {
		e.app.sayError(e.warnings.refusal(warnings))
	}
}
