package command

import (
	"math"

	"gonum.org/v1/gonum/stat"

	"hydroeval/internal/io/output"
	"hydroeval/internal/numeric"
)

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
