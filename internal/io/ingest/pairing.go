package ingest

import (
	"slices"
	"strings"
)

// Matches pairs the columns of a file that holds both sides. It never goes by position.
func (s *Selected) Matches() (matches []Match, warnings []string, err error) {
	sims, observed, others := s.sims, []*Column{s.obs}, s.unnamed()
	if sims == nil {
		sims = preferring(s.named(simRole), (*Column).hasValues)
	}
	if s.obs == nil {
		observed = s.named(obsRole)
	}
	candidates := sims
	if s.sims == nil {
		candidates = inFileOrder(sims, others)
	}
	byName := matchByRest(candidates, observed)
	severalObs := len(observed) > 1 || s.obs != nil && s.sims == nil && len(s.named(obsRole)) > 0
	if len(byName) > 0 && (severalObs || len(sims) == 0) {
		return s.matchedByName(byName, sims)
	}

	observed = preferring(observed, (*Column).hasValues)
	switch {
	case len(observed) == 0 && len(sims) > 0 && len(others) == 1:
		observed = others
	case len(sims) == 0 && len(observed) == 1 && len(others) == 1:
		sims = others
	}
	switch {
	case len(observed)+len(sims)+len(others) == 1:
		return nil, nil, errorAt(s.Name, 0, "holds one series, %s; give the simulations as FILE and the observations with --obs-file, or name both columns with --sim and --obs",
			labelsOf(slices.Concat(observed, sims, others)))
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
func (s *Selected) matchedByName(matches []Match, sims []*Column) ([]Match, []string, error) {
	left := leftOver(sims, matches, func(m Match) *Column { return m.Sim })
	switch {
	case len(left) == 0 || s.obs != nil:
		return matches, nil, nil
	case s.sims != nil:
		return nil, nil, errorAt(s.Name, s.Line, "no observed column goes with %s; name one with --obs", labelsOf(left))
	}
	return matches, []string{located(s.Name, s.Line, "no observed column goes with %s; --sim and --obs pair columns by hand", labelsOf(left))}, nil
}

// leftOver returns the columns that no match has on the given side.
func leftOver(columns []*Column, matches []Match, side func(Match) *Column) []*Column {
	matched := map[*Column]bool{}
	for _, match := range matches {
		matched[side(match)] = true
	}
	return slices.DeleteFunc(slices.Clone(columns), func(c *Column) bool { return matched[c] })
}

// inFileOrder merges two lists of columns.
func inFileOrder(a, b []*Column) []*Column {
	columns := slices.Concat(a, b)
	slices.SortFunc(columns, func(x, y *Column) int { return x.Index - y.Index })
	return columns
}

func (s *Selected) cannotTell(what string, among []*Column, cure string) error {
	if len(among) == 0 {
		return errorAt(s.Name, 0, "cannot tell which column is %s, as %s leave no other numbers; name %s, or a second file with --obs-file",
			what, labelsOf(s.Columns), cure)
	}
	return errorAt(s.Name, 0, "cannot tell which column is %s among %s; name %s", what, labelsOf(among), cure)
}

func against(sims []*Column, obs *Column) []Match {
	matches := make([]Match, len(sims))
	for i, sim := range sims {
		matches[i] = Match{sim, obs}
	}
	return matches
}

// matchByRest pairs each simulation with the one observed column whose name is the same but for
// the role's word. A simulation's name may go on after that, as in Qsim_398_a.
func matchByRest(sims, observed []*Column) []Match {
	byRest := map[string][]*Column{}
	for _, obs := range observed {
		byRest[obs.rest] = append(byRest[obs.rest], obs)
	}
	var matches []Match
	for _, sim := range sims {
		rest := sim.rest
		for byRest[rest] == nil && sim.role == simRole && strings.Contains(rest, " ") {
			rest = rest[:strings.LastIndexByte(rest, ' ')]
		}
		if found := byRest[rest]; len(found) == 1 && sim.Name != "" && (rest != "" || sim.role == simRole) {
			matches = append(matches, Match{sim, found[0]})
		}
	}
	return matches
}
