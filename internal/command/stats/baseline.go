package stats

import (
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// addBaselineOfRecord adds the baselines that come from the whole record, also if the results are split into groups.
func (c *Command) addBaselineOfRecord(run *batch.PairedRun) {
	pair := &run.Pair
	switch c.Baseline {
	case skill.Persistence:
		keepPairsWithPersistence(run)
	case skill.Climatology:
		if shareFromOneYear := skill.AddClimatology(pair); shareFromOneYear > 0.5 {
			pair.Warnings = append(pair.Warnings, problem.New(problem.ShortClimatology,
				"most calendar days occur in one year only, so the climatology repeats the observations").
				Fix("use {} instead", option.Baseline.To(skill.Mean)))
		}
	}
}

// keepPairsWithPersistence drops the pairs that have no observation one step before them.
func keepPairsWithPersistence(run *batch.PairedRun) {
	pair := &run.Pair
	if pair.Len() == 0 {
		return
	}
	run.Keep(func(row int) bool { return !math.IsNaN(pair.Base[row]) })
	if pair.Len() == 0 {
		pair.Warnings = append(pair.Warnings, problem.New(problem.NoPairs,
			"no pair has another one step before it, so there is no persistence to compare with").
			FixIf(pair.Time != nil, "choose a longer step with {}", option.Resample).
			Fix("use {}", option.Baseline.To(skill.Mean)))
	}
}

// compareWithBaseline gives each value the score of the baseline, and its skill against that.
func (c *Command) compareWithBaseline(values []output.Value, pair *series.Pair) {
	sample := metrics.NewBaselineSample(pair, c.StartMonth)
	sample.Uncorrelated = c.Baseline == skill.Mean
	for i, request := range c.Requests {
		value := &values[i]
		baseline := compute(request, sample, pair)
		value.Baseline = skill.WithoutRounding(request.Scale, value.Number, baseline.Number)
		value.BaselineCause = baseline.Cause
		value.Skill = skill.Score(request.Scale, value.Number, value.Baseline)
	}
}
