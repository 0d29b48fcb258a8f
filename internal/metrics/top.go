package metrics

import (
	"sort"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
)

func topMetrics() []*Metric {
	const origin = "seastats of July 2024"
	const kept = "the times at which both series exceed their own quantile 0.95"
	few := otherwise("the series are in their top 5 % together too seldom, or are constant there")
	return []*Metric{
		{Name: "rms_95", Title: "RMS difference of the top 5 %", Scale: distance, Origin: origin,
			Formula: "√(mean((s − s̄₉₅) − (o − ō₉₅))²) on " + kept + "; s̄₉₅ and ō₉₅ are the means of all values above the quantiles",
			Use:     "The scatter of the highest surges, without their bias.", causes: []cause{onePair, obsConstant, simConstant, few},
			compute: func(s *Sample, _ Args) float64 { return rmse(s.topValues()) }},
		{Name: "cr_95", Title: "Correlation of the top 5 %", Formula: "r on " + kept, Scale: correlation, Traits: UnitFree, Origin: origin,
			Use: "Whether the highest surges rank alike.", causes: []cause{onePair, obsConstant, simConstant, few},
			compute: func(s *Sample, _ Args) float64 { return pearson(s.topValues()) }},
	}
}

// topValues returns the pairs in which both series exceed their quantile 0.95, each less the mean of all its values that do.
func (s *Sample) topValues() *Sample {
	return s.top.get(func() *Sample {
		simLevel, simMean := topOf(s.ascending().sim)
		obsLevel, obsMean := topOf(s.ascending().obs)
		together := &Sample{}
		for i, o := range s.Obs {
			if s.Sim[i] > simLevel && o > obsLevel {
				together.Sim, together.Obs = append(together.Sim, s.Sim[i]-simMean), append(together.Obs, o-obsMean)
			}
		}
		return together
	})
}

// topOf returns the quantile 0.95, and the mean of the values above it.
func topOf(ascending []float64) (level, mean float64) {
	level = numeric.Quantile(ascending, 0.95)
	first := sort.Search(len(ascending), func(i int) bool { return ascending[i] > level })
	return level, stat.Mean(ascending[first:], nil)
}
