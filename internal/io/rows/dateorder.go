package rows

import (
	"slices"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// swap is the other meaning of a date such as 03/02/2001. Its row is stored with the day first.
type swap struct {
	row  int
	time int64 // with the month first
}

// orderDayAndMonth takes a stamp that was read with the day first, and swaps day and month if it must.
// If both orders are possible, it keeps a swap, so that the whole column can decide later.
func (p *Parser) orderDayAndMonth(stamp *notation.Stamp, row, line int, cell []byte) {
	swapped := stamp.Swapped()
	switch {
	case p.rules.DateOrder == notation.MonthFirst:
		*stamp = swapped
	case p.rules.DateOrder == notation.DayFirst, stamp.Day == stamp.Month:
		// There is nothing to decide.
	case !swapped.Valid():
		p.seen.dayFirst.Add(line, cell)
	case !stamp.Valid():
		p.seen.monthFirst.Add(line, cell)
		*stamp = swapped
	default:
		p.swaps = append(p.swaps, swap{row: row, time: swapped.Local() - stamp.Zone.Offset})
	}
}

// applySwaps changes all the dates that allow both orders to the month first.
func (s *Store) applySwaps(times []int64) {
	for _, other := range s.swaps {
		times[other.row] = other.time
	}
}

// resolveOrderByExamples follows the dates that allow only one order, since their day is above 12.
func (s *Store) resolveOrderByExamples(draft *table.Draft, dayFirst, monthFirst layout.Tally) error {
	switch {
	case monthFirst.Count == 0:
		draft.DateOrder = string(notation.DayFirst)
	case dayFirst.Count == 0:
		draft.DateOrder = string(notation.MonthFirst)
		s.applySwaps(draft.Times)
	default:
		const sentence = "%s on line %d has the day first, but %s on line %d has the month first"
		return problem.New(problem.MixedDateOrder, sentence,
			phrase.Quote(dayFirst.Example), dayFirst.Line, phrase.Quote(monthFirst.Example), monthFirst.Line).
			At(s.layout.Name, max(dayFirst.Line, monthFirst.Line)).
			Fix("fix the dates").
			Fix("name the right order with {}", option.DateOrder)
	}
	return nil
}

// resolveOrderByFirstDay is for rows that each hold a whole month. Their date is the first day of that month.
func (s *Store) resolveOrderByFirstDay(draft *table.Draft) {
	_, _, swappedDay := series.Civil(s.swaps[0].time)
	if swappedDay != 1 {
		draft.DateOrder = string(notation.DayFirst)
		return
	}
	draft.DateOrder = string(notation.MonthFirst)
	s.applySwaps(draft.Times)
}

// resolveOrderByStep takes the order that gives evenly spaced times, if only one of the two does.
func (s *Store) resolveOrderByStep(draft *table.Draft) {
	dates := &table.OpenDates{DayFirst: slices.Clone(draft.Times), MonthFirst: slices.Clone(draft.Times)}
	s.applySwaps(dates.MonthFirst)
	draft.OpenDates = dates
	draft.DateOrder = dates.OrderByStep()
	if draft.DateOrder != "" {
		copy(draft.Times, dates.In(draft.DateOrder))
		return
	}
	draft.HasAmbiguousTimes = true
	draft.NoTime = s.ambiguousOrder(draft.Line(s.swaps[0].row))
	// The rows will still be sorted by time. So take the order that disturbs the file's own order less.
	if layout.CountTurns(dates.MonthFirst) < layout.CountTurns(dates.DayFirst) {
		copy(draft.Times, dates.MonthFirst)
	}
}

func (s *Store) ambiguousOrder(line int) problem.Problem {
	dayFirst := option.DateOrder.To(string(notation.DayFirst))
	monthFirst := option.DateOrder.To(string(notation.MonthFirst))
	return problem.New(problem.AmbiguousDateOrder, "cannot tell whether the day or the month comes first").
		At(s.layout.Name, line).
		Fix("name the order with {} or {}", dayFirst, monthFirst)
}
