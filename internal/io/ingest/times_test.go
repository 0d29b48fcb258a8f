package ingest

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/specimen"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// pastFirstBlock is a number of rows that the sample for the layout does not reach the end of.
const pastFirstBlock = 18_000

func TestTheFormatOfDatesMayChangeFurtherDown(t *testing.T) {
	const count = pastFirstBlock + 400
	text := plainHeader +
		specimen.Days(0, pastFirstBlock, time.DateOnly, "%s,%d,1") +
		specimen.Days(pastFirstBlock, count, "2.1.2006", "%s,%d,1")
	got := mustLoad(t, text, Options{})
	if !slices.IsSorted(got.obs) || len(got.obs) != count {
		t.Errorf("%d rows, in order: %t", len(got.obs), slices.IsSorted(got.obs))
	}
	expected{}.checkWarnings(t, got.warnings)
}

func TestTheFirstDayAbove12MayComeFurtherDown(t *testing.T) {
	const minutesInDay = 24 * 60
	var text strings.Builder
	text.WriteString("time,obs,sim\n")
	for minute := range 13 * minutesInDay {
		fmt.Fprintf(&text, "%s,1,2\n", time.Date(2001, 3, 1, 0, minute, 0, 0, time.UTC).Format("01/02/2006 15:04"))
	}
	got := mustLoad(t, text.String(), Options{})
	if got.times[0] != "2001-03-01 00:00:00" || got.DateOrder != "mdy" {
		t.Errorf("it starts at %s, in the order %s", got.times[0], got.DateOrder)
	}
}

func TestMonthsAreUnrolledOnlyIfShortOnesLackDays(t *testing.T) {
	monthRows := func(daysInFebruary int) string {
		header := "YEAR,MONTH"
		for day := 1; day <= 31; day++ {
			header += fmt.Sprintf(",FLOW%d,FLOW_SYMBOL%d", day, day)
		}
		return lines(
			header,
			"2001,1"+strings.Repeat(",1.5,B", 31),
			"2001,2"+strings.Repeat(",2.5,", daysInFebruary),
			"2001,3"+strings.Repeat(",3.5,", 31),
		)
	}
	flow := roles.Selection{Sim: []string{"flow"}, Obs: "flow"}
	got, err := load(monthRows(28), Options{}, flow)
	must(t, err)
	const firstOfMarch = 31 + 28
	if len(got.obs) != 90 || got.obs[firstOfMarch-1] != 2.5 || got.times[firstOfMarch] != "2001-03-01 00:00:00" {
		t.Errorf("obs %v at %v", got.obs, got.times)
	}
	expected{}.checkWarnings(t, got.warnings)

	_, err = load(monthRows(31), Options{}, roles.Selection{Obs: "flow"})
	if !problem.Has(err, problem.UnknownColumn) {
		t.Errorf("with 31 days in February: %v", err)
	}
}

func TestDecimalYearsStandForTheirMonthOrDay(t *testing.T) {
	for _, test := range []struct{ name, years, second string }{
		{"starts of months", "2011.00 2011.08 2011.17", "2011-02-01"},
		{"middles of months", "2011.0417 2011.125", "2011-02-01"},
		{"days", "2011.0000 2011.0027", "2011-01-02"},
	} {
		t.Run(test.name, func(t *testing.T) {
			text := "t,obs,sim\n" + strings.ReplaceAll(test.years, " ", ",1,2\n") + ",1,2\n"
			got := mustLoad(t, text, hinted(layout.Hints{Time: []string{"t"}}))
			if got.times[1] != test.second+" 00:00:00" {
				t.Errorf("got %v", got.times)
			}
		})
	}
}
