package series

import (
	"slices"

	"hydroeval/internal/numeric"
)

// resample replaces the columns by their means over each interval, and returns
// the intervals' starts. Only rows that are finite in every column count; an
// interval without any becomes NaN.
func resample(interval Interval, times []int64, columns []*[]float64) []int64 {
	spans := interval.Spans(times)
	starts := make([]int64, len(spans))
	means := make([][]float64, len(columns))
	for c := range means {
		means[c] = make([]float64, len(spans))
	}
	origin := make([]float64, len(columns))
	for i, span := range spans {
		starts[i] = span.Start
		count := 0.0
		for row := span.First; row < span.End; row++ {
			if slices.ContainsFunc(columns, func(c *[]float64) bool { return !numeric.IsFinite((*c)[row]) }) {
				continue
			}
			for c, column := range columns {
				if count == 0 { // summing from the first value keeps a constant series constant
					origin[c] = (*column)[row]
				}
				means[c][i] += (*column)[row] - origin[c]
			}
			count++
		}
		for c := range columns {
			means[c][i] = origin[c] + means[c][i]/count
		}
	}
	for c, column := range columns {
		*column = means[c]
	}
	return starts
}

func (s Series) resampled(interval Interval) Series {
	if interval.IsZero() {
		return s
	}
	columns := []*[]float64{&s.Values}
	if s.Base != nil {
		columns = append(columns, &s.Base)
	}
	s.Time, s.Line = resample(interval, s.Time, columns), nil
	return s
}
