package pairing

import (
	"slices"

	"hydroeval/internal/formula"
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
)

// Unjoined prepares two series without joining them, unless a step needs pairs. The guard is as for Pair.
func (r Recipe) Unjoined(c *series.Case, run int, guard *memory.Guard) (series.Unjoined, error) {
	w := newWork(r, c, run, guard)
	if err := w.run(w.makeAlike, w.alignApart); err != nil {
		return series.Unjoined{}, err
	}
	// Cleaning a series is cleaning its pair with itself.
	var sides [2]series.Pair
	for _, s := range w.sides() {
		// The values stand twice in that pair, and the two series may share their times.
		memory.Protect(guard, s.Values)
		memory.Protect(guard, s.Time)
	}
	for i, s := range w.sides() {
		sides[i] = series.Pair{Time: s.Time, Sim: s.Values, Obs: s.Values, Zone: s.Zone}
		if err := w.keepWhere(&sides[i], w.recipe.Where); err != nil {
			return series.Unjoined{}, err
		}
		w.keepFinite(&sides[i])
		w.remove(&sides[i])
	}
	simSide, obsSide := &sides[0], &sides[1]
	w.warnOfSizeApart(simSide, obsSide)
	w.record.Epsilon = w.recipe.epsilonFor(obsSide.Obs)
	w.transform(simSide, "sim value")
	w.transform(obsSide, "obs value")
	if simSide.Len() == 0 || obsSide.Len() == 0 {
		return series.Unjoined{Dropped: len(w.obs.Values), Record: w.record}, nil
	}

	from := max(simSide.Time[0], obsSide.Time[0])
	to := min(simSide.Time[simSide.Len()-1], obsSide.Time[obsSide.Len()-1]) + 1
	apart := series.Unjoined{
		Sim: series.Series{Time: simSide.Time, Values: simSide.Sim, Zone: w.obs.Zone}.Between(from, to),
		Obs: series.Series{Time: obsSide.Time, Values: obsSide.Obs, Zone: w.obs.Zone}.Between(from, to),
	}
	if len(apart.Sim.Values) == 0 || len(apart.Obs.Values) == 0 {
		return series.Unjoined{}, w.noCommonTime()
	}
	if w.recipe.Demean {
		apart.Sim.Values, apart.Obs.Values = slices.Clone(apart.Sim.Values), slices.Clone(apart.Obs.Values)
		w.demean(apart.Sim.Values, apart.Obs.Values)
	}
	apart.Dropped, apart.Record = len(w.obs.Between(from, to).Values)-len(apart.Obs.Values), w.record
	return apart, nil
}

// alignApart leaves each series with its own times, each time once.
func (w *work) alignApart() error {
	needsPairs := w.recipe.Interpolate || slices.ContainsFunc(w.recipe.Where, func(c *formula.Formula) bool { return namesAny(c, isSeries) || namesAny(c, isColumn) })
	if w.sharesRows || needsPairs {
		return w.alignAsPair()
	}
	if err := w.dropRepeatedTimes(); err != nil {
		return err
	}
	if w.sim.holdsMeansOver(w.obs) && w.recipe.Resample.Length() < w.sim.Period.Length() || w.obs.holdsMeansOver(w.sim) && w.recipe.Resample.Length() < w.obs.Period.Length() {
		w.warnf("the steps differ (sim %s, obs %s), and means have lower peaks; --resample evens them", w.sim.step(), w.obs.step())
	}
	if !w.recipe.Resample.IsZero() {
		w.resampleSide(w.sim)
		w.resampleSide(w.obs)
	}
	return nil
}

func (w *work) alignAsPair() error {
	_, onValues := w.conditions()
	if err := w.run(w.join, w.filterRows, w.resamplePair, func() error { return w.keepWhere(&w.pair, onValues) }); err != nil {
		return err
	}
	p := w.pair
	w.sim.replaceRows(p.Time, p.Zone, p.Sim, nil)
	w.obs.replaceRows(p.Time, p.Zone, p.Obs, nil)
	w.recipe.Where = nil
	return nil
}

// warnOfSizeApart compares each simulated value with the next observed one, as the two need share no time.
func (w *work) warnOfSizeApart(sim, obs *series.Pair) {
	if !w.mayDifferInUnit(sim.Sim, obs.Obs) {
		return
	}
	var simValues, obsValues []float64
	reach := max(w.sim.step().Median, w.obs.step().Median)
	for row, t := range sim.Time {
		if next, _ := slices.BinarySearch(obs.Time, t); next < obs.Len() && obs.Time[next]-t <= reach {
			simValues, obsValues = append(simValues, sim.Sim[row]), append(obsValues, obs.Obs[next])
		}
	}
	w.warnOfSizes(simValues, obsValues)
}
