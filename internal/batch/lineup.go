package batch

import (
	"context"
	"slices"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// Lineup is the runs of a comparison. A run is a column, a file or a folder.
// The first files that can be read decide which runs there are. They stay open until Close.
type Lineup struct {
	Runs []LinedUpRun // in the order of the input; none if no set of files could be read
	// Failures are the files that could not be read before the first that could.
	Failures []Failure

	*execution
	arrangement
	first      *openSet
	firstIndex int // of that set; those before it have failed, or lack a version
}

// LinedUpRun is one run of a Lineup.
type LinedUpRun struct {
	Name string // from its column, its file or its folder
	Path string // of its file or folder

	version int
	column  string // its columnRunName; "" if it is the only run of its version
}

// Failure is an input that could not be evaluated.
type Failure struct {
	File string
	Err  error
}

// LineUp finds the runs of a plan. The caller closes the Lineup.
func LineUp(ctx context.Context, plan Plan) *Lineup {
	l := &Lineup{execution: newExecution(ctx, plan, 1)}
	var err error
	l.arrangement, err = plan.arrange()
	if err != nil {
		l.Failures = []Failure{{File: plan.Files[0], Err: err}}
		return l
	}
	if plan.mayHaveFilePerGauge() {
		l.tryFilePerGauge(ctx)
	}
	if l.first == nil {
		l.openFirstSet(ctx)
	}
	if l.first != nil {
		l.Runs = l.runsOf(l.first)
	}
	return l
}

// Close releases the files.
func (l *Lineup) Close() {
	l.releaseFirst()
	l.close()
}

func (l *Lineup) releaseFirst() {
	if l.first != nil {
		l.first.release()
		l.first = nil
	}
}

// tryFilePerGauge takes the files as gauges if the first of them that can be read has several runs.
func (l *Lineup) tryFilePerGauge(ctx context.Context) {
	byVersion := l.arrangement
	l.arrangement = l.plan.arrangeByGauge()
	l.openFirstSet(ctx)
	if l.first != nil && len(l.runsOf(l.first)) > 1 {
		return
	}
	if l.first == nil || l.firstIndex > 0 { // the first file has failed, and a version cannot be left out
		l.releaseFirst()
		return
	}
	// The first file stays open as the first version, because a pipe cannot be read again.
	l.arrangement = byVersion
	l.first.fileSet = l.sets[0]
	l.Failures = l.openRemaining(ctx, l.first)
	if l.Failures != nil {
		l.releaseFirst()
	}
}

// openFirstSet opens the first set that has all versions and can be read. It does nothing after a failure.
func (l *Lineup) openFirstSet(ctx context.Context) {
	if l.Failures != nil {
		return
	}
	var notChosen []Failure
	for i, set := range l.sets {
		if set.missingVersion() >= 0 || ctx.Err() != nil {
			continue
		}
		opened := &openSet{fileSet: set}
		failures := l.openRemaining(ctx, opened)
		if failures == nil {
			l.first, l.firstIndex = opened, i
			return
		}
		opened.release()
		if l.isNotChosen(failures) {
			notChosen = failures
		} else {
			l.Failures = append(l.Failures, failures...)
		}
	}
	if l.Failures == nil {
		l.Failures = notChosen
	}
	if l.Failures == nil {
		l.Failures = []Failure{l.noCompleteSet()}
	}
}

// isNotChosen reports the files of a gauge that the user's choice of stations leaves out.
func (l *Lineup) isNotChosen(failures []Failure) bool {
	return len(l.sets) > 1 && problem.Has(failures[0].Err, problem.UnknownStation)
}

func (l *Lineup) noCompleteSet() Failure {
	folder := l.versions[0].path
	err := problem.New(problem.NoCommonStation, "has no file whose name is in all the other folders too").
		In(folder).
		Fix("give the file of a gauge the same name in each folder").
		Fix("join the files of each folder with {}", option.Concat)
	return Failure{File: folder, Err: err}
}

// runsOf lists the runs of a set: one for each version, or one for each column of a version that has several.
func (l *Lineup) runsOf(set *openSet) []LinedUpRun {
	var runs []LinedUpRun
	for v, s := range set.simulations {
		version := l.versions[v]
		for _, column := range s.columnRuns() {
			run := LinedUpRun{Path: version.path, version: v, column: column}
			switch {
			case column == "":
				run.Name = version.name
			case len(l.versions) == 1:
				run.Name = column
			default:
				run.Name = version.name + "/" + column
			}
			runs = append(runs, run)
		}
	}
	return runs
}

// columnRuns names the runs of a simulation. If no station has more than one, that run has the name "".
func (s *simulation) columnRuns() []string {
	var names []string
	hasSeveral := false
	isSeen := map[string]bool{}
	for _, l := range s.links.All {
		id := s.observedID(l)
		hasSeveral = hasSeveral || isSeen[id]
		isSeen[id] = true
		if name := s.columnRunName(l); !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	if !hasSeveral {
		return []string{""}
	}
	return names
}

// openSet is a set of files while they are open.
type openSet struct {
	fileSet
	simulations []*simulation // one for each version
}

// openRemaining opens the files of a set that are not open yet. It stops at the first that fails.
func (l *Lineup) openRemaining(ctx context.Context, set *openSet) []Failure {
	for _, files := range set.files[len(set.simulations):] {
		s := &simulation{execution: l.execution, files: files}
		s.obs = set.observationsOf(files[0])
		set.simulations = append(set.simulations, s)
		if err := s.openCatchingPanics(ctx); err != nil {
			return []Failure{{File: files[0], Err: err}}
		}
	}
	return nil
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
