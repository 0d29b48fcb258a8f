package output

import (
	"bufio"
	"bytes"
	"iter"
	"strings"
	"unicode/utf8"

	"github.com/olekukonko/tablewriter/pkg/twwidth"

	"hydroeval/internal/phrase"
)

// streamTable writes the page so far, and then a table that looks like those of Table but is never split.
// It does not keep the rows. Instead it goes through them twice, the first time to measure them.
func (p *Page) streamTable(out *bufio.Writer, columns []Column, rows iter.Seq[[]string]) error {
	p.startPart()
	if err := p.flush(out); err != nil {
		return err
	}

	heads := make([]string, len(columns))
	for c, column := range columns {
		heads[c] = column.Head
	}
	table := streamedTable{out: out, columns: columns, widths: make([]int, len(columns))}
	table.measure(heads)
	for cells := range rows {
		table.measure(cells)
	}

	if err := table.writeRow(heads); err != nil {
		return err
	}
	writeLine(out, strings.Repeat("-", tableWidth(table.widths)))
	for cells := range rows {
		if err := table.writeRow(cells); err != nil {
			return err
		}
	}
	return nil
}

// streamedTable writes a table row by row.
type streamedTable struct {
	out     *bufio.Writer
	columns []Column // without their cells
	widths  []int
	line    []byte // reused for each row
}

// measure widens the columns so that a row fits.
func (t *streamedTable) measure(cells []string) {
	for c, cell := range cells {
		t.widths[c] = max(t.widths[c], displayWidth(phrase.Printable(cell)))
	}
}

func (t *streamedTable) writeRow(cells []string) error {
	line := t.line[:0]
	for c, cell := range cells {
		cell = phrase.Printable(cell)
		padding := strings.Repeat(" ", t.widths[c]-displayWidth(cell))
		if t.columns[c].Right {
			line = append(line, padding...)
			line = append(line, cell...)
		} else {
			line = append(line, cell...)
			line = append(line, padding...)
		}
		line = append(line, columnGap...)
	}
	t.line = append(bytes.TrimRight(line, " "), '\n')
	_, err := t.out.Write(t.line)
	return err
}

// displayWidth returns how many places of a terminal a text takes.
// ASCII does not go through the table library, whose cache is slow for millions of different texts.
func displayWidth(text string) int {
	isASCII := utf8.RuneCountInString(text) == len(text)
	if isASCII {
		return len(text)
	}
	return twwidth.Width(text)
}
