package workbook

import (
	"fmt"
	"strings"
	"testing"
)

// checkText compares a sheet with its expected text, in which | stands for a tab.
func checkText(t *testing.T, book testBook, want string) {
	t.Helper()
	text, err := Text(inputOf(t, zipped(t, book.parts())), "")
	must(t, err)
	if got := strings.ReplaceAll(string(text), "\t", "|"); got != want+"\n" {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTypesOfCells(t *testing.T) {
	for _, test := range []struct{ name, cells, want string }{
		{"a number, as it is stored", `<c><v>3.3333333333333331E-1</v></c>`, "0.3333333333333333"},
		{"a shared text", `<c t="s"><v>0</v></c>`, "obs"},
		{"a shared text in two fonts", `<c t="s"><v>1</v></c>`, "Qsim"},
		{"no shared text", `<c t="s"/><c><v>1</v></c>`, "|1"},
		{"a text in place", `<c t="inlineStr"><is><t> Au </t></is></c>`, "Au"},
		{"a text with its pronunciation", `<c t="inlineStr"><is><t>川</t><rPh><t>カワ</t></rPh></is></c>`, "川"},
		{"a text with a quote", `<c t="str"><v>5" pipe</v></c>`, `"5"" pipe"`},
		{"booleans", `<c t="b"><v>0</v></c><c t="b"><v>1</v></c>`, "FALSE|TRUE"},
		{"an error", `<c t="e"><v>#N/A</v></c>`, "#N/A"},
		{"a formula", `<c><f>1+1</f><v>2</v></c>`, "2"},
		{"a cell that names its place", `<c r="C1"><v>1</v></c><c><v>2</v></c>`, "||1|2"},
		{"a column of two letters", `<c r="AB1"><v>1</v></c>`, strings.Repeat("|", 27) + "1"},
		{"an invalid place", `<c r="C0"><v>1</v></c>`, "1"},
	} {
		t.Run(test.name, func(t *testing.T) {
			book := oneSheet("<row>" + test.cells + "</row>")
			book.texts = `<si><t>obs</t></si><si><r><t>Q</t></r><r><t>sim</t></r></si>`
			checkText(t, book, test.want)
		})
	}
}

// In the system of 1900, Excel gives 1900-01-01 the number 1, 1900-03-01 the number 61, and 2001-01-01 the number
// 36892. In the system of 1904 the numbers are lower by 1462. LibreOffice counts from 1899-12-30 without a break.
func TestDayNumbers(t *testing.T) {
	const dateStyle, clockStyle = 1, 2
	const libreOffice = `<fileVersion appName="Calc"/>`
	for _, test := range []struct {
		name, settings string
		style          int
		numbers        []float64
		want           string
	}{
		{"a date", "", dateStyle, []float64{36892.25}, "2001-01-01 06:00:00"},
		{"the system of 1904", `<workbookPr date1904="1"/>`, dateStyle, []float64{35430}, "2001-01-01 00:00:00"},
		{"Excel in early 1900", "", dateStyle, []float64{59}, "1900-02-28 00:00:00"},
		{"LibreOffice in early 1900", libreOffice, dateStyle, []float64{59}, "1900-02-27 00:00:00"},
		{"LibreOffice in March 1900", libreOffice, dateStyle, []float64{61}, "1900-03-01 00:00:00"},
		{"times of day", "", clockStyle, []float64{0.5 + 90.0/86400, 1}, "12:01:30\n24:00:00"},
		{"times of day shown as dates", "", dateStyle, []float64{0.25, 0.5}, "06:00:00\n12:00:00"},
		{"day 1 among dates", "", dateStyle, []float64{1, 2}, "1900-01-01 00:00:00\n1900-01-02 00:00:00"},
		{"past the year 9999", "", dateStyle, []float64{20010101}, "20010101"},
	} {
		t.Run(test.name, func(t *testing.T) {
			var xml strings.Builder
			for _, number := range test.numbers {
				fmt.Fprintf(&xml, `<row><c s="%d"><v>%v</v></c></row>`, test.style, number)
			}
			checkText(t, oneSheet(xml.String()).with(test.settings), test.want)
		})
	}
}

func TestMergedCellsShareTheirValue(t *testing.T) {
	for _, test := range []struct {
		name, merged string
		lines        []string
		want         string
	}{
		{"down a column", "A1:A2", []string{"Au 1", "<c/> 2", "<c/> 3"}, "Au|1\nAu|2\n|3"},
		{"along a header", "B1:Z1", []string{"date flow", "1 2 3"}, "date|flow|flow\n1|2|3"},
		{"a title stays one cell", "A1:B1", []string{"Title", "1 2"}, "Title|\n1|2"},
		{"an empty range", "A2:B2", []string{"1 2", "<c/> 4"}, "1|2\n|4"},
	} {
		t.Run(test.name, func(t *testing.T) {
			checkText(t, oneSheet(rowsOf(test.lines...)+`<mergeCell ref="`+test.merged+`"/>`), test.want)
		})
	}
}

func TestFormatCodesTellDatesFromNumbers(t *testing.T) {
	for code, want := range map[string]display{
		"": asNumber, "#,##0.00": asNumber, "0.0 d": asNumber,
		"dd/mm/yy": asDate, "mmm hh": asDate, "mm": asDate, "yyyy-mm-dd hh:mm:ss.000": asDate,
		"h:mm am/pm": asClock, "mm:ss,0": asClock,
	} {
		if got := displayOfCode(code); got != want {
			t.Errorf("%q gives %d, want %d", code, got, want)
		}
	}
}

func TestBuiltInFormats(t *testing.T) {
	// In ECMA-376: 2 is 0.00, 14 is mm-dd-yy, 18 is h:mm AM/PM, 22 is m/d/yy h:mm, 47 is mmss.0, and 49 is text.
	for id, want := range map[int]display{2: asNumber, 14: asDate, 18: asClock, 22: asDate, 47: asClock, 49: asNumber} {
		if got := builtInDisplay(id); got != want {
			t.Errorf("format %d gives %d, want %d", id, got, want)
		}
	}
}
