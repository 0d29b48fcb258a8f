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

// entry is an item of a legend.
type entry struct {
	glyph func(at point) // may be nil
	text  string
}

const glyphWidth = 16.0

// legend lets entries flow like words.
func (s *sheet) legend(width float64, entries ...entry) block {
	var places []point // from the top left
	var at point
	for i, e := range entries {
		indent := 0.0
		if e.glyph != nil {
			indent = glyphWidth
		}
		entries[i].text = s.shorten(e.text, width-indent, s.size)
		length := indent + s.widthOf(entries[i].text, s.size)
		if at.x > 0 && at.x+length > width {
			at = point{0, at.y + s.lineHeight() + 1}
		}
		places = append(places, at.plus(indent, s.lineHeight()/2))
		at.x += length + 1.3*s.size
	}
	if len(entries) == 0 {
		return block{}
	}
	return fixed(at.y+s.lineHeight(), func(area box) {
		for i, e := range entries {
			start := point{area.left + places[i].x, area.top - places[i].y}
			if e.glyph != nil {
				e.glyph(start.plus(-glyphWidth/2-1, 0))
			}
			s.write(e.text, start, s.pen())
		}
	})
}

// explained is a glyph with a wrapped text to its right.
func explained(indent float64, glyph func(at point), text block) block {
	return fixed(text.height, func(area box) {
		glyph(point{area.left + indent/2 - 1, area.top - text.height/2})
		area.left += indent
		text.draw(area)
	})
}

func (s *sheet) lineEntry(style stroke, text string) entry {
	return entry{func(at point) { s.line(style, at.plus(-6, 0), at.plus(6, 0)) }, text}
}

// Score is a metric as the table shows it.
type Score struct{ Name, Value string }

// scores lists a run's scores after a lead.
func (s *sheet) scores(width float64, lead []entry, scores []Score) block {
	const most = 24
	for i, score := range scores {
		if i == most {
			lead = append(lead, entry{text: "…"})
			break
		}
		lead = append(lead, entry{text: clean(score.Name) + " = " + trueMinus(score.Value)})
	}
	return s.legend(width, lead...)
}
