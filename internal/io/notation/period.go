package notation

import (
	"errors"

	"hydroeval/internal/series"
)

var (
	errAmbiguousPeriod = errors.New("day and month could be either way round; write the year first, as in 2001-02-03")
	errNotAPeriod      = errors.New(
		"write a year, month, day or time, such as 2001, 2001-02, 2001-02-03 or 2001-02-03T12:00")
)

// ParsePeriod reads the year, month, day or instant with which a user limits the period to evaluate.
// It returns its start and its exclusive end. An instant lasts one second.
func ParsePeriod(text string, order DateOrder) (start, end series.Bound, err error) {
	st, ok := parseYearOrStamp(Trim([]byte(text)))
	if st.HasAmbiguousOrder {
		st, err = inOrder(st, order)
		if err != nil {
			return start, end, err
		}
	}
	if !ok || !st.Valid() {
		return start, end, errNotAPeriod
	}
	start = series.Bound{Time: st.Local(), Zone: st.Zone}
	end = series.Bound{Time: start.Time + 1, Zone: st.Zone}
	if !st.Covers.IsZero() {
		end.Time = st.Covers.Next(start.Time)
	}
	return start, end, nil
}

func parseYearOrStamp(cell []byte) (Stamp, bool) {
	year, isNumber := WholeNumber(cell)
	if isNumber && len(cell) <= yearDigits {
		return Stamp{Year: year, Month: 1, Day: 1, Covers: series.Yearly(1)}, true
	}
	return ParseStamp(cell)
}

// inOrder resolves a date such as 03/02/2001. Without an order from the user, it must have only one meaning.
func inOrder(st Stamp, order DateOrder) (Stamp, error) {
	switch {
	case order == MonthFirst:
		return st.Swapped(), nil
	case order != "": // the day is first, as the stamp has it
		return st, nil
	case !st.Valid():
		return st.Swapped(), nil
	case st.Swapped().Valid() && st.Day != st.Month:
		return st, errAmbiguousPeriod
	}
	return st, nil
}
