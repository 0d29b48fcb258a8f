package atlas

import (
	"bytes"
	"slices"
	"testing"
)

// encloses counts how often a ray to the east crosses a ring.
func encloses(ring Line, p Point) bool {
	isInside := false
	for i, from := range ring {
		to := ring[(i+1)%len(ring)]
		if (from.Lat > p.Lat) == (to.Lat > p.Lat) {
			continue
		}
		if from.Lon+(p.Lat-from.Lat)/(to.Lat-from.Lat)*(to.Lon-from.Lon) > p.Lon {
			isInside = !isInside
		}
	}
	return isInside
}

func isWithinAny(rings []Line, p Point) bool {
	return slices.ContainsFunc(rings, func(ring Line) bool {
		area := ring.Area()
		east, west := Point{p.Lon + 360, p.Lat}, Point{p.Lon - 360, p.Lat}
		return encloses(area, p) || encloses(area, east) || encloses(area, west)
	})
}

func TestKnownPlaces(t *testing.T) {
	world, err := Load()
	if err != nil {
		t.Fatal(err)
	}
	places := map[string]struct {
		Point
		isLand bool
	}{
		"Paris":                        {Point{2.35, 48.86}, true},
		"Alice Springs":                {Point{133.9, -23.7}, true},
		"Viti Levu":                    {Point{178, -17.8}, true},
		"Chukotka, past the date line": {Point{-177, 67}, true},
		"Vostok station":               {Point{106.8, -78.5}, true},
		"the North Sea":                {Point{3, 56}, false},
		"the Caspian Sea":              {Point{51, 41.5}, false},
		"the Pacific":                  {Point{-179.9, 0}, false},
		"the Southern Ocean":           {Point{0, -60}, false},
	}
	for name, place := range places {
		isLand := isWithinAny(world.Coasts, place.Point) && !isWithinAny(world.InlandSeas, place.Point)
		if isLand != place.isLand {
			t.Errorf("%s is on land: %v", name, isLand)
		}
	}
}

func TestDecodeRefusesACutFile(t *testing.T) {
	if _, err := Decode(bytes.NewReader(packed[:len(packed)/2])); err == nil {
		t.Error("got no error")
	}
}
