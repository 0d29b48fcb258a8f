package netcdf

import (
	"testing"

	"hydroeval/internal/problem"
)

func TestWhichVariableHoldsTheTimes(t *testing.T) {
	steps := dim("steps", 3)
	station := dim("station", 2)
	since := attrs{"units": daysSince}
	q := counting("q", nil, steps)
	tests := []struct {
		name      string
		variables []*variable // the last is the column
		option    []string
		want      string
	}{
		{name: "the first of two equal ones", want: "a", variables: []*variable{
			counting("a", since, steps), counting("b", since, steps), q,
		}},
		{name: "a standard name wins", want: "b", variables: []*variable{
			counting("a", since, steps), counting("b", attrs{"units": daysSince, "standard_name": "time"}, steps), q,
		}},
		{name: "the user's choice wins", option: []string{"A"}, want: "a", variables: []*variable{
			counting("time", since, steps), counting("a", since, steps), q,
		}},
		{name: "not the time of a forecast's issue", want: "b", variables: []*variable{
			counting("a", attrs{"units": daysSince, "standard_name": "forecast_reference_time"}, steps),
			counting("b", since, steps), q,
		}},
		{name: "a scalar, in a file of one step", want: "time", variables: []*variable{
			counting("time", since), counting("q", nil, station),
		}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var options Options
			options.Time = test.option
			f, err := openVariables(options, test.variables...)
			mustSucceed(t, err)
			checkEqual(t, f.columns[len(f.columns)-1].time.name, test.want)
		})
	}
}

func TestAScalarTimeDoesNotCountBesideATimeAxis(t *testing.T) {
	steps := dim("steps", 3)
	since := attrs{"units": daysSince}
	f, err := openVariables(Options{},
		counting("a", since), counting("b", since, steps),
		counting("area", nil, dim("station", 2)), counting("q", nil, steps))
	mustSucceed(t, err)
	checkEqual(t, len(f.columns), 1)
	checkEqual(t, f.columns[0].name, "q")
}

func TestAFileWithoutTimesIsRefused(t *testing.T) {
	time := dim("time", 3)
	_, err := openVariables(Options{}, counting("time", attrs{"units": "days"}, time), counting("q", nil, time))
	checkProblem(t, err, problem.NoTimeColumn)
}

func TestAuxiliaryColumns(t *testing.T) {
	time := dim("time", 2)
	tests := []struct {
		name     string
		variable *variable
		want     bool
	}{
		{"a series", counting("stage", nil, time), false},
		{"named by a variable in a group below", counting("quality", nil, time), true},
		{"flag values", counting("x", attrs{"flag_values": 1.0}, time), true},
		{"a status flag", counting("x", attrs{"standard_name": "status_flag"}, time), true},
		{"bounds", counting("TIME_BNDS", nil, time), true},
		{"a moving position", counting("x", attrs{"standard_name": "latitude"}, time), true},
		{"a second time", counting("x", attrs{"units": daysSince}, time), true},
		{"text", newVariable("x", []string{"a", "b"}, nil, time), true},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			q := counting("outer/inner/q", attrs{"ancillary_variables": "other quality"}, time)
			f, err := openVariables(Options{}, days(time), test.variable, q)
			mustSucceed(t, err)
			checkEqual(t, f.Header().Columns[0].Auxiliary, test.want)
		})
	}
}

func TestRaggedArraysAreRefused(t *testing.T) {
	obs := dim("obs", 4)
	markers := map[string]*variable{
		"contiguous": counting("row_size", attrs{"sample_dimension": "obs"}, dim("station", 2)),
		"indexed":    counting("station_index", attrs{"instance_dimension": "station"}, obs),
	}
	for name, marker := range markers {
		t.Run(name, func(t *testing.T) {
			_, err := readQ(t, Options{}, days(obs), marker, counting("q", nil, obs))
			checkProblem(t, err, problem.UnsupportedFile)
		})
	}
}
