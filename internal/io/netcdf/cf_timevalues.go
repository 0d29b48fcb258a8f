package netcdf

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/hdf5"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// stepState says whether a step has a time.
type stepState uint8

const (
	dated      stepState = iota
	unwritten            // the time variable has a fill value
	impossible           // its date is one such as 30 February
)

// storedTimes has the time of each step, in the order of the file.
type storedTimes struct {
	times  []int64
	states []stepState
	timeFacts
}

// timeFacts is what a file says of all the times of a variable.
type timeFacts struct {
	zone              series.Zone
	zoneName          string
	isUTCByConvention bool
	precision         precision
	selectedPlace     string // the placeName of a station that was selected among rows
	notes             []string

	// These fields are set only if the times are dated by their bounds.
	arePeriodStarts  bool
	periodLength     int64 // in seconds; 0 if the lengths differ
	hasDayLongPeriod bool  // at least one period is a day or longer
}

func (t *timeFacts) note(format string, args ...any) {
	t.notes = append(t.notes, fmt.Sprintf(format, args...))
}

// stepGrid says which items of a time variable are wanted: all the steps of the first station, then those of the
// second, and so on.
type stepGrid struct {
	stations *dimension // nil unless each station has its own times
	steps    *dimension // nil in a file of one step
	places   map[*dimension]int
}

func lengthOrOne(d *dimension) int {
	if d == nil {
		return 1
	}
	return d.length
}

// take picks the items of a grid from all those of a variable. It repeats them along a dimension that the variable
// lacks. The result may be the given slice.
func take[T any](grid stepGrid, items []T, dims []*dimension) []T {
	wanted := slices.DeleteFunc([]*dimension{grid.stations, grid.steps}, func(d *dimension) bool { return d == nil })
	if slices.Equal(longDims(dims), longDims(wanted)) {
		return items
	}
	var first, stationStride, stepStride int
	stride := 1
	for _, d := range slices.Backward(dims) {
		switch d {
		case grid.steps:
			stepStride += stride
		case grid.stations:
			stationStride += stride
		default:
			first += stride * grid.places[d]
		}
		stride *= d.length
	}
	taken := make([]T, 0, lengthOrOne(grid.stations)*lengthOrOne(grid.steps))
	for station := range lengthOrOne(grid.stations) {
		for step := range lengthOrOne(grid.steps) {
			taken = append(taken, items[first+station*stationStride+step*stepStride])
		}
	}
	return taken
}

// checkSize refuses more times than one variable may have. A grid has more than its variables if it repeats them.
func (g stepGrid) checkSize() error {
	count, fits := hdf5.Product([]int{lengthOrOne(g.stations), lengthOrOne(g.steps)}, maxWholeNumbers)
	if !fits {
		return errTooLargeToReadWhole
	}
	return memory.Check(memory.ForCoordinates(0, count))
}

// readTimes converts the times of a source. With byPeriodStart, steps that have bounds are dated by their starts.
func (f *File) readTimes(source *timeSource, grid stepGrid, byPeriodStart bool) (*storedTimes, error) {
	if err := grid.checkSize(); err != nil {
		return nil, err
	}
	// The bounds of a reference time say nothing of the time that the values hold for.
	stored, err := f.readTimeVariable(source.variable, grid, byPeriodStart && source.lead == nil)
	if err != nil {
		return nil, err
	}
	if stored.precision.needsRepair() && !stored.arePeriodStarts {
		f.preferExactTimes(stored, source.variable, grid)
	}
	if source.lead != nil {
		err = f.addLeadTimes(stored, source, grid)
	}
	return stored, err
}

func (f *File) readTimeVariable(v *variable, grid stepGrid, byPeriodStart bool) (*storedTimes, error) {
	if !v.isNumeric() {
		return f.readTextTimes(v, grid)
	}
	numbers, err := f.readCoordinates(v)
	if err != nil {
		return nil, err
	}
	numbers = take(grid, numbers, v.dims)
	units, err := f.unitsOf(v, numbers)
	if err != nil {
		return nil, err
	}
	stored := convertNumbers(v, numbers, units)
	if err := f.addTimeOfDay(stored, v, grid); err != nil {
		return nil, err
	}
	if !byPeriodStart || f.boundsVariable(v) == nil {
		return stored, nil
	}
	return f.dateByBounds(writtenTimes{storedTimes: stored, variable: v, numbers: numbers, units: units}, grid)
}

// convertNumbers converts numbers that were read from a variable.
func convertNumbers(v *variable, numbers []float64, units timeUnits) *storedTimes {
	stored := &storedTimes{times: make([]int64, len(numbers)), states: make([]stepState, len(numbers))}
	stored.zone = units.zone
	stored.zoneName = units.zoneName
	stored.isUTCByConvention = units.isUTCByConvention
	stored.precision = precisionOf(v, numbers, units.seconds)
	if units.remark != "" {
		stored.note("%s", units.remark)
	}
	for step, number := range numbers {
		var isDate bool
		stored.times[step], isDate = units.timeOf(number)
		if math.IsNaN(number) {
			stored.states[step] = unwritten
		} else if !isDate {
			stored.states[step] = impossible
		}
	}
	return stored
}

// addTimeOfDay completes whole days from a second variable. FVCOM has Itime and Itime2, and EPIC has time and time2.
func (f *File) addTimeOfDay(stored *storedTimes, days *variable, grid stepGrid) error {
	rest := f.lookUp(days, days.name+"2")
	if rest == nil || !rest.isNumeric() || !slices.Equal(rest.lengths(), days.lengths()) {
		return nil
	}
	unit := unitSinceMidnight(rest.units())
	if unit == 0 {
		return nil
	}
	numbers, err := f.readCoordinates(rest)
	if err != nil {
		return err
	}
	for step, number := range take(grid, numbers, days.dims) {
		seconds := math.Round(number * unit)
		if seconds >= 0 && seconds <= series.Day {
			stored.times[step] = series.Daily.Floor(stored.times[step]) + int64(seconds)
		} else {
			stored.states[step] = unwritten
		}
	}
	stored.precision = precision{}
	return nil
}

// unitSinceMidnight returns the seconds in the unit of "msec since 0:00 GMT", and 0 for units of any other kind.
func unitSinceMidnight(units string) float64 {
	words := strings.Fields(units)
	if len(words) < 3 || words[1] != "since" {
		return 0
	}
	isMidnight := strings.Contains(words[2], ":") && strings.Trim(words[2], "0:.") == ""
	if !isMidnight {
		return 0
	}
	return notation.SecondsIn(words[0])
}

// readTextTimes converts texts such as 2021-08-23_13:00:00.
func (f *File) readTextTimes(v *variable, grid stepGrid) (*storedTimes, error) {
	count, fits := hdf5.Product(lengthsOf(v.itemDims()), maxWholeNumbers)
	if !fits {
		return nil, errTooLargeToReadWhole
	}
	texts, err := f.readTexts(v, count)
	if err != nil {
		return nil, err
	}
	texts = take(grid, texts, v.itemDims())
	stored, unclear := convertTexts(texts, parsePlainTime)
	// A format for both files may be meant for the other, so it counts only if the texts need it.
	format := f.options.TimeFormat
	switch {
	case format != "" && (stored == nil || !f.options.MayLackTime):
		stored, unclear = convertTexts(texts, notation.NewTimeFormat(format).Parse)
		if stored == nil {
			return nil, unmatchedFormat(unclear, format)
		}
	case stored == nil:
		return nil, problem.New(problem.InvalidTimeVariable, "has the unclear time %s", phrase.Quote(unclear)).
			Fix(`describe it with {}, as in "%d/%m/%Y %H:%M"`, option.TimeFormat)
	}
	stored.zone.Known = stored.zone.Known || v.isMarkedUTC()
	return stored, nil
}

func parsePlainTime(text []byte) (notation.Stamp, bool) {
	stamp, ok := notation.ParseStamp(text)
	return stamp, ok && !stamp.HasAmbiguousOrder
}

// convertTexts puts all times on the clock of the first. If a text is no time, it returns nil and that text.
func convertTexts(texts []string, parse func([]byte) (notation.Stamp, bool)) (stored *storedTimes, unclear string) {
	stored = &storedTimes{times: make([]int64, len(texts)), states: make([]stepState, len(texts))}
	isFirst := true
	for step, text := range texts {
		if text == "" {
			stored.states[step] = unwritten
			continue
		}
		stamp, ok := parse([]byte(text))
		if !ok {
			return nil, text
		}
		if isFirst {
			stored.zone = stamp.Zone
			isFirst = false
		}
		stored.times[step] = stamp.Local() - stamp.Zone.Offset + stored.zone.Offset
	}
	return stored, ""
}
