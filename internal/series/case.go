package series

import "math"

// Case is the observations at one station, with every run that is scored against them.
//
// Each run has its own source, times and unit. So the type does not care whether the runs are columns of one
// file, files of their own, the members of an ensemble, or forecasts at one lead time.
type Case struct {
	Station Station
	Obs     Series
	Runs    []Run
}

// Station is the place of a Case. All its fields may be unknown.
type Station struct {
	ID       string
	Name     string
	Area     float64 // of the catchment, in m²; 0 if unknown
	Position Position
}

// Position is a point on the globe, in degrees north and east. The zero Position is unknown.
type Position struct {
	Lat, Lon float64
	IsKnown  bool
}

// The limits of a position. Some files count longitudes from −180 to 180, and others from 0 to 360.
const (
	MaxLatitude  = 90
	MaxLongitude = 360
)

// PositionAt returns a position, which is unknown if a number is missing or beyond its limit.
func PositionAt(lat, lon float64) Position {
	if math.Abs(lat) <= MaxLatitude && math.Abs(lon) <= MaxLongitude {
		return Position{Lat: lat, Lon: lon, IsKnown: true}
	}
	return Position{}
}

// Run is one simulated series of a Case.
type Run struct {
	Series
	// InOneTable says that the run and the observations are columns of one table, so their rows are pairs already.
	InOneTable bool
	// Baseline is another simulation on the rows of this run, which the run is compared with. It may be nil.
	Baseline *Series
}
