package pairing

import (
	"cmp"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
)

// interpolate takes sim at the times of obs. Dropped counts the observations within the run that it has no value for.
func (w *work) interpolate() {
	sim, obs := w.sim, w.obs
	valid := sim.Pick(finiteRows(sim.Values, sim.Base))
	if len(valid.Time) == 0 {
		return
	}
	locate := w.betweenReadings(valid.Time)
	if !sim.Period.IsZero() {
		locate = withinPeriods(valid.Time, sim.Period, obs.Zone)
	}
	var rows []int
	var values, base []float64
	var unmet []int64
	for row, t := range obs.Time {
		before, share, ok := locate(t)
		if !ok {
			if t > sim.Time[0] && t < sim.Time[len(sim.Time)-1] {
				unmet = append(unmet, t)
			}
			continue
		}
		rows, values = append(rows, row), append(values, between(valid.Values, before, share))
		if valid.Base != nil {
			base = append(base, between(valid.Base, before, share))
		}
	}
	obs.Series = obs.Pick(rows)
	sim.replaceRows(obs.Time, obs.Zone, values, base)
	w.sideBySide()
	w.pair.DroppedAt, w.pair.Dropped = unmet, len(unmet)
	w.note("sim taken at the times of obs")
}

// locator finds the row of sim at or before a time, and the share of the way to the next.
type locator func(t int64) (before int, share float64, ok bool)

func (w *work) betweenReadings(times []int64) locator {
	longest := cmp.Or(w.recipe.MaxGap, 3*w.sim.step().Median/2)
	return func(t int64) (int, float64, bool) {
		after, isExact := slices.BinarySearch(times, t)
		if isExact || after == 0 || after == len(times) {
			return after, 0, isExact
		}
		gap := times[after] - times[after-1]
		return after - 1, float64(t-times[after-1]) / float64(gap), gap <= longest
	}
}

// withinPeriods gives each time the value of its day, month or year.
func withinPeriods(times []int64, period series.Interval, zone series.Zone) locator {
	if _, month, day := series.Civil(times[0]); period.Months == 12 && day == 1 {
		period.StartMonth = month
	}
	return func(t int64) (int, float64, bool) {
		start := period.Floor(zone.Wall(t))
		row, _ := slices.BinarySearch(times, start)
		return row, 0, row < len(times) && times[row] < period.Next(start)
	}
}

func between(values []float64, before int, share float64) float64 {
	if share == 0 {
		return values[before]
	}
	return values[before] + share*(values[before+1]-values[before])
}

// finiteRows returns the rows that are finite in every column that is present.
func finiteRows(columns ...[]float64) []int {
	rows := make([]int, 0, len(columns[0]))
	for row := range columns[0] {
		if !slices.ContainsFunc(columns, func(column []float64) bool { return column != nil && !numeric.IsFinite(column[row]) }) {
			rows = append(rows, row)
		}
	}
	return rows
}
