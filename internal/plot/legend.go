package plot

import "image/color"

// glyphWidth is the room for the glyph of a legend entry.
const glyphWidth = 16.0

// glyph draws a sample of a line or a mark, centred on a point.
type glyph func(at point)

// entry is an item of a legend.
type entry struct {
	glyph glyph // may be nil
	text  string
}

func (s *sheet) lineEntry(style stroke, text string) entry {
	const halfLength = 6
	sample := func(at point) { s.line(style, at.plus(-halfLength, 0), at.plus(halfLength, 0)) }
	return entry{glyph: sample, text: text}
}

// seriesEntry names the curves of one colour. Its line is thick, so that the colour is easy to see.
func (s *sheet) seriesEntry(colour color.NRGBA, text string) entry {
	return s.lineEntry(solid(colour, 1.2), text)
}

func (s *sheet) areaEntry(colour color.NRGBA, text string) entry {
	const width, height = 9, 6
	sample := func(at point) { s.fill(boxAround(at, width, height).outline(), colour) }
	return entry{glyph: sample, text: text}
}

// legend lets entries flow from left to right, and from line to line, like words.
func (s *sheet) legend(width float64, entries ...entry) block {
	if len(entries) == 0 {
		return block{}
	}
	// These points are measured from the top left, with y pointing down.
	var cursor point
	textStarts := make([]point, len(entries))
	texts := make([]string, len(entries))
	for i, e := range entries {
		indent := 0.0
		if e.glyph != nil {
			indent = glyphWidth
		}
		texts[i] = s.shorten(e.text, width-indent)
		length := indent + s.widthOf(texts[i])
		if cursor.x > 0 && cursor.x+length > width {
			cursor = point{0, cursor.y + s.lineHeight() + 1}
		}
		textStarts[i] = cursor.plus(indent, s.lineHeight()/2)
		cursor.x += length + 1.3*s.fontSize
	}
	return fixed(cursor.y+s.lineHeight(), func(area box) {
		for i, e := range entries {
			start := point{area.left + textStarts[i].x, area.top - textStarts[i].y}
			if e.glyph != nil {
				e.glyph(start.plus(-glyphWidth/2-1, 0))
			}
			s.write(texts[i], start, s.pen())
		}
	})
}

// indented moves a block of text to the right. The glyph, which may be nil, goes into the room that this makes.
func indented(indent float64, sample glyph, text block) block {
	return fixed(text.height, func(area box) {
		if sample != nil {
			sample(point{area.left + indent/2 - 1, area.top - text.height/2})
		}
		area.left += indent
		text.draw(area)
	})
}

// fillWithRamp paints a bar from the first colour of a ramp, at its left, to the last.
func (s *sheet) fillWithRamp(bar box, colours ramp) {
	const strips = 64
	for i := range strips {
		// Each strip runs on under the next ones, so that no seam shows between them.
		strip := bar.between(bar.left+float64(i)/strips*bar.width(), bar.right)
		s.fill(strip.outline(), colours.at((float64(i)+0.5)/strips))
	}
	s.loop(edgeLine, bar.outline())
}
