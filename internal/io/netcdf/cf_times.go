package netcdf

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// timeAxis is the times of a variable, in ascending order. See CF 4.4, "Time Coordinate".
type timeAxis struct {
	times       []int64
	zone        series.Zone
	storedSteps int   // the number of steps in the file, with those that have no time
	order       []int // the step in the file of each time; nil if all the steps are there, in order
	bounded     bool  // the file gives the period of each step, and the times are the starts
	warnings    []problem.Problem
}

// timeRank is 0 for a variable that holds no times, and higher the more surely it holds those of the values.
func timeRank(v *variable) int {
	if len(v.dims) > 0 && !v.isList() {
		return 0
	}
	words := table.WordsOf(v.name)
	standardName := v.text("standard_name")
	// A forecast also notes when it was made, which is not the time that its values are for.
	if words.IsIssueTime || strings.Contains(standardName, "reference_time") {
		return 0
	}
	hasTimeName := words.IsTimeName || words.Bare == "times"
	_, hasTimeUnits := notation.ParseSince(v.units())
	isTimeAsText := hasTimeName && !v.isNumeric()
	if !hasTimeUnits && !isTimeAsText {
		return 0
	}
	rank := 1
	signs := []bool{v.isNumeric(), v.isCoordinate(), hasTimeName, standardName == "time", v.text("axis") == "T"}
	for _, holds := range signs {
		if holds {
			rank++
		}
	}
	return rank
}

// readTimes converts a time variable.
func (f *File) readTimes(v *variable) (*timeAxis, error) {
	axis := &timeAxis{storedSteps: 1}
	if len(v.dims) > 0 {
		axis.storedSteps = v.dims[0].length
	}
	read := f.readTextTimes
	if v.isNumeric() {
		read = f.readNumericTimes
	}
	hasTime, err := read(v, axis)
	if err != nil {
		return nil, f.explain(v, err)
	}
	axis.sort(hasTime)
	if len(axis.times) == 0 {
		return nil, f.explain(v, problem.New(problem.NoRows, "holds no time").Fix(checkWriterAdvice))
	}
	return axis, nil
}

// sort drops the steps without a time, and puts the others in order.
func (a *timeAxis) sort(hasTime []bool) {
	if !slices.Contains(hasTime, false) && slices.IsSorted(a.times) {
		return
	}
	a.order = []int{} // not nil, which would mean that all steps are in order
	for step := range hasTime {
		if hasTime[step] {
			a.order = append(a.order, step)
		}
	}
	slices.SortStableFunc(a.order, func(i, j int) int { return cmp.Compare(a.times[i], a.times[j]) })
	a.times = series.Gather(a.times, a.order)
}

// readNumericTimes fills an axis from offsets in units such as "days since 2000-01-01". It reports which of them
// give a time.
func (f *File) readNumericTimes(v *variable, axis *timeAxis) (hasTime []bool, err error) {
	since, isReadable := notation.ParseSince(v.units())
	if !isReadable { // timeRank has checked the units, unless the user chose the variable
		return nil, problem.New(problem.InvalidTimeVariable,
			"has the time units %s, which cannot be read", phrase.Quote(v.units())).
			Fix(`write them as "days since 2001-02-03"`)
	}
	calendarName := cmp.Or(v.text("calendar"), v.text("calendar_type"), "standard")
	calendar, err := calendarNamed(calendarName)
	if err != nil {
		return nil, err
	}
	offsets, err := f.readCoordinates(v)
	if err != nil {
		return nil, err
	}
	axis.bounded, err = f.moveToLowerBounds(v, offsets)
	if err != nil {
		return nil, err
	}
	axis.zone = since.Start.Zone
	axis.times = make([]int64, len(offsets))
	hasTime = make([]bool, len(offsets))
	var skipped skippedSteps
	for i, offset := range offsets {
		axis.times[i], hasTime[i] = timeAt(calendar, since, offset)
		if math.IsNaN(offset) {
			skipped.unwritten++
		} else if !hasTime[i] {
			skipped.impossibleDates++
		}
	}
	axis.warnings = skipped.warnings(f.header.Name, v, calendarName)
	if axis.bounded {
		moveLateStartsToNextDay(axis.times)
	}
	return hasTime, nil
}

// skippedSteps counts the steps that give no time.
type skippedSteps struct {
	impossibleDates int // such as 30 February
	unwritten       int // the time variable has a fill value
}

func (s skippedSteps) warnings(file string, v *variable, calendarName string) []problem.Problem {
	var warnings []problem.Problem
	if s.impossibleDates > 0 {
		warning := problem.New(problem.DatesNotInCalendar,
			"%s %s left out, because the calendar %s has dates that the real calendar does not have",
			phrase.Count(s.impossibleDates, "step"), phrase.IsOrAre(s.impossibleDates), calendarName)
		warnings = append(warnings, warning.In(file))
	}
	if s.unwritten > 0 {
		warning := problem.New(problem.StepsWithoutTime, "%s %s left out, because %s has no time there",
			phrase.Count(s.unwritten, "step"), phrase.IsOrAre(s.unwritten), phrase.Quote(v.path()))
		warnings = append(warnings, warning.In(file))
	}
	return warnings
}

// moveToLowerBounds puts each step at the start of its period, and reports whether the file gives the periods.
// See CF 7.1, "Cell Boundaries".
func (f *File) moveToLowerBounds(v *variable, offsets []float64) (bool, error) {
	boundsVariable := f.lookUp(v, v.text("bounds"))
	if boundsVariable == nil || !boundsVariable.isNumeric() {
		return false, nil
	}
	hasTwoForEachStep := slices.Equal(boundsVariable.lengths(), append(v.lengths(), 2))
	if !hasTwoForEachStep {
		return false, nil
	}
	bounds, err := f.readCoordinates(boundsVariable)
	if err != nil {
		return false, err
	}
	if !boundsFit(bounds, offsets) {
		return false, nil
	}
	for i := range offsets {
		offsets[i], _ = periodOf(bounds, i)
	}
	return true, nil
}

// periodOf returns the two bounds of a step, which the file may give in either order.
func periodOf(bounds []float64, step int) (start, end float64) {
	first, second := bounds[2*step], bounds[2*step+1]
	return min(first, second), max(first, second)
}

// boundsFit is false for bounds that were never filled in, or that are in other units than the times.
// Such bounds do not contain their own times, or they have no length. Only the last period must have a length,
// since the first step of a run often has none.
func boundsFit(bounds, offsets []float64) bool {
	if len(offsets) == 0 {
		return false
	}
	for i, offset := range offsets {
		start, end := periodOf(bounds, i)
		isInside := start <= offset && offset <= end
		if !isInside && !math.IsNaN(offset) {
			return false
		}
	}
	start, end := periodOf(bounds, len(offsets)-1)
	return start != end
}

// moveLateStartsToNextDay moves days, months and years that begin after noon to the next midnight.
// A day from 18:00 to 18:00 lies mostly on its second date.
func moveLateStartsToNextDay(starts []int64) {
	if len(starts) < 2 || !series.MayBePeriods(starts) {
		return
	}
	for i, start := range starts {
		midnight := series.Daily.Floor(start)
		if start-midnight > series.Day/2 {
			starts[i] = midnight + series.Day
		}
	}
}

// readTextTimes fills an axis from texts such as 2021-08-23_13:00:00. All are put on the clock of the first.
func (f *File) readTextTimes(v *variable, axis *timeAxis) (hasTime []bool, err error) {
	texts, err := f.readTexts(v, axis.storedSteps)
	if err != nil {
		return nil, err
	}
	for i, text := range texts {
		stamp, ok := notation.ParseStamp([]byte(text))
		if !ok || stamp.HasAmbiguousOrder {
			return nil, problem.New(problem.InvalidTimeVariable, "has the unclear time %s", phrase.Quote(text)).
				Fix("write the times as 2001-02-03T12:00")
		}
		if i == 0 {
			axis.zone = stamp.Zone
		}
		utc := stamp.Local() - stamp.Zone.Offset
		axis.times = append(axis.times, utc+axis.zone.Offset)
	}
	return slices.Repeat([]bool{true}, len(texts)), nil
}
