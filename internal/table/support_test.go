package table_test

import (
	"context"
	"math"
	"slices"
	"testing"
	"time"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

var nan = math.NaN()

// headerOf returns the header of a file whose columns all hold numbers.
func headerOf(file string, names ...string) *table.Header {
	header := &table.Header{Name: file, Line: 1, ID: -1}
	for i, name := range names {
		info := infoOf(name)
		info.Index = i
		header.Columns = append(header.Columns, info)
	}
	return header
}

func infoOf(name string) table.ColumnInfo {
	return table.ColumnInfo{Name: name, Kind: table.Number, Words: table.WordsOf(name)}
}

// draftOf returns a draft with the values of the first columns. Its first row is on line 2.
func draftOf(header *table.Header, times []int64, values ...[]float64) *table.Draft {
	draft := &table.Draft{Times: times, Line: func(row int) int { return row + 2 }}
	draft.Rows = len(values[0])
	for i, column := range values {
		draft.Columns = append(draft.Columns, &table.Column{ColumnInfo: header.Columns[i], Values: column})
	}
	return draft
}

func labelsOf(texts ...string) *table.Labels {
	labels := &table.Labels{}
	for _, text := range texts {
		labels.Rows = append(labels.Rows, labels.Number(text))
	}
	return labels
}

func textsOf(labels *table.Labels) []string {
	var texts []string
	for _, number := range labels.Rows {
		texts = append(texts, labels.Names[number])
	}
	return texts
}

// deferredOf returns a deferred column whose stations A, B and C have values at the times 10 and 20.
func deferredOf(info table.ColumnInfo, values [3][]float64) *table.Column {
	frame := table.SharedFrame([]int64{10, 20}, series.Zone{}, []string{"A", "B", "C"})
	fetch := func(_ context.Context, stations []int, _ int) (func(int, []float64), error) {
		return func(i int, into []float64) { copy(into, values[stations[i]]) }, nil
	}
	const float32Bytes = 4
	return table.Deferred(info, frame, fetch, float32Bytes)
}

func dateIn2004(month time.Month, day int) int64 {
	return time.Date(2004, month, day, 0, 0, 0, 0, time.UTC).Unix()
}

func checkList[T comparable](t *testing.T, what string, got, want []T) {
	t.Helper()
	if !slices.Equal(got, want) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

// checkValues takes NaN as equal to NaN.
func checkValues(t *testing.T, got, want []float64) {
	t.Helper()
	isSame := func(a, b float64) bool { return a == b || (math.IsNaN(a) && math.IsNaN(b)) }
	if !slices.EqualFunc(got, want, isSame) {
		t.Errorf("values = %v, want %v", got, want)
	}
}

func checkProblem(t *testing.T, err error, code problem.Code, file string) {
	t.Helper()
	if !problem.Has(err, code) {
		t.Fatalf("error = %v, want the code %s", err, code)
	}
	if got := problem.From(err).File; got != file {
		t.Errorf("the problem is in %q, want %q", got, file)
	}
}
