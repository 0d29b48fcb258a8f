package batch

import (
	"cmp"
	"fmt"
	"slices"

	"hydroeval/internal/pairing"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// job is one simulation with its observations.
type job struct {
	*loader
	files    []string
	sim, obs *roles.Selected // obs is sim for a single file, and nil where each station has a file of its own
	obsFiles []stationFiles
	links    roles.Links
	warnings []problem.Problem // for every result
	opened   opened
}

func (j *job) release() { j.opened.release(!j.KeepData) }

// load reads the files, and decides what is compared with what.
func (j *job) load() (err error) {
	switch {
	case j.hasFilePerStation():
		err = j.loadWithStationFiles()
	case j.ObsFile != "" || j.ReadTwice:
		err = j.loadTwo()
	default:
		err = j.loadOne()
	}
	if err != nil {
		return err
	}
	for _, side := range slices.Compact([]*roles.Selected{j.sim, cmp.Or(j.obs, j.sim)}) {
		pooled, err := j.checkPooled(side, j.links.All)
		if err != nil {
			return err
		}
		j.warnings = slices.Concat(j.warnings, side.Warnings, pooled)
	}
	j.warnings = append(j.warnings, j.links.Warnings...)
	if j.sim.HasAmbiguousTimes {
		j.warnings = append(j.warnings, problem.New(problem.Other, "%v (the scores do not need the times)", j.sim.NoTime))
	}
	return nil
}

func (j *job) loadOne() (err error) {
	if j.sim, err = j.readRecord(&j.opened, j.files, roles.BothSides, nil); err != nil {
		return err
	}
	j.obs = j.sim
	j.links, err = j.sim.LinkWithin(j.Stations, stem(j.files[0]))
	return err
}

func (j *job) loadTwo() (err error) {
	// The observations come first, so that a run in many files can be narrowed to their stations. A fault in FILE is still the one to report.
	var obsErr error
	var ids []string
	switch {
	case j.sharedObs != nil:
		j.obs, obsErr = j.sharedObs()
	case j.ObsFile == "":
		j.obs, obsErr = j.readRecord(&j.opened, j.files, roles.ObsSide, nil)
	default:
		j.obs, obsErr = j.readRecord(&j.opened, Expand([]string{j.ObsPath(j.files[0])}), roles.ObsSide, nil)
	}
	if obsErr == nil && len(j.files) > 1 {
		ids = j.obs.Names()
	}
	j.sim, err = j.readRecord(&j.opened, j.files, roles.SimSide, ids)
	if err = cmp.Or(err, obsErr); err != nil {
		return err
	}
	if err := checkFit(j.sim, j.obs); err != nil {
		return err
	}
	j.links, err = j.sim.LinkWith(j.obs, j.Stations, stem(j.files[0]))
	return err
}

func (j *job) loadWithStationFiles() (err error) {
	pattern := j.ObsPath(j.files[0])
	j.obsFiles = findStationFiles(pattern)
	ids := make([]string, len(j.obsFiles))
	for i, files := range j.obsFiles {
		ids[i] = files.id
	}
	if j.sim, err = j.readRecord(&j.opened, j.files, roles.SimSide, ids); err != nil {
		return err
	}
	if j.obsFiles == nil {
		return fmt.Errorf("%s: no such files; check the name and the folder", pattern)
	}
	if err := cmp.Or(j.sim.Ignored.ID, j.sim.Ignored.Select); err != nil {
		return err
	}
	j.links, err = j.sim.LinkWithFiles(pattern, ids, j.Stations)
	return err
}

// checkFit refuses a flag that fits neither of two files, or that leaves one of them without times.
func checkFit(sim, obs *roles.Selected) error {
	both := func(a, b error) error {
		if b == nil {
			return nil
		}
		return a
	}
	return cmp.Or(both(sim.Ignored.Time, obs.Ignored.Time), both(sim.Ignored.Time, sim.NoTime), both(obs.Ignored.Time, obs.NoTime),
		both(sim.Ignored.ID, obs.Ignored.ID), both(sim.Ignored.Select, obs.Ignored.Select))
}

// checkPooled never lets a column that names several stations pass in silence. In a single file, pooling may be meant.
func (j *job) checkPooled(side *roles.Selected, links []roles.Link) (warnings []problem.Problem, err error) {
	column, stations := side.Pooled(func(c int) bool {
		return slices.ContainsFunc(links, func(l roles.Link) bool { return l.Sim.Column == side.Column(c) || l.Obs.Column == side.Column(c) })
	})
	if stations == nil {
		return nil, nil
	}
	flag := "--id"
	if j.NamesIDs() && j.sim != j.obs {
		flag = map[bool]string{true: "--sim-id", false: "--obs-id"}[side == j.sim]
	}
	message := problem.At(side.Name, side.Line, "%s names %s (%s); give %s %s to score each",
		column.Label(), phrase.Count(len(stations), "station"), phrase.List(stations), flag, phrase.Quote(column.Title()))
	if j.sim != j.obs || side.NoTime == nil && pairing.MostTimesRepeat(side.Times(side.Stations[0])) {
		return nil, message
	}
	message.Text += ", as they are pooled now"
	return []problem.Problem{message}, nil
}
