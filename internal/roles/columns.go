package roles

import (
	"math"
	"slices"

	"hydroeval/internal/table"
	"hydroeval/internal/units"
)

// This file has the rules that say what a column is, once its values are known.
// They are the same for one file and for two.

// namedFor returns the columns whose name gives them a role, empty ones too.
// A column of text counts only if no such column has numbers.
func (s *Selected) namedFor(role table.Role) []*table.Column {
	named := s.Filter(func(c *table.Column) bool {
		return c.Role == role && s.isAvailable(c) && !s.identifiesGaugeOrModel(c)
	})
	return prefer(named, func(c *table.Column) bool { return !c.IsText })
}

// withoutRole returns the columns of measurements whose name gives them no role.
func (s *Selected) withoutRole() []*table.Column {
	return s.Filter(func(c *table.Column) bool {
		return c.Role == table.NoRole && s.isAvailable(c) && hasNumbers(c) && !s.describesRows(c)
	})
}

// isAvailable reports whether a rule may give a column a role.
func (s *Selected) isAvailable(c *table.Column) bool {
	return s.MayHoldValues(c.ColumnInfo) && !s.isTaken[c]
}

func hasNumbers(c *table.Column) bool { return !c.IsText && c.HasValues() }

// describesRows reports whether the numbers of a column label, count or date the rows, and measure nothing.
func (s *Selected) describesRows(c *table.Column) bool {
	return c.IsLabel || isStationNumber(s.Header, c.ColumnInfo) || s.isRowCounter(c) || isPartOfDate(c)
}

func isPartOfDate(c *table.Column) bool {
	return c.IsTimeName || (c.IsSurelyPart() && !c.HasFractions)
}

// counterNames are names under which whole numbers that rise by one count the rows.
var counterNames = []string{"i", "n", "t", "x"}

// isRowCounter reports whether a column only numbers the rows. A short series can rise by one by chance,
// so the name, the position or the length has to support this.
func (s *Selected) isRowCounter(c *table.Column) bool {
	const minRowsWithoutName = 10
	if c.Name != "" {
		return slices.Contains(counterNames, c.Bare) && risesByOne(c.Values)
	}
	// pandas and R write their index as a first column that has no name in the header.
	isFrameIndex := c.Index == 0 && s.Line > 0
	return (isFrameIndex || s.Rows >= minRowsWithoutName) && risesByOne(c.Values)
}

// identifiesGaugeOrModel reports whether a column called just "gauge" or "model" holds names or numbers of gauges
// or models, and not their values.
func (s *Selected) identifiesGaugeOrModel(c *table.Column) bool {
	if !isCalledGaugeOrModel(c.ColumnInfo) {
		return false
	}
	// A constant can also be a real series. It is taken as an id only if two other columns have numbers.
	return c.IsText || (s.hasOneNumberPerStation(c) && s.hasSpareNumberColumn())
}

func (s *Selected) hasOneNumberPerStation(c *table.Column) bool {
	const minRows = 3 // two values can be equal by chance
	if c.IsDeferred() || s.Rows < minRows || !isWhole(c.Values[0]) {
		return false
	}
	for _, station := range s.Stations {
		if !isConstant(c.Values[station.First:station.End]) {
			return false
		}
	}
	return true
}

// hasSpareNumberColumn reports whether more columns have numbers than the two that a pair needs.
func (s *Selected) hasSpareNumberColumn() bool {
	count := 0
	for _, index := range s.indexes.scorable {
		if column := s.Column(index); column != nil && hasNumbers(column) {
			count++
		}
		if count > 2 {
			return true
		}
	}
	return false
}

// mayBeAnID reports whether a column has no name, and one whole number throughout.
// Zero is no id, since it is the flow of a dry river.
func mayBeAnID(c *table.Column) bool {
	if c.Name != "" || len(c.Values) < 2 {
		return false
	}
	return c.Values[0] != 0 && isWhole(c.Values[0]) && isConstant(c.Values)
}

// orStandIns returns the columns of preliminary values if all observed columns are empty, and else the observed
// ones. NOAA's tide gauges leave "Verified" empty for recent months, and fill "Preliminary".
func (s *Selected) orStandIns(observed []*table.Column) []*table.Column {
	areAllEmpty := len(observed) > 0 && !slices.ContainsFunc(observed, (*table.Column).HasValues)
	if s.userObs != nil || !areAllEmpty {
		return observed
	}
	standIns := s.Filter(func(c *table.Column) bool {
		return c.IsStandIn && !c.IsLabel && c.HasValues() && !s.isTaken[c]
	})
	if len(standIns) == 0 {
		return observed
	}
	return standIns
}

// preferUnitOf prefers the observed columns that measure the same quantity as a simulation,
// and among those the ones in the same unit.
func preferUnitOf(sim *table.Column, observed []*table.Column) []*table.Column {
	if len(observed) < 2 {
		return observed
	}
	unit := sim.StatedUnit()
	if !unit.IsStated() {
		return observed
	}
	if unit.Kind != units.Unknown {
		observed = prefer(observed, func(c *table.Column) bool { return c.StatedUnit().Kind == unit.Kind })
	}
	return prefer(observed, func(c *table.Column) bool { return c.StatedUnit().Equals(unit) })
}

// preferMeasurements prefers the columns that have values, that vary, and that do not look like quality flags.
func preferMeasurements(columns []*table.Column) []*table.Column {
	columns = prefer(columns, (*table.Column).HasValues)
	if !slices.ContainsFunc(columns, varies) {
		return columns
	}
	columns = prefer(columns, varies)
	return prefer(columns, func(c *table.Column) bool { return !mayBeQualityFlags(c) })
}

// varies reports whether a column has different values. A deferred column is assumed to have them.
func varies(c *table.Column) bool { return c.IsDeferred() || !isConstant(c.Values) }

// mayBeQualityFlags reports whether a column has no name, and only single digits.
func mayBeQualityFlags(c *table.Column) bool {
	// Each comparison is false for NaN, so a missing value does not count.
	isNoDigit := func(v float64) bool { return v < 0 || v > 9 || v > math.Trunc(v) }
	return c.Name == "" && !slices.ContainsFunc(c.Values, isNoDigit)
}

func isWhole(v float64) bool { return v == math.Trunc(v) }

// isConstant reports whether all values that are not missing are equal.
func isConstant(values []float64) bool {
	first := slices.IndexFunc(values, func(v float64) bool { return !math.IsNaN(v) })
	if first < 0 {
		return true
	}
	return !slices.ContainsFunc(values, func(v float64) bool { return v != values[first] && !math.IsNaN(v) })
}

// risesByOne reports whether the values are consecutive whole numbers.
func risesByOne(values []float64) bool {
	if len(values) < 2 || !isWhole(values[0]) {
		return false
	}
	for i, v := range values {
		if v != values[0]+float64(i) {
			return false
		}
	}
	return true
}
