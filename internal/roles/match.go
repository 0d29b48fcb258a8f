package roles

import (
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Match is a simulated column and the observed one that it is compared with.
type Match struct {
	Sim, Obs *table.Column
}

func simsOf(matches []Match) []*table.Column {
	return series.Mapped(matches, func(m Match) *table.Column { return m.Sim })
}

func observedOf(matches []Match) []*table.Column {
	return series.Mapped(matches, func(m Match) *table.Column { return m.Obs })
}

// matchAllWith pairs each simulation with the same observed column.
func matchAllWith(sims []*table.Column, obs *table.Column) []Match {
	return series.Mapped(sims, func(sim *table.Column) Match { return Match{Sim: sim, Obs: obs} })
}

// matchByName pairs each simulation with the observed column whose name is the same, except for the word of the
// role: Qsim_7 with Qobs_7, or Sub3 with "Sub3 (observed)". A simulation that has no such partner, or that has
// several, is left out.
func matchByName(sims, observed []*table.Column) []Match {
	byRest := map[string][]*table.Column{}
	for _, obs := range observed {
		if obs.Name != "" {
			byRest[obs.Rest] = append(byRest[obs.Rest], obs)
		}
	}
	var matches []Match
	for _, sim := range sims {
		partners := preferUnitOf(sim, namesakes(sim, byRest))
		if len(partners) == 1 {
			matches = append(matches, Match{Sim: sim, Obs: partners[0]})
		}
	}
	return matches
}

// namesakes returns the observed columns that have the same rest of the name as a simulation.
func namesakes(sim *table.Column, byRest map[string][]*table.Column) []*table.Column {
	rest := sim.Rest
	if sim.Role != table.SimRole {
		if rest == "" {
			return nil // the name says nothing at all
		}
		return byRest[rest]
	}
	// The name of a simulation may go on to name the run, so Qsim_398_a goes with Qobs_398.
	// Words are dropped from its end until the rest fits: first "q 398 a", then "q 398".
	for byRest[rest] == nil && strings.Contains(rest, " ") {
		rest = rest[:strings.LastIndexByte(rest, ' ')]
	}
	return byRest[rest]
}

// The fixes for a role that the rules cannot fill.
var (
	nameSim        = problem.NewFix("name it with {}", option.SimColumn)
	nameObs        = problem.NewFix("name it with {}", option.ObsColumn)
	nameObsThenSim = problem.NewFix("name it with {}, and the other with {}", option.ObsColumn, option.SimColumn)
	nameBoth       = problem.NewFix("name them with {} and {}", option.SimColumn, option.ObsColumn)
	pairByHand     = problem.NewFix("pair the columns by hand with {} and {}", option.SimColumn, option.ObsColumn)
)

// unclearRole returns the problem that the user has to choose the column for a role.
// The role completes the sentence "cannot tell which column is", as "observed" does.
func (s *Selected) unclearRole(role string, choices []*table.Column, fix problem.Fix) error {
	if len(choices) == 0 {
		return problem.New(problem.UnclearRoles,
			"cannot tell which column is %s, because no column of numbers is left among %s",
			role, table.LabelsOf(s.Columns)).
			In(s.Name).
			WithFixes(fix).
			FixIf(s.side == BothSides, "give a second file with {}", option.ObsFile)
	}
	infos := series.Mapped(choices, func(c *table.Column) table.ColumnInfo { return c.ColumnInfo })
	listed := table.Describe(table.LikelyFirst(infos))
	return problem.New(problem.UnclearRoles, "cannot tell which column is %s among %s", role, listed).
		In(s.Name).
		WithFixes(fix)
}
