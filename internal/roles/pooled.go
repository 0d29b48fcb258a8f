package roles

import (
	"maps"
	"math"
	"slices"

	"hydroeval/internal/table"
)

// placeNames are names of station columns that as often stand over values.
var placeNames = []string{"gauge", "river", "outlet", "node", "series"}

// stationSuspects returns the columns to read as text, to see whether they name several stations.
func stationSuspects(header *table.Header) []int {
	if header.ID >= 0 {
		return nil
	}
	return header.Where(header.MayNameStations)
}

// Pooled returns a column that names several stations although none was given as the id, and those stations.
// The columns in use are none such.
func (s *Selected) Pooled(inUse func(column int) bool) (column table.ColumnInfo, stations []string) {
	for _, c := range stationSuspects(s.Header) {
		info, labels := s.Columns[c], s.Text(c)
		if labels == nil {
			continue
		}
		if slices.Contains(slices.Collect(maps.Values(s.positions.filters)), c) { // a condition on one such column settles the others too
			return table.ColumnInfo{}, nil
		}
		if inUse(c) {
			continue
		}
		names := slices.DeleteFunc(slices.Clone(labels.Names), func(name string) bool { return name == "" })
		isSeveral := len(names) > 1 && 2*len(names) <= len(labels.Rows)
		if isSeveral && (isSurelyStations(info) || s.standsInBlocks(labels)) && (stations == nil || info.IsLabel && !column.IsLabel) {
			column, stations = info, names
		}
	}
	return column, stations
}

func isSurelyStations(c table.ColumnInfo) bool {
	return c.Name != "" && (c.Kind == table.Text || !slices.Contains(placeNames, c.Bare))
}

// standsInBlocks reports whether the file has all the rows of each name together.
func (s *Selected) standsInBlocks(labels *table.Labels) bool {
	if s.NoTime != nil {
		return false
	}
	first, last := slices.Repeat([]int{math.MaxInt}, len(labels.Names)), make([]int, len(labels.Names))
	for row, name := range labels.Rows {
		line := s.LineOf(row)
		first[name], last[name] = min(first[name], line), max(last[name], line)
	}
	for name := 1; name < len(first); name++ {
		if first[name] < last[name-1] {
			return false
		}
	}
	return true
}
