package plot

import (
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/numeric"
)

// Taylor is the diagram of Taylor (2001). A run lies at the distance of its standard deviation from the origin, and
// at the arc cosine of its correlation from the x axis. The observations lie on that axis. By the law of cosines,
// the distance between the two is then the standard deviation of the error: the centred RMS difference.
type Taylor struct {
	// IsNormalised says that all standard deviations are divided by that of the observations.
	IsNormalised bool
	Unit         string
	ObsStd       float64  // 1 if the diagram is normalised
	Runs         []string // the names of the colours, up to MaxRuns; nil if all points have one colour
	Points       []TaylorPoint
	Notes        []string
}

// TaylorPoint is one result.
type TaylorPoint struct {
	Name   string // is written beside it; may be ""
	Run    int    // an index into Runs, or 0
	Std, R float64
}

var errorLine = dashed(rgb(0x8A8A8A), 0.45)

// taylorFan is the quarter or the half circle of a Taylor diagram.
type taylorFan struct {
	*sheet
	origin point
	radius float64 // on the sheet
	rim    float64 // the standard deviation there
	sweep  float64 // a quarter turn, or half a turn if any correlation is negative
}

func (f taylorFan) at(std, r float64) point {
	return f.origin.towards(math.Acos(min(max(r, -1), 1)), f.radius*min(std/f.rim, 1))
}

func (f taylorFan) contains(p point) bool {
	isInSweep := p.y >= f.origin.y && (f.sweep > quarterTurn || p.x >= f.origin.x)
	return isInSweep && p.distanceTo(f.origin) <= f.radius
}

func (t Taylor) hasNegativeR() bool {
	return slices.ContainsFunc(t.Points, func(p TaylorPoint) bool { return p.R < 0 })
}

// rim returns the largest standard deviation that is shown. A few runs far beyond the others are pinned to it.
func (t Taylor) rim() float64 {
	const (
		minTimesObs    = 1.25
		maxTimesObs    = 3
		maxTimesMedian = 2    // of all points; it counts if most of them lie far out
		room           = 1.05 // beyond the largest
	)
	stds := make([]float64, len(t.Points))
	for i, p := range t.Points {
		stds[i] = p.Std
	}
	_, largest := extent(stds)
	limit := max(maxTimesObs*t.ObsStd, maxTimesMedian*numeric.Median(stds))
	return max(minTimesObs*t.ObsStd, min(room*largest, limit))
}

func (t Taylor) layOut(s *sheet, width float64) block {
	const maxQuarterRadius = 290
	// The labels of the correlations stand around the fan, and those of the standard deviations below it.
	around := s.widthOf("−0.99") + tickLength + s.lineHeight()
	above := tickLength + 2*s.lineHeight() + 2
	below := tickLength + 2*s.lineHeight() + 1
	sweep, radii, maxRadius := quarterTurn, 1.0, float64(maxQuarterRadius)
	if t.hasNegativeR() {
		sweep, radii, maxRadius = 2*quarterTurn, 2, width
	}
	widest := (width - radii*around - s.fontSize) / radii
	drawn := panel(min(widest, maxRadius)+above+below, func(area box) {
		fan := taylorFan{sheet: s, rim: t.rim(), sweep: sweep, radius: min(widest, area.height()-above-below)}
		fan.origin = point{area.centre().x, area.bottom + below}
		if sweep == quarterTurn {
			fan.origin.x -= (fan.radius + around - s.fontSize) / 2
		}
		t.draw(fan)
	})
	return stack(gap, t.legend(s, width), drawn, t.notes(s, width))
}

func (t Taylor) legend(s *sheet, width float64) block {
	entries := []entry{{glyph: s.observationMark, text: "Observed"}}
	for i, run := range t.Runs {
		sample := func(at point) { s.edgedDot(at, 3, runColours[i]) }
		entries = append(entries, entry{glyph: sample, text: printable(run)})
	}
	return s.legend(width, append(entries, s.lineEntry(errorLine, "Centred RMS difference"))...)
}

func (s *sheet) observationMark(at point) { s.fill(diamond(at, 4), obsColour) }

func (t Taylor) notes(s *sheet, width float64) block {
	notes := slices.Clone(t.Notes)
	if rim := t.rim(); slices.ContainsFunc(t.Points, func(p TaylorPoint) bool { return p.Std > rim }) {
		notes = append(notes, "A triangle marks a result that lies beyond the rim.")
	}
	return stack(2, s.notes(notes, width)...)
}

func (t Taylor) draw(f taylorFan) {
	label := Quantity{Unit: t.Unit}.withUnit("Standard deviation")
	if t.IsNormalised {
		label = "Standard deviation, sim / obs"
	}
	f.drawCorrelations()
	step := f.drawDeviations(label)
	f.line(solid(darkGrey, 0.6), arc(f.origin, f.radius*t.ObsStd/f.rim, 0, f.sweep)...)
	observed := f.at(t.ObsStd, 1)
	markers := make([]point, len(t.Points))
	names := make([]string, len(t.Points))
	for i, p := range t.Points {
		markers[i], names[i] = f.at(p.Std, p.R), p.Name
	}
	f.drawErrorCircles(observed, step, markers)
	f.observationMark(observed)

	radius := min(3.5, markerRadius(len(markers), 2*f.radius))
	for i, p := range t.Points {
		if p.Std > f.rim {
			f.offAxisMark(markers[i], f.origin.directionTo(markers[i]), runColours[p.Run])
		} else {
			f.edgedDot(markers[i], radius, runColours[p.Run])
		}
	}
	if numeric.Count(names, func(name string) bool { return name != "" }) <= maxLabelledRuns {
		f.labelMarkers(append(names, ""), append(markers, observed), radius, f.contains)
	}
}

// drawCorrelations draws the rim, and a ray with a label for each of the usual correlations.
func (f taylorFan) drawCorrelations() {
	correlations := []float64{0, 0.2, 0.4, 0.6, 0.7, 0.8, 0.9, 0.95, 0.99}
	if f.sweep > quarterTurn {
		correlations = append(correlations, -0.2, -0.4, -0.6, -0.8, -0.9, -0.99)
	}
	for _, r := range correlations {
		angle := math.Acos(r)
		end := f.origin.towards(angle, f.radius)
		f.line(gridLine, f.origin, end)
		f.line(axisLine, end, end.towards(angle, tickLength))
		f.writeOutside(withMinusSigns(strconv.FormatFloat(r, 'f', -1, 64)), angle, f.radius+tickLength+1)
	}
	f.loop(axisLine, append(arc(f.origin, f.radius, 0, f.sweep), f.origin))
	beyondLabels := f.radius + tickLength + f.lineHeight() + 2
	if f.sweep == quarterTurn { // there the labels are slanted, and take more room
		beyondLabels += f.fontSize
	}
	f.writeOutside("Correlation", f.sweep/2, beyondLabels)
}

// writeOutside writes a text whose nearest edge is at a distance from the origin, unless it would touch another.
func (f taylorFan) writeOutside(text string, angle, distance float64) {
	sin, cos := math.Sincos(angle)
	centre := f.origin.towards(angle, distance).plus(cos*f.widthOf(text)/2, sin*f.fontSize/2)
	if f.isFreeOfText(f.bounds(text, centre, f.pen().centred()).outset(0.5)) {
		f.write(text, centre, f.pen().centred())
	}
}

// drawDeviations draws a circle for each round standard deviation, and labels it below the x axis.
// It returns the step between them.
func (f taylorFan) drawDeviations(label string) (step float64) {
	const maxCircles = 7
	labelWidth := f.widthOf(formatTick(f.rim, f.rim/maxCircles)) + f.fontSize
	ticks := linearTicks(0, f.rim, max(3, min(maxCircles, int(f.radius/labelWidth))))
	for _, t := range ticks {
		f.line(gridLine, arc(f.origin, f.radius*t.value/f.rim, 0, f.sweep)...)
		for _, r := range []float64{1, -1} {
			at := f.at(t.value, r)
			labelAt := at.plus(0, -tickLength-f.lineHeight()/2-1)
			isOnAxis := r > 0 || f.sweep > quarterTurn
			if isOnAxis && f.isFreeOfText(f.bounds(t.label, labelAt, f.pen().centred())) {
				f.line(axisLine, at, at.plus(0, -tickLength))
				f.write(t.label, labelAt, f.pen().centred())
			}
		}
	}
	middle := f.origin
	if f.sweep == quarterTurn {
		middle.x += f.radius / 2
	}
	belowTicks := middle.plus(0, -tickLength-1.5*f.lineHeight()-1)
	f.write(f.shorten(label, f.radius+4*f.fontSize), belowTicks, f.pen().centred())
	return ticks[1].value
}

// drawErrorCircles draws circles around the observations. Their labels avoid the markers.
func (f taylorFan) drawErrorCircles(observed point, step float64, markers []point) {
	for difference := step; difference < f.rim; difference += step {
		inside := slices.DeleteFunc(arcInFineSteps(observed, f.radius*difference/f.rim), func(p point) bool {
			return !f.contains(p)
		})
		if len(inside) > 1 {
			f.line(errorLine, inside...)
			f.labelErrorCircle(formatTick(difference, step), inside, markers)
		}
	}
}

// arcInFineSteps returns the upper half of a circle. Its points are so close that it can be cut at any of them.
func arcInFineSteps(centre point, radius float64) []point {
	const spacing = 1
	points := make([]point, 2+int(math.Pi*radius/spacing))
	for i := range points {
		points[i] = centre.towards(math.Pi*float64(i)/float64(len(points)-1), radius)
	}
	return points
}

// labelErrorCircle writes at the first free place from the outer end of an arc, where runs are seldom found.
func (f taylorFan) labelErrorCircle(text string, along, markers []point) {
	pen := f.pen().grey().centred()
	for _, at := range along {
		label := f.bounds(text, at, pen)
		hasRoom := !slices.ContainsFunc(label.outset(3).outline(), func(p point) bool { return !f.contains(p) })
		// Near the x axis, the label would be taken for a standard deviation.
		isClear := at.y > f.origin.y+3*f.fontSize && !slices.ContainsFunc(markers, label.outset(4).contains)
		if hasRoom && isClear && f.isFreeOfText(label) {
			f.fill(label.outline(), white)
			f.write(text, at, pen)
			return
		}
	}
}
