package pairing

import (
	"math"
	"slices"

	"hydroeval/internal/series"
)

// Aggregate is how the values within an interval become one.
type Aggregate string

// The aggregates. The empty one is Mean.
const (
	Mean     Aggregate = "mean"
	Weighted Aggregate = "weighted" // the mean over time
	Sum      Aggregate = "sum"
	Min      Aggregate = "min"
	Max      Aggregate = "max"
)

// aggregator gives the value of each interval of a series.
type aggregator struct {
	how        Aggregate
	interval   series.Interval
	zone       series.Zone
	onWall     bool // the intervals are cut on the wall clock
	step       series.Step
	times      []int64
	valid      []int // the rows that count
	isReadings bool
	longestGap int64 // that a trapezoid spans
}

// contents is an interval in the times of the series, and the part of valid that lies within it.
type contents struct {
	start, end  int64
	first, past int
}

func (a *aggregator) within(span series.Span) contents {
	in := contents{start: span.Start, end: a.interval.Next(span.Start)}
	if a.onWall {
		in.start, in.end = a.zone.FromWall(in.start), a.zone.FromWall(in.end)
	}
	in.first, _ = slices.BinarySearch(a.valid, span.First)
	in.past, _ = slices.BinarySearch(a.valid, span.End)
	return in
}

func (a *aggregator) usesTrapezoids() bool { return a.how == Weighted && a.isReadings }

// coverage returns the share of an interval's values that it has or, for trapezoids, the share of its time that they span.
func (a *aggregator) coverage(in contents) float64 {
	length, step := float64(in.end-in.start), a.step.Interval()
	expected := length / float64(step.Length())
	switch {
	case a.usesTrapezoids():
		_, covered := a.trapezoids(in, nil)
		return covered / length
	case step.IsZero():
		return 1
	case step.Months > 0:
		expected = math.Round(expected)
	}
	return min(1, float64(in.past-in.first)/max(1, expected))
}

func (a *aggregator) value(in contents, column []float64) float64 {
	rows := a.valid[in.first:in.past]
	if len(rows) == 0 {
		return math.NaN()
	}
	if a.usesTrapezoids() {
		integral, covered := a.trapezoids(in, column)
		return integral / covered
	}
	// Summing from the first value keeps a constant series constant.
	first, result, weights := column[rows[0]], 0.0, 0.0
	if a.how == Min || a.how == Max {
		result = first
	}
	for _, row := range rows {
		switch v := column[row]; a.how {
		case Sum:
			result += v
		case Min:
			result = min(result, v)
		case Max:
			result = max(result, v)
		default:
			weight := a.weight(row)
			result, weights = result+weight*(v-first), weights+weight
		}
	}
	if weights > 0 {
		return first + result/weights
	}
	return result
}

// weight is the length of a row's month or year in the mean over time, and else the same for all.
func (a *aggregator) weight(row int) float64 {
	period := a.step.Calendar
	if a.how != Weighted || period.Months == 0 {
		return 1
	}
	start := period.Floor(a.times[row])
	return float64(period.Next(start) - start)
}

// trapezoids integrates the lines between readings over an interval, and returns the seconds that they span of it.
func (a *aggregator) trapezoids(in contents, column []float64) (integral, covered float64) {
	for i := max(1, in.first); i <= in.past && i < len(a.valid); i++ {
		before, after := a.valid[i-1], a.valid[i]
		t0, t1 := a.times[before], a.times[after]
		from, to := max(t0, in.start), min(t1, in.end)
		if to <= from || t1-t0 > a.longestGap {
			continue
		}
		covered += float64(to - from)
		if column != nil {
			middle := (float64(from-t0) + float64(to-t0)) / 2 / float64(t1-t0)
			integral += float64(to-from) * (column[before] + middle*(column[after]-column[before]))
		}
	}
	return integral, covered
}
