package plot

import "hydroeval/internal/series"

// beyondMark points up (1) or down (−1), to a value that the axis does not reach.
func (s *sheet) beyondMark(at point, way float64) {
	s.line(stroke{colour: ink, width: 0.9}, at.plus(-2.6, -1.6*way), at.plus(0, 1.6*way), at.plus(2.6, -1.6*way))
}

// markBeyond marks where values leave the frame, and writes the farthest beside its mark.
func (f frame) markBeyond(all ...series.Series) {
	for _, way := range []float64{1, -1} {
		edge, marked := max(way*f.y.low, way*f.y.high), map[int]bool{}
		farthest, place := edge, point{}
		for _, s := range all {
			for i, v := range s.Values {
				if way*v <= edge {
					continue
				}
				at := f.at(float64(s.Time[i]), v).plus(0, way)
				if way*v > farthest {
					farthest, place = way*v, at
				}
				if !marked[int(at.x/3)] {
					marked[int(at.x/3)] = true
					f.beyondMark(at, way)
				}
			}
		}
		if len(marked) > 0 {
			f.writeBeside(term(way*farthest), place.plus(0, -way*0.7*f.size))
		}
	}
}

func (f frame) writeBeside(text string, at point) {
	p, shift := f.pen(), 5.0
	if at.x > f.centre().x {
		p, shift = p.ending(), -shift
	}
	f.fill(f.bounds(text, at.plus(shift, 0), p).outline(), translucent(paper, 0.8))
	f.write(text, at.plus(shift, 0), p)
}
