package stats

import (
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// addBaselineOfRecord adds the baselines that come from the whole record, also if the results are split into groups.
func (c *Command) addBaselineOfRecord(run *batch.PairedRun) {
	pair := &run.Pair
	switch c.Baseline {
	case skill.Persistence:
		skill.AddPersistence(pair)
		run.Keep(func(row int) bool { return !math.IsNaN(pair.Base[row]) })
	case skill.Climatology:
		if shareFromOneYear := skill.AddClimatology(pair); shareFromOneYear > 0.5 {
			pair.Warnings = append(pair.Warnings, problem.New(problem.ShortClimatology,
				"most calendar days occur in one year only, so the climatology repeats the observations"))
		}
	}
}

// compareWithBaseline gives each value the score of the baseline, and its skill against that.
func (c *Command) compareWithBaseline(values []output.Value, pair *series.Pair) {
	sample := metrics.NewSample(pair.Base, pair.Obs, pair.Time, c.StartMonth)
	sample.SimName = "the baseline"
	sample.Uncorrelated = c.Baseline == skill.Mean
	sample.Covers = pair.Covers
	for i, request := range c.Requests {
		value := &values[i]
		baseline := command.ValueOf(request.Compute(sample))
		value.Baseline = skill.WithoutRounding(request.Scale, value.Number, baseline.Number)
		value.BaselineCause = baseline.Cause
		value.Skill = skill.Score(request.Scale, value.Number, value.Baseline)
	}
}
