package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// A side's own conditions do two different things. Most leave out some rows of a series, as flag != "E" does, and
// then its step stays that of the file. But lead == 12 picks one of several series that the file holds.
// The file pickseries.go tells the two apart.

// verdict is the outcome of one part of a condition.
type verdict struct {
	part  *formula.Formula
	holds []bool // for each row, by its origin
}

// chooseRows tests the conditions of each side. It drops the rows of other series, and marks the rest that fail.
func (w *work) chooseRows() error {
	verdicts := map[*side][]verdict{}
	for _, s := range w.sides() {
		found, err := w.testOwnConditions(s)
		if err != nil {
			return err
		}
		verdicts[s] = found
		s.rejected = failingRows(found)
	}
	for _, s := range w.sides() {
		if s.rejected != nil && s.Time != nil {
			w.pickSeries(s, verdicts[s])
		}
	}
	return nil
}

// testOwnConditions returns a verdict for each part of a side's conditions.
// They can name any column of the file, even one called "month".
func (w *work) testOwnConditions(s *side) ([]verdict, error) {
	conditions := s.options.Where
	if conditions == nil {
		return nil, nil
	}
	rows := testedRows{
		count:         len(s.Values),
		times:         s.Time,
		zone:          s.Zone,
		values:        map[option.Side][]float64{s.name: s.Values},
		numberColumns: s.Numbers,
		textColumns:   s.Texts,
		origin:        s.OriginOf,
	}
	if w.inOneTable {
		other := w.other(s)
		rows.values[other.name] = other.Values
	}
	var verdicts []verdict
	for _, part := range partsOf(conditions) {
		holds, err := rows.test([]*formula.Formula{part})
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, verdict{part: part, holds: holds})
	}
	w.note("%s rows where %s", s.name, describeConditions(conditions))
	return verdicts, nil
}

// failingRows marks the rows that fail any verdict. It returns nil if there are no verdicts.
func failingRows(verdicts []verdict) []bool {
	if verdicts == nil {
		return nil
	}
	fails := make([]bool, len(verdicts[0].holds))
	for _, v := range verdicts {
		for origin, holds := range v.holds {
			fails[origin] = fails[origin] || !holds
		}
	}
	return fails
}

// isRejected reports whether the side's own conditions leave out a row.
func (s *side) isRejected(row int) bool { return s.rejected != nil && s.rejected[s.OriginOf(row)] }

func (w *work) dropRejectedRows() {
	w.sim.dropRejectedRows()
	w.obs.dropRejectedRows()
}

// dropRejectedRows leaves only the rows that the side's own conditions keep.
func (s *side) dropRejectedRows() { s.Series = s.keptOf(s.Series) }

// keptOf returns the rows that the side's own conditions keep, of the side as it was at any stage.
func (s *side) keptOf(rows series.Series) series.Series {
	if s.rejected == nil {
		return rows
	}
	return rows.Pick(rowsWhere(len(rows.Values), func(row int) bool { return !s.rejected[rows.OriginOf(row)] }))
}

// ownTimeConditions returns the parts of a side's own conditions that name only the time.
func (s *side) ownTimeConditions() []*formula.Formula {
	return conditionsThat(partsOf(s.options.Where), s.isOnTimeAlone)
}

// isOnTimeAlone reports whether a part of a side's own conditions names nothing but the time.
func (s *side) isOnTimeAlone(part *formula.Formula) bool {
	isColumn := func(name string) bool { return s.asRead.Numbers[name] != nil || s.asRead.Texts[name] != nil }
	return namesOnlyTime(part) && !slices.ContainsFunc(part.Names(), isColumn)
}
