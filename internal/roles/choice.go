package roles

import (
	"slices"

	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Gauge is a station to score.
type Gauge struct {
	ID       string
	SimID    string // what the simulation calls it, if that is not ID
	Name     string
	Area     float64 // in m²; 0 if unknown
	Position series.Position
}

// idsOf returns the id that each gauge has on one side.
func idsOf(gauges []Gauge, side Side) []string {
	return series.Mapped(gauges, func(gauge Gauge) string {
		if side.has(SimSide) && gauge.SimID != "" {
			return gauge.SimID
		}
		return gauge.ID
	})
}

// Choice is the stations that the user picked. The zero Choice is all of them.
// If it has both a table and patterns, the patterns pick from the table.
type Choice struct {
	Patterns []string // ids or globs
	Listed   []Gauge  // the rows of a table of stations
}

// IsZero reports whether all stations are wanted.
func (c Choice) IsZero() bool { return c.Patterns == nil && c.Listed == nil }

// among returns the gauges to score in a file that has the given ids, and the patterns that fit no station.
// A gauge from the table of stations is returned even if the file lacks it.
func (c Choice) among(ids []string) (chosen []Gauge, unknown []string) {
	gauges := c.Listed
	if gauges == nil {
		gauges = series.Mapped(ids, func(id string) Gauge { return Gauge{ID: id} })
	}
	if c.Patterns == nil {
		return gauges, nil
	}
	isChosen, unknown := matchPatterns(c.Patterns, c.choosableIDs(ids))
	for i, gauge := range gauges {
		if isChosen[i] {
			chosen = append(chosen, gauge)
		}
	}
	return chosen, unknown
}

// choosableIDs returns the ids that the patterns pick from: those in the table of stations, or else the file's.
func (c Choice) choosableIDs(fileIDs []string) []string {
	if c.Listed != nil {
		return idsOf(c.Listed, ObsSide)
	}
	return fileIDs
}

// includesAnyOf reports whether any of some ids is that of a chosen station.
func (c Choice) includesAnyOf(ids []string) bool {
	gauges, _ := c.among(ids)
	return slices.ContainsFunc(MatchIDs(idsOf(gauges, ObsSide), ids), isFound)
}

// matchPatterns says for each id whether a pattern picks it, and returns the patterns that pick none.
// A pattern is first tried as an id, and then as a glob.
func matchPatterns(patterns, ids []string) (isChosen []bool, unknown []string) {
	isChosen = make([]bool, len(ids))
	for i, index := range MatchIDs(patterns, ids) {
		indexes := []int{index}
		if index == notFound {
			indexes = matchGlob(patterns[i], ids)
		}
		if len(indexes) == 0 {
			unknown = append(unknown, patterns[i])
		}
		for _, index := range indexes {
			isChosen[index] = true
		}
	}
	return isChosen, unknown
}

func matchGlob(pattern string, ids []string) []int {
	var indexes []int
	for i, id := range ids {
		if table.MatchesGlob(pattern, id) {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// Narrow returns the indexes of the ids of one side that could be scored, in ascending order. Those are the chosen
// stations or, without a choice, the ones that the other side has too.
// If there are none, it returns all indexes, so that a later message can list the ids.
func (c Choice) Narrow(ids, others []string, side Side) []int {
	wanted := others
	if !c.IsZero() {
		gauges, _ := c.among(ids)
		wanted = idsOf(gauges, side)
	}
	indexes := sortedIndexes(MatchIDs(wanted, ids))
	if len(indexes) == 0 {
		return allIndexes(len(ids))
	}
	return indexes
}
