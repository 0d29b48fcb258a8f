package output

import (
	"bufio"
	"slices"
)

// maxLoadedRows is the length up to which a table of details is laid out in memory.
// Only such a table can be split to fit the terminal.
const maxLoadedRows = 2000

// writeTables writes the format Table: the shared facts, the results, footnotes, details and the summary.
func (d *Document) writeTables(out *bufio.Writer, width, digits int) error {
	if d.Comparison != nil {
		return d.writeComparisonTables(out, width, digits)
	}
	page := &Page{Width: width}
	page.Facts(d.SharedFacts(digits)...)
	if len(d.Results) == 1 {
		d.addRowPerMetric(page, digits)
	} else {
		d.addRowPerResult(page, digits)
	}
	page.Prose(d.Footnotes()...)
	page.Prose(d.sentences()...)
	if d.Detail != nil {
		if err := d.addDetails(out, page, digits); err != nil {
			return err
		}
	}
	if d.Summary != nil {
		page.Table(1, d.summaryColumns(digits)...)
	}
	return page.flush(out)
}

// addRowPerMetric adds the table of a single result.
func (d *Document) addRowPerMetric(page *Page, digits int) {
	names, ideals, titles := d.metricDescriptions()
	columns := []Column{names}
	for _, v := range d.views(digits) {
		columns = append(columns, d.rowPerMetric(d.Results[0], v))
	}
	page.tableWithTitles(append(columns, ideals), titles)
}

// metricDescriptions returns three columns with a row for each metric.
func (d *Document) metricDescriptions() (names, ideals, titles Column) {
	names = Column{Head: "metric"}
	ideals = Column{Head: "ideal", Right: true}
	titles = Column{Head: "name"}
	for _, metric := range d.Metrics {
		names.Cells = append(names.Cells, metric.Name)
		ideals.Cells = append(ideals.Cells, metric.Ideal)
		titles.Cells = append(titles.Cells, metric.Title)
	}
	return names, ideals, titles
}

// rowPerMetric returns one view of each value of a result.
func (d *Document) rowPerMetric(r Result, v view) Column {
	column := Column{Head: v.head, Right: !v.isInterval}
	for m, metric := range d.Metrics {
		column.Cells = append(column.Cells, v.show(metric, r.Values[m]))
	}
	return column
}

// tableWithTitles adds the titles only if they fit, since they are not worth splitting the table for.
func (p *Page) tableWithTitles(columns []Column, titles Column) {
	if p.fits(columns, []Column{titles}) {
		columns = append(columns, titles)
	}
	p.Table(1, columns...)
}

// addRowPerResult adds the table of several results. It leaves out the keys that are among the shared facts.
func (d *Document) addRowPerResult(page *Page, digits int) {
	keys := append(d.labelKeys(obsKey), nameKey)
	identifying := d.keyColumns(d.varying(keys)...)
	columns := slices.Concat(identifying, d.metricColumns(digits))

	// The keys of a group are shown together if any of them varies.
	groups := [][]key{{nKey, droppedKey}, {startKey, endKey}, {epsilonKey(digits)}, {unitKey}}
	for _, group := range groups {
		if slices.ContainsFunc(group, d.varies) {
			columns = append(columns, d.keyColumns(group...)...)
		}
	}
	page.Table(len(identifying), columns...)
}

// addDetails adds the table of details to a page. A long table goes straight to out, after the page so far.
func (d *Document) addDetails(out *bufio.Writer, page *Page, digits int) error {
	columns, rows := d.detailColumns()
	if rows == 0 {
		return nil
	}
	if rows > maxLoadedRows {
		return page.streamTable(out, columns, d.detailCells(digits))
	}
	for cells := range d.detailCells(digits) {
		appendRow(columns, cells)
	}
	identifying := d.Detail.Lead
	if d.labelsDetails() {
		identifying++
	}
	page.Table(identifying, columns...)
	return nil
}
