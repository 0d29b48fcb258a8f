package command

import (
	"cmp"

	"hydroeval/internal/io/output"
	"hydroeval/internal/plot"
)

// maxGauges is how many gauges a figure shows in detail.
const maxGauges = 2

// MaxInDetail is the highest number of results that any figure shows in detail.
// Beyond that, their series need not be kept.
const MaxInDetail = plot.MaxRuns * maxGauges

// Drawing is a command's way to show its results in detail.
type Drawing[R Result] struct {
	// HasData reports whether a result has anything to draw.
	HasData func(R) bool
	// MaxResults is how many results the figure has room for. It is at most MaxInDetail.
	MaxResults int
	// Draw shows the runs at one gauge. There is one plot.Run, with its name and scores, for each result.
	Draw func(gauge plot.Gauge, runs []plot.Run, results []R) plot.Sections
}

// Figure shows the results in detail if they are few, and else the distribution of each metric.
func (d Drawing[R]) Figure(outcome *Outcome[R], labelling Labelling) plot.Figure {
	if figure, fits := d.InDetail(outcome, labelling); fits {
		return figure
	}
	return Distributions(&outcome.Document)
}

// InDetail shows the results gauge by gauge. It reports false if there are too many, or none with data.
func (d Drawing[R]) InDetail(outcome *Outcome[R], labelling Labelling) (figure plot.Figure, fits bool) {
	gauges := d.byGauge(outcome)
	if outcome.HasGroup || !d.hasRoomFor(gauges) {
		return nil, false
	}
	first, last := gauges[0][0].Row(), gauges[len(gauges)-1][0].Row()
	needsHeadings := first.File != last.File || first.ID != last.ID
	var sections plot.Sections
	for _, results := range gauges {
		row := results[0].Row()
		gauge := plot.Gauge{Obs: row.Obs, Quantity: labelling.Quantity(row)}
		if needsHeadings {
			gauge.Heading = cmp.Or(row.ID, row.File)
		}
		runs := make([]plot.Run, len(results))
		for i, result := range results {
			runs[i].Name = runName(&outcome.Document, result.Row())
			runs[i].Scores = labelling.Scores(&outcome.Document, result.Row())
		}
		sections = append(sections, d.Draw(gauge, runs, results)...)
	}
	return sections, true
}

// byGauge groups the results that have data to draw by their observations.
func (d Drawing[R]) byGauge(outcome *Outcome[R]) [][]R {
	type observations struct{ file, id, column string }
	var gauges [][]R
	indexOf := map[observations]int{}
	for _, result := range outcome.Found {
		row := result.Row()
		if row.N == 0 || !d.HasData(result) {
			continue
		}
		key := observations{file: cmp.Or(row.ObsFile, row.File), id: row.ID, column: row.Obs}
		index, isKnown := indexOf[key]
		if !isKnown {
			index = len(gauges)
			indexOf[key] = index
			gauges = append(gauges, nil)
		}
		gauges[index] = append(gauges[index], result)
	}
	return gauges
}

func (d Drawing[R]) hasRoomFor(gauges [][]R) bool {
	if len(gauges) == 0 || len(gauges) > maxGauges {
		return false
	}
	total := 0
	for _, results := range gauges {
		if len(results) > plot.MaxRuns {
			return false
		}
		total += len(results)
	}
	return total <= d.MaxResults
}

// runName adds the file to the column's name where runs come from several files, whose columns may have one name.
func runName(document *output.Document, row output.Result) string {
	hasSeveralFiles := document.Results[0].File != document.Results[len(document.Results)-1].File
	if row.ObsFile != "" && hasSeveralFiles {
		return row.File + " " + row.Sim
	}
	return row.Sim
}
