package roles

import (
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// columnsByRole is the columns of one file, while the rules narrow down their roles.
type columnsByRole struct {
	sims     []*table.Column
	observed []*table.Column
	others   []*table.Column // measurements without a role
}

// Matches pairs the columns of a file that holds both sides.
func (s *Selected) Matches() (matches []Match, warnings []problem.Problem, err error) {
	columns := s.rolesFromNames()

	// Either each simulation has its own observed column...
	if s.mayPairByName(columns) {
		matches = s.matchByNameWithEmpty(s.possibleSims(columns), columns.observed, s.Header)
		if len(matches) > 0 {
			return s.reportUnpairedSims(matches, columns.sims)
		}
	}

	// ...or all simulations share one.
	columns.observed = s.orStandIns(columns.observed)
	columns.preferObservedWithValues()
	columns.preferObservedInUnitOfSim()
	columns.giveOpenRoleToRemainingColumn()
	if err := s.checkRolesAreClear(columns); err != nil {
		return nil, nil, err
	}
	return matchAllWith(columns.sims, columns.observed[0]), nil, nil
}

// rolesFromNames gives each role to the columns that the user named, or else to those that are named for it.
func (s *Selected) rolesFromNames() columnsByRole {
	columns := columnsByRole{sims: s.userSims, observed: []*table.Column{s.userObs}, others: s.withoutRole()}
	if s.userSims == nil {
		columns.sims = prefer(s.namedFor(table.SimRole), (*table.Column).HasValues)
	}
	if s.userObs == nil {
		columns.observed = s.namedFor(table.ObsRole)
	}
	return columns
}

// mayPairByName reports whether the rest of the names has to say which columns go together. That is so if the file
// has several observed columns, or if no column is marked as simulated.
func (s *Selected) mayPairByName(columns columnsByRole) bool {
	if len(columns.observed) > 1 || len(columns.sims) == 0 {
		return true
	}
	// A user who picks Qobs_7 from several observed columns wants Qsim_7 alone.
	userNamedOnlyObs := s.userObs != nil && s.userSims == nil
	return userNamedOnlyObs && len(s.namedFor(table.ObsRole)) > 0
}

// possibleSims returns the columns that may be paired by name. A column without a role may be one, as Sub3 is
// beside "Sub3 (observed)", unless the user has named the simulations.
func (s *Selected) possibleSims(columns columnsByRole) []*table.Column {
	if s.userSims != nil {
		return s.userSims
	}
	return inFileOrder(columns.sims, columns.others)
}

// reportUnpairedSims returns the matches, with a warning about the simulations that found no partner.
// It is an error if the user asked for one of those.
func (s *Selected) reportUnpairedSims(matches []Match, sims []*table.Column) ([]Match, []problem.Problem, error) {
	unpaired := without(sims, simsOf(matches))
	// A user who picks one observed column expects the simulations of the others to be left out.
	if len(unpaired) == 0 || s.userObs != nil {
		return matches, nil, nil
	}
	noPartner := problem.New(problem.UnpairedSimColumns, "no observed column goes with %s", table.LabelsOf(unpaired)).
		At(s.Name, s.Line)
	if s.userSims != nil {
		return nil, nil, noPartner.Fix("name one with {}", option.ObsColumn)
	}
	return matches, []problem.Problem{noPartner.WithFixes(pairByHand)}, nil
}

// preferObservedWithValues drops the empty observed columns. A stand-in that is now observed leaves the others.
func (c *columnsByRole) preferObservedWithValues() {
	c.observed = prefer(c.observed, (*table.Column).HasValues)
	c.others = without(c.others, c.observed)
}

// preferObservedInUnitOfSim chooses between columns such as "obs [m3/s]" and "obs [mm/d]".
func (c *columnsByRole) preferObservedInUnitOfSim() {
	if len(c.sims) > 0 {
		c.observed = preferUnitOf(c.sims[0], c.observed)
	}
}

// giveOpenRoleToRemainingColumn applies if one role is filled and exactly one column is left.
// In "date,flow,sim" it makes flow the observed column.
func (c *columnsByRole) giveOpenRoleToRemainingColumn() {
	if len(c.others) != 1 || mayBeAnID(c.others[0]) {
		return
	}
	switch {
	case len(c.observed) == 0 && len(c.sims) > 0:
		c.observed = c.others
		c.others = nil
	case len(c.sims) == 0 && len(c.observed) == 1:
		c.sims = c.others
		c.others = nil
	}
}

// checkRolesAreClear returns a problem unless there is exactly one observed column, and at least one simulation.
func (s *Selected) checkRolesAreClear(columns columnsByRole) error {
	if all := slices.Concat(columns.observed, columns.sims, columns.others); len(all) == 1 {
		return s.onlyOneSeries(all[0])
	}
	hasSims := len(columns.sims) > 0
	observed := len(columns.observed)
	switch {
	case observed == 0 && !hasSims:
		return s.unclearRole("simulated and which is observed", columns.others, nameBoth)
	case observed == 0:
		return s.unclearRole("observed", columns.others, nameObs)
	case observed > 1 && !hasSims:
		return s.unclearRole("observed", columns.observed, nameObsThenSim)
	case observed > 1:
		return s.unclearRole("observed", columns.observed, nameObs)
	case !hasSims:
		return s.unclearRole("simulated", columns.others, nameSim)
	}
	return nil
}

func (s *Selected) onlyOneSeries(column *table.Column) error {
	oneSeries := problem.New(problem.OnlyOneSeries, "holds one series, %s", column.Label()).
		In(s.Name).
		Fix("give the simulations as FILE and the observations with {}", option.ObsFile)
	switch {
	case s.userSims != nil:
		return oneSeries.Fix("name the other column with {}", option.ObsColumn)
	case s.userObs != nil:
		return oneSeries.Fix("name the other column with {}", option.SimColumn)
	}
	return oneSeries.Fix("name both columns with {} and {}", option.SimColumn, option.ObsColumn)
}
