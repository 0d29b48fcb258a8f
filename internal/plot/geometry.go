package plot

import "math"

// Directions on the sheet, as angles.
const (
	rightward = 0.0
	upward    = math.Pi / 2
	leftward  = math.Pi
	downward  = -math.Pi / 2

	quarterTurn = math.Pi / 2
	fullTurn    = 2 * math.Pi
)

// point is a place on the sheet.
type point struct{ x, y float64 }

func (p point) plus(dx, dy float64) point { return point{p.x + dx, p.y + dy} }

// towards returns the point that lies at a distance in a direction.
func (p point) towards(angle, distance float64) point {
	sin, cos := math.Sincos(angle)
	return p.plus(distance*cos, distance*sin)
}

func (p point) distanceTo(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

func (p point) directionTo(q point) float64 { return math.Atan2(q.y-p.y, q.x-p.x) }

// box is a rectangle whose sides are parallel to those of the sheet.
type box struct{ left, bottom, right, top float64 }

func boxAround(centre point, width, height float64) box {
	return box{
		left:   centre.x - width/2,
		bottom: centre.y - height/2,
		right:  centre.x + width/2,
		top:    centre.y + height/2,
	}
}

func (b box) width() float64  { return b.right - b.left }
func (b box) height() float64 { return b.top - b.bottom }
func (b box) centre() point   { return point{(b.left + b.right) / 2, (b.bottom + b.top) / 2} }

// inset moves each side inward by a distance.
func (b box) inset(distance float64) box {
	return box{left: b.left + distance, bottom: b.bottom + distance, right: b.right - distance, top: b.top - distance}
}

// outset moves each side outward by a distance.
func (b box) outset(distance float64) box { return b.inset(-distance) }

// between returns a box with the same top and bottom, but with other sides.
func (b box) between(left, right float64) box {
	b.left = left
	b.right = right
	return b
}

// overlaps reports whether two boxes share some area. Boxes that only touch do not overlap.
func (b box) overlaps(other box) bool {
	overlapsInX := b.left < other.right && other.left < b.right
	overlapsInY := b.bottom < other.top && other.bottom < b.top
	return overlapsInX && overlapsInY
}

// outline returns the four corners.
func (b box) outline() []point {
	return []point{{b.left, b.bottom}, {b.right, b.bottom}, {b.right, b.top}, {b.left, b.top}}
}

// nearest returns the point of the box that is closest to p. That is p itself if it lies inside.
func (b box) nearest(p point) point {
	return point{min(max(p.x, b.left), b.right), min(max(p.y, b.bottom), b.top)}
}

func (b box) contains(p point) bool { return b.nearest(p) == p }

func (b box) distanceTo(p point) float64 { return b.nearest(p).distanceTo(p) }

// segment is a straight line between two points.
type segment struct{ from, to point }

// passesThrough tests points along the segment. They are close enough together that none skips over a text.
func (s segment) passesThrough(b box) bool {
	const spacing = 2
	steps := math.Ceil(s.from.distanceTo(s.to) / spacing)
	dx, dy := s.to.x-s.from.x, s.to.y-s.from.y
	for step := 1.0; step <= steps; step++ {
		if b.contains(s.from.plus(dx*step/steps, dy*step/steps)) {
			return true
		}
	}
	return false
}

// arc returns points along part of a circle. The chords between them stay within 1/32 point of the circle.
func arc(centre point, radius, from, sweep float64) []point {
	stepsPerRadian := 2 * math.Sqrt(max(radius, 0))
	steps := max(2, int(math.Ceil(math.Abs(sweep)*stepsPerRadian)))
	points := make([]point, steps+1)
	for i := range points {
		points[i] = centre.towards(from+sweep*float64(i)/float64(steps), radius)
	}
	return points
}

func circle(centre point, radius float64) []point { return arc(centre, radius, 0, fullTurn) }

// triangle returns an equilateral triangle that points in a direction.
func triangle(centre point, radius, direction float64) []point {
	return polygon(centre, radius, 3, direction)
}

func diamond(centre point, radius float64) []point { return polygon(centre, radius, 4, rightward) }

// polygon returns a regular polygon with one corner in the given direction.
func polygon(centre point, radius float64, corners int, direction float64) []point {
	points := make([]point, corners)
	for i := range points {
		points[i] = centre.towards(direction+fullTurn*float64(i)/float64(corners), radius)
	}
	return points
}
