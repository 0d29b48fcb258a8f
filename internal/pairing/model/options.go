package model

import (
	"cmp"
	"slices"
	"time"
)

// Row is one value of a file, with the other cells of its line.
type Row struct {
	// Time is the time as written. A time without an offset is held as UTC.
	Time time.Time
	// Value is NaN for an empty cell.
	Value float64
	// Baseline is the value of the baseline column, in a row of sim.
	// Where there is no such column, the model repeats the value here, so that it decides nothing.
	Baseline float64
	Flag     string
	Lead     float64

	// line counts the rows of the record.
	line int
	// isLeftOut is as in Pair.
	isLeftOut bool
}

// hasValues is false for an empty cell, and for an infinite value.
func (r Row) hasValues() bool { return isFinite(r.Value) && isFinite(r.Baseline) }

// Record is one column at one station, in the order of its files.
type Record struct {
	Rows []Row
	// Clock is the zone whose offsets the file writes, or nil if it writes none.
	Clock *time.Location
	Unit  string
	// BaselineUnit is the unit of the baseline column.
	BaselineUnit string
}

// Side holds the flags that exist for sim and for obs.
type Side struct {
	Where  Condition
	Zone   *time.Location
	Stamp  string
	Offset float64
	Scale  float64
	Unit   string
}

// Options holds the flags. A zero value stands for a flag that is not given.
type Options struct {
	Sim, Obs Side
	// SharesRows says that each line of one file holds both sim and obs.
	SharesRows bool
	// Baseline is "persistence", or else the name of the baseline column.
	Baseline string

	Unit string
	// Area is in km².
	Area float64

	Shift Step
	// From and Until are times on the wall clock, held as UTC. Until is the first time after --to.
	From, Until time.Time

	Interpolate bool
	MaxGap      time.Duration
	Resample    Step
	StartMonth  time.Month
	Aggregate   string
	Coverage    float64

	// Where holds one condition for each --where.
	Where                  []Condition
	ReplaceNaN, ReplaceInf *float64
	RemoveNeg, RemoveZero  bool
	EpsilonType            string
	EpsilonValue           float64
	Transform              string
	Demean                 bool

	period span
}

func (o Options) resamples() bool { return o.Resample != Step{} }

func (o Options) hasPersistence() bool { return o.Baseline == "persistence" }

func (o Options) hasBaselineColumn() bool { return o.Baseline != "" && !o.hasPersistence() }

func (o Options) hasScale() bool { return o.Sim.Scale != 0 || o.Obs.Scale != 0 }

func (o Options) weights() bool { return o.Aggregate == "weighted" }

// rowsStayTogether reports whether the two values of a line remain a pair, since no flag moves one of them.
func (o Options) rowsStayTogether() bool {
	isPlacedAlike := o.Sim.Zone == o.Obs.Zone && cmp.Or(o.Sim.Stamp, "start") == cmp.Or(o.Obs.Stamp, "start")
	hasTwoConditions := o.Sim.Where != nil && o.Obs.Where != nil
	return o.SharesRows && isPlacedAlike && !hasTwoConditions && o.Shift == Step{} && !o.Interpolate
}

// check finds the mistakes in the flags.
func (o Options) check() error {
	if !o.resamples() && (o.Aggregate != "" || o.Coverage != 0) {
		return refused("there are no intervals to aggregate or to cover")
	}
	if o.MaxGap != 0 && !o.Interpolate && !o.weights() {
		return refused("a longest gap is given, but nothing fills gaps")
	}
	for _, part := range slices.Concat(o.Where...) {
		if part.namesValue() && part.namesChangingTime(o) {
			return refused("a part of a condition needs both the rows and the averages")
		}
	}
	return nil
}
