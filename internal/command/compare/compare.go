// Package compare is the command that says whether runs are better than a reference run.
//
// Package batch gives it the pairs of all runs at each station, on the same times. It then works in four steps:
//
//  1. Each run gets its scores, and its gains over the reference (score.go).
//  2. With one station, resamples of its years say how certain the gains are. With several, a test over the
//     stations does (overstations.go).
//  3. The stations that were left out get warnings (leftout.go).
//  4. The verdict puts the outcome into words (verdict.go).
package compare

import (
	"context"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/skill"
)

// DefaultMetrics are those of stats. The most telling come first, since the verdict leads with the first.
var DefaultMetrics = []string{"nse", "kge_2009", "pbias", "default"}

// DefaultResamples is how many resamples a single station gets, unless the user sets that.
const DefaultResamples = 1000

// Command holds the options of compare.
type Command struct {
	// Stats gives the scores. It has neither a baseline nor resamples.
	Stats stats.Command
	// Bootstrap gives intervals to the gains. Without Resamples, it does so only for a single station.
	Bootstrap skill.Bootstrap
	Names     []string     // replace those that the runs have from their input; may be nil
	Reference string       // "" for the first run
	Namer     option.Namer // writes the options that the verdict suggests; with nil it suggests none

	gateMetrics int // how many metrics at the end of Stats.Requests serve only a gate
}

// Result is the scores of one run at one station, or of one group of its pairs.
type Result struct {
	output.Result
	// WholePair is all pairs of the run, and Pair those of this group. Both are nil if there are several stations.
	WholePair, Pair *series.Pair
}

// Document implements command.Command. Gates are checked before any file is read, so the document has the fields
// for intervals. Run removes them if the data give none.
func (c *Command) Document() output.Document {
	document := c.Stats.Document()
	document.Command = "compare"
	document.Comparison = &output.Comparison{Confidence: c.Bootstrap.Confidence}
	return document
}

// AddMetric implements command.MetricAdder.
func (c *Command) AddMetric(name string) error {
	before := len(c.Stats.Requests)
	err := c.Stats.AddMetric(name)
	c.gateMetrics += len(c.Stats.Requests) - before
	return err
}

// Summarise implements command.Summariser. The comparison is the summary.
func (*Command) Summarise(document *output.Document) { document.Comparison.IsSummary = true }

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan = command.WithNeeds(plan, c.needs(plan.Jobs))
	plan.KeepsSeries = false // a figure shows the series of a single station, and the scorer copies those
	outcome := &command.Outcome[Result]{Document: c.Document()}
	outcome.Comparison.Confidence = 0

	lineup := batch.LineUp(ctx, plan)
	defer lineup.Close()
	if lineup.Runs == nil {
		addFailures(outcome, lineup.Failures...)
		return outcome, ctx.Err()
	}
	runs, err := c.nameRuns(lineup.Runs)
	if err != nil {
		addFailures(outcome, append(lineup.Failures, batch.Failure{File: plan.Files[0], Err: err})...)
		return outcome, nil
	}

	s := &scorer{Command: c, runs: runs, onLogs: plan.OnLogs()}
	compared, err := batch.EachStation(ctx, lineup, func(paired *batch.PairedCase) ([]station, error) {
		scored, err := s.scoreStation(ctx, paired)
		return []station{scored}, err
	})
	if err != nil {
		return nil, err
	}
	addFailures(outcome, compared.Failures...)
	outcome.Comparison.Reference = runs.referenceName()
	outcome.Comparison.Runs = len(runs.names)
	outcome.Comparison.LeftOut = runs.describeLeftOut(compared.LeftOut)
	if err := checkStations(compared); err != nil {
		addFailures(outcome, batch.Failure{File: plan.Files[0], Err: err})
		return outcome, nil
	}
	if len(compared.Results) == 0 { // every file has failed
		return outcome, nil
	}
	err = s.conclude(ctx, outcome, compared, plan.Jobs)
	outcome.HasID = outcome.HasID || plan.NamesIDs()
	return outcome, err
}

func (c *Command) needs(workers int) batch.Needs {
	withResamples := c.Stats
	withResamples.Bootstrap = c.Bootstrap
	needs := withResamples.Needs(workers)
	needs.Memory += memory.CopyOfPair
	return needs
}

func addFailures(outcome *command.Outcome[Result], failures ...batch.Failure) {
	for _, failure := range failures {
		outcome.Errors = append(outcome.Errors, output.Failure{File: failure.File, Problem: problem.From(failure.Err)})
	}
}

// checkStations refuses a comparison without any station, and one that would count a station twice.
func checkStations(compared batch.Compared[station]) error {
	if len(compared.Results) == 0 && compared.Failures == nil {
		return noStationLeft(compared.LeftOut)
	}
	type observations struct {
		file, column string
		fingerprint  uint64
	}
	fileOfID := map[string]string{}
	fileOfObs := map[observations]string{}
	for _, s := range compared.Results {
		row := s.runSets[0][0]
		if other, isSeen := fileOfID[row.ID]; isSeen && other != row.File {
			return problem.New(problem.UnclearRuns, "has the station %s, and so has %s", phrase.Quote(row.ID), other).
				In(row.File).
				Fix("join the files of each run with {}", option.Concat)
		}
		fileOfID[row.ID] = row.File

		obs := observations{file: row.ObsFile, column: row.Obs, fingerprint: row.ObsFingerprint}
		if other, isSeen := fileOfObs[obs]; isSeen && other != row.File && obs.file != "" && obs.fingerprint != 0 {
			return problem.New(problem.UnclearRuns,
				"would be another gauge than %s, but has the same observations", other).
				In(row.File).
				Fix("give each gauge a file of observations, as in {}", option.ObsFile.To("obs/{name}.csv")).
				Fix("join the files of each run with {}", option.Concat)
		}
		fileOfObs[obs] = row.File
	}
	return nil
}

// conclude fills an outcome with the results of at least one station, and with what they say together.
func (s *scorer) conclude(
	ctx context.Context, outcome *command.Outcome[Result], compared batch.Compared[station], workers int,
) error {
	stations := compared.Results
	comparison := outcome.Comparison
	comparison.Stations = len(stations)
	hasIntervals := s.Bootstrap.Resamples > 0
	if len(stations) == 1 && !hasIntervals {
		var err error
		hasIntervals, err = s.addDefaultIntervals(ctx, stations[0], workers)
		if err != nil {
			return err
		}
	}
	if hasIntervals {
		comparison.Confidence = s.Bootstrap.Confidence
	}

	var runSets []runSet
	for _, station := range stations {
		runSets = append(runSets, station.runSets...)
	}
	for _, result := range slices.Concat(runSets...) {
		if len(stations) > 1 {
			result.WholePair, result.Pair = nil, nil
		}
		outcome.Add(result)
		outcome.HasID = outcome.HasID || result.ID != ""
	}

	askedMetrics := outcome.Metrics[:len(outcome.Metrics)-s.gateMetrics]
	comparisons := s.runs.comparisons(runSets, askedMetrics)
	for _, m := range comparisons {
		comparison.Rows = append(comparison.Rows, m.rows()...)
	}
	comparison.Verdict = s.verdict(comparisons, &outcome.Document)
	comparison.Notes = notesOn(stations, compared.Skipped)
	first := &outcome.Results[0]
	first.Warnings = append(first.Warnings, s.runs.warnOfLeftOut(compared.LeftOut)...)
	command.WarnOfMixedUnits(outcome.Results, askedMetrics)
	return nil
}
