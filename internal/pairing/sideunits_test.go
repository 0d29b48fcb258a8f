package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

func TestAUnitColumn(t *testing.T) {
	mixed := days(1, 2, 300).withRowUnits("m", "m", "cm").flagged("AAE")
	runExamples(t, []example{
		{
			name:    "it is read after the conditions",
			input:   twoFiles(days(100, 200, 300).in("cm"), mixed),
			recipe:  Recipe{Obs: approved},
			sim:     values(1, 2),
			obs:     values(1, 2),
			dropped: 1,
			unit:    "m",
		},
		{
			name:   "in one table, a condition of either side does that",
			input:  bothOf(mixed),
			recipe: Recipe{Sim: approved},
			sim:    values(1, 2),
			obs:    values(1, 2),
			unit:   "m",
		},
		{
			name:     "several units are left",
			input:    twoFiles(days(1, 2, 300), mixed),
			recipe:   Recipe{Obs: SideOptions{Where: where("obs > 1")}},
			sim:      values(2, 300),
			obs:      values(2, 300),
			dropped:  1,
			warning:  problem.SeveralUnits,
			suggests: options(option.Where.Of(option.Obs)),
		},
		{
			name:    "a row without a value does not count",
			input:   twoFiles(days(100, 200, 300).in("cm"), mixed.with(1, 2, nan)),
			sim:     values(1, 2),
			obs:     values(1, 2),
			dropped: 1,
		},
		{
			name:     "two datums are two units",
			input:    twoFiles(days(1, 2), days(1, 2).withRowUnits("m NAP", "m TAW")),
			sim:      values(1, 2),
			obs:      values(1, 2),
			warning:  problem.SeveralUnits,
			suggests: options(option.Where.Of(option.Obs)),
		},
		{
			name:    "so does a condition on the pairs",
			input:   bothOf(mixed),
			recipe:  Recipe{Where: where(`flag == "A"`)},
			sim:     values(1, 2),
			obs:     values(1, 2),
			dropped: 1,
			unit:    "m",
		},
		{
			name:   "so does the period",
			input:  twoFiles(days(1, 2, 3).in("m"), mixed),
			recipe: Recipe{From: bound("2001-01-03")},
			sim:    values(300),
			obs:    values(300),
			unit:   "cm",
		},
		{
			name:     "one table gets one warning",
			input:    bothOf(mixed),
			sim:      values(1, 2, 300),
			obs:      values(1, 2, 300),
			warning:  problem.SeveralUnits,
			suggests: options(option.Where.Of(option.Obs)),
		},
		{
			name:    "a station without values still has a unit",
			input:   bothOf(mixed.with(nan, nan, nan)),
			recipe:  Recipe{Unit: units.Of("mm")},
			dropped: 3,
		},
	})
}

func TestDatums(t *testing.T) {
	aboveNAP := days(1, 3).in("m NAP")
	aboveTAW := days(3, 5).in("m TAW")
	fixes := options(option.Offset.Of(option.Obs), option.Demean)
	runExamples(t, []example{
		{
			name:     "two datums",
			input:    oneTable(aboveNAP, aboveTAW),
			sim:      values(1, 3),
			obs:      values(3, 5),
			warning:  problem.DifferentDatums,
			suggests: fixes,
		},
		{
			name:     "datums in the names",
			input:    oneTable(days(1, 3).named("sim_navd88"), days(3, 5).named("obs (ft MLLW)")),
			sim:      values(1, 3),
			obs:      values(3, 5),
			warning:  problem.DifferentDatums,
			suggests: fixes,
		},
		{
			name:     "a plain unit from the user keeps the datum",
			input:    oneTable(aboveNAP, aboveTAW),
			recipe:   Recipe{Obs: SideOptions{Unit: units.Of("m")}},
			sim:      values(1, 3),
			obs:      values(3, 5),
			warning:  problem.DifferentDatums,
			suggests: fixes,
		},
		{
			name:   "an offset, even of zero",
			input:  oneTable(aboveNAP, aboveTAW),
			recipe: Recipe{Sim: SideOptions{Offset: new(0.0)}},
			sim:    values(1, 3),
			obs:    values(3, 5),
		},
		{
			name:   "without their means",
			input:  oneTable(aboveNAP, aboveTAW),
			recipe: Recipe{Cleaning: Cleaning{Demean: true}},
			sim:    values(-1, 1),
			obs:    values(-1, 1),
		},
		{
			name:  "only one is stated",
			input: oneTable(aboveNAP, days(3, 5).in("m")),
			sim:   values(1, 3),
			obs:   values(3, 5),
		},
	})
}

func TestAScaleAndAnArea(t *testing.T) {
	flows := func() *series.Case { return oneTable(days(1, 2).in("m3/s"), days(3, 4).in("L/s")) }
	scaled := SideOptions{Scale: new(2.0)}
	runExamples(t, []example{
		{
			name:   "an area on file converts nothing",
			input:  flows(),
			recipe: Recipe{Sim: scaled, Area: 1e6},
			sim:    values(2, 4),
			obs:    values(3, 4),
		},
		{
			name:   "an area for this call does",
			input:  flows(),
			recipe: Recipe{Sim: scaled, Area: 1e6, AreaIsRequest: true},
			sim:    values(2000, 4000),
			obs:    values(3, 4),
		},
		{
			name:     "a scale that is no conversion leaves the sizes apart",
			input:    oneTable(days(1, 2, 3).in("m3/s"), days(1000, 2000, 3000).in("L/s")),
			recipe:   Recipe{Sim: scaled},
			sim:      values(2, 4, 6),
			obs:      values(1000, 2000, 3000),
			warning:  problem.SuspectUnits,
			suggests: options(option.Unit.To("L/s")),
		},
		{
			name:    "a scale that repeats the conversion",
			input:   oneTable(days(1, 2, 3).in("m3/s"), days(1000, 2000, 3000).in("L/s")),
			recipe:  Recipe{Sim: SideOptions{Scale: new(1000.0)}, Unit: units.Of("m3/s")},
			sim:     values(1000, 2000, 3000),
			obs:     values(1, 2, 3),
			warning: problem.SuspectUnits,
		},
	})
}
