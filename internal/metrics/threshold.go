package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

// thresholdMetrics count the pairs in which one series or both are above a threshold.
func thresholdMetrics() []*Metric {
	const origin = "The contingency table of forecast verification"
	params := []Param{
		{
			Name:    "quantile",
			Default: 0.9,
			Meaning: "an event is a value above this quantile of obs",
			Domain:  zeroToOne,
		},
		{
			Name:     "threshold",
			Default:  math.NaN(),
			Meaning:  "an event is a value above this, in place of the quantile",
			Domain:   anyNumber,
			Excludes: "quantile",
		},
	}
	return []*Metric{
		{
			Name:    "pod",
			Title:   "Probability of detection",
			Formula: "hits / (hits + misses)",
			Scale:   index,
			Params:  params,
			Use:     "The share of observed events that the run has at the same step.",
			Origin:  origin,
			Traits:  UnitFree,
			compute: probabilityOfDetection,
			causes:  []cause{otherwise("obs is never above the threshold")},
			copies:  5,
		},
		{
			Name:    "far",
			Title:   "False alarm ratio",
			Formula: "false alarms / (hits + false alarms)",
			Scale:   Scale{Low: 0, High: 1, Ideal: 0},
			Params:  params,
			Use:     "The share of simulated events that did not happen.",
			Origin:  origin,
			Traits:  UnitFree,
			compute: falseAlarmRatio,
			causes:  []cause{otherwise("{sim} is never above the threshold")},
			copies:  5,
		},
		{
			Name:    "csi",
			Title:   "Critical success index",
			Formula: "hits / (hits + misses + false alarms)",
			Scale:   index,
			Params:  params,
			Use:     "Misses and false alarms in one score, for warnings.",
			Origin:  origin,
			Traits:  UnitFree,
			compute: criticalSuccessIndex,
			causes:  []cause{otherwise("neither series is ever above the threshold")},
			copies:  5,
		},
	}
}

func probabilityOfDetection(s *Sample, args Args) float64 {
	events := countEvents(s, args)
	return numeric.Ratio(events.hits, events.hits+events.misses)
}

func falseAlarmRatio(s *Sample, args Args) float64 {
	events := countEvents(s, args)
	return numeric.Ratio(events.falseAlarms, events.hits+events.falseAlarms)
}

func criticalSuccessIndex(s *Sample, args Args) float64 {
	events := countEvents(s, args)
	return numeric.Ratio(events.hits, events.hits+events.misses+events.falseAlarms)
}

// eventCounts is the contingency table, without the pairs in which neither series has an event.
type eventCounts struct {
	hits        float64 // both series are above the threshold
	misses      float64 // only obs is
	falseAlarms float64 // only sim is
}

func countEvents(s *Sample, args Args) eventCounts {
	threshold := args["threshold"]
	if math.IsNaN(threshold) {
		threshold = s.obsQuantile(args["quantile"])
	}
	var events eventCounts
	for i, obs := range s.Obs {
		observed := obs > threshold
		simulated := s.Sim[i] > threshold
		switch {
		case observed && simulated:
			events.hits++
		case observed:
			events.misses++
		case simulated:
			events.falseAlarms++
		}
	}
	return events
}
