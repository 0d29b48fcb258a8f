package compare

import (
	"maps"
	"math"
	"slices"

	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// match is one run against the reference, in one group, at all stations that have this group.
type match struct {
	run, reference, group string
	tallies               []tally // one for each metric
}

// tally is one metric of a match.
type tally struct {
	output.ComparisonRow
	favoursGains bool
	// stations are those at which both runs have a score.
	stations []stationScores
	// unscored are the ids of those at which only the reference has one.
	unscored []string
}

// stationScores is one metric of two runs at one station.
type stationScores struct {
	id        string
	run       output.Value // with its gain
	reference float64
}

// matches compares each run with the reference, group by group.
func (r namedRuns) matches(contests []contest, metrics []output.Metric) []match {
	groups, byGroup := groupContests(contests)
	var matches []match
	for run, name := range r.names {
		if run == r.reference {
			continue
		}
		for _, group := range groups {
			found := match{run: name, reference: r.referenceName(), group: group}
			for m, metric := range metrics {
				row := output.ComparisonRow{Run: name, Group: group, Metric: metric}
				stations, unscored := r.scoresOf(byGroup[group], run, m)
				ofMetric := newTally(row, stations)
				ofMetric.unscored = unscored
				found.tallies = append(found.tallies, ofMetric)
			}
			matches = append(matches, found)
		}
	}
	return matches
}

// groupContests returns the groups in the order of the calendar, and the contests of each at all stations.
func groupContests(contests []contest) (groups []string, byGroup map[string][]contest) {
	byGroup = map[string][]contest{}
	for _, results := range contests {
		group := results[0].Group
		byGroup[group] = append(byGroup[group], results)
	}
	return slices.SortedFunc(maps.Keys(byGroup), series.CompareGroups), byGroup
}

// scoresOf collects one metric of a run and of the reference, where both are defined.
// It also returns the stations at which only the reference has a score.
func (r namedRuns) scoresOf(contests []contest, run, metric int) (stations []stationScores, unscored []string) {
	for _, results := range contests {
		scores := stationScores{
			id:        results[run].ID,
			run:       results[run].Values[metric],
			reference: results[r.reference].Values[metric].Number,
		}
		switch {
		case math.IsNaN(scores.reference):
		case math.IsNaN(scores.run.Number):
			unscored = append(unscored, scores.id)
		default:
			stations = append(stations, scores)
		}
	}
	return stations, unscored
}

// newTally completes a row with what some stations give.
func newTally(row output.ComparisonRow, stations []stationScores) tally {
	var ofRun, ofReference, gains []float64
	for _, station := range stations {
		ofRun = append(ofRun, station.run.Number)
		ofReference = append(ofReference, station.reference)
		if gain := station.run.Gain; !math.IsNaN(gain) { // a metric without an ideal has none
			gains = append(gains, gain)
		}
	}
	test := skill.SignedRankTest(gains)
	row.Stations = len(stations)
	row.Median = numeric.Median(ofRun)
	row.ReferenceMedian = numeric.Median(ofReference)
	row.MedianGain = numeric.Median(gains)
	row.Worse = numeric.Count(gains, numeric.IsNegative)
	row.Equal = numeric.Count(gains, numeric.IsZero)
	row.Better = len(gains) - row.Worse - row.Equal
	row.P = test.P
	return tally{ComparisonRow: row, favoursGains: test.FavoursGains, stations: stations}
}

func (m match) rows() []output.ComparisonRow {
	rows := make([]output.ComparisonRow, len(m.tallies))
	for i, t := range m.tallies {
		rows[i] = t.ComparisonRow
	}
	return rows
}
