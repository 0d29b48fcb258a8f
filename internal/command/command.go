// Package command holds what the evaluating commands share.
//
// Each command has a folder below this one, with its options, its result type and its figure. It evaluates
// the runs that package batch gives it, and returns an Outcome. This package then offers the rest:
//
//   - Collect turns the outcomes of a batch into one document.
//   - Summarise adds the distribution of each metric.
//   - A Gate checks a condition on every result.
//   - A Drawing shows a few results in detail, and many as distributions.
package command

import (
	"context"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Describer knows the columns of its output before any file is read.
type Describer interface {
	// Document returns the document that the command fills, without any result.
	Document() output.Document
}

// Command is one evaluation, whose results are of type R.
type Command[R Result] interface {
	Describer
	// Run evaluates every input of a plan. Inputs that fail are listed in the outcome.
	// Run itself fails only if the context ends.
	Run(ctx context.Context, plan batch.Plan) (*Outcome[R], error)
}

// Result is a command's own result type. It embeds an output.Result, which is its row of the output,
// and adds whatever its figure needs.
type Result interface {
	Row() output.Result
}

// Outcome is all that a command has found.
type Outcome[R Result] struct {
	output.Document
	Found []R // one for each of the document's Results
}

// Add appends a result.
func (o *Outcome[R]) Add(found R) {
	o.Results = append(o.Results, found.Row())
	o.Found = append(o.Found, found)
}

// WithNeeds returns the plan with what a command needs of its inputs.
// A plan that keeps the series does so for a figure, which needs memory too.
func WithNeeds(plan batch.Plan, needs batch.Needs) batch.Plan {
	if plan.KeepsSeries {
		needs.Memory = max(needs.Memory, memory.Figure)
	}
	plan.Needs = needs
	return plan
}

// Collect puts the results and the errors of all simulations into a command's document.
func Collect[R Result](document output.Document, plan batch.Plan, simulations []batch.FileOutcome[R]) *Outcome[R] {
	outcome := &Outcome[R]{Document: document}
	outcome.HasID = plan.NamesIDs()
	for _, simulation := range simulations {
		if simulation.Err != nil {
			failure := output.Failure{File: simulation.File, Problem: problem.From(simulation.Err)}
			outcome.Errors = append(outcome.Errors, failure)
		}
		for _, found := range simulation.Results {
			outcome.Add(found)
			added := &outcome.Results[len(outcome.Results)-1]
			added.FileNote = simulation.Note
			if added.ID != "" {
				outcome.HasID = true
			}
		}
	}
	return outcome
}

// Calendar says how results are split, and where a year begins.
type Calendar struct {
	By         series.Grouping // "" gives one result for the whole period
	StartMonth int             // 1 to 12
}

// Needs returns what splitting the results needs of the inputs.
func (c Calendar) Needs() batch.Needs {
	if c.By == "" {
		return batch.Needs{}
	}
	return batch.Needs{RequiresTimes: true, TimesRequiredBy: option.By, Memory: memory.Groups}
}
