package storms

import (
	"fmt"
	"slices"

	"hydroeval/internal/command"
	"hydroeval/internal/plot"
)

// maxPanels is low, because each result takes a whole panel of the figure.
const maxPanels = 4

// Figure shows the storms of a few results, or else the distribution of each metric.
func (c *Command) Figure(outcome *command.Outcome[Result], labelling command.Labelling) (plot.Figure, error) {
	drawing := command.Drawing[Result]{
		HasData:    func(result Result) bool { return result.Series != nil },
		MaxResults: maxPanels,
		Draw:       c.drawPanels,
	}
	return drawing.Figure(outcome, labelling), nil
}

func (c *Command) drawPanels(gauge plot.Gauge, runs []plot.Run, results []Result) plot.Sections {
	var panels plot.Sections
	for i, result := range results {
		run := runs[i]
		if c.Threshold == nil {
			run.Scores = slices.Insert(run.Scores, 0, plot.Score{Name: "Quantile", Value: fmt.Sprint(result.Quantile)})
		}
		panels = append(panels, c.Panel(gauge, run, result))
	}
	return panels
}

// Panel shows the storms of one result.
func (c *Command) Panel(gauge plot.Gauge, run plot.Run, result Result) plot.Storms {
	return plot.Storms{Gauge: gauge, Run: run, Series: result.Series, Result: result.Storms, Cluster: c.Cluster}
}
