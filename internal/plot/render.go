// Package plot draws the figures on gonum/plot's canvases, in one style for PNG, SVG and PDF.
//
// Lengths are in points, with y upward. A figure is laid out as blocks that know
// their height at a given width, so text never has to shrink or overlap.
package plot

import (
	"bytes"
	"cmp"
	"image"
	"image/color"
	"io"
	"math"
	"path/filepath"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"

	"git.sr.ht/~sbinet/gg"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"
)

// Lengths, in points.
const (
	Inch       = 72.0
	Centimetre = Inch / 2.54

	DefaultWidth = 17 * Centimetre

	// Outside these widths the figure is scaled as a whole.
	narrowest = 7.5 * Centimetre
	widest    = 20 * Centimetre
	// Below this one, panels go under each other.
	wideFrom = 13 * Centimetre

	margin = 5.0
)

// DefaultDPI is the resolution of a PNG, and the fineness to which long series are thinned.
const DefaultDPI = 200

const maxPixels = 100e6

// Format is a kind of picture file.
type Format string

// The formats.
const (
	PNG Format = "png"
	SVG Format = "svg"
	PDF Format = "pdf"
)

// FormatOf returns the format that a file's extension stands for.
func FormatOf(path string) (Format, bool) {
	format := Format(strings.TrimPrefix(strings.ToLower(filepath.Ext(path)), "."))
	return format, format == PNG || format == SVG || format == PDF
}

// Options are what all figures share.
type Options struct {
	Format        Format
	Title         string
	Width, Height float64 // a Height of 0 is what the content needs
	DPI           int
	Inline        bool // an SVG that is part of a page
}

// CheckSize refuses a picture past the limit. Without a Height it takes the flattest that a figure can be.
func (o Options) CheckSize() error {
	height := cmp.Or(o.Height, o.Width/4)
	if pixels := o.Width * height * math.Pow(float64(o.DPI)/Inch, 2); pixels > maxPixels {
		return problem.New(problem.FigureTooLarge, "the picture would have %.0f megapixels, past the limit of 100", math.Ceil(pixels/1e6)).
			Fix("lower {}, {} or {}", option.DPI, option.Width, option.Height)
	}
	return nil
}

// Figure is something to draw.
type Figure interface {
	layOut(s *sheet, width float64) block
}

// Render draws a figure.
func Render(figure Figure, options Options) ([]byte, error) {
	s, picture, err := draw(figure, options)
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	_, err = picture.WriteTo(&out)
	switch {
	case err != nil:
	case options.Format == PNG:
		return withResolution(out.Bytes(), options.DPI), nil
	case options.Format == SVG:
		return finishSVG(out.Bytes(), s.texts, options.Inline), nil
	}
	return out.Bytes(), err
}

type picture interface {
	vg.Canvas
	io.WriterTo
}

func draw(figure Figure, options Options) (*sheet, picture, error) {
	width := min(max(options.Width, narrowest), widest)
	s, content := layOut(figure, width, options)
	for tries := 0; options.Height > 0 && content.least+2*margin > options.Height*width/options.Width && tries < 200; tries++ {
		width *= 1.04 // too flat for its text: draw it larger, and scale it down
		s, content = layOut(figure, width, options)
	}
	scale := options.Width / width
	options.Height = cmp.Or(options.Height, math.Ceil((content.height+2*margin)*scale))
	if err := options.CheckSize(); err != nil {
		return nil, nil, err
	}
	canvas := newPicture(options)
	canvas.Scale(scale, scale)
	s.canvas, s.page = canvas, box{0, 0, width, options.Height / scale}
	s.pixel = Inch / float64(options.DPI) / scale
	if s.raster = options.Format == PNG; s.raster {
		s.lineScale = scale // the raster canvas does not scale its lines
	} else {
		s.fill(s.page.outline(), color.White)
	}
	content.draw(s.page.inset(margin))
	return s, canvas, nil
}

func layOut(figure Figure, width float64, options Options) (*sheet, block) {
	s := newSheet(width >= wideFrom, options.Format == SVG)
	width -= 2 * margin
	title := s.paragraph(clean(options.Title), width, pen{size: s.size + 2, colour: ink}, 3)
	return s, stack(gap, title, figure.layOut(s, width))
}

func newPicture(options Options) picture {
	width, height := vg.Length(options.Width), vg.Length(options.Height)
	switch options.Format {
	case SVG:
		return vgsvg.NewWith(vgsvg.UseWH(width, height))
	case PDF:
		return newPDF(options.Width, options.Height)
	}
	pixels := func(length float64) int { return max(1, int(math.Round(length/Inch*float64(options.DPI)))) }
	raster := image.NewRGBA(image.Rect(0, 0, pixels(options.Width), pixels(options.Height)))
	context := gg.NewContextForRGBA(raster) // vgimg would make its own on a copy
	context.SetLineCapButt()
	context.InvertY()
	return vgimg.PngCanvas{Canvas: vgimg.NewWith(vgimg.UseImageWithContext(raster, context), vgimg.UseDPI(options.DPI))}
}
