package pairing

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/memory"
	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/series"
)

// Runs are compared fairly only on the same times. It would not be enough to cut their finished pairs to those
// times, because a monthly mean, a quantile, epsilon and the mean that is subtracted all depend on the rows.
// So the runs take the stages side by side, and agree on their rows before each such stage.

// Member is one of the runs that are paired together.
type Member struct {
	Case  *series.Case // the members may share it
	Run   int          // an index into the runs of the case
	Guard *memory.Guard
}

// Together is the pairs of several runs. All have the same number of rows, and the same time in each row.
type Together struct {
	Pairs []series.Pair // one for each member
	// LeftOut counts the times that some runs have and others lack.
	LeftOut int
}

// PairTogether is Pair for several runs at one station. A time counts only if every run has a pair there.
// It stops at the first error of any run.
func (r Recipe) PairTogether(members []Member) (Together, error) {
	t := &team{}
	for _, member := range members {
		t.works = append(t.works, newWork(r, member.Case, member.Run, member.Guard))
	}
	t.take(stagesOnEachSeries, stagesToJoin)
	t.shareRowsToAverage(giveKeys, t.blankUnsharedRows)
	t.take(stagesBeforeAveraging)
	t.shareRowsToAverage(t.blankUnsharedRows, removeKeys)
	t.take(stagesToFinalRows)
	if r.dropsByValue() {
		t.share(giveKeys, t.blankUnsharedRows)
		t.take(stagesToChoosePairs)
		t.share(t.dropUnsharedRows)
		t.take(stagesToTransform)
		t.share(t.dropUnsharedRows, removeKeys)
	} else {
		t.share(t.shareFinalRows)
		t.take(stagesToChoosePairs, stagesToTransform)
	}
	t.share(shareExtent)
	t.take(stagesOnScoredPairs)
	if t.err != nil {
		return Together{}, t.err
	}
	return t.result(), nil
}

// dropsByValue reports whether a run can lose a pair of finite values that another run keeps.
func (r Recipe) dropsByValue() bool {
	return r.Where != nil || r.RemoveNeg || r.RemoveZero || r.Transform != nil
}

// team is several runs on their way to their pairs. After an error, its methods do nothing.
type team struct {
	works   []*work
	leftOut int
	err     error
}

// sharedStage is something that is done to several runs at once.
type sharedStage func([]*work)

// take runs some stages on each run.
func (t *team) take(lists ...[]stage) {
	for _, w := range t.works {
		if t.err == nil {
			t.err = w.take(lists...)
		}
	}
}

func (t *team) share(stages ...sharedStage) { t.shareAmong(t.works, stages) }

// shareRowsToAverage is share for the runs whose pairs are still to be averaged.
func (t *team) shareRowsToAverage(stages ...sharedStage) {
	// If gaps are replaced, the empty month of one run gets a value. It must not empty that month in the others.
	keepsOwnRows := func(w *work) bool { return !w.recipe.resamples() || w.isResampled || w.recipe.ReplaceNaN != nil }
	t.shareAmong(slices.DeleteFunc(slices.Clone(t.works), keepsOwnRows), stages)
}

func (t *team) shareAmong(works []*work, stages []sharedStage) {
	if t.err != nil || len(works) < 2 {
		return
	}
	for _, run := range stages {
		run(works)
	}
}

func (t *team) result() Together {
	together := Together{LeftOut: t.leftOut}
	for _, w := range t.works {
		if t.leftOut > 0 {
			w.note("left out %s that not all runs have", phrase.Count(t.leftOut, "time"))
		}
		pair := w.recordedPair()
		// Files with observations of their own may be on other clocks, which would cut the years differently.
		pair.Time = t.works[0].pair.Time
		pair.Zone = t.works[0].pair.Zone
		together.Pairs = append(together.Pairs, pair)
	}
	return together
}

// shareFinalRows lets the runs agree on their rows for the last time.
//
// Shortcut: runs mostly have the same times and no gaps of their own, and then need no keys.
// It never changes the result.
func (t *team) shareFinalRows(works []*work) {
	if !haveSameRows(works) {
		giveKeys(works)
		t.blankUnsharedRows(works)
		removeKeys(works)
	}
}

// haveSameRows reports pairs with the same times, whose only gaps are the same gaps in the observations.
func haveSameRows(works []*work) bool {
	first := &works[0].pair
	for _, w := range works {
		p := &w.pair
		hasSameTimes := w.hasTimes() && p.Zone == first.Zone && slices.Equal(p.Time, first.Time)
		if !hasSameTimes || !numeric.IsFinite(floats.Sum(p.Sim)) || (p != first && !floats.Same(p.Obs, first.Obs)) {
			return false
		}
	}
	return true
}

// blankUnsharedRows marks sim as missing where another run has no pair. It moves no row, since the conditions
// on other columns of the file still have to find theirs.
func (t *team) blankUnsharedRows(works []*work) {
	isUnshared := t.findUnsharedKeys(works)
	if isUnshared == nil {
		return
	}
	for _, w := range works {
		p := &w.pair
		p.Sim = memory.Writable(w.guard, p.Sim)
		for row, key := range p.Keys {
			if isUnshared[key] {
				p.Sim[row] = math.NaN()
			}
		}
	}
}

// dropUnsharedRows drops the pairs that another run has lost.
func (t *team) dropUnsharedRows(works []*work) {
	isUnshared := t.findUnsharedKeys(works)
	if isUnshared == nil {
		return
	}
	for _, w := range works {
		p := &w.pair
		p.Keep(w.guard, func(row int) bool { return !isUnshared[p.Keys[row]] })
	}
}

// findUnsharedKeys marks the keys at which some runs have a pair, but not all. It counts them as left out.
// It returns nil if there are none.
func (t *team) findUnsharedKeys(works []*work) (isUnshared []bool) {
	keyCount := 0
	for _, w := range works {
		for _, key := range w.pair.Keys {
			keyCount = max(keyCount, key+1)
		}
	}
	runsAtKey := make([]int32, keyCount)
	for _, w := range works {
		p := &w.pair
		for row, key := range p.Keys {
			if numeric.IsFinite(p.Sim[row]) && numeric.IsFinite(p.Obs[row]) {
				runsAtKey[key]++
			}
		}
	}
	for key, runs := range runsAtKey {
		if runs == 0 || int(runs) == len(works) {
			continue
		}
		if isUnshared == nil {
			isUnshared = make([]bool, keyCount)
		}
		isUnshared[key] = true
		t.leftOut++
	}
	return isUnshared
}

// shareExtent gives all pairs the period that all runs cover. It decides which years count as whole.
// Clocks differ by hours at the most, which does not matter for that.
func shareExtent(works []*work) {
	shared := &series.Extent{First: math.MinInt64, Last: math.MaxInt64}
	for _, w := range works {
		if w.pair.Covers == nil {
			return
		}
		shared.First = max(shared.First, w.pair.Covers.First)
		shared.Last = min(shared.Last, w.pair.Covers.Last)
	}
	for _, w := range works {
		w.pair.Covers = shared
	}
}
