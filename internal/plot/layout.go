package plot

import (
	"slices"

	"hydroeval/internal/series"
)

// gap is the default distance between two blocks.
const gap = 7.0

// block is a part of a figure that has been laid out at a known width. The zero block is empty.
type block struct {
	height    float64 // the height that it prefers
	minHeight float64 // less than height if the block can stretch and shrink
	draw      func(area box)
}

// blockMaker lays a block out at a width.
type blockMaker func(width float64) block

func (b block) isEmpty() bool { return b.height == 0 }

// slack returns by how much the block can shrink.
func (b block) slack() float64 { return b.height - b.minHeight }

// fixed returns a block whose height never changes, such as text.
func fixed(height float64, draw func(area box)) block {
	return block{height: height, minHeight: height, draw: draw}
}

// panel returns a block that stretches or shrinks if the user sets the height of the figure.
func panel(height float64, draw func(area box)) block {
	const minReadableHeight = 70
	return block{height: height, minHeight: min(0.9*height, minReadableHeight), draw: draw}
}

// stack puts blocks under each other, with a space between them. It leaves out the empty ones.
// If its area is too high or too low, the blocks share the difference in proportion to their slack.
func stack(space float64, blocks ...block) block {
	blocks = slices.DeleteFunc(slices.Clone(blocks), block.isEmpty)
	spaces := space * float64(max(0, len(blocks)-1))
	whole := block{height: spaces, minHeight: spaces}
	for _, b := range blocks {
		whole.height += b.height
		whole.minHeight += b.minHeight
	}
	whole.draw = func(area box) {
		stretch := 0.0
		if whole.slack() > 0 {
			stretch = (area.height() - whole.height) / whole.slack()
		}
		for _, b := range blocks {
			area.bottom = area.top - b.height - stretch*b.slack()
			b.draw(area)
			area.top = area.bottom - space
		}
	}
	return whole
}

// split puts two blocks side by side on a wide sheet, where the first gets a share of the width.
// On a narrow sheet it puts them under each other.
func (s *sheet) split(width, firstShare float64, first, second blockMaker) block {
	if !s.isWide {
		return stack(gap, first(width), second(width))
	}
	const space = 2 * gap
	leftWidth := firstShare * (width - space)
	left := first(leftWidth)
	right := second(width - space - leftWidth)
	return block{
		height:    max(left.height, right.height),
		minHeight: max(left.minHeight, right.minHeight),
		draw: func(area box) {
			leftEnd := area.left + leftWidth
			left.draw(area.between(area.left, leftEnd))
			right.draw(area.between(leftEnd+space, area.right))
		},
	}
}

// grid puts blocks of one width into rows.
func grid(width float64, columns int, cells []blockMaker) block {
	const space = 4 // between two columns
	columnWidth := width / float64(columns)
	var rows []block
	for makers := range slices.Chunk(cells, columns) {
		var row block
		inRow := make([]block, len(makers))
		for i, layOut := range makers {
			inRow[i] = layOut(columnWidth - space)
			row.height = max(row.height, inRow[i].height)
			row.minHeight = max(row.minHeight, inRow[i].minHeight)
		}
		row.draw = func(area box) {
			for i, cell := range inRow {
				left := area.left + float64(i)*columnWidth
				cell.draw(area.between(left, left+columnWidth-space))
			}
		}
		rows = append(rows, row)
	}
	return stack(gap, rows...)
}

// centreVertically puts a block of fixed height into the middle of a higher area.
func centreVertically(b block) block {
	centred := b
	centred.draw = func(area box) {
		area.top -= max(0, area.height()-b.height) / 2
		b.draw(area)
	}
	return centred
}

// paragraph returns wrapped text. It is empty if the text is.
func (s *sheet) paragraph(text string, width float64, p pen, maxLines int) block {
	lines := s.wrap(text, width, p.size, maxLines)
	return fixed(lineSpacing*p.size*float64(len(lines)), func(area box) {
		for i, line := range lines {
			y := area.top - (float64(i)+0.5)*lineSpacing*p.size
			s.write(line, point{area.left, y}, p)
		}
	})
}

// caption returns the one line of text above a panel.
func (s *sheet) caption(text string, width float64) block {
	return s.paragraph(text, width, s.pen(), 1)
}

// note returns a remark in grey.
func (s *sheet) note(text string, width float64) block {
	const maxLines = 12
	return s.paragraph(text, width, s.pen().grey(), maxLines)
}

// notes returns a note for each text, which may hold the user's words.
func (s *sheet) notes(texts []string, width float64) []block {
	return series.Mapped(texts, func(text string) block { return s.note(printable(text), width) })
}
