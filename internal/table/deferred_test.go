package table_test

import (
	"context"
	"errors"
	"testing"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

func newValues(length int) []float64 { return make([]float64, length) }

func TestBothKindsOfColumnGiveTheSameSeries(t *testing.T) {
	header := headerOf("flow", "q [cfs]")
	draft := draftOf(header, []int64{10, 20, 10, 20, 10, 20}, []float64{1, 2, 3, 4, 5, -999})
	draft.IDs = labelsOf("A", "A", "B", "B", "C", "C")
	deferred := deferredOf(header.Columns[0], [3][]float64{{1, 2}, {3, 4}, {5, -999}})
	tests := []struct {
		name         string
		read         *table.Table
		line         int // of the first value of station C
		stationBytes int
	}{
		{name: "in memory", read: draft.Table(header), line: 6},
		{name: "deferred", read: table.New(header, []*table.Column{deferred}), stationBytes: 2 * 4},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			column := test.read.Filter((*table.Column).HasValues)[0]
			column.BlankCodes("flow")
			loaded, err := test.read.Load(t.Context(), column, []int{2, 0, 2}, 1)
			if err != nil {
				t.Fatal(err)
			}
			s, warnings := loaded.Series(2, newValues)

			checkValues(t, s.Values, []float64{5, nan})
			checkList(t, "times", s.Time, []int64{10, 20})
			checkList(t, "ids", column.IDs(), []string{"A", "B", "C"})
			origin := []any{s.Source, s.Unit.Text, s.Line(0)}
			checkList(t, "source, unit and line", origin, []any{"flow", "cfs", test.line})
			codes := problem.Codes(append(warnings, column.Warnings...))
			checkList(t, "warnings", codes, []problem.Code{problem.MissingValueCodes})
			if column.StationBytes() != test.stationBytes {
				t.Errorf("a station takes %d bytes, want %d", column.StationBytes(), test.stationBytes)
			}
		})
	}
}

func TestEachSeriesKeepsCodesUnlessTheyAreBlanked(t *testing.T) {
	header := headerOf("flow.nc", "q")
	column := deferredOf(header.Columns[0], [3][]float64{{1, 2}, {3, 4}, {5, -999}})
	read := table.New(header, []*table.Column{column})
	var values []float64
	gather := func(_ int, s series.Series, _ []problem.Problem) { values = append(values, s.Values...) }
	if err := read.EachSeries(t.Context(), column, column.AllStations(), 1, gather); err != nil {
		t.Fatal(err)
	}
	checkValues(t, values, []float64{1, 2, 3, 4, 5, -999})
	if _, times := read.Buffers(); times != nil {
		t.Error("the shared times are offered for reuse")
	}
}

func TestAColumnThatCannotBeFetched(t *testing.T) {
	header := headerOf("flow.nc", "broken", "q")
	damaged := errors.New("damaged")
	fail := func(context.Context, []int, int) (func(int, []float64), error) { return nil, damaged }
	broken := table.Deferred(header.Columns[0], table.SharedFrame(nil, series.Zone{}, nil), fail, 4)
	broken.Err = damaged
	sound := deferredOf(header.Columns[1], [3][]float64{})

	read := table.New(header, []*table.Column{broken, sound})
	if read.Frame != sound.Frame {
		t.Error("the table does not have the frame of its sound column")
	}
	if err := read.EachSeries(t.Context(), broken, []int{0}, 1, nil); !errors.Is(err, damaged) {
		t.Errorf("error = %v, want that of the fetch", err)
	}
}
