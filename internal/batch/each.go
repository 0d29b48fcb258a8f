package batch

import (
	"cmp"
	"context"
	"slices"

	"hydroeval/internal/parallel"
)

// FileOutcome is what became of one simulation: its results, or the error that it failed with.
//
// A simulation fails on the first error of its cases, and also if none of its runs has any values to score.
// The other simulations go on. The functions below return an error themselves only if the context ends.
type FileOutcome[R any] struct {
	File    string
	Results []R
	Note    string // about the stations that were skipped, or ""
	Err     error
}

// EachCase evaluates every case of every simulation. It is for commands that look at several runs together.
// It reserves the memory for all runs of a case at once. The results come case by case.
func EachCase[R any](ctx context.Context, plan Plan, evaluate func(*Case) ([]R, error)) ([]FileOutcome[R], error) {
	return eachCase(ctx, plan, groupByObservations, func(c *Case) ([]R, error) {
		bytes := 0
		for _, run := range c.Runs {
			bytes += run.bytesNeeded(run.guard(sharesEverything))
		}
		release, err := c.Runs[0].execution.budget.Reserve(bytes)
		if err != nil {
			return nil, err
		}
		defer release()
		return evaluate(c)
	})
}

// eachCase evaluates the cases that a grouping makes of each simulation's links.
func eachCase[R any](
	ctx context.Context, plan Plan, group grouping, evaluate func(*Case) ([]R, error),
) ([]FileOutcome[R], error) {
	simulations := plan.filesBySimulation()
	shared := newExecution(ctx, plan, len(simulations))
	defer shared.close()
	outcomes := make([]FileOutcome[R], len(simulations))
	err := parallel.For(ctx, len(simulations), plan.Jobs, func(i int) error {
		outcomes[i] = evaluateSimulation(ctx, &simulation{execution: shared, files: simulations[i]}, group, evaluate)
		if plan.OnFile != nil {
			plan.OnFile()
		}
		return ctx.Err()
	})
	return outcomes, err
}

// EachRun evaluates every run on its own. It is for commands that need more than the pair of a run.
func EachRun[R any](ctx context.Context, plan Plan, evaluate func(*Run) ([]R, error)) ([]FileOutcome[R], error) {
	return eachRun(ctx, plan, func(run *Run) ([]R, error) {
		release, err := run.execution.budget.Reserve(run.bytesNeeded(run.guard(sharesEverything)))
		if err != nil {
			return nil, err
		}
		defer release()
		return evaluate(run)
	})
}

// EachPair evaluates the pair of every run. Since the command never sees the series as they were read,
// the pair can take their place in memory.
func EachPair[R any](ctx context.Context, plan Plan, evaluate func(*PairedRun) ([]R, error)) ([]FileOutcome[R], error) {
	return eachRun(ctx, plan, func(run *Run) ([]R, error) {
		guard := run.guard(run.sharing)
		release, err := run.execution.budget.Reserve(run.bytesNeeded(guard))
		if err != nil {
			return nil, err
		}
		defer release()
		pair, err := run.pair(guard)
		if err != nil {
			return nil, err
		}
		return evaluate(&PairedRun{Info: run.Info, Pair: pair, guard: guard})
	})
}

// runResults is the results of one run, with the position of that run in the output.
type runResults[R any] struct {
	outputIndex int
	results     []R
}

// eachRun evaluates the runs of each case in parallel.
func eachRun[R any](ctx context.Context, plan Plan, evaluate func(*Run) ([]R, error)) ([]FileOutcome[R], error) {
	byRun, err := eachCase(ctx, plan, groupUnlessDeferred, func(c *Case) ([]runResults[R], error) {
		found := make([]runResults[R], len(c.Runs))
		err := parallel.For(ctx, len(c.Runs), c.Workers, func(i int) (err error) {
			found[i].outputIndex = c.Runs[i].outputIndex
			found[i].results, err = evaluate(c.Runs[i])
			return err
		})
		return found, err
	})
	outcomes := make([]FileOutcome[R], len(byRun))
	for i, outcome := range byRun {
		outcomes[i] = FileOutcome[R]{File: outcome.File, Note: outcome.Note, Err: outcome.Err}
		outcomes[i].Results = inColumnOrder(outcome.Results)
	}
	return outcomes, err
}

// inColumnOrder restores the order of the file's columns, in which the runs of several cases may alternate.
func inColumnOrder[R any](runs []runResults[R]) []R {
	slices.SortFunc(runs, func(a, b runResults[R]) int { return cmp.Compare(a.outputIndex, b.outputIndex) })
	var results []R
	for _, run := range runs {
		results = append(results, run.results...)
	}
	return results
}
