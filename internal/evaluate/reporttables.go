package evaluate

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/evaluate/htmlreport"
	"hydroeval/internal/io/output"
	"hydroeval/internal/phrase"
)

func numberCell(metric output.Metric, number float64) htmlreport.Cell {
	return htmlreport.Cell{Text: strings.Replace(metric.Show(number, output.DefaultDigits), "-", "−", 1), IsNumber: true, Number: number}
}

func countCell(count int) htmlreport.Cell {
	return numberCell(output.Metric{Whole: true}, float64(count))
}

func metricCell(metric output.Metric) htmlreport.Cell {
	return htmlreport.Cell{Text: metric.Printed(), Hint: metric.Name + " (" + metric.Title + ")"}
}

func metricHeads(all []output.Metric) []htmlreport.Cell {
	heads := make([]htmlreport.Cell, len(all))
	for m, metric := range all {
		heads[m] = metricCell(metric)
		heads[m].IsNumber = true
	}
	return heads
}

func numberHeads(texts ...string) []htmlreport.Cell {
	heads := make([]htmlreport.Cell, len(texts))
	for i, text := range texts {
		heads[i] = htmlreport.Cell{Text: text, IsNumber: true}
	}
	return heads
}

func valueCells(all []output.Metric, values []output.Value) []htmlreport.Cell {
	cells := make([]htmlreport.Cell, len(all))
	for m, metric := range all {
		cells[m] = numberCell(metric, values[m].Number)
		cells[m].Hint = values[m].Cause
	}
	return cells
}

// scoreTable gives each metric of a single result a row. With intervals, it has a climatology too.
func scoreTable(id string, d *output.Document) *htmlreport.Table {
	table := &htmlreport.Table{ID: id, Heads: []htmlreport.Cell{{Text: "Metric"}, {Text: "Value", IsNumber: true}}}
	if d.Confidence > 0 {
		table.Heads = slices.Concat(table.Heads, []htmlreport.Cell{{Text: fmt.Sprintf("%g%% interval", 100*d.Confidence)}}, numberHeads("Climatology", "Skill"))
	}
	table.Heads = append(table.Heads, htmlreport.Cell{Text: "Ideal"}, htmlreport.Cell{Text: "Name"})
	for m, metric := range d.Metrics {
		value := d.Results[0].Values[m]
		row := []htmlreport.Cell{metricCell(metric), numberCell(metric, value.Number)}
		if d.Confidence > 0 {
			interval := phrase.If(!math.IsNaN(value.Low), numberCell(metric, value.Low).Text+" to "+numberCell(metric, value.High).Text)
			row = append(row, htmlreport.Cell{Text: interval}, numberCell(metric, value.Baseline), numberCell(output.Metric{}, value.Skill))
		}
		table.Rows = append(table.Rows, append(row, htmlreport.Cell{Text: metric.Ideal}, htmlreport.Cell{Text: metric.Title}))
	}
	return table
}

func summaryTable(summary []output.Distribution) *htmlreport.Table {
	table := &htmlreport.Table{ID: "summary", Heads: append([]htmlreport.Cell{{Text: "Metric"}}, numberHeads("Count", "Lowest", "25%", "Median", "Mean", "75%", "Highest")...)}
	for _, d := range summary {
		row := []htmlreport.Cell{metricCell(d.Metric), countCell(d.Count)}
		for _, number := range []float64{d.Min, d.P25, d.Median, d.Mean, d.P75, d.Max} {
			row = append(row, numberCell(d.Metric, number))
		}
		table.Rows = append(table.Rows, row)
	}
	return table
}

func resultTable(o *Outcome, labels []string) *htmlreport.Table {
	table := &htmlreport.Table{ID: "results", Lists: true}
	table.Heads = slices.Concat([]htmlreport.Cell{{Text: "Result"}, {Text: "Fit"}}, metricHeads(o.Metrics), []htmlreport.Cell{{Text: "Diagnosis"}}, numberHeads("Pairs", "Dropped"))
	for i, e := range o.evaluations {
		names := []htmlreport.Cell{{Text: strings.TrimSpace(labels[i] + " " + e.Name)}, {Text: e.review.grade()}}
		table.Rows = append(table.Rows, slices.Concat(names, valueCells(o.Metrics, e.Values), []htmlreport.Cell{{Text: e.findings()}, countCell(e.N), countCell(e.Dropped)}))
	}
	return table
}
