package evaluate

import (
	"errors"
	"math"
	"slices"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// APFB computes the bias of the annual peaks.
type APFB struct {
	StartMonth  int
	MinCoverage float64
	PerYear     bool
}

// Needs implements Command.
func (a *APFB) Needs() batch.Needs { return batch.Needs{NeedsTime: "apfb"} }

// Document implements Command.
func (a *APFB) Document() output.Document {
	document := output.Document{Command: "apfb", Metrics: []output.Metric{
		{Name: "apfb", Symbol: "APFB", Title: "Annual peak flow bias", Ideal: "0"},
		{Name: "peak_bias", Symbol: "Peak bias", Title: "The same with its sign; positive is too high", Ideal: "0"},
		{Name: "mean_peak_sim", Symbol: "Mean simulated peak", Title: "Mean annual peak of sim"},
		{Name: "mean_peak_obs", Symbol: "Mean observed peak", Title: "Mean annual peak of obs"},
		{Name: "n_years", Symbol: "Years", Title: "Years counted", Whole: true},
	}}
	if a.PerYear {
		document.Detail = &output.Detail{Key: "years", Lead: 1, Columns: []output.Metric{
			{Name: "year"}, {Name: "obs"}, {Name: "sim"}, {Name: "obs_time"}, {Name: "sim_time"}, {Name: "apfb"}, {Name: "coverage"},
		}}
	}
	return document
}

func (a *APFB) evaluate(task *batch.Task) ([]evaluation, error) {
	pair, err := task.Pair()
	if err != nil {
		return nil, err
	}
	result := newResult(task, &pair)
	peaks := metrics.AnnualPeaks(metrics.NewSample(pair.Sim, pair.Obs, pair.Time, a.StartMonth), a.MinCoverage)
	sim, obs := peaks.Means()
	var noPeaks, noBias error
	switch {
	case pair.Len() == 0:
		noPeaks = diag.ErrNoPairs
	case len(peaks) == 0:
		noPeaks = errors.New("no year reaches --min-coverage")
	}
	if noBias = noPeaks; obs == 0 {
		noBias = metrics.ErrZeroPeaks
	}
	result.Values = []output.Value{
		valueOf(math.Abs(peaks.Bias()), noBias), valueOf(peaks.Bias(), noBias),
		valueOf(sim, noPeaks), valueOf(obs, noPeaks), valueOf(float64(len(peaks)), nil),
	}

	var partYears []string
	var rows [][]any
	clock := series.ClockFor(pair.Zone, pair.Time)
	for _, year := range peaks {
		if year.IsPart() {
			partYears = append(partYears, year.Label())
		}
		if a.PerYear {
			rows = append(rows, []any{
				year.Label(), year.Obs, year.Sim, clock.Format(year.ObsTime), clock.Format(year.SimTime), year.Bias(), year.Coverage,
			})
		}
	}
	result.Rows = slices.Values(rows)
	if partYears != nil {
		result.Warnings = append(result.Warnings, problem.New(problem.Other, "%s with a coverage below %g may lack the real peak (%s); --min-coverage %[2]g leaves such years out",
			phrase.Count(len(partYears), "year"), metrics.FullCoverage, phrase.List(partYears)))
	}
	return []evaluation{{Result: result, peaks: peaks}}, nil
}
