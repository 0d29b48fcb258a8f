package storms

import (
	"hydroeval/internal/io/output"
	"hydroeval/internal/series"
	engine "hydroeval/internal/storms"
)

var eventColumns = []output.Metric{
	{Name: "status"},
	{Name: "obs_time"},
	{Name: "obs"},
	{Name: "sim_time"},
	{Name: "sim"},
	{Name: "error"},
	{Name: "error_norm", Percent: true},
	{Name: "lag_hours", Whole: true},
}

// eventRows returns the cells of eventColumns for each storm. A cell that a storm lacks is nil.
func eventRows(events []engine.Event, clock series.Clock) [][]any {
	var rows [][]any
	for _, event := range events {
		row := []any{string(event.Status)}
		row = append(row, peakCells(event.Obs, clock)...)
		row = append(row, peakCells(event.Sim, clock)...)
		if event.Compared() {
			row = append(row, event.AbsError(), event.NormError(), event.LagHours())
		} else {
			row = append(row, nil, nil, nil)
		}
		rows = append(rows, row)
	}
	return rows
}

func peakCells(peak *engine.Peak, clock series.Clock) []any {
	if peak == nil {
		return []any{nil, nil}
	}
	return []any{clock.Format(peak.Time), peak.Value}
}
