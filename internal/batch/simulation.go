package batch

import (
	"context"
	"slices"

	"hydroeval/internal/pairing"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// simulation is one input with its observations, and the links that say what is compared with what.
type simulation struct {
	*execution
	files []string

	sim *roles.Selected
	// obs is sim itself if one file holds both sides. It is nil if each station has a file of its own.
	obs          *roles.Selected
	stationFiles []stationFiles // those files

	links                roles.Links
	hasSeveralGauges     bool              // the links have different observations
	hasSeveralObsColumns bool              // they are in different columns, as in a wide table
	warnings             []problem.Problem // for every result
	unitVotes            pairing.UnitVotes // empty until the first stations have voted
	resources            resources
}

// open reads the files and links their series.
func (s *simulation) open(ctx context.Context) error {
	var err error
	switch {
	case s.plan.hasFilePerStation():
		err = s.openWithStationFiles(ctx)
	case s.plan.hasObsFiles() || s.plan.ReadTwice:
		err = s.openBothSides(ctx)
	default:
		err = s.openOneFile(ctx)
	}
	if err != nil {
		return s.orPooledStations(err)
	}
	first := s.links.All[0]
	s.hasSeveralGauges = slices.ContainsFunc(s.links.All, func(l roles.Link) bool {
		return l.ID != first.ID || l.Obs != first.Obs
	})
	s.hasSeveralObsColumns = slices.ContainsFunc(s.links.All, func(l roles.Link) bool {
		return l.Obs.Column != first.Obs.Column
	})
	return s.gatherWarnings()
}

func (s *simulation) openOneFile(ctx context.Context) (err error) {
	s.sim, err = s.readRecord(ctx, &s.resources, s.files, roles.BothSides, nil)
	if err != nil {
		return err
	}
	s.obs = s.sim
	s.links, err = s.sim.LinkWithin(s.plan.Stations, stem(s.files[0]))
	return err
}

func (s *simulation) openBothSides(ctx context.Context) error {
	// The observations are read first, so that a simulation in many files can be narrowed to their stations.
	obs, obsErr := s.readObservations(ctx)
	var observedIDs []string
	if obsErr == nil && len(s.files) > 1 {
		observedIDs = obs.PossibleIDs()
	}
	// If both sides fail, the user hears about the simulation, which stands first on the command line.
	sim, err := s.readRecord(ctx, &s.resources, s.files, roles.SimSide, observedIDs)
	if err != nil {
		return err
	}
	if obsErr != nil {
		return obsErr
	}
	if err := checkTwoFiles(sim, obs); err != nil {
		return err
	}
	s.sim = sim
	s.obs = obs
	s.links, err = sim.LinkWith(obs, s.plan.Stations, stem(s.files[0]))
	return err
}

func (s *simulation) readObservations(ctx context.Context) (*roles.Selected, error) {
	if s.sharedObs != nil {
		return s.sharedObs()
	}
	if s.obs != nil { // another run of a comparison has read the same files
		return s.obs, nil
	}
	paths := s.files // the same files, read a second time with the options for obs
	if s.plan.hasObsFiles() {
		paths = Expand(s.plan.obsPatterns(s.files[0]))
	}
	return s.readRecord(ctx, &s.resources, paths, roles.ObsSide, nil)
}

// openWithStationFiles only lists the files of observations. Each is read when its station is evaluated.
func (s *simulation) openWithStationFiles(ctx context.Context) (err error) {
	var obsErr error
	s.stationFiles, obsErr = gatherStationFiles(s.plan.obsPatterns(s.files[0]))
	observedIDs := idsOfFiles(s.stationFiles)
	s.sim, err = s.readRecord(ctx, &s.resources, s.files, roles.SimSide, observedIDs)
	switch {
	case err != nil:
		return err
	case obsErr != nil:
		return obsErr
	case s.sim.Ignored.ID != nil:
		return s.sim.Ignored.ID
	case s.sim.Ignored.Select != nil:
		return s.sim.Ignored.Select
	}
	s.links, err = s.sim.LinkWithFiles(s.plan.obsName(s.files[0]), observedIDs, s.plan.Stations)
	return err
}

// gatherWarnings collects what is likely wrong with the files as a whole.
func (s *simulation) gatherWarnings() error {
	files := []*roles.Selected{s.sim}
	if s.obs != nil && s.obs != s.sim {
		files = append(files, s.obs)
	}
	for _, file := range files {
		pooled, err := s.checkPooledStations(file, s.links.All)
		if err != nil {
			return err
		}
		s.warnings = slices.Concat(s.warnings, file.Warnings, pooled)
	}
	s.warnings = append(s.warnings, s.links.Warnings...)
	if s.sim.HasAmbiguousTimes { // checkTimes has refused the file if the times matter
		warning := problem.From(s.sim.NoTime)
		warning.Code = problem.TimesIgnored
		warning.Text += " (the scores do not need the times)"
		s.warnings = append(s.warnings, warning)
	}
	return nil
}
