package series

import (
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

// Split returns the groups that hold any pairs, in calendar order.
func (p *Pair) Split(by Grouping, startMonth int) []Group {
	if by == "" || p.Len() == 0 {
		return []Group{{Pair: *p}}
	}
	rows, dropped := map[int64][]int{}, map[int64]int{}
	for _, month := range Monthly.Spans(p.Zone.Walls(p.Time)) {
		key := by.key(month.Start, startMonth)
		members := rows[key]
		for row := month.First; row < month.End; row++ {
			members = append(members, row)
		}
		rows[key] = members
	}
	for _, t := range p.DroppedAt {
		dropped[by.key(p.Zone.Wall(t), startMonth)]++
	}
	p.Warnings = slices.Clip(p.Warnings) // so that each group appends to its own
	var groups []Group
	for _, key := range slices.Sorted(maps.Keys(rows)) {
		members := rows[key]
		groups = append(groups, Group{by.label(key), Pair{
			Time: Gather(p.Time, members), Sim: Gather(p.Sim, members), Obs: Gather(p.Obs, members), Base: Gather(p.Base, members),
			Zone: p.Zone, Dropped: dropped[key], Record: p.Record,
		}})
	}
	return groups
}

func (by Grouping) key(t int64, startMonth int) int64 {
	_, month, _ := Civil(t)
	switch by {
	case BySeason:
		return int64(month % 12 / 3)
	case ByMonth:
		return int64(month)
	default:
		return Yearly(startMonth).Floor(t)
	}
}

func (by Grouping) label(key int64) string {
	switch by {
	case BySeason:
		return [...]string{"DJF", "MAM", "JJA", "SON"}[key]
	case ByMonth:
		return fmt.Sprintf("%02d", key)
	default:
		return YearLabel(key)
	}
}

// MonthlyMeans returns the mean of each series in each month, from January. A month without pairs is NaN.
func (p *Pair) MonthlyMeans() (sim, obs [12]float64) {
	var counts [12]float64
	for _, span := range Monthly.Spans(p.Zone.Walls(p.Time)) {
		_, month, _ := Civil(span.Start)
		for row := span.First; row < span.End; row++ {
			sim[month-1] += p.Sim[row]
			obs[month-1] += p.Obs[row]
			counts[month-1]++
		}
	}
	for month, count := range counts {
		sim[month], obs[month] = sim[month]/count, obs[month]/count
	}
	return sim, obs
}
