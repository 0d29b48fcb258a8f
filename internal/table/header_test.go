package table_test

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func TestWhatAColumnMayHold(t *testing.T) {
	tests := []struct {
		name, column     string
		info             table.ColumnInfo
		values, stations bool
	}{
		{name: "numbers", column: "flow", info: table.ColumnInfo{Kind: table.Number}, values: true},
		{name: "a date", column: "flow", info: table.ColumnInfo{Kind: table.Date}},
		{name: "a part of a date", column: "site", info: table.ColumnInfo{Kind: table.Number, Part: table.PartDay}},
		{name: "an auxiliary variable", column: "flow", info: table.ColumnInfo{Kind: table.Number, Auxiliary: true}},
		{name: "text", column: "model", info: table.ColumnInfo{Kind: table.Text}},
		{name: "text with a clear role", column: "obs", info: table.ColumnInfo{Kind: table.Text}, values: true},
		{name: "text and numbers", info: table.ColumnInfo{Kind: table.Text, HasNumbers: true}, values: true},
		{name: "names of sites", column: "site", info: table.ColumnInfo{Kind: table.Text}, stations: true},
		{
			name: "fractions", column: "site",
			info: table.ColumnInfo{Kind: table.Number, HasFractions: true}, values: true,
		},
		{name: "an id for each row", column: "id", info: table.ColumnInfo{Kind: table.Text}},
		{
			name: "an id that repeats", column: "id",
			info: table.ColumnInfo{Kind: table.Text, RepeatsALabel: true}, stations: true,
		},
		{name: "first and unnamed", info: table.ColumnInfo{Kind: table.Text, RepeatsALabel: true}, stations: true},
		{name: "later and unnamed", info: table.ColumnInfo{Index: 1, Kind: table.Text, RepeatsALabel: true}},
	}
	header := headerOf("flow.csv", "", "", "")
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			info := test.info
			info.Name = test.column
			info.Words = table.WordsOf(test.column)
			if got := header.MayHoldValues(info); got != test.values {
				t.Errorf("MayHoldValues = %v", got)
			}
			if got := header.MayNameStations(info); got != test.stations {
				t.Errorf("MayNameStations = %v", got)
			}
		})
	}
}

func TestColumnsInMessages(t *testing.T) {
	header := headerOf("flow.nc", "q", "")
	header.Columns[0].LongName = "discharge"
	header.Columns[0].Unit = "m3/s"
	tests := []struct{ name, got, want string }{
		{"labels", table.LabelsOf(header.Columns), `"q", column 2`},
		{"descriptions", table.Describe(header.Columns), `"q" (discharge, m3/s), column 2`},
		{"the title without a name", header.Columns[1].Title(), "2"},
		{"a kind", table.Clock.String(), "clock"},
		{"a part", table.PartDayOfYear.String(), "day of year"},
	}
	for _, test := range tests {
		if test.got != test.want {
			t.Errorf("%s: got %s, want %s", test.name, test.got, test.want)
		}
	}
}

func TestFind(t *testing.T) {
	header := headerOf("flow.csv", "q", "Q", "Flow [cfs]", "Water Level", "model/runoff", "1")
	header.Columns[4].Dimensions = "time 6"
	tests := []struct {
		name, wanted string
		index        int
		code         problem.Code
	}{
		{name: "as written", wanted: "Q", index: 1},
		{name: "in another case", wanted: " flow [CFS] ", index: 2},
		{name: "without the unit", wanted: "flow", index: 2},
		{name: "with an underscore for a space", wanted: "water_level", index: 3},
		{name: "without the group", wanted: "runoff", index: 4},
		{name: "by position", wanted: "3", index: 2},
		{name: "the last position", wanted: "6", index: 5},
		{name: "a name comes before a position", wanted: "1", index: 5},
		{name: "with another unit", wanted: "flow [m3/s]", index: -1, code: problem.UnknownColumn},
		{name: "a leading zero is no position", wanted: "03", index: -1, code: problem.UnknownColumn},
		{name: "past the last position", wanted: "7", index: -1, code: problem.UnknownColumn},
		{name: "no name", wanted: "", index: -1, code: problem.UnknownColumn},
		{name: "two columns fit", wanted: "q [mm]", index: -1, code: problem.AmbiguousColumnName},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			index, err := header.Find(option.TimeColumn, test.wanted)
			if index != test.index {
				t.Errorf("got %d and %v, want %d", index, err, test.index)
			}
			if test.code == "" {
				return
			}
			checkProblem(t, err, test.code, "flow.csv")
			if found := problem.From(err); found.Line != 1 || !found.Suggests(option.TimeColumn) {
				t.Errorf("%v is not on line 1, or does not name the option", found)
			}
		})
	}
}

func TestFindNoticesAFileInPlaceOfTheObservedColumn(t *testing.T) {
	_, err := headerOf("flow.csv", "q").Find(option.ObsColumn, "gauge.CSV")
	checkProblem(t, err, problem.UnknownColumn, "flow.csv")
	if found := problem.From(err); !found.Suggests(option.ObsFile) {
		t.Errorf("%v does not suggest a file of observations", found)
	}
}

func TestFindAll(t *testing.T) {
	header := headerOf("flow.csv", "q_id", "q_obs", "q_a [m3/s]", "q_b", "x,y")
	header.ID = 0
	isObserved := func(c table.ColumnInfo) bool { return c.Role == table.ObsRole }
	tests := []struct {
		name  string
		lists []string
		want  []int // nil for an unknown column
	}{
		{"a list keeps its order", []string{"q_b,q_a"}, []int{3, 2}},
		{"a comma in a name", []string{"x,y"}, []int{4}},
		{"a glob skips the id and what is avoided", []string{"Q_*"}, []int{2, 3}},
		{"a glob spans a slash", []string{"q_a*s]"}, []int{2}},
		{"brackets in a name", []string{"q_a [m3/s]"}, []int{2}},
		{"repeats", []string{"q_b", "q_?"}, []int{3, 2}},
		{"a glob that fits nothing", []string{"z*"}, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			got, err := header.FindAll(option.SimColumn, test.lists, isObserved)
			checkList(t, "columns", got, test.want)
			if test.want == nil {
				checkProblem(t, err, problem.UnknownColumn, "flow.csv")
			}
		})
	}
}
