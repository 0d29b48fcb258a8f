package batch

import (
	"context"

	"hydroeval/internal/memory"
	"hydroeval/internal/pairing"
	"hydroeval/internal/problem"
)

// PairedCase is the pairs of all runs of a Lineup at one station. They have the same times, and are not empty.
// It is valid only during the call that it is passed to.
type PairedCase struct {
	Runs         []PairedRun // in the order of the Lineup
	LeftOutTimes int         // those that some runs have and others lack
	Workers      int         // how many goroutines the evaluation may use
	// MayBeOnlyStation is true for the station of a comparison that ends with just one, and for a few others.
	// Which others those are depends on the timing.
	MayBeOnlyStation bool
}

func compareStation[R any](
	ctx context.Context, builder stationBuilder, station linedUpStation, evaluate func(*PairedCase) ([]R, error),
) (compared Compared[R], err error) {
	defer builder.release()
	runs, err := builder.runsAt(ctx, station)
	if err != nil {
		return compared, err
	}
	if runs == nil {
		return Compared[R]{Skipped: 1}, nil
	}
	release, err := builder.budget.Reserve(bytesToPairTogether(runs))
	if err != nil {
		return compared, runs[0].locate(err)
	}
	defer release()

	paired, pairingErr := pairTogether(runs)
	if paired == nil {
		runs, err := builder.runsAt(ctx, station) // pairing may have overwritten the values that were decoded
		if err != nil {
			return compared, err
		}
		leftOut, err := explainNoSharedPairs(runs, pairingErr)
		return Compared[R]{LeftOut: []LeftOut{leftOut}}, err
	}
	paired.Workers = builder.workers
	paired.MayBeOnlyStation = builder.mayBeOnlyStation()
	if err := paired.checkObservations(); err != nil {
		return compared, err
	}
	compared.Results, err = evaluate(paired)
	if err != nil {
		return compared, runs[0].locate(err)
	}
	return compared, nil
}

func bytesToPairTogether(runs []*Run) int {
	bytes := 0
	for _, run := range runs {
		if own := run.bytesNeeded(run.guard(run.sharingInComparison())); own > 0 {
			bytes += own + memory.SharedTimes.Bytes(len(run.data.Obs.Values))
		}
	}
	return bytes
}

// pairTogether returns nil if the runs have no pairs in common, or if any of them cannot be paired.
// Its error does not say which run that is.
func pairTogether(runs []*Run) (*PairedCase, error) {
	members := make([]pairing.Member, len(runs))
	for i, run := range runs {
		if run.missingObs != nil {
			return nil, run.missingObs
		}
		members[i] = pairing.Member{Case: run.data, Run: run.index, Guard: run.guard(run.sharingInComparison())}
	}
	together, err := runs[0].execution.plan.Recipe.PairTogether(members)
	if err != nil || together.Pairs[0].Len() == 0 {
		return nil, err
	}
	paired := &PairedCase{LeftOutTimes: together.LeftOutTimes}
	for i, run := range runs {
		pair := together.Pairs[i]
		run.addReadersRecord(&pair.Record)
		paired.Runs = append(paired.Runs, PairedRun{Info: run.Info, Pair: pair, guard: members[i].Guard})
	}
	return paired, nil
}

// explainNoSharedPairs pairs each run on its own, to find the ones that are at fault.
// It returns the error of a run that cannot be paired at all, or else that of pairing them together.
func explainNoSharedPairs(runs []*Run, errTogether error) (LeftOut, error) {
	var withoutPairs []int
	for i, run := range runs {
		if _, err := run.Pair(); err != nil {
			return LeftOut{}, run.locate(err)
		}
		if !run.hasValues {
			withoutPairs = append(withoutPairs, i)
		}
	}
	leftOut := LeftOut{ID: runs[0].Station.ID, Run: NoRun}
	if withoutPairs == nil {
		why := problem.New(problem.NoSharedTime, "the runs have no time in common").
			Fix("check that they cover the same period")
		leftOut.Why = problem.From(runs[0].locate(why))
		if errTogether != nil {
			return leftOut, runs[0].locate(errTogether)
		}
		return leftOut, nil
	}

	anotherHasPairs := len(withoutPairs) < len(runs)
	for _, i := range withoutPairs {
		if anotherHasPairs || problem.Has(runs[i].whyEmpty, problem.EmptySimulation) {
			leftOut.FailedRuns = append(leftOut.FailedRuns, i)
		}
	}
	cause := runs[withoutPairs[0]]
	if leftOut.FailedRuns != nil {
		leftOut.Run = leftOut.FailedRuns[0]
		cause = runs[leftOut.Run]
	}
	leftOut.Why = problem.From(cause.locate(cause.whyEmpty))
	return leftOut, nil
}
