package pairing

import (
	"slices"
	"strings"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestYearsThatBeginInAnotherMonth(t *testing.T) {
	waterYears := at("2000-10-01", "2001-10-01")
	namedByTheirEnd := at("2001-01-01", "2002-01-01")
	monthly := months(slices.Repeat(values(5), 24)...)
	runExamples(t, []example{
		{
			name:     "water years against calendar years of months",
			input:    twoFiles(monthly, waterYears),
			recipe:   Recipe{Resample: series.Yearly(1)},
			sim:      values(5),
			obs:      values(2),
			dropped:  1,
			warning:  problem.OtherStartMonth,
			suggests: options(option.StartMonth.To("10")),
		},
		{
			name:     "a row on 30 September ends a water year",
			input:    twoFiles(monthly, at("2001-09-30", "2002-09-30")),
			recipe:   Recipe{Resample: series.Yearly(1)},
			sim:      values(5, 5),
			obs:      values(1, 2),
			warning:  problem.OtherStartMonth,
			suggests: options(option.StartMonth.To("10")),
		},
		{
			name:      "two files of water years keep their dates",
			input:     twoFiles(waterYears, at("2001-09-30", "2002-09-30")),
			sim:       values(1, 2),
			obs:       values(1, 2),
			firstTime: "2000-10-01",
		},
		{
			name:     "water years against calendar years",
			input:    twoFiles(namedByTheirEnd, waterYears),
			sim:      values(1),
			obs:      values(2),
			dropped:  1,
			warning:  problem.DifferentYears,
			suggests: options(option.Shift.To("-3mo")),
		},
		{
			name:   "the same years under other names",
			input:  twoFiles(namedByTheirEnd, waterYears),
			recipe: Recipe{ShiftMonths: -3},
			sim:    values(1, 2),
			obs:    values(1, 2),
		},
	})
}

func TestBareYearsAreNotSaidToBeginInJanuary(t *testing.T) {
	for meaning, isBare := range map[series.Meaning]bool{series.Mean: true, series.Unstated: false} {
		years := at("2001-01-01", "2002-01-01").stating(meaning)
		pair := must(Recipe{Resample: series.Yearly(10)}.Pair(bothOf(years), 0, nil))
		if text := pair.Warnings[0].Text; strings.Contains(text, "January") == isBare {
			t.Errorf("the meaning %d gives %q", meaning, text)
		}
	}
}
