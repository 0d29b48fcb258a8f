package ingest

import (
	"math"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// days writes a row for each day in [from, to). The format takes the ISO date and the number of the day.
func days(from, to int, format string) string { return specimen.Days(from, to, time.DateOnly, format) }

// errorCase is a file that has to be refused.
type errorCase struct {
	name, stored string
	want         expected
}

func checkErrors(t *testing.T, options Options, tests []errorCase) {
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, err := load(test.stored, options, roles.Selection{})
			test.want.checkError(t, err)
		})
	}
}

func TestDoubtAboutNumbersIsAnError(t *testing.T) {
	points := "date;obs;sim\n" + days(0, pastFirstBlock, "%s;%d.5;1.5")
	const afterPoints = pastFirstBlock + 2
	ambiguousAt := func(line int) expected { return expected{problem.AmbiguousDecimalMark, line, option.Decimal} }
	checkErrors(t, Options{}, []errorCase{
		{
			"unquoted decimal commas", plainHeader + six("{2006-01-02},{O}5,{O}"),
			expected{code: problem.ShortHeader, line: 1},
		},
		{
			"a decimal comma further down", points + "2099-01-01;1,5;1.5\n",
			expected{problem.MixedDecimalMarks, afterPoints, option.Decimal},
		},
		{"a comma and three digits further down", points + "2099-01-01;1,234;1.5\n", ambiguousAt(afterPoints)},
		{"thousands points", "obs;sim\n" + strings.Repeat("1.234;2.345\n", 30_000) + "987;2.345\n", ambiguousAt(2)},
		{"thousands commas", lines("obs,sim", `"1,234",987`, `876,"2,345"`), ambiguousAt(3)},
		{
			"mostly text", plainHeader + days(0, 3, "%s,%d m,1") + days(3, 4, "%s,%d,1"),
			expected{problem.TextColumn, 2, option.Missing},
		},
	})
}

func TestDoubtAboutColumnsIsAnError(t *testing.T) {
	checkErrors(t, Options{}, []errorCase{
		{
			"columns swapped further down",
			plainHeader + days(0, 50, "%s,%d,1") + "date,sim,obs\n" + days(50, 60, "%s,%d,1"),
			expected{problem.SecondTable, 52, option.Skip},
		},
		{
			"columns swapped without times", lines("obs,sim", "1,2", "2,3", "3,4", "sim,obs", "4,5"),
			expected{problem.SecondTable, 5, option.Skip},
		},
		{"no roles", "north,south\n1,2\n3,5\n", expected{problem.UnclearRoles, 0, option.ObsColumn}},
		{"two candidates for sim", "obs,a,b\n1,2,3\n4,5,7\n", expected{problem.UnclearRoles, 0, option.SimColumn}},
		{"two candidates for obs", "gauge_a,gauge_b\n1,2\n4,5\n", expected{problem.UnclearRoles, 0, option.ObsColumn}},
		{"one quoted column", lines("#", `"1.5"`, `"2.5"`), expected{problem.OnlyOneSeries, 0, option.ObsFile}},
		{"only a header", plainHeader, expected{code: problem.NoRows}},
	})
}

func TestTheFirstBytesChooseTheReader(t *testing.T) {
	damaged := expected{code: problem.DamagedFile}
	unsupported := expected{code: problem.UnsupportedFile}
	checkErrors(t, Options{}, []errorCase{
		{"NetCDF that breaks off", "CDF\x01\x00\x00", damaged},
		{"Parquet that breaks off", "PAR1\x15\x00", damaged},
		{"a workbook that breaks off", "PK\x03\x04\x14\x00", damaged},
		{"gzip that breaks off", gzipped(plainSix)[:30], damaged},
		{"PDF", "%PDF-1.7\n", unsupported},
		{"a Git LFS pointer", lines("version https://git-lfs.github.com/spec/v1", "size 12345"), unsupported},
	})
}

func TestSizesHaveLimits(t *testing.T) {
	twoRows := "obs,sim\n1,2\n3,4\n"
	tooLarge := expected{code: problem.TooLarge}
	checkErrors(t, Options{}, []errorCase{
		{"notes above the table", strings.Repeat("note\n", layout.MaxPreamble+1) + twoRows, tooLarge},
		{"comments above the table", strings.Repeat("# note\n", layout.MaxPreamble+1) + twoRows, tooLarge},
		{"columns", strings.Repeat(strings.Repeat("1,", layout.MaxColumns)+"1\n", 2), tooLarge},
	})
}

func TestTheNumberOfValuesHasALimit(t *testing.T) {
	const maxRows = 200_000
	limited := Options{Rules: rows.Rules{MaxValues: 2 * maxRows}}
	rowsOf := func(count int) string { return "obs,sim\n" + strings.Repeat("1,2\n", count) }
	tooMany := expected{code: problem.TooLarge, suggests: option.MaxValues}
	checkErrors(t, limited, []errorCase{
		{"one row too many", rowsOf(maxRows + 1), tooMany},
		{"in gzip", gzipped(rowsOf(2 * maxRows)), tooMany},
		{"blank lines", gzipped(rowsOf(200) + strings.Repeat("\n", 2*maxRows)), tooMany},
	})

	atBothLimits := strings.Repeat("note\n", layout.MaxPreamble-1) + rowsOf(maxRows)
	if got := mustLoad(t, gzipped(atBothLimits), limited); got.Rows != maxRows {
		t.Errorf("a file just within the limits gives %d rows", got.Rows)
	}
}

func TestWhatIsLeftOutIsReportedWithItsLine(t *testing.T) {
	for _, test := range []struct {
		name, line string
		code       problem.Code
	}{
		{"a short row", "2001-02-20,1", problem.BrokenRows},
		{"a long row", "2001-02-20,1,2,3", problem.BrokenRows},
		{"a date that does not exist", "2001-02-30,1,2", problem.RowsWithoutTime},
		{"a note", "gauge was moved", problem.NotesBetweenRows},
		{"a text", "2001-02-20,Ice,2", problem.TextAmongNumbers},
		{"a code for missing", "2001-02-20,-999.0,2", problem.MissingValueCodes},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := mustLoad(t, plainHeader+days(0, 50, "%s,%d,1")+test.line+"\n"+days(60, 90, "%s,%d,1"), Options{})
			expected{code: test.code, line: 52}.checkWarnings(t, got.warnings)
			if count := got.Column(1).Count(); count != 50+30 {
				t.Errorf("obs has %d values", count)
			}
		})
	}
}

func TestRowsOfOtherWidths(t *testing.T) {
	nan := math.NaN()
	for _, test := range []struct {
		name, text string
		sim        []float64
		warning    expected
	}{
		{
			"many lack a cell that is not needed", lines("obs,sim,rain", "1,2", "2,3,0", "3,4", "4,5,1", "5,6"),
			[]float64{2, 3, 4, 5, 6}, expected{},
		},
		{
			"many lack a needed cell", lines("no,obs,sim", "1,1", "2,2,3", "3,3", "4,4,5", "5,5", "6,6,7"),
			[]float64{nan, 3, nan, 5, nan, 7}, expected{code: problem.RowsEndBeforeColumn, line: 2},
		},
		{
			"one breaks off within a number", lines("obs,sim,rain", "1,2.5,0", "2,3.5,0", "3,4."),
			[]float64{2.5, 3.5}, expected{code: problem.BrokenRows, line: 4},
		},
		{"a flag on one row", lines("obs sim", "1 2", "2 3 E", "3 4"), []float64{2, 3, 4}, expected{}},
		{
			"blanks hide which cell is absent",
			lines("obs sim t", "1 2 0", "2 3", "3 4 0", "4 5", "5 6", "6 7 0", "7 8 0"),
			[]float64{2, 4, 7, 8}, expected{code: problem.BrokenRows, line: 3},
		},
		{
			"numbers above the table", lines("1,2,3,4", "obs,sim", "1,2", "2,3"),
			[]float64{2, 3}, expected{problem.NumbersAboveTable, 1, option.Skip},
		},
	} {
		t.Run(test.name, func(t *testing.T) {
			got := mustLoad(t, test.text, Options{})
			if !sameBits(got.sim, test.sim) {
				t.Errorf("sim is %v, want %v", got.sim, test.sim)
			}
			test.warning.checkWarnings(t, got.warnings)
		})
	}
}

func TestATableHasNoDimensionsToSelectFrom(t *testing.T) {
	want := expected{code: problem.OptionDoesNotApply, suggests: option.Where}
	options := Options{Select: []string{"realization=3"}}
	_, err := load(plainSix, options, roles.Selection{})
	want.checkError(t, err)

	// The selection may be meant for the other file. The caller can then still find out that it was ignored.
	options.MayLackSelect = true
	want.checkError(t, mustLoad(t, plainSix, options).Ignored.Select)
}
