package batch

import (
	"hydroeval/internal/memory"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
)

// sharing says which columns of a run are also read by other work. Pairing may overwrite the rest.
type sharing struct {
	times, sim, obs bool
}

// sharesEverything is right for any run. The other kinds of sharing only save copies.
var sharesEverything = sharing{times: true, sim: true, obs: true}

func (s *simulation) sharingOf(l roles.Link, runsInCase int) sharing {
	if s.isOnlyUserOfRows(l) {
		return sharing{}
	}
	// The values of a deferred column are decoded anew for each case.
	return sharing{
		times: true,
		sim:   !l.Sim.Column.IsDeferred(),
		obs:   !l.Obs.Column.IsDeferred() || runsInCase > 1,
	}
}

// isOnlyUserOfRows reports the most common input: a table with one sim and one obs column, so that each row
// belongs to exactly one link.
func (s *simulation) isOnlyUserOfRows(l roles.Link) bool {
	sim, obs := l.Sim.Column, l.Obs.Column
	isOneTable := s.sim == s.obs && !sim.IsDeferred()
	hasOneLinkPerStation := len(s.links.All) == len(sim.Stations) && s.plan.Stations.IsZero()
	hasColumnInTwoRoles := sim == obs || s.sim.Baseline == sim || s.sim.Baseline == obs
	hasFilters := len(s.sim.Filters()) > 0 // they may read sim or obs while those are changed
	return isOneTable && hasOneLinkPerStation && !hasColumnInTwoRoles && !hasFilters
}

// sharingInComparison lets pairing overwrite only the values that were decoded for this run alone. The other runs
// need the observations, and the columns of a table stay as they are so that the run can be made again.
func (r *Run) sharingInComparison() sharing {
	return sharing{times: true, obs: true, sim: !r.isDecoded}
}

// guard protects the shared columns of a run.
func (s sharing) guard(run series.Run, obs series.Series) *memory.Guard {
	guard := &memory.Guard{}
	if s.times {
		memory.Protect(guard, run.Time, obs.Time)
	}
	if s.sim {
		memory.Protect(guard, run.Values)
	}
	if s.sim && run.Baseline != nil {
		memory.Protect(guard, run.Baseline.Values)
	}
	if s.obs {
		memory.Protect(guard, obs.Values)
	}
	return guard
}
