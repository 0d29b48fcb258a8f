package layout

import (
	"fmt"
	"math"
	"reflect"
	"strconv"
	"strings"
	"testing"

	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func TestWhatAReaderLearns(t *testing.T) {
	const preamble = "# remark\nIsar at Au\ndate,obs,sim\n"
	l := mustDetect(t, preamble+twoRows, Hints{ID: "site", MayLackID: true})
	cases := []struct {
		name      string
		got, want any
	}{
		{"Delimiter", l.Delimiter, byte(',')},
		{"DataOffset", l.DataOffset, len(preamble)},
		{"Preamble has no comments", l.Preamble, map[string]bool{"Isar at Au": true, "date,obs,sim": true}},
		{"RowBytes", l.RowBytes, len(twoRows) / 2},
		{"BareTime", string(l.BareTime), "2001-01-01"},
		{"IsUTF8", l.IsUTF8, true},
		{"the station column is ignored", problem.Has(l.Ignored.ID, problem.UnknownColumn), true},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if !reflect.DeepEqual(c.got, c.want) {
				t.Errorf("got %v, want %v", c.got, c.want)
			}
		})
	}
}

func TestOnlyLongerCellsRepeatAsLabels(t *testing.T) {
	l := mustDetect(t, "A12,ok,1.5\nA12,ok,2.5\n", Hints{})
	for c, want := range []bool{true, false, false} {
		if got := l.Columns[c].RepeatsALabel; got != want {
			t.Errorf("RepeatsALabel is %t for column %d", got, c)
		}
	}
}

func TestFacts(t *testing.T) {
	got := mustDetect(t, "date,obs,sim,rain\n"+twoRows, Hints{}).Facts(2, 1)
	want := []table.Fact{
		{Key: "header_line", Value: 1, Name: "Header", Text: "line 1, with no column for rain"},
		{Key: "spare_names", Value: []string{"rain"}},
		{Key: "data_line", Value: 2},
		{Key: "rows", Value: 2, Name: "Rows", Text: "2, from line 2, above 1 line of notes"},
		{Key: "footer_lines", Value: 1},
	}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestRaggedTables(t *testing.T) {
	cases := []struct {
		name                string
		fullRows, shortRows int
		want                bool
	}{
		{"one short row is an accident", 2, 1, false},
		{"a quarter of the rows is too few", 6, 2, false},
		{"more than a quarter", 5, 2, true},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			text := strings.Repeat("2001-01-01,1,2\n", c.fullRows) + strings.Repeat("2001-01-02,1\n", c.shortRows)
			if got := mustDetect(t, text, Hints{}).IsRagged; got != c.want {
				t.Errorf("IsRagged is %t", got)
			}
		})
	}
}

func TestMayEndAt(t *testing.T) {
	cases := []struct {
		name, text string
		want       bool
	}{
		{"commas show which value is absent", "1,2,3\n", true},
		{"blanks do not", "1 2 3\n", false},
		{"a flag may be absent between blanks", "1 2 E\n", true},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			if got := mustDetect(t, c.text, Hints{}).MayEndAt(2); got != c.want {
				t.Errorf("MayEndAt(2) = %t", got)
			}
		})
	}
}

// monthRows returns a table with a column for each day. Every day from the 29th on has the late value.
func monthRows(prefix, lateValue string, dates ...string) string {
	var text strings.Builder
	text.WriteString("date")
	for day := 1; day <= 31; day++ {
		fmt.Fprintf(&text, ",%s%02d", prefix, day)
	}
	for _, date := range dates {
		text.WriteString("\n" + date + strings.Repeat(",1.5", 28) + strings.Repeat(","+lateValue, 3))
	}
	return text.String() + "\n"
}

func TestDayGroups(t *testing.T) {
	cases := []struct{ name, text, group string }{
		{"the days that February lacks are empty", monthRows("flow", "", "2001-02-01"), "flow"},
		{"names that are only numbers", monthRows("", "", "02/01/2001"), "value"},
		{"isRealValue: a zero is a filler", monthRows("flow", "0", "2001-02-01"), "flow"},
		{"hasValueAfterDay: an ensemble", monthRows("member", "1.5", "2001-02-01"), ""},
		{"hasValueAfterDay: flags", monthRows("flag", "1", "2001-02-01"), "flag"},
		{"a row in the middle of a month", monthRows("flow", "", "2001-02-02"), ""},
		{"two long months", monthRows("flow", "1.5", "2001-07-01", "2001-08-01"), "flow"},
		{"three long months", monthRows("flow", "1.5", "2001-01-01", "2002-01-01", "2003-01-01"), ""},
		{"numberedGroups: out of order", strings.Replace(monthRows("d", "", "2001-02-01"), "d05", "d06", 1), ""},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			l := mustDetect(t, c.text, Hints{})
			group := ""
			if len(l.DayGroups) > 0 {
				group = l.DayGroups[0].Name
			}
			if group != c.group {
				t.Errorf("the group is %q, want %q", group, c.group)
			}
			if l.IsLateDay(28) || l.IsLateDay(29) != (c.group != "") {
				t.Errorf("IsLateDay is %t for day 28 and %t for day 29", l.IsLateDay(28), l.IsLateDay(29))
			}
		})
	}
}

// typedRows turns lines with commas into the rows of a workbook.
func typedRows(text string) []*TypedRow {
	var rows []*TypedRow
	for line := range strings.Lines(text) {
		row := &TypedRow{Line: len(rows) + 1, Cells: SplitCells(nil, []byte(line), ',')}
		for _, cell := range row.Cells {
			number, err := strconv.ParseFloat(string(cell), 64)
			if err != nil {
				number = math.NaN()
			}
			row.Numbers = append(row.Numbers, number)
		}
		rows = append(rows, row)
	}
	return rows
}

func TestDetectTyped(t *testing.T) {
	cases := []struct {
		name, text string
		names      []string
		skip       int
		firstRow   int
	}{
		{name: "a comment and a header", text: "# remark,,\ndate,obs,sim\n" + twoRows, firstRow: 2},
		{name: "names outside the rows", text: strings.Repeat(twoRows, 50), names: []string{"date", "obs", "sim"}},
		{name: "skipped rows", text: twoRows + "date,obs,sim\n" + twoRows, skip: 2, firstRow: 3},
	}
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			rows := typedRows(c.text)
			rowAt := func(i int) *TypedRow { return rows[i] }
			l, err := DetectTyped(fileName, c.names, len(rows), rowAt, Hints{Skip: c.skip})
			if err != nil {
				t.Fatal(err)
			}
			if columnsOf(l) != "date=time|obs|sim" || l.DataOffset != c.firstRow {
				t.Errorf("the columns are %q, and the first row is %d", columnsOf(l), l.DataOffset)
			}
			if !l.Columns[1].HasFractions {
				t.Error("obs has no fractions")
			}
		})
	}
}
