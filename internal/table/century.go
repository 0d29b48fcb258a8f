package table

import (
	"slices"
	"time"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// As in POSIX, a year of two digits is first read as one of the century from 1969 to 2068.
const (
	firstShortYear = 1969
	century        = 100
)

// ResolveCentury fixes a record whose two-digit years run from 68 to 69, which were read as 2068 and 1969.
//
// Think of the years 00 to 99 as a circle. The record is taken to start after the longest gap on that circle.
func (d *Draft) ResolveCentury(file string) {
	d.hasShortYears = true
	years := distinctShortYears(d.Times)
	if len(years) == century {
		d.HasAmbiguousTimes = true
		const sentence = "its two-digit years fill a whole century, so the first year is unknown"
		d.NoTime = problem.New(problem.AmbiguousCentury, sentence).
			In(file).
			Fix("write the years with four digits")
		return
	}
	if len(years) == 0 {
		return
	}
	firstYear := yearAfterLongestGap(years)
	if firstYear == years[0] {
		return
	}
	start := series.Date(firstYear, 1, 1)
	for row, t := range d.Times {
		if t >= start {
			d.Times[row] = addYears(t, -century)
		}
	}
}

// undoCentury gives times with two-digit years the century in which they were first read.
func undoCentury(times []int64) {
	start := series.Date(firstShortYear, 1, 1)
	for row, t := range times {
		if t < start {
			times[row] = addYears(t, century)
		}
	}
}

func addYears(t int64, years int) int64 { return time.Unix(t, 0).UTC().AddDate(years, 0, 0).Unix() }

// distinctShortYears returns the years of some times, in ascending order.
func distinctShortYears(times []int64) []int {
	var isPresent [century]bool
	for _, t := range times {
		year, _, _ := series.Civil(t)
		// A zone can move a time just out of the century.
		isPresent[min(max(year-firstShortYear, 0), century-1)] = true
	}
	var years []int
	for i := range isPresent {
		if isPresent[i] {
			years = append(years, firstShortYear+i)
		}
	}
	return years
}

// yearAfterLongestGap takes years in ascending order. Of equal gaps, the first counts.
func yearAfterLongestGap(years []int) int {
	// The gap before the first year goes round the circle, from the last year.
	yearAfter := years[0]
	longest := years[0] + century - slices.Max(years)
	for i := 1; i < len(years); i++ {
		if gap := years[i] - years[i-1]; gap > longest {
			yearAfter = years[i]
			longest = gap
		}
	}
	return yearAfter
}
