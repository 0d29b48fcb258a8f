package output

import (
	"bufio"
	"cmp"
	"fmt"
	"slices"
	"strings"
)

func (d *Document) writeTables(out *bufio.Writer, page *Page, digits int) error {
	page.Facts(d.SharedFacts(digits)...)
	if len(d.Results) == 1 {
		d.writeOne(page, digits)
	} else {
		d.writeMany(page, digits)
	}
	page.Prose(d.Footnotes()...)
	page.Prose(d.sentences()...)
	if d.Detail != nil {
		if err := d.writeDetailTable(out, page, digits); err != nil {
			return err
		}
	}
	if d.Summary != nil {
		page.Table(1, d.summaryColumns(digits)...)
	}
	return page.flush(out)
}

// SharedFacts says once what all results have in common.
func (d *Document) SharedFacts(digits int) []Fact {
	first := d.Results[0]
	var facts []Fact
	for _, k := range append(d.keys(), nameKey, key{"obs file", func(r Result) string { return r.ObsFile }}) {
		switch {
		case !d.varies(k):
			facts = append(facts, Fact{k.name, k.of(first)})
		case k.name == "file":
			facts = append(facts, Fact{"folder", d.folder()})
		}
	}
	if !d.varies(startKey) && !d.varies(endKey) && first.Start != "" {
		facts = append(facts, Fact{"period", first.Start + " to " + first.End})
	}
	if !d.varies(nKey) && !d.varies(droppedKey) {
		facts = append(facts, Fact{cmp.Or(d.Counts, "pairs"), fmt.Sprintf("%d used, %d dropped", first.N, first.Dropped)})
	}
	if epsilon := epsilonKey(digits); !d.varies(epsilon) {
		facts = append(facts, Fact{epsilon.name, epsilon.of(first)})
	}
	if !d.varies(unitKey) {
		facts = append(facts, Fact{unitKey.name, first.Unit})
	}
	shared, _ := d.notes()
	facts = append(facts, Fact{"notes", strings.Join(shared, "; ")}, Fact{"baseline", d.Baseline})
	if d.Confidence > 0 && len(d.Results) > 1 {
		facts = append(facts, Fact{"intervals", d.confidenceText()})
	}
	for i, fact := range facts {
		facts[i].Name = strings.ToUpper(fact.Name[:1]) + fact.Name[1:]
	}
	return facts
}

func epsilonKey(digits int) key {
	return key{"epsilon", func(r Result) string {
		if r.Epsilon == nil {
			return ""
		}
		return Rounded(*r.Epsilon, digits)
	}}
}

// writeOne gives each metric a row.
func (d *Document) writeOne(page *Page, digits int) {
	column := func(head string, right bool, cell func(Metric, Value) string) Column {
		c := Column{Head: head, Right: right}
		for m, metric := range d.Metrics {
			c.Cells = append(c.Cells, cell(metric, d.Results[0].Values[m]))
		}
		return c
	}
	columns := []Column{column("metric", false, func(m Metric, _ Value) string { return m.Name })}
	for _, v := range d.views(digits) {
		columns = append(columns, column(v.head, !strings.HasSuffix(v.head, "interval"), v.show))
	}
	columns = append(columns,
		column("ideal", true, func(m Metric, _ Value) string { return m.Ideal }),
		column("name", false, func(m Metric, _ Value) string { return m.Title }))
	if !page.fits(columns) {
		columns = columns[:len(columns)-1]
	}
	page.Table(1, columns...)
}

// writeMany gives each result a row.
func (d *Document) writeMany(page *Page, digits int) {
	var columns []Column
	for _, k := range slices.Concat([]key{d.shortFileKey()}, d.keys()[1:], []key{nameKey}) {
		if d.varies(k) {
			columns = append(columns, d.keyColumn(k))
		}
	}
	repeated := len(columns)
	columns = append(columns, d.metricColumns(digits)...)
	for _, together := range [][]key{{nKey, droppedKey}, {startKey, endKey}, {epsilonKey(digits)}, {unitKey}} {
		if slices.ContainsFunc(together, d.varies) {
			for _, k := range together {
				columns = append(columns, d.keyColumn(k))
			}
		}
	}
	page.Table(repeated, columns...)
}
