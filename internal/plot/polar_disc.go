package plot

import "math"

// disc is the circle of the polar plot on the sheet.
type disc struct {
	*sheet
	plot   Polar
	centre point
	radius float64
	rings  rings
}

// drawDisc draws the disc with its runs. There is one label for each run, or none at all.
func (p Polar) drawDisc(s *sheet, area box, scale rings, labels []string) {
	const pinRoom = 7 // between the rim and the names of the sectors
	border := 2*s.lineHeight() + pinRoom
	radius := min(area.width(), area.height())/2 - border
	d := disc{sheet: s, plot: p, centre: area.centre(), radius: radius, rings: scale}
	d.drawGrid()
	d.nameSectors(radius + pinRoom)

	style := s.markerStyle(len(p.Runs))
	if len(p.Runs) == 1 {
		d.drawSingleRun(p.Runs[0], style)
	} else {
		d.drawRuns(style)
	}

	markers := make([]point, len(p.Runs))
	for i, run := range p.Runs {
		markers[i] = d.at(run)
	}
	d.labelRings(markers)
	placer := labelPlacer{
		sheet:       d.sheet,
		isInside:    func(at point) bool { return at.distanceTo(d.centre) <= d.radius },
		maxDistance: 2 * d.radius,
		markers:     markers,
		markerReach: style.radius * wedgeReach,
	}
	placer.placeAll(labels)
}

// at returns the place of a run. A run beyond the rim is pinned to the rim.
func (d disc) at(run PolarRun) point {
	return d.centre.towards(run.Phi, d.radius*min(1, run.DE/d.rings.rim()))
}

func (d disc) ringRadius(ring int) float64 { return d.radius * float64(ring) / float64(d.rings.count) }

func (d disc) drawGrid() {
	for ring := 1; ring < d.rings.count; ring++ {
		d.loop(solid(midGrey, 0.45), circle(d.centre, d.ringRadius(ring)))
	}
	for quarter := range 4 {
		sectorMiddle := float64(quarter) * quarterTurn
		sectorBorder := sectorMiddle + quarterTurn/2
		d.line(gridLine, d.centre, d.centre.towards(sectorMiddle, d.radius))
		d.line(guideLine, d.centre, d.centre.towards(sectorBorder, d.radius))
	}
	d.loop(solid(darkGrey, 0.7), circle(d.centre, d.radius))
}

// nameSectors writes the names outward from a distance to the centre.
func (d disc) nameSectors(distance float64) {
	for quarter, name := range d.plot.sectorNames() {
		angle := float64(quarter) * quarterTurn
		p := d.pen().centred()
		isAtSide := quarter%2 == 0
		if isAtSide {
			p = p.rotated()
		}
		d.write(name.inner, d.centre.towards(angle, distance+0.5*d.lineHeight()), p)
		d.write(name.outer, d.centre.towards(angle, distance+1.5*d.lineHeight()), p)
	}
}

// drawSingleRun draws an arrow from the centre to the marker of the run.
func (d disc) drawSingleRun(run PolarRun, style dotStyle) {
	m := d.plot.markerOf(run, style)
	length := d.at(run).distanceTo(d.centre)
	if m.symbol == timingRing {
		d.doubleArrow(d.centre, length, m.colour)
		return
	}
	if length > wedgeReach*m.radius { // the marker would hide a shorter arrow
		d.arrow(d.centre, run.Phi, length-m.radius, m.colour)
	}
	m.draw(d.sheet, d.at(run))
}

func (d disc) drawRuns(style dotStyle) {
	for _, run := range d.plot.Runs {
		d.plot.markerOf(run, style).draw(d.sheet, d.at(run))
		if run.DE > d.rings.rim() {
			d.pin(d.centre.towards(run.Phi, d.radius+style.radius+2), run.Phi)
		}
	}
}

// ringLabelDirections are the steep directions between the lines of the grid. The first is preferred.
var ringLabelDirections = []float64{3 * math.Pi / 8, 5 * math.Pi / 8, -3 * math.Pi / 8, -5 * math.Pi / 8}

// labelRings writes the scale along the direction in which it hides the least.
func (d disc) labelRings(markers []point) {
	direction := ringLabelDirections[0]
	for _, other := range ringLabelDirections[1:] {
		if d.crowding(other, markers) < d.crowding(direction, markers) {
			direction = other
		}
	}
	p := d.pen().centred()
	if len(markers) <= maxLabelledRuns {
		p = p.grey() // so that the scale looks different from the numbers of the runs
	}
	for _, ring := range d.labelledRings() {
		text := d.plot.formatRing(ring, d.rings.step)
		if ring == d.rings.count {
			text = d.plot.metricName() + " " + text
		}
		at := d.centre.towards(direction, d.ringRadius(ring))
		d.fill(d.bounds(text, at, p).outset(0.7).outline(), white)
		d.write(text, at, p)
	}
}

// labelledRings returns the rings from the rim inward. It skips some if their labels would touch.
func (d disc) labelledRings() []int {
	ringDistance := d.radius / float64(d.rings.count)
	stride := int(math.Ceil(1.3 * d.fontSize / ringDistance))
	var labelled []int
	for ring := d.rings.count; ring > 0; ring -= stride {
		labelled = append(labelled, ring)
	}
	return labelled
}

// crowding measures how much the labels of the rings would hide in a direction.
func (d disc) crowding(direction float64, markers []point) float64 {
	crowding := 0.0
	for _, ring := range d.labelledRings() {
		label := d.centre.towards(direction, d.ringRadius(ring))
		for _, marker := range markers {
			// A marker counts as 1 under the label, as 1/2 at two font sizes from it, and hardly at all beyond.
			distance := marker.distanceTo(label) / (2 * d.fontSize)
			crowding += 1 / (1 + math.Pow(distance, 4))
		}
	}
	if len(markers) == 1 {
		// A single run has an arrow, which counts if it is less than 60° away.
		arrow := d.centre.directionTo(markers[0])
		crowding += max(0, math.Cos(direction-arrow)-0.5)
	}
	// Rounding lets the preferred direction win if the difference is small.
	return math.Round(20 * crowding)
}
