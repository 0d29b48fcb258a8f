package main

// This file holds the checks of figures that the files of testdata/cases can ask for.

import (
	"encoding/xml"
	"errors"
	"fmt"
	"image"
	"image/color"
	"image/png"
	"io"
	"math"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// A figure is mostly white paper. Outside these shares of pixels with ink, it is blank or painted over.
const (
	minInkShare = 0.02
	maxInkShare = 0.4
)

// checkPNG checks a line like "p.png width 400" or "p.png has ink".
func checkPNG(t *testing.T, line string) error {
	name, condition := cutWord(line)
	picture := readPNG(t, name)
	size := picture.Bounds().Size()
	switch condition {
	case fmt.Sprint("width ", size.X), fmt.Sprint("height ", size.Y):
		return nil
	case "has ink":
		share := inkShare(picture)
		if share < minInkShare || share > maxInkShare {
			return fmt.Errorf("%.1f%% of the pixels have ink", 100*share)
		}
		return nil
	}
	return fmt.Errorf("the picture has width %d and height %d", size.X, size.Y)
}

func readPNG(t *testing.T, name string) image.Image {
	t.Helper()
	picture, err := png.Decode(strings.NewReader(readFile(t, name)))
	must(t, err)
	return picture
}

// hexColor returns a colour as SVG writes it, such as #D55E00.
func hexColor(c color.Color) string {
	red, green, blue, _ := c.RGBA()
	return fmt.Sprintf("#%02X%02X%02X", red>>8, green>>8, blue>>8)
}

// inkShare returns the share of the pixels that are not white.
func inkShare(picture image.Image) float64 {
	const full = 0xffff
	size := picture.Bounds().Size()
	inked := 0
	for y := range size.Y {
		for x := range size.X {
			red, green, blue, _ := picture.At(x, y).RGBA()
			if min(red, green, blue) < full {
				inked++
			}
		}
	}
	return float64(inked) / float64(size.X*size.Y)
}

// drawing is the figure of a case as SVG, where texts and shapes can be read.
type drawing struct {
	pngName       string  // the file of the same figure as PNG
	width, height float64 // in points
	texts         string  // one to a line
	shapes        []shape
}

// shape is a path of an SVG. Its y axis points up.
type shape struct {
	style    string
	vertices int
	x, y     float64 // the centre of the box around the vertices
	width    float64
	height   float64
}

// checkSVG checks a line like "text DE = 0.25", "shapes 2 fill:#D45D00" or "mark 0.25 48".
func (r *caseRun) checkSVG(t *testing.T, line string) error {
	if r.drawing == nil {
		r.drawing = drawAsSVG(t, r.args)
	}
	kind, rest := cutWord(line)
	switch kind {
	case "text":
		return checkMatch(rest, r.drawing.texts)
	case "shapes":
		count, style := cutWord(rest)
		got := len(r.drawing.shapesWithStyle(style))
		if got != int(parseNumber(t, count)) {
			return fmt.Errorf("there are %d", got)
		}
		return nil
	case "mark":
		de, degrees := cutWord(rest)
		return r.drawing.checkMark(t, parseNumber(t, de), parseNumber(t, degrees))
	}
	return errors.New("there is no such kind of check")
}

// drawAsSVG runs a command again, with an SVG in place of its PNG.
func drawAsSVG(t *testing.T, args []string) *drawing {
	const svgName = "same-figure.svg"
	target := slices.IndexFunc(args, func(arg string) bool { return strings.HasSuffix(arg, ".png") })
	if target < 0 {
		t.Fatal("the command draws no PNG")
	}
	svgArgs := slices.Clone(args)
	svgArgs[target] = svgName
	mustSucceed(t, call(svgArgs...))
	figure := parseSVG(t, readFile(t, svgName))
	figure.pngName = args[target]
	return figure
}

func parseSVG(t *testing.T, text string) *drawing {
	figure := &drawing{}
	decoder := xml.NewDecoder(strings.NewReader(text))
	for {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return figure
		}
		must(t, err)
		element, _ := token.(xml.StartElement)
		switch element.Name.Local {
		case "svg":
			_, err = fmt.Sscanf(attribute(element, "viewBox"), "0 0 %g %g", &figure.width, &figure.height)
			must(t, err)
		case "text":
			var line string
			must(t, decoder.DecodeElement(&line, &element))
			figure.texts += line + "\n"
		case "path":
			figure.shapes = append(figure.shapes, parseShape(t, element))
		}
	}
}

func attribute(element xml.StartElement, name string) string {
	for _, attr := range element.Attr {
		if attr.Name.Local == name {
			return attr.Value
		}
	}
	return ""
}

// vertex is a move or a straight line in a path, such as L12.5,40.
var vertex = regexp.MustCompile(`[ML]([-+.\de]+),([-+.\de]+)`)

func parseShape(t *testing.T, path xml.StartElement) shape {
	var xs, ys []float64
	for _, match := range vertex.FindAllStringSubmatch(attribute(path, "d"), -1) {
		xs = append(xs, parseNumber(t, match[1]))
		ys = append(ys, parseNumber(t, match[2]))
	}
	parsed := shape{style: attribute(path, "style"), vertices: len(xs)}
	if len(xs) > 0 {
		parsed.width = slices.Max(xs) - slices.Min(xs)
		parsed.height = slices.Max(ys) - slices.Min(ys)
		parsed.x = slices.Min(xs) + parsed.width/2
		parsed.y = slices.Min(ys) + parsed.height/2
	}
	return parsed
}

// isCircle recognises a circle, which the polar plot draws as a polygon with many corners.
func (s shape) isCircle() bool {
	const minVertices = 12
	return s.vertices >= minVertices && math.Abs(s.width-s.height) < 0.05*s.width
}

func (d *drawing) shapesWithStyle(pattern string) []shape {
	style := compilePattern(pattern)
	return slices.DeleteFunc(slices.Clone(d.shapes), func(s shape) bool { return !style.MatchString(s.style) })
}

// checkMark looks for the dot of a run in a polar plot, in the SVG and at the same place in the PNG.
// The distance of the dot from the centre is the DE. Its angle counts from the right, against the clock.
func (d *drawing) checkMark(t *testing.T, de, degrees float64) error {
	const maxDistance = 1 // point
	rim, deAtRim := d.polarRim(t)
	radius := de / deAtRim * rim.width / 2
	x := rim.x + radius*math.Cos(degrees*math.Pi/180)
	y := rim.y + radius*math.Sin(degrees*math.Pi/180)

	picture := readPNG(t, d.pngName)
	pixelsPerPoint := float64(picture.Bounds().Dx()) / d.width
	pixel := hexColor(picture.At(int(x*pixelsPerPoint), int((d.height-y)*pixelsPerPoint)))
	for _, dot := range d.shapesWithStyle(`^fill:#\w{6}$`) {
		if !dot.isCircle() || math.Hypot(dot.x-x, dot.y-y) > maxDistance {
			continue
		}
		if dot.style != "fill:"+pixel {
			return fmt.Errorf("the dot has %s, but the PNG has %s there", dot.style, pixel)
		}
		return nil
	}
	return fmt.Errorf("there is no dot at x = %.1f, y = %.1f", x, y)
}

// rimLabel is the label of the outermost ring. The labels of the other rings are bare numbers.
var rimLabel = regexp.MustCompile(`(?m)^DE ([\d.]+)$`)

// polarRim returns the outermost ring of a polar plot, and the DE that it stands for.
func (d *drawing) polarRim(t *testing.T) (rim shape, de float64) {
	for _, candidate := range d.shapes {
		if candidate.isCircle() && candidate.width > rim.width {
			rim = candidate
		}
	}
	label := rimLabel.FindStringSubmatch(d.texts)
	if label == nil {
		t.Fatalf("no text gives the scale of the rings:\n%s", d.texts)
	}
	return rim, parseNumber(t, label[1])
}
