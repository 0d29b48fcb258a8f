package output

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"hydroeval/internal/phrase"
)

const (
	proseWidth = 80
	columnGap  = "  "
)

// Column is a column of a table for people.
type Column struct {
	Head  string
	Cells []string
	Right bool // aligned as numbers are
	Least int  // width, to line up with other tables
}

func (c Column) width() int {
	width := max(c.Least, twwidth.Width(c.Head))
	for _, cell := range c.Cells {
		width = max(width, twwidth.Width(cell))
	}
	return width + len(columnGap)
}

// Fact is a named line above a table.
type Fact struct{ Name, Text string }

// Page collects text for a terminal, with a blank line between its parts and no control characters.
type Page struct {
	Width int // of the terminal; 0 lets tables be as wide as they need

	text      bytes.Buffer
	err       error
	isFlushed bool
}

// Bytes returns the text.
func (p *Page) Bytes() ([]byte, error) {
	return regexp.MustCompile(`(?m) +$`).ReplaceAll(p.text.Bytes(), nil), p.err
}

// flush moves the text so far to a writer.
func (p *Page) flush(out io.Writer) error {
	text, err := p.Bytes()
	p.text.Reset()
	p.isFlushed = true
	_, writeErr := out.Write(text)
	return cmp.Or(err, writeErr)
}

func (p *Page) startPart() {
	if p.text.Len() > 0 || p.isFlushed {
		p.text.WriteByte('\n')
	}
}

func (p *Page) proseWidth() int {
	if p.Width > 0 {
		return min(p.Width, 100)
	}
	return proseWidth
}

// Prose adds wrapped sentences, each on its own lines.
func (p *Page) Prose(sentences ...string) {
	if len(sentences) > 0 {
		p.startPart()
	}
	indent := ""
	if len(sentences) > 1 {
		indent = "  "
	}
	for _, sentence := range sentences {
		p.text.WriteString(Wrap(phrase.Printable(sentence), p.proseWidth()-len(indent), indent) + "\n")
	}
}

// Facts adds named lines, leaving out the empty ones.
func (p *Page) Facts(facts ...Fact) {
	facts = slices.DeleteFunc(facts, func(f Fact) bool { return f.Text == "" })
	if len(facts) == 0 {
		return
	}
	p.startPart()
	width := len(slices.MaxFunc(facts, func(a, b Fact) int { return len(a.Name) - len(b.Name) }).Name) + len(columnGap)
	for _, fact := range facts {
		fmt.Fprintf(&p.text, "%-*s%s\n", width, fact.Name, Wrap(phrase.Printable(fact.Text), p.proseWidth()-width, strings.Repeat(" ", width)))
	}
}

// Wrap breaks text into lines of a width, and indents all but the first.
func Wrap(text string, width int, indent string) string {
	var out strings.Builder
	used := 0
	for i, word := range strings.Split(text, " ") {
		length := twwidth.Width(word)
		switch {
		case i == 0:
		case used+1+length > width:
			out.WriteString("\n" + indent)
			used = 0
		default:
			out.WriteByte(' ')
			used++
		}
		out.WriteString(word)
		used += length
	}
	return out.String()
}

func (p *Page) fits(columns []Column) bool {
	total := -len(columnGap)
	for _, column := range columns {
		total += column.width()
	}
	return p.Width == 0 || total <= p.Width
}

// Table adds a table. If it is too wide for the terminal it goes on below, repeating its first columns.
func (p *Page) Table(repeated int, columns ...Column) {
	for c := range columns {
		columns[c].Head = phrase.Printable(columns[c].Head)
		for i, cell := range columns[c].Cells {
			columns[c].Cells[i] = phrase.Printable(cell)
		}
	}
	lead, rest := columns[:repeated], columns[repeated:]
	for {
		n := min(1, len(rest))
		for n < len(rest) && (p.fits(slices.Concat(lead, rest[:n+1])) || !p.fits(slices.Concat(lead, rest[:1]))) {
			n++
		}
		p.draw(slices.Concat(lead, rest[:n]))
		if rest = rest[n:]; len(rest) == 0 {
			return
		}
	}
}

func (p *Page) draw(columns []Column) {
	p.startPart()
	heads, aligns, rows := make([]string, len(columns)), make([]tw.Align, len(columns)), make([][]string, len(columns[0].Cells))
	paddings := make([]tw.Padding, len(columns))
	for c, column := range columns {
		heads[c], aligns[c], paddings[c] = column.Head, tw.AlignLeft, tw.Padding{Overwrite: true}
		if column.Right {
			aligns[c] = tw.AlignRight
		}
		if c < len(columns)-1 {
			paddings[c].Right = " "
		}
		if c > 0 {
			paddings[c].Left = " "
		}
		if spare := column.Least - twwidth.Width(column.Head); spare > 0 {
			heads[c] += strings.Repeat(" ", spare)
		}
		for i, cell := range column.Cells {
			rows[i] = append(rows[i], cell)
		}
	}
	cells := tw.CellConfig{
		Formatting: tw.CellFormatting{AutoWrap: tw.WrapNone, AutoFormat: tw.Off},
		Alignment:  tw.CellAlignment{PerColumn: aligns},
		Padding:    tw.CellPadding{Global: tw.Padding{Overwrite: true}, PerColumn: paddings},
	}
	table := tablewriter.NewTable(&p.text,
		tablewriter.WithRenderer(renderer.NewBlueprint(tw.Rendition{
			Borders:  tw.BorderNone,
			Symbols:  tw.NewSymbols(tw.StyleASCII),
			Settings: tw.Settings{Separators: tw.Separators{BetweenColumns: tw.Off}, Lines: tw.Lines{ShowHeaderLine: tw.On}},
		})),
		tablewriter.WithTrimSpace(tw.Off), tablewriter.WithHeaderConfig(cells), tablewriter.WithRowConfig(cells))
	table.Header(heads)
	p.err = errors.Join(p.err, table.Bulk(rows), table.Render())
}
