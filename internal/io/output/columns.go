package output

import (
	"fmt"
	"strconv"
)

// This file puts results into columns, for terminals and for Markdown.

// view is one way to show a Value to people.
type view struct {
	head       string
	show       func(Metric, Value) string
	isInterval bool // it belongs to the view before it
	isOfGain   bool // so the reference of a comparison lacks it
}

// views returns what is shown of each Value. The first view is its number.
func (d *Document) views(digits int) []view {
	number := func(m Metric, v Value) string { return m.Show(v.Number, digits) }
	interval := func(m Metric, v Value) string { return formatInterval(m, v, digits) }
	baseline := func(m Metric, v Value) string { return m.Show(v.Baseline, digits) }
	skill := func(_ Metric, v Value) string { return Rounded(v.Skill, digits) }
	better := func(_ Metric, v Value) string { return FormatShare(v.Better) }

	views := []view{{head: "value", show: number}}
	if d.hasIntervals() {
		head := FormatConfidence(d.Confidence) + " interval"
		views = append(views, view{head: head, show: interval, isInterval: true})
	}
	if d.hasBaseline() {
		views = append(views, view{head: "baseline", show: baseline}, view{head: "skill", show: skill})
	}
	if d.hasBetter() {
		views = append(views, view{head: "better", show: better})
	}
	if d.Comparison != nil {
		views = append(views, d.gainViews(digits)...)
	}
	return views
}

func formatInterval(m Metric, v Value, digits int) string {
	if !isDefined(v.Low) {
		return "[" + undefinedText + "]"
	}
	return fmt.Sprintf("[%s, %s]", m.Show(v.Low, digits), m.Show(v.High, digits))
}

// keyColumns returns a column for each key, with a row for each result.
func (d *Document) keyColumns(keys ...key) []Column {
	columns := make([]Column, len(keys))
	for c, k := range keys {
		columns[c] = Column{Head: k.name, Right: k.isCount}
		for _, result := range d.Results {
			columns[c].Cells = append(columns[c].Cells, k.of(result))
		}
	}
	return columns
}

// metricColumns returns the columns of all metrics, with a row for each result.
func (d *Document) metricColumns(digits int) []Column {
	var columns []Column
	views := d.views(digits)
	for m, metric := range d.Metrics {
		columns = append(columns, Column{Head: metric.Name, Cells: d.cellsOf(m, views[0]), Right: true})
		for _, v := range views[1:] {
			cells := d.cellsOf(m, v)
			if v.isInterval {
				addIntervals(columns[len(columns)-1].Cells, cells)
			} else {
				columns = append(columns, Column{Head: metric.Name + " " + v.head, Cells: cells, Right: true})
			}
		}
	}
	hasDiagnoses := d.Results[0].Diagnosis != nil
	if hasDiagnoses && !d.showsSentences() {
		columns = append(columns, d.keyColumns(diagnosisKey)...)
	}
	return columns
}

// cellsOf returns a view of metric m for each result.
func (d *Document) cellsOf(m int, v view) []string {
	cells := make([]string, len(d.Results))
	for i, result := range d.Results {
		if !v.isOfGain || !d.IsReference(result) {
			cells[i] = v.show(d.Metrics[m], result.Values[m])
		}
	}
	return cells
}

// addIntervals puts each interval into the cell of its number, so that a split table never separates the two.
// The intervals are padded to one width, so that the numbers still line up.
func addIntervals(numbers, intervals []string) {
	width := 0
	for _, interval := range intervals {
		width = max(width, len(interval))
	}
	for row, interval := range intervals {
		numbers[row] += fmt.Sprintf("%s%*s", columnGap, width, interval)
	}
}

// summaryColumns returns the summary, with a row for each metric.
func (d *Document) summaryColumns(digits int) []Column {
	columns := []Column{{Head: "summary"}}
	for _, head := range distributionKeys {
		columns = append(columns, Column{Head: head, Right: true})
	}
	for _, distribution := range d.Summary {
		cells := []string{distribution.Name, strconv.Itoa(distribution.Count)}
		for _, number := range distribution.statistics() {
			cells = append(cells, distribution.Show(number, digits))
		}
		appendRow(columns, cells)
	}
	return columns
}

func appendRow(columns []Column, cells []string) {
	for c, cell := range cells {
		columns[c].Cells = append(columns[c].Cells, cell)
	}
}
