package metrics

import (
	"math"

	"hydroeval/internal/numeric"
)

func thresholdMetrics() []*Metric {
	const origin = "The contingency table of forecast verification"
	params := []Param{
		{Name: "quantile", Default: 0.9, Meaning: "an event is a value above this quantile of obs", Domain: share},
		{Name: "threshold", Default: math.NaN(), Meaning: "an event is a value above this, in place of the quantile", Domain: anyNumber, Excludes: "quantile"},
	}
	return []*Metric{
		{Name: "pod", Title: "Probability of detection", Formula: "hits / (hits + misses)", Scale: index, Traits: UnitFree, Params: params,
			Use: "The share of observed events that the run has at the same step.", Origin: origin,
			causes:  []cause{otherwise("obs is never above the threshold")},
			compute: onEvents(func(hits, misses, _ float64) float64 { return numeric.Ratio(hits, hits+misses) })},
		{Name: "far", Title: "False alarm ratio", Formula: "false alarms / (hits + false alarms)", Scale: Scale{0, 1, 0}, Traits: UnitFree, Params: params,
			Use: "The share of simulated events that did not happen.", Origin: origin,
			causes:  []cause{otherwise("sim is never above the threshold")},
			compute: onEvents(func(hits, _, alarms float64) float64 { return numeric.Ratio(alarms, hits+alarms) })},
		{Name: "csi", Title: "Critical success index", Formula: "hits / (hits + misses + false alarms)", Scale: index, Traits: UnitFree, Params: params,
			Use: "Misses and false alarms in one score, for warnings.", Origin: origin,
			causes:  []cause{otherwise("neither series is ever above the threshold")},
			compute: onEvents(func(hits, misses, alarms float64) float64 { return numeric.Ratio(hits, hits+misses+alarms) })},
	}
}

func onEvents(score func(hits, misses, alarms float64) float64) formula {
	return func(s *Sample, args Args) float64 {
		threshold := args.or("threshold", func() float64 { return s.obsQuantile(args["quantile"]) })
		var hits, misses, alarms float64
		for i, o := range s.Obs {
			switch simulated := s.Sim[i] > threshold; {
			case o > threshold && simulated:
				hits++
			case o > threshold:
				misses++
			case simulated:
				alarms++
			}
		}
		return score(hits, misses, alarms)
	}
}
