package plot

import "math"

const (
	tickLength = 2.5
	labelGap   = 2 // beside the labels of the y axis
)

// frame is the box between two axes, in which data are drawn.
type frame struct {
	*sheet
	box
	x, y axis
}

// at returns the place of a pair of values.
func (f frame) at(x, y float64) point {
	return point{f.left + f.x.share(x)*f.width(), f.bottom + f.y.share(y)*f.height()}
}

// drawAxes draws two axes with their grid and labels into an area, and returns the frame that is left for the data.
func (s *sheet) drawAxes(area box, x, y axis) frame {
	f := s.frameAboveLabels(area, x, y)
	yTicks := f.yTicks()
	f.leaveRoomAtSides(yTicks)
	f.drawGrid(area, yTicks)
	return f
}

// drawSquareAxes is drawAxes for a frame that is no wider than it is high, as a 1:1 line needs.
func (s *sheet) drawSquareAxes(area box, x, y axis) frame {
	f := s.frameAboveLabels(area, x, y)
	// The ticks depend on the height, so the width of their labels can only be estimated here.
	estimatedWidth := f.width() - 5*s.fontSize
	f.bottom += max(0, f.height()-estimatedWidth)
	yTicks := f.yTicks()
	f.leaveRoomAtSides(yTicks)
	f.right = min(f.right, f.left+f.height())
	f.drawGrid(area, yTicks)
	return f
}

// frameAboveLabels returns a frame that leaves room for the texts of the x axis.
func (s *sheet) frameAboveLabels(area box, x, y axis) frame {
	f := frame{sheet: s, box: area, x: x, y: y}
	f.top -= s.fontSize / 2 // for the upper half of the top label
	f.bottom += tickLength + s.lineHeight() + 1
	if x.label != "" {
		f.bottom += s.lineHeight()
	}
	return f
}

func (f *frame) leaveRoomAtSides(yTicks []tick) {
	labelWidth := f.widthOf("0.00") // a minimum, so that stacked frames mostly line up
	for _, t := range yTicks {
		labelWidth = max(labelWidth, f.widthOf(t.label))
	}
	f.left += f.lineHeight() + labelGap + labelWidth + tickLength + labelGap
	f.right -= f.fontSize // for the right half of the last label
}

func (f frame) yTicks() []tick {
	const minTicks, maxTicks = 3, 8
	room := int(f.height() / (2.2 * f.fontSize))
	return f.y.ticks(f.y.low, f.y.high, max(minTicks, min(maxTicks, room)))
}

// xTicks returns as many ticks as have room for their labels.
func (f frame) xTicks() []tick {
	const maxTicks = 10
	room := int(f.width() / (1.8 * f.fontSize))
	for count := min(maxTicks, room); count > 0; count-- {
		ticks := f.x.ticks(f.x.low, f.x.high, count)
		if f.xLabelsFit(ticks) {
			return ticks
		}
	}
	return nil
}

func (f frame) xLabelsFit(ticks []tick) bool {
	minSpace := 0.7 * f.fontSize
	previousEnd := math.Inf(-1)
	for _, t := range ticks {
		label := f.bounds(t.label, f.at(t.value, 0), f.pen().centred())
		if label.left < previousEnd+minSpace {
			return false
		}
		previousEnd = label.right
	}
	return true
}

// drawGrid draws the grid, the axes and their texts. The area is the frame together with the room for those texts.
func (f frame) drawGrid(area box, yTicks []tick) {
	f.drawYTicks(yTicks, gridLine)
	f.drawXTicks(area.right+margin/2, gridLine)
	f.line(axisLine, point{f.left, f.top}, point{f.left, f.bottom}, point{f.right, f.bottom})

	xLabel := f.shorten(f.x.label, f.width()+2*f.fontSize)
	f.write(xLabel, point{f.centre().x, f.bottom - tickLength - 1.5*f.lineHeight() - 1}, f.pen().centred())
	yLabel := f.shorten(f.y.label, f.height()+f.fontSize)
	f.write(yLabel, point{area.left + f.fontSize/2, f.centre().y}, f.pen().centred().rotated())
}

// drawYTicks skips a label that would touch the one below it.
func (f frame) drawYTicks(ticks []tick, across stroke) {
	lastLabelY := math.Inf(-1)
	for _, t := range ticks {
		at := f.at(f.x.low, t.value)
		f.line(across, at, point{f.right, at.y})
		f.line(axisLine, at, at.plus(-tickLength, 0))
		if at.y-lastLabelY > f.fontSize {
			f.write(t.label, at.plus(-tickLength-labelGap, 0), f.pen().rightAligned())
			lastLabelY = at.y
		}
	}
}

// drawXTicks skips a label that would reach past maxRight.
func (f frame) drawXTicks(maxRight float64, across stroke) {
	centred := f.pen().centred()
	for _, t := range f.xTicks() {
		at := f.at(t.value, f.y.low)
		f.line(across, at, point{at.x, f.top})
		f.line(axisLine, at, at.plus(0, -tickLength))
		labelAt := at.plus(0, -tickLength-f.lineHeight()/2-1)
		if f.bounds(t.label, labelAt, centred).right <= maxRight {
			f.write(t.label, labelAt, centred)
		}
	}
}

// horizontal draws a line across the frame at a value of y.
func (f frame) horizontal(y float64, style stroke) {
	f.line(style, f.at(f.x.low, y), f.at(f.x.high, y))
}

// diagonal draws the 1:1 line of a frame whose two axes have the same range.
func (f frame) diagonal() { f.line(guideLine, point{f.left, f.bottom}, point{f.right, f.top}) }
