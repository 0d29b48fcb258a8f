// Package storms measures the errors on storm peaks, as the Python package seastats does. It works in three steps:
//
//  1. It finds the storms of each series, which are clusters of values above a threshold. Each storm has one Peak.
//  2. It matches the peaks of the two series. Each Event is a hit, a miss or a false alarm.
//  3. The Metrics describe the events, and the errors on those that have both peaks.
//
// The two series need not have the same times. Two peaks are near each other if the time between them is at most
// half of the cluster duration. The code calls that half the reach.
package storms

import (
	"cmp"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Options define a storm and a match.
type Options struct {
	Quantile  float64  // gives each series its own threshold
	Threshold *float64 // one threshold for both series, in place of the quantile
	Cluster   int64    // the longest time between two high values of one storm, in seconds
	Match     Method
}

// Result holds the storms of two series.
type Result struct {
	ObsThreshold, SimThreshold float64
	Events                     []Event // the largest observed storm is first, and the false alarms are last
	Warnings                   []problem.Problem
}

// Evaluate finds and matches the storms of two finite series over a common period.
func Evaluate(sim, obs series.Series, options Options) Result {
	result := Result{ObsThreshold: options.threshold(obs), SimThreshold: options.threshold(sim)}
	allObsPeaks := peaksOver(obs, result.ObsThreshold, options.Cluster)
	allSimPeaks := peaksOver(sim, result.SimThreshold, options.Cluster)

	// A storm during a gap of the other series is neither a miss nor a false alarm.
	reach := options.Cluster / 2
	obsPeaks := coveredBy(sim, allObsPeaks, reach)
	simPeaks := coveredBy(obs, allSimPeaks, reach)

	// sameStorm tells whether the observed peak of an event stands for a given observed peak.
	sameStorm := func(a, b int64) bool { return a == b }
	switch options.Match {
	case MatchBins:
		grid := binsFor(allObsPeaks, allSimPeaks)
		result.Events = grid.match(obsPeaks, simPeaks)
		sameStorm = grid.sameBin
	case MatchWindow:
		result.Events = matchWindows(obsPeaks, simPeaks, sim, reach)
	default:
		result.Events = matchPeaks(obsPeaks, simPeaks, reach)
	}
	slices.SortStableFunc(result.Events, largestObservedFirst)

	if missed := largestNotCompared(allObsPeaks, result.Events, sameStorm); len(missed) > 0 {
		clock := series.ClockFor(obs.Zone, obs.Time)
		result.Warnings = []problem.Problem{warnOfMissedStorms(missed, clock, options.Match)}
	}
	return result
}

func (o Options) threshold(s series.Series) float64 {
	if o.Threshold != nil {
		return *o.Threshold
	}
	return numeric.Quantile(numeric.Sorted(s.Values), o.Quantile)
}

// largestObservedFirst orders events by their observed peaks. False alarms follow, ordered by their simulated peaks.
func largestObservedFirst(a, b Event) int {
	switch {
	case a.Obs != nil && b.Obs != nil:
		return highestFirst(*a.Obs, *b.Obs)
	case a.Obs != nil:
		return -1
	case b.Obs != nil:
		return 1
	}
	return highestFirst(*a.Sim, *b.Sim)
}

func highestFirst(a, b Peak) int { return cmp.Compare(b.Value, a.Value) }

// largestNotCompared returns those of the three largest observed peaks that no event compares.
// If there are any, R1 or R3 describes smaller storms than a user expects. It reorders obsPeaks.
func largestNotCompared(obsPeaks []Peak, events []Event, sameStorm func(a, b int64) bool) []Peak {
	const count = 3
	slices.SortStableFunc(obsPeaks, highestFirst)
	var missed []Peak
	for _, peak := range obsPeaks[:min(count, len(obsPeaks))] {
		comparesPeak := func(e Event) bool { return e.Compared() && sameStorm(e.Obs.Time, peak.Time) }
		if !slices.ContainsFunc(events, comparesPeak) {
			missed = append(missed, peak)
		}
	}
	return missed
}

func warnOfMissedStorms(missed []Peak, clock series.Clock, method Method) problem.Problem {
	times := make([]string, len(missed))
	for i, peak := range missed {
		times[i] = clock.Format(peak.Time)
	}
	return problem.New(problem.LargestStormsMissed,
		"the errors leave out %d of the 3 largest observed storms (%s), because no simulated peak matches",
		len(missed), phrase.List(times)).
		FixIf(method != MatchWindow, "compare them all with {}", option.Match.To(string(MatchWindow)))
}
