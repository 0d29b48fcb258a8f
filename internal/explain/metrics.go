// Package explain describes, for people and as JSON, the catalogue of metrics and how a file is understood.
package explain

import (
	"bytes"
	"fmt"
	"math"
	"slices"
	"strings"

	"hydroeval/internal/io/output"
	"hydroeval/internal/metrics"
	"hydroeval/internal/numeric"
)

const symbolKey = "s is simulated, o observed and e = s − o. A bar is a mean, σ the sample standard deviation, r Pearson's correlation " +
	"and Qo(p) the type 7 quantile of obs. Ranges hold for positive values."

// Metrics describes the metrics asked for, or lists the catalogue if there are none.
func Metrics(requests []metrics.Request, style output.Style) ([]byte, error) {
	var chosen []*metrics.Metric
	for _, request := range requests {
		if !slices.Contains(chosen, request.Metric) {
			chosen = append(chosen, request.Metric)
		}
	}
	whole := chosen == nil
	if whole {
		chosen = metrics.All()
	}
	page := output.Page{Width: style.Width}
	switch {
	case style.Format == output.JSON:
		return metricsJSON(chosen)
	case style.Format == output.Markdown:
		return metricsMarkdown(chosen, whole), nil
	case whole:
		listCatalogue(&page)
	default:
		for _, metric := range chosen {
			page.Facts(append([]output.Fact{{Name: metric.Name, Text: metric.Title}}, factsOf(metric, "  ")...)...)
		}
		page.Prose(symbolKey)
	}
	return page.Bytes()
}

func listCatalogue(page *output.Page) {
	for _, family := range metrics.Families() {
		names, ideals, titles := output.Column{Head: "name"}, output.Column{Head: "ideal", Right: true}, output.Column{Head: family.Name}
		for _, metric := range family.Metrics {
			name := metric.Name
			if metric.Aliases != nil {
				name += " (" + strings.Join(metric.Aliases, ", ") + ")"
			}
			names.Cells, ideals.Cells, titles.Cells = append(names.Cells, name), append(ideals.Cells, metric.IdealText()), append(titles.Cells, metric.Title)
		}
		names.Least, titles.Least = 22, 42 // the same in every family
		page.Table(3, names, ideals, titles)
	}
	page.Table(3, setColumns()...)
	page.Prose("'hydroeval metrics NAME' gives a metric's formula, parameters and origin.")
}

func setColumns() []output.Column {
	columns := []output.Column{{Head: "set"}, {Head: "size", Right: true}, {Head: "what it holds"}}
	for _, set := range metrics.Sets {
		for c, cell := range []string{set.Name, fmt.Sprint(len(set.Members())), set.Title} {
			columns[c].Cells = append(columns[c].Cells, cell)
		}
	}
	return columns
}

func setsOf(metric *metrics.Metric) []string {
	var names []string
	for _, set := range metrics.Sets {
		if slices.Contains(set.Members(), metric) {
			names = append(names, set.Name)
		}
	}
	return names
}

func factsOf(metric *metrics.Metric, indent string) []output.Fact {
	facts := []output.Fact{
		{Name: "Aliases", Text: strings.Join(metric.Aliases, ", ")},
		{Name: "Formula", Text: metric.Formula},
		{Name: "Range", Text: metric.RangeText()},
		{Name: "Ideal", Text: metric.IdealText()},
	}
	for _, param := range metric.Params {
		name := param.Name
		if !math.IsNaN(param.Default) {
			name += fmt.Sprint("=", param.Default)
		}
		facts = append(facts, output.Fact{Name: "Parameter", Text: fmt.Sprintf("%s: %s (%s)", name, param.Meaning, param.Domain.Text)})
	}
	if metric.Has(metrics.NeedsTime) {
		facts = append(facts, output.Fact{Name: "Needs", Text: "a time column"})
	}
	facts = append(facts, output.Fact{Name: "Use", Text: metric.Use}, output.Fact{Name: "Origin", Text: metric.Origin},
		output.Fact{Name: "Sets", Text: strings.Join(setsOf(metric), ", ")})
	for i := range facts {
		facts[i].Name = indent + facts[i].Name
	}
	return slices.DeleteFunc(facts, func(f output.Fact) bool { return f.Text == "" })
}

func metricsMarkdown(chosen []*metrics.Metric, whole bool) []byte {
	var out bytes.Buffer
	fmt.Fprintf(&out, "# Metrics\n\n%s\n", symbolKey)
	if whole {
		out.WriteString("\n`stats -m` takes names, aliases and sets, with parameters after colons: `-m nse,dmod:j=1.5,kge`.\n\n")
		output.WriteMarkdownTable(&out, setColumns()...)
	}
	family := ""
	for _, metric := range chosen {
		if whole && metric.Family != family {
			family = metric.Family
			fmt.Fprintf(&out, "\n## %s\n", family)
		}
		fmt.Fprintf(&out, "\n### %s\n\n%s.\n\n", metric.Name, metric.Title)
		for _, fact := range factsOf(metric, "") {
			fmt.Fprintf(&out, "- %s: %s\n", fact.Name, output.EscapeMarkdown(fact.Text))
		}
	}
	return out.Bytes()
}

func metricsJSON(chosen []*metrics.Metric) ([]byte, error) {
	type parameter struct {
		Name    string   `json:"name"`
		Default *float64 `json:"default"`
		Meaning string   `json:"meaning"`
		Domain  string   `json:"domain"`
	}
	type entry struct {
		Name       string      `json:"name"`
		Aliases    []string    `json:"aliases"`
		Title      string      `json:"title"`
		Formula    string      `json:"formula"`
		Range      string      `json:"range"`
		Ideal      *float64    `json:"ideal"`
		Min        *float64    `json:"min"`
		Max        *float64    `json:"max"`
		Parameters []parameter `json:"parameters"`
		NeedsTime  bool        `json:"needs_time"`
		Family     string      `json:"family"`
		Sets       []string    `json:"sets"`
		Use        string      `json:"use"`
		Origin     string      `json:"origin"`
	}
	entries := make([]entry, len(chosen))
	for i, m := range chosen {
		entries[i] = entry{
			Name: m.Name, Aliases: append([]string{}, m.Aliases...), Title: m.Title, Formula: m.Formula,
			Range: m.RangeText(), Ideal: finite(m.Ideal), Min: finite(m.Low), Max: finite(m.High), Parameters: []parameter{},
			NeedsTime: m.Has(metrics.NeedsTime), Family: m.Family, Sets: setsOf(m), Use: m.Use, Origin: m.Origin,
		}
		for _, p := range m.Params {
			entries[i].Parameters = append(entries[i].Parameters, parameter{p.Name, finite(p.Default), p.Meaning, p.Domain.Text})
		}
	}
	var out bytes.Buffer
	err := output.WriteJSON(&out, map[string]any{"metrics": entries})
	return out.Bytes(), err
}

// finite gives JSON a null for what it cannot hold.
func finite(v float64) *float64 {
	if !numeric.IsFinite(v) {
		return nil
	}
	return &v
}
