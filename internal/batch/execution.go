package batch

import (
	"context"
	"slices"
	"sync"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// execution is a plan while it is carried out: its workers, its memory, and the files that all simulations share.
type execution struct {
	plan            *Plan
	simulationCount int
	workers         int // for each simulation
	budget          *memory.Budget

	// sharedObs reads the observations when the first simulation asks for them.
	// It is nil unless the plan has one record of observations for all.
	sharedObs       func() (*roles.Selected, error)
	sharedResources resources
}

// checkMemory asks whether so many more bytes fit. Tests replace it.
var checkMemory = memory.Check

func newExecution(ctx context.Context, plan Plan, simulations int) *execution {
	// With fewer simulations than jobs, each simulation gets several workers.
	workers := max(1, plan.Jobs/max(1, simulations))
	plan.Sim.Workers = workers
	plan.Obs.Workers = workers
	if setting := plan.Recipe.NeedsTime(); setting != nil {
		plan.Needs.RequireTimesFor(setting)
	}
	noteGivenColumns(&plan)
	e := &execution{plan: &plan, simulationCount: simulations, workers: workers, budget: memory.NewBudget(checkMemory)}
	if plan.hasSharedObs() {
		e.sharedObs = sync.OnceValues(func() (*roles.Selected, error) {
			return e.readJoined(ctx, &e.sharedResources, Expand([]string{plan.ObsFile}), roles.ObsSide, nil)
		})
	}
	return e
}

// noteGivenColumns tells pairing which columns the user has named, so that it does not suggest naming them.
func noteGivenColumns(plan *Plan) {
	plan.Recipe.Sim.HasIDColumn = plan.Sim.ID != ""
	plan.Recipe.Sim.HasTimeColumns = plan.Sim.Time != nil
	plan.Recipe.Obs.HasIDColumn = plan.Obs.ID != ""
	plan.Recipe.Obs.HasTimeColumns = plan.Obs.Time != nil
}

func (e *execution) close() { e.sharedResources.close() }

// readJoined reads one file, or joins several files into one record.
// otherIDs is the stations of the other side, as far as they are known.
func (e *execution) readJoined(
	ctx context.Context, into *resources, paths []string, side roles.Side, otherIDs []string,
) (*roles.Selected, error) {
	if len(paths) == 1 {
		return e.readFile(ctx, into, paths[0], side, roles.Read)
	}
	first, err := e.readFile(ctx, into, paths[0], side, roles.ReadPart)
	if err != nil {
		return nil, err
	}
	columns, err := first.Needed()
	if err != nil {
		return nil, err
	}
	record := table.NewConcat(first.Table, columns)
	keep := e.stationsToKeep(side, otherIDs)
	if err := record.Add(ctx, first.Table, keep, e.workers); err != nil {
		return nil, err
	}
	addFile := func(path string) error {
		var own resources
		defer own.recycle() // the record has copied the rows by then
		part, err := e.readFile(ctx, &own, path, side, roles.ReadPart)
		if err != nil {
			return err
		}
		return record.Add(ctx, part.Table, keep, e.workers)
	}
	for _, path := range paths[1:] {
		if err := addFile(path); err != nil {
			return nil, err
		}
	}
	return first.With(record.Table()), nil
}

func (e *execution) readFile(
	ctx context.Context, into *resources, path string, side roles.Side,
	readColumns func(context.Context, table.Reader, roles.Selection, roles.Side) (*roles.Selected, error),
) (*roles.Selected, error) {
	file, err := ingest.Open(path, e.plan.reading(side).Options)
	if err != nil {
		return nil, err
	}
	into.files = append(into.files, file)
	read, err := readColumns(ctx, file, e.plan.selection(side), side)
	if err != nil {
		return nil, err
	}
	into.tables = append(into.tables, read.Table)
	if err := e.checkTimes(read, side); err != nil {
		return nil, err
	}
	return read, nil
}

// checkTimes refuses a file whose times are missing or ambiguous, if the result would depend on them.
func (e *execution) checkTimes(read *roles.Selected, side roles.Side) error {
	needs := e.plan.Needs
	isJoinedOnTimes := side != roles.BothSides
	if read.HasAmbiguousTimes && (needs.RequiresTimes || needs.UsesTimes || isJoinedOnTimes) {
		return read.NoTime
	}
	if read.NoTime == nil || !needs.RequiresTimes {
		return nil
	}
	if read.Ignored.Time != nil { // the user named a time column, but this file does not have it
		return read.Ignored.Time
	}
	if needs.TimesRequiredBy == nil {
		return problem.New(problem.NoTimeColumn, "has no time column, and this command needs one").
			In(read.Name).
			Fix("name it with {}", option.TimeColumn)
	}
	return problem.New(problem.NoTimeColumn, "has no time column").
		In(read.Name).
		Fix("name one with {}", option.TimeColumn).
		Fix("leave out {}, which needs times", needs.TimesRequiredBy)
}

// stationsToKeep returns a function that picks the stations to keep from each file of a record.
// A model's whole river network would not fit into memory, so only those that can be scored are kept.
func (e *execution) stationsToKeep(side roles.Side, otherIDs []string) func(*table.Frame) []int {
	const fewStations = 1000
	// The files of a record mostly have the same stations, so the last answer is remembered.
	var lastIDs []string
	var kept []int
	return func(frame *table.Frame) []int {
		if len(frame.Stations) <= fewStations {
			return frame.AllStations()
		}
		if ids := frame.IDs(); !slices.Equal(ids, lastIDs) {
			lastIDs = ids
			kept = e.plan.Stations.Narrow(ids, otherIDs, side)
		}
		return kept
	}
}
