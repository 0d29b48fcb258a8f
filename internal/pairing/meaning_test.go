package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

// approved keeps the rows that are flagged A.
var approved = SideOptions{Where: where(`flag == "A"`)}

func TestTheStepIsThatOfTheFile(t *testing.T) {
	runExamples(t, []example{
		{
			name:    "a depth is per day, although only every third day is kept",
			input:   twoFiles(days(1, 1, 1, 2).in("m3/s"), days(5, 6, 7, 8).in("mm").flagged("AEEA")),
			recipe:  Recipe{Obs: approved, Area: 86.4e6},
			sim:     values(1, 2),
			obs:     values(5, 8),
			dropped: 2,
			step:    "day",
		},
		{
			name:    "a stamp at the end moves a row by one step of the file",
			input:   twoFiles(hours(1, 2, 3, 4), every(series.Hour, "2001-01-01T01:00", 4).flagged("AEEA")),
			recipe:  Recipe{Obs: SideOptions{Where: approved.Where, Stamp: AtEnd}},
			sim:     values(1, 4),
			obs:     values(1, 4),
			dropped: 2,
		},
		{
			name:    "missing values leave the step as it is",
			input:   oneTable(days(1, 2, 3, 4, 5), days(1, nan, 3, nan, 5)),
			sim:     values(1, 3, 5),
			obs:     values(1, 3, 5),
			dropped: 2,
			step:    "day",
		},
		{
			name: "months with summer time are months",
			input: oneTable(
				at("2001-02-01T00:00+01:00", "2001-03-01T00:00+01:00", "2001-04-01T00:00+02:00").in("mm/d"),
				at("2001-02-01T00:00+01:00", "2001-03-01T00:00+01:00", "2001-04-01T00:00+02:00").in("mm/month")),
			sim:  values(28, 2*31, 3*30),
			obs:  values(1, 2, 3),
			step: "month",
		},
		{
			name: "a reading at midnight in summer time is in the new month",
			input: oneTable(at("2006-03-25T00:00+01:00", "2006-04-01T00:00+02:00").with(31, 30).in("mm/month"),
				at("2006-03-25T00:00+01:00", "2006-04-01T00:00+02:00").in("mm/d")),
			sim: values(1, 1),
			obs: values(1, 2),
		},
		{
			name:     "steps of two and three hours meet every six",
			input:    twoFiles(every(2*series.Hour, "2001-01-01", 4), every(3*series.Hour, "2001-01-01", 3)),
			sim:      values(1, 4),
			obs:      values(1, 3),
			dropped:  2,
			step:     "6h",
			warning:  problem.DifferentSteps,
			suggests: options(option.Resample, option.Interpolate),
		},
		{
			name:   "an interpolated pair has the step of obs",
			input:  twoFiles(every(2*series.Hour, "2001-01-01", 2), hours(7, 8, 9)),
			recipe: Recipe{Interpolate: true},
			sim:    values(1, 1.5, 2),
			obs:    values(7, 8, 9),
			step:   "1h",
		},
		{
			name:   "resampling does not shorten the step",
			input:  bothOf(months(1, 2)),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(1, 2),
			obs:    values(1, 2),
			step:   "month",
		},
	})
}

func TestReadingsAndMeans(t *testing.T) {
	midFebruary := at("2001-02-15")
	instants := SideOptions{Stamp: AtInstant}
	simStamp := option.Stamp.Of(option.Sim)
	runExamples(t, []example{
		{
			name:   "monthly readings are interpolated",
			input:  twoFiles(months(0, 10, 20), midFebruary),
			recipe: Recipe{Sim: instants, Interpolate: true},
			sim:    values(15),
			obs:    values(1),
		},
		{
			name:   "daily readings are interpolated",
			input:  twoFiles(days(0, 8), at("2001-01-01T06:00")),
			recipe: Recipe{Sim: instants, Interpolate: true},
			sim:    values(2),
			obs:    values(1),
		},
		{
			name:     "a month that may be a reading is held, with a warning",
			input:    twoFiles(months(0, 10, 20), midFebruary),
			recipe:   Recipe{Interpolate: true},
			sim:      values(10),
			obs:      values(1),
			warning:  problem.HeldValues,
			suggests: options(simStamp.To("instant"), simStamp.To("start")),
		},
		{
			name:   "the file says that they are means",
			input:  twoFiles(months(0, 10, 20).stating(series.Mean), midFebruary),
			recipe: Recipe{Interpolate: true},
			sim:    values(10),
			obs:    values(1),
		},
		{
			name:   "the unit says that they are months",
			input:  twoFiles(months(0, 10, 20).in("mm/month"), midFebruary),
			recipe: Recipe{Interpolate: true},
			sim:    values(10),
			obs:    values(1),
		},
		{
			name:     "daily readings at other hours do not meet",
			input:    twoFiles(days(1, 2), every(series.Day, "2001-01-01T12:00", 2)),
			recipe:   Recipe{Sim: instants, Obs: instants},
			failure:  problem.NoCommonTime,
			suggests: options(option.Interpolate, option.Resample),
		},
		{
			name:   "daily readings meet daily means by date",
			input:  twoFiles(days(5, 6), every(series.Day, "2001-01-01T12:00", 2)),
			recipe: Recipe{Obs: instants},
			sim:    values(5, 6),
			obs:    values(1, 2),
		},
		{
			name:   "the mean over time of daily readings follows their lines",
			input:  bothOf(days(0, 2, 8)),
			recipe: Recipe{Sim: instants, Obs: instants, Resample: series.Monthly, Aggregate: Weighted},
			sim:    values(3),
			obs:    values(3),
			isThin: true,
		},
		{
			name:     "observed days against single hours",
			input:    twoFiles(quarterDays(), days(7, 8)),
			recipe:   Recipe{Interpolate: true},
			sim:      values(1, 5),
			obs:      values(7, 8),
			warning:  problem.MeansAtInstants,
			suggests: options(option.Resample.To("day"), option.Interpolate, option.Stamp.Of(option.Obs).To("instant")),
		},
		{
			name:   "a gauge that is read each morning",
			input:  twoFiles(quarterDays(), every(series.Day, "2001-01-01T09:00", 2)),
			recipe: Recipe{Interpolate: true},
			sim:    values(2.5, 6.5),
			obs:    values(1, 2),
		},
		{
			name:   "months against months hold nothing",
			input:  twoFiles(months(1, 2), months(3, 4)),
			recipe: Recipe{Interpolate: true},
			sim:    values(1, 2),
			obs:    values(3, 4),
		},
		{
			name:   "observed readings at midnight",
			input:  twoFiles(quarterDays(), days(7, 8)),
			recipe: Recipe{Obs: instants, Interpolate: true},
			sim:    values(1, 5),
			obs:    values(7, 8),
		},
		{
			name:     "stated means at another hour",
			input:    twoFiles(quarterDays(), every(series.Day, "2001-01-01T09:00", 2).stating(series.Mean)),
			recipe:   Recipe{Interpolate: true},
			sim:      values(2.5, 6.5),
			obs:      values(1, 2),
			warning:  problem.MeansAtInstants,
			suggests: options(option.Resample.To("day"), option.Interpolate, option.Stamp.Of(option.Obs).To("instant")),
		},
		{
			name:   "the middle of a month ends that month",
			input:  twoFiles(at("2001-01-15", "2001-02-15", "2001-03-15"), months(4, 5, 6)),
			recipe: Recipe{Sim: SideOptions{Stamp: AtEnd}},
			sim:    values(1, 2, 3),
			obs:    values(4, 5, 6),
		},
	})
}

func TestAmountsInMillimetres(t *testing.T) {
	halfDays := every(12*series.Hour, "2001-01-01", 4).in("mm")
	sum := option.Aggregate.To("sum")
	runExamples(t, []example{
		{
			name:     "amounts should be summed",
			input:    twoFiles(days(3, 7).in("mm"), halfDays),
			recipe:   Recipe{Resample: series.Daily},
			sim:      values(3, 7),
			obs:      values(1.5, 3.5),
			warning:  problem.LikelySums,
			suggests: options(sum),
		},
		{
			name:   "their sums agree",
			input:  twoFiles(days(3, 7).in("mm"), halfDays),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum},
			sim:    values(3, 7),
			obs:    values(3, 7),
		},
		{
			name:     "amounts should not be interpolated",
			input:    twoFiles(days(3, 7).in("mm"), halfDays),
			recipe:   Recipe{Interpolate: true},
			sim:      values(3, 3, 7, 7),
			obs:      values(1, 2, 3, 4),
			warning:  problem.LikelySums,
			suggests: options(option.Resample.To("day"), sum, option.Interpolate),
		},
		{
			name:   "levels are averaged",
			input:  twoFiles(days(2, 4).in("mm"), halfDays),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(2, 4),
			obs:    values(1.5, 3.5),
		},
		{
			name:   "metres are no amounts",
			input:  twoFiles(days(3, 7).in("m"), halfDays.in("m")),
			recipe: Recipe{Resample: series.Daily},
			sim:    values(3, 7),
			obs:    values(1.5, 3.5),
		},
		{
			name:   "a flow is summed as the depth of its own step",
			input:  twoFiles(halfDays.in("m3/s"), days(3, 7).in("mm")),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum, Area: 43.2e6},
			sim:    values(3, 7),
			obs:    values(3, 7),
		},
		{
			name:   "and so is a rate per another step",
			input:  twoFiles(halfDays.in("mm/d"), days(3, 7).in("mm/d")),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum},
			sim:    values(1.5, 3.5),
			obs:    values(3, 7),
			unit:   "mm",
		},
		{
			name:   "means are compared as depths per step of obs",
			input:  twoFiles(halfDays.in("m3/s"), days(3, 7).in("mm")),
			recipe: Recipe{Resample: series.Daily, Unit: units.Of("mm"), Area: 43.2e6},
			sim:    values(3, 7),
			obs:    values(3, 7),
		},
		{
			name:     "sums at equal steps of a rate per another step",
			input:    bothOf(hours(1, 2).in("mm/h")),
			recipe:   Recipe{Resample: series.Daily, Aggregate: Sum, Unit: units.Of("mm/d")},
			sim:      values(72),
			obs:      values(72),
			isThin:   true,
			warning:  problem.SummedRates,
			suggests: options(option.Aggregate.To("mean")),
		},
		{
			name:     "a depth per step needs one step",
			input:    twoFiles(days(2, 2).in("mm/d"), logged(pace{3, series.Day}, pace{2, 12 * series.Hour}).in("mm")),
			sim:      values(2, 2),
			obs:      values(1, 1),
			warning:  problem.DepthsAtVariableStep,
			suggests: options(option.Where.Of(option.Obs), option.Unit.Of(option.Obs)),
		},
		{
			name:   "an observed flow is summed as a depth too",
			input:  twoFiles(halfDays, days(3, 7).in("m3/s")),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum, Area: 86.4e6},
			sim:    values(3, 7),
			obs:    values(3, 7),
			unit:   "mm",
		},
		{
			name:   "readings are no amounts",
			input:  twoFiles(days(3, 7).in("mm"), halfDays),
			recipe: Recipe{Obs: SideOptions{Stamp: AtInstant}, Resample: series.Daily},
			sim:    values(3, 7),
			obs:    values(1.5, 3.5),
		},
		{
			name:     "one stated unit is enough",
			input:    twoFiles(days(3, 7).in("mm"), halfDays.in("")),
			recipe:   Recipe{Resample: series.Daily},
			sim:      values(3, 7),
			obs:      values(1.5, 3.5),
			warning:  problem.LikelySums,
			suggests: options(sum),
		},
		{
			name:   "the sum of a rate per step is a depth",
			input:  bothOf(hours(1, 2).in("mm/h")),
			recipe: Recipe{Resample: series.Daily, Aggregate: Sum},
			sim:    values(3),
			obs:    values(3),
			unit:   "mm",
			isThin: true,
		},
		{
			name:   "or per step of sim, if only that is in mm",
			input:  twoFiles(halfDays, days(1.5, 3.5).in("m3/s")),
			recipe: Recipe{Resample: series.Daily, Unit: units.Of("mm"), Area: 43.2e6},
			sim:    values(1.5, 3.5),
			obs:    values(1.5, 3.5),
		},
		{
			name:   "nearly equal steps show nothing",
			input:  twoFiles(hours(6, 6).in("mm"), every(50*series.Minute, "2001-01-01", 2).with(5, 5).in("mm")),
			recipe: Recipe{Interpolate: true},
			sim:    values(6, 6),
			obs:    values(5, 5),
		},
	})
}
