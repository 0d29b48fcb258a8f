package ingest

import (
	"errors"

	"hydroeval/internal/series"
)

// ParsePeriod reads the year, month, day or instant that --from or --to names. It returns its start and its exclusive end.
func ParsePeriod(text string, order DateOrder) (start, end series.Bound, err error) {
	cell := trim([]byte(text))
	s, ok := parseStamp(cell)
	if year, isNumber := wholeNumber(cell); isNumber && len(cell) <= 4 {
		s, ok = stamp{year: year, month: 1, day: 1, covers: series.Yearly(1)}, true
	}
	if s.unordered && order == "" && s.valid() && s.swapped().valid() && s.day != s.month {
		return start, end, errors.New("day and month could be either way round; write it as 2001-02-03")
	}
	if s.unordered && (order == MonthFirst || order == "" && !s.valid()) {
		s = s.swapped()
	}
	if !ok || !s.valid() {
		return start, end, errors.New("write a year, month, day or time, such as 2001, 2001-02, 2001-02-03 or 2001-02-03T12:00")
	}
	start = series.Bound{Time: s.local(), Zone: s.zone}
	end = series.Bound{Time: start.Time + 1, Zone: s.zone}
	if !s.covers.IsZero() {
		end.Time = s.covers.Next(start.Time)
	}
	return start, end, nil
}
