// Package report is the command that judges each run with all the engines, for an HTML page.
//
// This package computes what the page shows. Package htmlreport puts that into words and lays it out.
package report

import (
	"context"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/de"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/command/storms"
	"hydroeval/internal/diag"
	"hydroeval/internal/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
	"hydroeval/internal/plot"
	"hydroeval/internal/series"
)

// Command holds the options of report.
type Command struct {
	Stats stats.Command // the scores that the page lists
	// Leading is the same metrics, with the one first that a comparison and a map are about.
	Leading   []metrics.Request
	Labelling command.Labelling
	About     htmlreport.About
}

// Result is all that is known about one run.
type Result struct {
	htmlreport.Run
	// Pair is nil if the run has no pairs, or if the runs are too many to be shown in detail.
	Pair   *series.Pair
	OnLogs bool // the values are logarithms

	compared *comparison // of all results with each other; the same for each of them
}

// Document implements command.Command.
func (c *Command) Document() output.Document {
	document := c.Stats.Document()
	document.Command = "report"
	return document
}

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan.UsesPositions = true
	plan, planToCompare := plan.Twice()
	plan.Needs = c.Stats.Needs(plan.Jobs)
	plan.Needs.UsesTimes = true
	plan.Needs.Memory += memory.Report
	plan.KeepsSeries = true // for the page; memory.Report includes its figures
	simulations, err := batch.EachRun(ctx, plan, func(run *batch.Run) ([]Result, error) {
		result, err := c.evaluate(ctx, &plan, run)
		if run.TotalRuns > command.MaxInDetail {
			result.dropSeries()
		}
		return []Result{result}, err
	})
	if err != nil {
		return nil, err
	}
	outcome := command.Collect(c.Document(), plan, simulations)
	compared, err := c.compareRuns(ctx, planToCompare, &outcome.Document)
	for i := range outcome.Found {
		outcome.Found[i].compared = &compared
	}
	return outcome, err
}

func (c *Command) evaluate(ctx context.Context, plan *batch.Plan, run *batch.Run) (Result, error) {
	pair, err := run.Pair()
	if err != nil {
		return Result{}, err
	}
	scores, err := c.Stats.Score(ctx, &pair, plan.OnLogs(), run.Workers)
	if err != nil {
		return Result{}, err
	}
	result := Result{OnLogs: plan.OnLogs()}
	result.Result = command.NewRow(run.Info, &pair)
	result.Values = scores.Values
	result.Warnings = append(result.Warnings, scores.Warnings...)
	result.Axis = c.Labelling.Quantity(result.Result)
	result.Headline = headlineOf(&pair, isAroundZero(pair.Obs))
	if pair.Len() == 0 {
		return result, nil
	}
	result.Pair = &pair
	// The DE is made for flows. A series around zero, such as a surge, is judged by its lag and its storms.
	if result.Headline.IsAroundZero {
		result.Shift = c.explainingShift(&pair, plan.Recipe.Shift)
		result.Storms = c.findStorms(run, &result)
	} else {
		c.addDiagnosis(&result, plan.Recipe.Shift)
	}
	result.Packed, err = htmlreport.Pack(&pair, run.TotalRuns)
	return result, err
}

// dropSeries lets go of all that is as long as the series, apart from its packed form.
func (r *Result) dropSeries() {
	r.Pair = nil
	if r.Storms != nil {
		r.Storms.Figure.Series = nil
	}
	if r.DE != nil {
		r.DE.Brel = nil
	}
}

// isAroundZero tells a series such as a surge from a flow, which has at most a few negative values by mistake.
func isAroundZero(obs []float64) bool {
	const oneIn = 20
	return oneIn*numeric.Count(obs, numeric.IsNegative) > len(obs)
}

// headlineOf computes the scores that the verdict rests on, whichever metrics the user has asked for.
func headlineOf(pair *series.Pair, isAroundZero bool) htmlreport.Headline {
	kge := "kge_2009"
	if isAroundZero {
		kge = "kge_2021" // which does not divide by the mean
	}
	requests := metrics.Named("nse", kge, "pbias", "me")
	sample := metrics.NewSample(pair, 1)
	return htmlreport.Headline{
		NSE:          requests[0].Value(sample),
		KGE:          requests[1].Value(sample),
		KGESymbol:    requests[1].Symbol(),
		PercentBias:  requests[2].Value(sample),
		MeanError:    requests[3].Value(sample),
		IsAroundZero: isAroundZero,
	}
}

func (c *Command) defaultDE() *de.Command {
	return &de.Command{Calendar: c.Stats.Calendar, Limit: diag.DefaultLimit, Namer: c.About.Namer}
}

// addDiagnosis adds what the command de finds, but keeps the values of the result.
func (c *Command) addDiagnosis(result *Result, shifted int64) {
	diagnosed := c.defaultDE().Diagnose(result.Result, result.Pair, shifted)
	result.DE = diagnosed.DE
	result.Diagnosis = diagnosed.Diagnosis
	result.Sentence = diagnosed.Sentence
	result.Warnings = diagnosed.Warnings
}

// explainingShift returns the lag of a run, if the run has a timing error and the lag explains it.
func (c *Command) explainingShift(pair *series.Pair, shifted int64) diag.Shift {
	r := numeric.MomentsOf(pair.Sim, pair.Obs).Correlation()
	hasTimingError := 1-r > diag.DefaultLimit
	if !hasTimingError {
		return diag.Shift{}
	}
	shift := c.defaultDE().BestShift(metrics.NewSample(pair, 1), shifted)
	if !shift.Explains(r) {
		return diag.Shift{}
	}
	return shift
}

// findStorms returns what the command storms finds, or nil where that command does not apply.
func (c *Command) findStorms(run *batch.Run, result *Result) *htmlreport.Storms {
	if result.Pair.Time == nil || result.OnLogs {
		return nil
	}
	finder := storms.New()
	all, err := finder.Evaluate(run)
	if err != nil || all[0].N == 0 { // the rest of the report is still valid
		return nil
	}
	found := all[0]
	scores := finder.Document()
	scores.Results = []output.Result{found.Result}
	gauge := plot.Gauge{Obs: result.Obs, Quantity: result.Axis}
	shown := plot.Run{Name: found.Sim, Scores: c.Labelling.Scores(&scores, found.Result)}
	return &htmlreport.Storms{Scores: scores, Figure: finder.Panel(gauge, shown, found)}
}
