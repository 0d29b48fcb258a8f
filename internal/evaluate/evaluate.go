// Package evaluate joins the engines to the output: it runs one command over a
// batch, and shapes what comes out as a report.Document and as a figure.
package evaluate

import (
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/report"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// Command is one of the evaluations.
type Command interface {
	// Describe returns the document without its results, and notes in the plan what it needs of the inputs.
	Describe(plan *batch.Plan) report.Document
	evaluate(task *batch.Task) ([]evaluation, error)
}

// evaluation is a result, with what a figure needs of it.
type evaluation struct {
	report.Result
	pair   *series.Pair // only if the plan keeps data
	apart  *series.Apart
	de     *diag.Result
	storms *storms.Result
	peaks  metrics.Peaks
}

// Outcome is what a command found.
type Outcome struct {
	report.Document
	evaluations []evaluation
}

// Run evaluates every input of a plan. Inputs that fail are listed in the document.
func Run(command Command, plan batch.Plan) *Outcome {
	outcome := &Outcome{Document: command.Describe(&plan)}
	outcome.HasID = plan.Reading.ID != ""
	for _, file := range batch.Run(plan, func(task *batch.Task) ([]evaluation, error) {
		found, err := command.evaluate(task)
		for i := range found {
			if !plan.KeepData {
				found[i].pair, found[i].apart = nil, nil
			}
		}
		return found, err
	}) {
		if file.Err != nil {
			outcome.Errors = append(outcome.Errors, report.Failure{File: file.File, Message: file.Err.Error()})
		}
		for _, found := range file.Results {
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

func (c Calendar) describe(plan *batch.Plan, document report.Document) report.Document {
	if document.HasGroup = c.By != ""; document.HasGroup {
		plan.NeedsTime = "--by"
	}
	return document
}

func newResult(task *batch.Task, pair *series.Pair) report.Result {
	result := report.Result{
		File: task.File, ObsFile: task.ObsFile, ID: task.ID, Sim: task.Sim, Obs: task.Obs,
		N: pair.Len(), Dropped: pair.Dropped, Epsilon: pair.Epsilon, Warnings: pair.Warnings,
	}
	if n := len(pair.Time); n > 0 {
		clock := series.ClockFor(pair.Zone, pair.Time)
		result.Start, result.End = clock.Format(pair.Time[0]), clock.Format(pair.Time[n-1])
	}
	return result
}

// valueOf turns a number, or the reason that there is none, into a Value.
func valueOf(number float64, cause error) report.Value {
	switch {
	case cause != nil:
		return report.Value{Number: math.NaN(), Cause: cause.Error()}
	case !numeric.IsFinite(number):
		return report.Value{Number: math.NaN(), Cause: "the values are too large to compute it"}
	}
	return report.Value{Number: number}
}
