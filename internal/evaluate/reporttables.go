package evaluate

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/report"
	"hydroeval/internal/page"
	"hydroeval/internal/phrase"
)

func numberCell(metric report.Metric, number float64) page.Cell {
	return page.Cell{Text: strings.Replace(metric.Show(number, report.DefaultDigits), "-", "−", 1), IsNumber: true, Number: number}
}

func countCell(count int) page.Cell { return numberCell(report.Metric{Whole: true}, float64(count)) }

func metricCell(metric report.Metric) page.Cell {
	return page.Cell{Text: metric.Printed(), Hint: metric.Name + " (" + metric.Title + ")"}
}

func metricHeads(all []report.Metric) []page.Cell {
	heads := make([]page.Cell, len(all))
	for m, metric := range all {
		heads[m] = metricCell(metric)
		heads[m].IsNumber = true
	}
	return heads
}

func numberHeads(texts ...string) []page.Cell {
	heads := make([]page.Cell, len(texts))
	for i, text := range texts {
		heads[i] = page.Cell{Text: text, IsNumber: true}
	}
	return heads
}

func valueCells(all []report.Metric, values []report.Value) []page.Cell {
	cells := make([]page.Cell, len(all))
	for m, metric := range all {
		cells[m] = numberCell(metric, values[m].Number)
		cells[m].Hint = values[m].Cause
	}
	return cells
}

// scoreTable gives each metric of a single result a row. With intervals, it has a climatology too.
func scoreTable(id string, d *report.Document) *page.Table {
	table := &page.Table{ID: id, Heads: []page.Cell{{Text: "Metric"}, {Text: "Value", IsNumber: true}}}
	if d.Confidence > 0 {
		table.Heads = slices.Concat(table.Heads, []page.Cell{{Text: fmt.Sprintf("%g%% interval", 100*d.Confidence)}}, numberHeads("Climatology", "Skill"))
	}
	table.Heads = append(table.Heads, page.Cell{Text: "Ideal"}, page.Cell{Text: "Name"})
	for m, metric := range d.Metrics {
		value := d.Results[0].Values[m]
		row := []page.Cell{metricCell(metric), numberCell(metric, value.Number)}
		if d.Confidence > 0 {
			interval := phrase.If(!math.IsNaN(value.Low), numberCell(metric, value.Low).Text+" to "+numberCell(metric, value.High).Text)
			row = append(row, page.Cell{Text: interval}, numberCell(metric, value.Baseline), numberCell(report.Metric{}, value.Skill))
		}
		table.Rows = append(table.Rows, append(row, page.Cell{Text: metric.Ideal}, page.Cell{Text: metric.Title}))
	}
	return table
}

func summaryTable(summary []report.Distribution) *page.Table {
	table := &page.Table{ID: "summary", Heads: append([]page.Cell{{Text: "Metric"}}, numberHeads("Count", "Lowest", "25%", "Median", "Mean", "75%", "Highest")...)}
	for _, d := range summary {
		row := []page.Cell{metricCell(d.Metric), countCell(d.Count)}
		for _, number := range []float64{d.Min, d.P25, d.Median, d.Mean, d.P75, d.Max} {
			row = append(row, numberCell(d.Metric, number))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func resultTable(o *Outcome, labels []string) *page.Table {
	table := &page.Table{ID: "results", Lists: true}
	table.Heads = slices.Concat([]page.Cell{{Text: "Result"}, {Text: "Fit"}}, metricHeads(o.Metrics), []page.Cell{{Text: "Diagnosis"}}, numberHeads("Pairs", "Dropped"))
	for i, e := range o.evaluations {
		names := []page.Cell{{Text: strings.TrimSpace(labels[i] + " " + e.Name)}, {Text: e.review.grade()}}
		table.Rows = append(table.Rows, slices.Concat(names, valueCells(o.Metrics, e.Values), []page.Cell{{Text: e.findings()}, countCell(e.N), countCell(e.Dropped)}))
	}
	return table
}
