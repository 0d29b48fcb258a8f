package command

import (
	"cmp"
	"math"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
	"hydroeval/internal/option"
	"hydroeval/internal/phrase"
	"hydroeval/internal/problem"
	"hydroeval/internal/units"
)

// Summariser is a command that has its own way to summarise its results.
type Summariser interface {
	Summarise(*output.Document)
}

// Summarise adds the distribution of each metric over the results, and that of its skill if there is a baseline.
func Summarise(document *output.Document) {
	fields := []output.Field{output.NumberField}
	if document.Baseline != "" {
		fields = append(fields, output.SkillField)
	}
	document.Summary = []output.Distribution{}
	for m, metric := range document.Metrics {
		for _, field := range fields {
			distribution := distributionOf(definedValues(document.Results, m, field))
			distribution.Metric = metric
			distribution.Name += field.Suffix
			document.Summary = append(document.Summary, distribution)
		}
	}
	WarnOfMixedUnits(document.Results, document.Metrics)
}

// WarnOfMixedUnits warns if a metric such as the RMSE is summarised over results in different units.
// The warning goes to the first result whose unit differs.
func WarnOfMixedUnits(results []output.Result, metrics []output.Metric) {
	var mixed []string
	for _, metric := range metrics {
		if metric.DependsOnUnit {
			mixed = append(mixed, metric.Name)
		}
	}
	if mixed == nil {
		return
	}
	if result, firstUnit := FindOtherUnit(results); result != nil {
		result.Warnings = problem.AppendNew(result.Warnings, problem.New(problem.MixedUnitsInSummary,
			"this result is in %s and another in %s, so the summary of %s mixes units",
			result.Unit, firstUnit, phrase.List(mixed)).
			Fix("convert all results with {}", option.Unit.To(firstUnit)))
	}
}

// FindOtherUnit returns the first result that is in another unit than those before it, or nil, and their unit.
// Results without pairs or without a unit do not count.
func FindOtherUnit(results []output.Result) (other *output.Result, firstUnit string) {
	for i := range results {
		result := &results[i]
		if result.Unit == "" || result.N == 0 {
			continue
		}
		firstUnit = cmp.Or(firstUnit, result.Unit)
		if result.Unit != firstUnit && !units.Of(result.Unit).Equals(units.Of(firstUnit)) {
			return result, firstUnit
		}
	}
	return nil, firstUnit
}

func distributionOf(ascending []float64) output.Distribution {
	return output.Distribution{
		Count:  len(ascending),
		Min:    numeric.Quantile(ascending, 0),
		P25:    numeric.Quantile(ascending, 0.25),
		Median: numeric.Quantile(ascending, 0.5),
		Mean:   stat.Mean(ascending, nil),
		P75:    numeric.Quantile(ascending, 0.75),
		Max:    numeric.Quantile(ascending, 1),
	}
}

// definedValues returns one field of one metric from all results, in ascending order.
func definedValues(results []output.Result, metric int, field output.Field) []float64 {
	var values []float64
	for _, result := range results {
		if value := field.Of(result.Values[metric]); !math.IsNaN(value) {
			values = append(values, value)
		}
	}
	return numeric.Sorted(values)
}
