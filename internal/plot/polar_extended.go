package plot

import (
	"math"
	"slices"

	"hydroeval/internal/numeric"
)

var (
	aboveMeanColour = translucent(blue, 0.5)
	belowMeanColour = translucent(vermilion, 0.5)
)

// extension is the panel beside the disc of an extended plot. It is empty if there is nothing to show.
// A single run gets its bias along the flow-duration curve. Several runs get the spread of their terms.
func (p Polar) extension(s *sheet, width float64) block {
	const space = 3
	// A run that was read from stored terms has no curve.
	if len(p.Runs) == 1 && p.Runs[0].Brel != nil {
		return stack(space,
			s.legend(width, s.areaEntry(aboveMeanColour, "Above the mean bias"), s.areaEntry(belowMeanColour, "Below")),
			panel(0.7*width, func(area box) { p.Runs[0].drawResidualBias(s, area) }))
	}
	var blocks []block
	if angles := p.meaningfulAngles(); len(angles) > 0 {
		blocks = append(blocks,
			s.caption("Density of the angle φ", width),
			panel(0.6*width, func(area box) { drawAngleDensity(s, area, angles) }))
	}
	if !p.showsKGE() {
		blocks = append(blocks,
			s.caption("Spread of the shares in the bias", width),
			fixed(82, func(area box) { p.drawShares(s, area) }))
	}
	return stack(space, blocks...)
}

func (run PolarRun) drawResidualBias(s *sheet, area box) {
	const minReach = 0.01 // keeps rounding errors from filling the panel
	low, high := extent(run.Brel)
	low = min(low-run.MeanBrel, -minReach)
	high = max(high-run.MeanBrel, minReach)
	f := s.drawAxes(area, exceedanceAxis(), linearAxis("Residual bias "+residualBiasSymbol, low, high))

	residual := curve{
		length: len(run.Brel),
		at:     func(i int) point { return f.at(run.Exceedance(i), run.Residual(i)) },
	}
	line := residual.thinned(s.pixel)[0] // it has no gaps
	zeroY := f.at(0, 0).y
	s.fill(areaToLevel(line, zeroY, math.Max), aboveMeanColour)
	s.fill(areaToLevel(line, zeroY, math.Min), belowMeanColour)
	f.horizontal(0, axisLine)
	s.line(solid(ink, 0.8), line...)
}

// areaToLevel returns the outline of the area between a line and a horizontal level.
// With math.Max as clamp it is the area above the level, and with math.Min the area below.
func areaToLevel(line []point, level float64, clamp func(y, level float64) float64) []point {
	outline := []point{{line[0].x, level}}
	previous := line[0]
	for _, p := range line {
		crossesLevel := (previous.y-level)*(p.y-level) < 0
		if crossesLevel {
			x := previous.x + (p.x-previous.x)*(level-previous.y)/(p.y-previous.y)
			outline = append(outline, point{x, level})
		}
		outline = append(outline, point{p.x, clamp(p.y, level)})
		previous = p
	}
	return append(outline, point{previous.x, level})
}

// meaningfulAngles leaves out the runs that are too good to diagnose, or have only a timing error.
func (p Polar) meaningfulAngles() []float64 {
	var angles []float64
	for _, run := range p.Runs {
		shown := p.symbolOf(run)
		if shown == wedgedDot || shown == kgeDot {
			angles = append(angles, run.Phi)
		}
	}
	return angles
}

// angleDensity returns a kernel estimate at even steps around the circle, scaled to a peak of 1.
// The kernel is that of von Mises, exp(κ·(cos(θ − φ) − 1)). It narrows as the angles become more: κ = 10·n^0.4.
func angleDensity(angles []float64, steps int) []float64 {
	concentration := 10 * math.Pow(float64(len(angles)), 0.4)
	density := make([]float64, steps)
	for i := range density {
		direction := fullTurn * float64(i) / float64(steps)
		for _, angle := range angles {
			density[i] += math.Exp(concentration * (math.Cos(direction-angle) - 1))
		}
	}
	peak := max(slices.Max(density), 1e-300) // never 0
	for i := range density {
		density[i] /= peak
	}
	return density
}

// drawAngleDensity draws the density around a circle. It is 0 at an inner circle, and 1 at an outer one.
func drawAngleDensity(s *sheet, area box, angles []float64) {
	const steps = 180
	centre := area.centre()
	outer := min(area.width()-6*s.fontSize, area.height()-2*s.lineHeight()-2) / 2 // leaves room for the labels
	inner := 0.35 * outer
	outline := make([]point, steps)
	for i, density := range angleDensity(angles, steps) {
		outline[i] = centre.towards(fullTurn*float64(i)/steps, inner+density*(outer-inner))
	}
	s.loop(gridLine, circle(centre, outer))
	s.shape(outline, translucent(blue, 0.45), solid(blue, 0.8))
	s.shape(circle(centre, inner), white, axisLine)

	for quarter, label := range []string{"0°", "90°", "180°", "−90°"} {
		sectorMiddle := float64(quarter) * quarterTurn
		sectorBorder := sectorMiddle + quarterTurn/2
		s.line(guideLine, centre.towards(sectorBorder, inner), centre.towards(sectorBorder, outer))
		toLabelCentre := s.lineHeight()/2 + 1
		isAtSide := quarter%2 == 0
		if isAtSide {
			toLabelCentre = s.widthOf(label)/2 + 3
		}
		s.write(label, centre.towards(sectorMiddle, outer+toLabelCentre), s.pen().centred().grey())
	}
}

// drawShares draws one box plot for the shares of the low flows, and above it one for those of the high flows.
func (p Polar) drawShares(s *sheet, area box) {
	const lowRow, highRow = 0, 1
	var lowShares, highShares []float64
	for _, run := range p.Runs {
		lowShares = append(lowShares, run.ErrLow)
		highShares = append(highShares, run.ErrHigh)
	}
	rowTicks := func(_, _ float64, _ int) []tick {
		return []tick{{lowRow, lowShareSymbol}, {highRow, highShareSymbol}}
	}
	rows := axis{low: lowRow - 0.6, high: highRow + 0.6, ticks: rowTicks}
	f := s.drawAxes(area, linearAxis("Share of the total bias; below 0 is too low", -1, 1), rows)
	f.drawBoxPlot(lowShares, lowRow)
	f.drawBoxPlot(highShares, highRow)
}

// drawBoxPlot draws a dot for each value, a box from the first to the third quartile, and a line at the median.
func (f frame) drawBoxPlot(values []float64, row float64) {
	const dotSpread, halfBoxHeight = 0.5, 0.36 // in rows
	heights := make([]float64, len(values))
	for i := range heights {
		// Steps of the golden ratio spread the dots evenly, and in the same way each time.
		offset := math.Mod(0.5+float64(i)*math.Phi, 1) - 0.5
		heights[i] = row + dotSpread*offset
	}
	f.drawCloud(values, heights, blue)

	sorted := numeric.Sorted(values)
	lowerLeft := f.at(numeric.Quantile(sorted, 0.25), row-halfBoxHeight)
	upperRight := f.at(numeric.Quantile(sorted, 0.75), row+halfBoxHeight)
	quartiles := box{left: lowerLeft.x, bottom: lowerLeft.y, right: upperRight.x, top: upperRight.y}
	f.loop(solid(ink, 0.6), quartiles.outline())
	medianX := f.at(numeric.Quantile(sorted, 0.5), row).x
	f.line(solid(ink, 1.2), point{medianX, quartiles.bottom}, point{medianX, quartiles.top})
}
