package atlas

import (
	"bufio"
	"compress/gzip"
	"encoding/binary"
	"io"
	"math"
)

// The packed form is a gzip stream of signed varints. For the coasts, the inland seas and the borders in turn, it has
// the number of lines. Each line is its number of points, and then the steps east and north from the point before.

// stepsPerDegree gives a step of at most 550 m, which is finer than the data.
const stepsPerDegree = 200

func (w *World) layers() []*[]Line { return []*[]Line{&w.Coasts, &w.InlandSeas, &w.Borders} }

// Encode writes the packed form.
func (w World) Encode(out io.Writer) error {
	var data []byte
	var east, north int64
	for _, layer := range w.layers() {
		data = binary.AppendVarint(data, int64(len(*layer)))
		for _, line := range *layer {
			data = binary.AppendVarint(data, int64(len(line)))
			for _, p := range line {
				nextEast, nextNorth := toSteps(p.Lon), toSteps(p.Lat)
				data = binary.AppendVarint(data, nextEast-east)
				data = binary.AppendVarint(data, nextNorth-north)
				east, north = nextEast, nextNorth
			}
		}
	}
	zipped, err := gzip.NewWriterLevel(out, gzip.BestCompression)
	if err != nil {
		return err
	}
	if _, err := zipped.Write(data); err != nil {
		return err
	}
	return zipped.Close()
}

func toSteps(degrees float64) int64 { return int64(math.Round(degrees * stepsPerDegree)) }

// Decode reads what Encode has written.
func Decode(in io.Reader) (World, error) {
	unzipped, err := gzip.NewReader(in)
	if err != nil {
		return World{}, err
	}
	d := decoder{in: bufio.NewReader(unzipped)}
	var world World
	for _, layer := range world.layers() {
		for range d.number() {
			*layer = append(*layer, d.line())
		}
	}
	return world, d.err
}

// decoder keeps its first error, and then gives only zeros.
type decoder struct {
	in          io.ByteReader
	east, north int64 // of the last point
	err         error
}

func (d *decoder) number() (number int64) {
	if d.err == nil {
		number, d.err = binary.ReadVarint(d.in)
	}
	return number
}

func (d *decoder) line() Line {
	var line Line
	for range d.number() {
		d.east += d.number()
		d.north += d.number()
		line = append(line, Point{Lon: float64(d.east) / stepsPerDegree, Lat: float64(d.north) / stepsPerDegree})
	}
	return line
}
