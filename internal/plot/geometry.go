package plot

import "math"

type point struct{ x, y float64 }

func (p point) plus(dx, dy float64) point { return point{p.x + dx, p.y + dy} }

// towards returns the point at a distance, in a direction counter-clockwise from the right.
func (p point) towards(angle, distance float64) point {
	sin, cos := math.Sincos(angle)
	return p.plus(distance*cos, distance*sin)
}

type box struct{ left, bottom, right, top float64 }

func boxAround(centre point, width, height float64) box {
	return box{centre.x - width/2, centre.y - height/2, centre.x + width/2, centre.y + height/2}
}

func (b box) width() float64      { return b.right - b.left }
func (b box) height() float64     { return b.top - b.bottom }
func (b box) centre() point       { return point{(b.left + b.right) / 2, (b.bottom + b.top) / 2} }
func (b box) inset(d float64) box { return box{b.left + d, b.bottom + d, b.right - d, b.top - d} }

func (b box) overlaps(other box) bool {
	return b.left < other.right && other.left < b.right && b.bottom < other.top && other.bottom < b.top
}

func (b box) outline() []point {
	return []point{{b.left, b.bottom}, {b.right, b.bottom}, {b.right, b.top}, {b.left, b.top}}
}

// nearest returns the point of the box that is closest to p.
func (b box) nearest(p point) point {
	return point{min(max(p.x, b.left), b.right), min(max(p.y, b.bottom), b.top)}
}

func (p point) distanceTo(q point) float64 { return math.Hypot(p.x-q.x, p.y-q.y) }

// arc approximates part of a circle by segments too short to see.
func arc(centre point, radius, from, sweep float64) []point {
	steps := max(2, int(math.Ceil(math.Abs(sweep)*math.Sqrt(max(radius, 0))*2)))
	points := make([]point, steps+1)
	for i := range points {
		points[i] = centre.towards(from+sweep*float64(i)/float64(steps), radius)
	}
	return points
}

func circle(centre point, radius float64) []point { return arc(centre, radius, 0, 2*math.Pi) }

// polygon returns a regular polygon with a corner in the given direction.
func polygon(centre point, radius float64, corners int, direction float64) []point {
	points := make([]point, corners)
	for i := range points {
		points[i] = centre.towards(direction+2*math.Pi*float64(i)/float64(corners), radius)
	}
	return points
}
