// Package polar is the command that draws runs in the diagnostic polar plot.
//
// The distance from the centre is either the Diagnostic Efficiency (OfDE) or one minus a KGE (OfKGE).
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

// Command is OfDE or OfKGE.
type Command interface {
	command.Command[Result]
	// fromRecord completes a row with the terms that a stored record has.
	fromRecord(record ingest.Record, row output.Result) (Result, error)
}

// Result is one run of the plot. Its first value is the score that gives the distance from the centre.
type Result struct {
	output.Result
	Point plot.PolarRun // without its name; not set if that score is undefined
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
	for i, label := range outcome.Labels() {
		row := &outcome.Results[i]
		if cause := row.Values[0].Cause; cause != "" {
			row.Warnings = append(row.Warnings, problem.New(problem.NotDrawn,
				"%s is not drawn, because its %s is undefined: %s", phrase.Quote(label), score, cause))
			continue
		}
		point := outcome.Found[i].Point
		point.Name = label
		figure.Runs = append(figure.Runs, point)
	}
	if len(figure.Runs) == 0 {
		first := outcome.Results[0]
		return nil, problem.New(problem.NothingToDraw, "there is nothing to draw, because the %s is undefined: %s",
			score, first.Values[0].Cause).In(phrase.File(first.File))
	}
	if leftOut := len(outcome.Results) - len(figure.Runs); leftOut > 0 {
		figure.Notes = []string{fmt.Sprintf("Not drawn, as %s is undefined: %s.", score, phrase.Count(leftOut, "run"))}
	}
	return figure, nil
}
