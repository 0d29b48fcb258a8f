package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestConditionsOfOneSide(t *testing.T) {
	runExamples(t, []example{
		{
			name:    "a text column of obs",
			input:   twoFiles(days(1, 2, 3), days(4, 5, 6).withTexts("flag", "A", "A", "E")),
			recipe:  Recipe{Obs: SideOptions{Where: where(`flag != "E"`)}},
			sim:     values(1, 2),
			obs:     values(4, 5),
			dropped: 1,
		},
		{
			name:   "one lead time of a forecast",
			input:  twoFiles(secondDayTwice().withNumbers("lead", 1, 2, 1, 1), days(5, 6, 7)),
			recipe: Recipe{Sim: SideOptions{Where: where("lead == 1")}},
			sim:    values(1, 3, 4),
			obs:    values(5, 6, 7),
		},
		{
			name:   "one table loses whole rows",
			input:  oneTable(days(1, 2, 3), days(4, 5, 6)),
			recipe: Recipe{Sim: SideOptions{Where: where("sim > 1 && obs < 6")}},
			sim:    values(2),
			obs:    values(5),
		},
		{
			name:   "each side picks its own rows of one table",
			input:  oneTable(secondDayTwice(), secondDayTwice()),
			recipe: Recipe{Sim: SideOptions{Where: where("sim != 2")}, Obs: SideOptions{Where: where("obs != 3")}},
			sim:    values(1, 3, 4),
			obs:    values(1, 2, 4),
		},
		{
			name:   "lists keep their places",
			input:  twoFiles(list(1, 2, 3), list(4, 5, 6)),
			recipe: Recipe{Sim: SideOptions{Where: where("sim > 1")}},
			sim:    values(2, 3),
			obs:    values(5, 6),
		},
		{
			name:    "a row that is left out is not replaced",
			input:   twoFiles(list(1, 2, 3), list(4, 5, 6)),
			recipe:  Recipe{Obs: SideOptions{Where: where("obs > 4")}, Cleaning: Cleaning{ReplaceNaN: new(0.0)}},
			sim:     values(2, 3),
			obs:     values(5, 6),
			dropped: 1,
		},
		{
			name:    "an unknown column",
			input:   twoFiles(days(1), days(1)),
			recipe:  Recipe{Sim: SideOptions{Where: where("lead == 1")}},
			failure: problem.UnknownColumn,
		},
	})
}

func TestConditionsOnPairs(t *testing.T) {
	runExamples(t, []example{
		{
			name:    "the parts of the time are those of the wall clock",
			input:   twoFiles(aroundMidnightUTC(), every(series.Hour, "2001-01-02T04:00+05:00", 2)),
			recipe:  Recipe{Where: where("year == 2001 && month == 1", "day == 2 && hour == 4")},
			sim:     values(1),
			obs:     values(1),
			dropped: 1,
		},
		{
			name:    "a quantile counts only complete pairs",
			input:   oneTable(days(1, 2, 3, nan, nan), days(1, 2, 3, 8, 9).withNumbers("gate", 1, 1, 1, 1, 1)),
			recipe:  Recipe{Where: where("obs >= quantile(obs, 0.5) && gate == 1")},
			sim:     values(2, 3),
			obs:     values(2, 3),
			dropped: 3,
		},
		{
			name:    "a column is read in the right row after a cut and an interpolation",
			input:   oneTable(hours(1, 2, 3), hours(4, 5, 6).withNumbers("gate", 0, 0, 1)),
			recipe:  Recipe{From: bound("2001-01-01T01:00"), Interpolate: true, Where: where("gate == 1")},
			sim:     values(3),
			obs:     values(6),
			dropped: 1,
		},
		{
			name:   "the time is tested before resampling",
			input:  oneTable(days(1, 2, 9), days(1, 2, 9)),
			recipe: Recipe{Resample: series.Monthly, Where: where("day < 3")},
			sim:    values(1.5),
			obs:    values(1.5),
		},
		{
			name:   "the values are tested after resampling",
			input:  oneTable(days(1, 2, 9), days(1, 2, 9)),
			recipe: Recipe{Resample: series.Monthly, Where: where("obs > 3")},
			sim:    values(4),
			obs:    values(4),
			isThin: true,
		},
		{
			name:    "a column does not hide a part of the time",
			input:   oneTable(days(1, 2), days(3, 4).withNumbers("day", 2, 1)),
			recipe:  Recipe{Where: where("day == 1")},
			sim:     values(1),
			obs:     values(3),
			dropped: 1,
		},
		{
			name:     "a column after each series was resampled",
			input:    twoFiles(days(1, 2), hours(1, 2).withNumbers("gate", 1, 1)),
			recipe:   Recipe{Resample: series.Daily, Coverage: new(0.0), Where: where("gate == 1")},
			failure:  problem.UntestableCondition,
			suggests: options(option.Where.Of(option.Sim), option.Where.Of(option.Obs), option.Where),
		},
		{
			name:    "a quantile is taken before zeros are removed",
			input:   oneTable(list(0, 0, 1, 2, 3), list(0, 0, 1, 2, 3)),
			recipe:  Recipe{Where: where("obs >= quantile(obs, 0.5)"), Cleaning: Cleaning{RemoveZero: true}},
			sim:     values(1, 2, 3),
			obs:     values(1, 2, 3),
			dropped: 2,
		},
		{
			name:    "a number against text",
			input:   oneTable(days(1), days(1)),
			recipe:  Recipe{Where: where(`obs == "1"`)},
			failure: problem.UntestableCondition,
		},
		{
			name:     "a month without times",
			input:    oneTable(list(1), list(1)),
			recipe:   Recipe{Where: where("month == 1")},
			failure:  problem.NoTimeColumn,
			suggests: options(option.TimeColumn),
		},
	})
}
