package output

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// This file lays results out in columns, for terminals and Markdown alike.

const mostSentences = 12 // more diagnoses than this are shown as codes

var (
	nKey       = key{"n", func(r Result) string { return strconv.Itoa(r.N) }}
	droppedKey = key{"dropped", func(r Result) string { return strconv.Itoa(r.Dropped) }}
	startKey   = key{"start", func(r Result) string { return r.Start }}
	unitKey    = key{"unit", func(r Result) string { return r.Unit }}
	nameKey    = key{"name", func(r Result) string { return r.Name }}
	endKey     = key{"end", func(r Result) string { return r.End }}
)

func (d *Document) keyColumn(k key) Column {
	column := Column{Head: k.name, Right: k.name == nKey.name || k.name == droppedKey.name}
	for _, result := range d.Results {
		column.Cells = append(column.Cells, k.of(result))
	}
	return column
}

// view is one way to show a Value, under a heading of its own.
type view struct {
	head string
	show func(Metric, Value) string
}

func (d *Document) views(digits int) []view {
	views := []view{{"value", func(m Metric, v Value) string { return m.Show(v.Number, digits) }}}
	if d.Confidence > 0 {
		views = append(views, view{d.confidenceText() + " interval", func(m Metric, v Value) string {
			if !isDefined(v.Low) {
				return "[" + undefinedText + "]"
			}
			return fmt.Sprintf("[%s, %s]", m.Show(v.Low, digits), m.Show(v.High, digits))
		}})
	}
	if d.Baseline != "" {
		views = append(views,
			view{"baseline", func(m Metric, v Value) string { return m.Show(v.Baseline, digits) }},
			view{"skill", func(_ Metric, v Value) string { return Rounded(v.Skill, digits) }})
	}
	if d.Confidence > 0 && d.Baseline != "" {
		views = append(views, view{"better", func(_ Metric, v Value) string { return shareText(v.Better) }})
	}
	return views
}

func (d *Document) confidenceText() string {
	return strconv.FormatFloat(100*d.Confidence, 'g', 6, 64) + "%"
}

// shareText never rounds to all or to none.
func shareText(share float64) string {
	switch {
	case !isDefined(share):
		return undefinedText
	case share > 0.99 && share < 1:
		return ">99%"
	case share > 0 && share < 0.01:
		return "<1%"
	}
	return fmt.Sprintf("%.0f%%", 100*share)
}

// metricColumns gives each result a row. A value and its interval share a column.
func (d *Document) metricColumns(digits int) []Column {
	var columns []Column
	for m, metric := range d.Metrics {
		for i, v := range d.views(digits) {
			column := Column{Head: metric.Name, Right: true}
			if i > 0 {
				column.Head += " " + v.head
			}
			for _, result := range d.Results {
				column.Cells = append(column.Cells, v.show(metric, result.Values[m]))
			}
			if i != 1 || d.Confidence == 0 {
				columns = append(columns, column)
				continue
			}
			values := columns[len(columns)-1].Cells
			width := len(slices.MaxFunc(column.Cells, func(a, b string) int { return len(a) - len(b) }))
			for row, interval := range column.Cells {
				values[row] += fmt.Sprintf("%s%*s", columnGap, width, interval)
			}
		}
	}
	if d.Results[0].Diagnosis != nil && len(d.Results) > mostSentences {
		columns = append(columns, d.keyColumn(key{"diagnosis", func(r Result) string { return strings.Join(r.Diagnosis, ", ") }}))
	}
	return columns
}

func (d *Document) summaryColumns(digits int) []Column {
	columns := []Column{{Head: "summary"}}
	for _, head := range distributionKeys {
		columns = append(columns, Column{Head: head, Right: true})
	}
	for _, distribution := range d.Summary {
		cells := []string{distribution.Name, strconv.Itoa(distribution.Count)}
		for _, number := range distribution.numbers()[1:] {
			cells = append(cells, distribution.Show(number, digits))
		}
		for c, cell := range cells {
			columns[c].Cells = append(columns[c].Cells, cell)
		}
	}
	return columns
}
