package batch

import (
	"context"
	"slices"
	"sync/atomic"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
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

	hasResults atomic.Bool // some set has been evaluated, and has a station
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
	e := newExecution(ctx, plan, 1)
	found := e.findStart(ctx)
	l := &Lineup{execution: e, arrangement: found.arrangement, Failures: found.failures}
	if found.set != nil {
		l.first, l.firstIndex = found.set, found.index
		l.Runs = l.runsOf(found.set)
	}
	return l
}

// Close releases the files.
func (l *Lineup) Close() {
	if l.first != nil {
		l.first.release()
	}
	l.close()
}

// start is an arrangement, with the first of its sets that could be opened.
type start struct {
	arrangement
	set      *openSet // nil if there is none; failures then says why
	index    int
	failures []Failure // of the sets before it
}

// findStart decides whether the files are versions or gauges. They are gauges if each has its own observations,
// and the first that can be read has several runs.
func (e *execution) findStart(ctx context.Context) start {
	byVersion, err := e.plan.arrange()
	if err != nil {
		return start{failures: []Failure{{File: e.plan.Files[0], Err: err}}}
	}
	if !e.plan.mayHaveFilePerGauge() {
		return e.openFirstSet(ctx, byVersion)
	}
	byGauge := e.openFirstSet(ctx, e.plan.arrangeByGauge())
	if byGauge.set == nil || len(byGauge.set.simulations[0].columnRuns()) > 1 {
		return byGauge
	}
	if byGauge.index > 0 && byGauge.failures == nil { // the user has chosen among the files, so they are gauges
		return byGauge
	}

	// The first file stays open as the first version, because a pipe cannot be read again.
	set := &openSet{fileSet: byVersion.sets[0], simulations: byGauge.set.simulations}
	failures := byGauge.failures // a version cannot be left out
	if failures == nil {
		failures = e.openVersions(ctx, set, false)
	}
	if failures != nil {
		set.release()
		return start{failures: failures}
	}
	return start{arrangement: byVersion, set: set}
}

// openFirstSet opens the first set that has all versions and can be read.
func (e *execution) openFirstSet(ctx context.Context, a arrangement) start {
	found := start{arrangement: a}
	var ofSkipped []Failure
	for i, files := range a.sets {
		if files.missingVersion() >= 0 || ctx.Err() != nil {
			continue
		}
		set := &openSet{fileSet: files}
		failures := e.openVersions(ctx, set, a.maySkipSets(e.plan))
		if failures == nil {
			found.set, found.index = set, i
			return found
		}
		set.release()
		if set.isNotChosen {
			ofSkipped = failures
		} else {
			found.failures = append(found.failures, failures...)
		}
	}
	switch {
	case found.failures != nil:
	case ofSkipped != nil:
		found.failures = ofSkipped
	default:
		found.failures = []Failure{noCompleteSet(a.versions[0].path)}
	}
	return found
}

func noCompleteSet(folder string) Failure {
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
