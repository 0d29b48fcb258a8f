// Package atlas holds the coasts and borders of the world, for maps.
//
// They are those of Natural Earth 4.1 at 1:50 million, which is in the public domain, as the npm package world-atlas
// has them. They are accurate to a few kilometres. The program in the folder pack writes them to world.bin.gz;
// run it with "make atlas".
package atlas

import (
	"bytes"
	_ "embed" // for the packed world
	"math"
	"slices"
	"sync"
)

//go:embed world.bin.gz
var packed []byte

// Point is a place in degrees.
type Point struct{ Lon, Lat float64 }

// Line is a coast or a border. Its longitudes never jump: across the date line they go on past 180 or −180.
type Line []Point

// World is all the lines of the atlas.
type World struct {
	Coasts     []Line // each goes around a piece of land
	InlandSeas []Line // each goes around water within such a piece
	Borders    []Line // between countries
}

// Load unpacks the world when it is first called. The caller must not change it.
var Load = sync.OnceValues(func() (World, error) { return Decode(bytes.NewReader(packed)) })

// CirclesGlobe reports a ring that ends one turn east or west of its start, as the coast of Antarctica does.
func (l Line) CirclesGlobe() bool { return math.Abs(l[len(l)-1].Lon-l[0].Lon) > 180 }

// Area returns the outline of what a ring encloses. For Antarctica, that reaches down to the pole.
func (l Line) Area() Line {
	if !l.CirclesGlobe() {
		return l
	}
	const southPole = -90
	return slices.Concat(l, Line{{l[len(l)-1].Lon, southPole}, {l[0].Lon, southPole}})
}
