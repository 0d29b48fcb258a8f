// Package roles decides which columns and which stations go together, whatever the format.
package roles

import (
	"math"
	"slices"

	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

// Match is a simulated column and the observed one that it is compared with.
type Match struct {
	Sim, Obs *table.Column
}

// candidates returns the columns named for a role or, if there are none or that may not settle it, all that may hold values.
func candidates(header *table.Header, wanted table.Role, side Side) []int {
	named := header.Where(func(c table.ColumnInfo) bool { return header.MayHoldValues(c) && c.Role == wanted })
	isSettled := slices.ContainsFunc(named, func(c int) bool {
		column := header.Columns[c]
		return column.HasNumbers && !isBareWord(column) && (!column.Weak || wanted == table.SimRole)
	})
	if severalObs := len(header.Where(func(c table.ColumnInfo) bool { return c.Role == table.ObsRole })) > 1; isSettled && (side != BothSides || !severalObs) {
		return named
	}
	return header.Where(func(c table.ColumnInfo) bool {
		return header.MayHoldValues(c) && !c.IsLabel && !isStationNumber(header, c)
	})
}

// isStationNumber reports whole numbers under a name such as reach.
func isStationNumber(header *table.Header, c table.ColumnInfo) bool {
	return header.MayNameStations(c) && c.Role == table.NoRole && !slices.Contains(placeNames, c.Bare)
}

// isBareWord reports a column called just "gauge" or "model", which may as well hold their numbers.
func isBareWord(c table.ColumnInfo) bool { return c.Weak && c.Role != table.NoRole && c.Rest == "" }

// named returns the columns whose name gives a role, empty ones too. A column of text counts only if none has numbers.
func (s *Selected) named(wanted table.Role) []*table.Column {
	named := s.Filter(func(c *table.Column) bool {
		return c.Role == wanted && s.MayHoldValues(c.ColumnInfo) && !s.isTaken(c) && (!isBareWord(c.ColumnInfo) || !s.isIdentifier(c))
	})
	return preferring(named, func(c *table.Column) bool { return !c.IsText })
}

func (s *Selected) isTaken(c *table.Column) bool {
	return c == s.obs || c == s.Baseline || slices.Contains(s.sims, c)
}

// isIdentifier reports whether a column is text, or one whole number for each station.
func (s *Selected) isIdentifier(c *table.Column) bool {
	return c.IsText || !c.IsDeferred() && s.Rows > 2 && c.Values[0] == math.Trunc(c.Values[0]) && !slices.ContainsFunc(s.Stations, func(station table.Station) bool {
		return !isConstant(c.Values[station.First:station.End])
	}) && len(s.Filter(func(other *table.Column) bool { return other.HasValues() && !other.IsText })) > 2
}

// unnamed returns the number columns without a role that are no counters, flags or parts of a date.
func (s *Selected) unnamed() []*table.Column {
	return s.Filter(func(c *table.Column) bool {
		mayCount := slices.Contains(counterNames, c.Bare) || c.Name == "" && (c.Index == 0 && s.Line > 0 || s.Rows > 9)
		isIndex := mayCount && isCounter(c.Values)
		isCalendar := c.IsTimeName || c.IsSurelyPart() && !c.HasFractions
		return c.Role == table.NoRole && s.MayHoldValues(c.ColumnInfo) && !s.isTaken(c) &&
			!c.IsText && !c.IsLabel && !isStationNumber(s.Header, c.ColumnInfo) && !isIndex && !isCalendar && c.HasValues()
	})
}

// preferring keeps the columns that pass a test, unless none does.
func preferring(columns []*table.Column, test func(*table.Column) bool) []*table.Column {
	if passing := slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return !test(c) }); len(passing) > 0 {
		return passing
	}
	return columns
}

func isConstant(values []float64) bool {
	first := slices.IndexFunc(values, func(v float64) bool { return !math.IsNaN(v) })
	return first < 0 || !slices.ContainsFunc(values, func(v float64) bool { return v != values[first] && !math.IsNaN(v) })
}

func isCounter(values []float64) bool {
	for i, v := range values {
		if v != values[0]+float64(i) {
			return false
		}
	}
	return len(values) > 1 && values[0] == math.Trunc(values[0])
}

var counterNames = []string{"i", "n", "t", "x"}

// mayBeAnID reports one whole number throughout, in a column without a name to say otherwise.
func mayBeAnID(c *table.Column) bool {
	return c.Name == "" && len(c.Values) > 1 && isConstant(c.Values) && c.Values[0] != 0 && c.Values[0] == math.Trunc(c.Values[0])
}

// inUnitOf keeps the observed columns in the unit of a simulation, or else those that measure the same, unless none does.
func inUnitOf(sim *table.Column, observed []*table.Column) []*table.Column {
	if len(observed) < 2 {
		return observed
	}
	unit := sim.StatedUnit()
	if !unit.IsStated() {
		return observed
	}
	observed = preferring(observed, func(c *table.Column) bool { return unit.Kind != units.Unknown && c.StatedUnit().Kind == unit.Kind })
	return preferring(observed, func(c *table.Column) bool { return c.StatedUnit().Equals(unit) })
}

// orStandIn returns the column of preliminary values where the observed ones are empty.
func (s *Selected) orStandIn(observed []*table.Column) []*table.Column {
	standIns := s.Filter(func(c *table.Column) bool { return c.IsStandIn && !c.IsLabel && c.HasValues() && !s.isTaken(c) })
	if s.obs != nil || len(observed) == 0 || len(standIns) == 0 || slices.ContainsFunc(observed, (*table.Column).HasValues) {
		return observed
	}
	return standIns
}
