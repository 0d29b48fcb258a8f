package roles

import (
	"context"
	"testing"

	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// This test calls checkRoom itself, because a file with a million stations would be slow to link.
func TestDeferredColumnsHaveAtMostAMillionResults(t *testing.T) {
	fetch := func(context.Context, []int, int) (func(int, []float64), error) { return nil, nil }
	deferred := table.Deferred(table.ColumnInfo{}, &table.Frame{}, fetch, 4)
	tests := []struct {
		name      string
		column    *table.Column
		moreLinks int
		isRefused bool
	}{
		{name: "at the limit", column: deferred, moreLinks: 999_999},
		{name: "past the limit", column: deferred, moreLinks: 1_000_000, isRefused: true},
		{name: "a column in memory", column: &table.Column{}, moreLinks: 1_000_000},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			withOneLink := linker{links: make([]Link, 1)}
			err := withOneLink.checkRoom(stationList{layout: longTable, column: test.column}, test.moreLinks)
			if problem.Has(err, problem.TooLarge) != test.isRefused {
				t.Errorf("error = %v", err)
			}
		})
	}
}
