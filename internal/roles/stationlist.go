package roles

import (
	"slices"

	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// layout says where one side has the ids of its stations.
type layout uint8

const (
	longTable      layout = iota // in a station column or a dimension, or nowhere if it is a single series
	wideTable                    // in the names of its columns
	filePerStation               // in the names of its files
)

// stationList is the series that one side has, under their ids.
type stationList struct {
	layout  layout
	file    string          // for messages
	ids     []string        // nil for a single series without an id
	column  *table.Column   // of a longTable
	columns []*table.Column // of a wideTable, one for each id
	// isOptional marks the empty columns of a wideTable that matter only if their station has observations.
	isOptional map[*table.Column]bool
}

// longList lists the stations of one column.
func (s *Selected) longList(column *table.Column) stationList {
	list := stationList{layout: longTable, file: s.Name, column: column}
	if column.HasIDs {
		list.ids = column.IDs()
	}
	return list
}

// wideList lists each column under the station that it is named for.
func (s *Selected) wideList(columns []*table.Column) stationList {
	ids := series.Mapped(columns, (*table.Column).StationID)
	return stationList{layout: wideTable, file: s.Name, ids: ids, columns: columns}
}

func (list stationList) hasIDs() bool { return list.ids != nil }

func (list stationList) hasBuiltInIDs() bool {
	return list.layout == longTable && list.column.HasBuiltInIDs
}

// namesItsOnlyStation reports a NetCDF file that has one station, and that gives it a name or a number of its own.
func (list stationList) namesItsOnlyStation() bool {
	if len(list.ids) != 1 || !list.hasBuiltInIDs() || !list.column.IsVariable() {
		return false
	}
	return list.ids[onlySeries] != "" && !list.column.HasPositionsAsIDs && !list.column.IsSelectedStation
}

// hasOptionalID reports a table with one station whose id comes with the format: the only reach in SWAT's output,
// or the only gauge of a flat table in NetCDF.
func (list stationList) hasOptionalID() bool {
	if len(list.ids) != 1 || !list.hasBuiltInIDs() {
		return false
	}
	return !list.isDeferred() || list.column.HasOptionalID
}

// hasUserIDs reports whether the ids come from a station column that the user named. Other ids come with the file,
// which often has many more stations than the user is interested in.
func (list stationList) hasUserIDs() bool {
	return list.layout == longTable && !list.column.HasBuiltInIDs
}

func (list stationList) isDeferred() bool {
	return list.layout == longTable && list.column.IsDeferred()
}

// place returns the series with an index in the list of a table. In a longTable, the index may be notFound.
func (list stationList) place(index int) Place {
	if list.layout == wideTable {
		return Place{Column: list.columns[index]}
	}
	return Place{Column: list.column, Station: index}
}

// find returns the index of each gauge in the list, or notFound.
func (list stationList) find(gauges []Gauge, side Side) []int {
	wanted := idsOf(gauges, side)
	// The gauges are often the list's own stations. Matching is then slow, and would lose an id that repeats.
	if slices.Equal(wanted, list.ids) {
		return allIndexes(len(wanted))
	}
	return MatchIDs(wanted, list.ids)
}

// hasAnyOf reports whether the list has any of some ids. A column without a name stands for no station.
func (list stationList) hasAnyOf(ids []string) bool {
	return slices.ContainsFunc(MatchIDs(ids, list.ids), func(index int) bool {
		return isFound(index) && list.ids[index] != ""
	})
}

func allIndexes(count int) []int {
	indexes := make([]int, count)
	for i := range indexes {
		indexes[i] = i
	}
	return indexes
}
