// Package de is the command that computes the Diagnostic Efficiency, and says in words what is wrong with a run.
package de

import (
	"context"
	"iter"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// Command holds the options of de.
type Command struct {
	command.Calendar
	diag.Options
	Limit float64      // the size from which a term is diagnosed
	Curve bool         // also list the relative bias along the flow-duration curve
	Namer option.Namer // writes the time shift that a diagnosis may suggest
}

// Result is the diagnosis of one run, or of one group of its pairs.
type Result struct {
	output.Result
	// DE is nil if the DE is undefined. It has its curve, Brel, only if the plan keeps the series.
	DE *diag.Result
}

// Document implements command.Command.
func (c *Command) Document() output.Document {
	document := output.Document{Command: "de", HasGroup: c.By != ""}
	for _, term := range diag.TermList {
		metric := output.Metric{Name: term.Name, Title: term.Title, Ideal: term.Ideal, Whole: term.Whole}
		document.Metrics = append(document.Metrics, metric)
	}
	if c.Curve {
		document.Detail = &output.Detail{
			Key:     "curve",
			Lead:    1,
			Columns: []output.Metric{{Name: "exceedance"}, {Name: "brel"}, {Name: "brel_res"}},
		}
	}
	return document
}

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	needs := c.Needs()
	needs.UsesTimes = c.NoSort
	needs.Memory += memory.Diagnosis
	plan = command.WithNeeds(plan, needs)
	simulations, err := batch.EachPair(ctx, plan, func(run *batch.PairedRun) ([]Result, error) {
		return c.evaluate(&plan, run), nil
	})
	return command.Collect(c.Document(), plan, simulations), err
}

func (c *Command) evaluate(plan *batch.Plan, run *batch.PairedRun) []Result {
	var results []Result
	for _, group := range run.Pair.Split(c.By, c.StartMonth) {
		row := command.NewRow(run.Info, &group.Pair)
		row.Group = group.Label
		result := c.Diagnose(row, &group.Pair, plan.Recipe.Shift)
		if result.DE != nil && !plan.KeepsSeries {
			result.DE.Brel = nil
		}
		results = append(results, result)
	}
	return results
}

// Diagnose fills a row with the DE of a pair. shifted is the seconds that were added to the times of sim.
func (c *Command) Diagnose(row output.Result, pair *series.Pair, shifted int64) Result {
	found, cause := diag.Evaluate(pair.Sim, pair.Obs, c.Options)
	if cause != nil {
		return Undefined(row, cause)
	}
	if pair.Demeaned { // both volumes are then only rounding
		found.VolumeError = 0
	}
	c.describeTiming(&found, pair, shifted)
	return c.Describe(row, found)
}

// Describe fills a row with the terms of a DE and with their diagnosis.
func (c *Command) Describe(row output.Result, found diag.Result) Result {
	row.Values = make([]output.Value, len(diag.TermList))
	for i, term := range diag.TermList {
		row.Values[i] = command.ValueOf(*term.Of(&found.Terms), nil)
	}
	row.Diagnosis = []string{}
	for _, code := range found.Diagnosis(c.Limit) {
		row.Diagnosis = append(row.Diagnosis, string(code))
	}
	row.Sentence = found.Summary(c.Limit)
	row.Warnings = append(row.Warnings, found.Warnings...)
	if c.Curve {
		row.Rows = curveRows(found)
	}
	return Result{Result: row, DE: &found}
}

// Undefined fills a row whose DE cannot be computed.
func Undefined(row output.Result, cause error) Result {
	row.Values = make([]output.Value, len(diag.TermList))
	for i := range row.Values {
		row.Values[i] = command.Undefined(cause.Error())
	}
	row.Diagnosis = []string{}
	return Result{Result: row}
}

// curveRows makes each row when it is written, since a curve has as many rows as the series.
func curveRows(found diag.Result) iter.Seq[[]any] {
	return func(yield func([]any) bool) {
		var row []any
		for i, relativeBias := range found.Brel {
			row = append(row[:0], found.Exceedance(i), relativeBias, found.Residual(i))
			if !yield(row) {
				return
			}
		}
	}
}
