package roles

import (
	"slices"

	"hydroeval/internal/table"
)

// candidates returns the columns that have to be read to fill a role. It has only the header to go by.
// If the names surely decide the role, the other columns are not read, which saves time in a wide file.
func candidates(header *table.Header, role table.Role, side Side) []int {
	named := header.Where(func(c table.ColumnInfo) bool { return c.Role == role && header.MayHoldValues(c) })
	namesDecide := slices.ContainsFunc(named, func(index int) bool { return surelyHasRole(header.Columns[index]) })
	// The partners of several observed columns may have no role in their names, as in Sub3 and "Sub3 (observed)".
	mayPairByName := side == BothSides && hasSeveralObserved(header)
	if namesDecide && !mayPairByName {
		return named
	}
	return header.Where(func(c table.ColumnInfo) bool {
		return header.MayHoldValues(c) && !c.IsLabel && !isStationNumber(header, c)
	})
}

// surelyHasRole reports whether a column that is named for a role will keep that role once its values are known.
func surelyHasRole(c table.ColumnInfo) bool {
	return c.HasNumbers && !isCalledGaugeOrModel(c) && !isNamedForGauge(c)
}

func hasSeveralObserved(header *table.Header) bool {
	return len(header.Where(func(c table.ColumnInfo) bool { return c.Role == table.ObsRole })) > 1
}

// isCalledGaugeOrModel reports whether a column is called just "gauge" or "model".
// It may hold the values of a gauge or a model, but it may also hold their ids.
func isCalledGaugeOrModel(c table.ColumnInfo) bool {
	return c.HasNoClearRole && c.Role != table.NoRole && c.Rest == ""
}

// isNamedForGauge reports whether a column has a name such as gauge_1. That says where the values are from,
// but not whether they are observed or simulated.
func isNamedForGauge(c table.ColumnInfo) bool {
	return c.HasNoClearRole && c.Role == table.ObsRole && c.Rest != ""
}

// isStationNumber reports whether a column holds whole numbers under a name such as "reach".
func isStationNumber(header *table.Header, c table.ColumnInfo) bool {
	return c.Role == table.NoRole && header.MayNameStations(c) && !mayNameValues(c)
}

// stationOrValueNames are names of station columns that are as often the names of values.
var stationOrValueNames = []string{"gauge", "river", "outlet", "node", "series"}

func mayNameValues(c table.ColumnInfo) bool { return slices.Contains(stationOrValueNames, c.Bare) }
