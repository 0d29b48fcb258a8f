package explain

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
)

// symbolKey explains the symbols in the formulas.
const symbolKey = "s is simulated, o observed and e = s − o. A bar is a mean, σ the sample standard deviation, " +
	"r Pearson's correlation and Qo(p) the type 7 quantile of obs. Ranges hold for positive values."

// Metrics describes the requested metrics, or the whole catalogue if there are none.
func Metrics(requests []metrics.Request, style output.Style) ([]byte, error) {
	if len(requests) == 0 {
		return describeCatalogue(style)
	}
	return describeMetrics(distinctMetrics(requests), style)
}

func describeCatalogue(style output.Style) ([]byte, error) {
	switch style.Format {
	case output.JSON:
		return metricsJSON(metrics.All())
	case output.Markdown:
		return catalogueMarkdown(), nil
	}
	const allColumns = 3 // a table whose columns are all repeated is never split
	page := output.Page{Width: style.Width}
	for _, family := range metrics.Families() {
		page.Table(allColumns, familyTable(family)...)
	}
	page.Table(allColumns, setTable()...)
	page.Prose("'hydroeval metrics NAME' gives a metric's formula, parameters and origin.")
	return page.Bytes()
}

func describeMetrics(chosen []*metrics.Metric, style output.Style) ([]byte, error) {
	switch style.Format {
	case output.JSON:
		return metricsJSON(chosen)
	case output.Markdown:
		return metricsMarkdown(chosen), nil
	}
	page := output.Page{Width: style.Width}
	for _, metric := range chosen {
		lines := []output.Fact{{Name: metric.Name, Text: metric.Title}}
		for _, fact := range factsOf(metric) {
			lines = append(lines, output.Fact{Name: "  " + fact.Name, Text: fact.Text})
		}
		page.Facts(lines...)
	}
	page.Prose(symbolKey)
	return page.Bytes()
}

// distinctMetrics returns each metric once, even if it was requested with different parameters.
func distinctMetrics(requests []metrics.Request) []*metrics.Metric {
	var distinct []*metrics.Metric
	for _, request := range requests {
		if !slices.Contains(distinct, request.Metric) {
			distinct = append(distinct, request.Metric)
		}
	}
	return distinct
}

// The columns have a minimum width, so that the tables of all families line up.
const (
	minNameWidth  = 22
	minTitleWidth = 42
)

func familyTable(family metrics.Family) []output.Column {
	var names, ideals, titles []string
	for _, metric := range family.Metrics {
		name := metric.Name
		if metric.Aliases != nil {
			name += " (" + strings.Join(metric.Aliases, ", ") + ")"
		}
		names = append(names, name)
		ideals = append(ideals, metric.IdealText())
		titles = append(titles, metric.Title)
	}
	return []output.Column{
		{Head: "name", Cells: names, MinWidth: minNameWidth},
		{Head: "ideal", Cells: ideals, Right: true},
		{Head: family.Name, Cells: titles, MinWidth: minTitleWidth},
	}
}

func setTable() []output.Column {
	var names, sizes, titles []string
	for _, set := range metrics.Sets {
		names = append(names, set.Name)
		sizes = append(sizes, strconv.Itoa(len(set.Members())))
		titles = append(titles, set.Title)
	}
	return []output.Column{
		{Head: "set", Cells: names},
		{Head: "size", Cells: sizes, Right: true},
		{Head: "what it holds", Cells: titles},
	}
}

// setsOf returns the names of the sets that a metric is in.
func setsOf(metric *metrics.Metric) []string {
	var names []string
	for _, set := range metrics.Sets {
		if slices.Contains(set.Members(), metric) {
			names = append(names, set.Name)
		}
	}
	return names
}

// factsOf returns the lines that describe a metric, without the empty ones.
func factsOf(metric *metrics.Metric) []output.Fact {
	facts := []output.Fact{
		{Name: "Aliases", Text: strings.Join(metric.Aliases, ", ")},
		{Name: "Formula", Text: metric.Formula},
		{Name: "Range", Text: metric.RangeText()},
		{Name: "Ideal", Text: metric.IdealText()},
	}
	for _, param := range metric.Params {
		facts = append(facts, output.Fact{Name: "Parameter", Text: describeParameter(param)})
	}
	if metric.Has(metrics.NeedsTime) {
		facts = append(facts, output.Fact{Name: "Needs", Text: "a time column"})
	}
	facts = append(facts,
		output.Fact{Name: "Use", Text: metric.Use},
		output.Fact{Name: "Origin", Text: metric.Origin},
		output.Fact{Name: "Sets", Text: strings.Join(setsOf(metric), ", ")},
	)
	return slices.DeleteFunc(facts, func(fact output.Fact) bool { return fact.Text == "" })
}

// describeParameter writes "name=default: meaning (domain)". A default of NaN means that there is no fixed one.
func describeParameter(param metrics.Param) string {
	name := param.Name
	if !math.IsNaN(param.Default) {
		name += fmt.Sprint("=", param.Default)
	}
	return fmt.Sprintf("%s: %s (%s)", name, param.Meaning, param.Domain.Text)
}
