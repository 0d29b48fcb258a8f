package batch

import (
	"context"
	"slices"

	"hydroeval/internal/pairing"
	"hydroeval/internal/table"
)

// The first groups of links that have observations decide for a whole file whether a word in a name is a unit.
const (
	maxVoters = 25
	maxAsked  = 200 // the groups that are looked at to find them
)

// collectUnitVotes lets the first of some loaded groups vote on the units in their names.
func (s *simulation) collectUnitVotes(ctx context.Context, loaded loadedColumns, groups [][]link) pairing.UnitVotes {
	if len(s.links.All) == 1 { // a single run decides for itself
		return nil
	}
	votes := pairing.UnitVotes{}
	voters := 0
	for _, group := range groups[:min(len(groups), maxAsked)] {
		if !s.mayRestOnName(group) {
			continue
		}
		hasValues := s.vote(ctx, loaded, group, votes)
		if !hasValues {
			continue
		}
		voters++
		// Each further file of observations would be read twice, and likely has no unit in doubt either.
		isNeedless := s.plan.hasFilePerStation() && len(votes) == 0
		if voters == maxVoters || isNeedless {
			break
		}
	}
	return votes
}

// mayRestOnName reports, from the headers alone, whether a group may have a unit in doubt.
func (s *simulation) mayRestOnName(group []link) bool {
	if s.plan.hasFilePerStation() {
		return true
	}
	isNamed := func(column *table.Column) bool { return column != nil && column.StatedUnit().IsFromName }
	return slices.ContainsFunc(group, func(l link) bool {
		return !l.LacksObservations() && (isNamed(l.Sim.Column) || isNamed(l.Obs.Column) || isNamed(s.sim.Baseline))
	})
}

// vote adds the votes of a group, and reports whether it has observations.
// A group that cannot be read has no vote. Its error is reported when it is evaluated.
func (s *simulation) vote(ctx context.Context, loaded loadedColumns, group []link, votes pairing.UnitVotes) bool {
	builder := s.newCaseBuilder(loaded, 1)
	defer builder.own.recycle()
	cases, err := builder.cases(ctx, slices.Clone(group))
	if err != nil {
		return false
	}
	hasValues := false
	for _, c := range cases {
		hasValues = hasValues || !isEmpty(c.data.Obs)
		s.plan.Recipe.Vote(&c.data, votes)
	}
	return hasValues
}
