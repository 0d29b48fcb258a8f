package pairing

import (
	"fmt"
	"slices"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// join sets the two series side by side. Dropped counts the simulation's rows that gave no pair.
func (w *work) join() error {
	sim, obs := w.sim, w.obs
	switch {
	case w.sharesRows:
		w.sideBySide()
		return w.checkRepeats(obs)
	case sim.Time == nil || obs.Time == nil:
		return w.joinByRow()
	}
	if err := w.run(w.checkMeans, w.floorToCalendar, w.dropRepeats); err != nil {
		return err
	}
	stepsDiffer := sim.step().Interval() != obs.step().Interval() && sim.step().Median > 0 && obs.step().Median > 0
	switch {
	case w.recipe.Interpolate:
		w.interpolate()
	case w.recipe.Resample.IsZero():
		w.intersect()
		w.warnOfSteps(stepsDiffer)
	case stepsDiffer || !w.mostTimesMeet():
		w.resampleEach()
	default:
		w.intersect()
	}
	if w.pair.Len() == 0 {
		return w.noCommonTime()
	}
	return nil
}

func (w *work) sideBySide() {
	sim, obs := w.sim, w.obs
	w.pair = series.Pair{
		Time: obs.Time, Sim: sim.Values, Obs: obs.Values, Base: sim.Base, Zone: obs.Zone,
	}
	w.obsOrigin = obs.OriginOf
}

func (w *work) joinByRow() error {
	switch sim, obs := w.sim, w.obs; {
	case sim.Time != nil:
		return fmt.Errorf("has times, but %s has none to join on; name its time column with --obs-time", obs.Source)
	case obs.Time != nil:
		return fmt.Errorf("has no times to join with those of %s; name its time column with --sim-time", obs.Source)
	case len(sim.Values) != len(obs.Values):
		return fmt.Errorf("has %d rows and %s has %d; without times they must be equally long, or name the times with --time",
			len(sim.Values), obs.Source, len(obs.Values))
	}
	w.sideBySide()
	return nil
}

// checkMeans refuses to compare means over a day, month or year with the values within it.
func (w *work) checkMeans() error {
	for i, s := range w.sides() {
		if !w.recipe.Interpolate && s.holdsMeansOver(w.sides()[1-i]) && w.recipe.Resample.Length() < s.Period.Length() {
			return fmt.Errorf("its step (%s) is not that of %s (%s), and means over a %s cannot be compared with values within it; use --resample %[4]s, or --interpolate to take sim at the times of obs",
				w.sim.step(), w.obs.Source, w.obs.step(), s.Period)
		}
	}
	return nil
}

// floorToCalendar moves times to the start of their period, so that two daily series meet whatever their hour.
func (w *work) floorToCalendar() error {
	for i, s := range w.sides() {
		other, by := w.sides()[1-i], s.step().Calendar
		if by.Months == 12 && w.recipe.Resample.Months == 12 {
			by = w.recipe.Resample
		}
		meetsDates := other.step().Calendar == s.step().Calendar || by == series.Daily
		if s.Zone.AsWritten && other.Zone.AsWritten && !by.IsZero() && meetsDates && slices.ContainsFunc(s.Time, func(t int64) bool { return by.Floor(t) != t }) {
			s.mapTimes(by.Floor)
		}
	}
	return nil
}

// meetings returns the rows of sim and of obs that have the same time.
func (w *work) meetings() (simRows, obsRows []int) {
	simTimes, obsTimes := w.sim.Time, w.obs.Time
	if w.sim.Zone.AsWritten != w.obs.Zone.AsWritten {
		simTimes, obsTimes = w.sim.Zone.Walls(simTimes), w.obs.Zone.Walls(obsTimes)
	}
	size := min(len(simTimes), len(obsTimes))
	simRows, obsRows = make([]int, 0, size), make([]int, 0, size)
	j := 0
	for i, t := range simTimes {
		for j < len(obsTimes) && obsTimes[j] < t {
			j++
		}
		if j < len(obsTimes) && obsTimes[j] == t {
			simRows, obsRows, j = append(simRows, i), append(obsRows, j), j+1
		}
	}
	return simRows, obsRows
}

// mostTimesMeet tells equal steps from steps that are equally long but offset, within the period that both series cover.
func (w *work) mostTimesMeet() bool {
	sim, obs := w.sim.Series, w.obs.Series
	if len(sim.Time) == 0 || len(obs.Time) == 0 || !w.sim.Period.IsZero() && w.sim.Period == w.obs.Period {
		return true
	}
	met, _ := w.meetings()
	from, to := max(sim.Time[0], obs.Time[0]), min(sim.Time[len(sim.Time)-1], obs.Time[len(obs.Time)-1])+1
	return len(met) > 0 && 2*len(met) >= min(len(sim.Between(from, to).Time), len(obs.Between(from, to).Time))
}

func (w *work) intersect() {
	sim, obs := w.sim, w.obs
	if slices.Equal(sim.Time, obs.Time) {
		w.sideBySide()
		return
	}
	simRows, obsRows := w.meetings()
	var unmet []int64
	for row, next := 0, 0; row < len(sim.Time); row++ {
		if next < len(simRows) && simRows[next] == row {
			next++
		} else {
			unmet = append(unmet, sim.Time[row])
		}
	}
	sim.Series, obs.Series = sim.Pick(simRows), obs.Pick(obsRows)
	w.sideBySide()
	w.pair.DroppedAt, w.pair.Dropped = unmet, len(unmet)
}

func (w *work) warnOfSteps(stepsDiffer bool) {
	if stepsDiffer {
		w.warnf("the steps differ (sim %s, obs %s), so only the shared instants are compared; --resample compares means, and --interpolate takes sim at the times of obs",
			w.sim.step(), w.obs.step())
	}
}

func (w *work) noCommonTime() error {
	sim, obs := w.sim.uncut, w.obs.uncut
	overlap := len(sim.Time) > 0 && len(obs.Time) > 0 && sim.Time[0] <= obs.Time[len(obs.Time)-1] && obs.Time[0] <= sim.Time[len(sim.Time)-1]
	var cure string
	switch {
	case len(sim.Time) == 0 || len(obs.Time) == 0:
		cure = "check the conditions on the rows"
	case (w.recipe.From != nil || w.recipe.To != nil) && (len(w.sim.Time) == 0 || len(w.obs.Time) == 0 || !overlap):
		cure = "check --from and --to"
	case overlap && w.recipe.Interpolate:
		cure = "the gaps in sim are too long, so raise --max-gap"
	case overlap && w.recipe.Resample.IsZero():
		cure = "their steps are offset: --interpolate takes sim at the times of obs, and --resample compares means"
	default:
		cure = phrase.Or("check the dates", phrase.If(w.recipe.Shift == 0, "use --shift"))
	}
	return problem.New(problem.NoCommonTime, "no common time: sim covers %s, obs in %s covers %s; %s", sim.Extent(), obs.Source, obs.Extent(), cure)
}
