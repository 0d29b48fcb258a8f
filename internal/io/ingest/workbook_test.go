package ingest

import (
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"
)

// excelizeBook returns a workbook as the library excelize writes it. It has a cover sheet, and then a table
// that starts at B3. That table shows its numbers rounded, and its dates in an ambiguous format.
func excelizeBook(t *testing.T, date1904 bool) string {
	t.Helper()
	const sheet = "Data"
	file := excelize.NewFile()
	must(t, file.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &date1904}))
	must(t, file.SetCellValue("Sheet1", "A1", "Notes"))
	_, err := file.NewSheet(sheet)
	must(t, err)

	february := func(day int) time.Time { return time.Date(2001, 2, day, 0, 0, 0, 0, time.UTC) }
	must(t, file.SetSheetRow(sheet, "B3", &[]any{"day", "clock", "obs", "sim"}))
	must(t, file.SetSheetRow(sheet, "B4", &[]any{february(3), 0.25, 0, 1234.5}))
	must(t, file.SetCellDefault(sheet, "D4", "0.33333333333333331"))
	must(t, file.SetSheetRow(sheet, "B5", &[]any{february(4), 0.5, 2.125}))
	formats := map[string]string{"B": "dd/mm/yy", "C": "h:mm AM/PM", "D": `0.0 "days"`, "E": "#,##0"}
	for column, format := range formats {
		style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err)
		must(t, file.SetCellStyle(sheet, column+"4", column+"5", style))
	}
	packed, err := file.WriteToBuffer()
	must(t, err)
	return packed.String()
}

func TestWorkbooksGiveStoredValuesAndRealDates(t *testing.T) {
	for name, date1904 := range map[string]bool{"days from 1900": false, "days from 1904": true} {
		t.Run(name, func(t *testing.T) {
			got := mustLoad(t, excelizeBook(t, date1904), Options{})
			if !slices.Equal(got.obs, []float64{1.0 / 3, 2.125}) || got.sim[0] != 1234.5 || got.Line != 3 {
				t.Errorf("obs %v and sim %v, under a header on line %d", got.obs, got.sim, got.Line)
			}
			if !slices.Equal(got.times, []string{"2001-02-03 06:00:00", "2001-02-04 12:00:00"}) {
				t.Errorf("times %v", got.times)
			}
			expected{}.checkWarnings(t, got.warnings)
		})
	}
}

func TestReadTextTakesTheNamedSheet(t *testing.T) {
	text, err := ReadText("-", 1000, Options{Sheet: "Sheet1", Stdin: strings.NewReader(excelizeBook(t, false))})
	if err != nil || string(text) != "Notes\n" {
		t.Errorf("got %q and %v", text, err)
	}
}
