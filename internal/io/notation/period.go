package notation

import (
	"errors"

	"hydroeval/internal/series"
)

// ParsePeriod reads the year, month, day or instant that --from or --to names. It returns its start and its exclusive end.
func ParsePeriod(text string, order DateOrder) (start, end series.Bound, err error) {
	cell := Trim([]byte(text))
	s, ok := ParseStamp(cell)
	if year, isNumber := WholeNumber(cell); isNumber && len(cell) <= 4 {
		s, ok = Stamp{Year: year, Month: 1, Day: 1, Covers: series.Yearly(1)}, true
	}
	if s.Unordered && order == "" && s.Valid() && s.Swapped().Valid() && s.Day != s.Month {
		return start, end, errors.New("day and month could be either way round; write it as 2001-02-03")
	}
	if s.Unordered && (order == MonthFirst || order == "" && !s.Valid()) {
		s = s.Swapped()
	}
	if !ok || !s.Valid() {
		return start, end, errors.New("write a year, month, day or time, such as 2001, 2001-02, 2001-02-03 or 2001-02-03T12:00")
	}
	start = series.Bound{Time: s.Local(), Zone: s.Zone}
	end = series.Bound{Time: start.Time + 1, Zone: s.Zone}
	if !s.Covers.IsZero() {
		end.Time = s.Covers.Next(start.Time)
	}
	return start, end, nil
}
