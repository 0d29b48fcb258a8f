package pairing

import (
	"math"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

// Footprint estimates the memory that pairing a run with its observations takes, beyond their own.
func (r Recipe) Footprint(c *series.Case, run int, guard *memory.Guard) memory.PerRow {
	sim := &c.Runs[run]
	var footprint memory.PerRow
	if memory.IsProtected(guard, sim.Values) && r.changesValues(c.Obs.Values) {
		footprint += memory.CopyOfPair
	}
	// A zone gives the series new times, and may reorder their rows.
	if r.Obs.Zone != nil || r.Sim.Zone != nil {
		footprint += memory.CopyOfPair
	}
	if r.Persistence {
		footprint += memory.CopyOfPair
	}
	switch {
	case !r.keepsRowsTogether() || !slices.Equal(sim.Time, c.Obs.Time):
		footprint += memory.JoinOnTimes
	case r.Resample.Length() >= series.Day:
		footprint += memory.LongIntervals
	case r.resamples():
		footprint += memory.ShortIntervals
	}
	return footprint
}

// changesValues reports the common reasons why a stage writes to the pair: a condition, a transform or a gap.
func (r Recipe) changesValues(obs []float64) bool {
	return len(r.Where) > 0 || r.Transform != nil || slices.ContainsFunc(obs, math.IsNaN)
}
