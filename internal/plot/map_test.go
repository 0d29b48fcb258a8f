package plot

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"hydroeval/internal/atlas"
)

func mapOf(stations ...MapStation) Map {
	return Map{Label: "NSE", Ideal: 1, Panels: []MapPanel{{Stations: stations}}}
}

// randomMap has stations within some degrees of a place, on the real coasts.
func randomMap(count int, lat, lon, spread float64) Map {
	random := rand.New(rand.NewPCG(3, uint64(count)))
	figure := mapOf()
	figure.World, _ = atlas.Load()
	for i := range count {
		figure.Panels[0].Stations = append(figure.Panels[0].Stations, MapStation{
			Name:  fmt.Sprint(longName, i),
			Lat:   lat + spread*(random.Float64()-0.5)/2,
			Lon:   lon + spread*(random.Float64()-0.5),
			Value: 1 - random.ExpFloat64(),
		})
	}
	return figure
}

// The best station has the last colour of the scale, and the worst the first.
func bestAndWorst(t *testing.T, d drawing) (best, worst point) {
	t.Helper()
	isDot := func(m mark) bool { return len(m.points) > 5 }
	find := func(share float64) point {
		dots := slices.DeleteFunc(d.fills(viridis.at(share)), func(m mark) bool { return !isDot(m) })
		wantCount(t, "dots", dots, 1)
		return dots[0].centre()
	}
	return find(1), find(0)
}

func TestStationsLieAtTheirDegreesAcrossTheDateLine(t *testing.T) {
	d := draw(t, mapOf(MapStation{Lat: -20, Lon: 170, Value: 0.9}, MapStation{Lat: -40, Lon: -170, Value: 0.2}))
	best, worst := bestAndWorst(t, d)
	read := d.ruler(tick{170, "170°E"}, tick{190, "170°W"}, tick{-40, "40°S"}, tick{-20, "20°S"})
	if read(best).distanceTo(point{170, -20}) > 0.05 || read(worst).distanceTo(point{190, -40}) > 0.05 {
		t.Errorf("the stations are at %v and %v", read(best), read(worst))
	}
}

// At 60° a degree of longitude is half as long as one of latitude, which is 111.2 km.
func TestAMapKeepsShapesAndItsScaleBarIsTrue(t *testing.T) {
	d := draw(t, mapOf(MapStation{Lat: 59.9, Lon: 10, Value: 0.2}, MapStation{Lat: 60.1, Lon: 10.4, Value: 0.9}))
	best, worst := bestAndWorst(t, d)
	east, north := best.x-worst.x, best.y-worst.y
	if !scalar.EqualWithinRel(east, north, 0.005) {
		t.Errorf("a square is %g wide and %g high", east, north)
	}
	d.wantTexts("5 km")
	bar := d.solidLines(ink)
	bar = slices.DeleteFunc(bar, func(m mark) bool { return len(m.points) != 4 || m.bounds().height() > 3 })
	if km := 22.24 * bar[0].bounds().width() / north; !scalar.EqualWithinRel(km, 5, 0.01) {
		t.Errorf("the bar is %g km long", km)
	}
}

func TestWesternEnd(t *testing.T) {
	tests := map[float64][]float64{
		170:  {178, -179, 170},
		-10:  {350, 5, 20},
		8:    {8},
		-170: {-170, -130, -90, -50, -10, 30, 74, 114, 154}, // all round the globe
	}
	for want, lons := range tests {
		if got := westernEnd(lons); got != want {
			t.Errorf("%v: got %g, want %g", lons, got, want)
		}
	}
}

func TestColourScales(t *testing.T) {
	withValues := func(figure Map, values ...float64) colourScale {
		figure.Panels = []MapPanel{{}}
		for _, value := range values {
			figure.Panels[0].Stations = append(figure.Panels[0].Stations, MapStation{Value: value})
		}
		return figure.colourScale()
	}
	gains := withValues(Map{ShowsGains: true}, -0.125, 0.5, math.NaN())
	if gains.low != -0.5 || gains.high != 0.5 || gains.colourOf(0.5) != redToBlue.at(1) {
		t.Errorf("gains run from %g to %g", gains.low, gains.high)
	}
	if ratios := withValues(Map{Ideal: 1, IsSigned: true}, 1.5, 1.25); ratios.colourOf(1) != brownToGreen.at(0.5) {
		t.Error("the ideal of a ratio is not in the middle")
	}
	if errors := withValues(Map{Ideal: 0}, 1, 5); errors.colourOf(1) != viridis.at(1) {
		t.Error("the smallest error is not the darkest")
	}
	if same := withValues(Map{Ideal: 1}, 1, 1-1e-15); same.colourOf(1) != same.colourOf(1-1e-15) || same.cutsLow {
		t.Error("rounding shows as colours")
	}
	scores := withValues(Map{Ideal: 1}, -50, 0.5, 0.6, 0.7, 0.8)
	if scores.low != 0.5 || !scores.cutsLow || scores.cutsHigh {
		t.Errorf("an outlier gives the scale %+v", scores)
	}
}

func TestTheLandStaysInsideTheFrame(t *testing.T) {
	for _, figure := range []Map{randomMap(20, 65, 180, 40), randomMap(20, -70, 0, 60), randomMap(50, 0, 0, 360)} {
		d := draw(t, figure)
		frame := d.fills(seaColour)[0].bounds().outset(1e-6)
		land := d.fills(landColour)
		isOutside := func(p point) bool { return !frame.contains(p) }
		for _, m := range slices.Concat(land, d.solidLines(coastLine.colour), d.solidLines(borderLine.colour)) {
			if slices.ContainsFunc(m.points, isOutside) {
				t.Fatalf("%v reaches out of %v", m.bounds(), frame)
			}
		}
		if len(land) == 0 {
			t.Error("there is no land")
		}
	}
}

func TestClipping(t *testing.T) {
	unit := box{right: 1, top: 1}
	corner := unit.clipOutline(box{left: 0.5, bottom: 0.5, right: 2, top: 2}.outline())
	if got := boundsOf(corner); got != (box{left: 0.5, bottom: 0.5, right: 1, top: 1}) {
		t.Errorf("the outline is %v", corner)
	}
	pieces := unit.clipLine([]point{{-1, 0.25}, {3, 0.25}, {3, 0.75}, {0.5, 0.75}})
	want := [][]point{{{0, 0.25}, {1, 0.25}}, {{1, 0.75}, {0.5, 0.75}}}
	if !slices.EqualFunc(pieces, want, slices.Equal) {
		t.Errorf("the pieces are %v", pieces)
	}
}

func TestOnlyAFigureInAPageHasLinks(t *testing.T) {
	figure := mapOf(MapStation{Link: Link{Row: 7, Hint: "<b>"}})
	for _, isInline := range []bool{true, false} {
		svg, err := Render(figure, Options{Format: SVG, Width: DefaultWidth, DPI: DefaultDPI, Inline: isInline})
		hasLink := strings.Contains(string(svg), `data-row="7"`) && strings.Contains(string(svg), "<title>&lt;b&gt;")
		if err != nil || hasLink != isInline {
			t.Errorf("inline is %v, and the link is there: %v (%v)", isInline, hasLink, err)
		}
	}
}
