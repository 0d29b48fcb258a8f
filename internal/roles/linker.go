package roles

import (
	"cmp"
	"slices"

	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// linker matches the stations of two sides, and gathers the links of one simulation.
type linker struct {
	choice Choice
	stem   string // the name of the simulation's file, which is its id if it has no other

	links    []Link
	warnings []problem.Problem
	skipped  int // stations without observations, counted once for each simulated column
}

// onlySeries is the index of the series in a list that has just one.
const onlySeries = 0

// link adds the links between two lists. It adds at least one, or it returns a problem.
func (l *linker) link(sim, obs stationList) error {
	if l.choice.IsZero() && sim.namesItsOnlyStation() && obs.namesItsOnlyStation() && !obs.hasAnyOf(sim.ids) {
		l.warn(differentStations(sim, obs))
	}
	simIsPlain := l.isPlainSeries(sim, SimSide, obs)
	obsIsPlain := l.isPlainSeries(obs, ObsSide, sim)
	if simIsPlain {
		sim.ids = nil
	}
	if obsIsPlain {
		obs.ids = nil
	}
	switch {
	case sim.hasIDs() && obs.hasIDs():
		return l.linkByID(sim, obs)
	case sim.hasIDs():
		gauge, index, err := l.onlyChosenStation(sim, SimSide, obs.file)
		if err != nil {
			return err
		}
		l.add(gauge, sim, index, obs, onlySeries)
	case obs.hasIDs():
		gauge, index, err := l.onlyChosenStation(obs, ObsSide, sim.file)
		if err != nil {
			return err
		}
		l.add(gauge, sim, onlySeries, obs, index)
	default:
		l.add(Gauge{}, sim, onlySeries, obs, onlySeries)
	}
	return nil
}

// isPlainSeries reports a file with one station, whose optional id plays no part in this call.
// Such a file is compared like any single series, and its results get no column for the id.
func (l *linker) isPlainSeries(list stationList, side Side, other stationList) bool {
	switch {
	case !list.hasOptionalID() || other.layout == filePerStation:
		return false
	case l.choice.IsZero():
		return other.hasOptionalID() || !other.hasAnyOf(list.ids)
	}
	// The number of a reach is rarely that of its gauge, so a choice that does not fit is meant for the other file.
	gauges, _ := l.choice.among(list.ids)
	isChosen := slices.ContainsFunc(list.find(gauges, side), isFound)
	return !isChosen && other.hasIDs() && !other.hasOptionalID()
}

// add links the series that have the given indexes in two lists.
func (l *linker) add(gauge Gauge, sim stationList, simIndex int, obs stationList, obsIndex int) {
	link := Link{Gauge: gauge, Sim: sim.place(simIndex)}
	link.IsOptional = sim.isOptional[link.Sim.Column]
	if obs.layout == filePerStation {
		link.ObsFile = obsIndex
	} else {
		link.Obs = obs.place(obsIndex)
	}
	l.links = append(l.links, link)
}

// linkByID links the chosen stations that both sides have. What happens to any other station depends on how
// clearly the user asked for it:
//
//   - If the user named the station column of both sides, and gave no table of stations, the station keeps its
//     link. It then gets a result without scores, which says what is missing.
//   - Otherwise, if the user chose the station, it is skipped with a warning.
//   - Otherwise it is skipped and only counted, because a model has many more places than have a gauge.
func (l *linker) linkByID(sim, obs stationList) error {
	gauges, err := l.chosenGauges(sim)
	if err != nil {
		return err
	}
	if err := l.checkRoom(sim, min(len(gauges), len(obs.ids))); err != nil {
		return err
	}
	simIndexes := sim.find(gauges, SimSide)
	obsIndexes := obs.find(gauges, ObsSide)
	if len(gauges) == 1 && mayIgnoreIDs(sim, obs) {
		obsIndexes[0] = onlySeries
	}

	keepsEveryStation := sim.hasUserIDs() && obs.hasUserIDs() && l.choice.Listed == nil
	linksBefore := len(l.links)
	var skippedChosen []string
	for i, gauge := range gauges {
		isOnBothSides := isFound(simIndexes[i]) && isFound(obsIndexes[i])
		switch {
		case isOnBothSides || keepsEveryStation:
			l.add(gauge, sim, simIndexes[i], obs, obsIndexes[i])
		case l.choice.IsZero():
			l.skipped++
		default:
			skippedChosen = append(skippedChosen, gauge.ID)
		}
	}
	if len(l.links) == linksBefore {
		return noCommonStation(gauges, sim, obs)
	}
	if skippedChosen != nil {
		l.warn(chosenStationsSkipped(skippedChosen, sim.file))
	}
	return nil
}

// mayIgnoreIDs reports whether one simulated station is compared with the observations even if the ids
// differ. A model often numbers its outlet differently from the gauge. So this holds if the observations have
// only one station, whose id comes with the format, and if the user has named no station column.
func mayIgnoreIDs(sim, obs stationList) bool {
	return len(obs.ids) == 1 && obs.hasBuiltInIDs() && !sim.hasUserIDs()
}

// onlyChosenStation returns the station of a list that is compared with the single series of another file.
// That series has no id, so the choice has to leave exactly one station.
func (l *linker) onlyChosenStation(list stationList, side Side, otherFile string) (Gauge, int, error) {
	gauges, err := l.chosenGauges(list)
	if err != nil {
		return Gauge{}, notFound, err
	}
	indexes := list.find(gauges, side)
	var presentIDs []string
	for i, gauge := range gauges {
		if isFound(indexes[i]) {
			presentIDs = append(presentIDs, gauge.ID)
		}
	}
	if len(presentIDs) != 1 {
		return Gauge{}, notFound, problem.New(problem.OneStationNeeded,
			"has %s to choose from (%s), but %s has one series",
			phrase.Count(len(presentIDs), "station"), phrase.List(presentIDs), otherFile).
			In(list.file).
			Fix("pick exactly one with {}", option.Station)
	}
	only := slices.IndexFunc(indexes, isFound)
	return gauges[only], indexes[only], nil
}

// chosenGauges applies the user's choice to a list. A pattern that fits no station gives a warning,
// and it is an error if no station is left.
func (l *linker) chosenGauges(list stationList) ([]Gauge, error) {
	gauges, unknown := l.choice.among(list.ids)
	quoted := phrase.List(series.Mapped(unknown, phrase.Quote))
	if len(gauges) == 0 {
		known := phrase.List(l.choice.choosableIDs(list.ids))
		return nil, problem.New(problem.UnknownStation, "has no station %s among %s", quoted, known).
			In(list.file).
			Fix("correct {}", option.Station)
	}
	if unknown != nil {
		l.warn(problem.New(problem.UnknownStation, "has no station %s", quoted).
			In(list.file).
			Fix("correct {}", option.Station))
	}
	return gauges, nil
}

// linkChosenMatches applies the user's choice to pairs of columns that have no ids.
func (l *linker) linkChosenMatches(file string, matches []Match) error {
	ids := l.idsOfMatches(matches)
	// Several runs for one observed column give the same id, one after the other.
	stations := slices.Compact(slices.Clone(ids))
	gauges, _ := l.choice.among(stations)
	for i, index := range MatchIDs(ids, idsOf(gauges, ObsSide)) {
		if isFound(index) {
			link := Link{Gauge: gauges[index], Sim: Place{Column: matches[i].Sim}, Obs: Place{Column: matches[i].Obs}}
			l.links = append(l.links, link)
		}
	}
	if len(l.links) == 0 {
		return problem.New(problem.UnknownStation,
			"has none of the chosen stations, either in its own name or in the names of its columns").
			In(file).
			Fix("name its station column with {}", option.IDColumn)
	}
	return nil
}

// idsOfMatches gives each pair of columns the id in the name of its observed column, as 398 in Qobs_398.
// If that name has no id, the name of the file is the id.
func (l *linker) idsOfMatches(matches []Match) []string {
	ids := series.Mapped(matches, func(m Match) string { return cmp.Or(m.Obs.StationID(), l.stem) })
	hasSeveralObs := slices.ContainsFunc(matches, func(m Match) bool { return m.Obs != matches[0].Obs })
	if hasSeveralObs || l.choice.includesAnyOf(ids) {
		return ids
	}
	// The file is one station, and the name of its observed column, such as "flow", is not what the user chose.
	return slices.Repeat([]string{l.stem}, len(ids))
}

// maxDeferredResults limits the results of a deferred column, because a NetCDF file of a few bytes can declare
// millions of stations.
const maxDeferredResults = 1_000_000

// checkRoom refuses more links if there would be too many results, or if these would not fit into memory.
func (l *linker) checkRoom(sim stationList, moreLinks int) error {
	results := len(l.links) + moreLinks
	if sim.isDeferred() && results > maxDeferredResults {
		return problem.New(problem.TooLarge, "is past the limit of a million results").
			In(sim.file).
			Fix("choose stations with {}", option.Station)
	}
	if err := memory.Check(memory.ForResults(results)); err != nil {
		return problem.From(err).In(sim.file)
	}
	return nil
}

func noCommonStation(gauges []Gauge, sim, obs stationList) error {
	return problem.New(problem.NoCommonStation, "none of the stations (%s) is both in this file and in %s (%s)",
		phrase.List(idsOf(gauges, SimSide)), obs.file, phrase.List(obs.ids)).
		In(sim.file).
		Fix("check that both write the ids in the same way").
		FixIf(sim.layout == wideTable, "name the station column with {}", option.IDColumn.Of(option.Sim)).
		Fix("pair the ids with the column sim_id of {}", option.StationTable)
}

func differentStations(sim, obs stationList) problem.Problem {
	simID, obsID := sim.ids[onlySeries], obs.ids[onlySeries]
	return problem.New(problem.DifferentStations, "has the station %s, but is compared with the station %s of %s",
		phrase.Quote(simID), phrase.Quote(obsID), obs.file).
		In(sim.file).
		Fix("if they are the same place, confirm that with {}", option.Station.To(simID))
}

func chosenStationsSkipped(ids []string, file string) problem.Problem {
	return problem.New(problem.ChosenStationsSkipped,
		"%s %s skipped, because the simulation or the observations are missing (%s)",
		phrase.Count(len(ids), "chosen station"), phrase.IsOrAre(len(ids)), phrase.List(ids)).
		In(file)
}

// warn adds a warning once, although each simulated column finds it again.
func (l *linker) warn(warning problem.Problem) { l.warnings = problem.AppendNew(l.warnings, warning) }

// result returns the links. They were added column by column, but the output shows them station by station.
func (l *linker) result() Links {
	// The first station has one link for each simulated column.
	simColumns := 0
	for i := range l.links {
		if l.links[i].ID == l.links[0].ID {
			simColumns++
		}
	}
	if simColumns > 1 {
		groupByStation(l.links)
	}
	skippedStations := l.skipped / simColumns // each column has counted them again
	return Links{All: l.links, Warnings: l.warnings, Skipped: skippedStations}
}

// groupByStation brings the links of each station together. Stations stay in the order of their first link,
// and the links of one station keep their order.
func groupByStation(links []Link) {
	rank := map[string]int{}
	for _, link := range links {
		if _, isSeen := rank[link.ID]; !isSeen {
			rank[link.ID] = len(rank)
		}
	}
	slices.SortStableFunc(links, func(a, b Link) int { return rank[a.ID] - rank[b.ID] })
}
