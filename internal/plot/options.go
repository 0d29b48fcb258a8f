package plot

import (
	"math"
	"path/filepath"
	"strings"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

// Lengths, in points.
const (
	Inch       = 72.0
	Centimetre = Inch / 2.54

	// DefaultWidth is the width of a figure that spans both columns of a journal.
	DefaultWidth = 17 * Centimetre
)

// DefaultDPI is the resolution of a PNG. In all formats, long series are thinned to this resolution.
const DefaultDPI = 200

const maxMegapixels = 100

// Format is a kind of picture file.
type Format string

// The formats.
const (
	PNG Format = "png"
	SVG Format = "svg"
	PDF Format = "pdf"
)

// FormatOf returns the format that a file's extension stands for, and whether it is one of ours.
func FormatOf(path string) (Format, bool) {
	extension := strings.ToLower(filepath.Ext(path))
	format := Format(strings.TrimPrefix(extension, "."))
	return format, format == PNG || format == SVG || format == PDF
}

// Options are what all figures share.
type Options struct {
	Format        Format
	Title         string
	Width, Height float64 // in points; a Height of 0 stands for the height that the content needs
	DPI           int
	Inline        bool // the SVG becomes part of an HTML page
}

// CheckSize refuses a picture that has too many pixels, with the problem FigureTooLarge.
// It can be called before any data are read: without a Height, it assumes the flattest figure that there is.
func (o Options) CheckSize() error {
	const minHeightPerWidth = 0.25
	height := o.Height
	if height == 0 {
		height = minHeightPerWidth * o.Width
	}
	pixelsPerPoint := float64(o.DPI) / Inch
	pixels := o.Width * height * (pixelsPerPoint * pixelsPerPoint)
	if pixels > maxMegapixels*1e6 {
		const sentence = "the picture would have %.0f megapixels, past the limit of %d"
		return problem.New(problem.FigureTooLarge, sentence, math.Ceil(pixels/1e6), maxMegapixels).
			Fix("lower {}, {} or {}", option.DPI, option.Width, option.Height)
	}
	return nil
}
