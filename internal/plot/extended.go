package plot

import (
	"image/color"
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

// extension is the panel beside the disc: a single run's curve, or the spread of several.
func (p Polar) extension(s *sheet, width float64) block {
	if len(p.Runs) == 1 && p.Runs[0].Brel != nil {
		swatch := func(colour color.NRGBA, text string) entry {
			return entry{func(at point) { s.fill(boxAround(at, 9, 6).outline(), colour) }, text}
		}
		return stack(3, s.legend(width, swatch(tooHigh, "Above the mean bias"), swatch(tooLow, "Below")),
			panel(0.7*width, func(area box) { p.Runs[0].drawResidual(s, area) }))
	}
	var blocks []block
	if angles := p.tellingAngles(); len(angles) > 0 {
		blocks = append(blocks, s.paragraph("Density of the angle φ", width, s.pen(), 1), panel(0.6*width, func(area box) { drawDensity(s, area, angles) }))
	}
	if p.KGE == 0 {
		blocks = append(blocks, s.paragraph("Spread of the shares in the bias", width, s.pen(), 1), fixed(82, func(area box) { p.drawShares(s, area) }))
	}
	return stack(3, blocks...)
}

var (
	tooHigh = translucent(blue, 0.5)
	tooLow  = translucent(vermilion, 0.5)
)

func (run PolarRun) drawResidual(s *sheet, area box) {
	low, high := extent(run.Brel)
	low, high = min(low-run.MeanBrel, -0.01), max(high-run.MeanBrel, 0.01)
	f := s.frame(area, shareAxis("Exceedance probability"), linearAxis("Residual bias "+sub("B", "res"), low, high), false)
	line := thinned(len(run.Brel), s.pixel, func(i int) point { return f.at(run.Exceedance(i), run.Residual(i)) }, nil)[0]
	zero := f.at(0, 0).y
	for _, side := range []struct {
		clamp  func(a, b float64) float64
		colour color.NRGBA
	}{{math.Max, tooHigh}, {math.Min, tooLow}} {
		outline := []point{{line[0].x, zero}}
		for i, p := range line {
			if before := line[max(0, i-1)]; (before.y-zero)*(p.y-zero) < 0 {
				outline = append(outline, point{before.x + (p.x-before.x)*(zero-before.y)/(p.y-before.y), zero})
			}
			outline = append(outline, point{p.x, side.clamp(p.y, zero)})
		}
		s.fill(append(outline, point{line[len(line)-1].x, zero}), side.colour)
	}
	f.horizontal(0, axisLine)
	s.line(stroke{colour: ink, width: 0.8}, line...)
}

// angleDensity returns a von Mises kernel estimate at even steps around the circle, scaled to a peak of 1.
func angleDensity(angles []float64, steps int) []float64 {
	concentration := 10 * math.Pow(float64(len(angles)), 0.4)
	density := make([]float64, steps)
	for i := range density {
		for _, angle := range angles {
			density[i] += math.Exp(concentration * (math.Cos(2*math.Pi*float64(i)/float64(steps)-angle) - 1))
		}
	}
	peak := max(slices.Max(density), 1e-300)
	for i := range density {
		density[i] /= peak
	}
	return density
}

// tellingAngles leaves out the runs whose angle means nothing.
func (p Polar) tellingAngles() []float64 {
	var angles []float64
	for _, run := range p.Runs {
		if kind := p.symbolOf(run); kind == wedged || kind == pointing {
			angles = append(angles, run.Phi)
		}
	}
	return angles
}

func drawDensity(s *sheet, area box, angles []float64) {
	centre, outer := area.centre(), min(area.width()-6*s.size, area.height()-2*s.lineHeight()-2)/2
	inner := 0.35 * outer
	var outline []point
	for i, density := range angleDensity(angles, 180) {
		outline = append(outline, centre.towards(2*math.Pi*float64(i)/180, inner+density*(outer-inner)))
	}
	s.loop(gridLine, circle(centre, outer))
	s.shape(outline, translucent(blue, 0.45), stroke{colour: blue, width: 0.8})
	s.shape(circle(centre, inner), paper, axisLine)
	for quarter, label := range []string{"0°", "90°", "180°", "−90°"} {
		angle := float64(quarter) * math.Pi / 2
		s.line(guideLine, centre.towards(angle+math.Pi/4, inner), centre.towards(angle+math.Pi/4, outer))
		room := s.lineHeight()/2 + 1
		if quarter%2 == 0 {
			room = s.widthOf(label, s.size)/2 + 3
		}
		s.write(label, centre.towards(angle, outer+room), s.pen().centred().muted())
	}
}

// drawShares shows each run as a dot, over a box from the first to the third quartile.
func (p Polar) drawShares(s *sheet, area box) {
	var high, low []float64
	for _, run := range p.Runs {
		high, low = append(high, run.ErrHigh), append(low, run.ErrLow)
	}
	rows := axis{low: -0.6, high: 1.6, ticks: func(float64, float64, int) []tick { return []tick{{0, lowShare}, {1, highShare}} }}
	f := s.frame(area, linearAxis("Share of the total bias; below 0 is too low", -1, 1), rows, false)
	for row, values := range [][]float64{low, high} {
		sorted, y := numeric.Sorted(values), float64(row)
		jitter := make([]float64, len(values))
		for i := range jitter {
			jitter[i] = y + 0.5*(math.Mod(0.5+float64(i)*math.Phi, 1)-0.5) // even, and the same each time
		}
		f.cloud(values, jitter, blue)
		from, to, median := f.at(numeric.Quantile(sorted, 0.25), y-0.36), f.at(numeric.Quantile(sorted, 0.75), y+0.36), f.at(numeric.Quantile(sorted, 0.5), y).x
		s.loop(stroke{colour: ink, width: 0.6}, box{from.x, from.y, to.x, to.y}.outline())
		s.line(stroke{colour: ink, width: 1.2}, point{median, from.y}, point{median, to.y})
	}
}
