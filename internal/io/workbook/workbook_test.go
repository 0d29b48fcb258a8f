package workbook

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/io/rows"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

func TestTheSheetMostLikeASeriesIsChosen(t *testing.T) {
	notes := testSheet{name: "Notes", xml: rowsOf("Checked")}
	numbers := testSheet{name: "Numbers", xml: rowsOf("a b", "1 2", "3 4")}
	roles := testSheet{name: "Roles", xml: rowsOf("obs sim", "1 2", "3 4")}
	times := testSheet{name: "Times", xml: rowsOf("date a", "2001-01-01 2", "2001-01-02 4")}
	hidden := testSheet{name: "Hidden", state: "hidden", xml: times.xml}
	copied := testSheet{name: "Copy", xml: times.xml}
	for _, test := range []struct {
		name        string
		sheets      []testSheet
		given, want string
		warns       bool
	}{
		{name: "a table before notes", sheets: []testSheet{notes, numbers}, want: "Numbers"},
		{name: "roles before other names", sheets: []testSheet{numbers, roles}, want: "Roles"},
		{name: "times before roles", sheets: []testSheet{roles, times}, want: "Times"},
		{name: "never a hidden sheet", sheets: []testSheet{hidden, numbers}, want: "Numbers"},
		{name: "the first of two equals", sheets: []testSheet{notes, times, copied}, want: "Times", warns: true},
		{name: "by name", sheets: []testSheet{times, copied}, given: "COPY", want: "Copy"},
		{name: "by position", sheets: []testSheet{times, hidden}, given: "2", want: "Hidden"},
	} {
		t.Run(test.name, func(t *testing.T) {
			read, err := testBook{sheets: test.sheets}.read(t, test.given)
			must(t, err)
			fact := read.Facts[slices.IndexFunc(read.Facts, func(f table.Fact) bool { return f.Key == "sheet" })]
			warns := slices.ContainsFunc(read.Warnings, func(p problem.Problem) bool {
				return p.Code == problem.SeveralSheets && p.Suggests(option.Sheet)
			})
			if fact.Value != test.want || warns != test.warns {
				t.Errorf("sheet %v is read, with %v", fact.Value, read.Warnings)
			}
		})
	}
}

func TestAnUnknownSheetIsAnError(t *testing.T) {
	for _, name := range []string{"Flow", "0", "2"} {
		_, err := oneSheet(rowsOf("obs sim", "1 2")).read(t, name)
		if !problem.Has(err, problem.UnknownSheet) || !problem.From(err).Suggests(option.Sheet) {
			t.Errorf("%s gives %v", name, err)
		}
	}
}

func TestFormulasNeedStoredValues(t *testing.T) {
	const (
		none        = `<c><f>A1</f></c>`
		zero        = `<c><f>A1</f><v>0</v></c>`
		five        = `<c><f>A1</f><v>5</v></c>`
		emptyText   = `<c t="str"><f>A1</f><v/></c>`
		recalculate = `<calcPr fullCalcOnLoad="1"/>`
	)
	for _, test := range []struct {
		name, settings, first, second string
		values                        int
		warningLine                   int // 0 for none
	}{
		{"one without a value", "", five, none, 1, 3},
		{"all without a value", "", none, none, 0, 2},
		{"an empty text is a value", "", five, emptyText, 1, 0},
		{"real zeros", "", zero, zero, 2, 0},
		{"zeros as placeholders", recalculate, zero, zero, 0, 2},
		{"a zero beside another value", recalculate, zero, five, 2, 0},
	} {
		t.Run(test.name, func(t *testing.T) {
			row := func(formula string) string { return "<row><c><v>1.5</v></c>" + formula + "</row>" }
			xml := rowsOf("obs sim") + row(test.first) + row(test.second)
			read, err := oneSheet(xml).with(test.settings).read(t, "")
			must(t, err)
			sim := read.Column(1)
			if sim.Count() != test.values || problem.Has(sim.Err, problem.UncalculatedFormulas) != (test.values == 0) {
				t.Errorf("sim is %v, with the error %v", sim.Values, sim.Err)
			}
			if line := lineOf(read.Warnings, problem.UncalculatedFormulas); line != test.warningLine {
				t.Errorf("the warnings are %v", read.Warnings)
			}
		})
	}
}

func lineOf(warnings []problem.Problem, code problem.Code) int {
	for _, warning := range warnings {
		if warning.Code == code {
			return warning.Line
		}
	}
	return 0
}

func TestWorkbooksThatCannotBeRead(t *testing.T) {
	sheetWith := func(xml string) string { return zipped(t, oneSheet(xml).parts()) }
	replacing := func(name, content string) string {
		parts := oneSheet(rowsOf("obs sim", "1 2")).parts()
		parts[name] = content
		return zipped(t, parts)
	}
	const farRight = `<row><c><v>1</v></c><c r="ZZZ1"><v>1</v></c></row>` // column 18,278
	for _, test := range []struct {
		name, stored string
		want         problem.Code
	}{
		{"cut short", sheetWith("")[:100], problem.DamagedFile},
		{"another zip file", zipped(t, map[string]string{"a.csv": "1"}), problem.UnsupportedFile},
		{"no relations", zipped(t, map[string]string{"xl/workbook.xml": "<workbook/>"}), problem.DamagedFile},
		{"a damaged main part", replacing("xl/workbook.xml", "<workbook"), problem.DamagedFile},
		{"damaged styles", replacing("xl/styles.xml", "<a"), problem.DamagedFile},
		{"damaged texts", replacing("xl/texts.xml", "<a"), problem.DamagedFile},
		{"no sheet", zipped(t, testBook{}.parts()), problem.NoRows},
		{"a sheet that breaks off", replacing(`xl\sheet0.xml`, "<worksheet><row><c><v>1"), problem.DamagedFile},
		{"an unknown shared text", sheetWith(`<row><c t="s"><v>7</v></c></row>`), problem.DamagedFile},
		{"a cell twice", sheetWith(`<row><c r="A1"><v>1</v></c><c r="A1"><v>2</v></c></row>`), problem.DamagedFile},
		{"rows out of order", sheetWith(`<row r="2"><c><v>1</v></c></row><row r="1"><c r="B1"><v>2</v></c></row>`),
			problem.DamagedFile},
		{"only formulas", sheetWith(rowsOf("obs sim", "<c><f>1</f></c>")), problem.UncalculatedFormulas},
		{"too many empty cells", sheetWith(farRight + strings.Repeat(rowsOf("1"), 1700)), problem.TooLarge},
		{"too many ranges", sheetWith(farRight + strings.Repeat(`<mergeCell ref="A1"/>`, 1700)), problem.TooLarge},
	} {
		t.Run(test.name, func(t *testing.T) {
			_, err := Open(inputOf(t, test.stored), "", rows.Rules{})
			if !problem.Has(err, test.want) || problem.From(err).File != "standard input" {
				t.Errorf("got %v, want %s", err, test.want)
			}
		})
	}
}

func TestTheUnpackedSizeHasLimits(t *testing.T) {
	const mebibyte = 1 << 20
	for _, test := range []struct {
		name             string
		packed, unpacked uint64
		isRefused        bool
	}{
		{"a small file may expand by any factor", 1000, 8 * mebibyte, false},
		{"a larger one by 100", mebibyte, 100 * mebibyte, false},
		{"but not by more", mebibyte, 100*mebibyte + 1, true},
		{"past 256 MiB", 100 * mebibyte, 256*mebibyte + 1, true},
	} {
		t.Run(test.name, func(t *testing.T) {
			if err := checkSize(test.packed, test.unpacked); problem.Has(err, problem.TooLarge) != test.isRefused {
				t.Errorf("got %v", err)
			}
		})
	}
}
