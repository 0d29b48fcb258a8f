package compare

import (
	"fmt"
	"slices"
	"strings"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/option"
	"hydroeval/internal/pairing"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
)

// This file tells the user which stations and times were left out to keep the comparison fair.

// reasonFor completes the sentence "the station is left out, because".
func (r namedRuns) reasonFor(station batch.LeftOut) string {
	switch {
	case station.Why.Code == problem.NoSharedTime:
		return "the runs have no time in common there"
	case station.Why.Code == problem.NoObservations:
		return "there are no observations"
	case station.Run == batch.NoRun:
		return "no run has pairs there"
	}
	run := "the run " + phrase.Quote(r.names[station.Run])
	switch station.Why.Code {
	case problem.RunLacksStation:
		return run + " has no such station"
	case problem.EmptySimulation:
		return run + " has only missing values there"
	}
	return run + " has no pairs there"
}

func (r namedRuns) describeLeftOut(stations []batch.LeftOut) []output.LeftOutStation {
	described := make([]output.LeftOutStation, len(stations))
	for i, station := range stations {
		described[i] = output.LeftOutStation{ID: station.ID, Reason: r.reasonFor(station)}
		for _, run := range station.FailedRuns {
			described[i].FailedRuns = append(described[i].FailedRuns, r.names[run])
		}
		if station.Run != batch.NoRun {
			described[i].Run = r.names[station.Run]
		}
	}
	return described
}

// warnOfLeftOut gives one warning for each reason, with the ids of its stations.
func (r namedRuns) warnOfLeftOut(stations []batch.LeftOut) []problem.Problem {
	var firsts []batch.LeftOut // of each reason
	idsOf := map[string][]string{}
	for _, station := range stations {
		reason := r.reasonFor(station)
		if idsOf[reason] == nil {
			firsts = append(firsts, station)
		}
		idsOf[reason] = append(idsOf[reason], station.ID)
	}
	var warnings []problem.Problem
	for _, first := range firsts {
		reason := r.reasonFor(first)
		ids := idsOf[reason]
		warnings = append(warnings, problem.New(problem.StationsLeftOut, "%s %s left out, because %s (%s)",
			phrase.Count(len(ids), "station"), phrase.IsOrAre(len(ids)), reason, listIDs(ids)).
			In(first.Why.File).
			About(reason))
	}
	return warnings
}

// listIDs names more stations than other messages do, since the user has to know which are missing.
func listIDs(ids []string) string {
	const maxNamed = 50
	if len(ids) > maxNamed {
		return fmt.Sprintf("%s and %d more, which JSON lists", strings.Join(ids[:maxNamed], ", "), len(ids)-maxNamed)
	}
	return strings.Join(ids, ", ")
}

// noStationLeft explains a comparison in which every station was left out or skipped.
func noStationLeft(stations []batch.LeftOut) error {
	isInAllRuns := func(station batch.LeftOut) bool { return station.Why.Code != problem.RunLacksStation }
	if index := slices.IndexFunc(stations, isInAllRuns); index >= 0 {
		return stations[index].Why
	}
	if len(stations) == 0 {
		return problem.New(problem.NoPairs, "no station of the runs has observations").
			Fix("check the observed column, and name another with {}", option.ObsColumn)
	}
	why := stations[0].Why
	return problem.New(problem.NoCommonStation, "%s, and no other station is in all the runs either", why.Text).
		In(why.File).
		Fix("check that the runs are of the same stations, and write their ids in the same way")
}

// notesOn counts the times that were left out, and the stations that were skipped.
func notesOn(stations []station, skipped int) []string {
	var notes []string
	times, affected := 0, 0
	for _, s := range stations {
		times += s.leftOutTimes
		if s.leftOutTimes > 0 {
			affected++
		}
	}
	if times > 0 {
		note := pairing.DescribeLeftOut(times)
		if len(stations) > 1 {
			note += ", at " + phrase.Count(affected, "station")
		}
		notes = append(notes, note)
	}
	if skipped > 0 {
		notes = append(notes, "skipped "+phrase.Count(skipped, "station")+" without observations")
	}
	return notes
}
