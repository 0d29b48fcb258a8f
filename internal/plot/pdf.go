package plot

import (
	"bytes"
	"image"
	"image/color"
	"io"
	"math"
	"time"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

// The names that fpdf uses.
const (
	pdfFontName = "sans"
	pdfStroke   = "D"
	pdfFill     = "F"
)

// pdfCanvas is a vg.Canvas for PDF. gonum's own embeds fonts in Windows-1252, which has no Greek letters.
// It draws only straight lines and text, because a sheet needs nothing else.
type pdfCanvas struct {
	doc           *fpdf.Fpdf
	width, height float64
}

func newPDFCanvas(width, height float64) *pdfCanvas {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: width, Ht: height}})
	// With a sorted catalogue and fixed dates, the same input gives the same bytes.
	doc.SetCatalogSort(true)
	doc.SetCreationDate(time.Unix(0, 0).UTC())
	doc.SetModificationDate(time.Unix(0, 0).UTC())

	doc.AddUTF8FontFromBytes(pdfFontName, "", fontFile())
	doc.AddPage()
	doc.SetLineJoinStyle("round")
	doc.TransformBegin() // fpdf allows Scale only after this; WriteTo ends it
	return &pdfCanvas{doc: doc, width: width, height: height}
}

// fromTop converts a point for fpdf, whose y points down.
func (c *pdfCanvas) fromTop(p vg.Point) (x, y float64) { return p.X.Points(), c.height - p.Y.Points() }

func (c *pdfCanvas) Size() (width, height vg.Length) { return vg.Length(c.width), vg.Length(c.height) }

func (c *pdfCanvas) SetLineWidth(width vg.Length) { c.doc.SetLineWidth(width.Points()) }

func (c *pdfCanvas) SetLineDash(pattern []vg.Length, offset vg.Length) {
	dashes := make([]float64, len(pattern))
	for i, length := range pattern {
		dashes[i] = length.Points()
	}
	c.doc.SetDashPattern(dashes, offset.Points())
}

func (c *pdfCanvas) SetColor(colour color.Color) {
	plain := color.NRGBAModel.Convert(colour).(color.NRGBA)
	r, g, b := int(plain.R), int(plain.G), int(plain.B)
	c.doc.SetFillColor(r, g, b)
	c.doc.SetDrawColor(r, g, b)
	c.doc.SetTextColor(r, g, b)
	c.doc.SetAlpha(float64(plain.A)/255, "Normal")
}

func (c *pdfCanvas) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	c.doc.Transform(fpdf.TransformMatrix{A: cos, B: sin, C: -sin, D: cos})
}

func (c *pdfCanvas) Translate(p vg.Point) {
	c.doc.Transform(fpdf.TransformMatrix{A: 1, D: 1, E: p.X.Points(), F: p.Y.Points()})
}

func (c *pdfCanvas) Scale(x, y float64)  { c.doc.Transform(fpdf.TransformMatrix{A: x, D: y}) }
func (c *pdfCanvas) Push()               { c.doc.TransformBegin() }
func (c *pdfCanvas) Pop()                { c.doc.TransformEnd() }
func (c *pdfCanvas) Stroke(path vg.Path) { c.drawPath(path, pdfStroke) }
func (c *pdfCanvas) Fill(path vg.Path)   { c.drawPath(path, pdfFill) }

func (c *pdfCanvas) drawPath(path vg.Path, style string) {
	for _, part := range path {
		switch part.Type {
		case vg.MoveComp:
			c.doc.MoveTo(c.fromTop(part.Pos))
		case vg.LineComp:
			c.doc.LineTo(c.fromTop(part.Pos))
		case vg.CloseComp:
			c.doc.ClosePath()
		default:
			c.doc.SetErrorf("the PDF canvas draws no curves")
		}
	}
	c.doc.DrawPath(style)
}

func (c *pdfCanvas) FillString(face font.Face, at vg.Point, text string) {
	c.doc.SetFont(pdfFontName, "", face.Font.Size.Points())
	x, y := c.fromTop(at)
	c.doc.Text(x, y, text)
}

func (c *pdfCanvas) DrawImage(vg.Rectangle, image.Image) {
	c.doc.SetErrorf("the PDF canvas draws no images")
}

// WriteTo finishes the document. It also returns the first error of any earlier call.
func (c *pdfCanvas) WriteTo(out io.Writer) (int64, error) {
	c.doc.TransformEnd()
	var document bytes.Buffer
	if err := c.doc.Output(&document); err != nil {
		return 0, err
	}
	return document.WriteTo(out)
}
