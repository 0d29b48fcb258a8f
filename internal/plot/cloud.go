package plot

import (
	"image/color"
	"math"
)

// dotStyle is the size of a dot, and its opacity from 0 to 1.
type dotStyle struct{ radius, opacity float64 }

// cloudStyle makes the dots smaller and fainter as they become more.
func cloudStyle(dots int) dotStyle {
	switch {
	case dots > 3000:
		return dotStyle{radius: 0.9, opacity: 0.4}
	case dots > 300:
		return dotStyle{radius: 1.2, opacity: 0.5}
	default:
		return dotStyle{radius: 1.8, opacity: 0.7}
	}
}

// drawCloud draws a dot for each pair of values. To keep the file small, the frame is cut into cells that are
// smaller than a dot. Each cell gets only its first dot, as dark as all its dots would be on top of each other.
func (f frame) drawCloud(x, y []float64, colour color.NRGBA) {
	const maxOpacity = 0.85 // other runs still show through
	type cell struct {
		first point
		dots  float64
	}
	style := cloudStyle(len(x))
	cellSize := 0.8 * style.radius
	columns := int(f.width()/cellSize) + 1
	rows := int(max(0, f.height())/cellSize) + 1
	cells := make([]cell, columns*rows)
	for i := range x {
		p := f.at(x[i], y[i])
		row := int((p.y - f.bottom) / cellSize)
		column := int((p.x - f.left) / cellSize)
		c := &cells[min(max(0, row*columns+column), len(cells)-1)]
		if c.dots == 0 {
			c.first = p
		}
		c.dots++
	}
	for _, c := range cells {
		if c.dots > 0 {
			opacity := 1 - math.Pow(1-style.opacity, c.dots)
			f.dot(c.first, style.radius, translucent(colour, min(maxOpacity, opacity)))
		}
	}
}
