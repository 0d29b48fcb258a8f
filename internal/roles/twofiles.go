package roles

import (
	"cmp"
	"slices"

	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// MatchesWith pairs the columns of a file of simulations with those of a file of observations.
func (s *Selected) MatchesWith(other *Selected) (matches []Match, warnings []problem.Problem, err error) {
	sims, simsNamed := s.offered(table.SimRole)
	observed, _ := other.offered(table.ObsRole)
	if len(observed) > 1 || !simsNamed {
		if matches = matchByRest(sims, observed); len(matches) > 0 && (s.sims == nil || len(matches) == len(sims)) {
			return matches, append(s.unmatched(other, matches, observed), s.swapped(other, matches[0])...), nil
		}
	}
	var first *table.Column
	sims, simErr := s.Simulated()
	if simErr == nil {
		first = sims[0]
	}
	obs, err := other.Observed(first)
	if err = cmp.Or(err, simErr); err != nil {
		return nil, nil, err
	}
	return against(sims, obs), s.swapped(other, Match{sims[0], obs}), nil
}

// Simulated returns the simulated columns of a file that holds only that side.
func (s *Selected) Simulated() ([]*table.Column, error) {
	sims, isNamed := s.offered(table.SimRole)
	if !isNamed {
		sims = s.measurements(sims)
	}
	if len(sims) == 0 || !isNamed && (len(sims) > 1 || mayBeAnID(sims[0])) {
		return nil, s.cannotTell("simulated", sims, "it with --sim")
	}
	return sims, nil
}

// Observed returns the observed column of a file that holds only that side, for a simulated one, which may be nil.
func (s *Selected) Observed(sim *table.Column) (*table.Column, error) {
	observed, _ := s.offered(table.ObsRole)
	observed = preferring(s.measurements(observed), func(c *table.Column) bool { return c.Role == table.ObsRole })
	if sim != nil {
		observed = inUnitOf(sim, observed)
	}
	if len(observed) != 1 || s.obs == nil && mayBeAnID(observed[0]) {
		return nil, s.cannotTell("observed", observed, "it with --obs")
	}
	return observed[0], nil
}

// swapped warns if the names say that the files are the wrong way round.
func (s *Selected) swapped(other *Selected, match Match) []problem.Problem {
	simLooksObserved, obsLooksSimulated := s.sims == nil && match.Sim.Role == table.ObsRole && !match.Sim.Weak, other.obs == nil && match.Obs.Role == table.SimRole
	if !simLooksObserved && !obsLooksSimulated {
		return nil
	}
	return []problem.Problem{problem.At(s.Name, 0, "%s is taken as simulated and %s as observed; check that --obs-file is the file of observations",
		match.Sim.Label(), match.Obs.Label())}
}

// offered returns the columns that a file has for a role: those given, else those named for it, else all
// that hold values. In a wide file "gauge_1" names a station, and counts as any other name does.
func (s *Selected) offered(wanted table.Role) (columns []*table.Column, named bool) {
	switch {
	case wanted == table.SimRole && s.sims != nil:
		return s.sims, true
	case wanted == table.ObsRole && s.obs != nil:
		return []*table.Column{s.obs}, true
	}
	isStation := func(c *table.Column) bool { return c.Weak && c.Role == table.ObsRole && c.Rest != "" }
	columns = slices.DeleteFunc(s.named(wanted), isStation)
	if wanted == table.SimRole {
		columns = preferring(columns, (*table.Column).HasValues)
	} else {
		columns = s.orStandIn(columns)
	}
	if len(columns) > 0 {
		return columns, true
	}
	columns = inFileOrder(s.unnamed(), s.Filter(func(c *table.Column) bool { return isStation(c) && !s.isTaken(c) }))
	if len(columns) == 0 {
		columns = s.named(table.SimRole + table.ObsRole - wanted)
	}
	return columns, false
}

// unmatched names the gauges that no simulation goes with. Models write many more places than are gauged, so the reverse is usual.
func (s *Selected) unmatched(other *Selected, matches []Match, observed []*table.Column) []problem.Problem {
	left := leftOver(observed, matches, func(m Match) *table.Column { return m.Obs })
	if len(left) == 0 || s.sims != nil || len(matches) == len(s.unnamed())+len(s.named(table.SimRole)) {
		return nil
	}
	return []problem.Problem{problem.At(s.Name, s.Line, "no column goes with %s of %s; --sim and --obs pair columns by hand", table.LabelsOf(left), other.Name)}
}

// measurements passes over empty and constant columns, and over unnamed ones of single digits, which are flags.
func (s *Selected) measurements(columns []*table.Column) []*table.Column {
	columns = preferring(columns, (*table.Column).HasValues)
	varies := func(c *table.Column) bool { return c.IsDeferred() || !isConstant(c.Values) }
	if !slices.ContainsFunc(columns, varies) {
		return columns
	}
	columns = preferring(columns, varies)
	return preferring(columns, func(c *table.Column) bool {
		return c.Name != "" || slices.ContainsFunc(c.Values, func(v float64) bool { return v < 0 || v > 9 || v > float64(int(v)) })
	})
}
