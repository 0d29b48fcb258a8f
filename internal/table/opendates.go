package table

import (
	"slices"

	"hydroeval/internal/series"
)

// The values of Frame.DateOrder.
const (
	dayFirst   = "dmy"
	monthFirst = "mdy"
)

// OpenDates holds both meanings of dates such as 03/02/2001, where no day above 12 shows the order.
// Each list has a time for every row, in UTC if the times have a zone.
type OpenDates struct {
	DayFirst, MonthFirst []int64
}

// OrderByStep returns the order that gives evenly spaced times, or "" if both or neither do.
func (d *OpenDates) OrderByStep() string {
	fitsDayFirst := isRegular(d.DayFirst)
	fitsMonthFirst := isRegular(d.MonthFirst)
	switch {
	case fitsDayFirst == fitsMonthFirst:
		return ""
	case fitsDayFirst:
		return dayFirst
	}
	return monthFirst
}

// In returns the times in one of the two orders.
func (d *OpenDates) In(order string) []int64 {
	if order == monthFirst {
		return d.MonthFirst
	}
	return d.DayFirst
}

// isRegular reports whether the distinct times are evenly spaced, in seconds or in months.
func isRegular(times []int64) bool {
	times = slices.Compact(slices.Sorted(slices.Values(times)))
	if risesEvenly(times) {
		return true
	}
	months := make([]int64, len(times))
	for i, t := range times {
		if sinceStartOfMonth(t) != sinceStartOfMonth(times[0]) {
			return false
		}
		year, month, _ := series.Civil(t)
		months[i] = int64(12*year + month)
	}
	return risesEvenly(months)
}

func sinceStartOfMonth(t int64) int64 { return t - series.Monthly.Floor(t) }

func risesEvenly(values []int64) bool {
	if len(values) < 2 {
		return true
	}
	step := values[1] - values[0]
	for i := 2; i < len(values); i++ {
		if values[i]-values[i-1] != step {
			return false
		}
	}
	return step > 0
}
