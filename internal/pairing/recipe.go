// Package pairing takes two series to a pair that means the same thing: one unit, one clock, one step.
// What the files state is used, what is likely wrong is named, and the pair lists what was done.
package pairing

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"time"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// Recipe says how two series become a pair. The zero Recipe asks for nothing.
type Recipe struct {
	Sim, Obs Side
	Unit     units.Unit // of the results; by default that of obs
	Area     float64    // of the catchment, in m²; 0 if unknown

	Shift    int64         // seconds added to the simulation's times
	From, To *series.Bound // To is exclusive

	Interpolate bool
	MaxGap      int64 // seconds; 0 leaves it to the step
	Resample    series.Interval
	Aggregate   Aggregate
	Coverage    *float64 // the share of its values that an interval needs

	Where []*formula.Formula
	Cleaning
}

// Side is what the flags say of one of the two series.
type Side struct {
	Where    []*formula.Formula
	Zone     *time.Location
	StampEnd bool
	Offset   float64
	Scale    *float64
	Unit     units.Unit

	// The user has named these columns already, so a fix does not suggest that.
	HasIDColumn, HasTimeColumns bool
}

// input is a series with what its file says of it.
type input struct {
	series.Series
	Unit, BaseUnit units.Unit
	Columns        map[formula.Variable]Column
}

func inputOf(s series.Series, baseline *series.Series) input {
	in := input{Series: s, Unit: s.Unit, Columns: map[formula.Variable]Column{}}
	if baseline != nil {
		in.Base, in.BaseUnit = baseline.Values, baseline.Unit
	}
	for name, numbers := range s.Numbers {
		in.Columns[formula.Variable{Name: name}] = Column{Numbers: numbers}
	}
	for name, text := range s.Texts {
		in.Columns[formula.Variable{Name: name, IsText: true}] = Column{Text: text}
	}
	return in
}

// Column is a further column of a series' file, for filters. It has a value for each Origin.
type Column struct {
	Numbers []float64
	Text    func(origin int) string
}

// NeedsTime returns the first setting that cannot do without times, or nil.
func (r Recipe) NeedsTime() option.Choice {
	switch {
	case r.Sim.Zone != nil && r.Obs.Zone != nil:
		return option.Zone
	case r.Sim.Zone != nil:
		return option.Zone.Of(option.Sim)
	case r.Obs.Zone != nil:
		return option.Zone.Of(option.Obs)
	case r.Sim.StampEnd || r.Obs.StampEnd:
		return option.Stamp
	case r.Shift != 0:
		return option.Shift
	case r.From != nil:
		return option.From
	case r.To != nil:
		return option.To
	case r.Interpolate:
		return option.Interpolate
	case !r.Resample.IsZero():
		return option.Resample
	}
	return nil
}

// keepsRowsTogether reports whether two columns of one table still share their rows after each side's own steps.
func (r Recipe) keepsRowsTogether() bool {
	picksTwice := r.Sim.Where != nil && r.Obs.Where != nil
	return r.Shift == 0 && !r.Interpolate && r.Sim.StampEnd == r.Obs.StampEnd && r.Sim.Zone == r.Obs.Zone && !picksTwice
}

// work is two series on their way to a pair.
type work struct {
	Recipe
	series.Record
	guard    *memory.Guard
	sim, obs *side
	sameRows bool
	pair     series.Pair
	// origin gives the origin in obs of a pair's row, until rows are dropped or resampled.
	origin func(row int) int
	// isResampled says that each series was resampled on its own, so the pair needs no more of it.
	isResampled bool
}

// side is one of the two series on its way.
type side struct {
	input
	guard       *memory.Guard
	hasOwnWhere bool
	flags       Side
	name        string      // "sim" or "obs"
	knownStep   series.Step // zero until step is called
	extent      series.Series
	hadZone     bool // the file itself gave the times one
}

func (r Recipe) start(c *series.Case, run int, guard *memory.Guard) *work {
	sim, obs, sameRows := c.Runs[run], c.Obs, c.Runs[run].SharesRows
	r.Area = cmp.Or(c.Station.Area, r.Area)
	w := &work{Recipe: r, guard: guard}
	w.sim = &side{input: inputOf(sim.Series, sim.Baseline), guard: guard, flags: r.Sim, name: "sim", hasOwnWhere: r.Sim.Where != nil}
	w.obs = &side{input: inputOf(obs, nil), guard: guard, flags: r.Obs, name: "obs", hasOwnWhere: r.Obs.Where != nil}
	w.sameRows = sameRows && (r.keepsRowsTogether() || obs.Time == nil)
	if sameRows && (w.sameRows || r.Sim.Where == nil || r.Obs.Where == nil) {
		// The rows of one file are kept or dropped whole.
		w.sim.flags.Where = slices.Concat(r.Sim.Where, r.Obs.Where)
		w.obs.flags.Where = w.sim.flags.Where
	}
	return w
}

func (w *work) sides() [2]*side { return [2]*side{w.sim, w.obs} }

// run takes the steps in order, up to the first that fails.
func (w *work) run(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// makeAlike takes the steps that each series goes through on its own.
func (w *work) makeAlike() error {
	return w.run(
		w.keepRows,     // --sim-where, --obs-where
		w.placeInTime,  // --zone, --stamp; days, months and years as written
		w.convertUnits, // --sim-offset, --sim-scale and their twins; units and --area
		w.shift,        // --shift
		w.shareClock,
		w.cut, // --from, --to
	)
}

// Pair takes one run of a case and its observations to the values that are scored.
// It may overwrite the columns of the case that the guard does not protect. A nil guard protects them all.
func (r Recipe) Pair(c *series.Case, run int, guard *memory.Guard) (series.Pair, error) {
	w := r.start(c, run, guard)
	err := w.run(
		w.makeAlike,
		w.join,         // on equal times, by --interpolate, or after --resample where the steps differ
		w.filterRows,   // --where on times and other columns
		w.resamplePair, // --resample, where the steps are equal
		w.clean,        // --replace-nan, --where on the values, --remove-neg, --transform, --demean
	)
	w.pair.Record = w.Record
	return w.pair, err
}

// warn and note add a text once, although two columns of one table may both give it.
func (w *work) warn(format string, args ...any) {
	w.Warnings = problem.AppendNew(w.Warnings, problem.New(problem.Other, format, args...))
}

func (w *work) note(format string, args ...any) { w.Notes = addOnce(w.Notes, format, args...) }

func addOnce(texts []string, format string, args ...any) []string {
	if text := fmt.Sprintf(format, args...); !slices.Contains(texts, text) {
		return append(texts, text)
	}
	return texts
}

// zoneFlag returns "--obs-zone", or "--zone" where both sides share their rows.
func (w *work) zoneFlag(s *side) string {
	return "--" + phrase.If(!w.sameRows, s.name+"-") + "zone"
}

// times returns "the obs times", or "the times" where both sides share their rows.
func (w *work) times(s *side) string { return "the " + phrase.If(!w.sameRows, s.name+" ") + "times" }

// step returns the step that a series had before any cut.
func (s *side) step() series.Step {
	if s.knownStep == (series.Step{}) {
		s.knownStep = series.StepOf(s.Time)
	}
	return s.knownStep
}

// mapTimes replaces the times, which other columns may share, by a function of each.
func (s *side) mapTimes(function func(int64) int64) {
	mapped := make([]int64, len(s.Time))
	for i, t := range s.Time {
		mapped[i] = function(t)
	}
	s.Time = mapped
	if slices.IsSorted(mapped) {
		return
	}
	rows := make([]int, len(mapped))
	for row := range rows {
		rows[row] = row
	}
	slices.SortStableFunc(rows, func(a, b int) int { return cmp.Compare(mapped[a], mapped[b]) })
	s.Series = s.Pick(rows)
}

// Footprint estimates the memory that pairing a run with its observations takes, beyond their own.
func (r Recipe) Footprint(c *series.Case, run int, guard *memory.Guard) memory.PerRow {
	sim, obs := c.Runs[run], c.Obs
	var footprint memory.PerRow
	if memory.IsProtected(guard, sim.Values) && (len(r.Where) > 0 || r.Transform != nil || slices.ContainsFunc(obs.Values, math.IsNaN)) {
		footprint += memory.CopyOfPair
	}
	if r.Obs.Zone != nil || r.Sim.Zone != nil {
		footprint += memory.CopyOfPair
	}
	switch {
	case !r.keepsRowsTogether() || !slices.Equal(sim.Time, obs.Time):
		footprint += memory.JoinOnTimes
	case r.Resample.Length() >= series.Day:
		footprint += memory.LongIntervals
	case !r.Resample.IsZero():
		footprint += memory.ShortIntervals
	}
	return footprint
}
