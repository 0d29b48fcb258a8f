package plot

import (
	"image/color"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// The tests draw on a canvas that only records. They then read the figure as a person would:
// they find the labels of the ticks, and measure where the marks lie between them.

// mark is a path that was filled or stroked.
type mark struct {
	points   []point
	colour   color.NRGBA
	isFilled bool
	isDashed bool
}

func (m mark) bounds() box {
	var xs, ys []float64
	for _, p := range m.points {
		xs = append(xs, p.x)
		ys = append(ys, p.y)
	}
	left, right := extent(xs)
	bottom, top := extent(ys)
	return box{left: left, bottom: bottom, right: right, top: top}
}

// centre is exact for a regular polygon, and close for a circle.
func (m mark) centre() point {
	if len(m.points) > 4 {
		return m.bounds().centre()
	}
	var sum point
	for _, p := range m.points {
		sum = sum.plus(p.x, p.y)
	}
	return point{sum.x / float64(len(m.points)), sum.y / float64(len(m.points))}
}

// recorder is a vg.Canvas that keeps the paths and the strings. It ignores transforms, which a sheet uses
// only for text and for the page as a whole.
type recorder struct {
	vg.Canvas
	colour   color.NRGBA
	isDashed bool
	marks    []mark
	strings  []string
}

func (r *recorder) SetColor(c color.Color) { r.colour = color.NRGBAModel.Convert(c).(color.NRGBA) }
func (r *recorder) SetLineWidth(vg.Length) {}
func (r *recorder) Rotate(float64)         {}
func (r *recorder) Translate(vg.Point)     {}
func (r *recorder) Scale(_, _ float64)     {}
func (r *recorder) Push()                  {}
func (r *recorder) Pop()                   {}

func (r *recorder) SetLineDash(dashes []vg.Length, _ vg.Length) { r.isDashed = len(dashes) > 0 }

func (r *recorder) FillString(_ font.Face, _ vg.Point, text string) {
	r.strings = append(r.strings, text)
}

func (r *recorder) Fill(path vg.Path) {
	r.marks = append(r.marks, mark{points: pointsOf(path), colour: r.colour, isFilled: true})
}

func (r *recorder) Stroke(path vg.Path) {
	r.marks = append(r.marks, mark{points: pointsOf(path), colour: r.colour, isDashed: r.isDashed})
}

func pointsOf(path vg.Path) []point {
	var points []point
	for _, part := range path {
		if part.Type != vg.CloseComp {
			points = append(points, point{part.Pos.X.Points(), part.Pos.Y.Points()})
		}
	}
	return points
}

// drawing is a figure that has been drawn on a recorder.
type drawing struct {
	t     *testing.T
	page  page
	texts []placedText
	marks []mark
}

// defaultOptions has the format PDF, in which lines stay whole and dots are polygons.
var defaultOptions = Options{Format: PDF, Width: DefaultWidth, DPI: DefaultDPI}

func draw(t *testing.T, figure Figure) drawing { return drawWith(t, figure, defaultOptions) }

func drawWith(t *testing.T, figure Figure, options Options) drawing {
	var canvas recorder
	p := newPage(figure, options)
	p.drawOn(&canvas)
	return drawing{t: t, page: p, texts: p.sheet.texts, marks: canvas.marks}
}

// words returns all texts, joined by spaces, so that a wrapped sentence can be found.
func (d drawing) words() string {
	var texts []string
	for _, placed := range d.texts {
		texts = append(texts, strings.ReplaceAll(placed.text, subscriptMark, ""))
	}
	return " " + strings.Join(texts, " ") + " "
}

func (d drawing) wantTexts(wanted ...string) {
	d.t.Helper()
	for _, text := range wanted {
		if !strings.Contains(d.words(), " "+text+" ") {
			d.t.Errorf("%q is missing from: %s", text, d.words())
		}
	}
}

func (d drawing) wantNoTexts(unwanted ...string) {
	d.t.Helper()
	for _, text := range unwanted {
		if strings.Contains(d.words(), text) {
			d.t.Errorf("%q should not be in: %s", text, d.words())
		}
	}
}

// find returns the box of the first text that is equal to the given one.
func (d drawing) find(text string) box {
	d.t.Helper()
	i := slices.IndexFunc(d.texts, func(placed placedText) bool { return placed.text == text })
	if i < 0 {
		d.t.Fatalf("%q is missing from: %s", text, d.words())
	}
	return d.texts[i].box
}

// below returns the drawing without the marks above a text. That leaves a legend out.
func (d drawing) below(text string) drawing {
	d.t.Helper()
	limit := d.find(text).bottom
	d.marks = slices.DeleteFunc(slices.Clone(d.marks), func(m mark) bool { return m.centre().y > limit })
	return d
}

func (d drawing) filter(keep func(mark) bool) []mark {
	return slices.DeleteFunc(slices.Clone(d.marks), func(m mark) bool { return !keep(m) })
}

func (d drawing) fills(colour color.NRGBA) []mark {
	return d.filter(func(m mark) bool { return m.isFilled && m.colour == colour })
}

func (d drawing) solidLines(colour color.NRGBA) []mark {
	return d.filter(func(m mark) bool { return !m.isFilled && !m.isDashed && m.colour == colour })
}

func (d drawing) dashedLines(colour color.NRGBA) []mark {
	return d.filter(func(m mark) bool { return m.isDashed && m.colour == colour })
}

func centres(marks []mark) []point {
	var points []point
	for _, m := range marks {
		points = append(points, m.centre())
	}
	return points
}

// ruler turns a place on the sheet into the values that it stands for.
type ruler func(point) point

// ruler reads the scales off two ticks of each axis. Each tick has the text of its label, and its value.
func (d drawing) ruler(x1, x2, y1, y2 tick) ruler {
	d.t.Helper()
	left, right := d.find(x1.label).centre().x, d.find(x2.label).centre().x
	bottom, top := d.find(y1.label).centre().y, d.find(y2.label).centre().y
	return func(p point) point {
		return point{
			x1.value + (p.x-left)/(right-left)*(x2.value-x1.value),
			y1.value + (p.y-bottom)/(top-bottom)*(y2.value-y1.value),
		}
	}
}

// want checks that the places stand for the given values, to within 0.01.
func (r ruler) want(t *testing.T, what string, places []point, want ...point) {
	t.Helper()
	var got []point
	for _, p := range places {
		got = append(got, r(p))
	}
	if !slices.EqualFunc(got, want, func(a, b point) bool { return a.distanceTo(b) < 0.01 }) {
		t.Errorf("%s: got %.3f, want %.3f", what, got, want)
	}
}

func wantCount(t *testing.T, what string, marks []mark, want int) {
	t.Helper()
	if len(marks) != want {
		t.Fatalf("%s: got %d, want %d", what, len(marks), want)
	}
}

func isClose(a, b float64) bool { return math.Abs(a-b) < 1e-6 }
