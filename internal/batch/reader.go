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

// reader reads the files of a plan. All simulations share it.
type reader struct {
	plan        *Plan
	simulations int // how many the plan has
	workers     int // for each simulation
	budget      *memory.Budget

	// sharedObs reads the observations when the first simulation asks for them.
	// It is nil unless the plan has one record of observations for all.
	sharedObs       func() (*roles.Selected, error)
	sharedResources resources
}

// checkMemory asks whether so many more bytes fit. Tests replace it.
var checkMemory = memory.Check

func newReader(ctx context.Context, plan Plan, simulations int) *reader {
	// With fewer simulations than jobs, each simulation gets several workers.
	workers := max(1, plan.Jobs/max(1, simulations))
	plan.Sim.Workers = workers
	plan.Obs.Workers = workers
	if setting := plan.Recipe.NeedsTime(); setting != nil {
		plan.Needs.RequireTimesFor(setting)
	}
	noteGivenColumns(&plan)
	r := &reader{plan: &plan, simulations: simulations, workers: workers, budget: memory.NewBudget(checkMemory)}
	if plan.hasSharedObs() {
		r.sharedObs = sync.OnceValues(func() (*roles.Selected, error) {
			return r.readRecord(ctx, &r.sharedResources, Expand([]string{plan.ObsFile}), roles.ObsSide, nil)
		})
	}
	return r
}

// noteGivenColumns tells pairing which columns the user has named, so that it does not suggest naming them.
func noteGivenColumns(plan *Plan) {
	plan.Recipe.Sim.HasIDColumn = plan.Sim.ID != ""
	plan.Recipe.Sim.HasTimeColumns = plan.Sim.Time != nil
	plan.Recipe.Obs.HasIDColumn = plan.Obs.ID != ""
	plan.Recipe.Obs.HasTimeColumns = plan.Obs.Time != nil
}

func (r *reader) close() { r.sharedResources.close() }

// readRecord reads one file, or joins several files into one record.
// otherIDs is the stations of the other side, as far as they are known.
func (r *reader) readRecord(
	ctx context.Context, into *resources, paths []string, side roles.Side, otherIDs []string,
) (*roles.Selected, error) {
	first, err := r.readFile(ctx, into, paths[0], side)
	if err != nil || len(paths) == 1 {
		return first, err
	}
	columns, err := first.Needed()
	if err != nil {
		return nil, err
	}
	record := table.NewConcat(first.Table, columns)
	keep := r.stationsToKeep(side, otherIDs)
	if err := record.Add(ctx, first.Table, keep, r.workers); err != nil {
		return nil, err
	}
	addFile := func(path string) error {
		var own resources
		defer own.recycle() // the record has copied the rows by then
		part, err := r.readFile(ctx, &own, path, side)
		if err != nil {
			return err
		}
		return record.Add(ctx, part.Table, keep, r.workers)
	}
	for _, path := range paths[1:] {
		if err := addFile(path); err != nil {
			return nil, err
		}
	}
	return first.With(record.Table()), nil
}

func (r *reader) readFile(ctx context.Context, into *resources, path string, side roles.Side) (*roles.Selected, error) {
	file, err := ingest.Open(path, r.plan.reading(side).Options)
	if err != nil {
		return nil, err
	}
	into.files = append(into.files, file)
	read, err := roles.Read(ctx, file, r.plan.selection(side), side)
	if err != nil {
		return nil, err
	}
	into.tables = append(into.tables, read.Table)
	if err := r.checkTimes(read, side); err != nil {
		return nil, err
	}
	return read, nil
}

// checkTimes refuses a file whose times are missing or ambiguous, if the result would depend on them.
func (r *reader) checkTimes(read *roles.Selected, side roles.Side) error {
	needs := r.plan.Needs
	isJoinedOnTimes := side != roles.BothSides
	if read.HasAmbiguousTimes && (needs.Times || needs.UsesTimes || isJoinedOnTimes) {
		return read.NoTime
	}
	if read.NoTime == nil || !needs.Times {
		return nil
	}
	if read.Ignored.Time != nil { // the user named a time column, but this file does not have it
		return read.Ignored.Time
	}
	if needs.TimesFor == nil {
		return problem.New(problem.NoTimeColumn, "has no time column, and this command needs one").
			In(read.Name).
			Fix("name it with {}", option.TimeColumn)
	}
	return problem.New(problem.NoTimeColumn, "has no time column").
		In(read.Name).
		Fix("name one with {}", option.TimeColumn).
		Fix("leave out {}, which needs times", needs.TimesFor)
}

// stationsToKeep returns a function that picks the stations to keep from each file of a record.
// A model's whole river network would not fit into memory, so only those that can be scored are kept.
func (r *reader) stationsToKeep(side roles.Side, otherIDs []string) func(*table.Frame) []int {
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
			kept = r.plan.Stations.Narrow(ids, otherIDs, side)
		}
		return kept
	}
}
