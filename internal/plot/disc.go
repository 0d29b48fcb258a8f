package plot

import (
	"cmp"
	"image/color"
	"math"
	"slices"
)

// disc is the polar plot's circle on the sheet.
type disc struct {
	*sheet
	centre point
	radius float64
	rings
}

// at returns the place of a run. One beyond the rim is pinned to it.
func (d disc) at(run PolarRun) point {
	return d.centre.towards(run.Phi, d.radius*min(1, run.DE/d.rim()))
}

func (p Polar) drawDisc(s *sheet, area box, scale rings, labels []string) {
	const pinRoom = 7 // for the mark of a pinned run
	border := 2*s.lineHeight() + pinRoom
	d := disc{s, area.centre(), min(area.width(), area.height())/2 - border, scale}
	d.drawGrid()
	d.nameSectors(p.sectors(), d.radius+pinRoom)

	look := markerLook{radius: s.size * 0.36, opacity: 1}
	switch n := len(p.Runs); {
	case n > 150:
		look = markerLook{radius: s.size * 0.17, opacity: 0.55}
	case n > mostNamed:
		look = markerLook{radius: s.size * 0.24, opacity: 0.75}
	case n > 3:
		look.radius = s.size * 0.3
	}
	places := make([]point, len(p.Runs))
	for i, run := range p.Runs {
		places[i] = d.at(run)
	}
	if len(p.Runs) == 1 {
		p.drawSingle(d, look)
	} else {
		p.drawSeveral(d, look)
	}
	d.labelRings(p, places)
	d.labelRuns(places, labels, look.radius*wedgeReach)
}

func (d disc) drawGrid() {
	for ring := 1; ring < d.count; ring++ {
		d.loop(stroke{colour: rgb(0xC8C8C8), width: 0.45}, circle(d.centre, d.radius*float64(ring)/float64(d.count)))
	}
	for quarter := range 4 {
		angle := float64(quarter) * math.Pi / 2
		d.line(gridLine, d.centre, d.centre.towards(angle, d.radius))
		d.line(guideLine, d.centre, d.centre.towards(angle+math.Pi/4, d.radius))
	}
	d.loop(stroke{colour: muted, width: 0.7}, circle(d.centre, d.radius))
}

func (d disc) nameSectors(sectors [4]sector, distance float64) {
	for quarter, sector := range sectors {
		p, angle := d.pen().centred(), float64(quarter)*math.Pi/2
		p.upright = quarter%2 == 0
		d.write(sector.inner, d.centre.towards(angle, distance+0.5*d.lineHeight()), p)
		d.write(sector.outer, d.centre.towards(angle, distance+1.5*d.lineHeight()), p)
	}
}

// labelRings writes the scale along the direction in which it hides the fewest runs and no arrow.
func (d disc) labelRings(plot Polar, places []point) {
	type label struct {
		text string
		at   point
	}
	along := func(angle float64) (labels []label, crowding float64) {
		stride := int(math.Ceil(1.3 * d.size / (d.radius / float64(d.count))))
		for ring := d.count; ring > 0; ring -= stride {
			l := label{plot.ringLabel(ring, d.step), d.centre.towards(angle, d.radius*float64(ring)/float64(d.count))}
			if ring == d.count {
				l.text = plot.metric() + " " + l.text
			}
			labels = append(labels, l)
			for _, place := range places {
				crowding += 1 / (1 + math.Pow(place.distanceTo(l.at)/(2*d.size), 4))
			}
		}
		if len(places) == 1 {
			crowding += max(0, math.Cos(angle-math.Atan2(places[0].y-d.centre.y, places[0].x-d.centre.x))-0.5)
		}
		return labels, math.Round(20 * crowding)
	}
	labels, _ := along(slices.MinFunc([]float64{3 * math.Pi / 8, 5 * math.Pi / 8, -3 * math.Pi / 8, -5 * math.Pi / 8}, func(a, b float64) int {
		_, crowdingA := along(a)
		_, crowdingB := along(b)
		return cmp.Compare(crowdingA, crowdingB)
	}))
	for _, l := range labels {
		p := d.pen().centred()
		if len(places) <= mostNamed {
			p = p.muted() // sets the scale apart from the numbers of the runs
		}
		d.fill(d.bounds(l.text, l.at, p).inset(-0.7).outline(), paper)
		d.write(l.text, l.at, p)
	}
}

func (p Polar) drawSingle(d disc, look markerLook) {
	run := p.Runs[0]
	length, kind := d.at(run).distanceTo(d.centre), p.symbolOf(run)
	if kind == timingOnly {
		d.arrow(d.centre, 0, length, correlationColour(run.R))
		d.arrow(d.centre, math.Pi, length, correlationColour(run.R))
		return
	}
	if length > 3*look.radius {
		d.arrow(d.centre, run.Phi, length-look.radius, correlationColour(run.R))
	}
	d.marker(d.at(run), run, kind, look)
}

func (p Polar) drawSeveral(d disc, look markerLook) {
	for _, run := range p.Runs {
		d.marker(d.at(run), run, p.symbolOf(run), look)
		if run.DE > d.rim() {
			d.pin(d.centre.towards(run.Phi, d.radius+look.radius+2), run.Phi)
		}
	}
}

func (s *sheet) arrow(from point, angle, length float64, colour color.NRGBA) {
	head, shaft := min(0.9*s.size, 0.6*length), 0.1*s.size
	neck, across := from.towards(angle, length-head), angle+math.Pi/2
	s.shape([]point{
		from.towards(across, shaft), neck.towards(across, shaft), neck.towards(across, 0.36*head),
		from.towards(angle, length),
		neck.towards(across, -0.36*head), neck.towards(across, -shaft), from.towards(across, -shaft),
	}, colour, edgeLine)
}
