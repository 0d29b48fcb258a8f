package ingest

import (
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// settleTimes decides what only the whole time column can tell: whether the day or the month comes first.
func (s *store) settleTimes(draft *Draft, total *rowParser) error {
	dayFirst, monthFirst := total.dayFirst, total.monthFirst
	switch {
	case s.layout.noTime != nil:
		draft.NoTime, draft.Unsettled = s.layout.noTime, true
	case len(s.layout.Time) == 0:
		draft.NoTime = errorAt(s.layout.Name, 0, "has no time column; name one with --time")
	case total.zonedRows.count > 0 && total.zonelessRows.count > 0:
		return errorAt(s.layout.Name, max(total.zonedRows.line, total.zonelessRows.line),
			"the time on line %d has a zone and that on line %d has none; give all times a zone, or none", total.zonedRows.line, total.zonelessRows.line)
	case dayFirst.count > 0 && monthFirst.count > 0:
		return errorAt(s.layout.Name, max(dayFirst.line, monthFirst.line),
			"%s on line %d has the day first and %s on line %d the month; mend the dates, or name the right order with --date-order",
			phrase.Quote(dayFirst.example), dayFirst.line, phrase.Quote(monthFirst.example), monthFirst.line)
	case dayFirst.count > 0:
		draft.DateOrder = string(DayFirst)
	case monthFirst.count > 0:
		draft.DateOrder = string(MonthFirst)
		applySwaps(draft.Times, s.swaps)
	case len(s.swaps) > 0:
		s.settleByStep(draft)
	}
	return nil
}

func applySwaps(times []int64, swaps []swap) {
	for _, other := range swaps {
		times[other.row] = other.time
	}
}

func (s *store) settleByStep(draft *Draft) {
	swaps := s.swaps
	swapped := slices.Clone(draft.Times)
	applySwaps(swapped, swaps)
	switch dayFirst, monthFirst := isRegular(draft.Times), isRegular(swapped); {
	case dayFirst && !monthFirst:
		draft.DateOrder = string(DayFirst)
	case monthFirst && !dayFirst:
		draft.DateOrder, draft.Times = string(MonthFirst), swapped
	default:
		draft.Unsettled = true
		draft.NoTime = errorAt(s.layout.Name, draft.Line(swaps[0].row), "cannot tell whether the day or the month comes first; name the order with --date-order dmy or mdy")
		if turns(swapped) < turns(draft.Times) { // keep the rows in the order that the file most likely means
			draft.Times = swapped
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
