package plot

import (
	"math"
	"slices"
	"strconv"

	"hydroeval/internal/numeric"
)

// Maps are in Mercator's projection, which keeps shapes, and has north at the top everywhere.
// A projected point has its longitude as x. Its y is in the same unit: a degree at the equator.

const (
	degreesPerTurn = 360.0
	// maxLatitude is where the map ends, since the poles would be infinitely far away.
	maxLatitude = 85.0
	// kmPerDegree holds along the equator of a sphere with a radius of 6371 km.
	kmPerDegree = 6371 * fullTurn / degreesPerTurn
)

func radians(degrees float64) float64 { return degrees * fullTurn / degreesPerTurn }

// mercatorY returns asinh(tan φ), in degrees.
func mercatorY(lat float64) float64 {
	lat = min(max(lat, -maxLatitude), maxLatitude)
	return math.Asinh(math.Tan(radians(lat))) / radians(1)
}

// latitudeAt is the inverse of mercatorY.
func latitudeAt(y float64) float64 { return math.Atan(math.Sinh(radians(y))) / radians(1) }

// westernEnd returns the longitude at which the shortest arc through some longitudes starts.
// For 178, −179 and 170 it is 170, so that a map across the date line stays in one piece.
func westernEnd(lons []float64) float64 {
	const minGap = 45 // without such a gap the stations cover the globe, which people know with 0° in the middle
	wrapped := make([]float64, len(lons))
	for i, lon := range lons {
		wrapped[i] = math.Remainder(lon, degreesPerTurn)
	}
	ascending := numeric.Sorted(wrapped)
	west := ascending[0]
	widestGap := degreesPerTurn - (ascending[len(ascending)-1] - west)
	for i := 1; i < len(ascending); i++ {
		if gap := ascending[i] - ascending[i-1]; gap > widestGap {
			west, widestGap = ascending[i], gap
		}
	}
	if widestGap < minGap {
		return ascending[0]
	}
	return west
}

// eastOf returns a longitude as a number from west up to one turn past it.
func eastOf(west, lon float64) float64 {
	lon = math.Remainder(lon, degreesPerTurn)
	if lon < west {
		return lon + degreesPerTurn
	}
	return lon
}

// regionAround returns the part of the projected world that shows some points, with a margin.
func regionAround(points []point) box {
	const (
		marginShare = 0.08
		minSpan     = 0.05 // degrees; about 5 km
		// loneSpan gives a single place a coast or a border to be recognised by.
		loneSpan = 12
	)
	region := boundsOf(points)
	span := max(region.width(), region.height())
	if span == 0 {
		return region.outset(loneSpan / 2)
	}
	return region.outset(max(marginShare*span, (minSpan-span)/2))
}

func boundsOf(points []point) box {
	bounds := boxAround(points[0], 0, 0)
	for _, p := range points {
		bounds.left = min(bounds.left, p.x)
		bounds.right = max(bounds.right, p.x)
		bounds.bottom = min(bounds.bottom, p.y)
		bounds.top = max(bounds.top, p.y)
	}
	return bounds
}

// widenedTo returns a region that has the shape of a frame, so that both directions get the same scale.
func (b box) widenedTo(frame box) box {
	perPoint := max(b.width()/frame.width(), b.height()/frame.height())
	return boxAround(b.centre(), perPoint*frame.width(), perPoint*frame.height())
}

// degreeStep returns a step between lines of the grid that is at least minStep, and that divides a quarter turn.
func degreeStep(minStep float64) float64 {
	if minStep <= 10 {
		return roundStep(minStep)
	}
	steps := []float64{15, 30, 45, 90, 180}
	index, _ := slices.BinarySearch(steps, minStep)
	return steps[min(index, len(steps)-1)]
}

// degreeTicks returns the multiples of a step that suits a range of degrees.
func degreeTicks(low, high float64, maxTicks int, label func(degrees float64, decimals int) string) []tick {
	step := degreeStep((high - low) / float64(maxTicks))
	decimals := max(0, -exponentOf(step))
	var ticks []tick
	for multiple := math.Ceil(low / step); multiple*step <= high; multiple++ {
		ticks = append(ticks, tick{value: multiple * step, label: label(multiple*step, decimals)})
	}
	return ticks
}

func longitudeTicks(west, east float64, maxTicks int) []tick {
	const maxMeridians = 7 // more would hide the borders
	return degreeTicks(west, east, min(maxTicks, maxMeridians), func(lon float64, decimals int) string {
		return formatDegrees(math.Remainder(lon, degreesPerTurn), decimals, "E", "W")
	})
}

// latitudeTicks takes a range of the projected y, and gives ticks at round latitudes.
func latitudeTicks(low, high float64, maxTicks int) []tick {
	const maxParallels = 6
	south, north := max(latitudeAt(low), -maxLatitude), min(latitudeAt(high), maxLatitude)
	ticks := degreeTicks(south, north, min(maxTicks, maxParallels), func(lat float64, decimals int) string {
		return formatDegrees(lat, decimals, "N", "S")
	})
	for i := range ticks {
		ticks[i].value = mercatorY(ticks[i].value)
	}
	return ticks
}

// formatDegrees gives "8°E". The equator, the prime meridian and the date line have no letter.
func formatDegrees(degrees float64, decimals int, positive, negative string) string {
	size := math.Abs(degrees)
	text := strconv.FormatFloat(size, 'f', decimals, 64) + "°"
	switch {
	case size < roundingSlack || size > degreesPerTurn/2-roundingSlack:
		return text
	case degrees > 0:
		return text + positive
	}
	return text + negative
}
