package stats

import (
	"hydroeval/internal/command"
	"hydroeval/internal/plot"
	"hydroeval/internal/series"
)

// Figure shows the series of a few results, or else the distribution of each metric.
func Figure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	drawing := Overview(func(result Result) *series.Pair { return result.Pair })
	return drawing.Figure(outcome, labelling), nil
}

// Overview draws the hydrograph, the duration curves, the scatter and the scores of any results that have a pair.
func Overview[R command.Result](pairOf func(R) *series.Pair) command.Drawing[R] {
	return command.Drawing[R]{
		HasData:    func(result R) bool { return pairOf(result) != nil },
		MaxResults: command.MaxInDetail,
		Draw: func(gauge plot.Gauge, runs []plot.Run, results []R) plot.Sections {
			overview := plot.Overview{Gauge: gauge, Runs: runs}
			for _, result := range results {
				overview.Pairs = append(overview.Pairs, pairOf(result))
			}
			return plot.Sections{overview}
		},
	}
}
