package netcdf

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeAxis is the times of a dimension, in order.
type timeAxis struct {
	times    []int64
	zone     series.Zone
	steps    []int // the index in the file of each time; nil if they are all there, in order
	length   int   // in the file
	bounded  bool
	warnings []problem.Problem
}

// timeRank is 0 for a variable that is no time, and higher the more surely it is the time of the values.
func timeRank(v *variable) int {
	if len(v.dims) > 0 && !v.isListOver(v.dims[0]) {
		return 0
	}
	words, standard := table.WordsOf(v.name), v.text("standard_name")
	isNamed := words.IsTimeName || words.Bare == "times"
	if _, hasSince := notation.ParseSince(v.units()); !hasSince && (v.isNumeric() || !isNamed) || words.IsIssueTime || strings.Contains(standard, "reference_time") {
		return 0
	}
	signs := []bool{v.isNumeric(), v.isCoordinate(), isNamed, standard == "time", v.text("axis") == "T"}
	return 1 + numeric.Count(signs, func(holds bool) bool { return holds })
}

func (f *File) readTimes(v *variable) (*timeAxis, error) {
	axis := &timeAxis{length: 1}
	if len(v.dims) > 0 {
		axis.length = v.dims[0].length
	}
	read := f.readSteps
	if !v.isNumeric() {
		read = f.readWrittenTimes
	}
	exists, err := read(v, axis)
	if err != nil {
		return nil, f.explain(v, err)
	}
	if slices.Contains(exists, false) || !slices.IsSorted(axis.times) {
		axis.steps = []int{}
		for step, isThere := range exists {
			if isThere {
				axis.steps = append(axis.steps, step)
			}
		}
		slices.SortStableFunc(axis.steps, func(a, b int) int { return cmp.Compare(axis.times[a], axis.times[b]) })
		axis.times = series.Gather(axis.times, axis.steps)
	}
	if len(axis.times) == 0 {
		return nil, problem.ErrorAt(f.header.Name, 0, "%s holds no time; check the step that wrote the file", phrase.Quote(v.path()))
	}
	return axis, nil
}

// readSteps converts step numbers, and reports which of them give a time.
func (f *File) readSteps(v *variable, axis *timeAxis) (exists []bool, err error) {
	since, _ := notation.ParseSince(v.units()) // it made this the time
	name := cmp.Or(v.text("calendar"), v.text("calendar_type"))
	days, err := calendarNamed(name)
	if err != nil {
		return nil, err
	}
	steps, err := f.coordinates(v)
	if err != nil {
		return nil, err
	}
	if axis.bounded, err = f.moveToLowerBounds(v, steps); err != nil {
		return nil, err
	}
	axis.zone, axis.times, exists = since.Start.Zone, make([]int64, len(steps)), make([]bool, len(steps))
	foreign, unwritten := 0, 0
	for i, step := range steps {
		axis.times[i], exists[i] = days.at(since, step)
		if math.IsNaN(step) {
			unwritten++
		} else if !exists[i] {
			foreign++
		}
	}
	if foreign > 0 {
		axis.warnings = append(axis.warnings, problem.At(f.header.Name, 0, "%s left out, at dates of the calendar %s that ours does not have",
			phrase.Count(foreign, "step"), cmp.Or(name, "standard")))
	}
	if unwritten > 0 {
		axis.warnings = append(axis.warnings, problem.At(f.header.Name, 0, "%s left out, for which %s has no time", phrase.Count(unwritten, "step"), phrase.Quote(v.path())))
	}
	if axis.bounded {
		startAtTheirMainDay(axis.times)
	}
	return exists, nil
}

// moveToLowerBounds puts each step at the start of its period, if the file gives the periods.
func (f *File) moveToLowerBounds(v *variable, steps []float64) (bool, error) {
	bounds := f.lookUp(v, v.text("bounds"))
	if bounds == nil || !bounds.isNumeric() || !slices.Equal(bounds.lengths(), append(v.lengths(), 2)) {
		return false, nil
	}
	ends, err := f.coordinates(bounds)
	if err != nil || len(ends) == 0 {
		return false, err
	}
	// Bounds that were never filled in, or that belong to other units, do not hold their own times.
	for i, step := range steps {
		low, high := min(ends[2*i], ends[2*i+1]), max(ends[2*i], ends[2*i+1])
		if !math.IsNaN(step) && !(low <= step && step <= high) || i == len(steps)-1 && low == high {
			return false, nil
		}
	}
	for i := range steps {
		steps[i] = min(ends[2*i], ends[2*i+1])
	}
	return true, nil
}

// startAtTheirMainDay moves days, months and years that begin after noon to the next date, which holds the most of their first day.
func startAtTheirMainDay(starts []int64) {
	if !series.MayBePeriods(starts) || len(starts) < 2 {
		return
	}
	for i, t := range starts {
		if midnight := series.Daily.Floor(t); t-midnight > series.Day/2 {
			starts[i] = midnight + series.Day
		}
	}
}

// readWrittenTimes reads times that are text, such as 2021-08-23_13:00:00.
func (f *File) readWrittenTimes(v *variable, axis *timeAxis) (exists []bool, err error) {
	texts, err := f.texts(v, axis.length)
	for i, text := range texts {
		st, ok := notation.ParseStamp([]byte(text))
		if !ok || st.Unordered {
			return nil, fmt.Errorf("has the time %s, which is not written as 2001-02-03T12:00", phrase.Quote(text))
		}
		if i == 0 {
			axis.zone = st.Zone
		}
		axis.times, exists = append(axis.times, st.Local()-st.Zone.Offset+axis.zone.Offset), append(exists, true)
	}
	return exists, err
}
