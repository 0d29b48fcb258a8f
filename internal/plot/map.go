package plot

import (
	"cmp"
	"math"
	"slices"

	"hydroeval/internal/atlas"
)

// MaxMapPanels is how many maps one figure can show.
const MaxMapPanels = 12

// Map shows one value of each station as a colour. Its panels share their region and their colours.
type Map struct {
	World atlas.World
	Label string  // of the colours
	Ideal float64 // NaN if there is none
	// ShowsGains says that the values are better above zero, and worse below it. Ideal is then 0.
	ShowsGains bool
	// IsSigned says that a value can be too high or too low, as a bias can.
	IsSigned bool
	Panels   []MapPanel // at least one has a station
	// PanelsPerRun lets each run start a new row, so that the same groups stand above each other.
	PanelsPerRun int
	Notes        []string
}

// MapPanel is one run, or one group of its pairs.
type MapPanel struct {
	Title    string // needed only if there are several panels
	Stations []MapStation
}

// MapStation is a value at a place.
type MapStation struct {
	Name     string
	Lat, Lon float64
	Value    float64 // NaN if it is undefined
	// Link lets the reader of an HTML page pick the station.
	Link Link
}

func (m Map) allStations() []MapStation {
	var all []MapStation
	for _, p := range m.Panels {
		all = append(all, p.Stations...)
	}
	return all
}

// mapView is what the panels of a map share.
type mapView struct {
	world   atlas.World
	west    float64 // the longitude at which the stations start
	region  box     // the part of the projected world that has all of them
	colours colourScale
	// showsNames is false in small panels, which have no room for them.
	showsNames bool
}

func (m Map) newView() mapView {
	stations := m.allStations()
	lons := make([]float64, len(stations))
	for i, station := range stations {
		lons[i] = station.Lon
	}
	view := mapView{world: m.World, west: westernEnd(lons), colours: m.colourScale(), showsNames: len(m.Panels) <= 2}
	view.region = regionAround(view.project(stations))
	return view
}

func (v mapView) project(stations []MapStation) []point {
	points := make([]point, len(stations))
	for i, station := range stations {
		points[i] = point{eastOf(v.west, station.Lon), mercatorY(station.Lat)}
	}
	return points
}

func (m Map) layOut(s *sheet, width float64) block {
	const minShape, maxShape = 0.45, 0.85 // the height of a panel, as a share of its width
	view := m.newView()
	shape := min(max(view.region.height()/view.region.width(), minShape), maxShape)
	cells := make([]blockMaker, len(m.Panels))
	for i, p := range m.Panels {
		cells[i] = func(width float64) block {
			height := shape*(width-4*s.fontSize) + 3*s.lineHeight()
			drawn := panel(height, func(area box) { view.draw(s, area, p.Stations) })
			return stack(1, s.caption(printable(p.Title), width), drawn)
		}
	}
	blocks := []block{grid(width, m.columns(s.isWide), cells), view.colours.bar(s, width)}
	if slices.ContainsFunc(m.allStations(), func(station MapStation) bool { return math.IsNaN(station.Value) }) {
		blocks = append(blocks, s.legend(width, entry{glyph: func(at point) { s.cross(at, 2.5) }, text: "Undefined"}))
	}
	blocks = append(blocks, s.notes(m.Notes, width)...)
	blocks = append(blocks, s.note(view.credit(), width))
	return stack(gap/2, blocks...)
}

func (m Map) columns(isWide bool) int {
	switch {
	case !isWide:
		return 1
	case m.PanelsPerRun > 1:
		return gridColumns(m.PanelsPerRun, isWide)
	}
	return gridColumns(len(m.Panels), isWide)
}

// credit names the source of the background. In a small region it also warns that the background is coarse.
func (v mapView) credit() string {
	const smallRegion = 2 // degrees
	if max(v.region.width(), v.region.height()) < smallRegion {
		return "Coasts and borders: Natural Earth, accurate to a few kilometres."
	}
	return "Coasts and borders: Natural Earth."
}

func (v mapView) draw(s *sheet, area box, stations []MapStation) {
	scaleBarY := area.bottom + s.lineHeight()/2
	area.bottom += s.lineHeight() + 2
	f := v.newFrame(s, area)
	f.drawScaleBar(point{f.left, scaleBarY})
	f.drawWorld(v.world)
	f.drawGraticule(area)
	markers := v.project(stations)
	for i := range markers {
		markers[i] = f.place(markers[i])
	}
	radius := markerRadius(len(stations), f.width())
	for _, i := range v.drawingOrder(stations) {
		if value := stations[i].Value; math.IsNaN(value) {
			s.cross(markers[i], 0.8*radius)
		} else {
			s.edgedDot(markers[i], radius, v.colours.colourOf(value))
		}
		s.link(markers[i], radius, stations[i].Link)
	}
	if v.showsNames && len(stations) <= maxLabelledRuns {
		names := make([]string, len(stations))
		for i, station := range stations {
			names[i] = station.Name
		}
		s.labelMarkers(names, markers, radius, f.contains)
	}
}

// newFrame leaves room for the labels of the latitudes and longitudes.
func (v mapView) newFrame(s *sheet, area box) mapFrame {
	f := mapFrame{frame: s.frameAboveLabels(area, axis{}, axis{})}
	f.right -= s.fontSize
	// The labels depend on the region, which depends a little on the room that they leave. So they are measured twice.
	labelWidth := 0.0
	for range 2 {
		f.fit(v.region)
		for _, t := range f.yTicks() {
			labelWidth = max(labelWidth, s.widthOf(t.label))
		}
		f.left = area.left + labelWidth + tickLength + labelGap
	}
	f.fit(v.region)
	return f
}

// fit sets the axes, so that the frame shows at least a region.
func (f *mapFrame) fit(region box) {
	f.region = region.widenedTo(f.box)
	f.x = axis{low: f.region.left, high: f.region.right, ticks: longitudeTicks}
	f.y = axis{low: f.region.bottom, high: f.region.top, ticks: latitudeTicks}
}

func (f mapFrame) drawGraticule(area box) {
	f.drawYTicks(f.yTicks(), meridianLine)
	f.drawXTicks(area.right+margin/2, meridianLine)
	f.loop(axisLine, f.outline())
}

// drawingOrder puts the stations with the most unusual values on top, where many others cannot hide them.
func (v mapView) drawingOrder(stations []MapStation) []int {
	order := make([]int, len(stations))
	for i := range order {
		order[i] = i
	}
	middle := (v.colours.low + v.colours.high) / 2
	distance := func(i int) float64 { return math.Abs(stations[i].Value - middle) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(distance(a), distance(b)) })
	return order
}

// markerRadius lets the markers cover about the same share of any panel, within limits.
func markerRadius(markers int, panelWidth float64) float64 {
	const (
		minRadius, maxRadius = 1.3, 4.2 // points
		maxShare             = 0.016    // of the width of the panel
		crowding             = 0.16     // the radius, as a share of the distance between evenly spread markers
	)
	radius := panelWidth * min(maxShare, crowding/math.Sqrt(float64(markers)))
	return min(max(radius, minRadius), maxRadius)
}
