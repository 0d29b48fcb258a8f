// Package storms is the command that measures the errors on storm peaks.
package storms

import (
	"context"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
	engine "hydroeval/internal/storms"
)

// DefaultQuantile is the quantile of each series above which a storm lies, unless the user gives another.
const DefaultQuantile = 0.99

// Command holds the options of storms.
type Command struct {
	engine.Options
	// Quantiles give a result each. None means DefaultQuantile. They are not used if there is a Threshold.
	Quantiles []float64
	Events    bool // also list every storm
}

// New returns the command with its default options.
func New() *Command {
	return &Command{Options: engine.Options{Cluster: 72 * series.Hour, Match: engine.MatchPeaks}}
}

// Result is the storms of one run, at one threshold.
type Result struct {
	output.Result
	Storms *engine.Result
	Series *series.Unjoined // for the figure; nil unless the plan keeps the series
}

// Document implements command.Command.
func (c *Command) Document() output.Document {
	document := output.Document{Command: "storms", Counts: "obs values", HasQuantile: c.Threshold == nil}
	for _, metric := range engine.Metrics {
		document.Metrics = append(document.Metrics, output.Metric{
			Name:          metric.Name,
			Symbol:        metric.Symbol,
			Title:         metric.Title,
			Ideal:         metric.Ideal,
			Percent:       metric.Normalised,
			Whole:         metric.Count,
			DependsOnUnit: metric.InUnit,
		})
	}
	if c.Events {
		document.Detail = &output.Detail{Key: "events", Lead: 2, Columns: eventColumns}
	}
	return document
}

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan = command.WithNeeds(plan, batch.Needs{RequiresTimes: true, Memory: memory.Storms})
	simulations, err := batch.EachRun(ctx, plan, func(run *batch.Run) ([]Result, error) {
		results, err := c.Evaluate(run)
		if !plan.KeepsSeries {
			for i := range results {
				results[i].Series = nil
			}
		}
		return results, err
	})
	return command.Collect(c.Document(), plan, simulations), err
}

// Evaluate finds the storms of one run, for each quantile. The results refer to the series.
func (c *Command) Evaluate(run *batch.Run) ([]Result, error) {
	both, err := run.Unjoined()
	if err != nil {
		return nil, err
	}
	// The two series have their own times, so the counts and the period of the output are those of obs.
	observed := series.Pair{
		Time:    both.Obs.Time,
		Obs:     both.Obs.Values,
		Zone:    both.Obs.Zone,
		Dropped: both.Dropped,
		Record:  both.Record,
	}
	var results []Result
	for _, quantile := range c.quantiles() {
		options := c.Options
		options.Quantile = quantile
		found := engine.Evaluate(both.Sim, both.Obs, options)

		row := command.NewRow(run.Info, &observed)
		row.Quantile = quantile
		row.Values = valuesOf(found, row.N)
		row.Warnings = append(row.Warnings, found.Warnings...)
		if c.Events {
			clock := series.ClockFor(both.Obs.Zone, both.Obs.Time, both.Sim.Time)
			row.Rows = slices.Values(eventRows(found.Events, clock))
		}
		results = append(results, Result{Result: row, Storms: &found, Series: &both})
	}
	return results, nil
}

func (c *Command) quantiles() []float64 {
	switch {
	case c.Threshold != nil:
		return []float64{0} // one result, which has no quantile
	case len(c.Quantiles) == 0:
		return []float64{DefaultQuantile}
	}
	return c.Quantiles
}

func valuesOf(found engine.Result, observations int) []output.Value {
	values := make([]output.Value, len(engine.Metrics))
	for i, metric := range engine.Metrics {
		number, cause := metric.Of(found)
		if observations == 0 {
			cause = diag.ErrNoPairs
		}
		values[i] = command.ValueOf(number, cause)
	}
	return values
}
