package pairing

import (
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

// scope says what a step of pairing works on.
type scope int

const (
	eachSeries scope = iota // the two series, each at its own times
	thePair                 // the values side by side
)

// steps leads from a case to a pair. The numbers are those of "The order of the steps" in docs/methods.md.
var steps = []struct {
	worksOn scope
	run     func(*work) error
}{
	// 1. Each side's own conditions keep rows.
	{eachSeries, (*work).filterSides},
	// 2. The zone and the stamp place each series in time.
	{eachSeries, (*work).placeInTime},
	// 3. Each side's offset, then its scale, then the conversion of units.
	{eachSeries, (*work).convertBaseline},
	{eachSeries, (*work).offsetAndScale},
	{eachSeries, (*work).convertUnits},
	// 4. The shift, then the start and the end of the period.
	{eachSeries, (*work).shiftSim},
	{eachSeries, (*work).shareClock},
	{eachSeries, (*work).cutToPeriod},
	// 5. The series are joined: on equal times, by interpolation, or after resampling if their steps differ.
	{thePair, (*work).join},
	// 6. The conditions on times and other columns, then resampling if the steps are equal.
	{thePair, (*work).filterByRow},
	{thePair, (*work).resamplePair},
	// 7. Missing and infinite values are replaced. Pairs that still lack a finite value are dropped.
	{thePair, (*work).recordExtent},
	{thePair, (*work).keepFinitePairs},
	{thePair, (*work).checkSizes},
	// 8. The conditions on sim and obs. Then pairs with a negative value or a zero are removed.
	{thePair, (*work).filterByValue},
	{thePair, (*work).removeUnwantedPairs},
	// 9 and 10. Epsilon is added, and the values are transformed.
	{thePair, (*work).transformPair},
	// 11. The mean of each series is subtracted.
	{thePair, (*work).demeanPair},
}

// Pair takes one run of a case and its observations to the values that are scored.
// It may overwrite the columns of the case that the guard does not protect. A nil guard protects them all.
//
// If a step fails, the pair still has the notes and warnings of the steps before it.
func (r Recipe) Pair(c *series.Case, run int, guard *memory.Guard) (series.Pair, error) {
	w := newWork(r, c, run, guard)
	for _, step := range steps {
		if err := step.run(w); err != nil {
			return w.recordedPair(), err
		}
	}
	return w.recordedPair(), nil
}

// prepareEachSeries takes only the steps that need no pair.
func (w *work) prepareEachSeries() error {
	for _, step := range steps {
		if step.worksOn != eachSeries {
			continue
		}
		if err := step.run(w); err != nil {
			return err
		}
	}
	return nil
}
