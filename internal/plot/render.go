package plot

import (
	"bytes"
	"image/color"
	"math"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgsvg"
)

const (
	// A figure outside these widths is laid out at the nearer one, and then scaled as a whole.
	minLayoutWidth = 7.5 * Centimetre
	maxLayoutWidth = 20 * Centimetre
	// From this width on, panels stand side by side.
	minWideWidth = 13 * Centimetre

	margin = 5.0 // on each side of the figure
)

// Figure is something to draw.
type Figure interface {
	// layOut arranges the figure for a width. It may measure text, but only the block that it returns may draw.
	layOut(s *sheet, width float64) block
}

// Sections is several figures under each other.
type Sections []Figure

func (figures Sections) layOut(s *sheet, width float64) block {
	blocks := make([]block, len(figures))
	for i, figure := range figures {
		blocks[i] = figure.layOut(s, width)
	}
	return stack(2*gap, blocks...)
}

// Render draws a figure, and returns the content of its file. The same input always gives the same bytes.
func Render(figure Figure, options Options) ([]byte, error) {
	p := newPage(figure, options)
	if err := p.options.CheckSize(); err != nil {
		return nil, err
	}
	canvas := newCanvas(p.options)
	p.drawOn(canvas)

	var file bytes.Buffer
	if _, err := canvas.WriteTo(&file); err != nil {
		return nil, err
	}
	switch options.Format {
	case PNG:
		return withResolution(file.Bytes(), options.DPI), nil
	case SVG:
		svg := finishSVG(file.Bytes(), p.sheet.texts, options.Inline)
		if options.Inline {
			svg = p.withLinks(svg)
		}
		return svg, nil
	default:
		return file.Bytes(), nil
	}
}

func newCanvas(options Options) vg.CanvasWriterTo {
	switch options.Format {
	case SVG:
		return vgsvg.NewWith(vgsvg.UseWH(vg.Length(options.Width), vg.Length(options.Height)))
	case PDF:
		return newPDFCanvas(options.Width, options.Height)
	default:
		return newPNGCanvas(options.Width, options.Height, options.DPI)
	}
}

// page is a figure that is laid out and ready to draw.
type page struct {
	sheet   *sheet
	content block
	width   float64 // of the layout, which is scaled to the width in the options
	options Options
}

// newPage lays a figure out. The options of the result always have a Height.
func newPage(figure Figure, options Options) page {
	p := layOutPage(figure, min(max(options.Width, minLayoutWidth), maxLayoutWidth), options)
	if options.Height == 0 {
		p.options.Height = math.Ceil((p.content.height + 2*margin) * p.scale())
		return p
	}
	// If the figure is too flat for its text, it is laid out larger and then scaled down.
	const growth, maxTries = 1.04, 200
	for try := 0; try < maxTries && p.isTooFlat(); try++ {
		p = layOutPage(figure, p.width*growth, options)
	}
	return p
}

func layOutPage(figure Figure, width float64, options Options) page {
	const maxTitleLines = 3
	s := newSheet(width >= minWideWidth, options.Format)
	innerWidth := width - 2*margin
	title := s.paragraph(printable(options.Title), innerWidth, s.pen().larger(2), maxTitleLines)
	content := stack(gap, title, figure.layOut(s, innerWidth))
	return page{sheet: s, content: content, width: width, options: options}
}

func (p page) scale() float64 { return p.options.Width / p.width }

func (p page) isTooFlat() bool {
	available := p.options.Height * p.width / p.options.Width
	return p.content.minHeight+2*margin > available
}

// area returns the whole page, in the lengths of the layout.
func (p page) area() box { return box{right: p.width, top: p.options.Height / p.scale()} }

func (p page) drawOn(canvas vg.Canvas) {
	s := p.sheet
	scale := p.scale()
	canvas.Scale(scale, scale)
	s.canvas = canvas
	s.pixel = Inch / float64(p.options.DPI) / scale
	if s.format == PNG {
		s.lineScale = scale // the PNG canvas does not scale the widths of its lines
	} else {
		s.fill(p.area().outline(), color.White) // only the PNG canvas starts out white
	}
	p.content.draw(p.area().inset(margin))
}
