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

// runComparison is one run against the reference, in one group, at all stations that have this group.
type runComparison struct {
	run, reference, group string
	byMetric              []metricComparison // one for each metric
}

// metricComparison is one metric of a runComparison.
type metricComparison struct {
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

// comparisons compares each run with the reference, group by group.
func (r namedRuns) comparisons(runSets []runSet, metrics []output.Metric) []runComparison {
	groups, byGroup := sortIntoGroups(runSets)
	var comparisons []runComparison
	for run, name := range r.names {
		if run == r.reference {
			continue
		}
		for _, group := range groups {
			found := runComparison{run: name, reference: r.referenceName(), group: group}
			for m, metric := range metrics {
				row := output.ComparisonRow{Run: name, Group: group, Metric: metric}
				stations, unscored := r.scoresOf(byGroup[group], run, m)
				ofMetric := compareMetric(row, stations)
				ofMetric.unscored = unscored
				found.byMetric = append(found.byMetric, ofMetric)
			}
			comparisons = append(comparisons, found)
		}
	}
	return comparisons
}

// sortIntoGroups returns the groups in the order of the calendar, and the runSets of each at all stations.
func sortIntoGroups(runSets []runSet) (groups []string, byGroup map[string][]runSet) {
	byGroup = map[string][]runSet{}
	for _, results := range runSets {
		group := results[0].Group
		byGroup[group] = append(byGroup[group], results)
	}
	return slices.SortedFunc(maps.Keys(byGroup), series.CompareGroups), byGroup
}

// scoresOf collects one metric of a run and of the reference, where both are defined.
// It also returns the stations at which only the reference has a score.
func (r namedRuns) scoresOf(runSets []runSet, run, metric int) (stations []stationScores, unscored []string) {
	for _, results := range runSets {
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

// compareMetric completes a row with what some stations give.
func compareMetric(row output.ComparisonRow, stations []stationScores) metricComparison {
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
	return metricComparison{ComparisonRow: row, favoursGains: test.FavoursGains, stations: stations}
}

func (m runComparison) rows() []output.ComparisonRow {
	rows := make([]output.ComparisonRow, len(m.byMetric))
	for i, t := range m.byMetric {
		rows[i] = t.ComparisonRow
	}
	return rows
}
