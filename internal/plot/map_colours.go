package plot

import (
	"image/color"
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

// Colour-blind readers can follow each of these scales.
var (
	// viridis is matplotlib's colour map of that name, from yellow to dark violet.
	viridis = ramp{0xFDE725, 0xB5DE2B, 0x6ECE58, 0x35B779, 0x1F9E89, 0x26828E, 0x31688E, 0x3E4989, 0x482878, 0x440154}
	// redToBlue and brownToGreen are ColorBrewer's RdBu and BrBG, by Cynthia Brewer. Both are pale in the middle.
	redToBlue    = ramp{0xB2182B, 0xD6604D, 0xF4A582, 0xFDDBC7, 0xF7F7F7, 0xD1E5F0, 0x92C5DE, 0x4393C3, 0x2166AC}
	brownToGreen = ramp{0x8C510A, 0xBF812D, 0xDFC27D, 0xF6E8C3, 0xF5F5F5, 0xC7EAE5, 0x80CDC1, 0x35978F, 0x01665E}
)

// colourScale maps values to colours. A value beyond its axis gets the colour of the end.
type colourScale struct {
	axis
	colours ramp
	// cutsLow and cutsHigh say that there are such values.
	cutsLow, cutsHigh bool
}

func (c colourScale) colourOf(value float64) color.NRGBA {
	return c.colours.at(c.share(withoutRounding(value)))
}

// withoutRounding keeps seven digits, so that scores which differ only by rounding get one colour.
func withoutRounding(value float64) float64 {
	if math.Abs(value) > math.MaxFloat32 {
		return value
	}
	return float64(float32(value))
}

// colourScale is centred on zero for gains, and on the ideal for a score that can lie on both sides of it.
// Any other score gets darker towards its ideal.
func (m Map) colourScale() colourScale {
	var values []float64
	for _, station := range m.allStations() {
		if !math.IsNaN(station.Value) {
			values = append(values, withoutRounding(station.Value))
		}
	}
	low, high := colouredRange(Distribution{Ideal: m.Ideal, Values: [][]float64{values}})
	scale := colourScale{colours: viridis}
	switch {
	case m.ShowsGains || m.IsSigned:
		reach := max(high-m.Ideal, m.Ideal-low, 0)
		low, high = m.Ideal-reach, m.Ideal+reach
		scale.colours = brownToGreen
		if m.ShowsGains {
			scale.colours = redToBlue
		}
	case m.Ideal <= low:
		scale.colours = slices.Clone(viridis)
		slices.Reverse(scale.colours)
	}
	if low == high && !math.IsNaN(m.Ideal) { // a single score gets the middle of a scale that ends at its ideal
		reach := math.Abs(m.Ideal - low)
		low, high = low-reach, high+reach
	}
	scale.axis = linearAxis(printable(m.Label), low, high)
	if low < high { // without padding, so that the scale never passes the ideal
		scale.low, scale.high = max(low, -maxAxisValue), min(high, maxAxisValue)
	}
	lowest, highest := extent(values)
	scale.cutsLow, scale.cutsHigh = lowest < scale.low, highest > scale.high
	return scale
}

// colouredRange returns the range that the colours span.
// A few extreme stations must not leave all others in one colour.
func colouredRange(d Distribution) (low, high float64) {
	const manyValues, tail = 20, 0.05
	if len(d.Values[0]) < manyValues {
		return d.rangeWithoutOutliers()
	}
	ascending := numeric.Sorted(d.Values[0])
	low, high = numeric.Quantile(ascending, tail), numeric.Quantile(ascending, 1-tail)
	if low == high { // most stations have the same value, as if a change has touched only a few
		return extent(ascending)
	}
	return low, high
}

// bar shows the scale. An end is pointed if values lie beyond it.
func (c colourScale) bar(s *sheet, width float64) block {
	const thickness, maxLength = 7, 260
	return fixed(2*s.lineHeight()+thickness+tickLength+2, func(area box) {
		s.write(s.shorten(c.label, width), point{area.centre().x, area.top - s.lineHeight()/2}, s.pen().centred())
		length := min(maxLength, width-6*s.fontSize)
		bar := boxAround(point{area.centre().x, area.top - s.lineHeight() - 1 - thickness/2}, length, thickness)
		s.fillWithRamp(bar, c.colours)
		pointedEnd := func(x, reach, share float64) {
			tip := point{x + reach, bar.centre().y}
			s.shape([]point{{x, bar.top}, tip, {x, bar.bottom}}, c.colours.at(share), edgeLine)
		}
		if c.cutsLow {
			pointedEnd(bar.left, -thickness, 0)
		}
		if c.cutsHigh {
			pointedEnd(bar.right, thickness, 1)
		}
		f := frame{sheet: s, box: bar, x: c.axis, y: shareAxis("")}
		for _, t := range f.xTicks() {
			at := f.at(t.value, 0)
			s.line(axisLine, at, at.plus(0, -tickLength))
			s.write(t.label, at.plus(0, -tickLength-s.lineHeight()/2), s.pen().centred())
		}
	})
}
