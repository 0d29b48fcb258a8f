package table_test

import (
	"slices"
	"testing"

	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

func TestDraftSortsByStationAndTime(t *testing.T) {
	tests := []struct {
		name     string
		ids      []string
		times    []int64
		omit     []int
		fileRows []int // the row of the file for each row of the table
		stations []table.Station
	}{
		{name: "without times", fileRows: []int{0, 1, 2, 3}, stations: []table.Station{{End: 4}}},
		{name: "sorted", times: []int64{1, 2, 3, 4}, fileRows: []int{0, 1, 2, 3}, stations: []table.Station{{End: 4}}},
		{
			name: "equal times keep their order", times: []int64{2, 1, 2, 1},
			fileRows: []int{1, 3, 0, 2}, stations: []table.Station{{End: 4}},
		},
		{
			name: "stations in order of appearance", ids: []string{"B", "A", "B", "A"}, times: []int64{2, 1, 1, 2},
			fileRows: []int{2, 0, 1, 3}, stations: []table.Station{{ID: "B", End: 2}, {ID: "A", First: 2, End: 4}},
		},
		{
			name: "an omitted station", ids: []string{"A", "Total", "B", "A"}, omit: []int{1},
			fileRows: []int{0, 3, 2}, stations: []table.Station{{ID: "A", End: 2}, {ID: "B", First: 2, End: 3}},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			header := headerOf("flow.csv", "a", "b", "flag")
			flags := []string{"w", "x", "y", "z"}
			draft := draftOf(header, slices.Clone(test.times), []float64{0, 1, 2, 3}, []float64{10, 11, 12, 13})
			draft.Texts = map[int]*table.Labels{2: labelsOf(flags...)}
			draft.Omit = test.omit
			if test.ids != nil {
				draft.IDs = labelsOf(test.ids...)
			}
			read := draft.Table(header)

			checkList(t, "stations", read.Stations, test.stations)
			_, times := read.Buffers()
			for row, from := range test.fileRows {
				got := []any{read.Column(0).Values[row], read.Column(1).Values[row], textsOf(read.Text(2))[row]}
				checkList(t, "cells", got, []any{float64(from), float64(10 + from), flags[from]})
				if read.LineOf(row) != from+2 {
					t.Errorf("row %d is from line %d, want %d", row, read.LineOf(row), from+2)
				}
				if test.times != nil && times[row] != test.times[from] {
					t.Errorf("row %d has the time %d, want %d", row, times[row], test.times[from])
				}
			}
		})
	}
}

func TestDraftKeepsTheOffsetOfTheEarliestRow(t *testing.T) {
	const hour = series.Hour
	tests := []struct {
		name          string
		gap, changeAt int64
	}{
		{name: "a change is halfway between two rows", gap: 2 * hour, changeAt: hour},
		{name: "but at most half a day before the second", gap: 40 * hour, changeAt: 28 * hour},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			header := headerOf("flow.csv", "q")
			draft := draftOf(header, []int64{test.gap, 0}, []float64{2, 1}) // the later row comes first
			draft.Offsets.Set(0, 2*hour)
			draft.Offsets.Set(1, hour)
			read := draft.Table(header)

			station := read.Stations[0]
			checkList(t, "times", read.Times(station), []int64{hour, test.gap + hour})
			if !station.Zone.Known || station.Zone.Offset != hour || station.Zone.Changes == nil {
				t.Fatalf("zone = %+v, want UTC+1 with a change", station.Zone)
			}
			checkList(t, "changes", *station.Zone.Changes, []series.Change{{At: test.changeAt, Offset: 2 * hour}})
		})
	}
}

func TestRunsStoreOnlyChanges(t *testing.T) {
	var runs table.Runs
	runs.Set(1, 7)
	runs.Set(2, 7)
	runs.Set(3, 9)
	checkList(t, "values", []int64{runs.At(0), runs.At(1), runs.At(2), runs.At(3), runs.At(99)}, []int64{0, 7, 7, 9, 9})
	if len(runs) != 2 {
		t.Errorf("%d runs, want 2", len(runs))
	}
}
