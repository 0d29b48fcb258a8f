package batch

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/roles"
)

// linedUpStation is one station of a set of files, with what each run has there.
type linedUpStation struct {
	id string // as the results show it
	// links has those of each version. The outputIndex of a link is the index of its run in the Lineup.
	links [][]link
}

// missingRun returns the first of so many runs that lacks the station, or −1.
func (s linedUpStation) missingRun(runs int) int {
	hasRun := make([]bool, runs)
	for _, l := range slices.Concat(s.links...) {
		hasRun[l.outputIndex] = true
	}
	return slices.Index(hasRun, false)
}

// stationsOf matches the stations of all versions by their observations. They keep the order in which they first occur.
func (l *Lineup) stationsOf(set *openSet) ([]linedUpStation, error) {
	var stations []linedUpStation
	var knownIDs []string // the observedID of each of those
	for v, s := range set.simulations {
		ids, groups, err := l.linksByStation(v, s)
		if err != nil {
			return nil, problem.From(err).In(phrase.File(s.files[0]))
		}
		matches := roles.MatchIDs(ids, knownIDs)
		if len(ids) == 1 && len(knownIDs) == 1 && s.hasOwnObservations() {
			matches[0] = 0 // whatever the names are; the observed values will show whether it is one station
		}
		for i, index := range matches {
			if index < 0 {
				index = len(stations)
				knownIDs = append(knownIDs, ids[i])
				stations = append(stations, linedUpStation{
					id:    set.idOf(s, groups[i][0].Link),
					links: make([][]link, len(set.simulations)),
				})
			}
			stations[index].links[v] = append(stations[index].links[v], groups[i]...)
		}
	}
	return stations, nil
}

// hasOwnObservations reports observations that the other versions need not share.
func (s *simulation) hasOwnObservations() bool {
	return s.sharedObs == nil && !s.plan.hasFilePerStation()
}

// linksByStation groups the links of one version, and gives the observedID of each group.
func (l *Lineup) linksByStation(version int, s *simulation) (ids []string, groups [][]link, err error) {
	indexOf := map[string]int{}
	for _, found := range s.links.All {
		id := s.observedID(found)
		if _, isKnown := indexOf[id]; !isKnown {
			indexOf[id] = len(ids)
			ids = append(ids, id)
			groups = append(groups, nil)
		}
		group := &groups[indexOf[id]]
		run := l.runOf(version, s.columnRunName(found))
		if err := checkRunIsNew(*group, found, run); err != nil {
			return nil, nil, err
		}
		*group = append(*group, link{Link: found, outputIndex: run})
	}
	return ids, groups, nil
}

// runOf returns the index of the run that has a column of a version, or −1.
func (l *Lineup) runOf(version int, column string) int {
	return slices.IndexFunc(l.Runs, func(run LinedUpRun) bool {
		return run.version == version && (run.column == "" || run.column == column)
	})
}

// checkRunIsNew refuses a link that belongs to no run, or to one that its station has already.
func checkRunIsNew(atStation []link, found roles.Link, run int) error {
	other := slices.IndexFunc(atStation, func(l link) bool { return l.outputIndex == run })
	switch {
	case run >= 0 && other < 0:
		return nil
	case run >= 0 && atStation[other].Sim.Column == found.Sim.Column:
		return problem.New(problem.UnclearRuns, "has two simulated places for the station %s", phrase.Quote(found.ID)).
			Fix("keep one row for it in {}", option.StationTable)
	case run >= 0 && atStation[other].Sim.Column.Title() == found.Sim.Column.Title():
		return problem.New(problem.UnclearRuns, "has two columns with the name %s", found.Sim.Column.Label()).
			Fix("give each run a name of its own in the header")
	}
	return problem.New(problem.UnclearRuns, "has the run %s, which the first gauge lacks", found.Sim.Column.Label()).
		Fix("choose the runs with {}", option.SimColumn)
}

// idOf returns the id of a link. A station without one is named for its observed column, or else for its file.
func (set *openSet) idOf(s *simulation, l roles.Link) string {
	isOnlyCounted := l.Sim.Column.HasPositionsAsIDs && !s.hasSeveralGauges
	switch {
	case s.hasSeveralObsColumns && (l.ID == "" || l.Obs.Column.HasIDs):
		return s.observedID(l)
	case l.ID != "" && !isOnlyCounted:
		return l.ID
	}
	return cmp.Or(set.name, l.ID)
}

// columnRunName tells the run of a link from the other runs of its file, and is the same at all stations.
// That is the name of its column, unless the columns are named for their stations: Qsim_398_old is the run "old".
func (s *simulation) columnRunName(l roles.Link) string {
	if !s.hasSeveralObsColumns {
		return l.Sim.Column.Title()
	}
	name, hasStation := strings.CutPrefix(l.Sim.Column.Rest, l.Obs.Column.Rest+" ")
	if !hasStation {
		return "sim"
	}
	name = strings.ReplaceAll(name, " ", "_")
	if _, err := strconv.Atoi(name); err == nil { // a bare number would not read as a name in a sentence
		return "sim_" + name
	}
	return name
}

// observedID names the observations of a link. Unlike the id of the link, it does not depend on how the simulation
// writes its ids.
func (s *simulation) observedID(l roles.Link) string {
	if s.plan.hasFilePerStation() {
		return s.stationFiles[l.ObsFile].id
	}
	column := l.Obs.Column
	if !column.HasIDs {
		return cmp.Or(column.StationID(), column.Title())
	}
	id := l.ID
	if !l.LacksObservations() {
		id = column.Stations[l.Obs.Station].ID
	}
	if s.hasSeveralObsColumns { // such as the flow and the temperature of one station
		return id + " " + column.Title()
	}
	return id
}
