package rows

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// These samples have a header, and two rows in which sim is 1 and 2. So the rest starts on line 4.
const (
	withTimes    = "date,obs,sim\n2001-01-01,0.5,1\n2001-01-02,0.5,2\n"
	withRain     = "date,obs,sim,rain\n2001-01-01,0.5,1,0\n2001-01-02,0.5,2,0\n"
	withoutTimes = "no,obs,sim\n7,0.5,1\n7,0.5,2\n"
	withBlanks   = "date obs sim\n2001-01-01 0.5 1\n2001-01-02 0.5 2\n"
)

func TestOneLineBetweenTheRows(t *testing.T) {
	broken := expected{problem.BrokenRows, 4, option.Delimiter}
	badTime := expected{problem.RowsWithoutTime, 4, option.TimeFormat}
	note := expected{code: problem.NotesBetweenRows, line: 4}
	for _, test := range []struct {
		name, sample, line string
		warning            expected
	}{
		{"a blank line", withTimes, "  ", expected{}},
		{"a comment", withTimes, "# checked", expected{}},
		{"only delimiters", withTimes, ",,", expected{}},
		{"the header again", withTimes, "\ufeffDATE,obs,sim", expected{}},
		{"a short row", withTimes, "2001-01-03,0.5", broken},
		{"a row that ends within its time", withTimes, "2001-01", broken},
		{"a short row without a valid time", withTimes, "2001-02-30,0.5", broken},
		{"an extra number", withTimes, "2001-01-03,0,5,3", broken},
		{"a date that does not exist", withTimes, "2001-02-30,0.5,3", badTime},
		{"a note", withTimes, "the gauge was moved", note},
		{"a total", withTimes, "Total:,1,3", note},
		{"a note that names two columns", withBlanks, "obs and sim were checked", note},
		{"a total without times", withoutTimes, "mean,0.5,1.5", note},
		{"a note without times", withoutTimes, "see page 2", note},
		{"a short row without times", withoutTimes, "7,0.5", broken},
	} {
		t.Run(test.name, func(t *testing.T) {
			firstRow := strings.Split(test.sample, "\n")[1]
			lastRow := strings.Replace(firstRow, "01-01", "01-09", 1)
			file{sample: test.sample, rest: test.line + "\n" + lastRow + "\n"}.checkTable(t, func(read *table.Table) {
				checkSim(t, read, []float64{1, 2, 1})
				test.warning.checkWarnings(t, slices.Concat(read.Warnings, simColumn(read).Warnings))
				if line := read.LineOf(2); line != 5 {
					t.Errorf("the last row is on line %d", line)
				}
			})
		})
	}
}

func TestRowsOfOtherWidths(t *testing.T) {
	const extraName = "obs,sim,flag\n0.5,1\n0.5,2\n"
	const twoShortRows = "2001-01-03,0.5,3\n2001-01-04,0.5,4\n"
	for _, test := range []struct {
		name    string
		file    file
		sim     []float64
		warning expected
	}{
		{name: "a footer", file: file{sample: withTimes, rest: "Source: us\nobs,sim,date\n"}, sim: []float64{1, 2}},
		{name: "a flag", file: file{sample: withBlanks, rest: "2001-01-03 0.5 3 E\n"}, sim: []float64{1, 2, 3}},
		{name: "empty cells", file: file{sample: withTimes, rest: "2001-01-03,0.5,3,,\n"}, sim: []float64{1, 2, 3}},
		{
			name: "two short rows are broken", file: file{sample: withRain, rest: twoShortRows},
			sim: []float64{1, 2}, warning: expected{code: problem.BrokenRows, line: 4},
		},
		{
			name: "three short rows are normal",
			file: file{sample: withRain, rest: twoShortRows + "2001-01-05,0.5,5\n"},
			sim:  []float64{1, 2, 3, 4, 5},
		},
		{
			name: "three rows lack a column that is read",
			file: file{sample: withTimes, rest: "2001-01-03,0.5\n2001-01-04,0.5\n2001-01-05,0.5\n"},
			sim:  []float64{1, 2, nan, nan, nan}, warning: expected{code: problem.RowsEndBeforeColumn, line: 4},
		},
		{
			name: "three rows may break off within their time",
			file: file{
				sample: "obs,date,sim\n0.5,2001-01-01,1\n0.5,2001-01-02,2\n",
				rest:   "0.5,2001-01-03,3\n" + strings.Repeat("0.5,2001-01-1\n", 3),
			},
			sim: []float64{1, 2, 3}, warning: expected{code: problem.BrokenRows, line: 5},
		},
		{
			name: "a name without cells", file: file{sample: extraName},
			sim: []float64{1, 2}, warning: expected{code: problem.ExtraHeaderNames, line: 1},
		},
		{
			name: "a name with a cell further down", file: file{sample: extraName, rest: "0.5,3,9\n"},
			sim: []float64{1, 2, 3},
		},
		{
			name: "a blank line in a single column", file: file{sample: "sim\n1\n2\n", rest: "\n3\n"},
			sim: []float64{1, 2, 3}, warning: expected{code: problem.NotesBetweenRows, line: 4},
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			test.file.checkTable(t, func(read *table.Table) {
				checkSim(t, read, test.sim)
				test.warning.checkWarnings(t, slices.Concat(read.Warnings, simColumn(read).Warnings))
			})
		})
	}
}

func TestLinesThatMakeAFileUnusable(t *testing.T) {
	secondTable := expected{problem.SecondTable, 4, option.Skip}
	for _, test := range []struct {
		name string
		file file
		want expected
	}{
		{"swapped columns", file{sample: withTimes, rest: "date,sim,obs\n2001-01-03,1,2\n"}, secondTable},
		{"other known names", file{sample: withoutTimes, rest: "year,Qobs,Qsim\n7,1,2\n"}, secondTable},
		{
			"most rows are broken",
			file{sample: withTimes, rest: strings.Repeat("2001-01-03,1,2,3\n", 3)},
			expected{problem.BrokenRows, 4, option.Delimiter},
		},
		{
			"most times are unreadable",
			file{sample: withTimes, rest: strings.Repeat("2001-13-13,1,2\n", 3)},
			expected{problem.RowsWithoutTime, 4, option.TimeFormat},
		},
		{
			"a note would shift the times that count the rows",
			file{sample: "obs,sim\n1,2\n2,3\n", rest: "gap\n3,4\n", rules: countedDays},
			expected{code: problem.NotesBetweenRows, line: 4},
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			test.file.check(t, func(_ *table.Table, err error) { test.want.checkError(t, err) })
		})
	}
}

func TestAFileWithoutRowsIsAnError(t *testing.T) {
	l := file{sample: withTimes}.detect(t)
	_, err := FromTyped(l, requestFor(l), Rules{}, 0, nil)
	expected{code: problem.NoRows}.checkError(t, err)
}

func TestAnOptionThatIsSetIsNotSuggested(t *testing.T) {
	const badTime = "2001-02-30,0.5,3\n"
	for _, test := range []struct {
		rules  Rules
		rest   string
		option option.Option
	}{
		{hinted(layout.Hints{Delimiter: ','}), "2001-01-03,1,2,3\n", option.Delimiter},
		{hinted(layout.Hints{TimeFormat: "%Y-%m-%d"}), badTime, option.TimeFormat},
		{Rules{DateOrder: "dmy"}, badTime, option.DateOrder},
	} {
		t.Run(string(test.option), func(t *testing.T) {
			file{sample: withTimes, rest: test.rest, rules: test.rules}.checkTable(t, func(read *table.Table) {
				if len(read.Warnings) != 1 || read.Warnings[0].Suggests(test.option) {
					t.Errorf("got %v", read.Warnings)
				}
			})
		})
	}
}
