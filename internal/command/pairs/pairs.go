// Package pairs is the command that scores nothing. It writes the values that the other commands would score.
package pairs

import (
	"context"
	"io"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/series"
)

// Command has no options of its own.
type Command struct{}

// Result is the pair of one run.
type Result struct {
	output.Result
	Pair *series.Pair
}

// Document implements command.Command.
func (Command) Document() output.Document { return output.Document{Command: "pairs"} }

// Run implements command.Command.
func (c Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan.Needs = batch.Needs{UsesTimes: true}
	plan.KeepsSeries = true // they are the output; no figure needs memory
	simulations, err := batch.EachPair(ctx, plan, func(run *batch.PairedRun) ([]Result, error) {
		return []Result{{Result: command.NewRow(run.Info, &run.Pair), Pair: &run.Pair}}, nil
	})
	return command.Collect(c.Document(), plan, simulations), err
}

// Write writes all pairs as CSV.
func Write(out io.Writer, outcome *command.Outcome[Result]) error {
	all := make([]*series.Pair, len(outcome.Found))
	for i, result := range outcome.Found {
		all[i] = result.Pair
	}
	return outcome.WritePairs(out, all)
}
