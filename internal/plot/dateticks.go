package plot

import (
	"strconv"
	"time"

	"hydroeval/internal/series"
)

// The steps between ticks that are less than a year from each other.
var (
	secondSteps = []int64{
		series.Minute, 5 * series.Minute, 15 * series.Minute, 30 * series.Minute,
		series.Hour, 3 * series.Hour, 6 * series.Hour, 12 * series.Hour,
	}
	daySteps   = []int64{1, 2, 4, 7, 14}
	monthSteps = []int{1, 2, 3, 6}
)

// dateLabels holds the layouts, as in package time, of the labels for one size of step.
// The first tick in each year, or on each day, gets the long label.
type dateLabels struct {
	short, long string
	period      string // tells one such year or day from the next
}

var (
	hourLabels  = dateLabels{short: "15:04", long: "2 Jan 2006 15:04", period: "2 Jan 2006"}
	dayLabels   = dateLabels{short: "2 Jan", long: "2 Jan 2006", period: "2006"}
	monthLabels = dateLabels{short: "Jan", long: "Jan 2006", period: "2006"}
)

// dateTicks returns ticks at whole years, months, days, hours or minutes. The range is in seconds.
func dateTicks(low, high float64, maxTicks int) []tick {
	minStep := (high - low) / float64(maxTicks)
	year := float64(series.Yearly(1).Length())
	if minStep > year/2 {
		return yearTicks(low, high, int(roundStep(max(1, minStep/year))))
	}
	interval, labels := dateStep(minStep)
	var ticks []tick
	previousPeriod := ""
	for t := interval.Floor(int64(low)); float64(t) <= high; t = interval.Next(t) {
		if float64(t) < low {
			continue
		}
		when := time.Unix(t, 0).UTC()
		period := when.Format(labels.period)
		layout := labels.short
		if period != previousPeriod {
			layout = labels.long
		}
		previousPeriod = period
		ticks = append(ticks, tick{float64(t), when.Format(layout)})
	}
	return ticks
}

// yearTicks returns a tick at the start of each year that is a multiple of the step.
func yearTicks(low, high float64, step int) []tick {
	var ticks []tick
	firstYear, _, _ := series.Civil(int64(low))
	for year := firstYear / step * step; float64(series.Date(year, 1, 1)) <= high; year += step {
		start := float64(series.Date(year, 1, 1))
		if start >= low {
			ticks = append(ticks, tick{start, strconv.Itoa(year)})
		}
	}
	return ticks
}

// dateStep returns the shortest step that has at least so many seconds, or else the longest step.
func dateStep(minSeconds float64) (series.Interval, dateLabels) {
	for _, seconds := range secondSteps {
		if float64(seconds) >= minSeconds {
			return series.Interval{Seconds: seconds}, hourLabels
		}
	}
	for _, days := range daySteps {
		if float64(days*series.Day) >= minSeconds {
			return series.Interval{Seconds: days * series.Day}, dayLabels
		}
	}
	interval := series.Monthly
	for _, months := range monthSteps {
		interval.Months = months
		if float64(interval.Length()) >= minSeconds {
			break
		}
	}
	return interval, monthLabels
}
