package batch

import (
	"context"
	"slices"

	"hydroeval/internal/roles"
)

// stationBuilder makes the runs of one station, with a caseBuilder for each version.
type stationBuilder struct {
	*Lineup
	set      *openSet
	builders []*caseBuilder
	workers  int
}

func (l *Lineup) newStationBuilder(set *openSet, loaded loadedColumns, workers int) stationBuilder {
	builder := stationBuilder{Lineup: l, set: set, workers: workers}
	observed := map[roles.Place]observedSeries{}
	for _, s := range set.simulations {
		version := s.newCaseBuilder(loaded, workers)
		version.observed = observed
		builder.builders = append(builder.builders, version)
	}
	return builder
}

func (b stationBuilder) release() {
	for _, version := range b.builders {
		b.plan.release(&version.own)
	}
}

// mayBeOnlyStation notes that a station has been paired. That is not the only one if its own set has another, since
// a set succeeds or fails as a whole, or if another set has succeeded already.
func (b stationBuilder) mayBeOnlyStation() bool {
	hasAnotherInSet := b.set.hasStation.Swap(true)
	return !hasAnotherInSet && !b.hasResults.Load()
}

// runsAt returns the runs in the order of the Lineup. It returns none if the station is skipped.
func (b stationBuilder) runsAt(ctx context.Context, station linedUpStation) ([]*Run, error) {
	runs := make([]*Run, len(slices.Concat(station.links...)))
	for v, builder := range b.builders {
		for _, group := range groupByObservations(station.links[v]) {
			cases, err := builder.cases(ctx, group)
			if err != nil {
				return nil, err
			}
			if cases == nil || slices.ContainsFunc(cases, (*Case).isSkipped) {
				return nil, nil
			}
			for _, c := range cases {
				for _, run := range c.Runs {
					runs[run.outputIndex] = run
				}
			}
		}
	}
	unifyStation(runs, station.id)
	return runs, nil
}

// unifyStation gives all runs one id, and the position that any of them knows.
func unifyStation(runs []*Run, id string) {
	station := runs[0].Station
	station.ID = id
	for _, run := range runs {
		if !station.Position.IsKnown {
			station.Position = run.Station.Position
		}
	}
	for _, run := range runs {
		run.Station = station
	}
}
