package model

import (
	"math"
	"slices"
	"time"
)

// averages returns a row for each interval that has a row which meets the condition on the time.
// Its value is NaN if the interval has no values.
func (s series) averages(onTime Condition, options Options) []Row {
	const rounding = 1e-9
	isKept := func(row Row) bool { return !row.isLeftOut && onTime.holdsOn(row) }
	intervals, rowsIn := s.where(isKept).byInterval(options)
	lines := s.lines(onTime, options.MaxGap)
	var averages []Row
	for _, interval := range intervals {
		rows := keep(rowsIn[interval], Row.hasValues)
		average := Row{Time: interval.start, Value: aggregate(rows, s.step, options.Aggregate)}
		coverage := float64(len(rows)) / stepsIn(interval, s.step)
		if s.isIntegrated(options) && len(rows) > 0 {
			var covered time.Duration
			average.Value, covered = integrate(lines, interval.within(options.period))
			coverage = covered.Seconds() / interval.length().Seconds()
		}
		average.isLeftOut = coverage > 0 && coverage < options.Coverage-rounding
		averages = append(averages, average)
	}
	return averages
}

func (s series) isIntegrated(options Options) bool { return options.weights() && !s.holdsMeans }

// byInterval groups the rows by the intervals of --resample that reach into the period.
func (s series) byInterval(options Options) (intervals []span, rowsIn map[span][]Row) {
	rowsIn = map[span][]Row{}
	for _, row := range s.rows {
		interval := intervalAt(row.Time, options)
		if interval.within(options.period).length() <= 0 {
			continue
		}
		if rowsIn[interval] == nil {
			intervals = append(intervals, interval)
		}
		rowsIn[interval] = append(rowsIn[interval], row)
	}
	return intervals, rowsIn
}

func aggregate(rows []Row, step Step, how string) float64 {
	var values, lengths []float64
	for _, row := range rows {
		values = append(values, row.Value)
		lengths = append(lengths, lengthAt(row.Time, step).Seconds())
	}
	switch {
	case len(values) == 0:
		return math.NaN()
	case how == "sum":
		return sum(values)
	case how == "min":
		return slices.Min(values)
	case how == "max":
		return slices.Max(values)
	case how == "weighted":
		weightedSum := 0.0
		for i, value := range values {
			weightedSum += value * lengths[i]
		}
		return weightedSum / sum(lengths)
	}
	return mean(values)
}
