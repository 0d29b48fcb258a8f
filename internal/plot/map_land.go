package plot

import (
	"image/color"
	"math"
	"slices"

	"hydroeval/internal/atlas"
)

var (
	seaColour  = rgb(0xF3F8FC)
	landColour = rgb(0xE4E2DD)
	coastLine  = solid(rgb(0x8C8C8C), 0.35)
	borderLine = solid(rgb(0x999999), 0.45)
	// meridianLine is translucent, because it runs over both sea and land.
	meridianLine = solid(translucent(darkGrey, 0.15), 0.4)
)

// mapFrame is a frame whose axes are the projected longitude and latitude.
type mapFrame struct {
	frame
	region box // the part of the projected world that it shows
}

// place returns where a projected point lies on the sheet. Unlike frame.at, it may be outside the frame.
func (f mapFrame) place(projected point) point {
	scale := f.width() / f.region.width()
	return point{f.left + scale*(projected.x-f.region.left), f.bottom + scale*(projected.y-f.region.bottom)}
}

func (f mapFrame) drawWorld(world atlas.World) {
	f.fill(f.outline(), seaColour)
	f.fillRings(world.Coasts, landColour)
	f.fillRings(world.InlandSeas, seaColour)
	f.drawLines(world.Borders, borderLine)
	f.drawLines(slices.Concat(world.Coasts, world.InlandSeas), coastLine)
}

func (f mapFrame) fillRings(rings []atlas.Line, colour color.NRGBA) {
	for _, ring := range rings {
		for _, outline := range f.visibleCopies(ring.Area()) {
			if inside := f.clipOutline(outline); len(inside) > 2 {
				f.fill(inside, colour)
			}
		}
	}
}

func (f mapFrame) drawLines(lines []atlas.Line, style stroke) {
	for _, line := range lines {
		for _, points := range f.visibleCopies(line) {
			for _, piece := range f.clipLine(points) {
				f.drawLongLine(style, piece)
			}
		}
	}
}

// visibleCopies places a line on the sheet, once for each turn of the globe in which it may be in the frame.
// It leaves out the islands that would be smaller than the width of their coast.
func (f mapFrame) visibleCopies(line atlas.Line) [][]point {
	const minSize = 0.7
	degrees := make([]point, len(line))
	for i, p := range line {
		degrees[i] = point{p.Lon, p.Lat}
	}
	bounds := boundsOf(degrees)
	bounds.bottom, bounds.top = mercatorY(bounds.bottom), mercatorY(bounds.top)
	isTiny := max(bounds.width(), bounds.height())*f.width()/f.region.width() < minSize
	if isTiny || bounds.top < f.region.bottom || bounds.bottom > f.region.top {
		return nil
	}
	var copies [][]point
	firstTurn := math.Ceil((f.region.left - bounds.right) / degreesPerTurn)
	for turn := firstTurn; bounds.left+turn*degreesPerTurn < f.region.right; turn++ {
		copies = append(copies, f.placeLine(degrees, turn*degreesPerTurn))
	}
	return copies
}

// placeLine projects a line, moved east by some degrees. To keep the file small, it leaves out the points that are
// too near the one before to be seen.
func (f mapFrame) placeLine(degrees []point, east float64) []point {
	const minDistance = 0.6
	var placed []point
	for i, p := range degrees {
		at := f.place(point{p.x + east, mercatorY(p.y)})
		isEnd := i == 0 || i == len(degrees)-1
		if isEnd || at.distanceTo(placed[len(placed)-1]) >= minDistance {
			placed = append(placed, at)
		}
	}
	return placed
}

// drawScaleBar puts a bar of a round length below the map, where it hides no station.
// The scale grows towards the poles. Where that shows within the map, the bar names the latitude at which it holds.
func (f mapFrame) drawScaleBar(start point) {
	const (
		maxShare       = 0.25 // of the width of the map
		maxScaleChange = 1.1
	)
	lat := latitudeAt(f.region.centre().y)
	nearEquator := math.Abs(latitudeAt(f.region.nearest(point{}).y))
	nearPole := max(math.Abs(latitudeAt(f.region.bottom)), math.Abs(latitudeAt(f.region.top)))
	where := ""
	if math.Cos(radians(nearEquator))/math.Cos(radians(nearPole)) > maxScaleChange {
		lat = math.Round(lat)
		if nearEquator == 0 {
			lat = 0
		}
		where = " at " + formatDegrees(lat, 0, "N", "S")
	}
	kmPerPoint := kmPerDegree * math.Cos(radians(lat)) * f.region.width() / f.width()
	km := roundLengthUpTo(maxShare * f.width() * kmPerPoint)
	end := start.plus(km/kmPerPoint, 0)
	const endHeight = 2
	f.line(solid(ink, 0.8), start.plus(0, endHeight), start, end, end.plus(0, endHeight))
	f.write(formatTick(km, km)+" km"+where, end.plus(f.fontSize/2, endHeight/2), f.pen())
}

// roundLengthUpTo returns the largest length up to a limit that is 1, 2 or 5 times a power of ten.
func roundLengthUpTo(limit float64) float64 {
	const widestStep = 2.5 // from 2 to 5
	length := roundStep(limit / widestStep)
	if twice := roundStep(1.1 * length); twice <= limit {
		return twice
	}
	return length
}
