package report

import (
	"context"
	"slices"

	"hydroeval/internal/command"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

const (
	resamples = 1000
	// maxResampledPairs limits the series on which a metric is resampled row by row, since that is slow.
	maxResampledPairs = 50_000
)

// closeLookAt computes what only the page of a single run shows: the years, the intervals and the skill.
func (c *Command) closeLookAt(ctx context.Context, outcome *command.Outcome[Result]) (*htmlreport.Single, error) {
	result := outcome.Found[0]
	pair := result.Pair
	single := &htmlreport.Single{
		Document:   &outcome.Document,
		Run:        result.Run,
		Pair:       pair,
		StartMonth: c.Stats.StartMonth,
	}
	if pair.Time != nil {
		single.Peaks = metrics.AnnualPeaks(metrics.NewSample(pair, c.Stats.StartMonth), 0)
	}
	var err error
	single.Years, err = c.scoreYears(ctx, result, single.Peaks)
	if err != nil {
		return nil, err
	}
	if len(single.FullYears()) >= htmlreport.MinYearsForSkill {
		single.Skill, err = c.skillOf(ctx, result)
	}
	return single, err
}

// scoreYears scores each year on its own. It returns nothing if the values are yearly, so that a year has only one.
func (c *Command) scoreYears(ctx context.Context, result Result, peaks metrics.Peaks) ([]htmlreport.Year, error) {
	if len(peaks) == 0 || len(peaks) == result.N {
		return nil, nil
	}
	var years []htmlreport.Year
	for _, group := range result.Pair.Split(series.ByYear, c.Stats.StartMonth) {
		scores, err := c.Stats.Score(ctx, &group.Pair, result.OnLogs, 1)
		if err != nil {
			return nil, err
		}
		isFull := slices.ContainsFunc(peaks, func(peak metrics.YearPeak) bool {
			return peak.Label() == group.Label && !peak.IsIncomplete()
		})
		years = append(years, htmlreport.Year{
			Label:    group.Label,
			Pairs:    group.Len(),
			Values:   scores.Values,
			Headline: headlineOf(&group.Pair, result.Headline.IsAroundZero),
			IsFull:   isFull,
		})
	}
	return years, nil
}

// skillOf scores a run against its climatology, and gives each score an interval.
func (c *Command) skillOf(ctx context.Context, result Result) (*htmlreport.Skill, error) {
	pair := *result.Pair
	skill.AddClimatology(&pair)
	againstClimatology := c.Stats
	againstClimatology.Baseline = skill.Climatology
	scores, err := againstClimatology.Score(ctx, &pair, result.OnLogs, 1)
	if err != nil {
		return nil, err
	}
	warnings, err := c.addIntervals(ctx, scores.Values, result.Pair)
	if err != nil {
		return nil, err
	}
	climatology := series.Pair{Sim: pair.Base, Obs: pair.Obs}
	return &htmlreport.Skill{
		Values:         scores.Values,
		Confidence:     c.Stats.Bootstrap.Confidence,
		Resamples:      resamples,
		Warnings:       warnings,
		ClimatologyNSE: headlineOf(&climatology, false).NSE,
	}, nil
}

// addIntervals gives the values the same intervals as the command stats does.
func (c *Command) addIntervals(
	ctx context.Context, values []output.Value, pair *series.Pair,
) ([]problem.Problem, error) {
	var requests []metrics.Request
	var resampled []*output.Value
	for i, request := range c.Stats.Requests {
		isQuick := pair.Len() <= maxResampledPairs || request.FollowsFromSums()
		if values[i].Cause == "" && isQuick {
			requests = append(requests, request)
			resampled = append(resampled, &values[i])
		}
	}
	bootstrap := c.Stats.Bootstrap
	bootstrap.Resamples = resamples
	bootstrap.StartMonth = c.Stats.StartMonth
	intervals, warnings, err := bootstrap.Run(ctx, pair, requests, false)
	for i, interval := range intervals {
		resampled[i].Low = interval.Low
		resampled[i].High = interval.High
	}
	return warnings, err
}
