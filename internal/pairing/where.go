package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// This file tests the conditions on the pairs. The file conditions.go says which are tested when.

// filterBeforeAveraging keeps the pairs that are to be resampled.
func (w *work) filterBeforeAveraging() error {
	conditions := w.where.beforeAveraging
	if w.averagesEachSide || conditions == nil {
		return nil
	}
	// The pair may have the very times of the file, which the check for a variable step still needs.
	memory.Protect(w.guard, w.pair.Time)
	if w.usesTrapezoids(w.obs) {
		rows, err := rowsAtTimesWhere(conditionsThat(conditions, namesOnlyTime), w.pair.Time, w.pair.Zone)
		if err != nil {
			return err
		}
		w.excludedTimes = timesExcept(w.pair.Time, rows)
	}
	return w.keepWhere(&w.pair, conditions)
}

// filterSideBeforeAveraging keeps the rows of a side that is resampled on its own.
// It returns the times of the other rows.
func (w *work) filterSideBeforeAveraging(s *side) (excludedTimes []int64, err error) {
	conditions := w.where.beforeAveraging
	if conditions == nil {
		return nil, nil
	}
	if slices.ContainsFunc(conditions, namesColumn) {
		return nil, problem.New(problem.UntestableCondition,
			"a condition on pairs cannot test a column, because series with different steps have no rows in common").
			Fix("use {} or {} in place of {}", option.Where.Of(option.Sim), option.Where.Of(option.Obs), option.Where)
	}
	w.noteConditions(conditions)
	applicable := w.timeConditionsOf(s)
	if len(applicable) < len(conditions) {
		other := w.other(s)
		w.warn(problem.New(problem.ConditionOnOneSeries,
			"%s has one value for each whole %s, so a condition on a part of the %[2]s applies to %s alone",
			s.name, s.period, other.name).
			Fix("if that is meant, give the condition with {} in place of {}",
				option.Where.Of(other.name), option.Where))
	}
	rows, err := rowsAtTimesWhere(applicable, s.Time, s.Zone)
	if err != nil {
		return nil, err
	}
	excludedTimes = timesExcept(s.Time, rows)
	s.Series = s.Pick(rows)
	return excludedTimes, nil
}

// timeConditionsOf returns the conditions on the time alone that a side's rows have to meet before averaging.
// A daily mean has no hour, so a condition on the hour is only for the other series, unless that has none either.
func (w *work) timeConditionsOf(s *side) []*formula.Formula {
	other := w.other(s)
	otherIsFiner := other.hasClockTimes() || other.period.Length() < s.period.Length()
	hasCoarserPeriods := s.holdsPeriods() && otherIsFiner && !w.recipe.Interpolate
	return conditionsThat(w.where.beforeAveraging, func(condition *formula.Formula) bool {
		isTooFine := hasCoarserPeriods && timeNameWithin(condition, s.period) != ""
		return namesOnlyTime(condition) && !isTooFine
	})
}

// rowsAtTimesWhere returns the rows at which some conditions on the time alone hold.
func rowsAtTimesWhere(conditions []*formula.Formula, times []int64, zone series.Zone) ([]int, error) {
	rows := testedRows{count: len(times), times: times, zone: zone}
	holds, err := rows.test(conditions)
	if err != nil {
		return nil, err
	}
	return rowsWhere(len(times), func(row int) bool { return holds[row] }), nil
}

// filterByRow keeps the pairs in which the conditions on times and further columns hold.
func (w *work) filterByRow() error { return w.keepWhere(&w.pair, w.where.onRows) }

// filterByValue keeps the pairs in which the conditions on sim and obs hold.
func (w *work) filterByValue() error { return w.keepWhere(&w.pair, w.where.onValues) }

// keepWhere drops the pairs in which any of the conditions fails. Further columns are those of the file of obs.
func (w *work) keepWhere(p *series.Pair, conditions []*formula.Formula) error {
	if conditions == nil {
		return nil
	}
	rows := testedRows{
		count:         p.Len(),
		zone:          p.Zone,
		values:        map[option.Side][]float64{option.Sim: p.Sim, option.Obs: p.Obs},
		numberColumns: withoutPairNames(w.obs.Numbers),
		textColumns:   withoutPairNames(w.obs.Texts),
		origin:        w.obsOrigin,
		inQuantile:    func(row int) bool { return numeric.IsFinite(p.Sim[row]) && numeric.IsFinite(p.Obs[row]) },
	}
	if w.hasTimes() {
		rows.times = p.Time
	}
	holds, err := rows.test(conditions)
	if err != nil {
		return err
	}
	p.Keep(w.guard, func(row int) bool { return holds[row] })
	w.noteConditions(conditions)
	return nil
}

// noteConditions records each condition once, although its parts may be tested in several stages.
func (w *work) noteConditions(conditions []*formula.Formula) {
	for _, condition := range conditions {
		w.note("pairs where %s", condition.Text)
	}
}

// withoutPairNames leaves out the columns that have one of the PairNames, which always keep their meaning for pairs.
func withoutPairNames[Column any](columns map[string]Column) map[string]Column {
	kept := map[string]Column{}
	for name, column := range columns {
		if isColumnName(name) {
			kept[name] = column
		}
	}
	return kept
}
