package rows

import (
	"slices"
	"time"

	"hydroeval/internal/io/layout"
	"hydroeval/internal/io/notation"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// settleTimes decides what only the whole time column can tell: whether the day or the month comes first.
func (s *Store) settleTimes(draft *table.Draft, total *Parser) error {
	dayFirst, monthFirst := total.dayFirst, total.monthFirst
	switch {
	case s.layout.NoTime != nil:
		draft.NoTime, draft.HasAmbiguousTimes = s.layout.NoTime, true
	case s.layout.CountsRows:
		s.countRows(draft)
	case len(s.layout.Time) == 0:
		draft.NoTime = problem.ErrorAt(s.layout.Name, 0, "has no time column; name one with --time")
	case total.zonedRows.Count > 0 && total.zonelessRows.Count > 0:
		return problem.ErrorAt(s.layout.Name, max(total.zonedRows.Line, total.zonelessRows.Line),
			"the time on line %d has a zone and that on line %d has none; give all times a zone, or none", total.zonedRows.Line, total.zonelessRows.Line)
	case dayFirst.Count > 0 && monthFirst.Count > 0:
		return problem.ErrorAt(s.layout.Name, max(dayFirst.Line, monthFirst.Line),
			"%s on line %d has the day first and %s on line %d the month; mend the dates, or name the right order with --date-order",
			phrase.Quote(dayFirst.Example), dayFirst.Line, phrase.Quote(monthFirst.Example), monthFirst.Line)
	case dayFirst.Count > 0:
		draft.DateOrder = string(notation.DayFirst)
	case monthFirst.Count > 0:
		draft.DateOrder = string(notation.MonthFirst)
		applySwaps(draft.Times, s.swaps)
	case s.layout.Format.HasShortYears():
		s.settleCentury(draft)
	case len(s.swaps) > 0 && s.layout.DayGroups != nil:
		settleByFirstDays(draft, s.swaps)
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

func (s *Store) settleByStep(draft *table.Draft) {
	swaps := s.swaps
	swapped := slices.Clone(draft.Times)
	applySwaps(swapped, swaps)
	switch dayFirst, monthFirst := isRegular(draft.Times), isRegular(swapped); {
	case dayFirst && !monthFirst:
		draft.DateOrder = string(notation.DayFirst)
	case monthFirst && !dayFirst:
		draft.DateOrder, draft.Times = string(notation.MonthFirst), swapped
	default:
		draft.HasAmbiguousTimes = true
		draft.NoTime = problem.ErrorAt(s.layout.Name, draft.Line(swaps[0].row), "cannot tell whether the day or the month comes first; name the order with --date-order dmy or mdy")
		if layout.Turns(swapped) < layout.Turns(draft.Times) { // keep the rows in the order that the file most likely means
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

// settleByFirstDays takes the order in which rows of whole months fall on the first of theirs.
func settleByFirstDays(draft *table.Draft, swaps []swap) {
	draft.DateOrder = string(notation.DayFirst)
	if _, _, day := series.Civil(swaps[0].time); day == 1 {
		draft.DateOrder = string(notation.MonthFirst)
		applySwaps(draft.Times, swaps)
	}
}

// countRows gives the rows of each station the steps 0, 1, 2 and so on.
func (s *Store) countRows(draft *table.Draft) {
	since := s.layout.Format.Since
	counts := []int64{0}
	if draft.IDs != nil {
		counts = make([]int64, len(draft.IDs.Names))
	}
	draft.Times = make([]int64, draft.Rows)
	for row := range draft.Times {
		count := &counts[0]
		if draft.IDs != nil {
			count = &counts[draft.IDs.Rows[row]]
		}
		draft.Times[row] = since.Start.Local() - since.Start.Zone.Offset + *count*int64(since.Unit)
		*count++
	}
	if since.Start.Zone.Known {
		draft.Offsets.Set(0, since.Start.Zone.Offset)
	}
}

// settleCentury mends two-digit years that run across 68/69, where %y changes its century.
// The record is taken to start after the longest stretch of years that it lacks.
func (s *Store) settleCentury(draft *table.Draft) {
	const firstYear = 1969
	var present [100]bool
	for _, t := range draft.Times {
		year, _, _ := series.Civil(t)
		present[min(max(year-firstYear, 0), 99)] = true
	}
	first := slices.Index(present[:], true)
	last, start, longest := first, first, 0
	for year := first + 1; year < len(present); year++ {
		if present[year] {
			if year-last > longest {
				start, longest = year, year-last
			}
			last = year
		}
	}
	switch across := first + len(present) - last; {
	case !slices.Contains(present[:], false):
		draft.HasAmbiguousTimes = true
		draft.NoTime = problem.ErrorAt(s.layout.Name, 0, "its two-digit years fill a century, so their order is open; write the years with four digits")
	case first >= 0 && across < longest:
		from := series.Date(firstYear+start, 1, 1)
		for row, t := range draft.Times {
			if t >= from {
				draft.Times[row] = time.Unix(t, 0).UTC().AddDate(-100, 0, 0).Unix()
			}
		}
	}
}

func (p *Parser) noteZoneName(name notation.ZoneName) {
	const mostNames = 16
	p.zoneName = name
	if text := name.String(); text != "" && len(p.zoneNames) < mostNames && !slices.Contains(p.zoneNames, text) {
		p.zoneNames = append(p.zoneNames, text)
	}
}

// doubtfulZone returns the name of a zone that needs a warning. In a USGS file the names are the North American ones.
func (s *Store) doubtfulZone(names []string) string {
	slices.Sort(names)
	name := notation.DoubtfulZone(slices.Compact(names))
	isUSGS := s.layout.Where(func(c table.ColumnInfo) bool { return c.Bare == "tz_cd" || c.Bare == "agency_cd" }) != nil
	return phrase.If(!isUSGS || !notation.HasSeveralMeanings(name), name)
}
