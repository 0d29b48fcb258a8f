package plot

import (
	"image/color"
	"math"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// sheet draws shapes and text on a canvas.
type sheet struct {
	canvas vg.Canvas // nil during layout
	page   box

	wide      bool
	size      float64 // of ordinary text
	pixel     float64
	lineScale float64
	face      font.Face
	raster    bool
	isSVG     bool // it has arcs, and its viewer has fonts of its own for letters that ours lacks

	texts []placedText // labels avoid them
}

func newSheet(wide, isSVG bool) *sheet {
	s := &sheet{wide: wide, size: 7, lineScale: 1, isSVG: isSVG}
	if wide {
		s.size = 8
	}
	s.face = sansFace()
	return s
}

func (p point) onCanvas() vg.Point { return vg.Point{X: vg.Length(p.x), Y: vg.Length(p.y)} }

func pathThrough(points []point, closed bool) vg.Path {
	path := make(vg.Path, 0, len(points)+1)
	path.Move(points[0].onCanvas())
	for _, p := range points[1:] {
		path.Line(p.onCanvas())
	}
	if closed {
		path.Close()
	}
	return path
}

func (s *sheet) fill(outline []point, colour color.Color) {
	s.canvas.SetColor(colour)
	s.canvas.Fill(pathThrough(outline, true))
}

// dot fills a circle, in few bytes where there may be thousands.
func (s *sheet) dot(centre point, radius float64, colour color.Color) {
	if !s.isSVG {
		s.fill(circle(centre, radius), colour)
		return
	}
	var path vg.Path
	path.Move(centre.plus(radius, 0).onCanvas())
	path.Arc(centre.onCanvas(), vg.Length(radius), 0, 2*math.Pi)
	s.canvas.SetColor(colour)
	s.canvas.Fill(path)
}

func (s *sheet) line(style stroke, points ...point) { s.trace(style, pathThrough(points, false)) }
func (s *sheet) loop(style stroke, points []point)  { s.trace(style, pathThrough(points, true)) }

func (s *sheet) trace(style stroke, path vg.Path) {
	var dashes []vg.Length
	if style.dashed {
		dashes = []vg.Length{vg.Length(3 * s.lineScale), vg.Length(2 * s.lineScale)}
	}
	s.canvas.SetColor(style.colour)
	s.canvas.SetLineWidth(vg.Length(style.width * s.lineScale))
	s.canvas.SetLineDash(dashes, 0)
	s.canvas.Stroke(path)
}

// shape fills an outline and draws its edge.
func (s *sheet) shape(outline []point, colour color.Color, edge stroke) {
	s.fill(outline, colour)
	s.loop(edge, outline)
}
