package command

import (
	"fmt"
	"slices"

	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
	"hydroeval/internal/plot"
)

// curve is the results that one line of the figure stands for.
type curve struct {
	name    string
	results []output.Result
}

// Distributions shows the distribution of each metric over all results.
func Distributions(document *output.Document) plot.Distributions {
	curves := curvesOf(document)
	var figure plot.Distributions
	for _, c := range curves {
		figure.Curves = append(figure.Curves, c.name+" ("+phrase.Count(len(c.results), "result")+")")
	}
	for m, metric := range document.Metrics {
		distribution := plot.Distribution{Name: metric.Printed(), Ideal: metric.IdealNumber()}
		for _, c := range curves {
			distribution.Values = append(distribution.Values, definedValues(c.results, m, output.NumberField))
		}
		figure.Metrics = append(figure.Metrics, distribution)
	}
	return figure
}

// curvesOf gives each simulated column a curve, if a few names recur from gauge to gauge.
// Otherwise one curve stands for all results.
func curvesOf(document *output.Document) []curve {
	const minResultsPerCurve = 2 // on average
	all := []curve{{name: "All", results: document.Results}}
	var curves []curve
	for _, result := range document.Results {
		name := result.Sim
		if document.HasQuantile {
			name = fmt.Sprint(result.Sim, ", quantile ", result.Quantile)
		}
		index := slices.IndexFunc(curves, func(c curve) bool { return c.name == name })
		if index < 0 {
			index = len(curves)
			curves = append(curves, curve{name: name})
		}
		if len(curves) > plot.MaxRuns {
			return all
		}
		curves[index].results = append(curves[index].results, result)
	}
	if len(document.Results) < minResultsPerCurve*len(curves) {
		return all
	}
	return curves
}
