package roles

import (
	"slices"

	"hydroeval/internal/table"
)

// The rules for the roles skip a column without values, since files often have a spare one. But an empty column may
// also be the only simulation of a gauge, where the model has failed. This file brings such columns back.

// emptySims returns the empty columns that would be simulations if they had values, and that a list lacks.
// If the user has named the simulations, none was skipped.
func (s *Selected) emptySims(listed []*table.Column) []*table.Column {
	if s.userSims != nil {
		return nil
	}
	empty := s.Filter(func(c *table.Column) bool {
		if c.Name == "" || c.IsText || c.Err != nil || !s.isAvailable(c) || c.HasValues() {
			return false
		}
		return c.Role == table.SimRole || (c.Role == table.NoRole && !s.describesRows(c))
	})
	if empty == nil {
		return nil
	}
	return without(empty, listed)
}

// matchByNameWithEmpty is matchByName, and also matches the empty simulation of a gauge that has no other.
// obsHeader describes the file that has the observed columns.
func (s *Selected) matchByNameWithEmpty(sims, observed []*table.Column, obsHeader *table.Header) []Match {
	matches := matchByName(sims, observed)
	empty := s.emptySims(sims)
	if len(empty) == 0 || (len(matches) == 0 && !s.areNamedForGauges(sims, obsHeader)) {
		return matches
	}
	// A gauge is known by the rest of its name, because it may have a column for each of two units.
	hasSim := map[string]bool{}
	for _, match := range matches {
		hasSim[match.Obs.Rest] = true
	}
	for _, match := range matchByName(empty, observed) {
		if !hasSim[match.Obs.Rest] && hasNumbers(match.Obs) {
			matches = append(matches, match)
		}
	}
	slices.SortStableFunc(matches, func(a, b Match) int { return a.Sim.Index - b.Sim.Index })
	return matches
}

// areNamedForGauges reports whether some simulations have partners by name, among columns that need not have been
// read. If the user picks Qobs_7 and Qsim_7 is empty, Qsim_8 must not take its place while there is a Qobs_8.
func (s *Selected) areNamedForGauges(sims []*table.Column, obsHeader *table.Header) bool {
	isOtherFile := obsHeader != s.Header
	var observed []*table.Column
	for _, info := range obsHeader.Columns {
		isObserved := info.Role == table.ObsRole || (isOtherFile && info.Role == table.NoRole)
		if isObserved && obsHeader.MayHoldValues(info) {
			observed = append(observed, &table.Column{ColumnInfo: info})
		}
	}
	return len(matchByName(sims, observed)) > 0
}

// wideSims lists some simulations under their stations, with the empty column of each station that has no other.
func (s *Selected) wideSims(sims []*table.Column) stationList {
	list := s.wideList(sims)
	empty := s.wideList(s.emptySims(sims))
	var added []*table.Column
	for i, index := range MatchIDs(empty.ids, list.ids) {
		if !isFound(index) && empty.ids[i] != "" {
			added = append(added, empty.columns[i])
		}
	}
	if added == nil {
		return list
	}
	list = s.wideList(inFileOrder(sims, added))
	list.isOptional = setOf(added)
	return list
}
