package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// quarterDays has the values 1 to 8, at 0, 6, 12 and 18 o'clock of two days.
func quarterDays() sample { return every(6*series.Hour, "2001-01-01", 8) }

func TestConditionsAndAverages(t *testing.T) {
	daily := func(condition string) Recipe { return Recipe{Resample: series.Daily, Where: where(condition)} }
	runExamples(t, []example{
		{
			name:    "the hour is tested on the rows, and the value on the means",
			input:   bothOf(quarterDays()),
			recipe:  daily("hour >= 12 && obs > 3.6"),
			sim:     values(7.5),
			obs:     values(7.5),
			dropped: 1,
		},
		{
			name:   "a column is tested on the rows, and the value on the means",
			input:  bothOf(quarterDays().flagged("AAAAAAAA")),
			recipe: daily(`obs > 2 && flag == "A"`),
			sim:    values(2.5, 6.5),
			obs:    values(2.5, 6.5),
		},
		{
			name:   "at unequal steps each series is tested on its own rows",
			input:  twoFiles(every(12*series.Hour, "2001-01-01", 4), quarterDays()),
			recipe: daily("hour >= 12"),
			sim:    values(2, 4),
			obs:    values(3.5, 7.5),
		},
		{
			name:     "a daily mean has no hour",
			warning:  problem.ConditionOnOneSeries,
			suggests: options(option.Where.Of(option.Obs), option.Where),
			input:    twoFiles(days(5, 6), quarterDays()),
			recipe:   daily("hour >= 12"),
			sim:      values(5, 6),
			obs:      values(3.5, 7.5),
		},
		{
			name:    "a day needs no rows, so it may be mixed with a value",
			input:   bothOf(quarterDays()),
			recipe:  daily("day == 3 || obs > 3"),
			sim:     values(6.5),
			obs:     values(6.5),
			dropped: 1,
		},
		{
			name:    "a quantile is taken before the other parts of its condition apply",
			input:   bothOf(days(1, 2, 3, 9, 9)),
			recipe:  Recipe{Where: where("day < 4 && obs < quantile(obs, 0.5)")},
			sim:     values(1, 2),
			obs:     values(1, 2),
			dropped: 3,
		},
		{
			name:   "no line bridges the hours that are excluded",
			input:  bothOf(every(series.Hour, "2001-01-01", 48)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, Where: where("hour < 12")},
			sim:    values(6.5, 30.5),
			obs:    values(6.5, 30.5),
		},
		{
			name:  "a mean over time stays within the period",
			input: bothOf(quarterDays()),
			recipe: Recipe{
				Resample:  series.Monthly,
				Aggregate: Weighted,
				From:      bound("2001-01-01T09:00"),
				To:        bound("2001-01-02"),
			},
			sim:    values((2.5 + 5) / 2),
			obs:    values((2.5 + 5) / 2),
			isThin: true,
		},
		{
			name:     "nor does it beside readings that are further apart",
			input:    twoFiles(days(1, 2, 3), every(60*series.Hour, "2001-01-01", 2)),
			recipe:   Recipe{Resample: series.Monthly, Coverage: new(0.0), Where: where("hour >= 12")},
			sim:      values(2),
			obs:      values(2),
			warning:  problem.ConditionOnOneSeries,
			suggests: options(option.Where.Of(option.Obs), option.Where),
		},
		{
			name:   "rows outside the period are not dropped",
			input:  twoFiles(every(6*series.Hour, "2000-12-31", 12), quarterDays()),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, Coverage: new(0.0), From: bound("2001-01-01")},
			sim:    values(7, 10.5),
			obs:    values(3, 6.5),
		},
	})
}

func TestMixedConditions(t *testing.T) {
	tests := []struct {
		condition string
		resample  series.Interval
		want      string // the part of the time that cannot be mixed with a value
	}{
		{"hour < 12 || obs > 0", series.Daily, "hour"},
		{"hour < 12 || obs > 0", series.Interval{}, ""},
		{"hour < 12 || obs > 0", series.Interval{Seconds: 30 * series.Minute}, ""},
		{"hour < 12 && obs > 0", series.Daily, ""},
		{"sim > 1 && (obs > day)", series.Monthly, "day"},
		{"month == 5 || obs > 0", series.Monthly, ""},
		{"month == 5 || obs > 0", series.Interval{Seconds: 7 * series.Day}, "month"},
		{"year > 2000 || obs > 0", series.Yearly(1), ""},
		{"year > 2000 || obs > 0", series.Yearly(10), "year"},
	}
	for _, test := range tests {
		recipe := Recipe{Resample: test.resample, Where: where(test.condition)}
		condition, name := recipe.MixedCondition()
		if name != test.want || (condition == nil) != (test.want == "") {
			t.Errorf("%s for each %s: got %q, want %q", test.condition, test.resample, name, test.want)
		}
	}
}
