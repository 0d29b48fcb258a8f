package pairing

import (
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// thinCoverage is the share of its values below which an interval is counted in a warning.
const thinCoverage = 0.8

// resampled holds the intervals that have any row.
type resampled struct {
	starts   []int64
	zone     series.Zone // of the starts
	coverage []float64   // the share of its values that each interval has

	// columns are the resampled values, in the order of the arguments of work.resample.
	columns [][]float64
}

// resampleAndJoin resamples each series on its own, and then joins their intervals.
func (w *work) resampleAndJoin() {
	simIntervals := w.resampleSide(w.sim)
	obsIntervals := w.resampleSide(w.obs)
	w.intersect()
	w.isResampled = true
	// A user who has set a coverage has decided which intervals count.
	if w.recipe.Coverage == nil {
		w.warnOfThinIntervals(w.sim, simIntervals)
		w.warnOfThinIntervals(w.obs, obsIntervals)
	}
}

// resampleSide replaces the rows of a side by intervals.
func (w *work) resampleSide(s *side) resampled {
	intervals := w.resample(s, s.Time, s.Values, s.Base)
	s.replaceRows(intervals.starts, intervals.zone, intervals.columns[0], intervals.columns[1])
	return intervals
}

// warnOfThinIntervals counts the pairs in which the value of a side comes from only a part of the interval.
func (w *work) warnOfThinIntervals(s *side, intervals resampled) {
	var thin []int64
	for _, row := range finiteRows(w.pair.Sim, w.pair.Obs) {
		start := w.pair.Time[row]
		index, _ := slices.BinarySearch(intervals.starts, start)
		if intervals.coverage[index] < thinCoverage {
			thin = append(thin, start)
		}
	}
	if len(thin) == 0 {
		return
	}
	limit := strconv.FormatFloat(thinCoverage, 'g', -1, 64)
	first := series.ClockFor(w.pair.Zone, thin).Format(thin[0])
	w.warn(problem.New(problem.ThinIntervals, "%d of %s of %s have under %s of their values (first %s)",
		len(thin), phrase.Count(w.pair.Len(), "interval"), s.name, limit, first).
		About(string(s.name)).
		Fix("leave such intervals out with {}", option.ResampleCoverage.To(limit)))
}

// resamplePair resamples values that are paired already, so that both series count at the same times.
func (w *work) resamplePair() error {
	if !w.recipe.resamples() || w.isResampled {
		return nil
	}
	p := &w.pair
	intervals := w.resample(w.obs, p.Time, p.Sim, p.Obs, p.Base)
	w.setDropped(w.droppedIntervals(intervals))
	p.Time = intervals.starts
	p.Zone = intervals.zone
	p.Sim = intervals.columns[0]
	p.Obs = intervals.columns[1]
	p.Base = intervals.columns[2]
	return nil
}

// droppedIntervals returns the starts of the intervals in which the pair has only dropped rows.
func (w *work) droppedIntervals(kept resampled) []int64 {
	var dropped []int64
	for _, t := range w.pair.DroppedAt {
		if kept.zone.AsWritten {
			t = w.pair.Zone.Wall(t)
		}
		start := w.recipe.Resample.Floor(t)
		if _, isKept := slices.BinarySearch(kept.starts, start); !isKept {
			dropped = append(dropped, start)
		}
	}
	slices.Sort(dropped)
	return slices.Compact(dropped)
}

// resample gives each column a value for each interval. The columns have the zone and the step of side s.
// Only rows that are finite in every column count. An interval without any, or with too few, gets NaN.
// The first column must be present. Any other may be nil, and then stays nil.
func (w *work) resample(s *side, times []int64, columns ...[]float64) resampled {
	a := w.newAggregator(s, times, finiteRows(columns...))
	result := newResampled(s.Zone, columns)
	result.zone.AsWritten = s.Zone.AsWritten || a.cutsOnWallClock

	from, to := w.periodOn(s.Zone)
	for _, span := range a.spans() {
		b := a.binOf(span)
		// Trapezoids need rows outside the period, but these give no intervals of their own.
		if b.end <= from || b.start >= to {
			continue
		}
		coverage := a.coverage(b)
		isCovered := w.recipe.Coverage == nil || coverage >= *w.recipe.Coverage
		result.starts = append(result.starts, span.Start)
		result.coverage = append(result.coverage, coverage)
		for c, column := range columns {
			if column == nil {
				continue
			}
			value := math.NaN()
			if isCovered {
				value = a.value(b, column)
			}
			result.columns[c] = append(result.columns[c], value)
		}
	}
	w.warnOfVariableStep(s, a)
	w.note("%s of each %s", a.how.plural(), w.recipe.Resample)
	return result
}

// newResampled returns no intervals yet. Its columns are empty but not nil, since nil means that a column is absent.
func newResampled(zone series.Zone, columns [][]float64) resampled {
	result := resampled{starts: []int64{}, zone: zone, columns: make([][]float64, len(columns))}
	for c, column := range columns {
		if column != nil {
			result.columns[c] = []float64{}
		}
	}
	return result
}

// warnOfVariableStep warns of a plain mean over readings from a logger that records more often during a flood.
func (w *work) warnOfVariableStep(s *side, a *aggregator) {
	averagesReadings := a.how == Mean && s.holdsReadings() && a.step.Median < a.interval.Length()
	if averagesReadings && hasVariableStep(a.times, a.step.Median) {
		w.warn(problem.New(problem.VariableStep,
			"%s have a variable step, so a plain mean gives more weight to where they are dense", w.timesOf(s)).
			About(w.timesOf(s)).
			Fix("take the mean over time with {}", option.Aggregate.To(string(Weighted))))
	}
}

// hasVariableStep tells a logger that changes its pace from a steady one with some gaps.
// Gaps only make distances longer, so a few short distances say as much as many long ones.
func hasVariableStep(times []int64, median int64) bool {
	const (
		tolerancePercent = 10 // a distance this close to the median is regular
		maxShortPercent  = 2
		maxLongPercent   = 25
	)
	var short, long int
	for row := 1; row < len(times); row++ {
		distance := times[row] - times[row-1]
		switch {
		case distance > 0 && 100*distance < (100-tolerancePercent)*median:
			short++
		case 100*distance > (100+tolerancePercent)*median:
			long++
		}
	}
	return 100*short > maxShortPercent*len(times) || 100*long > maxLongPercent*len(times)
}
