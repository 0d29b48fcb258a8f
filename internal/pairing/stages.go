package pairing

import (
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

// stage is one thing that is done to the two series. In this package, a step is always a time step.
type stage func(*work) error

// The stages lead from a case to a pair. The numbers are those of "The order of the steps" in docs/methods.md.
// Number 1, which reads the files and decides the step of each series, is done before a case is made.
//
// A list ends where runs that are paired together have to agree on their rows; see together.go.
var (
	// stagesOnEachSeries leave the two series at their own times.
	stagesOnEachSeries = []stage{
		// 2. Each side's own conditions choose its rows.
		(*work).chooseRows,
		// The step of each series is now final, and says whether sums have to be added up.
		(*work).chooseAggregate,
		// 3. The zone and the stamp place each series in time, and the shift moves sim.
		(*work).placeInTime,
		(*work).shiftSim,
		// 4. Both series go onto one clock, and are cut to the period.
		(*work).shareClock,
		(*work).checkYears,
		(*work).checkStartOfDay,
		(*work).cutToPeriod,
		// The quality codes belong to the rows of the files, which the next stages replace.
		(*work).findBadValues,
		(*work).noteQualityCodes,
		// 5. Each side gets its offset, its scale, and the unit of the results.
		(*work).decideUnits,
		(*work).convertValues,
	}

	stagesBeforeJoin = []stage{
		// 6. The series are joined. If their steps differ, they are averaged first, as in 7.
		(*work).prepareJoinByTime,
	}

	stagesToJoin = []stage{
		(*work).join,
	}

	stagesBeforeAveraging = []stage{
		// 7. The conditions that need the rows come before the averages.
		(*work).filterBeforeAveraging,
	}

	// stagesToFinalRows end with all the rows that the pair can have.
	stagesToFinalRows = []stage{
		(*work).resamplePair,
		// 8. Missing and infinite values are replaced.
		(*work).replaceInPair,
	}

	// stagesToChoosePairs drop the rows that are not scored.
	stagesToChoosePairs = []stage{
		// 9. Persistence remembers the pairs before any condition selects among them.
		(*work).rememberForPersistence,
		// 10. The other conditions. Pairs that lack a value are dropped, and perhaps negative ones and zeros.
		(*work).filterByRow,
		(*work).recordExtent,
		(*work).keepFinitePairs,
		(*work).checkSizes,
		(*work).filterByValue,
		(*work).removeUnwantedPairs,
	}

	stagesToTransform = []stage{
		// 11 and 12. Epsilon is added, and the values are transformed.
		(*work).transformPair,
	}

	// stagesOnScoredPairs drop no more rows.
	stagesOnScoredPairs = []stage{
		// 13. The mean of each series is subtracted.
		(*work).demeanPair,
		// Only now is it known which pairs are scored.
		(*work).checkCoverage,
		(*work).checkFlags,
		(*work).addPersistence,
	}
)

// Pair takes one run of a case and its observations to the values that are scored.
// It may overwrite the columns of the case that the guard does not protect. A nil guard protects them all.
//
// If a stage fails, the pair still has the notes and warnings of those before it.
func (r Recipe) Pair(c *series.Case, run int, guard *memory.Guard) (series.Pair, error) {
	w := newWork(r, c, run, guard)
	err := w.take(
		stagesOnEachSeries, stagesBeforeJoin, stagesToJoin, stagesBeforeAveraging, stagesToFinalRows,
		stagesToChoosePairs, stagesToTransform, stagesOnScoredPairs)
	return w.recordedPair(), err
}

// take runs some lists of stages in order, until one fails.
func (w *work) take(lists ...[]stage) error {
	for _, stages := range lists {
		for _, run := range stages {
			if err := run(w); err != nil {
				return err
			}
		}
	}
	return nil
}
