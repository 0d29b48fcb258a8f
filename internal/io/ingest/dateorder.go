package ingest

import (
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// settleTimes decides what only the whole time column can tell: whether the day or the month comes first.
func (t *Table) settleTimes(total *rowParser, s *store) error {
	dayFirst, monthFirst := total.dayFirst, total.monthFirst
	switch {
	case t.Layout.noTime != nil:
		t.NoTime, t.Unsettled = t.Layout.noTime, true
	case len(t.Layout.Time) == 0:
		t.NoTime = errorAt(t.Name, 0, "has no time column; name one with --time")
	case total.zonedRows.count > 0 && total.zonelessRows.count > 0:
		return errorAt(t.Name, max(total.zonedRows.line, total.zonelessRows.line),
			"the time on line %d has a zone and that on line %d has none; give all times a zone, or none", total.zonedRows.line, total.zonelessRows.line)
	case dayFirst.count > 0 && monthFirst.count > 0:
		return errorAt(t.Name, max(dayFirst.line, monthFirst.line),
			"%s on line %d has the day first and %s on line %d the month; mend the dates, or name the right order with --date-order",
			phrase.Quote(dayFirst.example), dayFirst.line, phrase.Quote(monthFirst.example), monthFirst.line)
	case dayFirst.count > 0:
		t.DateOrder = DayFirst
	case monthFirst.count > 0:
		t.DateOrder = MonthFirst
		applySwaps(t.times, s.swaps)
	case len(s.swaps) > 0:
		t.settleByStep(s.swaps)
	}
	return nil
}

func applySwaps(times []int64, swaps []swap) {
	for _, other := range swaps {
		times[other.row] = other.time
	}
}

func (t *Table) settleByStep(swaps []swap) {
	swapped := slices.Clone(t.times)
	applySwaps(swapped, swaps)
	switch dayFirst, monthFirst := isRegular(t.times), isRegular(swapped); {
	case dayFirst && !monthFirst:
		t.DateOrder = DayFirst
	case monthFirst && !dayFirst:
		t.DateOrder, t.times = MonthFirst, swapped
	default:
		t.Unsettled = true
		t.NoTime = errorAt(t.Name, t.fileLine(swaps[0].row), "cannot tell whether the day or the month comes first; name the order with --date-order dmy or mdy")
		if turns(swapped) < turns(t.times) { // keep the rows in the order that the file most likely means
			t.times = swapped
		}
	}
}

// isRegular reports whether the distinct times are evenly spaced, in seconds or in months.
func isRegular(times []int64) bool {
	times = slices.Compact(slices.Sorted(slices.Values(times)))
	months := make([]int64, len(times))
	for i, t := range times {
		year, month, _ := series.Civil(t)
		months[i] = int64(12*year + month)
	}
	even := func(x []int64) bool {
		for i := 2; i < len(x); i++ {
			if x[i]-x[i-1] != x[1]-x[0] {
				return false
			}
		}
		return len(x) < 2 || x[1] > x[0]
	}
	onSameDay := !slices.ContainsFunc(times, func(t int64) bool {
		return t-series.Monthly.Floor(t) != times[0]-series.Monthly.Floor(times[0])
	})
	return even(times) || even(months) && onSameDay
}

// turns counts the steps against the prevailing direction.
func turns(times []int64) int {
	forward, backward := 0, 0
	for i := 1; i < len(times); i++ {
		if times[i] > times[i-1] {
			forward++
		} else if times[i] < times[i-1] {
			backward++
		}
	}
	return min(forward, backward)
}
