package pairing

import (
	"math"
	"slices"
	"strings"

	"hydroeval/internal/formula"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// PairNames are the names that a condition on pairs can use in any file.
var PairNames = []string{"sim", "obs", "year", "month", "day", "hour"}

// isSeriesName reports whether a name in a condition stands for one of the two series.
func isSeriesName(name string) bool { return name == string(option.Sim) || name == string(option.Obs) }

// isColumnName reports whether a name in a condition on pairs stands for a further column of the file.
func isColumnName(name string) bool { return !slices.Contains(PairNames, name) }

func namesSeries(condition *formula.Formula) bool {
	return slices.ContainsFunc(condition.Names(), isSeriesName)
}

func namesColumn(condition *formula.Formula) bool {
	return slices.ContainsFunc(condition.Names(), isColumnName)
}

// filterSides keeps the rows of each series in which its conditions hold.
func (w *work) filterSides() error {
	// Both sides of one table are tested on the values as they were before either lost a row.
	bothSeries := map[option.Side][]float64{option.Sim: w.sim.Values, option.Obs: w.obs.Values}
	for _, s := range w.sides() {
		if s.conditions == nil {
			continue
		}
		rows := s.asTestedRows()
		whose := string(s.name) + " rows"
		if w.sharesRows {
			rows.values = bothSeries
			whose = "rows"
		}
		holds, err := rows.test(s.conditions)
		if err != nil {
			return err
		}
		w.note("%s where %s", whose, describeConditions(s.conditions))

		// Two files without times are joined by row, so every row has to keep its place.
		if s.Time == nil && !w.sharesRows {
			s.blankRowsUnless(holds)
		} else {
			s.dropRowsUnless(holds)
		}
	}
	return nil
}

// asTestedRows offers a side to its own conditions. Any column of the file can be named, even one called "month".
func (s *side) asTestedRows() *testedRows {
	return &testedRows{
		count:         len(s.Values),
		times:         s.Time,
		zone:          s.Zone,
		values:        map[option.Side][]float64{s.name: s.Values},
		numberColumns: s.Numbers,
		textColumns:   s.Texts,
		origin:        s.OriginOf,
	}
}

func (s *side) blankRowsUnless(holds []bool) {
	s.mapValues(func(row int, v float64) float64 {
		if holds[row] {
			return v
		}
		return math.NaN()
	})
}

func (s *side) dropRowsUnless(holds []bool) {
	var rows []int
	for row, isKept := range holds {
		if isKept {
			rows = append(rows, row)
		}
	}
	s.Series = s.Pick(rows)
}

// splitConditions sorts the conditions on pairs by when they are tested. A condition on sim and obs is tested on the
// values that are scored, after any resampling. One on times or further columns needs the rows from before that.
func (r Recipe) splitConditions() (onRows, onValues []*formula.Formula) {
	for _, condition := range r.Where {
		if namesSeries(condition) && !namesColumn(condition) {
			onValues = append(onValues, condition)
		} else {
			onRows = append(onRows, condition)
		}
	}
	return onRows, onValues
}

// filterByRow keeps the pairs in which the conditions on times and further columns hold.
func (w *work) filterByRow() error {
	onRows, _ := w.recipe.splitConditions()
	if w.isResampled && slices.ContainsFunc(onRows, namesColumn) {
		return problem.New(problem.UntestableCondition,
			"a condition on pairs cannot test a column after series with different steps are resampled").
			Fix("use {} or {} in place of {}", option.Where.Of(option.Sim), option.Where.Of(option.Obs), option.Where)
	}
	return w.keepWhere(&w.pair, onRows)
}

// filterByValue keeps the pairs in which the conditions on sim and obs hold.
func (w *work) filterByValue() error {
	_, onValues := w.recipe.splitConditions()
	return w.keepWhere(&w.pair, onValues)
}

// keepWhere drops the pairs in which any of the conditions fails. Further columns are those of the file of obs.
func (w *work) keepWhere(p *series.Pair, conditions []*formula.Formula) error {
	if conditions == nil {
		return nil
	}
	rows := testedRows{
		count:         p.Len(),
		times:         p.Time,
		zone:          p.Zone,
		values:        map[option.Side][]float64{option.Sim: p.Sim, option.Obs: p.Obs},
		numberColumns: withoutPairNames(w.obs.Numbers),
		textColumns:   withoutPairNames(w.obs.Texts),
		origin:        w.obsOrigin,
		inQuantile:    func(row int) bool { return numeric.IsFinite(p.Sim[row]) && numeric.IsFinite(p.Obs[row]) },
	}
	holds, err := rows.test(conditions)
	if err != nil {
		return err
	}
	p.Keep(w.guard, func(row int) bool { return holds[row] })
	w.note("pairs where %s", describeConditions(conditions))
	return nil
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

// describeConditions joins the conditions as the user wrote them.
func describeConditions(conditions []*formula.Formula) string {
	texts := make([]string, len(conditions))
	for i, condition := range conditions {
		texts[i] = condition.Text
	}
	return strings.Join(texts, " and ")
}
