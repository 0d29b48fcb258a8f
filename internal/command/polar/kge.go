package polar

import (
	"context"
	"fmt"
	"math"

	"hydroeval/internal/batch"
	"hydroeval/internal/command"
	"hydroeval/internal/command/stats"
	"hydroeval/internal/io/ingest"
	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/plot"
)

// The positions of the KGE and its terms among the values of a result. A gate may add more values after them.
const (
	kgeValue = iota
	correlationValue
	meanRatioValue
	variabilityRatioValue
)

// OfKGE places each run by the terms of a Kling–Gupta efficiency.
type OfKGE struct{ stats *stats.Command }

// NewOfKGE returns the command for one variant of the KGE.
func NewOfKGE(variant plot.KGE, calendar command.Calendar) OfKGE {
	variability := "alpha" // the ratio of the standard deviations
	if variant == plot.KGE2012 {
		variability = "gamma" // the ratio of the coefficients of variation
	}
	requests := metrics.Named(fmt.Sprint("kge_", variant), "pearson_r", "beta", variability)
	return OfKGE{stats: &stats.Command{Calendar: calendar, Requests: requests}}
}

// Document implements command.Command.
func (c OfKGE) Document() output.Document { return c.stats.Document() }

// AddMetric implements command.MetricAdder.
func (c OfKGE) AddMetric(name string) error { return c.stats.AddMetric(name) }

// Run implements command.Command.
func (c OfKGE) Run(ctx context.Context, plan batch.Plan) (*command.Outcome[Result], error) {
	plan.KeepsSeries = false // the plot needs only the terms
	outcome, err := c.stats.Run(ctx, plan)
	return convert(outcome, func(scored stats.Result) Result { return resultOfKGE(scored.Result) }), err
}

func termsOf(row output.Result) (r, meanRatio, variabilityRatio float64) {
	values := row.Values
	return values[correlationValue].Number, values[meanRatioValue].Number, values[variabilityRatioValue].Number
}

func resultOfKGE(row output.Result) Result {
	r, meanRatio, variabilityRatio := termsOf(row)
	point := plot.RunOfKGE("", row.Values[kgeValue].Number, r, meanRatio, variabilityRatio)
	return Result{Result: row, Point: point}
}

// fromRecord reads the terms, and computes the KGE from them.
func (c OfKGE) fromRecord(record ingest.Record, row output.Result) (Result, error) {
	requests := c.stats.Requests
	row.Values = make([]output.Value, len(requests))
	for i := correlationValue; i < len(requests); i++ {
		column := columnOf(record, requests[i].Name)
		if !record.Has(column) {
			return Result{}, lacksColumn(record, column, requests[correlationValue:])
		}
		value, err := record.Number(column)
		if err != nil {
			return Result{}, err
		}
		row.Values[i].Number = value
	}
	r, meanRatio, variabilityRatio := termsOf(row)
	kge := metrics.KGEFromTerms(r, variabilityRatio, meanRatio)
	row.Values[kgeValue].Number = kge
	if math.IsNaN(kge) {
		row.Values[kgeValue].Cause = errNoTerms.Error()
	}
	return resultOfKGE(row), nil
}
