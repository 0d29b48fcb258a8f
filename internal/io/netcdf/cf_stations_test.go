package netcdf

import (
	"slices"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
)

func TestWhichVariableHoldsTheIDs(t *testing.T) {
	time := dim("time", 2)
	place := dim("place", 2)
	texts := func(name string, attributes attrs) *variable {
		return newVariable(name, []string{name + " 1", name + " 2"}, attributes, place)
	}
	// Each of these wins against all those before it.
	ranked := []*variable{
		texts("remark", nil),
		texts("station_name", nil),
		texts("reachID", nil),
		texts("place", nil),
		texts("marked", attrs{"cf_role": "timeseries_id"}),
	}
	base := []*variable{days(time), counting("q", nil, time, place), counting("grid", nil, place)}
	for i, best := range ranked {
		t.Run(best.name, func(t *testing.T) {
			got, err := readQ(t, Options{}, slices.Concat(base, ranked[:i+1])...)
			mustSucceed(t, err)
			checkEqual(t, got.IDs(), []string{best.name + " 1", best.name + " 2"})
		})
	}
	t.Run("the user's choice", func(t *testing.T) {
		var options Options
		options.ID = "remark"
		got, err := readQ(t, options, slices.Concat(base, ranked)...)
		mustSucceed(t, err)
		checkEqual(t, got.IDs(), []string{"remark 1", "remark 2"})
	})
	t.Run("none", func(t *testing.T) {
		got, err := readQ(t, Options{}, base...)
		mustSucceed(t, err)
		checkEqual(t, got.IDs(), []string{"1", "2"})
	})
}

func TestIDsAreDistinct(t *testing.T) {
	checkEqual(t, makeDistinct([]string{"Au", "", "Au"}), []string{"Au", "2", "Au (3)"})
}

func TestASingleStationHasItsScalarID(t *testing.T) {
	time := dim("time", 2)
	id := newVariable("gauge", "Ems ", attrs{"cf_role": "timeseries_id"}, dim("letters", 4))
	got, err := readQ(t, Options{}, days(time), counting("lat", nil), id, counting("q", nil, time))
	mustSucceed(t, err)
	checkEqual(t, got.IDs(), []string{"Ems"})
}

func TestWhichDimensionHoldsTheStations(t *testing.T) {
	a := dim("a", 2)
	b := dim("b", 2)
	member := dim("member", 2)
	single := dim("single", 1)
	role := attrs{"cf_role": "timeseries_id"}
	tests := []struct {
		name  string
		dims  []*dimension
		lists []*variable
		want  *dimension
	}{
		{name: "not an ensemble", dims: []*dimension{member, a}, want: a},
		{name: "two equal ones", dims: []*dimension{a, b}},
		{name: "the one with ids", dims: []*dimension{a, b}, lists: []*variable{counting("a", nil, a)}, want: a},
		{name: "not an axis", dims: []*dimension{a}, lists: []*variable{counting("a", attrs{"positive": "up"}, a)}},
		{name: "not one place without an id", dims: []*dimension{single}},
		{
			name: "several places before one with an id", dims: []*dimension{a, single},
			lists: []*variable{counting("single", nil, single)}, want: a,
		},
		{
			name: "a declared role before all", dims: []*dimension{member, a},
			lists: []*variable{counting("x", role, member), counting("a", nil, a)}, want: member,
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			f := &File{variableIndex: indexVariables(test.lists)}
			if got := f.stationDimension(test.dims); got != test.want {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestUnusableDimensions(t *testing.T) {
	time := dim("time", 2)
	station := dim("station", 2)
	member := dim("member", 2)
	tests := []struct {
		name      string
		dims      []*dimension
		want      problem.Code
		suggested []option.Option
	}{
		{"an ensemble", []*dimension{time, member, station}, problem.SeveralPlaces, []option.Option{option.Select}},
		{"the time twice", []*dimension{time, station, time}, problem.UnsupportedFile, nil},
		{"no stations", []*dimension{time, dim("station", 0)}, problem.NoRows, nil},
		{"too many stations", []*dimension{time, dim("station", maxStations+1)}, problem.TooLarge, nil},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			_, err := readQ(t, Options{}, days(time), newVariable("q", []float64{}, nil, test.dims...))
			checkProblem(t, err, test.want, test.suggested...)
		})
	}
}
