package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

func TestABaselineHasItsOwnUnit(t *testing.T) {
	simInCentimetres := func(baseline sample) *series.Case {
		return withBaseline(oneTable(days(100, 200).in("cm"), days(1, 2).in("m")), baseline)
	}
	runExamples(t, []example{
		{
			name:     "per month against per day",
			input:    withBaseline(bothOf(months(1, 2).in("mm/d")), months(62, 84).in("mm/month")),
			sim:      values(1, 2),
			obs:      values(1, 2),
			baseline: values(2, 3),
		},
		{
			name:     "a flow beside it shows that the mm of obs are per month",
			input:    withBaseline(oneTable(months(1, 1).in("m3/s"), months(5, 6).in("mm")), months(2, 2).in("mm/d")),
			recipe:   Recipe{Area: 86.4e6},
			sim:      values(31, 28),
			obs:      values(5, 6),
			baseline: values(62, 56),
		},
		{
			name:     "the offset of sim moves it just as far",
			input:    simInCentimetres(days(1000, 2000).in("mm")),
			recipe:   Recipe{Sim: SideOptions{Offset: new(100.0)}},
			sim:      values(2, 3),
			obs:      values(1, 2),
			baseline: values(2, 3),
		},
		{
			name:     "the user corrects a unit that both runs state",
			input:    simInCentimetres(days(300, 400).in("cm")),
			recipe:   Recipe{Sim: SideOptions{Unit: units.Of("mm")}},
			sim:      values(0.1, 0.2),
			obs:      values(1, 2),
			baseline: values(0.3, 0.4),
		},
		{
			name:     "without a unit, it has the size of sim",
			input:    simInCentimetres(days(300, 400)),
			sim:      values(1, 2),
			obs:      values(1, 2),
			baseline: values(3, 4),
		},
		{
			name:     "or that of obs",
			input:    simInCentimetres(days(3, 4)),
			sim:      values(1, 2),
			obs:      values(1, 2),
			baseline: values(3, 4),
		},
		{
			name:     "or the sizes are too close to tell",
			input:    withBaseline(oneTable(days(10, 20).in("ft"), days(3, 6).in("m")), days(3, 5)),
			sim:      values(3.048, 6.096),
			obs:      values(3, 6),
			baseline: values(3, 5),
			warning:  problem.GuessedBaselineUnit,
			suggests: options(option.Unit.Of(option.Sim).To("ft")),
		},
		{
			name:     "one scale cannot fit two units",
			input:    simInCentimetres(days(3, 4).in("m")),
			recipe:   Recipe{Sim: SideOptions{Scale: new(0.01)}},
			sim:      values(1, 2),
			obs:      values(1, 2),
			baseline: values(0.03, 0.04),
			warning:  problem.IncompatibleBaselineUnit,
			suggests: options(option.Unit),
		},
		{
			name:     "one offset cannot fit two datums",
			input:    withBaseline(oneTable(days(1, 2).in("m NAP"), days(3, 4).in("m TAW")), days(3, 4).in("m TAW")),
			recipe:   Recipe{Obs: SideOptions{Offset: new(-2.0)}},
			sim:      values(1, 2),
			obs:      values(1, 2),
			baseline: values(3, 4),
			warning:  problem.DifferentDatums,
			suggests: options(option.Demean),
		},
		{
			name:     "without their means, the datums do not matter",
			input:    withBaseline(bothOf(days(1, 3).in("m NAP")), days(3, 5).in("m TAW")),
			recipe:   Recipe{Cleaning: Cleaning{Demean: true}},
			sim:      values(-1, 1),
			obs:      values(-1, 1),
			baseline: values(-1, 1),
		},
	})
}
