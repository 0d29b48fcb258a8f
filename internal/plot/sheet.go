package plot

import (
	"image/color"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// The size of ordinary text. Journals ask for at least 7 points.
const (
	narrowFontSize = 7
	wideFontSize   = 8
)

// sheet measures text, and draws shapes and text on a canvas.
type sheet struct {
	format   Format
	isWide   bool // panels stand side by side
	face     font.Face
	fontSize float64 // of ordinary text; many distances are multiples of it

	// These are set after the layout.
	canvas    vg.Canvas
	pixel     float64 // the side of one pixel, in points
	lineScale float64 // multiplies the widths and dashes of lines

	texts []placedText // all that has been written, so that labels can avoid it
	links []placedLink
}

func newSheet(isWide bool, format Format) *sheet {
	s := &sheet{format: format, isWide: isWide, face: sansFace(), fontSize: narrowFontSize, lineScale: 1}
	if isWide {
		s.fontSize = wideFontSize
	}
	return s
}

func (p point) onCanvas() vg.Point { return vg.Point{X: vg.Length(p.x), Y: vg.Length(p.y)} }

func openPath(points []point) vg.Path {
	path := make(vg.Path, 0, len(points)+1) // with room to close it
	path.Move(points[0].onCanvas())
	for _, p := range points[1:] {
		path.Line(p.onCanvas())
	}
	return path
}

func closedPath(points []point) vg.Path {
	path := openPath(points)
	path.Close()
	return path
}

// fill paints the inside of an outline.
func (s *sheet) fill(outline []point, colour color.Color) {
	s.canvas.SetColor(colour)
	s.canvas.Fill(closedPath(outline))
}

// line draws a line through points.
func (s *sheet) line(style stroke, points ...point) { s.strokePath(style, openPath(points)) }

// loop draws the edge of an outline.
func (s *sheet) loop(style stroke, outline []point) { s.strokePath(style, closedPath(outline)) }

// shape fills an outline and draws its edge.
func (s *sheet) shape(outline []point, colour color.Color, edge stroke) {
	s.fill(outline, colour)
	s.loop(edge, outline)
}

// dot fills a circle. In SVG it is a true arc, which takes fewer bytes where there are thousands of dots.
func (s *sheet) dot(centre point, radius float64, colour color.Color) {
	if s.format != SVG {
		s.fill(circle(centre, radius), colour)
		return
	}
	var path vg.Path
	path.Move(centre.plus(radius, 0).onCanvas())
	path.Arc(centre.onCanvas(), vg.Length(radius), 0, fullTurn)
	s.canvas.SetColor(colour)
	s.canvas.Fill(path)
}

// edgedDot is a dot with a dark edge, which shows even if its colour is pale.
func (s *sheet) edgedDot(centre point, radius float64, colour color.NRGBA) {
	s.dot(centre, radius+edgeLine.width, edgeLine.colour)
	s.dot(centre, radius, colour)
}

func (s *sheet) cross(centre point, reach float64) {
	style := solid(darkGrey, 0.7)
	s.line(style, centre.plus(-reach, -reach), centre.plus(reach, reach))
	s.line(style, centre.plus(-reach, reach), centre.plus(reach, -reach))
}

// offAxisMark draws a triangle that points to a value beyond the end of an axis.
func (s *sheet) offAxisMark(at point, direction float64, colour color.Color) {
	const radius = 3
	s.fill(triangle(at, radius, direction), colour)
}

func (s *sheet) strokePath(style stroke, path vg.Path) {
	const dashLength, spaceLength = 3, 2
	var dashes []vg.Length
	if style.dashed {
		dashes = []vg.Length{vg.Length(dashLength * s.lineScale), vg.Length(spaceLength * s.lineScale)}
	}
	s.canvas.SetColor(style.colour)
	s.canvas.SetLineWidth(vg.Length(style.width * s.lineScale))
	s.canvas.SetLineDash(dashes, 0)
	s.canvas.Stroke(path)
}
