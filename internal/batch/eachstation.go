package batch

import (
	"context"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/parallel"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// Compared is what became of the stations of a Lineup.
type Compared[R any] struct {
	Results  []R // station by station
	LeftOut  []LeftOut
	Skipped  int // the stations that were never meant to be scored, as they have no observations
	Failures []Failure
}

// LeftOut is a station at which not all runs can be scored.
type LeftOut struct {
	ID  string
	Run int // the index of the run that is the cause, or NoRun
	// Why has the file, and one of these codes: RunLacksStation, EmptySimulation, NoSharedTime,
	// or any other reason why the run has no pairs.
	Why problem.Problem
	// FailedRuns are all that have nothing to score through their own fault: they are empty, or another run has pairs.
	FailedRuns []int
}

// NoRun stands for a cause that lies in no single run.
const NoRun = -1

func (c *Compared[R]) add(other Compared[R]) {
	c.Results = append(c.Results, other.Results...)
	c.LeftOut = append(c.LeftOut, other.LeftOut...)
	c.Skipped += other.Skipped
	c.Failures = append(c.Failures, other.Failures...)
}

// EachStation evaluates the stations at which all runs of a Lineup have pairs. It may be called once.
// A set of files fails as a whole, and the others go on. EachStation itself fails only if the context ends.
func EachStation[R any](ctx context.Context, l *Lineup, evaluate func(*PairedCase) ([]R, error)) (Compared[R], error) {
	l.shareWorkersAmong(len(l.sets))
	bySet := make([]Compared[R], len(l.sets))
	err := parallel.For(ctx, len(l.sets), l.plan.Jobs, func(i int) error {
		bySet[i] = compareSet(ctx, l, i, evaluate)
		l.reportProgress(l.sets[i])
		return ctx.Err()
	})
	all := Compared[R]{Failures: slices.Clone(l.Failures)}
	for _, compared := range bySet {
		all.add(compared)
	}
	return all, err
}

func (l *Lineup) reportProgress(set fileSet) {
	if l.plan.OnFile == nil {
		return
	}
	for range slices.Concat(set.files...) {
		l.plan.OnFile()
	}
}

// compareSet opens the set with an index, and evaluates its stations.
func compareSet[R any](
	ctx context.Context, l *Lineup, index int, evaluate func(*PairedCase) ([]R, error),
) Compared[R] {
	set := &openSet{fileSet: l.sets[index]}
	if set.missingVersion() >= 0 {
		return Compared[R]{LeftOut: l.leaveOutIncomplete(ctx, set)}
	}
	if index < l.firstIndex { // LineUp has tried it
		return Compared[R]{}
	}
	if index == l.firstIndex {
		set = l.first
	}
	defer set.release()
	failures := l.openVersions(ctx, set, l.maySkipSets(l.plan))
	if set.isNotChosen {
		return Compared[R]{}
	}
	if failures != nil {
		return Compared[R]{Failures: failures}
	}
	compared, err := compareStations(ctx, l, set, evaluate)
	if err != nil {
		return Compared[R]{Failures: []Failure{{File: set.fileOf(err), Err: err}}}
	}
	if len(compared.Results) > 0 {
		l.hasResults.Store(true)
	}
	return compared
}

// leaveOutIncomplete reports the gauge that a folder has no file for, unless the user has not chosen it anyway.
func (l *Lineup) leaveOutIncomplete(ctx context.Context, set *openSet) []LeftOut {
	if l.maySkipSets(l.plan) {
		defer set.release()
		l.openVersions(ctx, set, true) // any other failure does not matter for a gauge that is left out
		if set.isNotChosen {
			return nil
		}
	}
	version := set.missingVersion()
	run := slices.IndexFunc(l.Runs, func(run LinedUpRun) bool { return run.version == version })
	return []LeftOut{lackedBy(run, set.name, l.versions[version].path)}
}

func lackedBy(run int, id, path string) LeftOut {
	why := problem.New(problem.RunLacksStation, "has no station %s", phrase.Quote(id)).In(phrase.File(path))
	return LeftOut{ID: id, Run: run, Why: why}
}

// fileOf returns the simulation that an error names, or else the first.
func (set *openSet) fileOf(err error) string {
	for _, files := range set.files {
		if phrase.File(files[0]) == problem.From(err).File {
			return files[0]
		}
	}
	return set.files[0][0]
}

// compareStations loads the stations of all runs a batch at a time, as evaluateGroups does for one simulation.
func compareStations[R any](
	ctx context.Context, l *Lineup, set *openSet, evaluate func(*PairedCase) ([]R, error),
) (compared Compared[R], err error) {
	defer problem.CatchPanic(&err, phrase.File(set.files[0][0]))
	all, err := l.stationsOf(set)
	if err != nil {
		return compared, err
	}
	stations, leftOut := l.completeStations(set, all)
	compared.LeftOut = leftOut
	for _, s := range set.simulations {
		compared.Skipped = max(compared.Skipped, s.links.Skipped)
	}
	if len(stations) == 0 {
		return compared, nil
	}

	byStation := make([]Compared[R], len(stations))
	batchSize := memory.BatchSize(len(stations), set.columnsOf(stations[:1]).stationBytes())
	for done := 0; done < len(stations); done += batchSize {
		inBatch := stations[done:min(done+batchSize, len(stations))]
		loaded, err := set.load(ctx, inBatch, done == 0)
		if err != nil {
			return compared, err
		}
		err = parallel.For(ctx, len(inBatch), l.workers, func(i int) (err error) {
			builder := l.newStationBuilder(set, loaded, max(1, l.workers/len(stations)))
			byStation[done+i], err = compareStation(ctx, builder, inBatch[i], evaluate)
			return err
		})
		if err != nil {
			return compared, err
		}
	}
	if batchSize < len(stations) {
		memory.Collect() // so that the output takes the place of the last batch
	}
	for _, found := range byStation {
		compared.add(found)
	}
	return compared, nil
}

// completeStations separates the stations that every run has from the others.
func (l *Lineup) completeStations(set *openSet, all []linedUpStation) (complete []linedUpStation, leftOut []LeftOut) {
	for _, station := range all {
		run := station.missingRun(len(l.Runs))
		switch {
		case run < 0:
			complete = append(complete, station)
		case !areOptional(slices.Concat(station.links...)):
			leftOut = append(leftOut, lackedBy(run, station.id, set.files[l.Runs[run].version][0]))
		}
	}
	return complete, leftOut
}

// groupsOf returns the links that one version has at some stations, grouped by their observations.
func groupsOf(stations []linedUpStation, version int) [][]link {
	var groups [][]link
	for _, station := range stations {
		groups = append(groups, groupByObservations(station.links[version])...)
	}
	return groups
}

func (set *openSet) columnsOf(stations []linedUpStation) *columnList {
	columns := &columnList{}
	for v, s := range set.simulations {
		s.addColumnsOf(groupsOf(stations, v), columns)
	}
	return columns
}

// load loads a batch of stations. The first batch votes on the units in the names of each file.
func (set *openSet) load(ctx context.Context, stations []linedUpStation, isFirst bool) (loadedColumns, error) {
	if !isFirst {
		memory.Collect() // so that this batch takes the place of the last
	}
	loaded, err := set.columnsOf(stations).load(ctx, set.simulations[0].workers)
	if err != nil || !isFirst {
		return loaded, err
	}
	for v, s := range set.simulations {
		s.unitVotes = s.collectUnitVotes(ctx, loaded, groupsOf(stations, v))
	}
	return loaded, nil
}
