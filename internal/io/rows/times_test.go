package rows

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

var countedDays = hinted(layout.Hints{TimeFormat: "days since 2011-03-10"})

// withDates returns a file that has a row for each of some times, which spaces separate. sim counts from 1.
func withDates(times string, rules Rules) file {
	var text strings.Builder
	text.WriteString("date,obs,sim\n")
	for i, cell := range strings.Fields(times) {
		fmt.Fprintf(&text, "%s,0.5,%d\n", cell, i+1)
	}
	return file{sample: text.String(), rules: rules}
}

func TestTheWholeColumnDecidesTheDateOrder(t *testing.T) {
	for _, test := range []struct {
		name, dates  string
		given, found notation.DateOrder
		want         string // as month-day
	}{
		{"a day above 12 comes first", "01/02/2001 05/02/2001 13/02/2001", "", "dmy", "02-01 02-05 02-13"},
		{"a day above 12 comes second", "02/01/2001 02/05/2001 02/13/2001", "", "mdy", "02-01 02-05 02-13"},
		{"even days, day first", "01/03/2001 03/03/2001 05/03/2001 07/03/2001", "dmy", "", "03-01 03-03 03-05 03-07"},
		{"the user says month first", "01/02/2001 01/05/2001", "mdy", "", "01-02 01-05"},
		{"months, day first", "01/11/2001 01/12/2001 01/01/2002", "", "dmy", "11-01 12-01 01-01"},
		{"months, month first", "11/01/2001 12/01/2001 01/01/2002", "", "mdy", "11-01 12-01 01-01"},
		{"the order makes no difference", "01/01/2001 02/02/2001", "", "", "01-01 02-02"},
	} {
		t.Run(test.name, func(t *testing.T) {
			withDates(test.dates, Rules{DateOrder: test.given}).checkTable(t, func(read *table.Table) {
				got := formatTimes(read, 0, "01-02")
				if got != test.want || read.DateOrder != string(test.found) || read.NoTime != nil {
					t.Errorf("got %s in the order %q, and %v", got, read.DateOrder, read.NoTime)
				}
			})
		})
	}
}

func TestTimesThatCannotBeUsed(t *testing.T) {
	var everyYear strings.Builder
	for year := range 100 {
		fmt.Fprintf(&everyYear, "01/02/%02d ", year)
	}
	ambiguous := expected{problem.AmbiguousDateOrder, 3, option.DateOrder}
	for _, test := range []struct {
		name string
		file file
		want expected
	}{
		{"no time column", file{sample: "obs,sim\n1,2\n2,3\n"}, expected{problem.NoTimeColumn, 0, option.TimeColumn}},
		{"days or months", withDates("01/01/2001 02/01/2001 03/01/2001 04/01/2001", Rules{}), ambiguous},
		{"uneven in both orders", withDates("01/01/2001 02/01/2001 07/01/2001", Rules{}), ambiguous},
		{"even months on uneven days", withDates("01/01/2001 02/05/2001 03/06/2001", Rules{}), ambiguous},
		{"every two-digit year", withDates(everyYear.String(), shortYears), expected{code: problem.AmbiguousCentury}},
	} {
		t.Run(test.name, func(t *testing.T) {
			test.file.checkTable(t, func(read *table.Table) { test.want.checkError(t, read.NoTime) })
		})
	}
}

func TestAmbiguousDatesKeepTheOrderOfTheFile(t *testing.T) {
	withDates("01/05/2001 02/01/2001 02/07/2001 03/02/2001", Rules{}).checkTable(t, func(read *table.Table) {
		checkSim(t, read, []float64{1, 2, 3, 4})
	})
}

func TestTimesThatContradictEachOther(t *testing.T) {
	for _, test := range []struct {
		name, times string
		want        expected
	}{
		{"both date orders", "13/01/2001 01/14/2001", expected{problem.MixedDateOrder, 3, option.DateOrder}},
		{"one zone", "2001-01-01T00:00Z 2001-01-01T01:00", expected{code: problem.TimesWithAndWithoutZone, line: 3}},
	} {
		t.Run(test.name, func(t *testing.T) {
			withDates(test.times, Rules{}).check(t, func(_ *table.Table, err error) { test.want.checkError(t, err) })
		})
	}
}

func TestRowsOfWholeMonthsStartOnTheFirst(t *testing.T) {
	var names strings.Builder
	for day := 1; day <= 31; day++ {
		fmt.Fprintf(&names, ",flow%02d", day)
	}
	february := strings.Repeat(",1.5", 28) + ",,,\n"
	march := strings.Repeat(",2.5", 31) + "\n"
	for _, dates := range [][2]string{{"01/02/2001", "01/03/2001"}, {"02/01/2001", "03/01/2001"}} {
		f := file{sample: "date" + names.String() + "\n" + dates[0] + february + dates[1] + march}
		f.checkTable(t, func(read *table.Table) {
			if got := formatTimes(read, 0, "01-02"); got != "02-01 03-01" || read.NoTime != nil {
				t.Errorf("%v give %s and %v", dates, got, read.NoTime)
			}
		})
	}
}

var shortYears = hinted(layout.Hints{TimeFormat: "%d/%m/%y"})

func TestTwoDigitYearsStartAfterTheLongestGap(t *testing.T) {
	for _, test := range []struct{ years, want string }{
		{"67 68 69 70", "1967 1968 1969 1970"},
		{"50 60 70 90 05", "1950 1960 1970 1990 2005"},
		{"70 99 20", "1970 1999 2020"},
		{"30 50 60", "2030 2050 2060"},
		{"70 20", "1970 2020"}, // with equal gaps, the rule of POSIX stays
	} {
		t.Run(test.years, func(t *testing.T) {
			dates := "01/02/" + strings.ReplaceAll(test.years, " ", " 01/02/")
			withDates(dates, shortYears).checkTable(t, func(read *table.Table) {
				if got := formatTimes(read, 0, "2006"); got != test.want {
					t.Errorf("got %s", got)
				}
			})
		})
	}
}

func TestTimesAreOnTheClockOfTheFirstRow(t *testing.T) {
	// The clocks go forward by an hour after the first row.
	f := withDates("2001-03-25T01:00+01:00 2001-03-25T03:00+02:00 2001-03-25T04:00+02:00", Rules{})
	f.checkTable(t, func(read *table.Table) {
		if got := formatTimes(read, 0, "15:04"); got != "01:00 02:00 03:00" || read.Stations[0].Zone.Offset != 3600 {
			t.Errorf("got %s in %+v", got, read.Stations[0].Zone)
		}
	})
}

func TestCSTIsDoubtfulUnlessTheFileIsFromUSGS(t *testing.T) {
	for zoneColumn, want := range map[string]string{"timezone": "CST", "tz_cd": ""} {
		sample := "datetime," + zoneColumn + ",sim\n2001-01-01 00:00,CST,1.5\n2001-01-01 01:00,CST,2.5\n"
		file{sample: sample}.checkTable(t, func(read *table.Table) {
			if read.DoubtfulZone != want {
				t.Errorf("under %s, the doubtful zone is %q", zoneColumn, read.DoubtfulZone)
			}
		})
	}
}

func TestWithoutATimeColumnEachStationCountsItsRows(t *testing.T) {
	rules := countedDays
	rules.ID = "station"
	file{sample: "station,obs,sim\na,0,1\nb,0,2\na,0,3\n", rules: rules}.checkTable(t, func(read *table.Table) {
		first := formatTimes(read, 0, time.DateOnly)
		second := formatTimes(read, 1, time.DateOnly)
		if first != "2011-03-10 2011-03-11" || second != "2011-03-10" {
			t.Errorf("a has %s, and b has %s", first, second)
		}
	})
}
