package plot

import "hydroeval/internal/series"

// The two sides on which a value can leave a frame. They are signs, so that one piece of code serves both.
const (
	aboveAxis = 1.0
	belowAxis = -1.0
)

// spikeMark draws an arrowhead that points to a value above or below the axis.
func (s *sheet) spikeMark(at point, side float64) {
	const halfWidth, halfHeight = 2.6, 1.6
	tip := halfHeight * side
	s.line(solid(ink, 0.9), at.plus(-halfWidth, -tip), at.plus(0, tip), at.plus(halfWidth, -tip))
}

// markSpikes marks where values leave the frame on one side, and writes the farthest value beside its mark.
func (f frame) markSpikes(side float64, all ...series.Series) {
	const slotWidth = 3 // spikes in one slot share a mark
	markedSlots := map[int]bool{}
	// Times the side, a value is larger the farther out it lies.
	edge := max(side*f.y.low, side*f.y.high)
	farthest := edge
	var farthestAt point
	for _, s := range all {
		for i, value := range s.Values {
			if side*value <= edge {
				continue
			}
			at := f.at(float64(s.Time[i]), value).plus(0, side)
			if side*value > farthest {
				farthest = side * value
				farthestAt = at
			}
			slot := int(at.x / slotWidth)
			if !markedSlots[slot] {
				markedSlots[slot] = true
				f.spikeMark(at, side)
			}
		}
	}
	if len(markedSlots) > 0 {
		f.writeBeside(formatValue(side*farthest), farthestAt.plus(0, -side*0.7*f.fontSize))
	}
}

// writeBeside writes on that side of a point which faces the middle of the frame, and fades the curves behind.
func (f frame) writeBeside(text string, mark point) {
	const distance = 5
	p := f.pen()
	at := mark.plus(distance, 0)
	if mark.x > f.centre().x {
		p = p.rightAligned()
		at = mark.plus(-distance, 0)
	}
	f.fill(f.bounds(text, at, p).outline(), translucent(white, 0.8))
	f.write(text, at, p)
}
