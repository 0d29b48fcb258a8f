package pairing

import (
	"cmp"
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

// plural names the results of an aggregate in a note.
func (how Aggregate) plural() string {
	switch how {
	case Weighted:
		return "means over time"
	case Sum:
		return "sums"
	case Min:
		return "minima"
	case Max:
		return "maxima"
	}
	return "means"
}

// By default, a trapezoid bridges a gap of three steps or two days, whichever is longer.
const (
	defaultGapSteps   = 3
	defaultGapSeconds = 2 * series.Day
)

// aggregator gives the value of each interval of a series.
type aggregator struct {
	how      Aggregate
	interval series.Interval
	// cutsOnWallClock is set for days and longer intervals. They start at local midnight, in summer time too.
	cutsOnWallClock bool

	times  []int64
	zone   series.Zone
	step   series.Step
	usable []int // the rows that count, in ascending order

	// usesTrapezoids is set for the mean over time of readings. It integrates the lines between them.
	usesTrapezoids bool
	maxGap         int64 // the seconds that one trapezoid may span
}

// newAggregator returns the aggregator for rows that have the zone and the step of side s.
func (w *work) newAggregator(s *side, times []int64, usable []int) *aggregator {
	step := s.step()
	return &aggregator{
		how:             cmp.Or(w.recipe.Aggregate, Mean),
		interval:        w.recipe.Resample,
		cutsOnWallClock: w.recipe.Resample.Length() >= series.Day,
		times:           times,
		zone:            s.Zone,
		step:            step,
		usable:          usable,
		usesTrapezoids:  w.recipe.Aggregate == Weighted && s.holdsReadings(),
		maxGap:          cmp.Or(w.recipe.MaxGap, max(defaultGapSteps*step.Median, defaultGapSeconds)),
	}
}

// spans cuts the rows into the intervals that hold any.
func (a *aggregator) spans() []series.Span {
	if a.cutsOnWallClock {
		return a.interval.Spans(a.zone.Walls(a.times))
	}
	return a.interval.Spans(a.times)
}

// bin is one interval with the usable rows in it.
type bin struct {
	start, end             int64 // as times of the series; the end is exclusive
	firstUsable, endUsable int   // the rows are aggregator.usable[firstUsable:endUsable]
}

func (a *aggregator) binOf(span series.Span) bin {
	b := bin{start: span.Start, end: a.interval.Next(span.Start)}
	if a.cutsOnWallClock {
		b.start = a.zone.FromWall(b.start)
		b.end = a.zone.FromWall(b.end)
	}
	b.firstUsable, _ = slices.BinarySearch(a.usable, span.First)
	b.endUsable, _ = slices.BinarySearch(a.usable, span.End)
	return b
}

// coverage returns the share of its values that an interval has. For trapezoids it is the share of its time.
func (a *aggregator) coverage(b bin) float64 {
	length := float64(b.end - b.start)
	if a.usesTrapezoids {
		_, covered := a.trapezoids(b, nil)
		return covered / length
	}
	step := a.step.Interval()
	if step.IsZero() {
		return 1
	}
	expected := length / float64(step.Length())
	if step.Months > 0 {
		// A year has 12 months, although it is not 12 times as long as the mean month.
		expected = math.Round(expected)
	}
	present := float64(b.endUsable - b.firstUsable)
	return min(1, present/max(1, expected))
}

// value aggregates a column over an interval. It is NaN if the interval has no usable row.
func (a *aggregator) value(b bin, column []float64) float64 {
	rows := a.usable[b.firstUsable:b.endUsable]
	switch {
	case len(rows) == 0:
		return math.NaN()
	case a.usesTrapezoids:
		integral, covered := a.trapezoids(b, column)
		return integral / covered
	case a.how == Sum:
		return sumOf(column, rows)
	case a.how == Min:
		return minOf(column, rows)
	case a.how == Max:
		return maxOf(column, rows)
	}
	return a.meanOf(column, rows)
}

func sumOf(column []float64, rows []int) float64 {
	sum := 0.0
	for _, row := range rows {
		sum += column[row]
	}
	return sum
}

func minOf(column []float64, rows []int) float64 {
	lowest := column[rows[0]]
	for _, row := range rows {
		lowest = min(lowest, column[row])
	}
	return lowest
}

func maxOf(column []float64, rows []int) float64 {
	highest := column[rows[0]]
	for _, row := range rows {
		highest = max(highest, column[row])
	}
	return highest
}

// meanOf returns v₁ + Σ w·(v − v₁) / Σ w. Measuring from the first value keeps a constant series exactly constant.
// The weight w is 1, except in the mean over time of months or years, where it is their length.
func (a *aggregator) meanOf(column []float64, rows []int) float64 {
	period := a.step.Calendar
	weighsByLength := a.how == Weighted && period.Months > 0
	first := column[rows[0]]
	var sum, weights float64
	for _, row := range rows {
		weight := 1.0
		if weighsByLength {
			start := period.Floor(a.times[row])
			weight = float64(period.Next(start) - start)
		}
		sum += weight * (column[row] - first)
		weights += weight
	}
	return first + sum/weights
}

// trapezoids integrates the lines between readings over an interval. It also returns the seconds of the interval
// that the lines cover. With a nil column it finds only those.
func (a *aggregator) trapezoids(b bin, column []float64) (integral, covered float64) {
	// The first line comes from the reading before the interval, and the last goes to the reading after it.
	for i := max(1, b.firstUsable); i <= b.endUsable && i < len(a.usable); i++ {
		before, after := a.usable[i-1], a.usable[i]
		t0, t1 := a.times[before], a.times[after]
		from := max(t0, b.start)
		to := min(t1, b.end)
		if to <= from || t1-t0 > a.maxGap {
			continue
		}
		covered += float64(to - from)
		if column != nil {
			// The area under a part of a line is its width times its height in the middle.
			middle := (float64(from-t0) + float64(to-t0)) / 2 / float64(t1-t0) // 0 at t0, and 1 at t1
			height := column[before] + middle*(column[after]-column[before])
			integral += float64(to-from) * height
		}
	}
	return integral, covered
}
