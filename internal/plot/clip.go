package plot

// gonum's canvases cannot clip, so shapes are cut to their frame before they are drawn.

// boxSide gives the distance of a point from one side of a box. It is positive towards the inside.
type boxSide func(point) float64

func (b box) sides() []boxSide {
	return []boxSide{
		func(p point) float64 { return p.x - b.left },
		func(p point) float64 { return b.right - p.x },
		func(p point) float64 { return p.y - b.bottom },
		func(p point) float64 { return b.top - p.y },
	}
}

// crossing returns where a side cuts the line between a point inside it and one outside.
func (side boxSide) crossing(from, to point) point {
	share := side(from) / (side(from) - side(to))
	return from.plus(share*(to.x-from.x), share*(to.y-from.y))
}

func (side boxSide) holds(p point) bool { return side(p) >= 0 }

// clipOutline returns the part of a closed outline that is inside the box, by the method of Sutherland and Hodgman.
// Separate parts stay joined by lines along the sides, which enclose nothing. So fill the result, but do not stroke it.
func (b box) clipOutline(outline []point) []point {
	for _, side := range b.sides() {
		var kept []point
		for i, to := range outline {
			from := outline[(i+len(outline)-1)%len(outline)]
			if side.holds(from) != side.holds(to) {
				kept = append(kept, side.crossing(from, to))
			}
			if side.holds(to) {
				kept = append(kept, to)
			}
		}
		outline = kept
	}
	return outline
}

// clipLine returns the pieces of a line that are inside the box.
func (b box) clipLine(line []point) [][]point {
	pieces := [][]point{line}
	for _, side := range b.sides() {
		var kept [][]point
		for _, piece := range pieces {
			kept = append(kept, side.clipLine(piece)...)
		}
		pieces = kept
	}
	return pieces
}

func (side boxSide) clipLine(line []point) (pieces [][]point) {
	var piece []point
	for i, to := range line {
		if i > 0 && side.holds(line[i-1]) != side.holds(to) {
			piece = append(piece, side.crossing(line[i-1], to))
		}
		if side.holds(to) {
			piece = append(piece, to)
			continue
		}
		if len(piece) > 1 {
			pieces = append(pieces, piece)
		}
		piece = nil
	}
	if len(piece) > 1 {
		pieces = append(pieces, piece)
	}
	return pieces
}
