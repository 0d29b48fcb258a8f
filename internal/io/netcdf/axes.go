package netcdf

import (
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// axisKey is equal for columns that have the same times.
type axisKey struct {
	source        *timeSource
	stations      *dimension // nil unless each has its own times
	firstItem     int        // of the time variable, which differs with the selected places
	marker        *variable  // of a rowLayout
	byPeriodStart bool
}

// timeAxis returns the times of a column. With byPeriodStart, steps that have bounds are dated by their starts.
func (r *reading) timeAxis(s slicing, byPeriodStart bool) (*timeAxis, error) {
	grid := s.stepGrid()
	hasBounds := r.boundsVariable(s.time.variable) != nil
	key := axisKey{
		source:        s.time,
		stations:      grid.stations,
		firstItem:     itemIndex(s.time.along, grid.places),
		byPeriodStart: byPeriodStart && hasBounds,
	}
	if s.rows != nil {
		key.marker = s.rows.marker
	}
	if known := r.timeAxes[key]; known != nil {
		return known, nil
	}
	axis, err := r.readAxis(s, key.byPeriodStart)
	if err != nil {
		return nil, err
	}
	if len(axis.times) == 0 {
		return nil, r.explain(s.time.variable, problem.New(problem.NoRows, "holds no time").Fix(checkWriterAdvice))
	}
	if axis.precision.needsRepair() {
		axis.repair(phrase.Quote(s.time.name))
	}
	otherDating := key
	otherDating.byPeriodStart = !key.byPeriodStart
	axis.pairWith(r.timeAxes[otherDating])
	r.timeAxes[key] = axis
	return axis, nil
}

func (f *File) readAxis(s slicing, byPeriodStart bool) (*timeAxis, error) {
	grid := s.stepGrid()
	stored, err := f.readTimes(s.time, grid, byPeriodStart)
	if err != nil {
		return nil, f.explain(s.time.variable, err)
	}
	var owners *stepOwners
	switch {
	case grid.stations != nil:
		owners, err = f.ownersAlong(grid)
	case s.rows != nil:
		owners, err = f.readOwners(s.rows, s.time, stored)
	}
	if err != nil {
		return nil, err
	}
	warnings := f.skippedSteps(stored, s.time, owners)
	if owners != nil && s.rows != nil {
		warnings = append(warnings, f.rowsWithoutStation(s.rows, owners, stored)...)
	}
	if err := f.selectAmongRows(s, owners, stored); err != nil {
		return nil, err
	}
	var axis *timeAxis
	if owners == nil {
		axis = stored.sharedAxis()
	} else {
		axis = stored.ownAxis(owners)
	}
	axis.warnings = warnings
	return axis, nil
}
