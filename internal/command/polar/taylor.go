package polar

import (
	"cmp"
	"context"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/plot"
)

// The positions of the values of a result in the Taylor diagram. A gate may add more values after them.
const (
	taylorCorrelation = iota
	taylorStdRatio
	taylorObsStd
)

// OfTaylor places each run by its correlation and its standard deviation.
type OfTaylor struct{ stats *stats.Command }

// NewOfTaylor returns the command for the Taylor diagram.
func NewOfTaylor(calendar command.Calendar) OfTaylor {
	return OfTaylor{stats: &stats.Command{Calendar: calendar, Requests: metrics.Named("pearson_r", "alpha", "obs_std")}}
}

// Document implements command.Command.
func (c OfTaylor) Document() output.Document { return c.stats.Document() }

// AddMetric implements command.MetricAdder.
func (c OfTaylor) AddMetric(name string) error { return c.stats.AddMetric(name) }

// Run implements command.Command.
func (c OfTaylor) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan.KeepsSeries = false // the plot needs only the terms
	outcome, err := c.stats.Run(ctx, plan)
	return convert(outcome, func(scored stats.Result) Result { return Result{Result: scored.Result} }), err
}

// fromRecord reads the stored terms of a KGE. Without obs_std among them, the diagram is normalised.
func (c OfTaylor) fromRecord(record ingest.Record, row output.Result) (Result, error) {
	row.Values = make([]output.Value, len(c.stats.Requests))
	for i, request := range c.stats.Requests {
		column := columnOf(record, request.Name)
		if !record.Has(column) && i != taylorObsStd {
			return Result{}, lacksColumn(record, column, c.stats.Requests)
		}
		number, err := record.Number(column)
		if err != nil {
			return Result{}, err
		}
		row.Values[i].Number = number
		if math.IsNaN(number) {
			row.Values[i].Cause = errNoTerms.Error()
		}
	}
	r, ratio, obsStd := row.Values[taylorCorrelation], row.Values[taylorStdRatio], row.Values[taylorObsStd]
	hasPlace := r.Cause == "" && ratio.Cause == ""
	if math.Abs(r.Number) > 1 || ratio.Number < 0 || (hasPlace && obsStd.Number <= 0) {
		return Result{}, badTerms(record, "r is beyond ±1, alpha is below 0, or obs_std is not above 0").
			Fix("correct the row")
	}
	// Rows with the same id and observed column are taken as runs at one gauge, and get colours of their own.
	row.Obs, row.ObsFile, row.ColumnRun = record.Text("obs"), record.File, row.Sim
	return Result{Result: row}, nil
}

// TaylorFigure draws the results of OfTaylor. One whose place is undefined is left out, and gets a warning.
func TaylorFigure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	causeOf := func(row output.Result) string {
		return cmp.Or(row.Values[taylorCorrelation].Cause, row.Values[taylorStdRatio].Cause)
	}
	drawn, notes, err := rowsToDraw(&outcome.Document, "correlation", causeOf)
	if err != nil {
		return nil, err
	}
	first := outcome.Results[drawn[0]]
	figure := plot.Taylor{ObsStd: first.Values[taylorObsStd].Number, Unit: labelling.Quantity(first).Unit, Notes: notes}
	// The diagram has one point for the observations. So all results must share them, or be scaled to them.
	hasOtherObs := func(row int) bool {
		result := outcome.Results[row]
		return result.ID != first.ID || !scalar.EqualWithinRel(result.Values[taylorObsStd].Number, figure.ObsStd, 1e-9)
	}
	if slices.ContainsFunc(drawn, hasOtherObs) {
		figure.IsNormalised = true
		figure.ObsStd = 1
	}

	names := nameTaylorPoints(&outcome.Document)
	figure.Runs = names.runs
	for _, row := range drawn {
		values := outcome.Results[row].Values
		figure.Points = append(figure.Points, plot.TaylorPoint{
			Name: names.labels[row],
			Run:  names.runOfRow[row],
			Std:  values[taylorStdRatio].Number * figure.ObsStd,
			R:    values[taylorCorrelation].Number,
		})
	}
	return figure, nil
}

// taylorNames tells the points apart: by the colour of their run, and by a label for the rest.
type taylorNames struct {
	runs     []string // nil if there is one run, or too many for the colours
	runOfRow []int
	labels   []string
}

func nameTaylorPoints(document *output.Document) taylorNames {
	results := document.Results
	plain := taylorNames{runOfRow: make([]int, len(results)), labels: document.Labels()}
	runs := command.RunsOf(results)
	if !runs.AreSeveral() || len(runs.Distinct()) > plot.MaxRuns {
		return plain
	}
	names := taylorNames{runs: runs.Distinct()}
	for row, result := range results {
		gauge := ""
		if runs.Gauges > 1 {
			gauge = cmp.Or(result.ID, plain.labels[row])
		}
		names.runOfRow = append(names.runOfRow, slices.Index(names.runs, runs.Names[row]))
		names.labels = append(names.labels, strings.TrimSpace(gauge+" "+result.Group))
	}
	return names
}
