package metrics

import (
	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/numeric"
)

// topMetrics look only at the times at which both series are in their highest 5 %.
func topMetrics() []*Metric {
	const origin = "seastats of July 2024"
	const kept = "the times at which both series exceed their own quantile 0.95"
	tooFewPairs := otherwise("the series are in their top 5 % together too seldom, or are constant there")
	return []*Metric{
		{
			Name:   "rms_95",
			symbol: "RMS, top 5 %",
			Title:  "RMS difference of the top 5 %",
			Formula: "√(mean((s − s̄₉₅) − (o − ō₉₅))²) on " + kept +
				"; s̄₉₅ and ō₉₅ are the means of all values above the quantiles",
			Scale:   distance,
			Use:     "The scatter of the highest surges, without their bias.",
			Origin:  origin,
			compute: plain(topRMS),
			causes:  []cause{onePair, obsConstant, simConstant, tooFewPairs},
			copies:  5,
		},
		{
			Name:    "cr_95",
			symbol:  "r, top 5 %",
			Title:   "Correlation of the top 5 %",
			Formula: "r on " + kept,
			Scale:   correlation,
			Use:     "Whether the highest surges rank alike.",
			Origin:  origin,
			Traits:  UnitFree,
			compute: plain(topCorrelation),
			causes:  []cause{onePair, obsConstant, simConstant, tooFewPairs},
			copies:  5,
		},
	}
}

func topRMS(s *Sample) float64         { return rmse(s.topValues()) }
func topCorrelation(s *Sample) float64 { return pearson(s.topValues()) }

// topValues returns the pairs in which each series exceeds its own quantile 0.95. From each value it subtracts the
// mean of all values of that series above the quantile, including those that are in no such pair.
func (s *Sample) topValues() *Sample {
	return s.cache.topValues.get(func() *Sample {
		simLevel, simMean := topOf(s.sorted().sim)
		obsLevel, obsMean := topOf(s.sorted().obs)
		top := &Sample{}
		for i, obs := range s.Obs {
			if s.Sim[i] > simLevel && obs > obsLevel {
				top.Sim = append(top.Sim, s.Sim[i]-simMean)
				top.Obs = append(top.Obs, obs-obsMean)
			}
		}
		return top
	})
}

// topOf returns the quantile 0.95, and the mean of the values above it.
func topOf(sorted []float64) (level, mean float64) {
	const topQuantile = 0.95
	level = numeric.Quantile(sorted, topQuantile)
	above := sorted[firstAbove(sorted, level):]
	return level, stat.Mean(above, nil)
}
