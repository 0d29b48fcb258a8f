package command

import (
	"math"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// NewRow returns the row of the output for a pair, still without its values.
func NewRow(run batch.Info, pair *series.Pair) output.Result {
	row := output.Result{
		File:           run.File,
		ObsFile:        run.ObsFile,
		ID:             run.Station.ID,
		OwnID:          run.OwnID,
		Name:           run.Station.Name,
		Position:       run.Station.Position,
		ObsFingerprint: run.ObsFingerprint,
		ColumnRun:      run.ColumnRun,
		Sim:            run.Sim,
		Obs:            run.Obs,
		N:              pair.Len(),
		Dropped:        pair.Dropped,
		Epsilon:        pair.Epsilon,
		Quantity:       quantityOf(run, pair.Unit),
		Unit:           pair.Unit,
		Notes:          pair.Notes,
		Warnings:       slices.Clip(pair.Warnings), // so that each row of one pair appends to its own copy
	}
	if len(pair.Time) > 0 {
		clock := series.ClockFor(pair.Zone, pair.Time)
		row.Start = clock.Format(pair.Time[0])
		row.End = clock.Format(pair.Time[len(pair.Time)-1])
	}
	return row
}

// ValueOf returns a number for the output. If there is a cause that it is undefined, that takes its place.
// Without a cause, a number that is not finite is put down to overflow. So pass any other cause that you know.
func ValueOf(number float64, cause error) output.Value {
	switch {
	case cause != nil:
		return Undefined(cause.Error())
	case !numeric.IsFinite(number):
		return Undefined("the values are too large to compute it")
	}
	return output.Value{Number: number}
}

// Undefined returns a value that could not be computed.
func Undefined(cause string) output.Value { return output.Value{Number: math.NaN(), Cause: cause} }
