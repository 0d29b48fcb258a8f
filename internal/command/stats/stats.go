// Package stats is the command that scores each run with metrics from the catalogue.
package stats

import (
	"context"
	"fmt"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// Command holds the options of stats.
type Command struct {
	command.Calendar
	Requests  []metrics.Request
	Bootstrap skill.Bootstrap // gives no intervals if it has no Resamples
	Baseline  string          // one of skill.Baselines, the name of a column, or ""
	// OmitsMisleading leaves a metric undefined if it divides by a mean near zero. Otherwise that gives a warning.
	OmitsMisleading bool
	Pools           bool // the pairs of all stations give one result
}

// DefaultBootstrap returns the settings of the intervals, apart from the number of resamples.
func DefaultBootstrap() skill.Bootstrap { return skill.Bootstrap{Confidence: 0.9, Seed: 1} }

// Result is the scores of one run, or of one group of its pairs.
type Result struct {
	output.Result
	Pair *series.Pair // for the figure; nil unless the plan keeps the series
}

// Document implements command.Command.
func (c *Command) Document() output.Document {
	document := output.Document{Command: "stats", Baseline: c.Baseline, HasGroup: c.By != ""}
	for _, request := range c.Requests {
		document.Metrics = append(document.Metrics, output.Metric{
			Name:          request.Label,
			Symbol:        request.Symbol(),
			Title:         request.Title,
			Ideal:         request.IdealText(),
			Whole:         request.Has(metrics.Whole),
			DependsOnUnit: !request.Has(metrics.UnitFree),
			IsSigned:      request.Low < request.Ideal && request.Ideal < request.High,
		})
	}
	if c.hasIntervals() {
		document.Confidence = c.Bootstrap.Confidence
	}
	return document
}

func (c *Command) hasIntervals() bool { return c.Bootstrap.Resamples > 0 }

// AddMetric implements command.MetricAdder.
func (c *Command) AddMetric(name string) error {
	requests, err := metrics.Parse([]string{name})
	if err != nil {
		return err
	}
	if _, isSet := metrics.FindSet(name); isSet {
		var members []string
		for _, request := range requests {
			members = append(members, request.Label)
		}
		return fmt.Errorf("%s stands for several metrics; name one of %s", name, phrase.List(members))
	}
	if !slices.ContainsFunc(c.Requests, func(r metrics.Request) bool { return r.Label == name }) {
		c.Requests = append(c.Requests, requests[0])
	}
	return nil
}

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan = command.WithNeeds(plan, c.Needs(plan.Jobs))
	plan.Recipe.Persistence = c.Baseline == skill.Persistence
	simulations, err := batch.EachPair(ctx, plan, func(run *batch.PairedRun) ([]Result, error) {
		return c.evaluate(ctx, &plan, run)
	})
	outcome := command.Collect(c.Document(), plan, simulations)
	if c.Pools && err == nil {
		err = c.pool(ctx, outcome, plan.OnLogs())
	}
	return outcome, err
}

func (c *Command) evaluate(ctx context.Context, plan *batch.Plan, run *batch.PairedRun) ([]Result, error) {
	c.addBaselineOfRecord(run)
	var results []Result
	for _, group := range run.Pair.Split(c.By, c.StartMonth) {
		if c.Baseline == skill.Mean { // each group is compared with its own mean
			skill.AddMean(&group.Pair)
		}
		result, err := c.resultOf(ctx, plan, run.Info, &group)
		if err != nil {
			return nil, err
		}
		results = append(results, result)
	}
	return results, nil
}

// resultOf scores one group. For a pool it only keeps the values.
func (c *Command) resultOf(ctx context.Context, plan *batch.Plan, run batch.Info, group *series.Group) (Result, error) {
	result := Result{Result: command.NewRow(run, &group.Pair)}
	result.Group = group.Label
	if c.Pools {
		var err error
		result.Pair, err = valuesForPool(&group.Pair)
		return result, err
	}
	scores, err := c.Score(ctx, &group.Pair, plan.OnLogs(), run.Workers)
	if err != nil {
		return Result{}, err
	}
	result.Values = scores.Values
	result.Warnings = append(result.Warnings, scores.Warnings...)
	if plan.KeepsSeries {
		result.Pair = &group.Pair
	}
	return result, nil
}

// Needs returns what the command needs of its inputs, if it may use so many workers.
func (c *Command) Needs(workers int) batch.Needs {
	needs := c.Calendar.Needs()
	needs.UsesTimes = slices.ContainsFunc(c.Requests, func(request metrics.Request) bool {
		return request.Has(metrics.NeedsTime | metrics.UsesTime)
	})
	if c.hasIntervals() {
		needs.RequireTimesFor(option.Bootstrap)
	}
	switch c.Baseline {
	case "", skill.Mean:
	case skill.Climatology:
		needs.RequireTimesFor(option.Baseline.To(skill.Climatology))
	case skill.Persistence:
		needs.UsesTimes = true
	default:
		needs.BaselineColumn = c.Baseline
	}
	needs.Memory += c.memoryPerRow(workers)
	return needs
}

func (c *Command) memoryPerRow(workers int) memory.PerRow {
	perRow := memory.Copies(metrics.Copies(c.Requests))
	if c.hasIntervals() {
		needsRows := slices.ContainsFunc(c.Requests, func(r metrics.Request) bool { return !r.FollowsFromSums() })
		if needsRows { // each worker builds a resample of its own, and scores it
			perRow = (perRow + memory.BootstrapSample) * memory.PerRow(max(1, workers))
		}
		perRow += memory.BootstrapSample
	}
	if c.Baseline != "" {
		perRow += memory.Baseline
	}
	return perRow
}
