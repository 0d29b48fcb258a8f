package plot

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"hydroeval/internal/series"
)

type tick struct {
	value float64
	label string
}

// ticker returns at most so many ticks, about, within a range.
type ticker func(low, high float64, most int) []tick

func trueMinus(number string) string { return strings.ReplaceAll(number, "-", "−") }

// roundStep returns the smallest of 1, 2 and 5 times a power of ten that is at least the given step.
func roundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}

// stepLabel writes a multiple of a step with the decimals that the step needs.
func stepLabel(value, step float64) string {
	decimals := -int(math.Floor(math.Log10(step) + 1e-9))
	switch size := math.Abs(value); {
	case size < step/2:
		return "0"
	case decimals > 5 || decimals < -4 && size >= 1e6:
		digits := int(math.Floor(math.Log10(size)+1e-9)) + decimals
		return trueMinus(strconv.FormatFloat(value, 'e', min(digits, 15), 64))
	}
	return trueMinus(strconv.FormatFloat(value, 'f', max(0, decimals), 64))
}

func linearTicks(low, high float64, most int) []tick {
	step := roundStep((high - low) / float64(most))
	first := math.Ceil(low/step - 1e-9)
	var ticks []tick
	for i := 0.0; i <= float64(most) && (first+i)*step <= high+1e-9*step; i++ {
		ticks = append(ticks, tick{(first + i) * step, stepLabel((first+i)*step, step)})
	}
	return ticks
}

func wholeTicks(low, high float64, most int) []tick {
	return linearTicks(low, high, max(1, min(most, int(high-low))))
}

func logTicks(low, high float64, most int) []tick {
	decades := math.Log10(high) - math.Log10(low)
	if decades < 0.8 {
		return linearTicks(low, high, min(most, 4))
	}
	factors, stride := []float64{1}, math.Ceil(decades/float64(most))
	if 3*decades <= float64(most)+1 || decades < 1.8 {
		factors, stride = []float64{1, 2, 5}, 1
	}
	var ticks []tick
	for exponent := stride * math.Floor(math.Log10(low)/stride); exponent <= math.Log10(high); exponent += stride {
		for _, factor := range factors {
			if value := factor * math.Pow(10, exponent); value >= low && value <= high {
				ticks = append(ticks, tick{value, stepLabel(value, value)})
			}
		}
	}
	return ticks
}

// dateTicks falls on whole years, months, days or hours. The first tick of each larger unit names it.
func dateTicks(low, high float64, most int) []tick {
	least := (high - low) / float64(most)
	if year := float64(series.Yearly(1).Length()); least > year/2 {
		step := int(roundStep(max(1, least/year)))
		var ticks []tick
		first, _, _ := series.Civil(int64(low))
		for y := first / step * step; float64(series.Date(y, 1, 1)) <= high; y += step {
			if t := float64(series.Date(y, 1, 1)); t >= low {
				ticks = append(ticks, tick{t, strconv.Itoa(y)})
			}
		}
		return ticks
	}
	interval, layouts := dateInterval(least)
	var ticks []tick
	previous := ""
	for t := interval.Floor(int64(low)); float64(t) <= high; t = interval.Next(t) {
		if when := time.Unix(t, 0).UTC(); float64(t) >= low {
			label := when.Format(layouts.own)
			if larger := when.Format(layouts.larger); larger != previous {
				label, previous = fmt.Sprintf(layouts.both, label, larger), larger
			}
			ticks = append(ticks, tick{float64(t), label})
		}
	}
	return ticks
}

type dateLayouts struct{ own, larger, both string }

func dateInterval(least float64) (series.Interval, dateLayouts) {
	const minute, hour, day = series.Minute, series.Hour, series.Day
	for _, seconds := range []int64{minute, 5 * minute, 15 * minute, 30 * minute, hour, 3 * hour, 6 * hour, 12 * hour} {
		if float64(seconds) >= least {
			return series.Interval{Seconds: seconds}, dateLayouts{"15:04", "2 Jan 2006", "%[2]s %[1]s"}
		}
	}
	for _, days := range []int64{1, 2, 4, 7, 14} {
		if float64(days*day) >= least {
			return series.Interval{Seconds: days * day}, dateLayouts{"2 Jan", "2006", "%s %s"}
		}
	}
	months := series.Monthly
	for _, months.Months = range []int{1, 2, 3, 6} {
		if float64(months.Length()) >= least {
			break
		}
	}
	return months, dateLayouts{"Jan", "2006", "%s %s"}
}
