package pairing

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/series"
)

// A side's own conditions do two different things. Most leave out some rows of a series, as flag != "E" does, and
// then its step stays that of the file. But lead == 12 picks one of several series that the file holds at the same
// times. The rows of the others were never part of the series, so they do not count for its step or its clock.

// verdict says for each row, by its origin, whether one part of a condition holds.
type verdict []bool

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
	if w.isOneTable {
		other := w.other(s)
		rows.values[other.name] = other.Values
	}
	var verdicts []verdict
	for part := range slices.Chunk(partsOf(conditions), 1) {
		holds, err := rows.test(part)
		if err != nil {
			return nil, err
		}
		verdicts = append(verdicts, holds)
	}
	w.note("%s rows where %s", s.name, describeConditions(conditions))
	return verdicts, nil
}

// failingRows marks the rows that fail any verdict. It returns nil if there are no verdicts.
func failingRows(verdicts []verdict) []bool {
	if verdicts == nil {
		return nil
	}
	fails := make([]bool, len(verdicts[0]))
	for _, holds := range verdicts {
		for origin := range holds {
			fails[origin] = fails[origin] || !holds[origin]
		}
	}
	return fails
}

// isRejected reports whether the side's own conditions leave out a row.
func (s *side) isRejected(row int) bool { return s.rejected != nil && s.rejected[s.OriginOf(row)] }

// dropRejectedRows leaves only the rows that the side's own conditions keep.
func (s *side) dropRejectedRows() { s.Series = s.keptOf(s.Series) }

// keptOf returns the rows that the side's own conditions keep, of the side as it was at any step.
func (s *side) keptOf(rows series.Series) series.Series {
	if s.rejected == nil {
		return rows
	}
	return rows.Pick(rowsWhere(len(rows.Values), func(row int) bool { return !s.rejected[rows.OriginOf(row)] }))
}

// pickSeries drops the rows that belong to other series of the file. It may take several parts of the conditions
// to tell them apart, such as one on the station and one on the lead time.
func (w *work) pickSeries(s *side, verdicts []verdict) {
	other := w.other(s)
	for {
		picks := bestPick(verdicts, w.originsOfOtherSeries(s))
		if picks == nil {
			return
		}
		s.narrowTo(picks)
		// One table has the same series for both sides, unless the other side picks its own.
		if w.isOneTable && other.rejected == nil {
			other.narrowTo(picks)
		}
	}
}

// originsOfOtherSeries lists the rejected rows that belong to another series, as far as the rows show that.
func (w *work) originsOfOtherSeries(s *side) []int {
	if other := w.other(s); w.isOneTable && keepDifferentRows(s, other) {
		var origins []int
		for row := range s.Values {
			if origin := s.OriginOf(row); !other.rejected[origin] {
				origins = append(origins, origin)
			}
		}
		if origins != nil {
			return origins
		}
	}
	return s.originsOfRivals()
}

// keepDifferentRows reports two sides of one table whose conditions keep no row in common,
// as kind == "sim" and kind == "obs" do.
func keepDifferentRows(a, b *side) bool {
	if a.rejected == nil || b.rejected == nil {
		return false
	}
	for origin := range a.rejected {
		if !a.rejected[origin] && !b.rejected[origin] {
			return false
		}
	}
	return true
}

// originsOfRivals lists the rejected rows that have the time of a kept row. It lists none unless most kept times
// have such a rival, since one series may repeat a few times too.
func (s *side) originsOfRivals() []int {
	if !hasRepeats(s.Time) {
		return nil
	}
	var rivals []int
	var keptTimes, keptTimesWithRival int
	for _, span := range spansOfEqualTimes(s.Time) {
		var rejected []int
		for row := span.First; row < span.End; row++ {
			if s.isRejected(row) {
				rejected = append(rejected, s.OriginOf(row))
			}
		}
		if len(rejected) == span.End-span.First {
			continue
		}
		keptTimes++
		if rejected != nil {
			keptTimesWithRival++
			rivals = append(rivals, rejected...)
		}
	}
	if 2*keptTimesWithRival <= keptTimes {
		return nil
	}
	return rivals
}

// bestPick returns the verdict that leaves out the most rows of other series, or nil if none leaves out any.
// If two are equally good, it takes the one that keeps more rows, since the other also thins the series itself.
func bestPick(verdicts []verdict, otherSeries []int) verdict {
	var best verdict
	var maxLeftOut, maxKept int
	for _, holds := range verdicts {
		leftOut := len(otherSeries) - countTrue(series.Gather(holds, otherSeries))
		kept := countTrue(holds)
		isBetter := leftOut > maxLeftOut || (leftOut == maxLeftOut && kept > maxKept)
		if leftOut > 0 && isBetter {
			best = holds
			maxLeftOut = leftOut
			maxKept = kept
		}
	}
	return best
}

func countTrue(truths []bool) int {
	count := 0
	for _, isTrue := range truths {
		if isTrue {
			count++
		}
	}
	return count
}

// narrowTo makes the rows that a verdict picks the whole series. So they get a step of their own.
func (s *side) narrowTo(picks verdict) {
	s.Series = s.Pick(rowsWhere(len(s.Values), func(row int) bool { return picks[s.OriginOf(row)] }))
	s.Step = series.StepOf(s.Time)
	s.recordTimes = s.Time
}
