package storms

import (
	"cmp"
	"fmt"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Options define a storm and a match.
type Options struct {
	Quantile  float64  // gives each series its own threshold
	Threshold *float64 // one for both, in place of the quantile
	Cluster   int64    // seconds
	Match     Method
}

// Result holds the storms of two series.
type Result struct {
	ObsThreshold, SimThreshold float64
	Events                     []Event // largest observed first, false alarms last
	Warnings                   []problem.Problem
}

// Evaluate finds and matches the storms of two finite series over a common period.
func Evaluate(sim, obs series.Series, options Options) Result {
	result := Result{ObsThreshold: options.threshold(obs), SimThreshold: options.threshold(sim)}
	reach := options.Cluster / 2
	allObs := peaksOver(obs, result.ObsThreshold, options.Cluster)
	allSim := peaksOver(sim, result.SimThreshold, options.Cluster)
	obsPeaks, simPeaks := coveredBy(sim, allObs, reach), coveredBy(obs, allSim, reach)

	storm := func(t int64) int64 { return t } // what identifies an observed storm among the events
	if options.Match == MatchBins {
		storm = binsFrom(allObs, allSim)
		result.Events = matchBins(obsPeaks, simPeaks, storm)
	} else {
		result.Events = matchPeaks(obsPeaks, simPeaks, reach)
	}
	if options.Match == MatchWindow {
		compareWindows(result.Events, sim, reach)
	}
	slices.SortStableFunc(result.Events, largestObservedFirst)
	result.warnOfLargest(allObs, storm, series.ClockFor(obs.Zone, obs.Time), options.Match)
	return result
}

func (o Options) threshold(s series.Series) float64 {
	if o.Threshold != nil {
		return *o.Threshold
	}
	return numeric.Quantile(numeric.Sorted(s.Values), o.Quantile)
}

func largestObservedFirst(a, b Event) int {
	switch {
	case a.Obs != nil && b.Obs != nil:
		return cmp.Compare(b.Obs.Value, a.Obs.Value)
	case a.Obs != nil:
		return -1
	case b.Obs != nil:
		return 1
	}
	return cmp.Compare(b.Sim.Value, a.Sim.Value)
}

// warnOfLargest says so when R1 and R3 do not describe the largest observed storms.
func (r *Result) warnOfLargest(peaks []Peak, storm func(int64) int64, clock series.Clock, method Method) {
	slices.SortStableFunc(peaks, func(a, b Peak) int { return cmp.Compare(b.Value, a.Value) })
	var missed []string
	for _, peak := range peaks[:min(3, len(peaks))] {
		if !slices.ContainsFunc(r.Events, func(e Event) bool { return e.Compared() && storm(e.Obs.Time) == storm(peak.Time) }) {
			missed = append(missed, clock.Format(peak.Time))
		}
	}
	if len(missed) == 0 {
		return
	}
	warning := fmt.Sprintf("the errors leave out %d of the three largest observed storms (%s), for want of a simulated peak",
		len(missed), phrase.List(missed))
	if method != MatchWindow {
		warning += "; --match window compares them all"
	}
	r.Warnings = append(r.Warnings, problem.New(problem.Other, "%s", warning))
}
