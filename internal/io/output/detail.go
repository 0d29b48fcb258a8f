package output

import (
	"bufio"
	"bytes"
	"cmp"
	"io"
	"iter"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"hydroeval/internal/phrase"
)

// mostHeldRows is the length up to which a table of details is laid out in memory, and can be split to fit a terminal.
const mostHeldRows = 2000

func (r Result) detailRows() iter.Seq[[]any] {
	if r.Rows == nil {
		return slices.Values([][]any{})
	}
	return r.Rows
}

// detailCells returns the rows of all results as people read them, each after its result's label if there are several.
func (d *Document) detailCells(digits int) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var cells []string
		for i, label := range d.Labels() {
			for row := range d.Results[i].detailRows() {
				if cells = cells[:0]; len(d.Results) > 1 {
					cells = append(cells, label)
				}
				for c, metric := range d.Detail.Columns {
					text, _ := row[c].(string)
					if number, ok := row[c].(float64); ok {
						text = metric.Show(number, digits)
					}
					cells = append(cells, text)
				}
				if !yield(cells) {
					return
				}
			}
		}
	}
}

// detailHeads returns the columns of detailCells without their cells, and the number of rows.
func (d *Document) detailHeads() (columns []Column, rows int) {
	for _, metric := range d.Detail.Columns {
		columns = append(columns, Column{Head: metric.Name})
	}
	for _, result := range d.Results {
		for row := range result.detailRows() {
			rows++
			for c, cell := range row {
				_, isNumber := cell.(float64)
				columns[c].Right = columns[c].Right || isNumber
			}
		}
	}
	if len(d.Results) > 1 {
		columns = slices.Insert(columns, 0, Column{Head: "result"})
	}
	return columns, rows
}

// writeDetailTable adds the details to a page, which it empties into out if they are too many to hold.
func (d *Document) writeDetailTable(out *bufio.Writer, page *Page, digits int) error {
	columns, rows := d.detailHeads()
	if rows > mostHeldRows {
		return page.streamTable(out, columns, d.detailCells(digits))
	}
	for cells := range d.detailCells(digits) {
		for c, cell := range cells {
			columns[c].Cells = append(columns[c].Cells, cell)
		}
	}
	if rows > 0 {
		page.Table(len(columns)-len(d.Detail.Columns)+d.Detail.Lead, columns...)
	}
	return nil
}

// streamTable writes the page so far, and then a table in the look of Table. It goes through the rows twice: first for the widths.
func (p *Page) streamTable(out *bufio.Writer, columns []Column, rows iter.Seq[[]string]) error {
	heads, widths := make([]string, len(columns)), make([]int, len(columns))
	for c, column := range columns {
		heads[c], widths[c] = column.Head, widthOf(column.Head)
	}
	for cells := range rows {
		for c, cell := range cells {
			widths[c] = max(widths[c], widthOf(phrase.Printable(cell)))
		}
	}
	var line []byte
	write := func(cells []string) error {
		line = line[:0]
		for c, cell := range cells {
			cell = phrase.Printable(cell)
			before, after := "", strings.Repeat(" ", widths[c]-widthOf(cell))
			if columns[c].Right {
				before, after = after, before
			}
			line = append(append(append(append(line, before...), cell...), after...), columnGap...)
		}
		line = append(bytes.TrimRight(line, " "), '\n')
		_, err := out.Write(line)
		return err
	}
	p.startPart()
	if err := cmp.Or(p.flush(out), write(heads)); err != nil {
		return err
	}
	total := -len(columnGap)
	for _, width := range widths {
		total += width + len(columnGap)
	}
	writeLine(out, strings.Repeat("-", total))
	for cells := range rows {
		if err := write(cells); err != nil {
			return err
		}
	}
	return nil
}

// widthOf spares plain ASCII the cache of the table library.
func widthOf(text string) int {
	if utf8.RuneCountInString(text) == len(text) {
		return len(text)
	}
	return twwidth.Width(text)
}

// writeLine leaves an error to the buffer that it writes to.
func writeLine(out io.StringWriter, line string) {
	_, _ = out.WriteString(line + "\n")
}
