package plot

import (
	"image/color"
	"math"
)

const wedgeReach = 3.0 // in dot radii

type markerLook struct{ radius, opacity float64 }

// marker draws a dot, with a wedge above that spans |err_hf|·180° and one below that spans |err_lf|·180°.
func (s *sheet) marker(at point, run PolarRun, kind symbol, look markerLook) {
	s.markerIn(correlationColour(run.R), at, run.ErrHigh, run.ErrLow, kind, look)
}

func (s *sheet) markerIn(colour color.NRGBA, at point, errHigh, errLow float64, kind symbol, look markerLook) {
	edge := stroke{colour: translucent(ink, look.opacity), width: 0.12 * look.radius} // keeps yellow visible on white
	switch kind {
	case timingOnly:
		s.loop(edge, circle(at, 1.5*look.radius))
		s.loop(stroke{colour: translucent(colour, look.opacity), width: 0.5 * look.radius}, circle(at, 1.2*look.radius))
		return
	case wedged:
		for _, wedge := range []struct{ direction, share float64 }{{math.Pi / 2, errHigh}, {-math.Pi / 2, errLow}} {
			if sweep := min(1, math.Abs(wedge.share)) * math.Pi; sweep > 0 {
				outline := append(arc(at, wedgeReach*look.radius, wedge.direction-sweep/2, sweep), at)
				s.shape(outline, translucent(colour, 0.55*look.opacity), edge)
			}
		}
	case plainDot, pointing:
	}
	s.shape(circle(at, look.radius), translucent(colour, look.opacity), edge)
}

// pin points outward from a run that lies beyond the rim.
func (s *sheet) pin(at point, angle float64) { s.fill(polygon(at, 2.8, 3, angle), ink) }
