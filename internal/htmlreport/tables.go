package htmlreport

import (
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/io/output"
)

// scoreTable gives each metric of a single result a row. With intervals, it shows the climatology too.
func scoreTable(id string, document *output.Document) *table {
	hasIntervals := document.Confidence > 0
	heads := slices.Concat(textCells("Metric"), numberHeads("Value"))
	if hasIntervals {
		interval := fmt.Sprintf("%g%% interval", 100*document.Confidence)
		heads = slices.Concat(heads, textCells(interval), numberHeads("Climatology", "Skill"))
	}
	scores := &table{ID: id, Heads: append(heads, textCells("Ideal", "Name")...)}
	for m, metric := range document.Metrics {
		value := document.Results[0].Values[m]
		row := []cell{metricCell(metric), numberCell(metric, value.Number)}
		if hasIntervals {
			skill := numberCell(output.Metric{}, value.Skill)
			row = append(row, intervalCell(metric, value), numberCell(metric, value.Baseline), skill)
		}
		scores.Rows = append(scores.Rows, append(row, textCells(metric.Ideal, metric.Title)...))
	}
	return scores
}

func yearTable(metrics []output.Metric, years []Year) *table {
	scores := &table{
		ID:          "years",
		Heads:       slices.Concat(textCells("Year"), numberHeads("Pairs"), metricHeads(metrics)),
		FoldedUnder: "The scores of each year",
	}
	for _, year := range years {
		row := slices.Concat(textCells(year.Label), countCells(year.Pairs), valueCells(metrics, year.Values))
		scores.Rows = append(scores.Rows, row)
	}
	return scores
}

func summaryTable(distributions []output.Distribution) *table {
	statistics := numberHeads("Count", "Lowest", "25%", "Median", "Mean", "75%", "Highest")
	summary := &table{ID: "summary", Heads: append(textCells("Metric"), statistics...)}
	for _, d := range distributions {
		row := append([]cell{metricCell(d.Metric)}, countCells(d.Count)...)
		for _, number := range []float64{d.Min, d.P25, d.Median, d.Mean, d.P75, d.Max} {
			row = append(row, numberCell(d.Metric, number))
		}
		summary.Rows = append(summary.Rows, row)
	}
	return summary
}

// sideBySideTable gives each of a few results a column.
func sideBySideTable(metrics []output.Metric, runs []Run, labels []string) *table {
	scores := &table{ID: "side-by-side"}
	scores.Heads = slices.Concat(textCells("Metric"), numberHeads(labels...), textCells("Ideal"))
	for m, metric := range metrics {
		row := []cell{metricCell(metric)}
		for i := range runs {
			row = append(row, valueCells(metrics, runs[i].Values)[m])
		}
		scores.Rows = append(scores.Rows, append(row, cell{Text: metric.Ideal}))
	}
	return scores
}

// resultHeads come before the scores in the table of results. The scores may run off the screen, and these must not.
var resultHeads = []string{"Result", "Fit", "Diagnosis"}

func resultTable(metrics []output.Metric, runs []Run, labels []string) *table {
	const longName = 28 // bytes
	results := &table{ID: "results", ListsRuns: true}
	results.Heads = slices.Concat(textCells(resultHeads...), metricHeads(metrics), numberHeads("Pairs", "Dropped"))
	for i := range runs {
		run := &runs[i]
		name := fullName(run, labels[i])
		described := []cell{
			{Text: name, Wraps: len(name) > longName},
			{Text: string(run.Headline.Grade())},
			{Text: run.shortDiagnosis(), Wraps: true},
		}
		results.Rows = append(results.Rows,
			slices.Concat(described, valueCells(metrics, run.Values), countCells(run.N, run.Dropped)))
	}
	return results
}

func textCells(texts ...string) []cell {
	cells := make([]cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

// numberHeads returns the heads of columns that hold numbers, and so are aligned to the right.
func numberHeads(texts ...string) []cell {
	heads := textCells(texts...)
	for i := range heads {
		heads[i].IsNumber = true
	}
	return heads
}

func metricCell(metric output.Metric) cell {
	return cell{Text: metric.Printed(), Hint: metric.Name + " (" + metric.Title + ")"}
}

func metricHeads(metrics []output.Metric) []cell {
	heads := make([]cell, len(metrics))
	for m, metric := range metrics {
		heads[m] = metricCell(metric)
		heads[m].IsNumber = true
	}
	return heads
}

func numberCell(metric output.Metric, number float64) cell {
	return cell{Text: withMinusSign(metric.Show(number, output.DefaultDigits)), IsNumber: true, Number: number}
}

func countCells(counts ...int) []cell {
	cells := make([]cell, len(counts))
	for i, count := range counts {
		cells[i] = numberCell(output.Metric{Whole: true}, float64(count))
	}
	return cells
}

// valueCells shows why a value is undefined when the pointer rests on it.
func valueCells(metrics []output.Metric, values []output.Value) []cell {
	cells := make([]cell, len(metrics))
	for m, metric := range metrics {
		cells[m] = numberCell(metric, values[m].Number)
		cells[m].Hint = values[m].Cause
	}
	return cells
}

func intervalCell(metric output.Metric, value output.Value) cell {
	if math.IsNaN(value.Low) {
		return cell{}
	}
	return cell{Text: numberCell(metric, value.Low).Text + " to " + numberCell(metric, value.High).Text}
}
