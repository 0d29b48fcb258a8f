package batch

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// loader reads the files of a plan.
type loader struct {
	*Plan
	ctx      context.Context
	budget   *memory.Budget
	runCount int
	workers  int // for each simulation

	sharedObs func() (*roles.Selected, error) // set if all simulations have one record of observations
	shared    opened
}

// opened is the files and tables that must be let go of.
type opened struct {
	files  []table.Reader
	tables []*table.Table
}

func (o *opened) release(reuse bool) {
	for _, file := range o.files {
		file.Close()
	}
	for _, read := range o.tables {
		if reuse {
			values, times := read.Buffers()
			for _, column := range values {
				memory.Values.Put(column)
			}
			memory.Times.Put(times)
		}
	}
	*o = opened{}
}

func newLoader(ctx context.Context, plan *Plan, workers int) *loader {
	l := &loader{Plan: plan, ctx: ctx, budget: memory.NewBudget(memory.Check), workers: workers}
	plan.Recipe.Sim.HasIDColumn, plan.Recipe.Sim.HasTimeColumns = plan.Sim.ID != "", plan.Sim.Time != nil
	plan.Recipe.Obs.HasIDColumn, plan.Recipe.Obs.HasTimeColumns = plan.Obs.ID != "", plan.Obs.Time != nil
	plan.Sim.Workers, plan.Obs.Workers = workers, workers
	if plan.ObsFile != "" && !strings.Contains(plan.ObsFile, namePlaceholder) && !plan.hasFilePerStation() {
		l.sharedObs = sync.OnceValues(func() (*roles.Selected, error) {
			return l.readRecord(&l.shared, Expand([]string{plan.ObsFile}), roles.ObsSide, nil)
		})
	}
	return l
}

func (l *loader) close() { l.shared.release(false) }

func (l *loader) read(into *opened, path string, side roles.Side, options ingest.Options) (*roles.Selected, error) {
	file, err := ingest.Open(path, options)
	if err != nil {
		return nil, err
	}
	into.files = append(into.files, file)
	read, err := roles.Read(l.ctx, file, l.selection(side), side)
	if err != nil {
		return nil, err
	}
	into.tables = append(into.tables, read.Table)
	needsTime := l.NeedsTime != "" || l.Recipe.NeedsTime() != nil
	switch {
	case read.HasAmbiguousTimes && (needsTime || l.UsesTime || side != roles.BothSides):
		return nil, read.NoTime
	case read.NoTime != nil && needsTime:
		return nil, cmp.Or(read.Ignored.Time, error(problem.New(problem.NoTimeColumn, "has no time column").In(read.Name).
			Fix("name one with {}", option.TimeColumn).FixIf(l.Recipe.NeedsTime() != nil, "leave out {}", l.Recipe.NeedsTime())))
	}
	return read, nil
}

// readRecord reads one file, or strings several together. others is the ids of the other side, as far as they are known.
func (l *loader) readRecord(into *opened, paths []string, side roles.Side, others []string) (*roles.Selected, error) {
	options := l.reading(side).Options
	first, err := l.read(into, paths[0], side, options)
	if err != nil || len(paths) == 1 {
		return first, err
	}
	columns, err := first.Needed()
	if err != nil {
		return nil, err
	}
	keep := l.keeper(side, others)
	concat := table.NewConcat(first.Table, columns)
	err = concat.Add(l.ctx, first.Table, keep, l.workers)
	for _, path := range paths[1:] {
		if err != nil {
			return nil, err
		}
		var own opened
		var part *roles.Selected
		if part, err = l.read(&own, path, side, options); err == nil {
			err = concat.Add(l.ctx, part.Table, keep, l.workers)
		}
		own.release(true)
	}
	if err != nil {
		return nil, err
	}
	return first.With(concat.Table()), nil
}

// keeper returns what picks the stations to keep of each file of a record. A model's whole network would not fit into memory.
func (l *loader) keeper(side roles.Side, others []string) func(*table.Frame) []int {
	const fewStations = 1000
	var lastIDs []string
	var kept []int
	return func(frame *table.Frame) []int {
		if len(frame.Stations) <= fewStations {
			return frame.AllStations()
		}
		if ids := frame.IDs(); !slices.Equal(ids, lastIDs) {
			lastIDs, kept = ids, l.Stations.Narrow(ids, others, side)
		}
		return kept
	}
}
