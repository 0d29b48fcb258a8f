package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Unjoined prepares a run and its observations like Pair, but leaves each series at its own times, so that no peak
// is lost where the other series has a gap. Both must have times. The guard is as for Pair.
func (r Recipe) Unjoined(c *series.Case, run int, guard *memory.Guard) (series.Unjoined, error) {
	w := newWork(r, c, run, guard)
	if err := w.take(stagesOnEachSeries); err != nil {
		return series.Unjoined{}, err
	}
	untested, err := w.align()
	if err != nil {
		return series.Unjoined{}, err
	}
	sim, obs, err := w.cleanEachSeries(untested)
	if err != nil {
		return series.Unjoined{}, err
	}
	if len(sim.Values) == 0 || len(obs.Values) == 0 {
		return series.Unjoined{Dropped: len(w.obs.Values), Record: w.record}, nil
	}
	return w.cutToCommonPeriod(sim, obs)
}

// align takes the place of the join and of resampling. It returns the conditions that are still to be tested.
func (w *work) align() (untested []*formula.Formula, err error) {
	if w.recipe.needsPairs() {
		return nil, w.alignAsPair()
	}
	return w.where.onRows, w.alignEachSeries()
}

// needsPairs reports whether an option looks at both series in one row. A condition on the time alone does not.
func (r Recipe) needsPairs() bool {
	return r.Interpolate || slices.ContainsFunc(r.Where, namesSeries) || slices.ContainsFunc(r.Where, namesColumn)
}

// alignAsPair joins, filters and resamples the series as Pair does, and then gives each side its column of the pair.
func (w *work) alignAsPair() error {
	conditions := []stage{(*work).filterByRow, (*work).filterByValue}
	err := w.take(stagesBeforeJoin, stagesToJoin, stagesBeforeAveraging, stagesToFinalRows, conditions)
	if err != nil {
		return err
	}
	p := &w.pair
	w.sim.replaceRows(p.Time, p.Zone, p.Sim, nil)
	w.obs.replaceRows(p.Time, p.Zone, p.Obs, nil)
	for _, s := range w.sides() {
		s.Step = series.Step{Median: p.Step.Length()}
	}
	return nil
}

// alignEachSeries leaves each series with its own times, each time once.
func (w *work) alignEachSeries() error {
	// A peak keeps its time of day, unless that would count as a timing error between two daily series.
	if !w.sharesRows && !w.haveOneTimeOfDay() {
		w.floorToCalendar()
	}
	w.dropRejectedRows()
	w.adoptCoarserStep()
	if err := w.dropRepeatedTimes(); err != nil {
		return err
	}
	if w.staysCoarser(w.sim) || w.staysCoarser(w.obs) {
		w.warn(problem.New(problem.SmoothedPeaks,
			"the steps differ (sim %s, obs %s), and means have lower peaks", w.sim.Step, w.obs.Step).
			Fix("give both the same step with {}", option.Resample))
	}
	if w.comparesUnaddedSums() {
		w.warnOfUnaddedSums()
	}
	if w.recipe.resamples() {
		return w.resampleEachSide()
	}
	return nil
}

// haveOneTimeOfDay reports two daily series whose rows are all stamped at the same hour.
func (w *work) haveOneTimeOfDay() bool {
	if w.sim.Step.Calendar != series.Daily || w.obs.Step.Calendar != series.Daily || len(w.obs.Time) == 0 {
		return false
	}
	isAtOtherHour := func(t int64) bool { return (t-w.obs.Time[0])%series.Day != 0 }
	return !slices.ContainsFunc(w.sim.Time, isAtOtherHour) && !slices.ContainsFunc(w.obs.Time, isAtOtherHour)
}

// cleanEachSeries tests the conditions on each series, and cleans and transforms it.
// The stages for that work on pairs, so each series is paired with itself.
func (w *work) cleanEachSeries(conditions []*formula.Formula) (sim, obs series.Series, err error) {
	simAlone := w.sim.pairWithItself()
	obsAlone := w.obs.pairWithItself()
	alone := map[*side]*series.Pair{w.sim: simAlone, w.obs: obsAlone}
	for _, s := range w.sides() {
		p := alone[s]
		if err := w.keepWhere(p, conditions); err != nil {
			return sim, obs, err
		}
		w.replace(p, s.name)
		w.dropNonFinite(p)
		w.removeUnwanted(p)
	}
	w.warnOfUnjoinedSizes(simAlone, obsAlone)
	w.chooseEpsilon(obsAlone.Obs)
	w.transform(simAlone, "sim value")
	w.transform(obsAlone, "obs value")

	sim = series.Series{Time: simAlone.Time, Values: simAlone.Sim, Zone: w.obs.Zone, Step: w.unjoinedStep(w.sim)}
	obs = series.Series{Time: obsAlone.Time, Values: obsAlone.Obs, Zone: w.obs.Zone, Step: w.unjoinedStep(w.obs)}
	return sim, obs, nil
}

// unjoinedStep returns the step of a side after any resampling.
func (w *work) unjoinedStep(s *side) series.Step {
	if step := w.recipe.stepAfterResampling(s.Step.Interval()); step != s.Step.Interval() {
		return series.Step{Median: step.Length()}
	}
	return s.Step
}

// pairWithItself returns a pair that has the values of a side in both columns. It protects them and the times,
// since a stage would otherwise change the values twice, or change times that the other side has too.
func (s *side) pairWithItself() *series.Pair {
	memory.Protect(s.guard, s.Values)
	memory.Protect(s.guard, s.Time)
	return &series.Pair{Time: s.Time, Sim: s.Values, Obs: s.Values, Zone: s.Zone}
}

// warnOfUnjoinedSizes is the check of sizes for series that need not share any time.
// It compares each simulated value with the next observed one, if that comes within a step.
func (w *work) warnOfUnjoinedSizes(sim, obs *series.Pair) {
	if !w.mayHoldAmounts() && !w.mayDifferInUnit(sim.Sim, obs.Obs) {
		return
	}
	var simValues, obsValues []float64
	maxDistance := max(w.sim.Step.Median, w.obs.Step.Median)
	for row, t := range sim.Time {
		next, _ := slices.BinarySearch(obs.Time, t)
		if next < obs.Len() && obs.Time[next]-t <= maxDistance {
			simValues = append(simValues, sim.Sim[row])
			obsValues = append(obsValues, obs.Obs[next])
		}
	}
	w.warnOfSizes(simValues, obsValues)
}

// cutToCommonPeriod cuts two clean series to the period that both cover. The means to subtract are of that period.
func (w *work) cutToCommonPeriod(sim, obs series.Series) (series.Unjoined, error) {
	from, to := commonPeriod(sim.Time, obs.Time)
	sim = sim.Between(from, to)
	obs = obs.Between(from, to)
	if len(sim.Values) == 0 || len(obs.Values) == 0 {
		return series.Unjoined{}, w.noCommonTime()
	}
	for _, thin := range w.thin {
		times := obs.Time
		if thin.owner == option.Sim {
			times = sim.Time
		}
		w.warnOfThinIntervals(thin, times, obs.Zone)
	}
	w.warnOfBadValues(w.sim, sim.Time)
	w.warnOfBadValues(w.obs, obs.Time)
	if w.recipe.Demean {
		sim.Values = slices.Clone(sim.Values)
		obs.Values = slices.Clone(obs.Values)
		w.demean(sim.Values, obs.Values)
	}
	rowsBeforeCleaning := len(w.obs.Between(from, to).Values)
	return series.Unjoined{Sim: sim, Obs: obs, Dropped: rowsBeforeCleaning - len(obs.Values), Record: w.record}, nil
}
