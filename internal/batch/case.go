package batch

import (
	"context"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Case is a series.Case as a command meets it: the observations at one station, with all the runs of one
// simulation that are scored against them.
// It is valid only during the call that it is passed to, unless the plan keeps the series.
type Case struct {
	Station series.Station
	Runs    []*Run // in the order of the output; at least one
	Workers int    // how many goroutines the evaluation may use

	data series.Case
	// isOptional says that the file lists the station whether or not it has observations, as NetCDF files do,
	// or that the station has no simulation either.
	isOptional bool
}

// isSkipped reports a station that was never meant to be scored.
func (c *Case) isSkipped() bool { return c.isOptional && isEmpty(c.data.Obs) }

// link is a roles.Link with its position in the output.
type link struct {
	roles.Link
	outputIndex int
}

// station leaves out what the simulation calls the gauge, so two simulated places can be runs of one case.
func (l link) station() series.Station { return series.Station{ID: l.ID, Name: l.Name, Area: l.Area} }

// findPosition trusts the table of stations first, and then the gauge more than the cell of a model.
func (l link) findPosition() series.Position {
	if l.Position.IsKnown {
		return l.Position
	}
	if observed := l.Obs.Position(); observed.IsKnown {
		return observed
	}
	return l.Sim.Position()
}

func numberLinks(links []roles.Link) []link {
	numbered := make([]link, len(links))
	for i := range links {
		numbered[i] = link{Link: links[i], outputIndex: i}
	}
	return numbered
}

// grouping puts links together. Each group becomes a Case.
type grouping func([]link) [][]link

// groupUnlessDeferred gives each run a case of its own if the runs are still in their file, as in NetCDF.
// A command that scores them one by one then never holds them all: a station may have a hundred long runs.
func groupUnlessDeferred(links []link) [][]link {
	if links[0].Sim.Column.IsDeferred() {
		return slices.Collect(slices.Chunk(links, 1))
	}
	return groupByObservations(links)
}

// groupByObservations puts together the links that have the same station and the same observations.
// The groups come in the order of their first links.
func groupByObservations(links []link) [][]link {
	if len(links) == 1 {
		return [][]link{links}
	}
	type observations struct {
		station series.Station
		place   roles.Place
		file    int
	}
	var groups [][]link
	indexOf := map[observations]int{}
	for _, l := range links {
		key := observations{station: l.station(), place: l.Obs, file: l.ObsFile}
		index, isKnown := indexOf[key]
		if !isKnown {
			index = len(groups)
			indexOf[key] = index
			groups = append(groups, nil)
		}
		groups[index] = append(groups[index], l)
	}
	return groups
}

// caseBuilder makes the cases of one station.
type caseBuilder struct {
	*simulation
	simSource, obsSource source
	obsPath              string
	fileWarnings         []problem.Problem
	workersPerCase       int
	own                  resources // what only this station uses
	// observed lets the builders of a comparison read the same observations only once. It is nil for any other.
	observed map[roles.Place]observedSeries
}

// cases returns the Case of a group of links.
//
// If the station has its own file of observations, that file is read now. It may hold a column for the unit
// of each run, so the group may turn out to be several cases. It is none if neither side has any values.
func (b *caseBuilder) cases(ctx context.Context, group []link) ([]*Case, error) {
	groups := [][]link{group}
	if b.plan.hasFilePerStation() {
		err := b.readStationFile(ctx, group)
		if areOptional(group) && b.lacksValues(err) {
			return nil, nil
		}
		if err != nil {
			return nil, err
		}
		groups = groupByObservations(group)
	}
	var cases []*Case
	for _, links := range groups {
		c, err := b.newCase(links)
		if err != nil {
			return nil, err
		}
		cases = append(cases, c)
	}
	return cases, nil
}

// lacksValues reports whether the file of a station could not be used because it holds no observations.
func (b *caseBuilder) lacksValues(err error) bool {
	if file := b.obsSource.file; file != nil {
		return err != nil && file.Filter((*table.Column).HasValues) == nil
	}
	return problem.Has(err, problem.NoRows)
}

// readStationFile reads the observations of a station that has a file of its own, and completes its links.
func (b *caseBuilder) readStationFile(ctx context.Context, group []link) error {
	paths := b.stationFiles[group[0].ObsFile].paths
	obs, err := b.readRecord(ctx, &b.own, paths, roles.ObsSide, []string{group[0].ID})
	if err != nil {
		return err
	}
	b.obsSource.file = obs
	if err := checkTwoFiles(b.sim, obs); err != nil {
		return err
	}
	var columns columnList
	for i := range group {
		l := &group[i].Link
		l.Obs, err = obs.PlaceOf(l.Gauge, l.Sim.Column)
		if err != nil {
			return err
		}
		// With two files, pooled stations are always an error and never a warning.
		if _, err := b.checkPooledStations(obs, []roles.Link{*l}); err != nil {
			return err
		}
		if !l.LacksObservations() {
			columns.add(obs, l.Obs)
		}
	}
	loaded, err := columns.load(ctx, 1)
	b.obsSource.loaded = loaded
	b.obsPath = paths[0]
	b.fileWarnings = slices.Concat(b.fileWarnings, obs.Warnings)
	return err
}

// newCase takes the series of some links that have the same observations.
func (b *caseBuilder) newCase(links []link) (*Case, error) {
	first := links[0]
	c := &Case{Station: first.station(), Workers: b.workersPerCase}
	if b.plan.UsesPositions {
		c.Station.Position = first.findPosition()
	}
	c.data.Station = c.Station
	for index, l := range links {
		c.Runs = append(c.Runs, b.newRun(c, index, l, len(links)))
	}
	if first.LacksObservations() {
		missing := problem.New(problem.NoObservations, "no observations: %s has no id %s",
			b.obsSource.file.Name, phrase.Quote(first.ID)).
			Fix("check that both files write the ids in the same way")
		for _, run := range c.Runs {
			run.missingObs = missing
		}
		return c, nil
	}
	isListedAnyway := first.Obs.Column.HasBuiltInIDs && len(b.links.All) > 1
	c.isOptional = isListedAnyway || areOptional(links)
	if err := checkRoomToDecode(links); err != nil {
		return nil, c.Runs[0].locate(err)
	}
	if err := b.takeSeries(c, links); err != nil {
		return nil, err
	}
	if len(b.unitVotes) > 0 {
		b.unitVotes.Apply(&c.data)
	}
	return c, nil
}

// areOptional reports links that matter only if their station has observations.
func areOptional(links []link) bool {
	return !slices.ContainsFunc(links, func(l link) bool { return !l.IsOptional })
}

// checkRoomToDecode refuses a case whose runs are still in their file, and would not fit into memory together.
func checkRoomToDecode(links []link) error {
	first := links[0].Sim
	if len(links) == 1 || !first.Column.IsDeferred() {
		return nil
	}
	rows := len(first.Column.Times(first.Column.Stations[first.Station]))
	return checkMemory(memory.ForColumns(len(links), rows))
}

func (b *caseBuilder) newRun(c *Case, index int, l link, runsInCase int) *Run {
	return &Run{
		Info: Info{
			File:      b.files[0],
			ObsFile:   b.obsPath,
			Station:   c.data.Station,
			OwnID:     l.ID,
			Sim:       l.Sim.Column.Title(),
			Obs:       l.Obs.Column.Title(),
			ColumnRun: b.columnRunName(l.Link),
			Quantity:  l.Obs.Column.LongName,
			TotalRuns: b.simulationCount * len(b.links.All),
			Workers:   max(1, c.Workers/runsInCase),
		},
		execution:   b.execution,
		data:        &c.data,
		index:       index,
		outputIndex: l.outputIndex,
		warnings:    b.fileWarnings,
		sharing:     b.sharingOf(l.Link, runsInCase),

		isDecoded:     l.Sim.Column.IsDeferred(),
		isAmongGauges: b.hasSeveralGauges,
	}
}

// takeSeries fills a case with its observations and runs, and gives each run the warnings and notes about them.
func (b *caseBuilder) takeSeries(c *Case, links []link) error {
	observed, err := b.readObserved(links[0].Obs)
	if err != nil {
		return err
	}
	c.data.Obs = observed.Series
	for index, l := range links {
		simReader := stationReader{source: b.simSource, place: l.Sim, resources: &b.own}
		simulated, err := simReader.readRun()
		if err != nil {
			return err
		}
		simulated.InOneTable = l.InOneTable()
		if !simulated.InOneTable && l.Sim.Column.HasAmbiguousTimes {
			return l.Sim.Column.NoTime // two stations of one file are joined on their times
		}
		c.data.Runs = append(c.data.Runs, simulated)

		run := c.Runs[index]
		run.ObsFingerprint = observed.fingerprint
		run.warnings = problem.AppendNew(nil, slices.Concat(run.warnings, simReader.warnings, observed.warnings)...)
		run.notes = distinct(slices.Concat(b.sim.Notes, b.obsSource.file.Notes, l.Sim.Column.Notes, l.Obs.Column.Notes))
	}
	return nil
}

// observedSeries is observations with what their reader has said about them.
type observedSeries struct {
	series.Series
	fingerprint uint64
	warnings    []problem.Problem
}

func (b *caseBuilder) readObserved(place roles.Place) (observedSeries, error) {
	if known, isKnown := b.observed[place]; isKnown {
		return known, nil
	}
	reader := stationReader{source: b.obsSource, place: place, resources: &b.own}
	read, err := reader.readSeries()
	observed := observedSeries{Series: read, fingerprint: fingerprintOf(read.Values), warnings: reader.warnings}
	if err == nil && b.observed != nil {
		b.observed[place] = observed
	}
	return observed, err
}

func distinct(texts []string) []string {
	var kept []string
	for _, text := range texts {
		if !slices.Contains(kept, text) {
			kept = append(kept, text)
		}
	}
	return kept
}
