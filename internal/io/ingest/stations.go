package ingest

import (
	"cmp"
	"slices"

	"hydroeval/internal/series"
)

// Station is the rows that share an id.
type Station struct {
	ID         string
	Zone       series.Zone // that of its earliest row
	first, end int
}

// arrange puts the rows in order of station and time, and each station's times on its own clock.
func (t *Table) arrange(s *store) {
	t.Stations = []Station{{end: t.Rows}}
	if t.Layout.ID >= 0 {
		t.groupByID(s.ids, s.idRows)
	}
	if t.times != nil {
		t.sortByTime()
	}
	if t.order != nil {
		spare := make([]float64, t.Rows)
		for _, column := range t.columns {
			column.Values, spare = permuted(spare, column.Values, t.order), column.Values
		}
		if t.times != nil {
			t.times = permuted(make([]int64, t.Rows), t.times, t.order)
		}
	}
	if len(s.offsets) > 0 {
		t.localise(s.offsets)
	}
}

// groupByID is a counting sort, linear in the rows however many stations there are.
func (t *Table) groupByID(ids []string, idRows []int32) {
	t.Stations = make([]Station, len(ids))
	for _, id := range idRows {
		t.Stations[id].end++
	}
	next, total := make([]int, len(ids)), 0
	for i := range t.Stations {
		station := &t.Stations[i]
		station.ID, station.first, next[i] = ids[i], total, total
		total += station.end
		station.end = total
	}
	if slices.IsSorted(idRows) {
		return
	}
	t.order = make([]int32, t.Rows)
	for row, id := range idRows {
		t.order[next[id]] = int32(row)
		next[id]++
	}
}

func (t *Table) sortByTime() {
	byTime := func(a, b int32) int { return cmp.Or(cmp.Compare(t.times[a], t.times[b]), cmp.Compare(a, b)) }
	for _, station := range t.Stations {
		if t.order == nil {
			if slices.IsSorted(t.times[station.first:station.end]) {
				continue
			}
			t.order = make([]int32, t.Rows)
			for row := range t.order {
				t.order[row] = int32(row)
			}
		}
		slices.SortFunc(t.order[station.first:station.end], byTime)
	}
}

func permuted[T any](into, column []T, order []int32) []T {
	for i, row := range order {
		into[i] = column[row]
	}
	return into
}

func (t *Table) localise(offsets runs) {
	for i, station := range t.Stations {
		earliest := station.first
		if t.order != nil {
			earliest = int(t.order[earliest])
		}
		offset := offsets.at(earliest)
		t.Stations[i].Zone = series.Zone{Known: true, Offset: offset}
		for row := station.first; row < station.end && offset != 0; row++ {
			t.times[row] += offset
		}
	}
}
