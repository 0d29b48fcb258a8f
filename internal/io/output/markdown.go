package output

import (
	"bufio"
	"io"
	"slices"
	"strings"
	"unicode"

	"hydroeval/internal/phrase"
)

// writeMarkdown writes the results, a list of notes, the details and the summary, with empty lines between them.
func (d *Document) writeMarkdown(out *bufio.Writer, digits int) {
	if d.Comparison != nil {
		d.writeMarkdownComparison(out, digits)
	}
	if !d.summarisesComparison() {
		columns := slices.Concat(d.keyColumns(d.keys()...), d.keyColumns(nKey, droppedKey), d.metricColumns(digits))
		WriteMarkdownTable(out, columns...)
	}
	if notes := d.markdownNotes(); len(notes) > 0 {
		writeLine(out, "")
		for _, note := range notes {
			writeLine(out, "- "+EscapeMarkdown(note))
		}
	}
	if d.Detail != nil {
		writeLine(out, "")
		detailColumns, _ := d.detailColumns()
		writeMarkdownHead(out, detailColumns)
		for cells := range d.detailCells(digits) {
			writeMarkdownRow(out, detailColumns, cells)
		}
	}
	if d.Summary != nil {
		writeLine(out, "")
		WriteMarkdownTable(out, d.summaryColumns(digits)...)
	}
}

// writeMarkdownComparison writes the verdict and the comparison over the stations, which come before the results.
func (d *Document) writeMarkdownComparison(out *bufio.Writer, digits int) {
	writeLine(out, EscapeMarkdown(strings.Join(d.Comparison.Verdict, " "))+"\n")
	if !d.showsComparisonRows() {
		return
	}
	columns, _ := d.comparisonColumns(digits)
	WriteMarkdownTable(out, columns...)
	if !d.summarisesComparison() {
		writeLine(out, "")
	}
}

// markdownNotes returns the footnotes, after those shared facts that have no column in Markdown.
func (d *Document) markdownNotes() []string {
	facts, _ := d.notes()
	if unit := d.Results[0].Unit; unit != "" && !d.varies(unitKey) {
		facts = append(facts, "unit: "+unit)
	}
	if d.hasIntervals() {
		facts = append(facts, "in brackets: "+FormatConfidence(d.Confidence)+" intervals")
	}
	if d.hasBaseline() {
		facts = append(facts, "baseline: "+d.Baseline)
	}
	for _, fact := range d.comparisonFacts() {
		facts = append(facts, strings.ToLower(fact.Name)+": "+fact.Text)
	}
	if d.Comparison != nil {
		for _, note := range d.Comparison.Notes {
			facts = append(facts, "in all: "+note)
		}
	}
	return slices.Concat(facts, d.Footnotes(), d.sentences())
}

// WriteMarkdownTable writes a table to a buffer, which keeps any error.
// All text is escaped, except the cells of right-aligned columns, which must hold only numbers.
func WriteMarkdownTable(out io.StringWriter, columns ...Column) {
	writeMarkdownHead(out, columns)
	cells := make([]string, len(columns))
	for row := range columns[0].Cells {
		for c, column := range columns {
			cells[c] = column.Cells[row]
		}
		writeMarkdownRow(out, columns, cells)
	}
}

func writeMarkdownHead(out io.StringWriter, columns []Column) {
	heads := make([]string, len(columns))
	rules := make([]string, len(columns))
	for c, column := range columns {
		heads[c] = EscapeMarkdown(column.Head)
		rules[c] = "---"
		if column.Right {
			rules[c] = "---:"
		}
	}
	writeMarkdownLine(out, heads)
	writeMarkdownLine(out, rules)
}

// writeMarkdownRow escapes the cells in place, and writes them.
func writeMarkdownRow(out io.StringWriter, columns []Column, cells []string) {
	for c, column := range columns {
		if !column.Right {
			cells[c] = EscapeMarkdown(cells[c])
		}
	}
	writeMarkdownLine(out, cells)
}

func writeMarkdownLine(out io.StringWriter, cells []string) {
	writeLine(out, "| "+strings.Join(cells, " | ")+" |")
}

// EscapeMarkdown makes a text show as it is, and not as markup or HTML.
func EscapeMarkdown(text string) string {
	const markup = "\\`*[]|>&~$#"
	var out strings.Builder
	runes := []rune(phrase.Printable(text))
	for i, r := range runes {
		if r == '<' {
			out.WriteString("&lt;") // some viewers ignore a backslash before it
			continue
		}
		// An underscore inside a word, as in "kge_2009", is no markup.
		isEmphasis := r == '_' && !isInsideWord(runes, i)
		if isEmphasis || strings.ContainsRune(markup, r) {
			out.WriteByte('\\')
		}
		out.WriteRune(r)
	}
	return out.String()
}

func isInsideWord(runes []rune, i int) bool {
	if i == 0 || i == len(runes)-1 {
		return false
	}
	return isLetterOrDigit(runes[i-1]) && isLetterOrDigit(runes[i+1])
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
