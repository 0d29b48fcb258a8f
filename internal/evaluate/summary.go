package evaluate

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
)

// Summarise adds the distribution of each metric over the results, and of its skill if there is a baseline.
func (o *Outcome) Summarise() {
	fields := []output.Field{output.NumberField}
	if o.Baseline != "" {
		fields = append(fields, output.SkillField)
	}
	o.Summary = []output.Distribution{}
	for m, metric := range o.Metrics {
		for _, field := range fields {
			values := definedValues(o.Results, m, field)
			distribution := output.Distribution{
				Metric: metric, Count: len(values), Mean: stat.Mean(values, nil),
				Min: numeric.Quantile(values, 0), P25: numeric.Quantile(values, 0.25), Median: numeric.Quantile(values, 0.5),
				P75: numeric.Quantile(values, 0.75), Max: numeric.Quantile(values, 1),
			}
			distribution.Name += field.Suffix
			o.Summary = append(o.Summary, distribution)
		}
	}
}

// definedValues returns a field of one metric over all results, ascending.
func definedValues(results []output.Result, metric int, field output.Field) []float64 {
	var values []float64
	for _, result := range results {
		if value := field.Of(result.Values[metric]); !math.IsNaN(value) {
			values = append(values, value)
		}
	}
	return numeric.Sorted(values)
}
