package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// twoLeads has two forecasts for each of four days. The values are 1 to 8, and the lead of the odd ones is 24.
func twoLeads() sample {
	return at("2001-01-01", "2001-01-01", "2001-01-02", "2001-01-02", "2001-01-03", "2001-01-03",
		"2001-01-04", "2001-01-04").withNumbers("lead", 24, 48, 24, 48, 24, 48, 24, 48)
}

func TestAConditionPicksOneOfSeveralSeries(t *testing.T) {
	// The kind 1 is a daily series, and the kind 2 has readings every 12 hours.
	stacked := at("2001-01-01", "2001-01-01", "2001-01-01T12:00", "2001-01-02", "2001-01-02", "2001-01-02T12:00").
		withNumbers("kind", 1, 2, 2, 1, 2, 2)
	// Here the two kinds never have the same time.
	alternating := every(6*series.Hour, "2001-01-01", 8).withNumbers("kind", 1, 2, 1, 2, 1, 2, 1, 2)
	withLateHours := logged(pace{3, series.Day}, pace{6, series.Hour}).withNumbers("kind", 1, 1, 1, 1, 2, 2, 2, 2, 2)
	kind := func(number string) SideOptions { return SideOptions{Where: where("kind == " + number)} }
	runExamples(t, []example{
		{
			name:   "a daily series among finer rows is daily",
			input:  twoFiles(days(1, 1).in("m3/s"), stacked.in("mm")),
			recipe: Recipe{Obs: kind("1"), Area: 86.4e6},
			sim:    values(1, 1),
			obs:    values(1, 4),
			step:   "day",
		},
		{
			name:   "each side of one table has its own step",
			input:  bothOf(stacked),
			recipe: Recipe{Sim: kind("1"), Obs: kind("2"), Resample: series.Daily},
			sim:    values(1, 4),
			obs:    values(2.5, 5.5),
		},
		{
			name:   "also if their times alternate",
			input:  bothOf(alternating),
			recipe: Recipe{Sim: kind("1"), Obs: kind("2"), Resample: series.Daily, Coverage: new(1.0)},
			sim:    values(2, 6),
			obs:    values(3, 7),
		},
		{
			name:   "a further part only thins the series",
			input:  twoFiles(twoLeads().flagged("AEEEEEAE"), days(5, 6, 7, 8)),
			recipe: Recipe{Sim: SideOptions{Where: where(`flag == "A" && lead == 24`)}},
			sim:    values(1, 7),
			obs:    values(5, 8),
			step:   "day",
		},
		{
			name:    "the pick holds for both sides of one table, under a shift too",
			input:   bothOf(twoLeads()),
			recipe:  Recipe{Sim: SideOptions{Where: where("lead == 24")}, Shift: series.Day},
			sim:     values(1, 3, 5),
			obs:     values(3, 5, 7),
			dropped: 1,
		},
		{
			name:   "the name of the column says so",
			input:  bothOf(alternating.withNumbers("lead", 1, 2, 3, 4, 1, 2, 3, 4)),
			recipe: Recipe{Sim: SideOptions{Where: where("lead == 2")}},
			sim:    values(2, 6),
			obs:    values(2, 6),
			step:   "day",
		},
		{
			name:   "daily rows before finer ones",
			input:  bothOf(logged(pace{3, series.Day}, pace{9, series.Hour})),
			recipe: Recipe{Obs: SideOptions{Where: where("day < 4")}},
			sim:    values(1, 1, 1),
			obs:    values(1, 1, 1),
			step:   "day",
		},
		{
			name:   "finer rows of another kind at the end",
			input:  twoFiles(days(1, 1, 1, 1).in("mm/d"), withLateHours.in("mm")),
			recipe: Recipe{Obs: kind("1")},
			sim:    values(1, 1, 1, 1),
			obs:    values(1, 1, 1, 1),
			step:   "day",
		},
		{
			name: "of two parts that pick alike, the one that keeps more gives the step",
			input: twoFiles(twoLeads().withNumbers("kind", 1, 2, 1, 2, 1, 2, 1, 2).flagged("AEEEEEAE"),
				days(5, 6, 7, 8)),
			recipe: Recipe{Sim: SideOptions{Where: where(`flag == "A" && kind == 1`)}},
			sim:    values(1, 7),
			obs:    values(5, 8),
			step:   "day",
		},
	})
}

func TestAConditionLeavesOutRows(t *testing.T) {
	irregular := at("2001-01-01T00:00", "2001-01-01T01:00", "2001-01-01T03:00", "2001-01-01T08:00",
		"2001-01-01T15:00", "2001-01-01T23:00")
	autumn := at("2021-10-31T01:00", "2021-10-31T02:00", "2021-10-31T02:00", "2021-10-31T03:00")
	runExamples(t, []example{
		{
			name:    "the rows of sim stay under a shift",
			input:   oneTable(days(1, 2, 3), days(4, 5, 6).flagged("AEA")),
			recipe:  Recipe{Obs: approved, Shift: series.Day},
			sim:     values(2),
			obs:     values(6),
			dropped: 2,
		},
		{
			name:    "a row that is left out still shows which hour comes second",
			input:   twoFiles(every(series.Hour, "2021-10-30T23:00Z", 4), autumn.flagged("AEAA")),
			recipe:  Recipe{Obs: SideOptions{Where: approved.Where, Zone: berlin.Zone}},
			sim:     values(1, 3, 4),
			obs:     values(1, 3, 4),
			dropped: 1,
		},
		{
			name:   "one reading is chosen for each day",
			input:  twoFiles(days(5, 6), every(12*series.Hour, "2001-01-01", 4)),
			recipe: Recipe{Obs: SideOptions{Where: where("hour == 12")}},
			sim:    values(5, 6),
			obs:    values(2, 4),
			step:   "day",
		},
		{
			name:   "flags do not make equal steps offset",
			input:  twoFiles(hours(1, 2, 3, 4, 5).flagged("AEAEA"), hours(1, 2, 3, 4, 9).flagged("EAEAA")),
			recipe: Recipe{Sim: approved, Obs: approved, Resample: series.Daily},
			sim:    values(5),
			obs:    values(9),
			isThin: true,
		},
		{
			name:  "two hours of the day are not two series",
			input: bothOf(quarterDays()),
			recipe: Recipe{
				Sim:   SideOptions{Where: where("hour == 0")},
				Obs:   SideOptions{Where: where("hour == 12")},
				Shift: 12 * series.Hour,
			},
			sim:  values(1, 5),
			obs:  values(3, 7),
			step: "6h",
		},
		{
			name:   "irregular readings keep their step",
			input:  bothOf(irregular),
			recipe: Recipe{Obs: SideOptions{Where: where("obs < 5")}},
			sim:    values(1, 2, 3, 4),
			obs:    values(1, 2, 3, 4),
			step:   "5h",
		},
		{
			name:   "one zone that is named twice keeps the rows together",
			input:  bothOf(hours(1, 2).flagged("AE")),
			recipe: Recipe{Sim: zoneOf("Europe/Berlin"), Obs: SideOptions{Zone: berlin.Zone, Where: approved.Where}},
			sim:    values(1),
			obs:    values(1),
		},
	})
}

func TestARowKeepsItsVerdictWhenItMoves(t *testing.T) {
	s := newSide(option.Obs, hours(1, 2, 3).Series, SideOptions{}, nil)
	s.rejected = []bool{true, false, false}
	s.mapTimes(func(t int64) int64 { return -t })
	s.dropRejectedRows()
	checkColumn(t, "obs", s.Values, values(3, 2))
}
