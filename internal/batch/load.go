package batch

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"hydroeval/internal/io/ingest"
	"hydroeval/internal/phrase"
	"hydroeval/internal/roles"
	"hydroeval/internal/table"
)

// loader turns a file into tasks.
type loader struct {
	*Plan
	sharedObs func() (*roles.Selected, error) // set if all files have one file of observations
}

func (p *Plan) read(path string, side roles.Side) (*roles.Selected, error) {
	file, err := ingest.Open(path, p.Reading)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	read, err := roles.Read(file, p.Columns, side)
	if err != nil {
		return nil, err
	}
	needsTime := cmp.Or(p.NeedsTime, p.Recipe.TimeFlag())
	switch {
	case read.Unsettled && (needsTime != "" || p.UsesTime || side != roles.BothSides):
		return nil, read.NoTime
	case read.NoTime != nil && needsTime != "":
		return nil, fmt.Errorf("%s: has no time column, which %s needs; name one with --time", read.Name, needsTime)
	}
	return read, nil
}

// load returns a file's tasks in the order of the output, and a function that frees their memory.
func (l loader) load(path string) (tasks []*Task, release func(), err error) {
	var owned []*roles.Selected
	release = func() {
		for _, read := range owned {
			if read != nil && !l.KeepData {
				read.Release()
			}
		}
	}
	if l.ObsFile == "" {
		read, err := l.read(path, roles.BothSides)
		if owned = append(owned, read); err != nil {
			return nil, release, err
		}
		matches, warnings, err := read.Matches()
		if err != nil {
			return nil, release, err
		}
		if read.Unsettled {
			warnings = append(warnings, read.NoTime.Error()+" (the scores do not need the times)")
		}
		tasks, err = l.tasks(path, read, read, matches, slices.Concat(read.Warnings, warnings))
		return tasks, release, err
	}

	sim, err := l.read(path, roles.SimSide)
	if owned = append(owned, sim); err != nil {
		return nil, release, err
	}
	var obs *roles.Selected
	if l.sharedObs != nil {
		obs, err = l.sharedObs()
	} else {
		obs, err = l.read(l.ObsPath(path), roles.ObsSide)
		owned = append(owned, obs)
	}
	if err == nil {
		tasks, err = l.joinedTasks(path, sim, obs)
	}
	return tasks, release, err
}

func (l loader) joinedTasks(path string, sim, obs *roles.Selected) ([]*Task, error) {
	for _, side := range []*roles.Selected{sim, obs} {
		if fitsNeither := sim.TimeFlagsUnfit != nil && obs.TimeFlagsUnfit != nil; side.TimeFlagsUnfit != nil && (fitsNeither || side.NoTime != nil) {
			return nil, side.TimeFlagsUnfit
		}
	}
	matches, warnings, err := sim.MatchesWith(obs)
	if err != nil {
		return nil, err
	}
	return l.tasks(path, sim, obs, matches, slices.Concat(sim.Warnings, obs.Warnings, warnings))
}

func (l loader) tasks(path string, sim, obs *roles.Selected, matches []roles.Match, warnings []string) ([]*Task, error) {
	for _, side := range slices.Compact([]*roles.Selected{sim, obs}) {
		column, stations := side.Pooled(func(c int) bool {
			return slices.ContainsFunc(matches, func(m roles.Match) bool { return m.Sim == side.Column(c) || m.Obs == side.Column(c) })
		})
		if stations == nil {
			continue
		}
		message := phrase.At(side.Name, side.Line, "%s names %s (%s); give --id %s to score each",
			column.Label(), phrase.Count(len(stations), "station"), phrase.List(stations), phrase.Quote(column.Title()))
		if _, repeats := checkRepeats(sim, obs, sim.Stations[0], matches[0].Obs); sim != obs || repeats != nil {
			return nil, errors.New(message)
		}
		warnings = append(warnings, message+", as they are pooled now")
	}
	columnWarnings := make([][]string, len(matches))
	for i, match := range matches {
		columnWarnings[i] = slices.Clone(warnings)
		for _, column := range slices.Compact([]*table.Column{match.Sim, match.Obs, cmp.Or(sim.Baseline, match.Obs)}) {
			if column.Err != nil {
				return nil, column.Err
			}
			columnWarnings[i] = append(columnWarnings[i], column.Warnings...)
		}
	}
	observed := make(map[string]table.Station, len(obs.Stations))
	for _, station := range obs.Stations {
		observed[station.ID] = station
	}
	var tasks []*Task
	for _, station := range sim.Stations {
		repeats, err := checkRepeats(sim, obs, station, matches[0].Obs)
		for i, match := range matches {
			task := &Task{
				File: path, ObsFile: l.ObsPath(path), ID: station.ID, Sim: match.Sim.Title(), Obs: match.Obs.Title(),
				warnings: slices.Concat(columnWarnings[i], repeats), recipe: l.Recipe, sameRows: sim == obs,
			}
			if err != nil {
				return nil, task.located(err)
			}
			if other, ok := observed[station.ID]; ok {
				task.setSeries(sim, obs, station, other, match, sim == obs && len(matches) == 1)
			} else {
				task.whyEmpty = fmt.Errorf("%w: %s has no id %s; check that both files spell ids alike", errNoStation, obs.Name, phrase.Quote(station.ID))
			}
			tasks = append(tasks, task)
		}
	}
	return tasks, nil
}

// checkRepeats looks once per station for repeated times within a single file.
func checkRepeats(sim, obs *roles.Selected, station table.Station, column *table.Column) ([]string, error) {
	if sim != obs {
		return nil, nil
	}
	warning, err := sim.Series(station, column).CheckRepeats()
	if warning == "" {
		return nil, err
	}
	return []string{warning}, err
}
