package evaluate

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// Stats computes metrics of the catalogue.
type Stats struct {
	Calendar
	Requests  []metrics.Request
	Bootstrap skill.Bootstrap // none without Resamples
	Baseline  string
	// OmitsMisleading leaves metrics undefined that divide by a mean near zero, instead of warning of them.
	OmitsMisleading bool
}

// Needs implements Command.
func (s *Stats) Needs() batch.Needs {
	needs := s.needs()
	needs.UsesTime = slices.ContainsFunc(s.Requests, func(r metrics.Request) bool { return r.Has(metrics.NeedsTime | metrics.UsesTime) })
	if s.Bootstrap.Resamples > 0 {
		needs.NeedsTime = cmp.Or(needs.NeedsTime, "--bootstrap")
	}
	switch s.Baseline {
	case "", skill.Mean:
	case skill.Climatology:
		needs.NeedsTime = cmp.Or(needs.NeedsTime, "--baseline climatology")
	case skill.Persistence:
		needs.UsesTime = true
	default:
		needs.Baseline = s.Baseline
	}
	needs.BytesPerRow += s.bytesPerRow()
	return needs
}

func (s *Stats) bytesPerRow() memory.PerRow {
	bytes := memory.Copies(metrics.Copies(s.Requests))
	if s.Bootstrap.Resamples > 0 {
		if slices.ContainsFunc(s.Requests, func(r metrics.Request) bool { return !r.FollowsFromSums() }) {
			bytes = (bytes + memory.Resample) * memory.PerRow(s.Bootstrap.Workers)
		}
		bytes += memory.Resample
	}
	if s.Baseline != "" {
		bytes += memory.Baseline
	}
	return bytes
}

// Document implements Command.
func (s *Stats) Document() output.Document {
	document := output.Document{Command: "stats", Baseline: s.Baseline, HasGroup: s.By != ""}
	for _, request := range s.Requests {
		document.Metrics = append(document.Metrics, output.Metric{Name: request.Label, Symbol: request.Symbol(), Title: request.Title, Ideal: request.IdealText(), Whole: request.Has(metrics.Whole)})
	}
	if s.Bootstrap.Resamples > 0 {
		document.Confidence = s.Bootstrap.Confidence
	}
	return document
}

func (s *Stats) evaluate(task *batch.Task) ([]evaluation, error) {
	pair, err := task.Pair()
	if err != nil {
		return nil, err
	}
	switch s.Baseline { // these come from the whole record, also for a group
	case skill.Persistence:
		skill.AddPersistence(&pair)
		pair.Keep(nil, func(row int) bool { return !math.IsNaN(pair.Base[row]) })
	case skill.Climatology:
		if skill.AddClimatology(&pair) > 0.5 {
			pair.Warnings = append(pair.Warnings, problem.New(problem.Other, "most calendar days occur in one year only, so the climatology repeats the observations"))
		}
	}
	var found []evaluation
	for _, group := range pair.Split(s.By, s.StartMonth) {
		if s.Baseline == skill.Mean {
			skill.AddMean(&group.Pair)
		}
		result := newResult(task, &group.Pair)
		result.Group = group.Label
		s.score(&result, &group.Pair, task.OnLogs(), task.Workers)
		found = append(found, evaluation{Result: result, pair: &group.Pair})
	}
	return found, nil
}

func (s *Stats) score(result *output.Result, pair *series.Pair, onLogs bool, workers int) {
	sample := metrics.NewSample(pair.Sim, pair.Obs, pair.Time, s.StartMonth)
	sample.Covers = pair.Covers
	result.Values = make([]output.Value, len(s.Requests))
	for i, request := range s.Requests {
		result.Values[i] = valueOf(request.Compute(sample))
		if s.OmitsMisleading && request.Has(metrics.DividesByMean) && pair.Len() > 1 && sample.MeanNearZero() {
			result.Values[i] = valueOf(0, errors.New("it divides by the mean of obs, which is near zero"))
		}
		if s.Baseline != "" || s.Bootstrap.Resamples > 0 {
			result.Values[i].Extras = output.NewExtras()
		}
	}
	if pair.Len() == 0 {
		return
	}
	result.Warnings = append(result.Warnings, s.cautions(sample, result.Values, onLogs)...)
	if s.Baseline != "" {
		s.compare(result.Values, pair)
	}
	if bootstrap := s.Bootstrap; bootstrap.Resamples > 0 {
		bootstrap.StartMonth, bootstrap.Workers = s.StartMonth, workers
		intervals, warnings, _ := bootstrap.Run(context.Background(), pair, s.Requests, s.Baseline == skill.Mean)
		for i, interval := range intervals {
			if value := result.Values[i]; value.Cause == "" { // resamples that miss the cause would mislead
				value.Low, value.High, value.SE, value.Better = interval.Low, interval.High, interval.SE, interval.Better
			}
		}
		result.Warnings = append(result.Warnings, warnings...)
	}
}

func (s *Stats) compare(values []output.Value, pair *series.Pair) {
	base := metrics.NewSample(pair.Base, pair.Obs, pair.Time, s.StartMonth)
	base.Uncorrelated, base.Covers = s.Baseline == skill.Mean, pair.Covers
	for i, request := range s.Requests {
		baseline := valueOf(request.Compute(base))
		baseline.Number = skill.WithoutRounding(request.Scale, values[i].Number, baseline.Number)
		values[i].Baseline = baseline.Number
		values[i].BaselineCause = strings.Replace(baseline.Cause, "sim ", "the baseline ", 1)
		values[i].Skill = skill.Score(request.Scale, values[i].Number, baseline.Number)
	}
}

// cautions warns of values that are defined, but say less than they seem to.
func (s *Stats) cautions(sample *metrics.Sample, values []output.Value, onLogs bool) []problem.Problem {
	having := func(trait metrics.Trait) []string {
		var labels []string
		for i, request := range s.Requests {
			if request.Has(trait) && values[i].Cause == "" {
				labels = append(labels, request.Label)
			}
		}
		return labels
	}
	var warnings []problem.Problem
	if labels := having(metrics.DividesByMean); labels != nil && sample.MeanNearZero() {
		warnings = append(warnings, problem.New(problem.Other,
			"the mean of obs is near zero, so dividing by it says little in %s; prefer me and kge_2021", phrase.List(labels)))
	}
	if labels := having(metrics.ShiftsOnLogs); labels != nil && onLogs {
		warnings = append(warnings, problem.New(problem.Other,
			"on logarithms a KGE depends on the unit of the data (%s); prefer --transform sqrt or inverse", phrase.List(labels)))
	}
	if i := slices.IndexFunc(s.Requests, func(r metrics.Request) bool { return r.Name == "skge" }); i >= 0 && values[i].Cause == "" {
		if years := sample.YearsWithoutKGE(); years != nil {
			warnings = append(warnings, problem.New(problem.Other, "skge leaves out %s in which the KGE is undefined (%s)", phrase.Count(len(years), "year"), phrase.List(years)))
		}
	}
	return warnings
}
