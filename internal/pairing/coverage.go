package pairing

import (
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/formula"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

const (
	// thinCoverage is the share of its values below which a mean, a minimum or a maximum is counted in a warning.
	// A sum needs all its values.
	thinCoverage = 0.8
	// rounding is the error that a coverage may have, since it is a quotient.
	rounding = 1e-9
)

// coverage returns the share of its values that an interval has.
// For a mean over time of rows that are not evenly spaced, it is the share of its time.
func (a *aggregator) coverage(c content) float64 {
	length := float64(c.end - c.start)
	rows := a.usable[c.firstUsable:c.endUsable]
	switch {
	case a.usesTrapezoids:
		_, covered := a.trapezoids(c, nil)
		return covered / length
	case a.how == Weighted && a.hasVariableStep:
		var covered int64
		for _, row := range rows {
			covered += a.secondsOf(row)
		}
		return min(1, float64(covered)/length)
	}
	return min(1, float64(len(rows))/a.stepsIn(c.bin))
}

// stepsIn returns how many rows a complete interval has, which is at least one. It need not be a whole number.
func (a *aggregator) stepsIn(b bin) float64 {
	step := a.side.Step
	if !a.side.hasStep() {
		return 1
	}
	steps := float64(b.end-b.start) / float64(step.Interval().Length())
	isWhole := step.Calendar.Months > 0 || (step.Calendar == series.Daily && a.side.Zone.Changes != nil)
	if isWhole {
		// A year has 12 months, although it is not 12 times as long as the mean month. Days vary with summer time.
		steps = math.Round(steps)
	}
	return max(1, steps)
}

// conditionsWithinYear leaves out the conditions on the year. Those are meant to keep whole years,
// so a water year that they cut is a part year.
func conditionsWithinYear(timeConditions []*formula.Formula) []*formula.Formula {
	return conditionsThat(timeConditions, func(c *formula.Formula) bool { return !slices.Contains(c.Names(), "year") })
}

// neededCoverage returns the coverage below which an interval is counted in a warning.
// The user who asks for the mornings knows that the afternoons are missing, so those are not needed.
func (a *aggregator) neededCoverage(b bin, timeConditions []*formula.Formula) (float64, error) {
	share, err := a.selectedShare(b, timeConditions)
	if a.how != Sum {
		return thinCoverage * share, err
	}
	// If the step does not divide the interval, as with weeks in a month, the count of rows is rounded down.
	steps := a.stepsIn(b)
	return math.Floor(share*steps+rounding) / steps, err
}

// selectedShare returns the share of an interval's steps at which some conditions on the time hold.
func (a *aggregator) selectedShare(b bin, timeConditions []*formula.Formula) (float64, error) {
	if len(timeConditions) == 0 || !a.side.hasStep() {
		return 1, nil
	}
	times := a.timesOfSteps(b)
	selected, err := rowsAtTimesWhere(timeConditions, times, a.side.Zone)
	return float64(len(selected)) / float64(len(times)), err
}

// timesOfSteps returns the times that a complete interval would have, given that of its first row.
// No condition names less than an hour, so one time in each hour stands for all shorter steps.
func (a *aggregator) timesOfSteps(b bin) []int64 {
	step := a.side.Step.Interval()
	first := a.times[b.firstRow]
	timeAt := func(steps int) int64 {
		if step.Months > 0 {
			return series.AddMonths(first, steps*step.Months)
		}
		return first + int64(steps)*max(step.Seconds, series.Hour)
	}
	var times []int64
	for steps := -1; timeAt(steps) >= b.start; steps-- {
		times = append(times, timeAt(steps))
	}
	for steps := 0; timeAt(steps) < b.end; steps++ {
		times = append(times, timeAt(steps))
	}
	return times
}

// thinIntervals lists the intervals of one resampling whose value comes from too few rows.
type thinIntervals struct {
	owner     option.Side
	stamps    []int64
	leftOut   []int64 // the intervals that have some rows, but fewer than the user asks for
	minNeeded float64 // the lowest coverage that any interval needs, thin or not
}

// add notes a value of an interval, which needs so much coverage. The intervals come in order.
func (t *thinIntervals) add(c content, needed float64) {
	switch {
	case c.getsValue && c.coverage < needed-rounding:
		t.stamps = appendUnlessLast(t.stamps, c.stamp)
	case !c.getsValue && !c.isEmpty():
		t.leftOut = appendUnlessLast(t.leftOut, c.stamp)
	}
}

func appendUnlessLast(times []int64, t int64) []int64 {
	if len(times) > 0 && times[len(times)-1] == t {
		return times
	}
	return append(times, t)
}

// dropLeftOutIntervals drops the intervals that the coverage leaves out of one side, or of Both for a whole pair.
// Their values are not missing, so nothing may take their place.
func (w *work) dropLeftOutIntervals(p *series.Pair, of option.Side) {
	for _, thin := range w.thin {
		if of != option.Both && thin.owner != of {
			continue
		}
		p.Keep(w.guard, func(row int) bool {
			_, isLeftOut := slices.BinarySearch(thin.leftOut, p.Time[row])
			return !isLeftOut
		})
	}
}

// checkCoverage warns of the thin intervals among the pairs that are scored.
func (w *work) checkCoverage() error {
	for _, thin := range w.thin {
		w.warnOfThinIntervals(thin, w.pair.Time, w.pair.Zone)
	}
	return nil
}

// warnOfThinIntervals counts the thin intervals among those at some times.
func (w *work) warnOfThinIntervals(thin thinIntervals, times []int64, zone series.Zone) {
	const thousandths = 1000
	suggested := math.Floor(thousandths*thin.minNeeded+rounding) / thousandths
	// A user who has set a coverage has decided which means count. A sum with a gap is too low at any coverage.
	isSum := w.recipe.Aggregate == Sum
	if given := w.recipe.Coverage; given != nil && (!isSum || *given >= suggested) {
		return
	}
	scored := slices.DeleteFunc(thin.stamps, func(stamp int64) bool {
		_, isScored := slices.BinarySearch(times, stamp)
		return !isScored
	})
	if len(scored) == 0 {
		return
	}
	what := "fewer than 80% of the values"
	if isSum {
		what = "values missing from the sum"
	}
	whose := ""
	if thin.owner != option.Both {
		whose = " of " + string(thin.owner)
	}
	first := series.ClockFor(zone, scored).Format(scored[0])
	warning := problem.New(problem.ThinIntervals, "%d of %s%s %s %s (first %s)",
		len(scored), phrase.Count(len(times), "interval"), whose, hasOrHave(len(scored)), what, first)
	leavesNone := len(scored) == len(times)
	w.warn(warning.About(string(thin.owner)).WithFixes(w.fixOfThinIntervals(suggested, leavesNone)))
}

// fixOfThinIntervals suggests a coverage that leaves the thin intervals out, unless that would leave none.
func (w *work) fixOfThinIntervals(coverage float64, leavesNone bool) problem.Fix {
	setting := option.ResampleCoverage.To(strconv.FormatFloat(coverage, 'g', -1, 64))
	switch {
	case !leavesNone && coverage < thinCoverage && w.recipe.Aggregate != Sum:
		return problem.NewFix("leave such intervals out with {}, which is 80% of the times that you chose", setting)
	case !leavesNone:
		return problem.NewFix("leave such intervals out with {}", setting)
	case w.recipe.Aggregate == Sum:
		return problem.NewFix("fill the gaps in the file, since {} would leave no interval", setting)
	}
	return problem.NewFix("{} would leave no interval, so give a lower share to accept some", setting)
}

func hasOrHave(count int) string {
	if count == 1 {
		return "has"
	}
	return "have"
}
