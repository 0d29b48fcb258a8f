package table_test

import (
	"math"
	"testing"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// join joins tables, and keeps only the second station of a deferred column.
func join(t *testing.T, parts ...*table.Table) (*table.Table, error) {
	t.Helper()
	concat := table.NewConcat(parts[0], parts[0].Filter(func(*table.Column) bool { return true }))
	keepSecond := func(*table.Frame) []int { return []int{1} }
	for _, part := range parts {
		if err := concat.Add(t.Context(), part, keepSecond, 1); err != nil {
			return nil, err
		}
	}
	return concat.Table(), nil
}

func TestConcatFindsColumnsByNameAndSortsTheRows(t *testing.T) {
	firstHeader := headerOf("a.csv", "obs [cfs]", "sim", "flag")
	first := draftOf(firstHeader, []int64{20, 20}, []float64{1, 2}, []float64{11, 12})
	first.IDs = labelsOf("A", "B")
	first.Texts = map[int]*table.Labels{2: labelsOf("E", "P")}
	secondHeader := headerOf("b.csv", "SIM", "obs")
	second := draftOf(secondHeader, []int64{10}, []float64{13}, []float64{3})
	second.IDs = labelsOf("B")

	whole, err := join(t, first.Table(firstHeader), second.Table(secondHeader))
	if err != nil {
		t.Fatal(err)
	}
	checkList(t, "stations", whole.Stations, []table.Station{{ID: "A", End: 1}, {ID: "B", First: 1, End: 3}})
	checkList(t, "times of B", whole.Times(whole.Stations[1]), []int64{10, 20})
	checkValues(t, whole.Column(0).Values, []float64{1, 3, 2})
	checkValues(t, whole.Column(1).Values, []float64{11, 13, 12})
	checkList(t, "flags", textsOf(whole.Text(2)), []string{"E", "", "P"})
	if whole.Name != "a.csv and 1 more" {
		t.Errorf("name = %q", whole.Name)
	}
}

func TestConcatPutsAllFilesOnOneClock(t *testing.T) {
	const hour = series.Hour
	zoned := func(utc, offset int64) *table.Table {
		header := headerOf("flow.csv", "q")
		draft := draftOf(header, []int64{utc}, []float64{1})
		draft.Offsets.Set(0, offset)
		return draft.Table(header)
	}
	whole, err := join(t, zoned(0, hour), zoned(10*hour, 2*hour))
	if err != nil {
		t.Fatal(err)
	}
	checkList(t, "times", whole.Times(whole.Stations[0]), []int64{hour, 11 * hour})
}

func TestConcatKeepsSomeStationsOfDeferredColumns(t *testing.T) {
	header := headerOf("flow.nc", "q")
	first := deferredOf(header.Columns[0], [3][]float64{{1, 2}, {3, 4}, {5, 6}})
	second := deferredOf(header.Columns[0], [3][]float64{{7, 8}, {9, 10}, {11, 12}})
	second.Frame = table.SharedFrame([]int64{30, 40}, series.Zone{}, first.IDs())

	whole, err := join(t, table.New(header, []*table.Column{first}), table.New(header, []*table.Column{second}))
	if err != nil {
		t.Fatal(err)
	}
	checkList(t, "ids", whole.IDs(), []string{"B"})
	checkList(t, "times", whole.Times(whole.Stations[0]), []int64{10, 20, 30, 40})
	checkValues(t, whole.Column(0).Values, []float64{3, 4, 9, 10})
}

func TestConcatRefusesFilesThatDiffer(t *testing.T) {
	noTime := problem.New(problem.NoTimeColumn, "has no time column").In("b.csv")
	text := problem.New(problem.TextColumn, "holds text").In("b.csv")
	differ := problem.RecordFilesDiffer
	tests := []struct {
		name        string
		names       []string // of the second file, if they are not those of the first
		change      func(second *table.Table)
		code        problem.Code
		isOfOneOnly bool // only the column sim gets the error
	}{
		{name: "an absent column", names: []string{"obs", "other"}, code: differ, isOfOneOnly: true},
		{name: "another unit", names: []string{"obs", "sim [m3/s]"}, code: differ, isOfOneOnly: true},
		{
			name: "a column with an error", change: func(b *table.Table) { b.Column(1).Err = text },
			code: problem.TextColumn, isOfOneOnly: true,
		},
		{name: "no column in common", names: []string{"x", "y"}, code: differ},
		{name: "no times", change: func(b *table.Table) { b.NoTime = noTime }, code: problem.NoTimeColumn},
		{name: "ids", change: func(b *table.Table) { b.HasIDs = true }, code: differ},
		{name: "a zone", change: func(b *table.Table) { b.Stations[0].Zone.Known = true }, code: differ},
		{name: "two frames", change: func(b *table.Table) { b.Column(1).Frame = &table.Frame{} }, code: differ},
	}
	tableOf := func(file string, names []string) *table.Table {
		if names == nil {
			names = []string{"obs", "sim [cfs]"}
		}
		header := headerOf(file, names...)
		return draftOf(header, []int64{20, 10}, []float64{1, 2}, []float64{3, 4}).Table(header)
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			second := tableOf("b.csv", test.names)
			if test.change != nil {
				test.change(second)
			}
			whole, err := join(t, tableOf("a.csv", nil), second)
			if test.isOfOneOnly {
				if err != nil || whole.Column(0).Err != nil {
					t.Fatalf("the column obs cannot be used: %v", err)
				}
				err = whole.Column(1).Err
			}
			checkProblem(t, err, test.code, "b.csv")
		})
	}
}

func TestConcatNeverTakesANumberedStationForAPosition(t *testing.T) {
	tableOf := func(file string, names ...string) *table.Table {
		header := headerOf(file, names...)
		return draftOf(header, []int64{10}, []float64{1}, []float64{2}).Table(header)
	}
	whole, err := join(t, tableOf("a.csv", "1", "2"), tableOf("b.csv", "1", "3"))
	if err != nil {
		t.Fatal(err)
	}
	checkProblem(t, whole.Column(1).Err, problem.RecordFilesDiffer, "b.csv")
}

func TestConcatWarnsIfOnlySomeFilesHaveBounds(t *testing.T) {
	header := headerOf("a.nc", "q")
	bounded := draftOf(header, []int64{10}, []float64{1})
	bounded.Bounded = true
	bounded.Meaning = series.Mean
	plainHeader := headerOf("b.nc", "q")
	whole, err := join(t, bounded.Table(header), draftOf(plainHeader, []int64{20}, []float64{2}).Table(plainHeader))
	if err != nil {
		t.Fatal(err)
	}
	if whole.Bounded || whole.Meaning != series.Unstated || len(whole.Warnings) != 1 {
		t.Fatalf("bounded: %v, meaning: %v, warnings: %v", whole.Bounded, whole.Meaning, whole.Warnings)
	}
	checkProblem(t, whole.Warnings[0], problem.BoundsInSomeFiles, "b.nc")
}

func TestConcatJudgesTheCodesOfDeferredColumnsByStation(t *testing.T) {
	// Beside the negative levels of the last station, −99 could be real.
	header := headerOf("level.nc", "q")
	levels := deferredOf(header.Columns[0], [3][]float64{{1, 2}, {3, -99}, {-40, -85}})
	part := table.New(header, []*table.Column{levels})
	concat := table.NewConcat(part, []*table.Column{part.Column(0)})
	if err := concat.Add(t.Context(), part, (*table.Frame).AllStations, 1); err != nil {
		t.Fatal(err)
	}
	column := concat.Table().Column(0)
	column.BlankCodes("level.nc")
	checkValues(t, column.Values, []float64{1, 2, 3, math.NaN(), -40, -85})
}
