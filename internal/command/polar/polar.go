// Package polar is the command that draws runs in the diagnostic polar plot.
//
// The distance from the centre is either the Diagnostic Efficiency (OfDE) or one minus a KGE (OfKGE).
// In the Taylor diagram it is the standard deviation (OfTaylor).
// The terms are computed from the series, or read from what de or stats have written before.
package polar

import (
	"fmt"

	"hydroeval/internal/command"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
)

// Command is OfDE, OfKGE or OfTaylor.
type Command interface {
	command.Command[Result]
	// fromRecord completes a row with the terms that a stored record has.
	fromRecord(record ingest.Record, row output.Result) (Result, error)
}

// Result is one run of the plot. In the diagnostic plot, its first value gives the distance from the centre.
type Result struct {
	output.Result
	Point plot.PolarRun // without its name; not set if that value is undefined, nor for OfTaylor
}

// convert turns the outcome of another command into one of polar.
func convert[R command.Result](other *command.Outcome[R], toResult func(R) Result) *command.Outcome[Result] {
	outcome := &command.Outcome[Result]{Document: other.Document}
	for _, found := range other.Found {
		outcome.Found = append(outcome.Found, toResult(found))
	}
	return outcome
}

// Figure adds the runs of an outcome to a plot that has its options already.
// A run whose score is undefined is left out, and gets a warning in the outcome.
func Figure(outcome *command.Outcome[Result], figure plot.Polar) (plot.Figure, error) {
	score := "DE"
	if figure.KGE != 0 {
		score = "KGE"
	}
	causeOf := func(row output.Result) string { return row.Values[0].Cause }
	drawn, notes, err := rowsToDraw(&outcome.Document, score, causeOf)
	if err != nil {
		return nil, err
	}
	labels := outcome.Labels()
	for _, row := range drawn {
		point := outcome.Found[row].Point
		point.Name = labels[row]
		figure.Runs = append(figure.Runs, point)
	}
	figure.Notes = notes
	return figure, nil
}

// rowsToDraw returns the indexes of the results whose score is defined, and a note for the figure on the others.
// Each of those gets a warning. causeOf says why the score is undefined, or returns "".
func rowsToDraw(
	document *output.Document, score string, causeOf func(output.Result) string,
) (drawn []int, notes []string, err error) {
	for i, label := range document.Labels() {
		row := &document.Results[i]
		if cause := causeOf(*row); cause != "" {
			row.Warnings = append(row.Warnings, problem.New(problem.NotDrawn,
				"%s is not drawn, because its %s is undefined: %s", phrase.Quote(label), score, cause))
			continue
		}
		drawn = append(drawn, i)
	}
	if drawn == nil {
		first := document.Results[0]
		return nil, nil, problem.New(problem.NothingToDraw, "there is nothing to draw, because the %s is undefined: %s",
			score, causeOf(first)).In(phrase.File(first.File))
	}
	if leftOut := len(document.Results) - len(drawn); leftOut > 0 {
		notes = []string{fmt.Sprintf("Not drawn, as %s is undefined: %s.", score, phrase.Count(leftOut, "run"))}
	}
	return drawn, notes, nil
}
