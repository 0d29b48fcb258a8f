package batch

import (
	"context"
	"sync"

	"hydroeval/internal/memory"
	"hydroeval/internal/roles"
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
	if setting := plan.Recipe.NeedsTime(); setting != nil {
		plan.Needs.RequireTimesFor(setting)
	}
	noteGivenColumns(&plan)
	e := &execution{plan: &plan, budget: memory.NewBudget(checkMemory)}
	e.shareWorkersAmong(simulations)
	if plan.hasSharedObs() {
		e.sharedObs = sync.OnceValues(func() (*roles.Selected, error) {
			return e.readRecord(ctx, &e.sharedResources, Expand(plan.ObsFiles), roles.ObsSide, nil)
		})
	}
	return e
}

// shareWorkersAmong gives each of so many simulations several workers, if there are fewer of them than jobs.
func (e *execution) shareWorkersAmong(simulations int) {
	e.simulationCount = simulations
	e.workers = max(1, e.plan.Jobs/max(1, simulations))
	e.plan.Sim.Workers = e.workers
	e.plan.Obs.Workers = e.workers
}

// noteGivenColumns tells pairing which columns the user has named, so that it does not suggest naming them.
func noteGivenColumns(plan *Plan) {
	plan.Recipe.Sim.HasIDColumn = plan.Sim.ID != ""
	plan.Recipe.Sim.HasTimeColumns = plan.Sim.Time != nil
	plan.Recipe.Obs.HasIDColumn = plan.Obs.ID != ""
	plan.Recipe.Obs.HasTimeColumns = plan.Obs.Time != nil
}

func (e *execution) close() { e.sharedResources.close() }
