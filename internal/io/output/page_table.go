package output

import (
	"errors"
	"slices"
	"strings"

	"github.com/olekukonko/tablewriter"
	"github.com/olekukonko/tablewriter/pkg/twwidth"
	"github.com/olekukonko/tablewriter/renderer"
	"github.com/olekukonko/tablewriter/tw"

	"hydroeval/internal/phrase"
)

// Column is a column of a table for people. All columns of a table have the same number of cells.
type Column struct {
	Head     string
	Cells    []string
	Right    bool // aligned to the right, as numbers are
	MinWidth int  // the minimum width, so that several tables can line up
}

// width returns how many places of a terminal the column takes. A Chinese character takes two.
func (c Column) width() int {
	width := max(c.MinWidth, twwidth.Width(c.Head))
	for _, cell := range c.Cells {
		width = max(width, twwidth.Width(cell))
	}
	return width
}

// Table adds a table. If it is too wide for the terminal, the remaining columns go into further tables below.
// Each of those starts with the first columns again; repeated says how many.
// Control characters are removed from the columns in place.
func (p *Page) Table(repeated int, columns ...Column) {
	for c := range columns {
		columns[c].Head = phrase.Printable(columns[c].Head)
		for row, cell := range columns[c].Cells {
			columns[c].Cells[row] = phrase.Printable(cell)
		}
	}
	lead, rest := columns[:repeated], columns[repeated:]
	for {
		count := p.columnsThatFit(lead, rest)
		p.render(slices.Concat(lead, rest[:count]))
		rest = rest[count:]
		if len(rest) == 0 {
			return
		}
	}
}

// columnsThatFit returns how many of the remaining columns go beside the leading ones.
// If not even one fits, splitting cannot help, so it returns them all.
func (p *Page) columnsThatFit(lead, rest []Column) int {
	count := 0
	for count < len(rest) && p.fits(lead, rest[:count+1]) {
		count++
	}
	if count == 0 {
		return len(rest)
	}
	return count
}

// fits reports whether the terminal has room for two groups of columns side by side.
func (p *Page) fits(left, right []Column) bool {
	if p.Width == 0 {
		return true
	}
	var widths []int
	for _, column := range slices.Concat(left, right) {
		widths = append(widths, column.width())
	}
	return tableWidth(widths) <= p.Width
}

func tableWidth(columnWidths []int) int {
	total := (len(columnWidths) - 1) * len(columnGap)
	for _, width := range columnWidths {
		total += width
	}
	return total
}

// render adds one table, however wide it is.
func (p *Page) render(columns []Column) {
	heads := make([]string, len(columns))
	rows := make([][]string, len(columns[0].Cells))
	for c, column := range columns {
		// A padded head gives the column its minimum width.
		padding := max(0, column.MinWidth-twwidth.Width(column.Head))
		heads[c] = column.Head + strings.Repeat(" ", padding)
		for row, cell := range column.Cells {
			rows[row] = append(rows[row], cell)
		}
	}

	p.startPart()
	cells := cellConfig(columns)
	table := tablewriter.NewTable(&p.text,
		tablewriter.WithRenderer(plainRenderer()),
		tablewriter.WithTrimSpace(tw.Off),
		tablewriter.WithHeaderConfig(cells),
		tablewriter.WithRowConfig(cells))
	table.Header(heads)
	err := table.Bulk(rows)
	if err == nil {
		err = table.Render()
	}
	p.err = errors.Join(p.err, err)
}

// plainRenderer draws no borders, but only a line of hyphens below the heads.
func plainRenderer() tw.Renderer {
	return renderer.NewBlueprint(tw.Rendition{
		Borders: tw.BorderNone,
		Symbols: tw.NewSymbols(tw.StyleASCII),
		Settings: tw.Settings{
			Separators: tw.Separators{BetweenColumns: tw.Off},
			Lines:      tw.Lines{ShowHeaderLine: tw.On},
		},
	})
}

// cellConfig keeps the library from changing any text. Two neighbours each give one space to the gap between them.
func cellConfig(columns []Column) tw.CellConfig {
	aligns := make([]tw.Align, len(columns))
	paddings := make([]tw.Padding, len(columns))
	for c, column := range columns {
		aligns[c] = tw.AlignLeft
		if column.Right {
			aligns[c] = tw.AlignRight
		}
		paddings[c] = tw.Padding{Left: " ", Right: " ", Overwrite: true}
	}
	paddings[0].Left = ""
	paddings[len(columns)-1].Right = ""
	return tw.CellConfig{
		Formatting: tw.CellFormatting{AutoWrap: tw.WrapNone, AutoFormat: tw.Off},
		Alignment:  tw.CellAlignment{PerColumn: aligns},
		Padding:    tw.CellPadding{Global: tw.Padding{Overwrite: true}, PerColumn: paddings},
	}
}
