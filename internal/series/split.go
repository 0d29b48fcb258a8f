package series

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
)

// Grouping is a way to split a Pair by the calendar. The empty Grouping does not split.
type Grouping string

// The groupings.
const (
	ByYear   Grouping = "year"
	BySeason Grouping = "season"
	ByMonth  Grouping = "month"
)

// Group is a named part of a Pair.
type Group struct {
	Label string
	Pair
}

// seasons names the meteorological seasons by their months. December belongs to the first.
var seasons = [...]string{"DJF", "MAM", "JJA", "SON"}

// Split returns the groups that hold any pairs, in calendar order. Years begin with startMonth.
// Each group counts its own dropped rows, and has the record of the whole pair.
func (p *Pair) Split(by Grouping, startMonth int) []Group {
	if by == "" || p.Len() == 0 {
		return []Group{{Pair: *p}}
	}
	rowsByKey := p.rowsByKey(by, startMonth)
	droppedByKey := map[int64]int{}
	for _, t := range p.DroppedAt {
		droppedByKey[by.key(p.Zone.Wall(t), startMonth)]++
	}
	// Without spare capacity, a warning that is appended to one group cannot overwrite that of another.
	p.Warnings = slices.Clip(p.Warnings)

	var groups []Group
	for _, key := range slices.Sorted(maps.Keys(rowsByKey)) {
		rows := rowsByKey[key]
		part := Pair{
			Time:    Gather(p.Time, rows),
			Sim:     Gather(p.Sim, rows),
			Obs:     Gather(p.Obs, rows),
			Base:    Gather(p.Base, rows),
			Zone:    p.Zone,
			Step:    p.Step,
			Dropped: droppedByKey[key],
			Record:  p.Record,
		}
		groups = append(groups, Group{Label: by.label(key), Pair: part})
	}
	return groups
}

// rowsByKey lists the rows of each group. A month is never split, so the calendar is asked once for each month.
func (p *Pair) rowsByKey(by Grouping, startMonth int) map[int64][]int {
	rowsByKey := map[int64][]int{}
	for _, month := range p.months() {
		key := by.key(month.Start, startMonth)
		rows := rowsByKey[key]
		for row := month.First; row < month.End; row++ {
			rows = append(rows, row)
		}
		rowsByKey[key] = rows
	}
	return rowsByKey
}

// months cuts the rows into the months of the wall clock.
func (p *Pair) months() []Span { return Monthly.SpansOn(p.Zone, p.Time) }

// key returns a number for the group of a time, which sorts in calendar order:
// the index of its season, the number of its month, or the start of its year.
func (by Grouping) key(t int64, startMonth int) int64 {
	const monthsPerSeason = 3
	_, month, _ := Civil(t)
	switch by {
	case BySeason:
		monthsSinceDecember := month % monthsPerYear
		return int64(monthsSinceDecember / monthsPerSeason)
	case ByMonth:
		return int64(month)
	default:
		return Yearly(startMonth).Floor(t)
	}
}

// label names the group that has a key.
func (by Grouping) label(key int64) string {
	switch by {
	case BySeason:
		return seasons[key]
	case ByMonth:
		return fmt.Sprintf("%02d", key)
	default:
		return YearLabel(key)
	}
}

// CompareGroups orders the labels of one Grouping by the calendar.
func CompareGroups(a, b string) int {
	bySeason := cmp.Compare(slices.Index(seasons[:], a), slices.Index(seasons[:], b))
	return cmp.Or(bySeason, cmp.Compare(a, b))
}

// MonthlyMeans returns the mean of each series in each month, from January. A month without pairs is NaN.
func (p *Pair) MonthlyMeans() (sim, obs [12]float64) {
	var counts [12]float64
	for _, span := range p.months() {
		_, month, _ := Civil(span.Start)
		for row := span.First; row < span.End; row++ {
			sim[month-1] += p.Sim[row]
			obs[month-1] += p.Obs[row]
			counts[month-1]++
		}
	}
	for month, count := range counts {
		sim[month] /= count
		obs[month] /= count
	}
	return sim, obs
}
