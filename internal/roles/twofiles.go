package roles

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// MatchesWith pairs the columns of a file of simulations with those of a file of observations.
func (s *Selected) MatchesWith(obs *Selected) (matches []Match, warnings []problem.Problem, err error) {
	// Either each simulation has its own observed column...
	if matches := s.matchByNameWith(obs); len(matches) > 0 {
		return matches, slices.Concat(s.warnOfUnpairedObs(obs, matches), s.warnOfSwap(obs, matches[0])), nil
	}

	// ...or all simulations share one. If both files are unclear, the file of observations is reported.
	sims, simErr := s.Simulated()
	var firstSim *table.Column
	if simErr == nil {
		firstSim = sims[0]
	}
	observed, err := obs.Observed(firstSim)
	if err != nil {
		return nil, nil, err
	}
	if simErr != nil {
		return nil, nil, simErr
	}
	matches = matchAllWith(sims, observed)
	return matches, s.warnOfSwap(obs, matches[0]), nil
}

// matchByNameWith pairs the columns of two files by their names. It returns nil if the names do not decide.
func (s *Selected) matchByNameWith(obs *Selected) []Match {
	sims, areMarked := s.offeredSims()
	observed := obs.offeredObs()
	if areMarked && len(observed) <= 1 {
		return nil // these are several runs for the same observations
	}
	matches := s.matchByNameWithEmpty(sims, observed, obs.Header)
	if s.userSims != nil && len(matches) < len(sims) {
		return nil // a simulation that the user asked for must not be left out
	}
	return matches
}

// Simulated returns the simulated columns of a file that holds only that side.
func (s *Selected) Simulated() ([]*table.Column, error) {
	sims, areMarked := s.offeredSims()
	if areMarked {
		return sims, nil
	}
	sims = preferMeasurements(sims)
	if len(sims) != 1 || mayBeAnID(sims[0]) {
		return nil, s.unclearRole("simulated", sims, nameSim)
	}
	return sims, nil
}

// Observed returns the observed column of a file that holds only that side.
// If there are several, the unit of sim helps to choose. sim may be nil.
func (s *Selected) Observed(sim *table.Column) (*table.Column, error) {
	if s.userObs != nil {
		return s.userObs, nil
	}
	observed := preferMeasurements(s.offeredObs())
	observed = prefer(observed, func(c *table.Column) bool { return c.Role == table.ObsRole })
	if sim != nil {
		observed = preferUnitOf(sim, observed)
	}
	if len(observed) != 1 || mayBeAnID(observed[0]) {
		return nil, s.unclearRole("observed", observed, nameObs)
	}
	return observed[0], nil
}

// offeredSims returns the columns that may be simulations in a file that holds only that side.
// areMarked says that the user or their names mark them as such, so that there is at least one, and all are scored.
func (s *Selected) offeredSims() (sims []*table.Column, areMarked bool) {
	if s.userSims != nil {
		return s.userSims, true
	}
	if named := s.namedFor(table.SimRole); len(named) > 0 {
		return prefer(named, (*table.Column).HasValues), true
	}
	return s.unmarkedOrNamedFor(table.ObsRole), false
}

// offeredObs returns the columns that may be observations in a file that holds only that side.
func (s *Selected) offeredObs() []*table.Column {
	if s.userObs != nil {
		return []*table.Column{s.userObs}
	}
	// In a wide file, gauge_1 is a station like any other. It must not hide a column such as outlet_2.
	named := slices.DeleteFunc(s.namedFor(table.ObsRole), func(c *table.Column) bool {
		return isNamedForGauge(c.ColumnInfo)
	})
	if len(named) > 0 {
		return s.orStandIns(named)
	}
	return s.unmarkedOrNamedFor(table.SimRole)
}

// unmarkedOrNamedFor returns the measurements that are marked for neither side. If there are none,
// it returns the columns that are named for the other role, because one run may be compared with another.
func (s *Selected) unmarkedOrNamedFor(otherRole table.Role) []*table.Column {
	gauges := s.Filter(func(c *table.Column) bool { return isNamedForGauge(c.ColumnInfo) && !s.isTaken[c] })
	if unmarked := inFileOrder(s.withoutRole(), gauges); len(unmarked) > 0 {
		return unmarked
	}
	return s.namedFor(otherRole)
}

// warnOfSwap warns if the names say that the two files are the wrong way round.
// A column that the user named is meant to have its role.
func (s *Selected) warnOfSwap(obs *Selected, match Match) []problem.Problem {
	simLooksObserved := s.userSims == nil && match.Sim.Role == table.ObsRole && !match.Sim.HasNoClearRole
	obsLooksSimulated := obs.userObs == nil && match.Obs.Role == table.SimRole
	if !simLooksObserved && !obsLooksSimulated {
		return nil
	}
	warning := problem.New(problem.SwappedFiles,
		"%s is taken as simulated and %s as observed", match.Sim.Label(), match.Obs.Label()).
		In(s.Name).
		Fix("check that {} is the file of observations", option.ObsFile)
	return []problem.Problem{warning}
}

// warnOfUnpairedObs warns if both files have columns without a partner, because their names may only be written
// differently. Spare columns on one side are normal: a model writes many more places than have a gauge.
func (s *Selected) warnOfUnpairedObs(obs *Selected, matches []Match) []problem.Problem {
	unpaired := without(obs.offeredObs(), observedOf(matches))
	if len(unpaired) == 0 || s.userSims != nil {
		return nil
	}
	sims, _ := s.offeredSims()
	possibleSims := slices.Concat(sims, s.withoutRole(), s.namedFor(table.SimRole))
	if len(without(possibleSims, simsOf(matches))) == 0 {
		return nil
	}
	warning := problem.New(problem.UnpairedObsColumns,
		"no column goes with %s of %s", table.LabelsOf(unpaired), obs.Name).
		At(s.Name, s.Line).
		WithFixes(pairByHand)
	return []problem.Problem{warning}
}
