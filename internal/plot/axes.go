package plot

import (
	"math"
	"slices"
)

const tickLength = 2.5

// axis maps values to one side of a frame.
type axis struct {
	low, high float64
	log       bool
	label     string
	ticks     ticker
}

// extent returns the smallest and largest of all values.
func extent(columns ...[]float64) (low, high float64) {
	low, high = math.Inf(1), math.Inf(-1)
	for _, column := range columns {
		for _, v := range column {
			if v < low {
				low = v
			}
			if v > high {
				high = v
			}
		}
	}
	return low, high
}

// linearAxis spans a range with some air around it.
func linearAxis(label string, low, high float64) axis {
	low, high = max(low, -1e300), min(high, 1e300)
	air := 0.04 * (high - low)
	switch size := max(math.Abs(low), math.Abs(high)); {
	case low > high:
		low, high, air = 0, 1, 0
	case size < 1e-300:
		air = 1
	case air <= 1e-12*size:
		air = 0.1 * size
	}
	return axis{low: low - air, high: high + air, label: label, ticks: linearTicks}
}

// logAxis is logarithmic if the values allow it.
func logAxis(label string, low, high float64) axis {
	if low < 1e-200 || high > 1e200 || high < 2*low {
		return linearAxis(label, low, high)
	}
	air := math.Exp(0.04 * (math.Log(high) - math.Log(low)))
	return axis{low: low / air, high: high * air, log: true, label: label, ticks: logTicks}
}

func shareAxis(label string) axis { return axis{low: 0, high: 1, label: label, ticks: linearTicks} }

func timeAxis(first, last int64) axis {
	if first == last {
		first, last = first-3600, last+3600
	}
	air := 0.01 * float64(last-first)
	return axis{low: float64(first) - air, high: float64(last) + air, ticks: dateTicks}
}

// share returns where a value lies, from 0 to 1. Values beyond the axis stay at its ends.
func (a axis) share(v float64) float64 {
	share := (v - a.low) / (a.high - a.low)
	if a.log {
		share = math.Log(v/a.low) / math.Log(a.high/a.low)
	}
	if share > 0 {
		return min(share, 1)
	}
	return 0
}

// frame is the area in which data are drawn.
type frame struct {
	*sheet
	box
	x, y axis
}

func (f frame) at(x, y float64) point {
	return point{f.left + f.x.share(x)*f.width(), f.bottom + f.y.share(y)*f.height()}
}

// frame draws two axes with their grid inside an area. A square one is as wide as it is high.
func (s *sheet) frame(area box, x, y axis, square bool) frame {
	f := frame{s, area, x, y}
	f.top -= s.size / 2
	f.bottom += tickLength + s.lineHeight() + 1
	if x.label != "" {
		f.bottom += s.lineHeight()
	}
	if square {
		f.bottom += max(0, f.height()-(f.width()-5*s.size))
	}
	yTicks := y.ticks(y.low, y.high, max(3, min(8, int(f.height()/(2.2*s.size)))))
	labelWidth := s.widthOf("0.00", s.size) // so that stacked frames mostly line up
	for _, t := range yTicks {
		labelWidth = max(labelWidth, s.widthOf(t.label, s.size))
	}
	f.left += s.lineHeight() + 2 + labelWidth + tickLength + 2
	if f.right -= s.size; square {
		f.right = min(f.right, f.left+f.height())
	}

	lastHeight := math.Inf(-1)
	for _, t := range yTicks {
		at := f.at(x.low, t.value)
		s.line(gridLine, at, point{f.right, at.y})
		s.line(axisLine, at, at.plus(-tickLength, 0))
		if at.y-lastHeight > s.size {
			s.write(t.label, at.plus(-tickLength-2, 0), s.pen().ending())
			lastHeight = at.y
		}
	}
	for _, t := range f.xTicks() {
		at := f.at(t.value, y.low)
		s.line(gridLine, at, point{at.x, f.top})
		s.line(axisLine, at, at.plus(0, -tickLength))
		if label := at.plus(0, -tickLength-s.lineHeight()/2-1); s.bounds(t.label, label, s.pen().centred()).right <= area.right+margin/2 {
			s.write(t.label, label, s.pen().centred())
		}
	}
	s.line(axisLine, point{f.left, f.top}, point{f.left, f.bottom}, point{f.right, f.bottom})
	s.write(s.shorten(x.label, f.width()+2*s.size, s.size), point{f.centre().x, f.bottom - tickLength - 1.5*s.lineHeight() - 1}, s.pen().centred())
	s.write(s.shorten(y.label, f.height()+s.size, s.size), point{area.left + s.size/2, f.centre().y}, s.pen().centred().turned())
	return f
}

// xTicks returns as many ticks as have room for their labels.
func (f frame) xTicks() []tick {
	for most := min(10, int(f.width()/(1.8*f.size))); most > 0; most-- {
		ticks, end := f.x.ticks(f.x.low, f.x.high, most), math.Inf(-1)
		if !slices.ContainsFunc(ticks, func(t tick) bool {
			label := f.bounds(t.label, f.at(t.value, 0), f.pen().centred())
			crowded := label.left < end+0.7*f.size
			end = label.right
			return crowded
		}) {
			return ticks
		}
	}
	return nil
}

func (f frame) horizontal(y float64, style stroke) {
	f.line(style, f.at(f.x.low, y), f.at(f.x.high, y))
}

// diagonal draws the 1:1 line of a frame whose axes are alike.
func (f frame) diagonal() { f.line(guideLine, point{f.left, f.bottom}, point{f.right, f.top}) }
