package pairing

import (
	"cmp"
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// side is one of the two series on its way to the pair.
type side struct {
	// Series is what the steps so far have left. Its Unit is the unit before the conversion.
	series.Series

	name    option.Side
	options Side
	guard   *memory.Guard

	// conditions pick the rows. In one table they include the conditions of the other side.
	conditions   []*formula.Formula
	baselineUnit units.Unit    // of Series.Base
	fileHasZone  bool          // the times had a zone before any option gave them one
	decidedStep  series.Step   // read it through the method step
	uncut        series.Series // as it was before the cut to the period, for messages
}

func newSide(name option.Side, s series.Series, options Side, guard *memory.Guard) *side {
	if options.Unit.IsStated() {
		s.Unit = options.Unit
	}
	return &side{
		Series:      s,
		name:        name,
		options:     options,
		guard:       guard,
		conditions:  options.Where,
		fileHasZone: s.Zone.Known,
	}
}

// mapTimes replaces each time by a function of it, and keeps the rows in time order.
// It never works in place, because both sides may have the same column of times.
func (s *side) mapTimes(function func(t int64) int64) {
	mapped := make([]int64, len(s.Time))
	for row, t := range s.Time {
		mapped[row] = function(t)
	}
	s.Time = mapped
	if slices.IsSorted(mapped) {
		return
	}
	rows := rowsBetween(0, len(mapped))
	sortByTime(rows, mapped)
	s.Series = s.Pick(rows)
}

// mapValues replaces each value by a function of it. A baseline is treated like its run.
func (s *side) mapValues(function func(row int, v float64) float64) {
	s.Values = memory.Writable(s.guard, s.Values)
	s.Base = memory.Writable(s.guard, s.Base)
	for _, column := range [][]float64{s.Values, s.Base} {
		for row, v := range column {
			column[row] = function(row, v)
		}
	}
}

// replaceRows gives the series rows that are not those of its file, such as resampled ones. The series keeps its
// source and its unit. It loses its lines and the further columns of the file, which fit only the old rows.
func (s *side) replaceRows(times []int64, zone series.Zone, values, baseline []float64) {
	s.Time = times
	s.Zone = zone
	s.Values = values
	s.Base = baseline
	s.Origin = nil
	s.Line = nil
	s.Numbers = nil
	s.Texts = nil
}

// rowsBetween lists the rows from start up to, but without, end.
func rowsBetween(start, end int) []int {
	rows := make([]int, end-start)
	for i := range rows {
		rows[i] = start + i
	}
	return rows
}

// sortByTime sorts rows by their times. Rows with the same time keep their order.
func sortByTime(rows []int, times []int64) {
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(times[a], times[b]) })
}
