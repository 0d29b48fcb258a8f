// Package apfb is the command that measures the bias of the annual peak flows.
package apfb

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/diag"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// Command holds the options of apfb.
type Command struct {
	StartMonth  int     // in which a year begins
	MinCoverage float64 // the share of its steps that a year needs
	PerYear     bool    // also list the peaks of every year
}

// Result is the annual peaks of one run.
type Result struct {
	output.Result
	Peaks metrics.Peaks
}

var errNoYears = errors.New("no year has the minimum coverage")

// Document implements command.Command.
func (c *Command) Document() output.Document {
	document := output.Document{Command: "apfb", Metrics: []output.Metric{
		{Name: "apfb", Symbol: "APFB", Title: "Annual peak flow bias", Ideal: "0"},
		{Name: "peak_bias", Symbol: "Peak bias", Title: "The same with its sign; positive is too high", Ideal: "0"},
		{Name: "mean_peak_sim", Symbol: "Mean simulated peak", Title: "Mean annual peak of sim", DependsOnUnit: true},
		{Name: "mean_peak_obs", Symbol: "Mean observed peak", Title: "Mean annual peak of obs", DependsOnUnit: true},
		{Name: "n_years", Symbol: "Years", Title: "Years counted", Whole: true},
	}}
	if c.PerYear {
		document.Detail = &output.Detail{Key: "years", Lead: 1, Columns: yearColumns}
	}
	return document
}

// Run implements command.Command.
func (c *Command) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan = command.WithNeeds(plan, batch.Needs{RequiresTimes: true})
	simulations, err := batch.EachPair(ctx, plan, func(run *batch.PairedRun) ([]Result, error) {
		return []Result{c.evaluate(run.Info, &run.Pair)}, nil
	})
	return command.Collect(c.Document(), plan, simulations), err
}

func (c *Command) evaluate(run batch.Info, pair *series.Pair) Result {
	peaks := metrics.AnnualPeaks(metrics.NewSample(pair, c.StartMonth), c.MinCoverage)
	row := command.NewRow(run, pair)
	row.Values = valuesOf(peaks, pair.Len())
	row.Warnings = append(row.Warnings, warnOfIncompleteYears(peaks)...)
	if c.PerYear {
		row.Rows = slices.Values(yearRows(peaks, series.ClockFor(pair.Zone, pair.Time)))
	}
	return Result{Result: row, Peaks: peaks}
}

// valuesOf returns the values in the order of the document's metrics.
func valuesOf(peaks metrics.Peaks, pairs int) []output.Value {
	var whyNoPeaks error
	switch {
	case pairs == 0:
		whyNoPeaks = diag.ErrNoPairs
	case len(peaks) == 0:
		whyNoPeaks = errNoYears
	}
	meanSim, meanObs := peaks.Means()
	whyNoBias := whyNoPeaks
	if meanObs == 0 {
		whyNoBias = metrics.ErrZeroPeaks
	}
	return []output.Value{
		command.ValueOf(math.Abs(peaks.Bias()), whyNoBias),
		command.ValueOf(peaks.Bias(), whyNoBias),
		command.ValueOf(meanSim, whyNoPeaks),
		command.ValueOf(meanObs, whyNoPeaks),
		{Number: float64(len(peaks))},
	}
}

func warnOfIncompleteYears(peaks metrics.Peaks) []problem.Problem {
	var incompleteYears []string
	for _, year := range peaks {
		if year.IsIncomplete() {
			incompleteYears = append(incompleteYears, year.Label())
		}
	}
	if incompleteYears == nil {
		return nil
	}
	warning := problem.New(problem.IncompleteYears, "%s with a coverage below %g may lack the real peak (%s)",
		phrase.Count(len(incompleteYears), "year"), metrics.FullCoverage, phrase.List(incompleteYears)).
		Fix("leave such years out with {}", option.MinCoverage.To(fmt.Sprint(metrics.FullCoverage)))
	return []problem.Problem{warning}
}

var yearColumns = []output.Metric{
	{Name: "year"}, {Name: "obs"}, {Name: "sim"},
	{Name: "obs_time"}, {Name: "sim_time"}, {Name: "apfb"}, {Name: "coverage"},
}

// yearRows returns the cells of yearColumns for each year.
func yearRows(peaks metrics.Peaks, clock series.Clock) [][]any {
	var rows [][]any
	for _, year := range peaks {
		obsTime, simTime := clock.Format(year.ObsTime), clock.Format(year.SimTime)
		rows = append(rows, []any{year.Label(), year.Obs, year.Sim, obsTime, simTime, year.Bias(), year.Coverage})
	}
	return rows
}

// Figure shows the peaks of a few results year by year, or else the distribution of each metric.
func Figure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	drawing := command.Drawing[Result]{
		HasData:    func(result Result) bool { return len(result.Peaks) > 0 },
		MaxResults: command.MaxInDetail,
		Draw: func(gauge plot.Gauge, runs []plot.Run, results []Result) plot.Sections {
			figure := plot.AnnualPeaks{Gauge: gauge, Runs: runs}
			for _, result := range results {
				figure.Peaks = append(figure.Peaks, result.Peaks)
			}
			return plot.Sections{figure}
		},
	}
	return drawing.Figure(outcome, labelling), nil
}
