// Pack turns countries-50m.json of the npm package world-atlas into the file that package atlas embeds.
//
//	pack < countries-50m.json > world.bin.gz
//
// The input is TopoJSON: a list of arcs, and polygons that are made of them.
// Two countries share the arc of their border.
package main

import (
	"encoding/json"
	"io"
	"log"
	"math"
	"os"
	"slices"

	"hydroeval/internal/atlas"
)

func main() {
	if err := pack(os.Stdin, os.Stdout); err != nil {
		log.Fatal(err)
	}
}

type topology struct {
	Transform struct{ Scale, Translate [2]float64 }
	Arcs      [][][2]int // each point is a step from the one before
	Objects   struct {
		Land, Countries struct{ Geometries []geometry }
	}
}

// A polygon is its outer ring and then its holes. A ring lists arcs by their index, or by ^index if they run backward.
type (
	polygon []ring
	ring    []int
)

// geometry is a list of polygons.
type geometry []polygon

func (g *geometry) UnmarshalJSON(text []byte) error {
	var shape struct {
		Type string
		Arcs json.RawMessage
	}
	if err := json.Unmarshal(text, &shape); err != nil {
		return err
	}
	if shape.Type == "Polygon" {
		*g = make(geometry, 1)
		return json.Unmarshal(shape.Arcs, &(*g)[0])
	}
	return json.Unmarshal(shape.Arcs, (*[]polygon)(g))
}

func pack(in io.Reader, out io.Writer) error {
	var t topology
	if err := json.NewDecoder(in).Decode(&t); err != nil {
		return err
	}
	world := atlas.World{Borders: t.borders()}
	for _, land := range slices.Concat(t.Objects.Land.Geometries...) {
		for i, arcs := range land {
			line := t.line(arcs)
			isHole := i > 0
			switch {
			case isAroundSouthPole(line): // it only marks the pole as land
			case isHole && !line.CirclesGlobe():
				world.InlandSeas = append(world.InlandSeas, line)
			default:
				world.Coasts = append(world.Coasts, line)
			}
		}
	}
	return world.Encode(out)
}

func isAroundSouthPole(line atlas.Line) bool {
	return !slices.ContainsFunc(line, func(p atlas.Point) bool { return p.Lat > -89 })
}

// borders returns the arcs that two rings of countries use.
func (t *topology) borders() []atlas.Line {
	uses := make([]int, len(t.Arcs))
	for _, part := range slices.Concat(t.Objects.Countries.Geometries...) {
		for _, arc := range slices.Concat(part...) {
			uses[max(arc, ^arc)]++
		}
	}
	var borders []atlas.Line
	for arc, count := range uses {
		if count > 1 {
			borders = append(borders, t.line(ring{arc}))
		}
	}
	return borders
}

// line joins some arcs. Where it crosses the date line, its longitudes go on without a jump.
func (t *topology) line(arcs ring) atlas.Line {
	var line atlas.Line
	for _, arc := range arcs {
		line = append(line, t.points(arc)...)
	}
	line = slices.Compact(line) // each arc starts where the last has ended
	for i := 1; i < len(line); i++ {
		line[i].Lon = line[i-1].Lon + math.Remainder(line[i].Lon-line[i-1].Lon, 360)
	}
	return line
}

func (t *topology) points(arc int) atlas.Line {
	var points atlas.Line
	var x, y int
	for _, step := range t.Arcs[max(arc, ^arc)] {
		x += step[0]
		y += step[1]
		points = append(points, atlas.Point{
			Lon: float64(x)*t.Transform.Scale[0] + t.Transform.Translate[0],
			Lat: float64(y)*t.Transform.Scale[1] + t.Transform.Translate[1],
		})
	}
	if arc < 0 {
		slices.Reverse(points)
	}
	return points
}
