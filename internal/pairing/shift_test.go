package pairing

import (
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

func TestShiftsOfPeriods(t *testing.T) {
	readings := options(option.Stamp.To("instant"), option.Interpolate)
	suggesting := func(shift string) []option.Choice { return append(options(option.Shift.To(shift)), readings...) }
	runExamples(t, []example{
		{
			name:     "an hour moves a whole day",
			input:    bothOf(days(1, 2, 3)),
			recipe:   Recipe{Shift: -series.Hour},
			sim:      values(2, 3),
			obs:      values(1, 2),
			dropped:  1,
			warning:  problem.PartialShift,
			suggests: suggesting("-1d"),
		},
		{
			name:    "31 days move every first of a month into the next",
			input:   bothOf(months(1, 2, 3)),
			recipe:  Recipe{Shift: 31 * series.Day},
			sim:     values(1, 2),
			obs:     values(2, 3),
			dropped: 1,
		},
		{
			name:     "29 days do not",
			input:    bothOf(months(1, 2)),
			recipe:   Recipe{Shift: 29 * series.Day},
			sim:      values(1),
			obs:      values(1),
			dropped:  1,
			warning:  problem.PartialShift,
			suggests: suggesting("1mo"),
		},
		{
			name:     "45 days are no whole month",
			input:    bothOf(months(1, 2)),
			recipe:   Recipe{Shift: 45 * series.Day},
			sim:      values(1),
			obs:      values(2),
			dropped:  1,
			warning:  problem.PartialShift,
			suggests: suggesting("1mo"),
		},
		{
			name:    "whole months",
			input:   bothOf(at("2001-01-31", "2001-02-28", "2001-03-31")),
			recipe:  Recipe{ShiftMonths: -1},
			sim:     values(2, 3),
			obs:     values(1, 2),
			dropped: 1,
		},
		{
			name:     "days cannot be moved by months",
			input:    bothOf(days(1, 2)),
			recipe:   Recipe{ShiftMonths: 1},
			failure:  problem.PartialShift,
			suggests: options(option.Shift.To("30d")),
		},
		{
			name:    "readings stay on the last day",
			input:   bothOf(at("2001-01-31", "2001-02-28", "2001-03-31")),
			recipe:  Recipe{Sim: SideOptions{Stamp: AtInstant}, Obs: SideOptions{Stamp: AtInstant}, ShiftMonths: 1},
			sim:     values(1, 2),
			obs:     values(2, 3),
			dropped: 1,
		},
		{
			name:    "a unit per month has the length of the month that a row is moved to",
			input:   twoFiles(months(0, 31, 28).in("mm/month"), months(1, 1).in("mm/d")),
			recipe:  Recipe{ShiftMonths: -1},
			sim:     values(1, 1),
			obs:     values(1, 1),
			dropped: 1,
		},
	})
}
