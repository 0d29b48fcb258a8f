package table

import "hydroeval/internal/series"

// Frame is the stations and times of some columns. Its rows are in order of station, and then of time.
type Frame struct {
	Rows     int
	Stations []Station // a file without ids has one
	// NoTime says why the times cannot be used. It is nil if they can.
	NoTime error
	// HasAmbiguousTimes says that the file has times, but that they could not be read or could be read in two ways.
	HasAmbiguousTimes bool
	DateOrder         string // "dmy" or "mdy", if it had to be found from the data
	// OpenDates is set if no date shows the order. The other files of a record may then show it.
	OpenDates *OpenDates

	HasIDs        bool // the stations have ids
	HasBuiltInIDs bool // the format gives the ids, so the user did not have to name a station column
	// HasPositionsAsIDs says that the file does not name its stations, so that they are counted from 1.
	HasPositionsAsIDs bool
	// HasOptionalID says that the file is the table of one gauge. It is a plain series unless its id plays a part.
	HasOptionalID bool
	// IsSelectedStation says that the one station was picked from several, by its place.
	IsSelectedStation bool

	// ReadPositions returns the position of each station, or nil. It is nil for a format that has none.
	// It works only while the file is open, and may be called often.
	ReadPositions func() []series.Position

	// IsUTCByConvention says that the times have no zone, but that their format defines such times as UTC.
	IsUTCByConvention bool
	ZoneNames         []string // those that the times have, such as CST
	// DoubtfulZone is the name of the times' zone, if that is unknown or has several meanings.
	DoubtfulZone string
	Bounded      bool // the file gives each value's period, and the times are their starts
	// Meaning is Mean if the file says that each row stands for a period: by bounds, or by times without a day.
	Meaning series.Meaning

	// TimeTolerance is how many seconds the times may be off, if they are too few to show their step.
	// A record of such files is snapped to its step when it has all its rows.
	TimeTolerance float64

	// Twin has the same rows under other times, as the instants and the means of one NetCDF file do. It may be nil.
	Twin *Frame

	hasShortYears bool // the years have two digits, so their century was inferred

	// These fields are set by MoveLateStarts.
	hasDayLongPeriods bool
	unmovedTimes      []int64 // nil if no time is after noon

	times       []int64           // one for each row, unless sharesTimes is set
	sharesTimes bool              // all stations have the same times, which are stored once
	steps       []series.Step     // one for each station, or a single one if sharesTimes is set
	line        func(row int) int // nil if the format has no lines
	files       []string          // the names of the files, if the rows come from several
	file        func(row int) int // an index into files; nil if there is only one file
}

// Station is the rows that share an id.
type Station struct {
	ID   string
	Zone series.Zone // that of its earliest row
	// The station has the rows from First up to End, without End. Both are 0 in a SharedFrame.
	First, End int
}

// SharedFrame returns the frame of stations that all have the same times. Without ids there is one station.
func SharedFrame(times []int64, zone series.Zone, ids []string) *Frame {
	stations := make([]Station, max(1, len(ids)))
	for i := range stations {
		stations[i].Zone = zone
		if ids != nil {
			stations[i].ID = ids[i]
		}
	}
	return &Frame{
		Rows:          len(times) * len(stations),
		Stations:      stations,
		HasIDs:        ids != nil,
		HasBuiltInIDs: ids != nil,
		times:         times,
		sharesTimes:   true,
		steps:         []series.Step{series.StepOf(times)},
	}
}

// Times returns the times of one station, or nil if the file has none.
// It returns them even if they are ambiguous, so check NoTime before using them.
func (f *Frame) Times(station Station) []int64 {
	if f.sharesTimes || f.times == nil {
		return f.times
	}
	return f.times[station.First:station.End]
}

// HasRowsOf reports whether the values of two frames go together row by row.
func (f *Frame) HasRowsOf(other *Frame) bool { return f == other || (f.Twin != nil && f.Twin == other) }

// StepOf returns the step of all the times of a station, which is given by its index.
func (f *Frame) StepOf(station int) series.Step {
	if f.sharesTimes {
		return f.steps[0]
	}
	return f.steps[station]
}

// PositionOf returns where a station lies, which is given by its index.
func (f *Frame) PositionOf(station int) series.Position {
	if f.ReadPositions == nil || f.ReadPositions() == nil {
		return series.Position{}
	}
	return f.ReadPositions()[station]
}

// decideSteps finds the step of each station, when the frame has all its rows.
func (f *Frame) decideSteps() {
	f.steps = make([]series.Step, len(f.Stations))
	for i, station := range f.Stations {
		f.steps[i] = series.StepOf(f.Times(station))
	}
}

// AllStations returns the index of each station.
func (f *Frame) AllStations() []int {
	stations := make([]int, len(f.Stations))
	for i := range stations {
		stations[i] = i
	}
	return stations
}

// IDs returns the id of each station.
func (f *Frame) IDs() []string {
	ids := make([]string, len(f.Stations))
	for i, station := range f.Stations {
		ids[i] = station.ID
	}
	return ids
}
