package batch

import (
	"cmp"
	"context"
	"math"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

// PairedCase is the pairs of all runs of a Lineup at one station. They have the same times, and are not empty.
// It is valid only during the call that it is passed to.
type PairedCase struct {
	Runs         []PairedRun // in the order of the Lineup
	LeftOutTimes int         // those that some runs have and others lack
	Workers      int         // how many goroutines the evaluation may use
}

// stationBuilder makes the runs of one station, with a caseBuilder for each version.
type stationBuilder struct {
	*execution
	versions []*caseBuilder
	workers  int
}

func (set *openSet) newStationBuilder(loaded loadedColumns, workers int) stationBuilder {
	builder := stationBuilder{execution: set.simulations[0].execution, workers: workers}
	observed := map[roles.Place]observedSeries{}
	for _, s := range set.simulations {
		version := s.newCaseBuilder(loaded, workers)
		version.observed = observed
		builder.versions = append(builder.versions, version)
	}
	return builder
}

func (b stationBuilder) release() {
	for _, version := range b.versions {
		b.plan.release(&version.own)
	}
}

// runsAt returns the runs in the order of the Lineup. It returns none if the station is skipped.
func (b stationBuilder) runsAt(ctx context.Context, station linedUpStation) ([]*Run, error) {
	runs := make([]*Run, len(slices.Concat(station.links...)))
	for v, builder := range b.versions {
		for _, group := range groupByObservations(station.links[v]) {
			cases, err := builder.cases(ctx, group)
			if err != nil || cases == nil || slices.ContainsFunc(cases, (*Case).isSkipped) {
				return nil, err
			}
			for _, c := range cases {
				for _, run := range c.Runs {
					runs[run.position] = run
				}
			}
		}
	}
	shareStation(runs, station.id)
	return runs, nil
}

// shareStation gives all runs one id, and the position that any of them knows.
func shareStation(runs []*Run, id string) {
	station := runs[0].Station
	station.ID = id
	for _, run := range runs {
		if !station.Position.IsKnown {
			station.Position = run.Station.Position
		}
	}
	for _, run := range runs {
		run.Station = station
	}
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

	paired := pairTogether(runs)
	if paired == nil {
		runs, err := builder.runsAt(ctx, station) // pairing may have overwritten the values that were decoded
		if err != nil {
			return compared, err
		}
		leftOut, err := explainNoSharedPairs(runs)
		return Compared[R]{LeftOut: []LeftOut{leftOut}}, err
	}
	paired.Workers = builder.workers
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
func pairTogether(runs []*Run) *PairedCase {
	members := make([]pairing.Member, len(runs))
	for i, run := range runs {
		if run.missingObs != nil {
			return nil
		}
		members[i] = pairing.Member{Case: run.data, Run: run.index, Guard: run.guard(run.sharingInComparison())}
	}
	together, err := runs[0].execution.plan.Recipe.PairTogether(members)
	if err != nil || together.Pairs[0].Len() == 0 {
		return nil
	}
	paired := &PairedCase{LeftOutTimes: together.LeftOutTimes}
	for i, run := range runs {
		pair := together.Pairs[i]
		run.addReadersRecord(&pair.Record)
		paired.Runs = append(paired.Runs, PairedRun{Info: run.Info, Pair: pair, guard: members[i].Guard})
	}
	return paired
}

// explainNoSharedPairs pairs each run on its own, to find the one that is at fault.
// It returns the error of a run that cannot be paired at all.
func explainNoSharedPairs(runs []*Run) (LeftOut, error) {
	var empty []LeftOut
	for i, run := range runs {
		if _, err := run.Pair(); err != nil {
			return LeftOut{}, run.locate(err)
		}
		if !run.hasValues {
			empty = append(empty, LeftOut{ID: run.Station.ID, Run: i, Why: problem.From(run.locate(run.whyEmpty))})
		}
	}
	isEmptyRun := func(leftOut LeftOut) bool { return leftOut.Why.Code == problem.EmptySimulation }
	switch {
	case len(empty) == 0:
		why := problem.New(problem.NoSharedTime, "the runs have no time in common").
			Fix("check that they cover the same period")
		return LeftOut{ID: runs[0].Station.ID, Run: NoRun, Why: problem.From(runs[0].locate(why))}, nil
	case len(empty) == len(runs) && !isEmptyRun(empty[0]):
		empty[0].Run = NoRun
	}
	return empty[0], nil
}

// The observed values of two runs may differ by these shares of the largest of them.
const (
	// Up to here they are equal: one file may hold them as float32.
	roundingOfObservations = 1e-6
	// Up to here they are of one gauge: the files may write them with fewer digits.
	maxDifferenceOfOneGauge = 0.01
)

// checkObservations makes sure that all runs are scored against the same values. Otherwise they get a warning.
// It is an error if the runs have observations of their own, and those are clearly not of one gauge.
func (c *PairedCase) checkObservations() error {
	first := &c.Runs[0]
	for i := range c.Runs[1:] {
		run := &c.Runs[1+i]
		row, share := largestDifference(first.Pair.Obs, run.Pair.Obs)
		if share <= roundingOfObservations {
			continue
		}
		differs := problem.New(problem.ObservationsDiffer, "the observations are %g for this run and %g for %s%s",
			float32(run.Pair.Obs[row]), float32(first.Pair.Obs[row]), phrase.File(first.File), atTime(&run.Pair, row))
		if run.observedFile() == first.observedFile() {
			run.Pair.Warnings = append(run.Pair.Warnings, differs.Fix("give the runs the same step, unit and gaps"))
			continue
		}
		differs = differs.Fix("give one record of observations for all runs with {}", option.ObsFile)
		if share > maxDifferenceOfOneGauge {
			return run.locate(differs.Fix("if the files are different gauges, give a folder for each run"))
		}
		run.Pair.Warnings = append(run.Pair.Warnings, differs)
	}
	return nil
}

func (i Info) observedFile() string { return cmp.Or(i.ObsFile, i.File) }

// largestDifference returns the row in which two columns differ most, and the difference as a share of the largest value.
func largestDifference(a, b []float64) (row int, share float64) {
	if slices.Equal(a, b) {
		return 0, 0
	}
	var largestValue, largest float64
	for i := range a {
		largestValue = max(largestValue, math.Abs(a[i]), math.Abs(b[i]))
		if difference := math.Abs(a[i] - b[i]); difference > largest {
			row, largest = i, difference
		}
	}
	return row, largest / largestValue
}

// atTime returns " at 2001-02-03", or "" for a pair without times.
func atTime(pair *series.Pair, row int) string {
	if pair.Time == nil {
		return ""
	}
	return " at " + series.ClockFor(pair.Zone, pair.Time).Format(pair.Time[row])
}
