// Package evaluate joins the engines to the output: it runs one command over a
// batch, and shapes what comes out as a output.Document and as a figure.
package evaluate

import (
	"context"
	"math"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// Command is one of the evaluations.
type Command interface {
	// Needs tells what the command needs of its inputs.
	Needs() batch.Needs
	// Document returns the document that the command fills, without any result.
	Document() output.Document
	evaluate(task *batch.Task) ([]evaluation, error)
}

// evaluation is a result, with what a figure needs of it.
type evaluation struct {
	output.Result
	pair    *series.Pair // only if the plan keeps data
	apart   *series.Unjoined
	de      *diag.Result
	storms  *storms.Result
	cluster int64
	review  *review
	peaks   metrics.Peaks
}

// dropData lets go of all that is as long as the series.
func (e *evaluation) dropData() {
	e.pair, e.apart = nil, nil
	if e.review != nil && e.review.storms != nil {
		e.review.storms.dropData()
	}
	if e.de != nil {
		e.de.Brel = nil
	}
}

// Outcome is what a command found.
type Outcome struct {
	output.Document
	evaluations []evaluation
}

// Run evaluates every input of a plan. Inputs that fail are listed in the document.
func Run(command Command, plan batch.Plan) *Outcome {
	plan.Needs = command.Needs()
	if _, drawsNothing := command.(Pairs); plan.KeepData && !drawsNothing {
		plan.BytesPerRow = max(plan.BytesPerRow, memory.Figure)
	}
	outcome := &Outcome{Document: command.Document()}
	outcome.HasID = plan.NamesIDs()
	for _, file := range batch.Run(context.Background(), plan, func(task *batch.Task) ([]evaluation, error) {
		found, err := command.evaluate(task)
		for i := range found {
			if !plan.KeepData {
				found[i].dropData()
			}
		}
		return found, err
	}) {
		if file.Err != nil {
			outcome.Errors = append(outcome.Errors, output.Failure{File: file.File, Problem: problem.From(file.Err)})
		}
		for _, found := range file.Results {
			found.FileNote, outcome.HasID = file.Note, outcome.HasID || found.ID != ""
			outcome.add(found)
		}
	}
	return outcome
}

func (o *Outcome) add(found evaluation) {
	o.Results = append(o.Results, found.Result)
	o.evaluations = append(o.evaluations, found)
}

// Calendar says how results are split and where a year begins.
type Calendar struct {
	By         series.Grouping
	StartMonth int
}

func (c Calendar) needs() batch.Needs {
	if c.By != "" {
		return batch.Needs{NeedsTime: "--by", BytesPerRow: memory.Groups}
	}
	return batch.Needs{}
}

func newResult(task *batch.Task, pair *series.Pair) output.Result {
	result := output.Result{
		File: task.File, ObsFile: task.ObsFile, ID: task.ID, Name: task.Name, Sim: task.Sim, Obs: task.Obs,
		N: pair.Len(), Dropped: pair.Dropped, Epsilon: pair.Epsilon, Quantity: quantityOf(task, pair.Unit), Unit: pair.Unit, Notes: pair.Notes, Warnings: pair.Warnings,
	}
	if n := len(pair.Time); n > 0 {
		clock := series.ClockFor(pair.Zone, pair.Time)
		result.Start, result.End = clock.Format(pair.Time[0]), clock.Format(pair.Time[n-1])
	}
	return result
}

// valueOf turns a number, or the reason that there is none, into a Value.
func valueOf(number float64, cause error) output.Value {
	switch {
	case cause != nil:
		return output.Value{Number: math.NaN(), Cause: cause.Error()}
	case !numeric.IsFinite(number):
		return output.Value{Number: math.NaN(), Cause: "the values are too large to compute it"}
	}
	return output.Value{Number: number}
}
