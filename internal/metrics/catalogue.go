package metrics

import (
	"slices"
	"sync"
)

// Family is a group of related metrics.
type Family struct {
	Name    string
	Metrics []*Metric
}

// Families returns the catalogue by family. It is built on first use, because most commands do not need it.
var Families = sync.OnceValue(func() []Family {
	families := []Family{
		{"Errors", errorMetrics()},
		{"Normalised errors", normalisedMetrics()},
		{"Correlation and regression", slices.Concat(correlationMetrics(), lagMetrics())},
		{"Nash–Sutcliffe efficiencies", nashMetrics()},
		{"Kling–Gupta efficiencies and their terms", klingMetrics()},
		{"Indices of agreement", agreementMetrics()},
		{"Flow-duration curve", durationMetrics()},
		{"Years and periods", periodMetrics()},
		{"Threshold events", slices.Concat(thresholdMetrics(), topMetrics())},
		{"Shape", shapeMetrics()},
		{"Logarithmic errors", logMetrics()},
		{"H errors", hMetrics()},
		{"Descriptions", descriptionMetrics()},
	}
	for _, family := range families {
		for _, metric := range family.Metrics {
			metric.Family = family.Name
		}
	}
	return families
})

// All returns every metric, family by family.
func All() []*Metric {
	var all []*Metric
	for _, family := range Families() {
		all = append(all, family.Metrics...)
	}
	return all
}

// byName returns every metric under its name and under each of its aliases.
var byName = sync.OnceValue(func() map[string]*Metric {
	names := map[string]*Metric{}
	for _, metric := range All() {
		names[metric.Name] = metric
		for _, alias := range metric.Aliases {
			names[alias] = metric
		}
	}
	return names
})
