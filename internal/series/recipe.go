package series

import (
	"fmt"
	"math"
	"slices"
)

// Recipe says how two series become a Pair. Its steps run in the order of its fields.
type Recipe struct {
	SimScale, ObsScale float64
	Shift              int64  // seconds added to the simulation's times
	From, To           *Bound // To is exclusive
	Resample           Interval
	Cleaning
}

// Bound is one end of a period. Without a zone it is read on the observations' clock.
type Bound struct {
	Time int64
	Zone Zone
}

// TimeFlag returns the flag of the first step that needs times, or "".
func (r Recipe) TimeFlag() string {
	switch {
	case r.Shift != 0:
		return "--shift"
	case r.From != nil:
		return "--from"
	case r.To != nil:
		return "--to"
	case !r.Resample.IsZero():
		return "--resample"
	}
	return ""
}

// PairRows pairs two columns of one table, row by row.
func (r Recipe) PairRows(sim, obs Series) (Pair, error) {
	if r.Shift != 0 {
		return r.Join(sim, obs)
	}
	pair := r.sideBySide(sim, obs)
	r.clean(&pair)
	return pair, nil
}

func (r Recipe) sideBySide(sim, obs Series) Pair {
	sim, obs = r.cut(sim.scaled(r.SimScale)), r.cut(obs.scaled(r.ObsScale))
	pair := Pair{
		Time: obs.Time, Sim: sim.Values, Obs: obs.Values, Base: sim.Base,
		Zone: obs.Zone, owned: sim.Owned && obs.Owned,
	}
	if !r.Resample.IsZero() {
		pair.Time, pair.owned = resample(r.Resample, pair.Time, pair.columns()), true
	}
	return pair
}

func (s Series) scaled(factor float64) Series {
	if factor == 1 {
		return s
	}
	if !s.Owned {
		s.Values, s.Base = slices.Clone(s.Values), slices.Clone(s.Base)
	}
	for _, column := range [][]float64{s.Values, s.Base} {
		for i := range column {
			column[i] *= factor
		}
	}
	return s
}

// shifted always copies the times, which the other column of the table shares.
func (s Series) shifted(seconds int64) Series {
	if seconds == 0 {
		return s
	}
	s.Time = slices.Clone(s.Time)
	for i := range s.Time {
		s.Time[i] += seconds
	}
	return s
}

// cut keeps the rows in the period.
func (r Recipe) cut(s Series) Series {
	if r.From == nil && r.To == nil {
		return s
	}
	return s.Between(r.From.on(s.Zone, math.MinInt64), r.To.on(s.Zone, math.MaxInt64))
}

// Between returns the rows from one time up to, but without, another.
func (s Series) Between(from, to int64) Series {
	start, _ := slices.BinarySearch(s.Time, from)
	end, _ := slices.BinarySearch(s.Time, to)
	return s.Slice(start, max(start, end))
}

func (b *Bound) on(zone Zone, open int64) int64 {
	switch {
	case b == nil:
		return open
	case b.Zone.Known:
		return b.Time - b.Zone.Offset + zone.Offset
	}
	return b.Time
}

// Period describes the first and last time, for messages.
func (s Series) Period() string {
	if len(s.Time) == 0 {
		return "nothing"
	}
	clock := ClockFor(s.Zone, s.Time)
	return fmt.Sprintf("%s to %s", clock.Format(s.Time[0]), clock.Format(s.Time[len(s.Time)-1]))
}
