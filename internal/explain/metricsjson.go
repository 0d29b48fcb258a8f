package explain

import "hydroeval/internal/metrics"

// metricEntry is a metric as JSON shows it. A number is null if the metric has no such ideal or bound.
type metricEntry struct {
	Name       string           `json:"name"`
	Aliases    []string         `json:"aliases"`
	Title      string           `json:"title"`
	Formula    string           `json:"formula"`
	Range      string           `json:"range"`
	Ideal      *float64         `json:"ideal"`
	Min        *float64         `json:"min"`
	Max        *float64         `json:"max"`
	Parameters []parameterEntry `json:"parameters"`
	NeedsTime  bool             `json:"needs_time"`
	Family     string           `json:"family"`
	Sets       []string         `json:"sets"`
	Use        string           `json:"use"`
	Origin     string           `json:"origin"`
}

type parameterEntry struct {
	Name    string   `json:"name"`
	Default *float64 `json:"default"`
	Meaning string   `json:"meaning"`
	Domain  string   `json:"domain"`
}

func metricsJSON(chosen []*metrics.Metric) ([]byte, error) {
	entries := make([]metricEntry, len(chosen))
	for i, metric := range chosen {
		entries[i] = entryOf(metric)
	}
	return jsonOf(map[string]any{"metrics": entries})
}

func entryOf(metric *metrics.Metric) metricEntry {
	parameters := make([]parameterEntry, len(metric.Params))
	for i, param := range metric.Params {
		parameters[i] = parameterEntry{
			Name:    param.Name,
			Default: finiteOrNil(param.Default),
			Meaning: param.Meaning,
			Domain:  param.Domain.Text,
		}
	}
	return metricEntry{
		Name:       metric.Name,
		Aliases:    append([]string{}, metric.Aliases...), // an empty list, and not null
		Title:      metric.Title,
		Formula:    metric.Formula,
		Range:      metric.RangeText(),
		Ideal:      finiteOrNil(metric.Ideal),
		Min:        finiteOrNil(metric.Low),
		Max:        finiteOrNil(metric.High),
		Parameters: parameters,
		NeedsTime:  metric.Has(metrics.NeedsTime),
		Family:     metric.Family,
		Sets:       setsOf(metric),
		Use:        metric.Use,
		Origin:     metric.Origin,
	}
}
