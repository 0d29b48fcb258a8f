package parquet

import (
	"bytes"
	"math"
	"slices"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	pq "github.com/parquet-go/parquet-go"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

const fileName = "test.parquet"

var nan = math.NaN()

func written[T any](t *testing.T, records []T, options ...pq.WriterOption) []byte {
	t.Helper()
	var out bytes.Buffer
	mustSucceed(t, pq.Write(&out, records, options...))
	return out.Bytes()
}

// readBytes reads the named columns of a file as numbers.
func readBytes(t *testing.T, data []byte, rules rows.Rules, names ...string) (*table.Table, error) {
	t.Helper()
	input, err := source.Open("-", bytes.NewReader(data))
	mustSucceed(t, err)
	input.Name = fileName
	f, err := Open(input, rules, 2)
	if err != nil {
		return nil, err
	}
	defer f.Close()
	wanted := f.Header().Where(func(c table.ColumnInfo) bool { return slices.Contains(names, c.Name) })
	return f.Read(t.Context(), table.Request{Values: wanted})
}

func columnNamed(read *table.Table, name string) *table.Column {
	return read.Filter(func(c *table.Column) bool { return c.Name == name })[0]
}

func firstTime(read *table.Table) string {
	station := read.Stations[0]
	return series.Clock{Zone: station.Zone}.Format(read.Times(station)[0])
}

func mustSucceed(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func checkEqual[T any](t *testing.T, got, want T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateNaNs(), cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("-want +got:\n%s", diff)
	}
}

// checkProblem checks the code, the file and the suggested options of an error.
func checkProblem(t *testing.T, err error, code problem.Code, suggested ...option.Option) {
	t.Helper()
	if !problem.Has(err, code) {
		t.Fatalf("got %v, want the problem %s", err, code)
	}
	found := problem.From(err)
	checkEqual(t, found.File, fileName)
	for _, wanted := range suggested {
		if !found.Suggests(wanted) {
			t.Errorf("%v does not suggest the %s", err, wanted)
		}
	}
}

func TestIs(t *testing.T) {
	checkEqual(t, Is(written(t, dailyRows)), true)
	checkEqual(t, Is([]byte("PAR1\tPAR2\n1\t2\n")), false)
}

type dailyRow struct {
	Date    int32   `parquet:"date,date"`
	Station string  `parquet:"station,dict"`
	Flow    float64 `parquet:"flow"`
}

var dailyRows = []dailyRow{{1, "Inn", 1.5}, {0, "Au", 2.5}, {0, "Inn", 3.5}}

func TestRowsAreSortedByStationAndTime(t *testing.T) {
	data := written(t, dailyRows, pq.MaxRowsPerRowGroup(2))
	read, err := readBytes(t, data, rows.Rules{Hints: layout.Hints{ID: "station"}}, "flow")
	mustSucceed(t, err)
	checkEqual(t, read.IDs(), []string{"Inn", "Au"})
	checkEqual(t, columnNamed(read, "flow").Values, []float64{3.5, 1.5, 2.5})
}

func TestNumbers(t *testing.T) {
	type row struct {
		Date     int32    `parquet:"date,date"`
		Unsigned uint32   `parquet:"unsigned"`
		Float    float32  `parquet:"float"`
		Decimal  int64    `parquet:"decimal,decimal(2:10)"`
		Wide     [9]byte  `parquet:"wide decimal,decimal(1:20)"`
		Optional *float32 `parquet:"null,optional,dict"`
		Boolean  bool     `parquet:"boolean"`
		Text     string   `parquet:"text"`
		List     []int32  `parquet:"list,list"`
	}
	minus15 := [9]byte{255, 255, 255, 255, 255, 255, 255, 255, 241}
	data := written(t, []row{
		{Date: 0, Unsigned: 4e9, Float: -9, Decimal: -125, Wide: minus15, Boolean: true, Text: " 1.5"},
		{Date: 1, Unsigned: 1, Float: 0.25, Decimal: 7, Wide: [9]byte{8: 15}, Optional: new(float32(0.5)), Text: "NA"},
	})
	for name, want := range map[string][]float64{
		"unsigned":     {4e9, 1},
		"float":        {nan, 0.25}, // −9 is the user's mark
		"decimal":      {-1.25, 0.07},
		"wide decimal": {-1.5, 1.5},
		"null":         {nan, 0.5},
		"boolean":      {1, 0},
		"text":         {1.5, nan},
	} {
		t.Run(name, func(t *testing.T) {
			read, err := readBytes(t, data, rows.Rules{Hints: layout.Hints{NA: []string{"-9"}}}, name)
			mustSucceed(t, err)
			mustSucceed(t, columnNamed(read, name).Err)
			checkEqual(t, columnNamed(read, name).Values, want)
		})
	}
}

func TestTextIsAnErrorOfItsColumn(t *testing.T) {
	read, err := readBytes(t, written(t, dailyRows), rows.Rules{}, "station", "flow")
	mustSucceed(t, err)
	mustSucceed(t, columnNamed(read, "flow").Err)
	checkProblem(t, columnNamed(read, "station").Err, problem.TextColumn, option.Missing)
}

type forecastRow struct {
	Issued int64   `parquet:"reference_time,timestamp(millisecond)"`
	Time   int64   `parquet:"time,timestamp(millisecond)"`
	Flow   float64 `parquet:"flow"`
}

// The forecast is issued at the start of 1970, for a day later.
var forecastRows = []forecastRow{{Issued: 0, Time: 24 * time.Hour.Milliseconds(), Flow: 1}}

func TestZonesOfPandas(t *testing.T) {
	for zone, want := range map[string]string{
		"UTC":        "1970-01-02T00:00:00Z",
		"Asia/Tokyo": "1970-01-02T09:00:00+09:00",
		"-03:00":     "1970-01-01T21:00:00-03:00",
	} {
		t.Run(zone, func(t *testing.T) {
			notes := `{"columns": [{"field_name": "time", "metadata": {"timezone": "` + zone + `"}}]}`
			read, err := readBytes(t, written(t, forecastRows, pq.KeyValueMetadata("pandas", notes)), rows.Rules{})
			mustSucceed(t, err)
			checkEqual(t, firstTime(read), want)
		})
	}
}

func TestWhichColumnHoldsTheTimes(t *testing.T) {
	type twoDates struct {
		Start int32 `parquet:"start,date"`
		End   int32 `parquet:"end,date"`
	}
	forecast := written(t, forecastRows)
	tests := []struct {
		name     string
		data     []byte
		hints    layout.Hints
		want     string
		warnings []problem.Code
	}{
		{name: "not the time of issue", data: forecast, want: "1970-01-02T00:00:00Z"},
		{
			name: "the user's choice", data: forecast, hints: layout.Hints{Time: []string{"reference_time"}},
			want: "1970-01-01T00:00:00Z",
		},
		{
			name: "options for the other file", data: forecast,
			hints: layout.Hints{Time: []string{"day"},
				TimeFormat: "%Y", MayLackTime: true, ID: "site", MayLackID: true},
			want: "1970-01-02T00:00:00Z",
		},
		{
			name: "the first of two", data: written(t, []twoDates{{Start: 2, End: 3}}),
			want: "1970-01-03T00:00:00", warnings: []problem.Code{problem.SeveralTimeColumns},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			read, err := readBytes(t, test.data, rows.Rules{Hints: test.hints})
			mustSucceed(t, err)
			checkEqual(t, firstTime(read), test.want)
			checkEqual(t, problem.Codes(read.Warnings), test.warnings)
		})
	}
}

func TestTimesWithoutATypeAreFoundAsInText(t *testing.T) {
	type parts struct {
		Year, Month, Day int32
		Obs              float64
	}
	type text struct {
		Date string
		Obs  float64
	}
	type dateAndHour struct {
		Date int32 `parquet:"Date,date"`
		Hour int32
		Obs  float64
	}
	tests := []struct {
		name string
		data []byte
		want string
	}{
		{"parts", written(t, []parts{{2001, 2, 13, 1.5}, {2001, 2, 14, 2}}), "2001-02-13T00:00:00"},
		{"text", written(t, []text{{"13/02/2001", 1.5}, {"14/02/2001", 2}}), "2001-02-13T00:00:00"},
		{"a date and an hour", written(t, []dateAndHour{{1, 6, 1.5}, {1, 7, 2}}), "1970-01-02T06:00:00"},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			read, err := readBytes(t, test.data, rows.Rules{}, "Obs")
			mustSucceed(t, err)
			checkEqual(t, firstTime(read), test.want)
			checkEqual(t, columnNamed(read, "Obs").Values, []float64{1.5, 2})
		})
	}
}

type optionalTimeRow struct {
	Date int32   `parquet:"date,date,optional"` // 0 is written as null
	Flow float64 `parquet:"flow"`
}

func TestRowsWithoutATimeAreLeftOut(t *testing.T) {
	const afterYear9999 = 3_000_000
	data := written(t, []optionalTimeRow{{0, 1.5}, {1, 2.5}, {afterYear9999, 3.5}})
	read, err := readBytes(t, data, rows.Rules{}, "flow")
	mustSucceed(t, err)
	checkEqual(t, columnNamed(read, "flow").Values, []float64{2.5})
	checkEqual(t, problem.Codes(read.Warnings), []problem.Code{problem.RowsWithoutTime})
}

func TestProblems(t *testing.T) {
	daily := written(t, dailyRows)
	tests := []struct {
		name      string
		data      []byte
		rules     rows.Rules
		want      problem.Code
		suggested []option.Option
	}{
		{name: "no rows", data: written(t, []dailyRow{}), want: problem.NoRows},
		{name: "cut short", data: daily[:len(daily)-1], want: problem.DamagedFile},
		{name: "a huge footer", data: []byte("PAR1\x00\x00\x00\x7fPAR1"), want: problem.TooLarge},
		{
			name: "only null times", data: written(t, []optionalTimeRow{{0, 1.5}}),
			want: problem.NoTimeColumn, suggested: []option.Option{option.TimeColumn},
		},
		{
			name: "a time format", data: daily, rules: rows.Rules{Hints: layout.Hints{TimeFormat: "%Y"}},
			want: problem.OptionDoesNotApply, suggested: []option.Option{option.TimeFormat},
		},
		{
			name: "3 times and 3 flows are past a limit of 5", data: daily, rules: rows.Rules{MaxValues: 5},
			want: problem.TooLarge, suggested: []option.Option{option.MaxValues},
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, err := readBytes(t, test.data, test.rules, "flow")
			checkProblem(t, err, test.want, test.suggested...)
		})
	}
}
