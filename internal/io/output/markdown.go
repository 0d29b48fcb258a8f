package output

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/phrase"
)

func (d *Document) writeMarkdown(out *bufio.Writer, digits int) {
	var columns []Column
	for _, k := range append(d.keys(), nKey, droppedKey) {
		columns = append(columns, d.keyColumn(k))
	}
	WriteMarkdownTable(out, append(columns, d.metricColumns(digits)...)...)
	notes, _ := d.notes()
	if unit := d.Results[0].Unit; unit != "" && !d.varies(unitKey) {
		notes = append(notes, "unit: "+unit)
	}
	if d.Confidence > 0 {
		notes = append(notes, "in brackets: "+d.confidenceText()+" intervals")
	}
	if d.Baseline != "" {
		notes = append(notes, "baseline: "+d.Baseline)
	}
	for i, note := range slices.Concat(notes, d.Footnotes(), d.sentences()) {
		if i == 0 {
			writeLine(out, "")
		}
		writeLine(out, "- "+EscapeMarkdown(note))
	}
	if d.Detail != nil {
		writeLine(out, "")
		heads, _ := d.detailHeads()
		WriteMarkdownTable(out, heads...)
		for cells := range d.detailCells(digits) {
			writeMarkdownRow(out, heads, func(c int) string { return cells[c] })
		}
	}
	if d.Summary != nil {
		writeLine(out, "")
		WriteMarkdownTable(out, d.summaryColumns(digits)...)
	}
}

// WriteMarkdownTable writes a table to a buffer, which keeps any error. Its text is escaped, except in the cells of number columns.
func WriteMarkdownTable(out io.StringWriter, columns ...Column) {
	heads, rules := "|", "|"
	for _, column := range columns {
		heads += " " + EscapeMarkdown(column.Head) + " |"
		rules += " ---" + phrase.If(column.Right, ":") + " |"
	}
	writeLine(out, heads+"\n"+rules)
	for row := range columns[0].Cells {
		writeMarkdownRow(out, columns, func(c int) string { return columns[c].Cells[row] })
	}
}

func writeMarkdownRow(out io.StringWriter, columns []Column, cell func(c int) string) {
	cells := make([]string, len(columns))
	for c, column := range columns {
		if cells[c] = cell(c); !column.Right {
			cells[c] = EscapeMarkdown(cells[c])
		}
	}
	writeLine(out, "| "+strings.Join(cells, " | ")+" |")
}

// EscapeMarkdown makes text show as it is. An underscore within a word needs no escape.
func EscapeMarkdown(text string) string {
	var out strings.Builder
	runes := []rune(phrase.Printable(text))
	inWord := func(i int) bool {
		return i >= 0 && i < len(runes) && (unicode.IsLetter(runes[i]) || unicode.IsDigit(runes[i]))
	}
	for i, r := range runes {
		switch {
		case r == '<':
			out.WriteString("&lt;")
			continue
		case strings.ContainsRune("\\`*[]|>&~$#", r), r == '_' && (!inWord(i-1) || !inWord(i+1)):
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}
