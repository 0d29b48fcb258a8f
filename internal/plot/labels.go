package plot

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"unicode/utf8"
)

// named returns the runs that get a label: all of a few, or the outermost of many.
func (p Polar) named() []int {
	order := make([]int, len(p.Runs))
	for i := range order {
		order[i] = i
	}
	if len(order) <= mostNamed {
		return order
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(p.Runs[b].DE, p.Runs[a].DE) })
	return order[:outermostNamed]
}

// labels returns what to write beside each marker: a short name, a number that needs a key, or nothing.
func (p Polar) labels() (labels []string, needsKey bool) {
	const short = 8 // characters
	if len(p.Runs) == 1 {
		return nil, false
	}
	named := p.named()
	needsKey = slices.ContainsFunc(named, func(i int) bool { return utf8.RuneCountInString(p.Runs[i].Name) > short || p.Runs[i].hasZeros() })
	labels = make([]string, len(p.Runs))
	for number, i := range named {
		if labels[i] = clean(p.Runs[i].Name); needsKey {
			labels[i] = strconv.Itoa(number + 1)
		}
	}
	return labels, needsKey
}

func (p Polar) names() []string {
	names := make([]string, len(p.Runs))
	for i, run := range p.Runs {
		names[i] = clean(run.Name)
	}
	return names
}

// withoutSharedEnds cuts what all names begin or end with, so that shortening them keeps what tells them apart.
func withoutSharedEnds(names []string) []string {
	const context = 8 // characters that stay
	runes := make([][]rune, len(names))
	for i, name := range names {
		runes[i] = []rune(name)
	}
	for range 2 { // the start, and then the end, reversed
		shared := 0
		for !slices.ContainsFunc(runes, func(r []rune) bool { return shared >= len(r) || r[shared] != runes[0][shared] }) {
			shared++
		}
		for i := range runes {
			if shared > context+1 {
				runes[i] = append([]rune{'…'}, runes[i][shared-context:]...)
			}
			slices.Reverse(runes[i])
		}
	}
	short := make([]string, len(names))
	for i := range runes {
		short[i] = string(runes[i])
	}
	return short
}

// labelRuns puts each label in the nearest free place, with a leader where its marker could be mistaken.
func (d disc) labelRuns(places []point, labels []string, markerReach float64) {
	p := d.pen().centred()
	var leaders [][2]point
	for i, text := range labels {
		if text == "" {
			continue
		}
		place := places[i]
		at := d.freePlace(text, place, places, leaders, markerReach)
		bounds := d.bounds(text, at, p)
		end := bounds.inset(-0.8).nearest(place)
		distance := end.distanceTo(place)
		if distance > markerReach+3 || slices.ContainsFunc(places, func(other point) bool {
			return other != place && bounds.nearest(other).distanceTo(other) < 1.8*distance
		}) {
			d.line(stroke{colour: muted, width: 0.35}, place, end)
			leaders = append(leaders, [2]point{place, end})
		}
		d.fill(bounds.outline(), translucent(paper, 0.7))
		d.write(text, at, p)
	}
}

// freePlace searches outward from a marker, starting on the side away from its neighbours.
func (d disc) freePlace(text string, marker point, markers []point, leaders [][2]point, markerReach float64) point {
	var away point
	for _, other := range markers {
		if distance := marker.distanceTo(other); distance > 0 {
			away = away.plus((marker.x-other.x)/distance/(distance+5), (marker.y-other.y)/distance/(distance+5))
		}
	}
	const directions = 24
	size := d.bounds(text, marker, d.pen().centred())
	for _, mayCross := range []bool{false, true} {
		for distance := markerReach + 1; distance < 2*d.radius; distance += 2 {
			for turn := range directions {
				angle := math.Atan2(away.y, away.x) + float64((turn+1)/2*(1-turn%2*2))*2*math.Pi/directions
				at := marker.towards(angle, distance).plus(math.Cos(angle)*size.width()/2, math.Sin(angle)*size.height()/2)
				bounds := boxAround(at, size.width(), size.height()).inset(-1)
				if d.isFree(bounds, markers, markerReach) && (mayCross || !d.crosses(bounds, marker, leaders)) {
					return at
				}
			}
		}
	}
	return marker
}

func (d disc) isFree(bounds box, markers []point, markerReach float64) bool {
	return !slices.ContainsFunc(bounds.outline(), func(corner point) bool { return corner.distanceTo(d.centre) > d.radius }) &&
		!slices.ContainsFunc(d.texts, func(t placedText) bool { return t.overlaps(bounds) }) &&
		!slices.ContainsFunc(markers, func(m point) bool { return bounds.nearest(m).distanceTo(m) < markerReach-1 })
}

// crosses reports whether a label would lie on a leader, or its own leader would run through text.
func (d disc) crosses(bounds box, marker point, leaders [][2]point) bool {
	return slices.ContainsFunc(leaders, func(leader [2]point) bool { return passesThrough(leader[0], leader[1], bounds) }) ||
		slices.ContainsFunc(d.texts, func(t placedText) bool { return passesThrough(marker, bounds.nearest(marker), t.box) })
}

func passesThrough(from, to point, b box) bool {
	steps := math.Ceil(from.distanceTo(to) / 2)
	for step := 1.0; step <= steps; step++ {
		if p := from.plus((to.x-from.x)*step/steps, (to.y-from.y)*step/steps); b.nearest(p) == p {
			return true
		}
	}
	return false
}
