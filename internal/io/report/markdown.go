package report

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/phrase"
)

func (d *Document) writeMarkdown(out *bytes.Buffer, digits int) {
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
	for i, note := range slices.Concat(notes, d.footnotes(), d.sentences()) {
		if i == 0 {
			out.WriteByte('\n')
		}
		out.WriteString("- " + EscapeMarkdown(note) + "\n")
	}
	if d.Detail != nil {
		out.WriteByte('\n')
		WriteMarkdownTable(out, d.detailColumns(digits)...)
	}
	if d.Summary != nil {
		out.WriteByte('\n')
		WriteMarkdownTable(out, d.summaryColumns(digits)...)
	}
}

// WriteMarkdownTable writes a table. Its text is escaped, except in the cells of number columns.
func WriteMarkdownTable(out *bytes.Buffer, columns ...Column) {
	line := func(cell func(Column) string) {
		for _, column := range columns {
			out.WriteString("| " + cell(column) + " ")
		}
		out.WriteString("|\n")
	}
	line(func(c Column) string { return EscapeMarkdown(c.Head) })
	line(func(c Column) string {
		if c.Right {
			return "---:"
		}
		return "---"
	})
	for row := range columns[0].Cells {
		line(func(c Column) string {
			if c.Right {
				return c.Cells[row]
			}
			return EscapeMarkdown(c.Cells[row])
		})
	}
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
