package ingest

import (
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/series"
)

func TestTimesWithoutADayStandForMonthsOrYears(t *testing.T) {
	tests := []struct {
		header string
		times  [3]string
		hints  layout.Hints
		want   series.Meaning
	}{
		{header: "date", times: [3]string{"2018-01", "2018-02", "2018-03"}, want: series.Mean},
		{header: "date", times: [3]string{"Jan 2018", "Feb 2018", "Mar 2018"}, want: series.Mean},
		{header: "date", times: [3]string{"201801", "201802", "201803"}, want: series.Mean},
		{header: "year", times: [3]string{"2018", "2019", "2020"}, want: series.Mean},
		{header: "year,month", times: [3]string{"2018,1", "2018,2", "2018,3"}, want: series.Mean},
		{
			header: "date", times: [3]string{"01.18", "02.18", "03.18"},
			hints: layout.Hints{TimeFormat: "%m.%y"}, want: series.Mean,
		},
		{
			header: "t", times: [3]string{"2018.0417", "2018.1250", "2018.2083"},
			hints: layout.Hints{Time: []string{"t"}}, want: series.Mean,
		},
		{header: "date", times: [3]string{"2018-01-01", "2018-02-01", "2018-03-01"}},
		{header: "date", times: [3]string{"2018-01", "2018-02-01", "2018-03"}},
		{header: "year,month,day", times: [3]string{"2018,1,1", "2018,2,1", "2018,3,1"}},
		{header: "year,doy", times: [3]string{"2018,1", "2019,1", "2020,1"}},
		{header: "date", times: [3]string{"1.1.18", "1.2.18", "1.3.18"}, hints: layout.Hints{TimeFormat: "%d.%m.%y"}},
	}
	for _, test := range tests {
		text := test.header + ",obs,sim\n"
		for _, stamp := range test.times {
			text += stamp + ",1.5,2.5\n"
		}
		got := mustLoad(t, text, hinted(test.hints))
		if got.NoTime != nil || got.Meaning != test.want {
			t.Errorf("%q: meaning %v, want %v (%v)", test.times, got.Meaning, test.want, got.NoTime)
		}
	}
}

func TestAWorkbookShowsMonthsByItsFormat(t *testing.T) {
	for format, want := range map[string]series.Meaning{"mmm-yy": series.Mean, "dd/mm/yy": series.Unstated} {
		const sheet = "Sheet1"
		file := excelize.NewFile()
		must(t, file.SetSheetRow(sheet, "A1", &[]any{"date", "obs", "sim"}))
		must(t, file.SetSheetRow(sheet, "A2", &[]any{time.Date(2018, 1, 1, 0, 0, 0, 0, time.UTC), 1.5, 2.5}))
		must(t, file.SetSheetRow(sheet, "A3", &[]any{time.Date(2018, 2, 1, 0, 0, 0, 0, time.UTC), 2.5, 3.5}))
		style, err := file.NewStyle(&excelize.Style{CustomNumFmt: &format})
		must(t, err)
		must(t, file.SetCellStyle(sheet, "A2", "A3", style))
		packed, err := file.WriteToBuffer()
		must(t, err)
		if got := mustLoad(t, packed.String(), Options{}).Meaning; got != want {
			t.Errorf("%s: meaning %v, want %v", format, got, want)
		}
	}
}
