package report

import (
	"context"
	"io"

	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/plot"
	"hydroeval/internal/series"
)

// Write writes the page of what Run has found. A single result gets a close look, and several get an overview.
func (c *Command) Write(ctx context.Context, out io.Writer, outcome *command.Outcome[Result]) error {
	if len(outcome.Found) != 1 || outcome.Found[0].Pair == nil {
		many, err := c.overviewOf(outcome)
		if err != nil {
			return err
		}
		return many.Write(out, c.About)
	}
	single, err := c.closeLookAt(ctx, outcome)
	if err != nil {
		return err
	}
	single.Map = c.mapOf(&outcome.Document, nil)
	return single.Write(out, c.About)
}

func (c *Command) overviewOf(outcome *command.Outcome[Result]) (*htmlreport.Many, error) {
	document := &outcome.Document
	found := outcome.Found[0].compared
	compared, err := found.forPage(document, c.Labelling)
	if err != nil {
		return nil, err
	}
	many := &htmlreport.Many{
		Document:       document,
		Comparison:     compared,
		WhyNotCompared: found.whyNot,
		Map:            c.mapOf(document, compared),
	}
	for _, result := range outcome.Found {
		many.Runs = append(many.Runs, result.Run)
	}
	if many.ShowsSummary() {
		command.Summarise(document)
		many.Distributions = command.Distributions(document)
	}
	drawing := stats.Overview(func(result Result) *series.Pair { return result.Pair })
	if figure, fits := drawing.InDetail(outcome, c.Labelling); fits {
		many.SideBySide = figure
	} else if many.HasFewResults() {
		many.Hydrographs = hydrographsOf(outcome.Found)
	}
	return many, nil
}

// hydrographsOf returns a figure for each result, or nil for one that has no pairs at hand.
func hydrographsOf(results []Result) []plot.Figure {
	hydrographs := make([]plot.Figure, len(results))
	for i, result := range results {
		if result.Pair != nil {
			hydrographs[i] = plot.Hydrograph{Overview: plot.Overview{
				Gauge: plot.Gauge{Obs: result.Obs, Quantity: result.Axis},
				Runs:  []plot.Run{{Name: result.Sim}},
				Pairs: []*series.Pair{result.Pair},
			}}
		}
	}
	return hydrographs
}
