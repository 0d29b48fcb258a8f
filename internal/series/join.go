package series

import (
	"errors"
	"fmt"
	"slices"
)

// ErrNoCommonTime marks two series that share no time.
var ErrNoCommonTime = errors.New("no common time")

// Join pairs two series that have rows of their own: on equal times, or by row
// if neither has times. Dropped counts the simulation's rows that gave no pair.
func (r Recipe) Join(sim, obs Series) (Pair, error) {
	if sim.Time == nil || obs.Time == nil {
		return r.joinByRow(sim, obs)
	}
	simStep, obsStep := StepOf(sim.Time), StepOf(obs.Time)
	if err := r.checkMeans(obs, simStep, obsStep); err != nil {
		return Pair{}, err
	}
	var by Interval
	if simStep.Calendar == obsStep.Calendar {
		by = obsStep.Calendar
	}
	both, err := r.align(sim, obs, by)
	if err != nil {
		return Pair{}, err
	}
	pair := both.intersect()
	if pair.Len() == 0 {
		return Pair{}, r.noCommonTime(sim, obs)
	}
	if r.Resample.IsZero() && simStep.Interval() != obsStep.Interval() && simStep.Median > 0 && obsStep.Median > 0 {
		pair.Warnings = append(pair.Warnings, fmt.Sprintf(
			"the steps differ (sim %s, obs %s), so only the shared instants are compared; --resample compares means",
			simStep, obsStep))
	}
	r.clean(&pair)
	return pair, nil
}

func (r Recipe) joinByRow(sim, obs Series) (Pair, error) {
	switch {
	case sim.Time != nil:
		return Pair{}, fmt.Errorf("has times, but %s has none to join on; name its time column with --time", obs.Source)
	case obs.Time != nil:
		return Pair{}, fmt.Errorf("has no times to join with those of %s; name its time column with --time", obs.Source)
	case len(sim.Values) != len(obs.Values):
		return Pair{}, fmt.Errorf("has %d rows and %s has %d; without times they must be equally long, or name the times with --time",
			len(sim.Values), obs.Source, len(obs.Values))
	}
	return r.PairRows(sim, obs)
}

// checkMeans refuses to compare means over a day, month or year with the values within it.
func (r Recipe) checkMeans(obs Series, simStep, obsStep Step) error {
	for _, steps := range [][2]Step{{simStep, obsStep}, {obsStep, simStep}} {
		coarse := steps[0].Calendar
		if steps[0].holdsMeansOver(steps[1]) && r.Resample.Length() < coarse.Length() {
			return fmt.Errorf("its step (%s) is not that of %s (%s), and means over a %s cannot be compared with values within it; add --resample %s",
				simStep, obs.Source, obsStep, coarse, coarse)
		}
	}
	return nil
}

func (r Recipe) noCommonTime(sim, obs Series) error {
	cure := "check the dates, or use --shift or --resample"
	if r.From != nil || r.To != nil {
		cure = "check --from and --to"
	}
	return fmt.Errorf("%w: sim covers %s, obs in %s covers %s; %s",
		ErrNoCommonTime, sim.shifted(r.Shift).Period(), obs.Source, obs.Period(), cure)
}

// aligned holds two series on one clock, each with every time once.
type aligned struct {
	sim, obs Series
	warnings []string
}

// align scales, shifts, cuts and resamples each series. With an interval, times
// are moved to its start, so that two daily series meet whatever their hour.
func (r Recipe) align(sim, obs Series, by Interval) (aligned, error) {
	a := aligned{sim: sim.scaled(r.SimScale).shifted(r.Shift), obs: obs.scaled(r.ObsScale)}
	a.shareClock(!by.IsZero())
	for _, s := range []*Series{&a.sim, &a.obs} {
		*s = r.cut(*s)
		if !by.IsZero() && (by == Daily || r.Resample.IsZero()) {
			s.Time = floored(s.Time, by)
		}
		warning, err := s.dropRepeats()
		if err != nil {
			return a, err
		}
		if warning != "" {
			a.warnings = append(a.warnings, warning)
		}
		*s = s.resampled(r.Resample)
	}
	return a, nil
}

// shareClock puts the simulation on the clock of the observations.
func (a *aligned) shareClock(byDate bool) {
	sim, obs := a.sim.Zone, a.obs.Zone
	shift := obs.Offset - sim.Offset
	switch {
	case sim.Known != obs.Known:
		zoned, reading := "obs", "the others are taken as UTC; --shift moves the simulation"
		if sim.Known {
			zoned = "sim"
		}
		if byDate {
			shift, reading = 0, "the two are joined by the dates as written"
		}
		a.warnings = append(a.warnings, fmt.Sprintf("only the %s times have a zone, so %s", zoned, reading))
	case byDate && len(a.sim.Time) > 0 && len(a.obs.Time) > 0:
		first := a.sim.Time[0]
		if Daily.Floor(first+shift) != Daily.Floor(first) && (first+shift-a.obs.Time[0])%Day != 0 {
			a.warnings = append(a.warnings,
				"in the zone of obs the sim times fall on another date than the one written; --shift moves them")
		}
	}
	a.sim = a.sim.shifted(shift)
	a.sim.Zone = obs
}

// floored moves times to the start of their interval. Local midnights on both
// sides of a clock change lie at 00:00 and 23:00 of one fixed offset; there,
// 23:00 belongs to the next day.
func floored(times []int64, by Interval) []int64 {
	if !slices.ContainsFunc(times, func(t int64) bool { return by.Floor(t) != t }) {
		return times
	}
	hasMidnight := slices.ContainsFunc(times, func(t int64) bool { return t%Day == 0 })
	out := make([]int64, len(times))
	for i, t := range times {
		if hasMidnight && (t+Hour)%Day == 0 {
			t += Hour
		}
		out[i] = by.Floor(t)
	}
	slices.Sort(out) // a stamp between 23:00 and midnight may have been overtaken
	return out
}

func (a aligned) intersect() Pair {
	sim, obs := a.sim, a.obs
	pair := Pair{Zone: obs.Zone, Warnings: a.warnings}
	if slices.Equal(sim.Time, obs.Time) {
		pair.Time, pair.Sim, pair.Obs, pair.Base = obs.Time, sim.Values, obs.Values, sim.Base
		return pair
	}
	size := min(len(sim.Time), len(obs.Time))
	simRows, obsRows := make([]int, 0, size), make([]int, 0, size)
	j := 0
	for i, t := range sim.Time {
		for j < len(obs.Time) && obs.Time[j] < t {
			j++
		}
		if j < len(obs.Time) && obs.Time[j] == t {
			simRows, obsRows = append(simRows, i), append(obsRows, j)
		} else {
			pair.DroppedAt = append(pair.DroppedAt, t)
		}
	}
	pair.Time, pair.Obs = Gather(obs.Time, obsRows), Gather(obs.Values, obsRows)
	pair.Sim, pair.Base = Gather(sim.Values, simRows), Gather(sim.Base, simRows)
	pair.Dropped, pair.owned = len(pair.DroppedAt), true
	return pair
}
