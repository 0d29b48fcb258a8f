package roles

import (
	"cmp"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/table"
)

// Gauge is a station to score.
type Gauge struct {
	ID    string
	SimID string // what the simulation calls it, if not ID
	Name  string
	Area  float64 // in m²; 0 if unknown
}

// Choice is the stations that the user picked. The zero Choice is all of them.
type Choice struct {
	Patterns []string // ids or globs
	Listed   []Gauge  // the rows of a table of stations
}

// IsZero reports whether all stations are wanted.
func (c Choice) IsZero() bool { return c.Patterns == nil && c.Listed == nil }

// among returns the gauges to score, given the ids that a file has, and the patterns that fit none.
func (c Choice) among(ids []string) (gauges []Gauge, unmet []string) {
	if gauges = c.Listed; gauges == nil {
		gauges = make([]Gauge, len(ids))
		for i, id := range ids {
			gauges[i].ID = id
		}
	}
	if c.Patterns == nil {
		return gauges, nil
	}
	ids = fieldOf(gauges, func(g Gauge) string { return g.ID })
	isChosen := make([]bool, len(gauges))
	for p, place := range MatchIDs(c.Patterns, ids) {
		places := []int{place}
		if place < 0 {
			places = matchGlob(c.Patterns[p], ids)
		}
		if places == nil {
			unmet = append(unmet, phrase.Quote(c.Patterns[p]))
		}
		for _, i := range places {
			isChosen[i] = true
		}
	}
	var chosen []Gauge
	for i, gauge := range gauges {
		if isChosen[i] {
			chosen = append(chosen, gauge)
		}
	}
	return chosen, unmet
}

func matchGlob(pattern string, ids []string) (places []int) {
	for i, id := range ids {
		if table.MatchesGlob(pattern, id) {
			places = append(places, i)
		}
	}
	return places
}

func fieldOf[T any](items []T, field func(T) string) []string {
	texts := make([]string, len(items))
	for i, item := range items {
		texts[i] = field(item)
	}
	return texts
}

func (g Gauge) idOf(side Side) string {
	if side&SimSide != 0 {
		return cmp.Or(g.SimID, g.ID)
	}
	return g.ID
}

// Narrow returns the places of the ids of one side that could be scored: those chosen, or else those that the other side has.
// It is all of them if none is.
func (c Choice) Narrow(ids, others []string, side Side) []int {
	wanted := others
	if !c.IsZero() {
		gauges, _ := c.among(ids)
		wanted = fieldOf(gauges, func(g Gauge) string { return g.idOf(side) })
	}
	places := slices.DeleteFunc(MatchIDs(wanted, ids), func(place int) bool { return place < 0 })
	if len(places) == 0 {
		for i := range ids {
			places = append(places, i)
		}
	}
	slices.Sort(places)
	return slices.Compact(places)
}
