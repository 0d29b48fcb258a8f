package report

import (
	"context"
	"io"

	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/series"
)

// Write writes the page. A single run gets a close look, and several runs get a summary and a table.
func (c *Command) Write(ctx context.Context, out io.Writer, outcome *command.Outcome[Result]) error {
	if len(outcome.Found) != 1 || outcome.Found[0].Pair == nil {
		return c.overviewOf(outcome).Write(out, c.About)
	}
	single, err := c.closeLookAt(ctx, outcome)
	if err != nil {
		return err
	}
	return single.Write(out, c.About)
}

func (c *Command) overviewOf(outcome *command.Outcome[Result]) *htmlreport.Many {
	command.Summarise(&outcome.Document)
	many := &htmlreport.Many{Document: &outcome.Document, Distributions: command.Distributions(&outcome.Document)}
	for _, result := range outcome.Found {
		many.Runs = append(many.Runs, result.Run)
	}
	drawing := stats.Overview(func(result Result) *series.Pair { return result.Pair })
	if figure, fits := drawing.InDetail(outcome, c.Labelling); fits {
		many.SideBySide = figure
	}
	return many
}
