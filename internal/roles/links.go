package roles

import (
	"slices"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/table"
)

// Place is one series of a file: a column at one of its stations.
type Place struct {
	Column  *table.Column
	Station int // an index into the stations of the column; not valid if Link.LacksObservations
}

// Position returns where the file says that the station lies. It is unknown for a station that the file lacks.
func (p Place) Position() series.Position {
	if p.Column == nil || p.Station == notFound {
		return series.Position{}
	}
	return p.Column.PositionOf(p.Station)
}

// Link is a simulated series and the observed one that it is compared with.
type Link struct {
	Gauge
	Sim Place
	// Obs is empty if each station has its own file of observations. PlaceOf gives it, once that file is read.
	Obs Place
	// ObsFile says which of the files holds the observations, if each station has its own.
	// It is an index into the ids that LinkWithFiles was given.
	ObsFile int
	// IsOptional says that the simulation is empty, so the link matters only if the station has observations.
	IsOptional bool
}

// LacksObservations reports whether the file of observations lacks the station's id.
func (l Link) LacksObservations() bool { return l.Obs.Station == notFound }

// InOneTable reports whether the two series are on the same rows of one table. Two stations of one table are not.
func (l Link) InOneTable() bool {
	return l.Sim.Column.Frame == l.Obs.Column.Frame && l.Sim.Station == l.Obs.Station
}

// Links is all that is to be compared of one simulation.
type Links struct {
	All      []Link // at least one, in the order of the output
	Warnings []problem.Problem
	Skipped  int // the number of stations that are skipped because they have no observations
}

// LinkWithin links the series of a file that holds both sides.
// stem is the name of the file without its extension. It serves as the id if the file has no other.
func (s *Selected) LinkWithin(choice Choice, stem string) (Links, error) {
	if sims, observed, areListed := s.columnsListedBy(choice); areListed {
		l := &linker{choice: choice, stem: stem}
		if err := l.link(sims, observed); err != nil {
			return Links{}, err
		}
		return l.result(), nil
	}
	matches, warnings, err := s.Matches()
	if err != nil {
		return Links{}, err
	}
	l := &linker{choice: choice, stem: stem, warnings: warnings}
	if err := l.linkMatches(s, s, matches); err != nil {
		return Links{}, err
	}
	return l.result(), nil
}

// columnsListedBy returns the two sides of a wide file, if a table of stations says which columns go together.
// With the id 7 and the sim_id R2, Qobs_7 goes with Qsim_R2, whatever other columns there are.
func (s *Selected) columnsListedBy(choice Choice) (sims, observed stationList, areListed bool) {
	renamed := slices.DeleteFunc(slices.Clone(choice.Listed), func(gauge Gauge) bool {
		return gauge.SimID == "" || gauge.SimID == gauge.ID
	})
	if len(renamed) == 0 || firstWithIDs(s.Filter(anyColumn)) != nil {
		return sims, observed, false
	}
	columns := s.rolesFromNames()
	sims = s.wideSims(s.possibleSims(columns))
	observed = s.wideList(columns.observed)
	areListed = sims.hasAnyOf(idsOf(renamed, SimSide)) && observed.hasAnyOf(idsOf(choice.Listed, ObsSide))
	return sims, observed, areListed
}

// LinkWith links the series of a file of simulations with those of a file of observations.
// stem is as for LinkWithin.
func (s *Selected) LinkWith(obs *Selected, choice Choice, stem string) (Links, error) {
	l := &linker{choice: choice, stem: stem}
	if err := l.linkTwoFiles(s, obs); err != nil {
		return Links{}, err
	}
	return l.result(), nil
}

// LinkWithFiles links the stations or the columns of a simulation with one file of observations each.
// ids has the station of each file, and pattern names the files in messages.
func (s *Selected) LinkWithFiles(pattern string, ids []string, choice Choice) (Links, error) {
	l := &linker{choice: choice}
	files := stationList{layout: filePerStation, file: pattern, ids: ids}
	sims, _ := s.offeredSims()
	var err error
	if firstWithIDs(sims) != nil {
		err = l.linkLongSims(s, files)
	} else {
		err = l.link(s.wideSims(sims), files)
	}
	if err != nil {
		return Links{}, err
	}
	return l.result(), nil
}

// PlaceOf returns the observations for a simulated column in the file of one gauge.
// If the file has only one station, the name of the file has already said that this is the gauge.
func (s *Selected) PlaceOf(gauge Gauge, sim *table.Column) (Place, error) {
	column, err := s.Observed(sim)
	if err != nil {
		return Place{}, err
	}
	place := Place{Column: column}
	// A column with an error has no stations to search. Its error is reported when it is loaded.
	if column.Err == nil && len(column.Stations) != 1 {
		place.Station = MatchIDs([]string{gauge.ID}, column.IDs())[0]
	}
	return place, nil
}

// linkTwoFiles finds the layout of each file, and links them. A file with ids is long. A file without ids is wide
// if any of its columns is named for a station that is known from the other file, or from the table of stations.
func (l *linker) linkTwoFiles(sim, obs *Selected) error {
	sims, _ := sim.offeredSims()
	observed := obs.offeredObs()
	longSim := firstWithIDs(sims)
	longObs := firstWithIDs(observed)
	simColumns := sim.wideSims(sims)
	obsColumns := obs.wideList(observed)
	simIsWide := longSim == nil && simColumns.hasAnyOf(l.knownIDs(SimSide, longObs))
	obsIsWide := longObs == nil && obsColumns.hasAnyOf(l.knownIDs(ObsSide, longSim))

	switch {
	case longSim != nil && obsIsWide:
		return l.linkLongSims(sim, obsColumns)
	case simIsWide && longObs != nil:
		column, err := obs.Observed(simColumns.columns[0])
		if err != nil {
			return err
		}
		return l.link(simColumns, obs.longList(column))
	case simIsWide && obsIsWide:
		return l.link(simColumns, obsColumns)
	}

	// The names of the columns are no ids, so they say which columns go together.
	matches, warnings, err := sim.MatchesWith(obs)
	if err != nil {
		return err
	}
	l.warnings = warnings
	return l.linkMatches(sim, obs, matches)
}

// firstWithIDs returns the first column whose stations have ids, or nil.
func firstWithIDs(columns []*table.Column) *table.Column {
	if i := slices.IndexFunc(columns, func(c *table.Column) bool { return c.HasIDs }); i >= 0 {
		return columns[i]
	}
	return nil
}

// knownIDs returns the ids that the columns of one side could be named for. They come from the table of stations,
// or else from a long column of the other side, which may be nil.
func (l *linker) knownIDs(side Side, other *table.Column) []string {
	switch {
	case l.choice.Listed != nil:
		return idsOf(l.choice.Listed, side)
	case other != nil:
		return other.IDs()
	}
	return nil
}

// linkLongSims links the stations of each simulated column with one list of observations.
func (l *linker) linkLongSims(sim *Selected, obs stationList) error {
	columns, err := sim.Simulated()
	if err != nil {
		return err
	}
	for _, column := range columns {
		if column.Err != nil {
			return column.Err
		}
		if err := l.link(sim.longList(column), obs); err != nil {
			return err
		}
	}
	return nil
}

// linkMatches links the stations of each pair of columns.
func (l *linker) linkMatches(sim, obs *Selected, matches []Match) error {
	for _, match := range matches {
		if match.Sim.Err != nil {
			return match.Sim.Err
		}
		if match.Obs.Err != nil {
			return match.Obs.Err
		}
	}
	hasIDs := matches[0].Sim.HasIDs || matches[0].Obs.HasIDs
	if !hasIDs && !l.choice.IsZero() {
		return l.linkChosenMatches(sim.Name, matches)
	}
	for _, match := range matches {
		if err := l.link(sim.longList(match.Sim), obs.longList(match.Obs)); err != nil {
			return err
		}
	}
	return nil
}
