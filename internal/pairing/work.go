package pairing

import (
	"cmp"
	"fmt"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// work is the state of two series on their way to a pair.
type work struct {
	recipe   Recipe
	where    conditionGroups // those of the recipe on the pairs
	guard    *memory.Guard
	sim, obs *side
	// baseline is a further run on the rows of sim, or nil. Its values move with those of sim, as sim.Base.
	baseline *series.Series

	// inOneTable says that the two series are columns of one table.
	inOneTable bool
	// sharesRows says that they are, and that no stage moves one against the other.
	sharesRows bool

	// pair is empty until the series are joined.
	pair series.Pair
	// obsOrigin gives the origin in obs of a row of the pair. It holds only until rows are dropped or resampled.
	obsOrigin func(row int) int
	// stepNumbers has a number for each row of a pair that was joined on counters. It is nil for any other pair.
	stepNumbers []int64
	// averagesEachSide says that each series is resampled before the join, so the pair is not resampled again.
	averagesEachSide bool
	// simCoverage has the share of each interval for which sim has values. It is nil unless several runs need it.
	simCoverage *intervalCoverage
	// excludedTimes are those of the pairs that a condition on the time took out before averaging.
	excludedTimes []int64
	thin          []thinIntervals // of each resampling
	// unselected holds the pairs from which persistence takes its values. It is nil if those are the scored pairs.
	unselected *series.Pair

	obsMean float64 // what was subtracted from obs
	record  series.Record
}

func newWork(recipe Recipe, c *series.Case, runIndex int, guard *memory.Guard) *work {
	run := &c.Runs[runIndex]
	recipe.Area = cmp.Or(c.Station.Area, recipe.Area)
	w := &work{
		recipe:     recipe,
		where:      recipe.groupConditions(),
		guard:      guard,
		sim:        newSide(option.Sim, run.Series, recipe.Sim, guard),
		obs:        newSide(option.Obs, c.Obs, recipe.Obs, guard),
		baseline:   run.Baseline,
		inOneTable: run.InOneTable,
	}
	if run.Baseline != nil {
		w.sim.Base = run.Baseline.Values
	}
	w.applyStatedStamps()
	// Rows without times could not be joined again, so they always stay together.
	w.sharesRows = w.inOneTable && (w.recipe.keepsRowsTogether() || w.obs.Time == nil)
	return w
}

func (w *work) sides() [2]*side { return [2]*side{w.sim, w.obs} }

// hasTimes reports whether the pair gets times. A join has them on both sides, or on neither.
func (w *work) hasTimes() bool { return w.obs.asRead.Time != nil }

// other returns obs for sim, and sim for obs.
func (w *work) other(s *side) *side {
	if s == w.sim {
		return w.obs
	}
	return w.sim
}

// recordedPair returns the pair with the record of what was done.
func (w *work) recordedPair() series.Pair {
	pair := w.pair
	pair.Record = w.record
	return pair
}

// warn records a warning once, although two columns of one table may both give it.
func (w *work) warn(warning problem.Problem) {
	w.record.Warnings = problem.AppendNew(w.record.Warnings, warning)
}

// note records once what was done.
func (w *work) note(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(w.record.Notes, text) {
		w.record.Notes = append(w.record.Notes, text)
	}
}

// zoneOption returns the option that sets the zone of a side. Sides that share their rows also share their zone.
func (w *work) zoneOption(s *side) option.Setting {
	if w.sharesRows {
		return option.Zone.Of(option.Both)
	}
	return option.Zone.Of(s.name)
}

// timesOf returns what messages call the times of a side: "the obs times", or "the times" if the sides share them.
func (w *work) timesOf(s *side) string {
	if w.sharesRows {
		return "the times"
	}
	return "the " + string(s.name) + " times"
}
