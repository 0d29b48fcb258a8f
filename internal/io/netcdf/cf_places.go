package netcdf

import (
	"maps"
	"math"
	"slices"
	"sync"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// This file finds where the stations of a frame lie, for a map. No score depends on that, so coordinates that
// cannot be read count as absent.

// positionsOf returns a function that reads the positions of the stations when it is first called.
func (f *File) positionsOf(s slicing, times *timeAxis, frame *table.Frame) func() []series.Position {
	return sync.OnceValue(func() []series.Position {
		stations := locateStations(s, times, len(frame.Stations))
		lats := f.degreesAt(latitude, s, stations)
		lons := f.degreesAt(longitude, s, stations)
		if lats == nil || lons == nil {
			return nil
		}
		positions := make([]series.Position, len(lats))
		for i := range positions {
			positions[i] = series.PositionAt(lats[i], lons[i])
		}
		return positions
	})
}

// stationIndexes says where in the file each station of a frame is.
type stationIndexes struct {
	along   *dimension // nil if the frame has one station, without a dimension
	indexes []int      // one for each station
}

func locateStations(s slicing, times *timeAxis, count int) stationIndexes {
	stations := stationIndexes{along: s.stationDim, indexes: make([]int, count)}
	isFlatTable := s.rows != nil && s.rows.kind == flatTable
	switch {
	case !times.hasOwnTimes():
		for i := range count {
			stations.indexes[i] = i
		}
	case isFlatTable: // each row repeats the position of its station
		stations.along = s.timeDim
		for i, station := range times.ranges {
			stations.indexes[i] = times.order[station.First]
		}
	case s.rows != nil:
		stations.along = s.rows.instances
		stations.indexes = times.owners
	default:
		stations.indexes = times.owners
	}
	return stations
}

// degreesAt returns the latitude or the longitude of each station, or nil.
func (f *File) degreesAt(axis globeAxis, s slicing, stations stationIndexes) []float64 {
	v := f.positionAlong(axis, append(slices.Clone(s.placeDims), stations.along))
	if v == nil {
		return f.degreesOfOnlyStation(axis, s.group, len(stations.indexes))
	}
	c, err := f.readCoordinate(v.name, v, nil)
	if err != nil || c.axis != axis {
		return nil
	}
	// All the stations would get one position from a variable that does not vary along them.
	if len(stations.indexes) > 1 && !slices.Contains(c.dims, stations.along) {
		return nil
	}
	indexAlong := map[*dimension]int{} // a dimension that is not listed has only one place
	maps.Copy(indexAlong, s.places)
	degrees := make([]float64, len(stations.indexes))
	for i, index := range stations.indexes {
		indexAlong[stations.along] = index
		degrees[i] = c.at(indexAlong)
	}
	return degrees
}

// degreesOfOnlyStation is for a file of one station, whose position is a scalar or is repeated for each time.
func (f *File) degreesOfOnlyStation(axis globeAxis, group string, stations int) []float64 {
	candidates := slices.DeleteFunc(slices.Clone(f.variables), func(v *variable) bool {
		return v.group != group || v.globeAxis() != axis
	})
	if stations != 1 || len(candidates) != 1 {
		return nil
	}
	values, err := f.readCoordinates(candidates[0])
	values = slices.DeleteFunc(values, math.IsNaN)
	if err != nil || len(values) == 0 || !numeric.IsConstant(values) {
		return nil
	}
	return values[:1]
}
