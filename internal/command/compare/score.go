package compare

import (
	"context"
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/skill"
)

// runSet is the results of all runs on the same pairs: at one station, in one group. It has the order of the runs.
type runSet []Result

// station is what the runs give at one station.
type station struct {
	runSets      []runSet // one for each group
	leftOutTimes int
}

// scorer scores the stations of one comparison. Several goroutines may use it.
type scorer struct {
	*Command
	runs   namedRuns
	onLogs bool
}

func (s *scorer) scoreStation(ctx context.Context, paired *batch.PairedCase) (station, error) {
	keepsPairs := paired.MayBeOnlyStation // for its intervals and its figure
	scored := station{runSets: s.splitIntoGroups(paired, keepsPairs), leftOutTimes: paired.LeftOutTimes}
	for _, results := range scored.runSets {
		if err := s.score(ctx, results, paired.Workers); err != nil {
			return scored, err
		}
		for i := range results {
			if !keepsPairs { // their memory will be used again
				results[i].WholePair, results[i].Pair = nil, nil
			}
		}
	}
	return scored, nil
}

// splitIntoGroups gives each run a result for each group, still without values.
func (s *scorer) splitIntoGroups(paired *batch.PairedCase, copiesPairs bool) []runSet {
	var runSets []runSet
	for r := range paired.Runs {
		run := &paired.Runs[r]
		whole := &run.Pair
		if copiesPairs {
			whole = whole.Clone()
		}
		groups := whole.Split(s.Stats.By, s.Stats.StartMonth)
		if runSets == nil { // all runs have the same times, and so the same groups
			runSets = make([]runSet, len(groups))
		}
		for g := range groups {
			pair := &groups[g].Pair
			result := Result{Result: command.NewRow(run.Info, pair), WholePair: whole, Pair: pair}
			result.Run = s.runs.names[r]
			result.Group = groups[g].Label
			runSets[g] = append(runSets[g], result)
		}
	}
	return runSets
}

// score gives the results of a runSet their values and gains, with the intervals that the user has asked for.
func (s *scorer) score(ctx context.Context, results runSet, workers int) error {
	for i := range results {
		result := &results[i]
		scores, err := s.Stats.Score(ctx, result.Pair, s.onLogs, workers)
		if err != nil {
			return err
		}
		result.Values = scores.Values
		result.Warnings = append(result.Warnings, scores.Warnings...)
		for m := range result.Values {
			result.Values[m].Extras = output.NewExtras()
		}
	}
	s.addGains(results)
	if s.Bootstrap.Resamples == 0 {
		return nil
	}
	return s.addIntervals(ctx, results, s.bootstrap(s.Bootstrap.Resamples, workers))
}

func (s *scorer) addGains(results runSet) {
	reference := results[s.runs.reference]
	calculator := skill.NewGainCalculator(reference.Pair, s.Stats.Requests, s.Stats.StartMonth)
	for r := range results {
		if r == s.runs.reference {
			continue
		}
		result := &results[r]
		var unscored []string
		for m, request := range s.Stats.Requests {
			extras := result.Values[m].Extras
			extras.Gain = calculator.Gain(m, result.Values[m].Number, reference.Values[m].Number)
			switch {
			case !request.HasIdeal():
				extras.GainCause = "the metric has no ideal"
			case reference.Values[m].Cause != "":
				extras.GainCause = "the reference has no score"
			case result.Values[m].Cause != "":
				unscored = append(unscored, request.Label)
			}
		}
		if unscored != nil {
			result.Warnings = append(result.Warnings, problem.New(problem.OnlyReferenceScored,
				"the reference has a score and this run has none, so the station does not count in %s",
				phrase.List(unscored)))
		}
	}
}

func (s *scorer) bootstrap(resamples, workers int) skill.Bootstrap {
	bootstrap := s.Bootstrap
	bootstrap.Resamples = resamples
	bootstrap.StartMonth = s.Stats.StartMonth
	bootstrap.Workers = workers
	return bootstrap
}

// addDefaultIntervals gives intervals to the only station, where its record is long enough.
// It reports whether that is so for any group.
func (s *scorer) addDefaultIntervals(ctx context.Context, only station, workers int) (hasAny bool, err error) {
	bootstrap := s.bootstrap(DefaultResamples, workers)
	for _, results := range only.runSets {
		if !bootstrap.HasEnoughBlocks(results[s.runs.reference].Pair) {
			continue
		}
		hasAny = true
		if err := s.addIntervals(ctx, results, bootstrap); err != nil {
			return false, err
		}
	}
	return hasAny, nil
}

func (s *scorer) addIntervals(ctx context.Context, results runSet, bootstrap skill.Bootstrap) error {
	reference := results[s.runs.reference].Pair
	for r := range results {
		if r == s.runs.reference {
			continue
		}
		result := &results[r]
		intervals, warnings, err := bootstrap.Gains(ctx, result.Pair, reference, s.Stats.Requests)
		if err != nil {
			return err
		}
		result.Warnings = append(result.Warnings, warnings...)
		for m, interval := range intervals {
			// A gain may be undefined because of one row. The resamples that lack this row would mislead.
			if extras := result.Values[m].Extras; !math.IsNaN(extras.Gain) {
				extras.GainLow = interval.Low
				extras.GainHigh = interval.High
				extras.Better = interval.Better
			}
		}
	}
	return nil
}
