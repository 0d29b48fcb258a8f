package ingest

import (
	"archive/zip"
	"compress/gzip"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/rows"
	"hydroeval/internal/io/source"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/roles"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding/unicode"
)

func gzipped(text string) string {
	var packed strings.Builder
	w := gzip.NewWriter(&packed)
	if _, err := w.Write([]byte(text)); errors.Join(err, w.Close()) != nil {
		panic("cannot pack in memory")
	}
	return packed.String()
}

func zipped(t *testing.T, parts map[string]string) string {
	t.Helper()
	var packed strings.Builder
	archive := zip.NewWriter(&packed)
	for name, text := range parts {
		w, err := archive.Create(name)
		must(t, err)
		_, err = w.Write([]byte(text))
		must(t, err)
	}
	must(t, archive.Close())
	return packed.String()
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// book has a cover sheet, and then a table that starts at B3 and shows its numbers rounded and its dates ambiguously.
func book(t *testing.T, date1904 bool, sheets ...string) string {
	t.Helper()
	file := excelize.NewFile()
	must(t, file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
	must(t, file.SetCellValue("Sheet1", "A1", "Notes"))
	for _, sheet := range sheets {
		_, err := file.NewSheet(sheet)
		must(t, err)
		must(t, file.SetSheetRow(sheet, "B3", &[]any{"day", "clock", "obs", "sim"}))
		must(t, file.SetSheetRow(sheet, "B4", &[]any{time.Date(2001, 2, 3, 0, 0, 0, 0, time.UTC), 0.25, 0, 1234.5}))
		must(t, file.SetCellDefault(sheet, "D4", "0.33333333333333331"))
		must(t, file.SetSheetRow(sheet, "B5", &[]any{time.Date(2001, 2, 4, 0, 0, 0, 0, time.UTC), 0.5, 2.125}))
		for column, format := range map[string]string{"B": "dd/mm/yy", "C": "h:mm AM/PM", "D": `0.0 "days"`, "E": "#,##0"} {
			style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
			must(t, errors.Join(err, file.SetCellStyle(sheet, column+"4", column+"5", style)))
		}
	}
	packed, err := file.WriteToBuffer()
	must(t, err)
	return packed.String()
}

func TestWorkbooksGiveStoredValuesAndRealDates(t *testing.T) {
	for _, date1904 := range []bool{false, true} {
		g := mustLoad(t, book(t, date1904, "Data"), Options{})
		if !slices.Equal(g.obs, []float64{1.0 / 3, 2.125}) || g.sim[0] != 1234.5 || g.warnings != "" || g.Line != 3 ||
			!slices.Equal(g.times, []string{"2001-02-03 06:00:00", "2001-02-04 12:00:00"}) {
			t.Errorf("1904 %t: obs %v, sim %v at %v; warnings %q", date1904, g.obs, g.sim, g.times, g.warnings)
		}
	}
}

func TestChoosingASheet(t *testing.T) {
	text := book(t, false, "Run A", "Run B")
	wantText(t, mustLoad(t, text, Options{}).warnings, `"Run A", "Run B"`, "--sheet")
	for _, name := range []string{"run b", "3"} {
		if g := mustLoad(t, text, Options{Sheet: name}); g.fact("sheet") != "Run B" || g.warnings != "" {
			t.Errorf("--sheet %s reads %s, with warnings %q", name, g.fact("sheet"), g.warnings)
		}
	}
	_, err := load(text, Options{Sheet: "C"})
	wantError(t, err, `"Run A"`, "--sheet")
}

func TestLimitsAreNamed(t *testing.T) {
	long := "obs,sim\n" + strings.Repeat("1,2\n", 400_000)
	for name, c := range map[string]struct {
		text    string
		options Options
		want    string
	}{
		"line":           {gzipped("obs,sim\n1,2\n" + strings.Repeat("1", source.MaxLineBytes+1) + "\n"), Options{}, ":3: a line is past the limit of 16 MiB"},
		"preamble":       {strings.Repeat("note\n", layout.MaxPreamble+1) + long, Options{}, "10,000 lines"},
		"comments":       {strings.Repeat("# note\n", layout.MaxPreamble+1) + long, Options{}, "10,000 lines"},
		"values":         {"obs,sim\n1,2\n3,4\n5,6\n", Options{Rules: rows.Rules{MaxValues: 5}}, "--max-values"},
		"values in gzip": {gzipped(long), Options{Rules: rows.Rules{MaxValues: 500_000}}, "--max-values"},
		"blank lines":    {gzipped(long[:800] + strings.Repeat("\n", 2_000_000)), Options{Rules: rows.Rules{MaxValues: 500_000}}, "--max-values"},
		"columns":        {strings.Repeat(strings.Repeat("1,", layout.MaxColumns)+"1\n", 2), Options{}, "200,000 columns"},
		"notes":          {long[:800] + strings.Repeat(strings.Repeat("x", 1<<20)+"\n", 66), Options{}, "64 MiB"},
		"workbook":       {zipped(t, map[string]string{"xl/workbook.xml": strings.Repeat(" ", 16<<20)}), Options{}, "256 MiB"},
	} {
		t.Run(name, func(t *testing.T) {
			_, err := load(c.text, c.options)
			wantError(t, err, c.want)
		})
	}
}

func TestFilesJustWithinTheLimitsAreRead(t *testing.T) {
	path := filepath.Join(t.TempDir(), "q.csv")
	must(t, os.WriteFile(path, []byte(strings.Repeat("note\n", layout.MaxPreamble-1)+"obs,sim\n"+strings.Repeat("1,2\n", 200_000)), 0o600))
	if loaded, err := read(path, Options{Rules: rows.Rules{MaxValues: 400_000}}, roles.Selection{}, roles.BothSides); err != nil || loaded.Rows != 200_000 {
		t.Fatal(loaded, err)
	}
}

func TestPackingThatOtherProgramsWrite(t *testing.T) {
	text := "日付,一番,obs,sim\n" + specimen.Six("{2006-01-02},一,{o},{s}")
	wide, err := unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM).NewEncoder().String(strings.Repeat("流量観測所一覧", 20) + "\n" + text)
	must(t, err)
	padding := strings.Repeat("\x00", 512)
	for name, stored := range map[string]string{"padded gzip": gzipped(text[:60]) + padding + gzipped(text[60:]) + padding, "UTF-16 without a mark": wide} {
		if g := mustLoad(t, stored, Options{}); !slices.Equal(g.obs, specimen.SixObs) {
			t.Errorf("%s: obs %v", name, g.obs)
		}
	}
}

func TestPlaceholdersOfFormulasAreNoZeros(t *testing.T) {
	row := `<row><c><v>%d</v></c><c><f>A1*2</f><v>0</v></c></row>`
	_, err := load(zipped(t, map[string]string{
		"xl/workbook.xml":            `<workbook><sheets><sheet name="a" id="1"/></sheets><calcPr fullCalcOnLoad="1"/></workbook>`,
		"xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/worksheet" Target="s.xml"/></Relationships>`,
		"xl/s.xml":                   `<worksheet><sheetData><row><c t="str"><v>obs</v></c><c t="str"><v>sim</v></c></row>` + fmt.Sprintf(row+row, 1, 2) + `</sheetData></worksheet>`,
	}), Options{})
	wantError(t, err, ":2: 2 formulas", "recalculate")
}
