package pairing

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// fullCoverage is the share of its values below which an interval is named in a warning.
const fullCoverage = 0.8

// resampleEach resamples the two series apart, and then joins them.
func (w *work) resampleEach() {
	sim, obs := w.resampleSide(w.sim), w.resampleSide(w.obs)
	w.intersect()
	w.isResampled = true
	if w.recipe.Coverage != nil {
		return
	}
	for i, intervals := range []resampled{sim, obs} {
		var thin []int64
		for _, row := range finiteRows(w.pair.Sim, w.pair.Obs) {
			if at, _ := slices.BinarySearch(intervals.starts, w.pair.Time[row]); intervals.coverage[at] < fullCoverage {
				thin = append(thin, w.pair.Time[row])
			}
		}
		if thin != nil {
			w.warnf("%d of %s of %s have under %g of their values (first %s); --resample-coverage %[4]g leaves such intervals out",
				len(thin), phrase.Count(w.pair.Len(), "interval"), w.sides()[i].name, fullCoverage, series.ClockFor(w.pair.Zone, thin).Format(thin[0]))
		}
	}
}

func (w *work) resampleSide(s *side) resampled {
	columns := []*[]float64{&s.Values}
	if s.Base != nil {
		columns = append(columns, &s.Base)
	}
	intervals := w.resample(s, s.Time, columns)
	s.Time, s.Zone, s.Origin, s.Line = intervals.starts, intervals.zone, nil, nil
	return intervals
}

// resamplePair resamples values that are paired already, so that both series count at the same times.
func (w *work) resamplePair() error {
	p := &w.pair
	if w.recipe.Resample.IsZero() || w.isResampled {
		return nil
	}
	intervals := w.resample(w.obs, p.Time, p.Columns())
	var unmet []int64
	for _, t := range p.DroppedAt {
		if intervals.zone.AsWritten {
			t = p.Zone.Wall(t)
		}
		start := w.recipe.Resample.Floor(t)
		if _, found := slices.BinarySearch(intervals.starts, start); !found {
			unmet = append(unmet, start)
		}
	}
	slices.Sort(unmet)
	p.DroppedAt = slices.Compact(unmet)
	p.Time, p.Zone, p.Dropped = intervals.starts, intervals.zone, len(p.DroppedAt)
	return nil
}

// resampled is the intervals that hold any row.
type resampled struct {
	starts   []int64
	coverage []float64
	zone     series.Zone
}

// resample replaces the columns by a value for each interval. Only rows that are finite in every column count;
// an interval without any, or with too few, becomes NaN. s is the series whose times and step they have.
func (w *work) resample(s *side, times []int64, columns []*[]float64) resampled {
	a := aggregator{how: cmp.Or(w.recipe.Aggregate, Mean), interval: w.recipe.Resample, zone: s.Zone, step: s.step(), times: times}
	a.isReadings, a.longestGap = s.holdsReadings(), cmp.Or(w.recipe.MaxGap, max(3*a.step.Median, 2*series.Day))
	found, walls := resampled{zone: s.Zone}, times
	if w.recipe.Resample.Length() >= series.Day {
		a.onWall, found.zone.AsWritten, walls = true, true, s.Zone.Walls(times)
	}
	sources, results := make([][]float64, len(columns)), make([][]float64, len(columns))
	for c, column := range columns {
		sources[c], results[c] = *column, []float64{}
	}
	a.valid = finiteRows(sources...)
	from, to := w.periodOn(s.Zone)
	for _, span := range w.recipe.Resample.Spans(walls) {
		in := a.within(span)
		if in.end <= from || in.start >= to {
			continue
		}
		coverage := a.coverage(in)
		found.starts, found.coverage = append(found.starts, span.Start), append(found.coverage, coverage)
		for c, source := range sources {
			value := math.NaN()
			if w.recipe.Coverage == nil || coverage >= *w.recipe.Coverage {
				value = a.value(in, source)
			}
			results[c] = append(results[c], value)
		}
	}
	for c, column := range columns {
		*column = results[c]
	}
	if found.starts == nil {
		found.starts = []int64{} // nil would mean that there are no times
	}
	if a.how == Mean && a.isReadings && a.step.Median < w.recipe.Resample.Length() && hasVariableStep(times, a.step.Median) {
		w.warnf("%s have a variable step, so their plain mean favours where they are dense; --aggregate weighted takes the mean over time", w.timesOf(s))
	}
	w.note("%s of each %s", map[Aggregate]string{Mean: "means", Weighted: "means over time", Sum: "sums", Min: "minima", Max: "maxima"}[a.how], w.recipe.Resample)
	return found
}

// hasVariableStep tells a logger that changes its pace from a steady one with some gaps.
func hasVariableStep(times []int64, median int64) bool {
	shorter, longer := 0, 0
	for i := 1; i < len(times); i++ {
		switch gap := times[i] - times[i-1]; {
		case gap > 0 && 10*gap < 9*median:
			shorter++
		case 10*gap > 11*median:
			longer++
		}
	}
	return 50*shorter > len(times) || 4*longer > len(times)
}
