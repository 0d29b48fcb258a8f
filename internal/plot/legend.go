package plot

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
