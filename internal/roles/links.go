package roles

import (
	"cmp"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/table"
)

// Place is one series of a file: a column at one of its stations.
type Place struct {
	Column  *table.Column
	Station int
}

// Link is a simulated series and the observed one that it is compared with.
type Link struct {
	Gauge
	Sim Place
	// Obs has no Column if each station has its own file of observations. PlaceOf gives it, once that file is read.
	Obs Place
	// ObsFile says which of the files holds the observations, if each station has its own.
	// It is an index into the ids that LinkWithFiles was given.
	ObsFile int
}

// LacksObservations reports whether the file of observations lacks the station's id.
func (l Link) LacksObservations() bool { return l.Obs.Station < 0 }

// Links is all that is to be compared of one simulation, in the order of the output.
type Links struct {
	All        []Link
	Warnings   []problem.Problem
	PassedOver int // stations without observations
}

// places is what a file offers under ids: the stations of a column, or the columns of a wide table.
type places struct {
	file string
	ids  []string // nil for a lone series
	at   func(i int) Place
	// isLoose says that the user named no id column, so that many places are expected to have no partner.
	isLoose bool
}

func (s *Selected) stationsOf(column *table.Column) places {
	p := places{file: s.Name, at: func(i int) Place { return Place{column, i} }, isLoose: column.HasBuiltInIDs}
	if column.HasIDs {
		p.ids = column.IDs()
	}
	return p
}

// wide offers each column under its name.
func (s *Selected) wide(columns []*table.Column) places {
	ids := fieldOf(columns, func(c *table.Column) string { return c.StationID() })
	return places{file: s.Name, ids: ids, at: func(i int) Place { return Place{Column: columns[i]} }, isLoose: true}
}

func hasIDs(columns []*table.Column) bool {
	return slices.ContainsFunc(columns, func(c *table.Column) bool { return c.HasIDs })
}

// linker gathers the links of one simulation.
type linker struct {
	Choice
	Links
	stem string // the simulation's file name, which is its id if it has no other
}

// LinkWithin links the columns of a file that holds both sides.
func (s *Selected) LinkWithin(choice Choice, stem string) (Links, error) {
	matches, warnings, err := s.Matches()
	if err != nil {
		return Links{}, err
	}
	l := &linker{Choice: choice, Links: Links{Warnings: warnings}, stem: stem}
	return l.finish(l.addMatches(s, s, matches))
}

// LinkWith links the series of a file of simulations with those of a file of observations.
func (s *Selected) LinkWith(obs *Selected, choice Choice, stem string) (Links, error) {
	l := &linker{Choice: choice, stem: stem}
	sims, _ := s.offered(table.SimRole)
	observed, _ := obs.offered(table.ObsRole)
	simsWide, obsWide := s.wide(sims), obs.wide(observed)
	switch simHasIDs, obsHasIDs := hasIDs(sims), hasIDs(observed); {
	case simHasIDs && !obsHasIDs && l.anyMeet(sims, obsWide, ObsSide):
		return l.finish(l.addEach(s, obsWide))
	case obsHasIDs && !simHasIDs && l.anyMeet(observed, simsWide, SimSide):
		column, err := obs.Observed(sims[0])
		if err != nil {
			return Links{}, err
		}
		return l.finish(l.add(simsWide, obs.stationsOf(column)))
	case !simHasIDs && !obsHasIDs && l.anyMeet(nil, simsWide, SimSide) && l.anyMeet(nil, obsWide, ObsSide):
		return l.finish(l.add(simsWide, obsWide))
	}
	matches, warnings, err := s.MatchesWith(obs)
	if l.Warnings = warnings; err != nil {
		return Links{}, err
	}
	return l.finish(l.addMatches(s, obs, matches))
}

// LinkWithFiles links the stations or the columns of a simulation with files of observations, which have the given ids.
func (s *Selected) LinkWithFiles(pattern string, ids []string, choice Choice) (Links, error) {
	l := &linker{Choice: choice}
	files := places{file: pattern, ids: ids, at: func(i int) Place { return Place{Station: i} }, isLoose: true}
	var err error
	if sims, _ := s.offered(table.SimRole); hasIDs(sims) {
		err = l.addEach(s, files)
	} else {
		err = l.add(s.wide(sims), files)
	}
	for i := range l.All {
		l.All[i].ObsFile = l.All[i].Obs.Station
	}
	return l.finish(err)
}

// anyMeet reports whether some column of a wide table is named for a station of the other file, or for a listed one.
func (l *linker) anyMeet(long []*table.Column, wide places, wideSide Side) bool {
	wanted := fieldOf(l.Listed, func(g Gauge) string { return g.idOf(wideSide) })
	if i := slices.IndexFunc(long, func(c *table.Column) bool { return c.HasIDs }); i >= 0 && l.Listed == nil {
		wanted = long[i].IDs()
	}
	return slices.ContainsFunc(MatchIDs(wanted, wide.ids), func(place int) bool { return place >= 0 && wide.ids[place] != "" })
}

func (l *linker) addEach(sim *Selected, obs places) error {
	columns, err := sim.Simulated()
	for _, column := range columns {
		if err = cmp.Or(err, column.Err); err == nil {
			err = l.add(sim.stationsOf(column), obs)
		}
	}
	return err
}

func (l *linker) addMatches(sim, obs *Selected, matches []Match) error {
	for _, match := range matches {
		if err := cmp.Or(match.Sim.Err, match.Obs.Err); err != nil {
			return err
		}
	}
	if !l.IsZero() && !matches[0].Sim.HasIDs && !matches[0].Obs.HasIDs {
		return l.addByColumnNames(sim.Name, matches)
	}
	for _, match := range matches {
		if err := l.add(sim.stationsOf(match.Sim), obs.stationsOf(match.Obs)); err != nil {
			return err
		}
	}
	return nil
}

// addByColumnNames applies the choice where there are no ids: a pair of columns goes by its observed one's name, or by the file's.
func (l *linker) addByColumnNames(file string, matches []Match) error {
	ids := fieldOf(matches, func(m Match) string { return cmp.Or(m.Obs.StationID(), l.stem) })
	if !slices.ContainsFunc(matches, func(m Match) bool { return m.Obs != matches[0].Obs }) {
		if gauges, _ := l.among(ids); !slices.ContainsFunc(MatchIDs(fieldOf(gauges, func(g Gauge) string { return g.ID }), ids), isFound) {
			ids = slices.Repeat([]string{l.stem}, len(ids))
		}
	}
	gauges, _ := l.among(slices.Compact(slices.Clone(ids)))
	for i, place := range MatchIDs(ids, fieldOf(gauges, func(g Gauge) string { return g.ID })) {
		if place >= 0 {
			l.All = append(l.All, Link{Gauge: gauges[place], Sim: Place{Column: matches[i].Sim}, Obs: Place{Column: matches[i].Obs}})
		}
	}
	if l.All == nil {
		return problem.ErrorAt(file, 0, "has none of the chosen stations, by its own name or by those of its columns; name its station column with --id")
	}
	return nil
}

func isFound(place int) bool { return place >= 0 }

// checkRoom refuses more results than can be held. A NetCDF file of a few bytes can declare millions of stations.
func (l *linker) checkRoom(sim places, more int) error {
	const mostDeclared = 1_000_000
	if column := sim.at(0).Column; column != nil && column.IsDeferred() && len(l.All)+more > mostDeclared {
		return problem.ErrorAt(sim.file, 0, "is past the limit of a million results; choose stations with --station")
	}
	if err := memory.Check(memory.ForResults(len(l.All) + more)); err != nil {
		return problem.From(err).In(sim.file)
	}
	return nil
}

// add links the places of the two sides by their ids.
func (l *linker) add(sim, obs places) error {
	lead := sim
	if sim.ids == nil {
		lead = obs
	}
	if lead.ids == nil {
		l.All = append(l.All, Link{Sim: sim.at(0), Obs: obs.at(0)})
		return nil
	}
	gauges, unmet := l.among(lead.ids)
	if len(gauges) == 0 {
		return problem.ErrorAt(lead.file, 0, "no station %s among %s; correct --station", phrase.List(unmet), phrase.List(l.known(lead)))
	}
	if unmet != nil {
		l.warn(lead.file, "no station %s; correct --station", phrase.List(unmet))
	}
	if sim.ids == nil || obs.ids == nil {
		return l.addToLoneSeries(gauges, sim, obs)
	}
	if err := l.checkRoom(sim, min(len(gauges), len(obs.ids))); err != nil {
		return err
	}
	simAt, obsAt := sim.find(gauges, SimSide), obs.find(gauges, ObsSide)
	if areBothAlone := len(gauges) == 1 && len(obs.ids) == 1 && obs.at(0).Column != nil && obs.at(0).Column.HasBuiltInIDs && sim.isLoose; areBothAlone {
		obsAt[0] = 0
	}
	var lacking []string
	before := len(l.All)
	for g, gauge := range gauges {
		switch isExpected := sim.isLoose || obs.isLoose; {
		case simAt[g] >= 0 && obsAt[g] >= 0, l.Listed == nil && !isExpected:
			l.All = append(l.All, Link{Gauge: gauge, Sim: sim.at(simAt[g]), Obs: obs.at(obsAt[g])})
		case l.IsZero():
			l.PassedOver++
		default:
			lacking = append(lacking, gauge.ID)
		}
	}
	if len(l.All) == before {
		return problem.ErrorAt(sim.file, 0, "none of the stations (%s) is both there and in %s (%s); check that both spell ids alike, or pair them with sim_id in a table of stations",
			phrase.List(fieldOf(gauges, func(g Gauge) string { return g.idOf(SimSide) })), obs.file, phrase.List(obs.ids))
	}
	if lacking != nil {
		l.warn(sim.file, "%s passed over, for want of a simulation or of observations (%s)", phrase.Count(len(lacking), "chosen station"), phrase.List(lacking))
	}
	return nil
}

func (l *linker) known(lead places) []string {
	if l.Listed != nil {
		return fieldOf(l.Listed, func(g Gauge) string { return g.ID })
	}
	return lead.ids
}

func (p places) find(gauges []Gauge, side Side) []int {
	wanted := fieldOf(gauges, func(g Gauge) string { return g.idOf(side) })
	if !slices.Equal(wanted, p.ids) {
		return MatchIDs(wanted, p.ids)
	}
	same := make([]int, len(wanted))
	for i := range same {
		same[i] = i
	}
	return same
}

// addToLoneSeries links the one chosen station with the only series of the other file.
func (l *linker) addToLoneSeries(gauges []Gauge, sim, obs places) error {
	long, lone, side := sim, obs, SimSide
	if sim.ids == nil {
		long, lone, side = obs, sim, ObsSide
	}
	var links []Link
	for g, at := range long.find(gauges, side) {
		if at < 0 {
			continue
		}
		if side == SimSide {
			links = append(links, Link{Gauge: gauges[g], Sim: sim.at(at), Obs: obs.at(0)})
		} else {
			links = append(links, Link{Gauge: gauges[g], Sim: sim.at(0), Obs: obs.at(at)})
		}
	}
	if len(links) != 1 {
		return problem.ErrorAt(long.file, 0, "has %s to choose from (%s), but %s has one series; pick exactly one with --station", phrase.Count(len(links), "station"),
			phrase.List(fieldOf(links, func(link Link) string { return link.ID })), lone.file)
	}
	l.All = append(l.All, links[0])
	return nil
}

func (l *linker) warn(file, format string, args ...any) {
	l.Warnings = problem.AppendNew(l.Warnings, problem.At(file, 0, format, args...))
}

// finish puts the columns of each station together, and counts a station that is passed over once.
func (l *linker) finish(err error) (Links, error) {
	if err != nil {
		return Links{}, err
	}
	rank, columns := map[string]int{}, 0
	for _, link := range l.All {
		if _, seen := rank[link.ID]; !seen {
			rank[link.ID] = len(rank)
		}
		if link.ID == l.All[0].ID {
			columns++
		}
	}
	if columns > 1 {
		slices.SortStableFunc(l.All, func(a, b Link) int { return rank[a.ID] - rank[b.ID] })
	}
	l.PassedOver /= columns
	return l.Links, nil
}

// Names returns the ids of a file's stations, or else those that the names of its columns could be.
func (s *Selected) Names() []string {
	if s.HasIDs {
		return s.IDs()
	}
	return s.wide(s.Filter(func(*table.Column) bool { return true })).ids
}

// PlaceOf returns the observations of a gauge in a file of its own, for a simulated column.
func (s *Selected) PlaceOf(gauge Gauge, sim *table.Column) (Place, error) {
	column, err := s.Observed(sim)
	if err != nil || column.Err != nil || len(column.Stations) == 1 {
		return Place{Column: column}, err
	}
	return Place{column, MatchIDs([]string{gauge.ID}, column.IDs())[0]}, nil
}
