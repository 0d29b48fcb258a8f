package main

import (
	"bytes"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"hydroeval/internal/atlas"
)

// The island lies across the date line, from 179° E to 178° W. Its two countries meet along 179° W.
const island = `{
	"transform": {"scale": [1, 1], "translate": [-180, 0]},
	"arcs": [[[1, 0], [0, 2]], [[1, 2], [358, -1], [-358, -1]], [[1, 0], [1, 1], [-1, 1]]],
	"objects": {
		"land": {"geometries": [{"type": "MultiPolygon", "arcs": [[[1, 2]]]}]},
		"countries": {"geometries": [
			{"type": "Polygon", "arcs": [[0, 1]]}, {"type": "MultiPolygon", "arcs": [[[2, -1]]]}
		]}
	}
}`

func TestPack(t *testing.T) {
	var packed bytes.Buffer
	if err := pack(strings.NewReader(island), &packed); err != nil {
		t.Fatal(err)
	}
	got, err := atlas.Decode(&packed)
	if err != nil {
		t.Fatal(err)
	}
	at := func(lon, lat float64) atlas.Point { return atlas.Point{Lon: lon, Lat: lat} }
	want := atlas.World{
		Coasts:  []atlas.Line{{at(-179, 2), at(-181, 1), at(-179, 0), at(-178, 1), at(-179, 2)}},
		Borders: []atlas.Line{{at(-179, 0), at(-179, 2)}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("(-want +got)\n%s", diff)
	}
}
