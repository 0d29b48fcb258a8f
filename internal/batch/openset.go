package batch

import (
	"context"
	"sync/atomic"

	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// openSet is a set of files while they are open.
type openSet struct {
	fileSet
	simulations []*simulation // one for each version that has files
	// isNotChosen says that no version has any of the stations that the user has chosen.
	isNotChosen bool

	hasStation atomic.Bool // some station has been paired
}

// openVersions opens the files of a set that are not open yet, and returns the first failure.
// If the set may be skipped, it goes on past the files that lack the chosen stations, to see whether all do.
func (e *execution) openVersions(ctx context.Context, set *openSet, maySkip bool) []Failure {
	var withoutChosen []Failure
	for _, files := range set.files[len(set.simulations):] {
		if files == nil {
			continue
		}
		s := &simulation{execution: e, files: files}
		s.obs = set.observationsOf(files[0])
		set.simulations = append(set.simulations, s)
		err := s.openCatchingPanics(ctx)
		switch {
		case maySkip && problem.Has(err, problem.UnknownStation):
			withoutChosen = append(withoutChosen, Failure{File: files[0], Err: err})
		case err != nil:
			return []Failure{{File: files[0], Err: err}}
		}
	}
	set.isNotChosen = len(withoutChosen) == len(set.simulations)
	return withoutChosen
}

// observationsOf returns the observations that go with a file, if another file of the set has read them already.
func (set *openSet) observationsOf(file string) *roles.Selected {
	for _, s := range set.simulations {
		if s.plan.hasObsFiles() && s.plan.obsName(s.files[0]) == s.plan.obsName(file) {
			return s.obs
		}
	}
	return nil
}

func (s *simulation) openCatchingPanics(ctx context.Context) (err error) {
	defer problem.CatchPanic(&err, phrase.File(s.files[0]))
	return s.open(ctx)
}

func (set *openSet) release() {
	for _, s := range set.simulations {
		s.plan.release(&s.resources)
	}
}
