package pairing

import (
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// shiftSim adds the shift to the times of sim.
func (w *work) shiftSim() error {
	if seconds := w.recipe.Shift; seconds != 0 {
		if !w.sim.movesByWholeSteps(seconds) {
			w.warnOfPartialShift(seconds)
		}
		w.sim.mapTimes(func(t int64) int64 { return t + seconds })
		w.note("sim shifted by %s", series.FormatDuration(seconds))
	}
	if months := w.recipe.ShiftMonths; months != 0 {
		return w.shiftByMonths(months)
	}
	return nil
}

// shiftByMonths moves monthly or yearly rows. Shorter steps would collide at the end of a short month.
func (w *work) shiftByMonths(months int) error {
	sim := w.sim
	if sim.hasStep() && sim.Step.Calendar.Months == 0 {
		days := int64(math.Round(float64(int64(months)*series.Monthly.Length()) / series.Day))
		return problem.New(problem.PartialShift,
			"only monthly or yearly rows can be shifted by months, and the step of sim is %s", sim.Step).
			Fix("give days, such as {}", option.Shift.To(series.FormatDuration(days*series.Day)))
	}
	zone := sim.Zone
	// The last day of a month is the day before the first of the next, and so stays the last day.
	var toNextFirst int64
	if sim.isOnLastDays() {
		toNextFirst = series.Day
	}
	sim.mapTimes(func(t int64) int64 {
		return zone.FromWall(series.AddMonths(zone.Wall(t)+toNextFirst, months) - toNextFirst)
	})
	w.note("sim shifted by %s", formatMonths(months))
	return nil
}

// isOnLastDays reports whether every row is on the last day of its month.
func (s *side) isOnLastDays() bool {
	return !slices.ContainsFunc(s.Time, func(t int64) bool {
		_, _, nextDay := series.Civil(s.Zone.Wall(t) + series.Day)
		return nextDay != 1
	})
}

// formatMonths writes a shift by months as the user gives it.
func formatMonths(months int) string { return fmt.Sprintf("%dmo", months) }

// movesByWholeSteps reports whether a shift takes each day, month or year to another whole one.
// Instants can be moved by any time.
func (s *side) movesByWholeSteps(seconds int64) bool {
	if s.period.Months == 0 {
		return s.hasClockTimes() || seconds%series.Day == 0
	}
	// Months differ in length. 31 days move the first of every month into the next, but 30 days do not.
	const tolerance = 3 * series.Day
	steps := nearestSteps(seconds, s.period)
	excess := seconds - int64(steps)*s.period.Length()
	if max(excess, -excess) > tolerance {
		return false
	}
	for _, t := range s.Time {
		wanted := series.AddMonths(t, steps*s.period.Months)
		if series.Monthly.Floor(t+seconds) != series.Monthly.Floor(wanted) {
			return false
		}
	}
	return true
}

// nearestSteps returns the whole number of steps, other than 0, that is nearest to a shift.
func nearestSteps(seconds int64, step series.Interval) int {
	steps := float64(seconds) / float64(step.Length())
	return int(math.Copysign(max(1, math.Round(math.Abs(steps))), steps))
}

func (w *work) warnOfPartialShift(seconds int64) {
	period := w.sim.period
	steps := nearestSteps(seconds, period)
	wholeShift := formatMonths(steps * period.Months)
	if period == series.Daily {
		wholeShift = series.FormatDuration(int64(steps) * series.Day)
	}
	w.warn(problem.New(problem.PartialShift,
		"sim has a value for each %[1]s, so a shift of %[2]s moves each value by whole %[1]ss, or not at all",
		period, series.FormatDuration(seconds)).
		Fix("shift by whole steps, such as {}", option.Shift.To(wholeShift)).
		Fix("if the values are readings, give {} and {}",
			option.Stamp.To(string(AtInstant)), option.Interpolate))
}
