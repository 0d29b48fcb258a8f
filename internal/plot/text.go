package plot

import (
	"image/color"
	"math"
	"strings"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"hydroeval/internal/phrase"
)

// subscript toggles lowered text. It is a control character, so users' text, which is cleaned, cannot hold it.
const subscript = "\x01"

const (
	subscriptScale = 0.8
	leading        = 1.25 // line height over text size
)

func sub(symbol, index string) string { return symbol + subscript + index + subscript }

// clean prepares a user's text.
func clean(text string) string { return phrase.Printable(strings.ToValidUTF8(text, "?")) }

// pen is how text looks, and how it lies about its point.
type pen struct {
	size    float64
	colour  color.NRGBA
	along   float64 // 0 starts at the point, 0.5 is centred on it, 1 ends at it
	upright bool    // reads from bottom to top
}

func (s *sheet) pen() pen { return pen{size: s.size, colour: ink} }

func (p pen) centred() pen { p.along = 0.5; return p }
func (p pen) ending() pen  { p.along = 1; return p }
func (p pen) turned() pen  { p.upright = true; return p }
func (p pen) muted() pen   { p.colour = muted; return p }

func (s *sheet) lineHeight() float64 { return leading * s.size }

type placedText struct {
	text string
	size float64
	box
}

func (s *sheet) faceAt(size float64, lowered bool) font.Face {
	face := s.face
	if face.Font.Size = vg.Length(size); lowered {
		face.Font.Size *= subscriptScale
	}
	return face
}

// inFont replaces the letters that the font lacks.
func (s *sheet) inFont(text string, standIn rune) string {
	return strings.Map(func(r rune) rune {
		if r < 0x7f {
			return r
		}
		if glyph, err := s.face.Face.GlyphIndex(nil, r); err != nil || glyph == 0 {
			return standIn
		}
		return r
	}, text)
}

func (s *sheet) widthOf(text string, size float64) float64 {
	var width vg.Length
	for i, part := range strings.Split(text, subscript) {
		face := s.faceAt(size, i%2 == 1)
		width += face.Width(s.inFont(part, '—')) // a dash is as wide as a Chinese letter
	}
	return width.Points()
}

// bounds returns the box of a line whose middle lies at the height of the point.
func (s *sheet) bounds(text string, at point, p pen) box {
	width := s.widthOf(text, p.size)
	offset := (0.5 - p.along) * width
	if p.upright {
		return boxAround(at.plus(0, offset), p.size, width)
	}
	return boxAround(at.plus(offset, 0), width, p.size)
}

func (s *sheet) write(text string, at point, p pen) {
	if text == "" {
		return
	}
	s.texts = append(s.texts, placedText{text, p.size, s.bounds(text, at, p)})
	s.canvas.SetColor(p.colour)
	s.canvas.Push()
	defer s.canvas.Pop()
	if s.canvas.Translate(at.onCanvas()); p.upright {
		s.canvas.Rotate(math.Pi / 2)
	}
	x := -p.along * s.widthOf(text, p.size)
	for i, part := range strings.Split(text, subscript) {
		lowered, baseline := i%2 == 1, -0.33*p.size
		face, word := s.faceAt(p.size, lowered), strings.TrimLeft(part, " ") // SVG drops leading blanks
		x += face.Width(part[:len(part)-len(word)]).Points()
		if lowered {
			baseline -= 0.2 * p.size
		}
		if shown := word; word != "" {
			if !s.isSVG {
				shown = s.inFont(word, '□')
			}
			s.canvas.FillString(face, point{x, baseline}.onCanvas(), shown)
		}
		x += face.Width(s.inFont(word, '—')).Points()
	}
}

// shorten cuts the middle out of a text that is too wide: names of runs mostly differ at their ends.
func (s *sheet) shorten(text string, width, size float64) string {
	runes := []rune(text)
	for keep := min(len(runes)-1, int(width/size*5)); keep >= 0 && s.widthOf(text, size) > width; keep-- {
		text = string(runes[:keep/3]) + "…" + string(runes[len(runes)-(keep-keep/3):])
	}
	return text
}

// wrap breaks text into at most so many lines.
func (s *sheet) wrap(text string, width, size float64, most int) []string {
	var lines []string
	for _, word := range strings.FieldsFunc(text, func(r rune) bool { return r == ' ' }) {
		if last := len(lines) - 1; last >= 0 && (len(lines) == most || s.widthOf(lines[last]+" "+word, size) <= width) {
			lines[last] += " " + word
		} else {
			lines = append(lines, word)
		}
	}
	for i, line := range lines {
		lines[i] = s.shorten(line, width, size)
	}
	return lines
}
