package explain

import (
	"context"
	"encoding/json"
	"reflect"
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// testNamer writes an option in a way that no sentence does.
func testNamer(setting option.Setting) string { return "OPTION(" + string(setting.Option) + ")" }

// inspectText inspects a file with the given lines. A first column called "id" is the station column.
func inspectText(t *testing.T, lines ...string) Inspection {
	t.Helper()
	options := ingest.Options{Stdin: strings.NewReader(strings.Join(lines, "\n") + "\n")}
	if strings.HasPrefix(lines[0], "id,") {
		options.ID = "id"
	}
	inspection := Inspect(t.Context(), []string{"-"}, options, roles.Selection{}, testNamer)
	if inspection.Errors != nil {
		t.Fatal(inspection.Errors)
	}
	return inspection
}

func render(t *testing.T, inspection Inspection, format output.Format) string {
	t.Helper()
	text, err := inspection.Render(output.Style{Format: format})
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func checkEqual(t *testing.T, what string, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("%s = %+v, want %+v", what, got, want)
	}
}

// checkContains looks for phrases in a text, however it is aligned and wrapped.
func checkContains(t *testing.T, text string, phrases ...string) {
	t.Helper()
	unwrapped := strings.Join(strings.Fields(text), " ")
	for _, phrase := range phrases {
		if !strings.Contains(unwrapped, phrase) {
			t.Errorf("%q is not in:\n%s", phrase, text)
		}
	}
}

func TestInspectDescribesTimes(t *testing.T) {
	tests := []struct {
		name  string
		lines []string
		want  *timeFacts
		shown string
	}{
		{name: "no times", lines: []string{"obs,sim", "1.5,2.5", "2.5,3.5"}, shown: "Period unknown"},
		{
			name:  "day first",
			lines: []string{"date,q", "13/01/2001,1.5", "14/01/2001,2.5"},
			want:  &timeFacts{Start: "2001-01-13", End: "2001-01-14", Step: "day", DateOrder: "dmy"},
			shown: "Dates day first Zone none Step day Gaps none",
		},
		{
			name: "gaps and repeats",
			lines: []string{
				"date,q", "2001-01-01,1", "2001-01-02,2", "2001-01-02,2", "2001-01-03,1", "2001-01-08,2",
				"2001-01-09,1", "2001-01-10,2", "2001-01-13,1",
			},
			want: &timeFacts{
				Start: "2001-01-01", End: "2001-01-13", Step: "day",
				Gaps: 2, LongestGap: "2001-01-03 to 2001-01-08", Repeated: 1,
			},
			shown: "Gaps 2, the longest from 2001-01-03 to 2001-01-08 Repeats 1 row",
		},
		{
			name:  "the period of all stations",
			lines: []string{"id,date,q", "A,2001-01-05,1.5", "B,2001-01-01,1.5", "B,2001-01-02,2.5"},
			want:  &timeFacts{Start: "2001-01-01", End: "2001-01-05", Step: "day"},
			shown: "Stations 2: A, B",
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			inspection := inspectText(t, test.lines...)
			checkEqual(t, "times", inspection.Files[0].Time, test.want)
			checkContains(t, render(t, inspection, output.Table), test.shown)
		})
	}
}

func TestAGapInSharedTimesCountsOnce(t *testing.T) {
	times := []int64{0, series.Day, 2 * series.Day, 3 * series.Day, 9 * series.Day}
	frame := table.SharedFrame(times, series.Zone{}, []string{"A", "B", "C"})
	checkEqual(t, "gaps", describeTimes(frame).Gaps, 1)
}

// variables is a table.Reader whose columns have their own frames, as those of a NetCDF file do.
type variables struct {
	header  table.Header
	columns []*table.Column
}

func (v *variables) Header() *table.Header { return &v.header }

func (*variables) Close() {}

func (v *variables) Read(context.Context, table.Request) (*table.Table, error) {
	return table.New(&v.header, v.columns), nil
}

func TestTheMainFrameIsThatOfThePairOrOfMostColumns(t *testing.T) {
	rare := &table.Frame{}
	common := &table.Frame{}
	file := &variables{header: table.Header{ID: -1}}
	for i, frame := range []*table.Frame{rare, common, common} {
		info := table.ColumnInfo{Index: i, Kind: table.Number}
		file.header.Columns = append(file.header.Columns, info)
		file.columns = append(file.columns, &table.Column{ColumnInfo: info, Frame: frame})
	}
	read, err := roles.Read(t.Context(), file, roles.Selection{}, roles.EveryColumn)
	if err != nil {
		t.Fatal(err)
	}
	if mainFrame(read, nil) != common {
		t.Error("without a pair, the frame is not that of the most columns")
	}
	if mainFrame(read, []roles.Match{{Sim: file.columns[1], Obs: file.columns[0]}}) != rare {
		t.Error("with a pair, the frame is not that of its observations")
	}
}

func TestInspectDescribesColumns(t *testing.T) {
	inspection := inspectText(t, "date [local],obs [cfs],sim", "2001-01-01,4,2", "2001-01-02,,3", "2001-01-03,1,5")
	checkEqual(t, "columns", inspection.Files[0].Columns, []columnFacts{
		{Position: 1, Name: "date [local]", Kind: "date", Role: "time"},
		{
			Position: 2, Name: "obs [cfs]", Kind: "number", Role: "obs", Unit: "cfs",
			Values: new(2), Missing: new(1), Min: new(1.0), Max: new(4.0),
		},
		{
			Position: 3, Name: "sim", Kind: "number", Role: "sim",
			Values: new(3), Missing: new(0), Min: new(2.0), Max: new(5.0),
		},
	})
	checkContains(t, render(t, inspection, output.Table),
		"Pairs sim against obs [cfs]", "# name holds unit taken as values missing min max -", "cfs obs 2 1 1 4")
}

func TestInspectWarns(t *testing.T) {
	tests := []struct {
		name  string
		lines []string
		code  problem.Code
		line  int
		fix   option.Option
	}{
		{
			name:  "of pooled stations",
			lines: []string{"site,obs,sim", "AA,1.5,2", "AA,2.5,3", "BB,1.5,2", "BB,2.5,3"},
			code:  problem.PooledStations, line: 1, fix: option.IDColumn,
		},
		{
			name:  "of a code in a column",
			lines: []string{"obs,sim", "1.5,2", "-999,3", "2.5,2"},
			code:  problem.MissingValueCodes, line: 3, fix: option.KeepCodes,
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			inspection := inspectText(t, test.lines...)
			warnings := inspection.Files[0].Warnings
			if len(warnings) != 1 || warnings[0].Code != test.code || warnings[0].Line != test.line {
				t.Fatalf("warnings = %v, want %s on line %d", warnings, test.code, test.line)
			}
			for _, format := range []output.Format{output.Table, output.JSON} {
				checkContains(t, render(t, inspection, format), testNamer(test.fix.Setting()))
			}
		})
	}
}

func TestInspectSaysWhyThereAreNoPairs(t *testing.T) {
	inspection := inspectText(t, "north,south", "1.5,2.5", "2.5,1.5")
	if why := inspection.Files[0].NoPairs; why == nil || why.Code != problem.UnclearRoles {
		t.Fatalf("the reason is %v, want unclear roles", why)
	}
	fix := testNamer(option.SimColumn.Setting())
	checkContains(t, render(t, inspection, output.Table), fix)
	checkContains(t, render(t, inspection, output.JSON), `"pairs": []`, `"no_pairs":`, fix)
}

func TestSeveralPlacesAreShownOnce(t *testing.T) {
	facts := fileFacts{Warnings: []problem.Problem{
		problem.New(problem.SeveralPlaces, "first"),
		problem.New(problem.TextColumn, "second"),
		problem.New(problem.SeveralPlaces, "third"),
		problem.New(problem.TextColumn, "fourth"),
	}}
	want := []string{"first [several-places]", "second [text-column]", "fourth [text-column]"}
	checkEqual(t, "warnings", facts.warningLines(nil), want)
}

func TestAWarningOfSeveralColumnsIsGivenOnce(t *testing.T) {
	in := inspector{hasWarned: map[warningKey]bool{}}
	shared := problem.New(problem.DamagedFile, "the times are cut short")
	in.warnOnce(shared, shared.In("other.nc"), shared)
	checkEqual(t, "warnings", in.facts.Warnings, []problem.Problem{shared, shared.In("other.nc")})
}

// The contents of the file are those that testdata/netcdf/make.py writes.
func TestInspectGoesOnAfterAFileThatCannotBeRead(t *testing.T) {
	paths := []string{"nowhere.csv", "../../testdata/netcdf/conventions.nc"}
	inspection := Inspect(t.Context(), paths, ingest.Options{Workers: 1}, roles.Selection{}, testNamer)
	var got struct {
		Command string
		Errors  []struct{ File string }
		Files   []struct {
			IDs     []string
			Pairs   []pairFacts
			Columns []columnFacts
		}
	}
	if err := json.Unmarshal([]byte(render(t, inspection, output.JSON)), &got); err != nil {
		t.Fatal(err)
	}
	if got.Command != "inspect" || len(got.Errors) != 1 || len(got.Files) != 1 {
		t.Fatalf("got %+v, want one error and one file", got)
	}
	checkEqual(t, "the file of the error", got.Errors[0].File, "nowhere.csv")

	file := got.Files[0]
	checkEqual(t, "ids", file.IDs, []string{"70", "80", "90"})
	checkEqual(t, "pairs", file.Pairs, []pairFacts{{Sim: "q_sim", Obs: "q_obs"}})
	const steps, stations = 6, 3
	checkEqual(t, "values of q_sim", file.Columns[0].Values, new(steps*stations))

	// The ensemble has a further dimension, so its values are not counted.
	ensemble := slices.IndexFunc(file.Columns, func(c columnFacts) bool { return c.Name == "ensemble" })
	checkEqual(t, "values of the ensemble", file.Columns[ensemble].Values, (*int)(nil))
	checkEqual(t, "warnings", problem.Codes(inspection.Files[0].Warnings), []problem.Code{problem.SeveralPlaces})
}
