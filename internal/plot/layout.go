package plot

import "slices"

const gap = 7.0

// block is a part of a figure at a known width.
type block struct {
	height float64 // what it would like
	least  float64 // less than height if it can stretch and shrink
	draw   func(area box)
}

func fixed(height float64, draw func(box)) block { return block{height, height, draw} }

// panel is a block that takes up whatever height the figure has to spare, or to give.
func panel(height float64, draw func(box)) block {
	return block{height, min(0.9*height, 70), draw}
}

// stack puts blocks under each other, leaving out the empty ones.
func stack(space float64, blocks ...block) block {
	blocks = slices.DeleteFunc(slices.Clone(blocks), func(b block) bool { return b.height == 0 })
	spaces := space * float64(max(0, len(blocks)-1))
	whole := block{height: spaces, least: spaces}
	for _, b := range blocks {
		whole.height += b.height
		whole.least += b.least
	}
	whole.draw = func(area box) {
		var stretch float64
		if slack := whole.height - whole.least; slack > 0 {
			stretch = (area.height() - whole.height) / slack
		}
		for _, b := range blocks {
			area.bottom = area.top - b.height - stretch*(b.height-b.least)
			b.draw(area)
			area.top = area.bottom - space
		}
	}
	return whole
}

// beside puts two blocks side by side; the second starts a gap after leftWidth.
func beside(leftWidth float64, left, right block) block {
	return block{max(left.height, right.height), max(left.least, right.least), func(area box) {
		left.draw(box{area.left, area.bottom, area.left + leftWidth, area.top})
		right.draw(box{area.left + leftWidth + 2*gap, area.bottom, area.right, area.top})
	}}
}

// split puts two blocks side by side on a wide sheet, the first with a share of the width, and under each other on a narrow one.
func (s *sheet) split(width, share float64, first, second func(width float64) block) block {
	if !s.wide {
		return stack(gap, first(width), second(width))
	}
	leftWidth := share * (width - 2*gap)
	return beside(leftWidth, first(leftWidth), second(width-2*gap-leftWidth))
}

// middle centres a block of fixed height in a taller area.
func middle(b block) block {
	return block{b.height, b.least, func(area box) {
		area.top -= max(0, area.height()-b.height) / 2
		b.draw(area)
	}}
}

func (s *sheet) paragraph(text string, width float64, p pen, mostLines int) block {
	lines := s.wrap(text, width, p.size, mostLines)
	return fixed(leading*p.size*float64(len(lines)), func(area box) {
		for i, line := range lines {
			s.write(line, point{area.left, area.top - (float64(i)+0.5)*leading*p.size}, p)
		}
	})
}

func (s *sheet) note(text string, width float64) block {
	return s.paragraph(text, width, s.pen().muted(), 12)
}
