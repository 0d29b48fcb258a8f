package stats

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Pooling scores the pairs of all stations as one sample. Each station is paired on its own first, so it has its own
// baseline, its own quantiles in a condition, and its own mean to subtract. Runs and groups stay apart.

// valuesForPool copies the values of a pair, whose memory will be used again. A pool has no use for the times.
func valuesForPool(pair *series.Pair) (*series.Pair, error) {
	if err := memory.Check(memory.CopyOfPair.Bytes(pair.Len())); err != nil {
		return nil, err
	}
	values := series.Pair{Sim: pair.Sim, Obs: pair.Obs, Base: pair.Base, Record: pair.Record}
	return values.Clone(), nil
}

// pool replaces the results of the stations, which have pairs but no values, by one for each run and group.
func (c *Command) pool(ctx context.Context, outcome *command.Outcome[Result], onLogs bool) error {
	runs := command.RunsOf(outcome.Results)
	warnOfUnequalPools(outcome.Results, runs)
	pools := poolsOf(outcome, runs)
	outcome.Results, outcome.Found = nil, nil
	outcome.HasID = false
	for _, stations := range pools {
		result, err := poolStations(stations)
		if err != nil {
			outcome.Results, outcome.Found = nil, nil
			outcome.Errors = append(outcome.Errors, output.Failure{File: stations[0].File, Problem: problem.From(err)})
			return nil
		}
		scores, err := c.Score(ctx, result.Pair, onLogs, 1)
		if err != nil {
			return err
		}
		result.Values = c.withoutMetricsOfTime(scores.Values)
		result.Warnings = append(result.Warnings, scores.Warnings...)
		outcome.Add(result)
	}
	return nil
}

// poolsOf returns the results of each run and group. The runs keep their order, and the groups follow the calendar.
func poolsOf(outcome *command.Outcome[Result], runs command.Runs) [][]Result {
	byRun := map[string]map[string][]Result{}
	for i, result := range outcome.Found {
		run := runs.Names[i]
		if byRun[run] == nil {
			byRun[run] = map[string][]Result{}
		}
		result.Result = outcome.Results[i] // which has the note of its file
		byRun[run][result.Group] = append(byRun[run][result.Group], result)
	}
	var pools [][]Result
	for _, run := range runs.Distinct() {
		byGroup := byRun[run]
		// A station without pairs is in no group. It joins the first, which then has its warning.
		var withoutGroup []Result
		if len(byGroup) > 1 {
			withoutGroup = byGroup[""]
			delete(byGroup, "")
		}
		for _, group := range slices.SortedFunc(maps.Keys(byGroup), series.CompareGroups) {
			pools = append(pools, append(byGroup[group], withoutGroup...))
			withoutGroup = nil
		}
	}
	return pools
}

// poolStations puts the pairs of some stations one after the other.
func poolStations(stations []Result) (Result, error) {
	withPairs := slices.DeleteFunc(slices.Clone(stations), func(r Result) bool { return r.N == 0 })
	if err := checkOneUnit(withPairs); err != nil {
		return Result{}, err
	}
	pooled := Result{Result: pooledRow(stations), Pair: &series.Pair{}}
	if err := memory.Check(memory.CopyOfPair.Bytes(pooled.N)); err != nil {
		return Result{}, err
	}
	var sims, observed, baselines [][]float64
	for _, station := range withPairs {
		sims = append(sims, station.Pair.Sim)
		observed = append(observed, station.Pair.Obs)
		baselines = append(baselines, station.Pair.Base)
		pooled.Pair.Demeaned = station.Pair.Demeaned
		pooled.Unit = cmp.Or(pooled.Unit, station.Unit)
	}
	pooled.Pair.Sim = slices.Concat(sims...)
	pooled.Pair.Obs = slices.Concat(observed...)
	pooled.Pair.Base = slices.Concat(baselines...)
	pooled.Notes = append(pooled.Notes, "pooled the pairs of "+phrase.Count(len(withPairs), "station"))
	return pooled, nil
}

// checkOneUnit refuses stations that state different units. It cannot know of those that state none.
func checkOneUnit(stations []Result) error {
	rows := series.Mapped(stations, func(station Result) output.Result { return station.Result })
	other, firstUnit := command.FindOtherUnit(rows)
	if other == nil {
		return nil
	}
	return problem.New(problem.MixedUnitsInPool, "the values are in %s, and cannot be pooled with others in %s",
		other.Unit, firstUnit).
		In(phrase.File(other.File)).
		AtStation(other.ID).
		Fix("convert all stations with {}", option.Unit.To(firstUnit))
}

// pooledRow describes all the stations of a pool, and takes over their notes and warnings.
func pooledRow(stations []Result) output.Result {
	first := stations[0]
	row := output.Result{
		File:     namesOf(stations, func(r Result) string { return r.File }),
		ObsFile:  namesOf(stations, func(r Result) string { return r.ObsFile }),
		Sim:      namesOf(stations, func(r Result) string { return r.Sim }),
		Obs:      namesOf(stations, func(r Result) string { return r.Obs }),
		Group:    first.Group,
		Quantity: first.Quantity,
		FileNote: first.FileNote,
		Notes:    sharedNotes(stations),
		Warnings: locatedWarnings(stations),
	}
	for _, station := range stations {
		row.N += station.N
		row.Dropped += station.Dropped
		if station.Start != "" { // such texts sort as their times do
			row.Start = min(cmp.Or(row.Start, station.Start), station.Start)
			row.End = max(row.End, station.End)
		}
	}
	return row
}

// namesOf gives the name that all stations share, or else a text such as "a.csv and 11 more".
func namesOf(stations []Result, nameOf func(Result) string) string {
	names := map[string]bool{}
	for _, station := range stations {
		names[nameOf(station)] = true
	}
	if len(names) == 1 {
		return nameOf(stations[0])
	}
	return fmt.Sprintf("%s and %d more", nameOf(stations[0]), len(names)-1)
}

// sharedNotes returns the first few different notes, and says at how many stations a note holds if not at all.
func sharedNotes(stations []Result) []string {
	const maxNotes = 12
	var notes []string
	counts := map[string]int{}
	for _, station := range stations {
		for _, note := range station.Notes {
			if counts[note] == 0 {
				notes = append(notes, note)
			}
			counts[note]++
		}
	}
	for i, note := range notes {
		if counts[note] < len(stations) {
			notes[i] += " at " + phrase.Count(counts[note], "station")
		}
	}
	if len(notes) > maxNotes {
		return append(notes[:maxNotes], fmt.Sprintf("%d more notes on single stations", len(notes)-maxNotes))
	}
	return notes
}

// locatedWarnings returns the warnings of all stations, each once and with its place.
func locatedWarnings(stations []Result) []problem.Problem {
	var warnings []problem.Problem
	isListed := map[string]bool{}
	for _, station := range stations {
		for _, warning := range station.Warnings {
			if warning.File == "" {
				warning = warning.In(phrase.File(station.File)).AtStation(station.ID)
			}
			if !isListed[warning.Error()] {
				isListed[warning.Error()] = true
				warnings = append(warnings, warning)
			}
		}
	}
	return warnings
}

// withoutMetricsOfTime leaves undefined what would take the end of one station and the start of the next as neighbours.
func (c *Command) withoutMetricsOfTime(values []output.Value) []output.Value {
	for i, request := range c.Requests {
		if request.Has(metrics.NeedsTime | metrics.UsesTime | metrics.UsesOrder) {
			values[i] = command.Undefined("pooled stations have no order in time")
			values[i].Extras = output.NewExtras()
		}
	}
	return values
}
