package stats

import (
	"context"

	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// Scores is the value of each metric for one pair.
type Scores struct {
	Values   []output.Value // one for each request
	Warnings []problem.Problem
}

// Score computes the metrics of one pair, with their intervals and their skill if those are asked for.
// onLogs says that the values are logarithms. Score fails only if the context ends.
func (c *Command) Score(ctx context.Context, pair *series.Pair, onLogs bool, workers int) (Scores, error) {
	sample := metrics.NewSample(pair, c.StartMonth)
	scores := Scores{Values: make([]output.Value, len(c.Requests))}
	for i, request := range c.Requests {
		scores.Values[i] = c.valueOf(request, sample, pair)
	}
	if pair.Len() == 0 {
		return scores, nil
	}
	scores.Warnings = c.warnOfMisleadingValues(sample, scores.Values, onLogs)
	if c.Baseline != "" {
		c.compareWithBaseline(scores.Values, pair)
	}
	if !c.hasIntervals() {
		return scores, nil
	}
	err := c.addIntervals(ctx, &scores, pair, workers)
	return scores, err
}

// compute returns a metric on a sample of a pair. Subtracting the mean leaves a rounding error in its place,
// and a ratio of two such errors would look like a score.
func compute(request metrics.Request, sample *metrics.Sample, pair *series.Pair) output.Value {
	if pair.Demeaned && request.Has(metrics.DividesByMean) && pair.Len() > 0 {
		return command.Undefined("it divides by the mean, which was subtracted")
	}
	return command.ValueOf(request.Compute(sample))
}

func (c *Command) valueOf(request metrics.Request, sample *metrics.Sample, pair *series.Pair) output.Value {
	value := compute(request, sample, pair)
	mayMislead := request.Has(metrics.DividesByMean) && !pair.Demeaned && len(sample.Obs) > 1
	if c.OmitsMisleading && mayMislead && sample.MeanNearZero() {
		value = command.Undefined("it divides by the mean of obs, which is near zero")
	}
	if c.Baseline != "" || c.hasIntervals() {
		value.Extras = output.NewExtras()
	}
	return value
}

func (c *Command) addIntervals(ctx context.Context, scores *Scores, pair *series.Pair, workers int) error {
	bootstrap := c.Bootstrap
	bootstrap.StartMonth = c.StartMonth
	bootstrap.Workers = workers
	intervals, warnings, err := bootstrap.Run(ctx, pair, c.Requests, c.Baseline == skill.Mean)
	if err != nil {
		return err
	}
	for i, interval := range intervals {
		value := &scores.Values[i]
		// A value may be undefined because of one row. The resamples that lack this row would mislead.
		if value.Cause != "" {
			continue
		}
		value.Low = interval.Low
		value.High = interval.High
		value.SE = interval.SE
		value.Better = interval.Better
	}
	scores.Warnings = append(scores.Warnings, warnings...)
	return nil
}

// warnOfMisleadingValues warns of values that are defined, but say less than they seem to.
func (c *Command) warnOfMisleadingValues(sample *metrics.Sample, values []output.Value, onLogs bool) []problem.Problem {
	var dividingByMean, dependingOnUnit []string
	var ofSingleMetrics []problem.Problem
	for i, request := range c.Requests {
		if values[i].Cause != "" {
			continue
		}
		if request.Has(metrics.DividesByMean) {
			dividingByMean = append(dividingByMean, request.Label)
		}
		if request.Has(metrics.ShiftsOnLogs) {
			dependingOnUnit = append(dependingOnUnit, request.Label)
		}
		ofSingleMetrics = problem.AppendNew(ofSingleMetrics, request.Warnings(sample)...)
	}
	var warnings []problem.Problem
	if dividingByMean != nil && sample.MeanNearZero() {
		warnings = append(warnings, problem.New(problem.MeanNearZero,
			"the mean of obs is near zero, so the metrics that divide by it can mislead (%s)",
			phrase.List(dividingByMean)).
			Fix("use {} instead", option.Metrics.To("me,kge_2021")))
	}
	if dependingOnUnit != nil && onLogs {
		warnings = append(warnings, problem.New(problem.KGEOnLogs,
			"on logarithms a KGE depends on the unit of the data (%s)", phrase.List(dependingOnUnit)).
			Fix("use {} or {} instead", option.Transform.To("sqrt"), option.Transform.To("inverse")))
	}
	return append(warnings, ofSingleMetrics...)
}
