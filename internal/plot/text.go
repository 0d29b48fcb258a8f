package plot

import (
	"image/color"
	"strings"
	"unicode"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"hydroeval/internal/phrase"
)

// subscriptMark starts and ends a subscript. It is a control character, so printable removes it from users' text.
const subscriptMark = "\x01"

// These are shares of the font size.
const (
	lineSpacing    = 1.25
	baselineDrop   = 0.33 // from the middle of a line down to its baseline
	subscriptDrop  = 0.2  // from the baseline down to that of a subscript
	subscriptScale = 0.8
)

// The stand-ins for a letter that the font lacks.
const (
	measuredStandIn = '—' // as wide as a Chinese character, which an SVG viewer may draw from its own fonts
	drawnStandIn    = '□'
)

func withSubscript(symbol, subscript string) string {
	return symbol + subscriptMark + subscript + subscriptMark
}

// printable prepares a user's text for drawing.
func printable(text string) string { return phrase.Printable(strings.ToValidUTF8(text, "?")) }

// pen says how text looks, and how it lies around its point.
type pen struct {
	size     float64
	colour   color.NRGBA
	anchor   float64 // 0 starts the text at the point, 0.5 centres it, and 1 ends it there
	vertical bool    // the text reads from bottom to top
}

// pen returns the pen for ordinary text.
func (s *sheet) pen() pen { return pen{size: s.fontSize, colour: ink} }

func (p pen) centred() pen {
	p.anchor = 0.5
	return p
}

func (p pen) rightAligned() pen {
	p.anchor = 1
	return p
}

func (p pen) rotated() pen {
	p.vertical = true
	return p
}

func (p pen) grey() pen {
	p.colour = darkGrey
	return p
}

func (p pen) larger(points float64) pen {
	p.size += points
	return p
}

// lineHeight returns the distance between two lines of ordinary text.
func (s *sheet) lineHeight() float64 { return lineSpacing * s.fontSize }

// placedText is a line of text that has been written.
type placedText struct {
	text string
	size float64
	box
}

func (s *sheet) faceAt(size float64, isSubscript bool) font.Face {
	face := s.face
	face.Font.Size = vg.Length(size)
	if isSubscript {
		face.Font.Size *= subscriptScale
	}
	return face
}

// replaceMissing replaces each letter that the font lacks.
func (s *sheet) replaceMissing(text string, standIn rune) string {
	return strings.Map(func(r rune) rune {
		if r < unicode.MaxASCII {
			return r
		}
		if r == '⁻' { // as in m³ s⁻¹; the font lacks it, but has a bar of that shape
			return 'ˉ'
		}
		glyph, err := s.face.Face.GlyphIndex(nil, r)
		if err != nil || glyph == 0 {
			return standIn
		}
		return r
	}, text)
}

// widthOf returns the width of a line of ordinary text.
func (s *sheet) widthOf(text string) float64 { return s.widthAt(text, s.fontSize) }

func (s *sheet) widthAt(text string, size float64) float64 {
	var width vg.Length
	for i, part := range strings.Split(text, subscriptMark) {
		isSubscript := i%2 == 1
		face := s.faceAt(size, isSubscript)
		width += face.Width(s.replaceMissing(part, measuredStandIn))
	}
	return width.Points()
}

// bounds returns the box that write would fill.
func (s *sheet) bounds(text string, at point, p pen) box {
	width := s.widthAt(text, p.size)
	toCentre := (0.5 - p.anchor) * width
	if p.vertical {
		return boxAround(at.plus(0, toCentre), p.size, width)
	}
	return boxAround(at.plus(toCentre, 0), width, p.size)
}

// write draws one line of text. The point gives the height of its middle, not of its baseline.
func (s *sheet) write(text string, at point, p pen) {
	if text == "" {
		return
	}
	s.texts = append(s.texts, placedText{text: text, size: p.size, box: s.bounds(text, at, p)})

	s.canvas.SetColor(p.colour)
	s.canvas.Push()
	defer s.canvas.Pop()
	s.canvas.Translate(at.onCanvas())
	if p.vertical {
		s.canvas.Rotate(quarterTurn)
	}
	x := -p.anchor * s.widthAt(text, p.size)
	for i, part := range strings.Split(text, subscriptMark) {
		isSubscript := i%2 == 1
		baseline := -baselineDrop * p.size
		if isSubscript {
			baseline -= subscriptDrop * p.size
		}
		x = s.writePart(part, point{x, baseline}, s.faceAt(p.size, isSubscript))
	}
}

// writePart draws text of one size from a point on its baseline, and returns the x at which it ends.
func (s *sheet) writePart(text string, start point, face font.Face) float64 {
	// SVG drops leading spaces, so they become a distance.
	words := strings.TrimLeft(text, " ")
	spaces := text[:len(text)-len(words)]
	start.x += face.Width(spaces).Points()
	if words == "" {
		return start.x
	}
	drawn := words
	if s.format != SVG {
		drawn = s.replaceMissing(words, drawnStandIn)
	}
	s.canvas.FillString(face, start.onCanvas(), drawn)
	return start.x + face.Width(s.replaceMissing(words, measuredStandIn)).Points()
}

// shorten makes a line of ordinary text fit a width.
func (s *sheet) shorten(text string, width float64) string {
	return s.shortenAt(text, width, s.fontSize)
}

// shortenAt cuts the middle out of a text that is too wide.
// It keeps more of the end than of the start, because the names of runs mostly differ at their ends.
func (s *sheet) shortenAt(text string, width, size float64) string {
	const maxLettersPerEm = 5 // spares a very long text most of the tries
	letters := []rune(text)
	keep := min(len(letters)-1, int(width/size*maxLettersPerEm))
	for keep >= 0 && s.widthAt(text, size) > width {
		head := keep / 3
		tail := keep - head
		text = string(letters[:head]) + "…" + string(letters[len(letters)-tail:])
		keep--
	}
	return text
}

// wrap breaks text into lines. The last allowed line takes all that is left, and is shortened.
func (s *sheet) wrap(text string, width, size float64, maxLines int) []string {
	var lines []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == ' ' }) {
		if len(lines) == 0 {
			lines = append(lines, word)
			continue
		}
		last := len(lines) - 1
		longer := lines[last] + " " + word
		if len(lines) == maxLines || s.widthAt(longer, size) <= width {
			lines[last] = longer
		} else {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = s.shortenAt(line, width, size)
	}
	return lines
}
