package plot

import (
	"image/color"
	"math"
)

// wedgeReach is the radius of a wedge, in radii of its dot.
const wedgeReach = 3.0

// marker is the mark of one run in the polar plot.
type marker struct {
	dotStyle
	symbol symbol
	colour color.NRGBA
	// The shares of the high and the low flows in the bias, from −1 to 1. Only a wedgedDot shows them.
	highShare, lowShare float64
}

// markerStyle makes the markers smaller and fainter as the runs become more.
func (s *sheet) markerStyle(runs int) dotStyle {
	switch {
	case runs > 150:
		return dotStyle{radius: 0.17 * s.fontSize, opacity: 0.55}
	case runs > maxLabelledRuns:
		return dotStyle{radius: 0.24 * s.fontSize, opacity: 0.75}
	case runs > 3:
		return dotStyle{radius: 0.3 * s.fontSize, opacity: 1}
	default:
		return dotStyle{radius: 0.36 * s.fontSize, opacity: 1}
	}
}

func (p Polar) markerOf(run PolarRun, style dotStyle) marker {
	return marker{
		dotStyle:  style,
		symbol:    p.symbolOf(run),
		colour:    correlationColour(run.R),
		highShare: run.ErrHigh,
		lowShare:  run.ErrLow,
	}
}

// edge returns a dark line around the marker, which keeps a yellow one visible on white.
func (m marker) edge() stroke { return solid(translucent(ink, m.opacity), 0.12*m.radius) }

func (m marker) draw(s *sheet, at point) {
	colour := translucent(m.colour, m.opacity)
	if m.symbol == timingRing {
		s.loop(m.edge(), circle(at, 1.5*m.radius))
		s.loop(solid(colour, 0.5*m.radius), circle(at, 1.2*m.radius))
		return
	}
	if m.symbol == wedgedDot {
		m.drawWedge(s, at, upward, m.highShare)
		m.drawWedge(s, at, downward, m.lowShare)
	}
	s.shape(circle(at, m.radius), colour, m.edge())
}

// drawWedge draws a wedge that spans |share| · 180° around a direction.
func (m marker) drawWedge(s *sheet, at point, direction, share float64) {
	sweep := min(1, math.Abs(share)) * math.Pi
	if sweep > 0 {
		outline := append(arc(at, wedgeReach*m.radius, direction-sweep/2, sweep), at)
		s.shape(outline, translucent(m.colour, 0.55*m.opacity), m.edge())
	}
}

// pin draws a triangle that points outward from a run beyond the rim.
func (s *sheet) pin(at point, angle float64) { s.fill(triangle(at, 2.8, angle), ink) }

func (s *sheet) arrow(from point, angle, length float64, colour color.NRGBA) {
	headLength := min(0.9*s.fontSize, 0.6*length)
	halfHead := 0.36 * headLength
	halfShaft := 0.1 * s.fontSize
	neck := from.towards(angle, length-headLength)
	across := angle + quarterTurn
	outline := []point{
		from.towards(across, halfShaft),
		neck.towards(across, halfShaft),
		neck.towards(across, halfHead),
		from.towards(angle, length),
		neck.towards(across, -halfHead),
		neck.towards(across, -halfShaft),
		from.towards(across, -halfShaft),
	}
	s.shape(outline, colour, edgeLine)
}

// doubleArrow points both ways, to show a distance that has no direction.
func (s *sheet) doubleArrow(centre point, length float64, colour color.NRGBA) {
	s.arrow(centre, rightward, length, colour)
	s.arrow(centre, leftward, length, colour)
}
