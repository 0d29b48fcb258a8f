package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// rowsToAverage are the rows of one side, or those of the pair.
type rowsToAverage struct {
	owner option.Side // Both for the pair
	// side gives the rows their step, their meaning and their zone.
	side  *side
	times []int64
	// columns share the times. The first must be present. Any other may be nil.
	columns [][]float64

	// timeConditions have kept only some hours, days or months. excludedTimes are the rows that they took out.
	timeConditions []*formula.Formula
	excludedTimes  []int64
}

// resampled holds the intervals that have any row.
type resampled struct {
	starts  []int64
	zone    series.Zone // of the starts
	columns [][]float64 // in the order in which the caller gave them
}

// resampleEachSide replaces the rows of each side by intervals.
func (w *work) resampleEachSide() error {
	for _, s := range w.sides() {
		excludedTimes, err := w.filterSideBeforeAveraging(s)
		if err != nil {
			return err
		}
		intervals, err := w.resample(rowsToAverage{
			owner:          s.name,
			side:           s,
			times:          s.Time,
			columns:        [][]float64{s.Values, s.Base},
			timeConditions: slices.Concat(w.timeConditionsOf(s), s.ownTimeConditions()),
			excludedTimes:  excludedTimes,
		})
		if err != nil {
			return err
		}
		s.replaceRows(intervals.starts, intervals.zone, intervals.columns[0], intervals.columns[1])
	}
	return nil
}

// resamplePair resamples values that are paired already, so that both series count at the same times.
func (w *work) resamplePair() error {
	if !w.recipe.resamples() {
		return nil
	}
	p := &w.pair
	if w.averagesEachSide {
		_, coarser := w.byStep()
		p.Step = w.recipe.stepAfterResampling(coarser.Step.Interval())
		return nil
	}
	intervals, err := w.resample(rowsToAverage{
		owner:          option.Both,
		side:           w.obs,
		times:          p.Time,
		columns:        [][]float64{p.Sim, p.Obs, p.Base},
		timeConditions: slices.Concat(w.timeConditionsOf(w.obs), w.sim.ownTimeConditions(), w.obs.ownTimeConditions()),
		excludedTimes:  w.excludedTimes,
	})
	if err != nil {
		return err
	}
	w.setDropped(w.droppedIntervals(intervals))
	p.Time = intervals.starts
	p.Zone = intervals.zone
	p.Step = w.recipe.stepAfterResampling(p.Step)
	p.Sim = intervals.columns[0]
	p.Obs = intervals.columns[1]
	p.Base = intervals.columns[2]
	return nil
}

// droppedIntervals returns the starts of the intervals in which the pair has only dropped rows.
func (w *work) droppedIntervals(kept resampled) []int64 {
	calendar := newCalendar(w.recipe.Resample, w.pair.Zone)
	from, to := w.periodOn(w.pair.Zone)
	var dropped []int64
	for _, t := range w.pair.DroppedAt {
		start := calendar.stampOf(t)
		_, isKept := slices.BinarySearch(kept.starts, start)
		if !isKept && t >= from && t < to {
			dropped = append(dropped, start)
		}
	}
	slices.Sort(dropped)
	return slices.Compact(dropped)
}

// resample gives each column a value for each interval. Only rows that are finite in every column count.
// An interval without any, or with too few, gets NaN.
func (w *work) resample(rows rowsToAverage) (resampled, error) {
	calendar := newCalendar(w.recipe.Resample, rows.side.Zone)
	together := w.newAggregator(rows, finiteRows(rows.columns...))
	alone := w.aggregatorsOfEachColumn(together, rows.columns)
	result := newResampled(calendar.zoneOfStamps(), rows.columns)
	thin := thinIntervals{owner: rows.owner, minNeeded: 1}
	withinYear := conditionsWithinYear(rows.timeConditions)

	for _, b := range w.binsInPeriod(calendar, rows) {
		needed, err := together.neededCoverage(b, withinYear)
		if err != nil {
			return result, err
		}
		thin.minNeeded = min(thin.minNeeded, needed)
		result.starts = append(result.starts, b.stamp)
		common := together.contentOf(b)
		if w.simCoverage != nil && rows.owner != option.Obs {
			w.simCoverage.add(b.stamp, common.coverage)
		}
		for i, column := range rows.columns {
			if column == nil {
				continue
			}
			averager := together
			used := common
			if common.isEmpty() && alone != nil { // no row has all columns, so this one takes its own rows
				averager = alone[i]
				used = averager.contentOf(b)
			}
			result.columns[i] = append(result.columns[i], averager.value(used, column))
			thin.add(used, needed)
		}
	}
	w.thin = append(w.thin, thin)
	w.warnOfVariableStep(rows.side, together)
	w.note("%s of each %s", together.how.plural(), w.recipe.Resample)
	return result, nil
}

// binsInPeriod cuts the rows into intervals. Trapezoids need rows outside the period, but these give no intervals.
func (w *work) binsInPeriod(calendar calendar, rows rowsToAverage) []bin {
	from, to := w.periodOn(rows.side.Zone)
	return slices.DeleteFunc(calendar.bins(rows.times), func(b bin) bool { return b.end <= from || b.start >= to })
}

// aggregatorsOfEachColumn serves the intervals in which one column lacks its values. If that gap is to be replaced,
// the other columns still need their own averages. It returns nil if such intervals are dropped anyway.
func (w *work) aggregatorsOfEachColumn(together *aggregator, columns [][]float64) []*aggregator {
	if w.recipe.ReplaceNaN == nil {
		return nil
	}
	aggregators := make([]*aggregator, len(columns))
	for c, column := range columns {
		if column != nil {
			alone := *together
			alone.usable = finiteRows(column)
			aggregators[c] = &alone
		}
	}
	return aggregators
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
