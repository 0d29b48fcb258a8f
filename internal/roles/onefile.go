package roles

import (
	"slices"
	"strings"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Matches pairs the columns of a file that holds both sides. It never goes by position.
func (s *Selected) Matches() (matches []Match, warnings []problem.Problem, err error) {
	sims, observed, others := s.sims, []*table.Column{s.obs}, s.unnamed()
	if sims == nil {
		sims = preferring(s.named(table.SimRole), (*table.Column).HasValues)
	}
	if s.obs == nil {
		observed = s.named(table.ObsRole)
	}
	candidates := sims
	if s.sims == nil {
		candidates = inFileOrder(sims, others)
	}
	byName := matchByRest(candidates, observed)
	severalObs := len(observed) > 1 || s.obs != nil && s.sims == nil && len(s.named(table.ObsRole)) > 0
	if len(byName) > 0 && (severalObs || len(sims) == 0) {
		return s.matchedByName(byName, sims)
	}

	observed = preferring(s.orStandIn(observed), (*table.Column).HasValues)
	others = slices.DeleteFunc(others, func(c *table.Column) bool { return slices.Contains(observed, c) })
	if len(sims) > 0 {
		observed = inUnitOf(sims[0], observed)
	}
	hasOneOther := len(others) == 1 && !mayBeAnID(others[0])
	switch {
	case len(observed) == 0 && len(sims) > 0 && hasOneOther:
		observed = others
	case len(sims) == 0 && len(observed) == 1 && hasOneOther:
		sims = others
	}
	switch {
	case len(observed)+len(sims)+len(others) == 1:
		return nil, nil, problem.ErrorAt(s.Name, 0, "holds one series, %s; give the simulations as FILE and the observations with --obs-file, or name %s",
			table.LabelsOf(slices.Concat(observed, sims, others)), s.unnamedFlags())
	case len(observed) == 0 && len(sims) == 0:
		return nil, nil, s.cannotTell("simulated and which is observed", others, "them with --sim and --obs")
	case len(observed) == 0:
		return nil, nil, s.cannotTell("observed", others, "it with --obs")
	case len(observed) > 1 && len(sims) == 0:
		return nil, nil, s.cannotTell("observed", observed, "it with --obs, and the other with --sim")
	case len(observed) > 1:
		return nil, nil, s.cannotTell("observed", observed, "it with --obs")
	case len(sims) == 0:
		return nil, nil, s.cannotTell("simulated", others, "it with --sim")
	}
	return against(sims, observed[0]), nil, nil
}

// matchedByName reports the simulations that are left over.
func (s *Selected) matchedByName(matches []Match, sims []*table.Column) ([]Match, []problem.Problem, error) {
	left := leftOver(sims, matches, func(m Match) *table.Column { return m.Sim })
	switch {
	case len(left) == 0 || s.obs != nil:
		return matches, nil, nil
	case s.sims != nil:
		return nil, nil, problem.ErrorAt(s.Name, s.Line, "no observed column goes with %s; name one with --obs", table.LabelsOf(left))
	}
	return matches, []problem.Problem{problem.At(s.Name, s.Line, "no observed column goes with %s; --sim and --obs pair columns by hand", table.LabelsOf(left))}, nil
}

// leftOver returns the columns that no match has on the given side.
func leftOver(columns []*table.Column, matches []Match, side func(Match) *table.Column) []*table.Column {
	matched := map[*table.Column]bool{}
	for _, match := range matches {
		matched[side(match)] = true
	}
	return slices.DeleteFunc(slices.Clone(columns), func(c *table.Column) bool { return matched[c] })
}

// inFileOrder merges two lists of columns.
func inFileOrder(a, b []*table.Column) []*table.Column {
	columns := slices.Concat(a, b)
	slices.SortFunc(columns, func(x, y *table.Column) int { return x.Index - y.Index })
	return columns
}

func (s *Selected) cannotTell(what string, among []*table.Column, cure string) error {
	if len(among) == 0 {
		return problem.ErrorAt(s.Name, 0, "cannot tell which column is %s, as %s leave no other numbers; name %s",
			what, table.LabelsOf(s.Columns), phrase.Or(cure, phrase.If(s.side == BothSides, "a second file with --obs-file")))
	}
	infos := make([]table.ColumnInfo, len(among))
	for i, column := range among {
		infos[i] = column.ColumnInfo
	}
	return problem.ErrorAt(s.Name, 0, "cannot tell which column is %s among %s; name %s", what, table.Describe(infos), cure)
}

func against(sims []*table.Column, obs *table.Column) []Match {
	matches := make([]Match, len(sims))
	for i, sim := range sims {
		matches[i] = Match{sim, obs}
	}
	return matches
}

// matchByRest pairs each simulation with the one observed column whose name is the same but for
// the role's word. A simulation's name may go on after that, as in Qsim_398_a.
func matchByRest(sims, observed []*table.Column) []Match {
	byRest := map[string][]*table.Column{}
	for _, obs := range observed {
		if obs.Name != "" {
			byRest[obs.Rest] = append(byRest[obs.Rest], obs)
		}
	}
	var matches []Match
	for _, sim := range sims {
		rest := sim.Rest
		for byRest[rest] == nil && sim.Role == table.SimRole && strings.Contains(rest, " ") {
			rest = rest[:strings.LastIndexByte(rest, ' ')]
		}
		if found := inUnitOf(sim, byRest[rest]); len(found) == 1 && sim.Name != "" && (rest != "" || sim.Role == table.SimRole) {
			matches = append(matches, Match{sim, found[0]})
		}
	}
	return matches
}

func (s *Selected) unnamedFlags() string {
	switch {
	case s.sims != nil:
		return "the other column with --obs"
	case s.obs != nil:
		return "the other column with --sim"
	}
	return "both columns with --sim and --obs"
}
