package plot

import (
	"math"
	"slices"
)

// labelPlacer writes the label of each marker at the nearest free place.
// A leader is the thin line from a marker to its label.
type labelPlacer struct {
	*sheet
	isInside    func(point) bool // of the area for labels
	maxDistance float64          // of a label from its marker
	// mayOmit leaves out a label that finds no free place. Otherwise that label goes onto its marker.
	mayOmit bool

	markers     []point
	markerReach float64 // the radius of a marker with its wedges
	leaders     []segment
}

// labelMarkers writes each name that finds room near its marker. Long names are shortened.
func (s *sheet) labelMarkers(names []string, markers []point, radius float64, isInside func(point) bool) {
	const maxWidth, maxDistance = 70, 45
	labels := make([]string, len(names))
	for i, name := range names {
		labels[i] = s.shorten(printable(name), maxWidth)
	}
	placer := labelPlacer{
		sheet:       s,
		isInside:    isInside,
		maxDistance: maxDistance,
		mayOmit:     true,
		markers:     markers,
		markerReach: radius + 1.5,
	}
	placer.placeAll(labels)
}

func (s *sheet) isFreeOfText(label box) bool {
	return !slices.ContainsFunc(s.texts, func(text placedText) bool { return text.overlaps(label) })
}

// placeAll writes labels[i] near marker i, and skips the empty labels.
func (l *labelPlacer) placeAll(labels []string) {
	for i, text := range labels {
		if text != "" {
			l.place(text, l.markers[i])
		}
	}
}

func (l *labelPlacer) place(text string, marker point) {
	centred := l.pen().centred()
	at, isFree := l.findPlace(text, marker)
	if !isFree && l.mayOmit {
		return
	}
	label := l.bounds(text, at, centred)
	leader := segment{from: marker, to: label.outset(0.8).nearest(marker)}
	if l.needsLeader(label, leader) {
		l.line(solid(darkGrey, 0.35), leader.from, leader.to)
		l.leaders = append(l.leaders, leader)
	}
	l.fill(label.outline(), translucent(white, 0.7))
	l.write(text, at, centred)
}

// needsLeader reports whether a label is far from its marker, or nearly as close to another one.
func (l *labelPlacer) needsLeader(label box, leader segment) bool {
	length := leader.to.distanceTo(leader.from)
	if length > l.markerReach+3 {
		return true
	}
	return slices.ContainsFunc(l.markers, func(other point) bool {
		return other != leader.from && label.distanceTo(other) < 1.8*length
	})
}

// findPlace returns the centre for a label. It accepts a crossed leader only if there is no other place.
// If all places are taken, it returns the marker itself.
func (l *labelPlacer) findPlace(text string, marker point) (at point, isFree bool) {
	size := l.bounds(text, marker, l.pen().centred())
	isFreeAndUncrossed := func(label box) bool { return l.isFree(label) && !l.crosses(label, marker) }
	if at, found := l.search(marker, size, isFreeAndUncrossed); found {
		return at, true
	}
	if at, found := l.search(marker, size, l.isFree); found {
		return at, true
	}
	return marker, false
}

// search tries places on growing circles around a marker, until one is good for a label of the given size.
// On each circle it starts at the side away from the other markers.
func (l *labelPlacer) search(marker point, size box, isGood func(label box) bool) (at point, found bool) {
	const directions, circleSpacing = 24, 2
	away := l.awayFromOthers(marker)
	for distance := l.markerReach + 1; distance < l.maxDistance; distance += circleSpacing {
		for try := range directions {
			angle := away + float64(alternate(try))*fullTurn/directions
			// The distance is to the edge of the label, so its centre lies farther out.
			edge := marker.towards(angle, distance)
			centre := edge.plus(math.Cos(angle)*size.width()/2, math.Sin(angle)*size.height()/2)
			if isGood(boxAround(centre, size.width(), size.height()).outset(1)) {
				return centre, true
			}
		}
	}
	return point{}, false
}

// alternate turns 0, 1, 2, 3, 4, … into 0, −1, 1, −2, 2, …
func alternate(n int) int {
	if n%2 == 1 {
		return -(n + 1) / 2
	}
	return n / 2
}

// awayFromOthers returns the direction in which the other markers push a label. Near ones push harder.
func (l *labelPlacer) awayFromOthers(marker point) float64 {
	const softening = 5 // keeps one very near marker from deciding alone
	var push point
	for _, other := range l.markers {
		distance := marker.distanceTo(other)
		if distance > 0 {
			unit := point{(marker.x - other.x) / distance, (marker.y - other.y) / distance}
			push = push.plus(unit.x/(distance+softening), unit.y/(distance+softening))
		}
	}
	return math.Atan2(push.y, push.x)
}

// isFree reports whether a label lies inside the area, and covers no text and no marker.
func (l *labelPlacer) isFree(label box) bool {
	for _, corner := range label.outline() {
		if !l.isInside(corner) {
			return false
		}
	}
	if !l.isFreeOfText(label) {
		return false
	}
	for _, marker := range l.markers {
		if label.distanceTo(marker) < l.markerReach-1 {
			return false
		}
	}
	return true
}

// crosses reports whether a label would lie on a leader, or its own leader would run through a text.
func (l *labelPlacer) crosses(label box, marker point) bool {
	for _, leader := range l.leaders {
		if leader.passesThrough(label) {
			return true
		}
	}
	ownLeader := segment{from: marker, to: label.nearest(marker)}
	for _, text := range l.texts {
		if ownLeader.passesThrough(text.box) {
			return true
		}
	}
	return false
}
