package ingest

import "slices"

// MatchesWith pairs the columns of a file of simulations with those of a file of observations.
func (s *Selected) MatchesWith(other *Selected) (matches []Match, warnings []string, err error) {
	sims, simsNamed := s.offered(simRole, s.sims)
	observed, _ := other.offered(obsRole, slices.DeleteFunc([]*Column{other.obs}, func(c *Column) bool { return c == nil }))
	if len(observed) > 1 || !simsNamed {
		if matches = matchByRest(sims, observed); len(matches) > 0 && (s.sims == nil || len(matches) == len(sims)) {
			return matches, append(s.unmatched(other, matches, observed), s.swapped(other, matches[0])...), nil
		}
	}
	observed = preferring(other.measurements(observed), func(c *Column) bool { return c.role == obsRole })
	if !simsNamed {
		sims = s.measurements(sims)
	}
	switch {
	case len(observed) != 1:
		return nil, nil, other.cannotTell("observed", observed, "it with --obs")
	case len(sims) == 0, len(sims) > 1 && !simsNamed:
		return nil, nil, s.cannotTell("simulated", sims, "it with --sim")
	}
	return against(sims, observed[0]), s.swapped(other, Match{sims[0], observed[0]}), nil
}

// swapped warns if the names say that the files are the wrong way round.
func (s *Selected) swapped(other *Selected, match Match) []string {
	simLooksObserved, obsLooksSimulated := s.sims == nil && match.Sim.role == obsRole && !match.Sim.weak, other.obs == nil && match.Obs.role == simRole
	if !simLooksObserved && !obsLooksSimulated {
		return nil
	}
	return []string{located(s.Name, 0, "%s is taken as simulated and %s as observed; check that --obs-file is the file of observations",
		match.Sim.Label(), match.Obs.Label())}
}

// offered returns the columns that a file has for a role: those given, else those named for it, else all
// that hold values. In a wide file "gauge_1" names a station, and counts as any other name does.
func (s *Selected) offered(wanted role, given []*Column) (columns []*Column, named bool) {
	if len(given) > 0 {
		return given, true
	}
	isStation := func(c *Column) bool { return c.weak && c.role == obsRole && c.rest != "" }
	columns = slices.DeleteFunc(s.named(wanted), isStation)
	if wanted == simRole {
		columns = preferring(columns, (*Column).hasValues)
	}
	if len(columns) > 0 {
		return columns, true
	}
	columns = inFileOrder(s.unnamed(), s.filter(func(c *Column) bool { return isStation(c) && !s.isTaken(c) }))
	if len(columns) == 0 {
		columns = s.named(simRole + obsRole - wanted)
	}
	return columns, false
}

// unmatched names the gauges that no simulation goes with. Models write many more places than are gauged, so the reverse is usual.
func (s *Selected) unmatched(other *Selected, matches []Match, observed []*Column) []string {
	left := leftOver(observed, matches, func(m Match) *Column { return m.Obs })
	if len(left) == 0 || s.sims != nil || len(matches) == len(s.unnamed())+len(s.named(simRole)) {
		return nil
	}
	return []string{located(s.Name, s.Line, "no column goes with %s of %s; --sim and --obs pair columns by hand", labelsOf(left), other.Name)}
}

// measurements passes over empty and constant columns, and over unnamed ones of single digits, which are flags.
func (s *Selected) measurements(columns []*Column) []*Column {
	columns = preferring(columns, (*Column).hasValues)
	columns = preferring(columns, func(c *Column) bool { return !isConstant(c.Values) })
	return preferring(columns, func(c *Column) bool {
		return c.Name != "" || slices.ContainsFunc(c.Values, func(v float64) bool { return v < 0 || v > 9 || v > float64(int(v)) })
	})
}
