package table_test

import (
	"context"
	"fmt"
	"testing"
	"time"

	"hydroeval/internal/table"
)

// The columns of a monthlyFile after its 31 days, and the one that Unroll adds.
const (
	meanColumn   = 31
	statusColumn = 32
	dailyColumn  = 33
)

// monthlyFile has January and February 2004. The value of a day is 100 × month + day.
type monthlyFile struct{ header *table.Header }

func newMonthlyFile() monthlyFile {
	group := table.DayGroup{Name: "flow"}
	var names []string
	for day := range group.Columns {
		group.Columns[day] = day
		names = append(names, fmt.Sprint("flow", day+1))
	}
	header := headerOf("months.csv", append(names, "mean", "status")...)
	header.DayGroups = []table.DayGroup{group}
	return monthlyFile{header: header}
}

func (f monthlyFile) Header() *table.Header { return f.header }

func (monthlyFile) Close() {}

func (f monthlyFile) Read(context.Context, table.Request) (*table.Table, error) {
	var columns [][]float64
	for day := 1.0; day <= 31; day++ {
		columns = append(columns, []float64{100 + day, 200 + day})
	}
	columns = append(columns, []float64{116, 215})
	draft := draftOf(f.header, []int64{dateIn2004(time.January, 1), dateIn2004(time.February, 1)}, columns...)
	draft.IDs = labelsOf("A", "A")
	draft.Texts = map[int]*table.Labels{statusColumn: labelsOf("final", "raw")}
	return draft.Table(f.header), nil
}

func TestUnrollGivesARowForEachDay(t *testing.T) {
	file := table.Unroll(newMonthlyFile())
	header := file.Header()
	checkList(t, "columns of values", header.Where(header.MayHoldValues), []int{dailyColumn})

	request := table.Request{Values: []int{meanColumn, dailyColumn}, Texts: []int{statusColumn}}
	days, err := file.Read(t.Context(), request)
	if err != nil {
		t.Fatal(err)
	}
	checkList(t, "stations", days.Stations, []table.Station{{ID: "A", End: 31 + 29}})
	rowOf := func(row int) []any {
		return []any{
			days.Times(days.Stations[0])[row], days.Column(dailyColumn).Values[row],
			days.Column(meanColumn).Values[row], textsOf(days.Text(statusColumn))[row], days.LineOf(row),
		}
	}
	checkList(t, "31 January", rowOf(30), []any{dateIn2004(time.January, 31), 131.0, 116.0, "final", 2})
	checkList(t, "29 February", rowOf(59), []any{dateIn2004(time.February, 29), 229.0, 215.0, "raw", 3})
}

func TestUnrollKeepsTheMonthsForAMonthlyColumn(t *testing.T) {
	months, err := table.Unroll(newMonthlyFile()).Read(t.Context(), table.Request{Values: []int{meanColumn}})
	if err != nil {
		t.Fatal(err)
	}
	checkValues(t, months.Column(meanColumn).Values, []float64{116, 215})
}

func TestUnrollLeavesOtherFilesAlone(t *testing.T) {
	file := monthlyFile{header: headerOf("flow.csv", "q")}
	if table.Unroll(file) != table.Reader(file) {
		t.Error("a file without groups of days gets a new reader")
	}
}
