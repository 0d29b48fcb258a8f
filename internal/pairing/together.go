package pairing

import (
	"math"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Runs are compared fairly only on the same times. It would not be enough to cut their finished pairs to those
// times, because a monthly mean, a quantile, epsilon and the mean that is subtracted all depend on the rows.
// So the runs take the stages side by side, and are aligned before each such stage: a row that one of them lacks is
// taken from all. alignment.go does that.

// Member is one of the runs that are paired together.
type Member struct {
	Case  *series.Case // the members may share it
	Run   int          // an index into the runs of the case
	Guard *memory.Guard
}

// Together is the pairs of several runs. All have the same number of rows, and the same time in each row.
type Together struct {
	Pairs []series.Pair // one for each member
	// LeftOutTimes counts the times that some runs have and others lack.
	LeftOutTimes int
}

// PairTogether is Pair for several runs at one station. A time counts only if every run has a pair there.
// It stops at the first error of any run.
func (r Recipe) PairTogether(members []Member) (Together, error) {
	g := newRunGroup(r, members)
	g.eachRun(stagesOnEachSeries, stagesBeforeJoin)
	g.allRuns(g.works, warnOfDifferentRunUnits, warnOfDifferentRunSteps)
	if r.resamples() {
		g.takeStagesToAverage()
	} else {
		g.eachRun(stagesToJoin, stagesBeforeAveraging)
	}
	g.eachRun(stagesToFinalRows)
	if r.dropsByValue() {
		g.takeStagesThatDropByValue()
	} else { // the stages drop only missing values, so it is enough to align the runs once
		g.allRuns(g.works, g.alignOnce)
		g.eachRun(stagesToChoosePairs, stagesToTransform)
	}
	g.allRuns(g.works, alignExtents, warnOfDifferentCoverage)
	g.eachRun(stagesOnScoredPairs)
	if g.err != nil {
		return Together{}, g.err
	}
	return g.result(), nil
}

// runGroup is several runs on their way to their pairs. After an error, its methods do nothing.
type runGroup struct {
	alignment
	works []*work
	err   error
}

func newRunGroup(r Recipe, members []Member) *runGroup {
	g := &runGroup{alignment: alignment{keptShare: 1}}
	for _, member := range members {
		w := newWork(r, member.Case, member.Run, member.Guard)
		w.simCoverage = &intervalCoverage{}
		g.works = append(g.works, w)
	}
	return g
}

// eachRun takes each run through some stages on its own.
func (g *runGroup) eachRun(lists ...[]stage) {
	for _, w := range g.works {
		if g.err == nil {
			g.err = w.take(lists...)
		}
	}
}

// allRuns calls functions that look at several runs at once.
func (g *runGroup) allRuns(works []*work, steps ...func([]*work)) {
	if g.err != nil || len(works) < 2 {
		return
	}
	for _, step := range steps {
		step(works)
	}
}

// takeStagesToAverage joins the runs, and aligns the rows that are about to be averaged.
func (g *runGroup) takeStagesToAverage() {
	averagedAlone, averagedAsPair := g.runsByWayOfAveraging()
	for _, sameStep := range averagedAlone {
		g.allRuns(sameStep, g.alignSims)
	}
	g.eachRun(stagesToJoin)
	// A quantile in a condition has to see the aligned rows. The condition may then drop other rows in each run.
	for _, sameStep := range averagedAsPair {
		g.allRuns(sameStep, giveKeys, g.blankUnalignedRows)
	}
	g.eachRun(stagesBeforeAveraging)
	for _, sameStep := range averagedAsPair {
		g.allRuns(sameStep, g.blankUnalignedRows, removeKeys)
	}
}

// runsByStep groups runs by the step of the rows that are averaged. Only rows of one step can be aligned: next to
// a daily run, an hourly one would keep nothing but its midnights.
type runsByStep map[series.Interval][]*work

// runsByWayOfAveraging returns the runs whose rows can be aligned before they are averaged: those that are averaged
// apart from their observations, and those that are joined to them first.
func (g *runGroup) runsByWayOfAveraging() (alone, asPair runsByStep) {
	alone, asPair = runsByStep{}, runsByStep{}
	for _, w := range g.works {
		switch {
		case w.recipe.ReplaceNaN != nil:
			// The empty month of one run gets a value. It must not empty that month in the others.
		case w.averagesEachSide:
			step := w.sim.Step.Interval()
			alone[step] = append(alone[step], w)
		default:
			step := w.obs.Step.Interval()
			asPair[step] = append(asPair[step], w)
		}
	}
	return alone, asPair
}

// dropsByValue reports whether a run can lose a pair of finite values that another run keeps.
func (r Recipe) dropsByValue() bool {
	return r.Where != nil || r.RemoveNeg || r.RemoveZero || r.Transform != nil
}

// takeStagesThatDropByValue aligns the runs before the quantiles, before epsilon, and before the mean is subtracted.
func (g *runGroup) takeStagesThatDropByValue() {
	g.allRuns(g.works, giveKeys, g.blankUnalignedRows)
	g.eachRun(stagesToChoosePairs)
	g.allRuns(g.works, g.dropUnalignedRows)
	g.eachRun(stagesToTransform)
	g.allRuns(g.works, g.dropUnalignedRows, removeKeys)
}

// DescribeLeftOut gives the note on so many times that were left out.
func DescribeLeftOut(times int) string {
	return "left out " + phrase.Count(times, "time step") + " at which a run has no value"
}

func (g *runGroup) result() Together {
	const minKeptShare = 0.5
	first := g.works[0]
	if g.keptShare < minKeptShare {
		first.warn(problem.New(problem.MostTimesLeftOut,
			"the runs are compared on only %.2g%% of their times, because the others are not in all runs",
			100*g.keptShare).
			Fix("if a run is meant to be shorter, name its period with {} and {}", option.From, option.To))
	}
	together := Together{LeftOutTimes: g.leftOutTimes}
	for _, w := range g.works {
		if g.leftOutTimes > 0 {
			w.note("%s", DescribeLeftOut(g.leftOutTimes))
		}
		pair := w.recordedPair()
		// Files with observations of their own may be on other clocks, which would cut the years differently.
		pair.Time = first.pair.Time
		pair.Zone = first.pair.Zone
		together.Pairs = append(together.Pairs, pair)
	}
	return together
}

// alignExtents gives all pairs the period that all runs cover. It decides which years count as whole.
// Clocks differ by hours at the most, which does not matter for that.
func alignExtents(works []*work) {
	common := &series.Extent{First: math.MinInt64, Last: math.MaxInt64}
	for _, w := range works {
		if w.pair.Covers == nil {
			return
		}
		common.First = max(common.First, w.pair.Covers.First)
		common.Last = min(common.Last, w.pair.Covers.Last)
	}
	for _, w := range works {
		w.pair.Covers = common
	}
}
