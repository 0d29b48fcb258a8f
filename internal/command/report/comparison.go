package report

import (
	"context"
	"fmt"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/compare"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/plot"
)

// The page scores each run on all its own pairs, as stats does. A comparison needs the same times for all runs,
// so the command compare reads the files once more.

// maxComparedRuns keeps the page from comparing the members of a large ensemble with the first of them.
const maxComparedRuns = 12

// comparison is what the command compare has found, or why it has found nothing.
type comparison struct {
	*command.Outcome[compare.Result] // nil if the runs are not compared
	whyNot                           string
}

// compareRuns compares the runs of an outcome, if it has several. It fails only if the context ends.
func (c *Command) compareRuns(ctx context.Context, plan batch.Plan, scored *output.Document) (comparison, error) {
	runs := command.RunsOf(scored.Results)
	switch {
	case !runs.AreSeveral():
		return comparison{}, nil
	case len(runs.Distinct()) > maxComparedRuns:
		return comparison{whyNot: fmt.Sprintf("there are more than %d; use the command compare", maxComparedRuns)}, nil
	case !plan.CanReadTwice():
		return comparison{whyNot: "a pipe cannot be read twice; use files, or the command compare"}, nil
	}
	plan.Files = slices.DeleteFunc(slices.Clone(plan.Files), func(file string) bool {
		return slices.ContainsFunc(scored.Errors, func(failure output.Failure) bool { return failure.File == file })
	})
	comparer := &compare.Command{Stats: c.Stats, Bootstrap: c.Stats.Bootstrap}
	comparer.Stats.Requests = c.requestsToCompare(scored, runs)
	outcome, err := comparer.Run(ctx, plan)
	if err != nil {
		return comparison{}, err
	}
	outcome.Namer = c.About.Namer
	if len(outcome.Errors) > 0 {
		failure := outcome.Errors[0].Problem
		failure.Fixes = nil // they may name options that only compare has
		return comparison{whyNot: failure.Message(c.About.Namer)}, nil
	}
	return comparison{Outcome: outcome}, nil
}

// requestsToCompare leaves out the metrics that would be slow to resample at a single station.
func (c *Command) requestsToCompare(scored *output.Document, runs command.Runs) []metrics.Request {
	if runs.Gauges > 1 || scored.Results[0].N <= maxResampledPairs {
		return c.Leading
	}
	quick := slices.DeleteFunc(slices.Clone(c.Leading), func(r metrics.Request) bool { return !r.FollowsFromSums() })
	if len(quick) == 0 {
		return metrics.Named("nse")
	}
	return quick
}

// forPage returns nil if the runs are not compared.
func (c *comparison) forPage(scored *output.Document, labelling command.Labelling) (*htmlreport.Comparison, error) {
	if c.Outcome == nil {
		return nil, nil
	}
	figure, err := compare.Figure(c.Outcome, labelling)
	if gains, hasHydrograph := figure.(plot.Gains); hasHydrograph { // the page has the series elsewhere
		figure = plot.GainTable{Gains: gains}
	}
	compared := &c.Document
	return &htmlreport.Comparison{Document: compared, Figure: figure, Rows: rowsOnPage(compared, scored)}, err
}

// rowsOnPage returns the index that each result of a comparison has among those of the page.
// Each is found, because both were read from the same files with the same options,
// and files that failed are in neither.
func rowsOnPage(compared, scored *output.Document) []int {
	type series struct{ file, sim, obs, id string }
	rowOf := map[series]int{}
	for row, result := range scored.Results {
		rowOf[series{result.File, result.Sim, result.Obs, result.ID}] = row
	}
	rows := make([]int, len(compared.Results))
	for i, result := range compared.Results {
		rows[i] = rowOf[series{result.File, result.Sim, result.Obs, result.OwnID}]
	}
	return rows
}

// mapOf returns the gains if the page has a comparison of several stations, and else the leading score.
// It returns nil if no station has a position, or if the runs are too many.
func (c *Command) mapOf(scored *output.Document, compared *htmlreport.Comparison) plot.Figure {
	if compared == nil || compared.Document.Comparison.Stations == 1 {
		leading := slices.IndexFunc(scored.Metrics, func(m output.Metric) bool { return m.Name == c.Leading[0].Label })
		if figure, err := c.Labelling.Map(scored, leading); err == nil {
			return figure
		}
		return nil
	}
	figure, err := c.Labelling.Map(compared.Document, 0)
	if err != nil {
		return nil
	}
	for _, panel := range figure.Panels {
		for i := range panel.Stations {
			link := &panel.Stations[i].Link
			link.Row = compared.Rows[link.Row]
		}
	}
	return figure
}
