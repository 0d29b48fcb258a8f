package evaluate

import (
	"slices"

	"hydroeval/internal/diag"
	"hydroeval/internal/evaluate/batch"
	"hydroeval/internal/io/output"
	"hydroeval/internal/memory"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// Storms measures the errors on storm peaks.
type Storms struct {
	storms.Options
	Quantiles []float64 // a result each; unused with a Threshold
	Events    bool
}

var stormSymbols = map[string]string{
	"db_match": "Match rate", "R1_norm": "R1, relative", "R3_norm": "R3, relative", "error": "Peak error, relative", "error_metric": "Peak error",
	"hits": "Hits", "misses": "Misses", "false_alarms": "False alarms", "peak_bias": "Peak bias", "timing_error": "Timing error (h)",
	"obs_threshold": "Observed threshold", "sim_threshold": "Simulated threshold",
}

// UsualStorms returns the command as it is without flags, but for its Quantiles.
func UsualStorms() *Storms {
	return &Storms{Options: storms.Options{Cluster: 72 * series.Hour, Match: storms.MatchPeaks}}
}

// UsualQuantile is the threshold of storms without flags.
const UsualQuantile = 0.99

// Needs implements Command.
func (s *Storms) Needs() batch.Needs {
	return batch.Needs{NeedsTime: "storms", BytesPerRow: memory.Storms}
}

// Document implements Command.
func (s *Storms) Document() output.Document {
	document := output.Document{Command: "storms", Counts: "obs values", HasQuantile: s.Threshold == nil}
	for _, m := range storms.Metrics {
		document.Metrics = append(document.Metrics, output.Metric{Name: m.Name, Symbol: stormSymbols[m.Name], Title: m.Title, Ideal: m.Ideal, Percent: m.Normalised, Whole: m.Count})
	}
	if s.Events {
		document.Detail = &output.Detail{Key: "events", Lead: 2, Columns: []output.Metric{
			{Name: "status"}, {Name: "obs_time"}, {Name: "obs"}, {Name: "sim_time"}, {Name: "sim"},
			{Name: "error"}, {Name: "error_norm", Percent: true}, {Name: "lag_hours", Whole: true},
		}}
	}
	return document
}

func (s *Storms) evaluate(task *batch.Task) ([]evaluation, error) {
	apart, err := task.Unjoined()
	if err != nil {
		return nil, err
	}
	quantiles := s.Quantiles
	if s.Threshold != nil {
		quantiles = []float64{0}
	}
	observed := series.Pair{Time: apart.Obs.Time, Obs: apart.Obs.Values, Zone: apart.Obs.Zone, Dropped: apart.Dropped, Record: apart.Record}
	clock := series.ClockFor(apart.Obs.Zone, apart.Obs.Time, apart.Sim.Time)
	var found []evaluation
	for _, quantile := range quantiles {
		options, result := s.Options, newResult(task, &observed)
		options.Quantile, result.Quantile = quantile, quantile
		matched := storms.Evaluate(apart.Sim, apart.Obs, options)
		result.Warnings = slices.Concat(apart.Warnings, matched.Warnings)
		for _, metric := range storms.Metrics {
			value, cause := metric.Of(matched)
			if result.N == 0 {
				cause = diag.ErrNoPairs
			}
			result.Values = append(result.Values, valueOf(value, cause))
		}
		if s.Events {
			var rows [][]any
			for _, event := range matched.Events {
				rows = append(rows, eventRow(event, clock))
			}
			result.Rows = slices.Values(rows)
		}
		found = append(found, evaluation{Result: result, apart: &apart, storms: &matched, cluster: s.Cluster})
	}
	return found, nil
}

func eventRow(event storms.Event, clock series.Clock) []any {
	row := []any{string(event.Status)}
	for _, peak := range []*storms.Peak{event.Obs, event.Sim} {
		if peak == nil {
			row = append(row, nil, nil)
		} else {
			row = append(row, clock.Format(peak.Time), peak.Value)
		}
	}
	if !event.Compared() {
		return append(row, nil, nil, nil)
	}
	return append(row, event.AbsError(), event.NormError(), event.LagHours())
}
