package netcdf

import (
	"testing"

	"hydroeval/internal/series"
)

func positionsOfQ(t *testing.T, options Options, variables ...*variable) []series.Position {
	t.Helper()
	got, err := readQ(t, options, variables...)
	mustSucceed(t, err)
	var positions []series.Position
	for station := range got.Stations {
		positions = append(positions, got.PositionOf(station))
	}
	return positions
}

func TestPositionsInEachLayout(t *testing.T) {
	au, ems := series.PositionAt(47, 8), series.PositionAt(49, 8)
	for name, variables := range stationLayouts() {
		t.Run(name, func(t *testing.T) {
			checkEqual(t, positionsOfQ(t, Options{}, variables...), []series.Position{au, ems})
			nearEms := Options{Select: []string{"lat=48.9", "lon=8"}}
			checkEqual(t, positionsOfQ(t, nearEms, variables...), []series.Position{ems})
		})
	}
}

func TestPositions(t *testing.T) {
	time, station, rows, columns := dim("time", 2), dim("station", 2), dim("lat", 2), dim("lon", 3)
	north, east := attrs{"units": "degrees_north"}, attrs{"units": "degrees_east"}
	atStations := counting("q", nil, time, station)
	unknown := series.Position{}
	tests := map[string]struct {
		selectors []string
		variables []*variable
		want      []series.Position
	}{
		"known by their units": {
			variables: []*variable{atStations,
				newVariable("y", []float64{-10, 20}, north, station),
				newVariable("x", []float64{350, 5}, east, station)},
			want: []series.Position{series.PositionAt(-10, 350), series.PositionAt(20, 5)},
		},
		"one is missing": {
			variables: []*variable{atStations,
				newVariable("lat", []float64{-999, 20}, north, station), counting("lon", east, station)},
			want: []series.Position{unknown, series.PositionAt(20, 1)},
		},
		"in metres": {
			variables: []*variable{atStations,
				newVariable("lat", []float64{10, 5000}, nil, station), counting("lon", nil, station)},
			want: []series.Position{unknown, unknown},
		},
		"the centre of the domain is no station": {
			variables: []*variable{atStations,
				newVariable("lat", []float64{47}, north), newVariable("lon", []float64{8}, east)},
			want: []series.Position{unknown, unknown},
		},
		"scalars": {
			variables: []*variable{counting("q", nil, time),
				newVariable("lat", []float64{47}, north), newVariable("lon", []float64{8}, east)},
			want: []series.Position{series.PositionAt(47, 8)},
		},
		"a cell of a grid": {
			selectors: []string{"lat=1", "lon=2.2"},
			variables: []*variable{counting("q", nil, time, rows, columns),
				counting("lat", north, rows), counting("lon", east, columns)},
			want: []series.Position{series.PositionAt(1, 2)},
		},
	}
	for name, test := range tests {
		t.Run(name, func(t *testing.T) {
			got := positionsOfQ(t, Options{Select: test.selectors}, append(test.variables, days(time))...)
			checkEqual(t, got, test.want)
		})
	}
}
