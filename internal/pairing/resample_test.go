package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestAggregates(t *testing.T) {
	instants := SideOptions{Stamp: AtInstant}
	yearly := at("2009-01-01", "2010-01-01", "2013-01-01", "2014-01-01", "2015-01-01").with(1, 1, 1, 1, 1)
	runExamples(t, []example{
		{
			name:   "the mean is the default",
			input:  oneTable(hours(2, 6, 1), hours(-1, -5, -3)),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(3),
			obs:    values(-3),
			isThin: true,
		},
		{
			name:   "sum",
			input:  oneTable(hours(2, 6, 1), hours(-1, -5, -3)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum},
			sim:    values(9),
			obs:    values(-9),
			isThin: true,
		},
		{
			name:   "min",
			input:  oneTable(hours(2, 6, 1), hours(-1, -5, -3)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Min},
			sim:    values(1),
			obs:    values(-5),
			isThin: true,
		},
		{
			name:   "max",
			input:  oneTable(hours(2, 6, 1), hours(-1, -5, -3)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Max},
			sim:    values(6),
			obs:    values(-1),
			isThin: true,
		},
		{
			name:   "the mean over time of readings is that of their trapezoids",
			input:  oneTable(hours(2, 6, 1), hours(-1, -5, -3)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted},
			sim:    values((4 + 3.5) / 2),
			obs:    values((-3 - 4) / 2.0),
			isThin: true,
		},
		{
			name:   "the mean over time weighs months by their days",
			input:  twoFiles(at("2001-01-01", "2001-02-01"), at("2001-01-01", "2001-02-01").with(5, 5)),
			recipe: Recipe{Resample: series.Yearly(1), Aggregate: Weighted},
			sim:    values((31*1 + 28*2) / 59.0),
			obs:    values(5),
			isThin: true,
		},
		{
			name:   "a trapezoid is cut at midnight",
			input:  oneTable(every(8*series.Hour, "2001-01-01T20:00", 2), every(8*series.Hour, "2001-01-01T20:00", 2)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted},
			sim:    values(1.25, 1.75),
			obs:    values(1.25, 1.75),
			isThin: true,
		},
		{
			name:   "a trapezoid may start before the period",
			input:  oneTable(every(8*series.Hour, "2001-01-01T20:00", 2), every(8*series.Hour, "2001-01-01T20:00", 2)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, From: bound("2001-01-02")},
			sim:    values(1.75),
			obs:    values(1.75),
			isThin: true,
		},
		{
			name:   "a trapezoid does not span a long gap",
			input:  oneTable(hours(1, 3, nan, 9), hours(1, 3, nan, 9)),
			recipe: Recipe{Resample: series.Daily, Aggregate: Weighted, MaxGap: series.Hour},
			sim:    values(2),
			obs:    values(2),
			isThin: true,
		},
		{
			name:    "a trapezoid spans three years with their leap day",
			input:   bothOf(yearly),
			recipe:  Recipe{Sim: instants, Obs: instants, Resample: series.Yearly(1), Aggregate: Weighted},
			sim:     values(1, 1, 1, 1),
			obs:     values(1, 1, 1, 1),
			dropped: 1,
		},
	})
}

func TestResampling(t *testing.T) {
	runExamples(t, []example{
		{
			name:     "with equal steps, both means are over the same rows",
			input:    withBaseline(twoFiles(days(1, 2, 9), days(4, 6, nan)), days(0, 1, 9)),
			recipe:   Recipe{Resample: series.Monthly},
			sim:      values(1.5),
			obs:      values(5),
			baseline: values(0.5),
			isThin:   true,
		},
		{
			name: "water years before 1970",
			input: oneTable(
				at("1969-09-30", "1969-10-01", "1970-09-30"),
				at("1969-09-30", "1969-10-01", "1970-09-30")),
			recipe:    Recipe{Resample: series.Yearly(10), Aggregate: Sum},
			sim:       values(1, 5),
			obs:       values(1, 5),
			firstTime: "1968-10-01",
			isThin:    true,
		},
		{
			name:    "only an interval without any pair counts as dropped",
			input:   twoFiles(every(series.Day, "2001-01-30", 5), every(series.Day, "2001-01-30", 2)),
			recipe:  Recipe{Resample: series.Monthly},
			sim:     values(1.5),
			obs:     values(1.5),
			dropped: 1,
			isThin:  true,
		},
		{
			name:   "offset steps are resampled before the join",
			input:  twoFiles(every(12*series.Hour, "2001-01-01", 2), every(12*series.Hour, "2001-01-01T06:00", 2)),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(1.5),
			obs:    values(1.5),
		},
		{
			name:    "the step is that of the whole series, so one hour is not a full day",
			input:   oneTable(every(series.Hour, "2001-01-01", 25), every(series.Hour, "2001-01-01", 25)),
			recipe:  Recipe{Resample: series.Daily, Coverage: new(0.5), From: bound("2001-01-02")},
			dropped: 1,
		},
		{
			name: "steps are offset even if a few times match",
			input: twoFiles(
				hours(1, 2, 3, 4, 5),
				at("2001-01-01T00:00", "2001-01-01T01:30", "2001-01-01T02:30", "2001-01-01T03:30")),
			recipe: dailyMeans(SideOptions{}, SideOptions{}),
			sim:    values(3),
			obs:    values(2.5),
		},
		{
			name:     "19 of 24 hours are too few",
			input:    twoFiles(days(5, 6), every(series.Hour, "2001-01-01", 19)),
			recipe:   Recipe{Resample: series.Daily},
			sim:      values(5),
			obs:      values(10),
			dropped:  1,
			warning:  "thin-intervals",
			suggests: options(option.ResampleCoverage.To("0.8")),
		},
		{
			name:    "20 of 24 hours are enough",
			input:   twoFiles(days(5, 6), every(series.Hour, "2001-01-01", 20)),
			recipe:  Recipe{Resample: series.Daily},
			sim:     values(5),
			obs:     values(10.5),
			dropped: 1,
		},
		{
			name:    "the coverage leaves thin intervals out",
			input:   twoFiles(days(5, 6), every(series.Hour, "2001-01-01", 25)),
			recipe:  Recipe{Resample: series.Daily, Coverage: new(1.0)},
			sim:     values(5),
			obs:     values(12.5),
			dropped: 1,
		},
		{
			name:    "the day on which summer time starts is full with 23 hours",
			input:   oneTable(every(series.Hour, "2021-03-27T23:00Z", 24), every(series.Hour, "2021-03-27T23:00Z", 24)),
			recipe:  Recipe{Sim: berlin, Obs: berlin, Resample: series.Daily, Coverage: new(1.0)},
			sim:     values(12),
			obs:     values(12),
			dropped: 1,
		},
		{
			name:     "a plain mean of readings at a variable step",
			input:    oneTable(variableStep(), variableStep()),
			recipe:   Recipe{Resample: series.Daily},
			sim:      values(2.5),
			obs:      values(2.5),
			warning:  problem.VariableStep,
			suggests: options(option.Aggregate.To("weighted")),
		},
	})
}

var berlin = zoneOf("Europe/Berlin")

func variableStep() sample {
	return at("2001-01-01T00:00", "2001-01-01T06:00", "2001-01-01T12:00", "2001-01-01T12:10")
}
