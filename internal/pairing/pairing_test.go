package pairing

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/floats"

	"hydroeval/internal/problem"
	"hydroeval/internal/series"
	"hydroeval/internal/units"
)

var plain Recipe

// at makes a series whose values count from 1. Times with offsets give the series a zone that follows them.
func at(t *testing.T, times ...string) series.Series {
	t.Helper()
	s := series.Series{Source: "file", Line: func(row int) int { return row + 2 }}
	var changes []series.Change
	for i, text := range times {
		when, err := time.Parse("2006-01-02T15:04Z07:00", text+"0001-01-01T00:00Z"[min(len(text), 17):])
		if err != nil {
			t.Fatal(err)
		}
		if _, offset := when.Zone(); i == 0 {
			s.Zone = series.Zone{Known: len(text) > 16, Offset: int64(offset)}
		} else if int64(offset) != s.Zone.Offset {
			changes, s.Zone.Changes = append(changes, series.Change{At: when.Unix(), Offset: int64(offset)}), &changes
		}
		s.Time, s.Values = append(s.Time, when.Unix()+s.Zone.Offset), append(s.Values, float64(i+1))
	}
	return s
}

func zone(t *testing.T, name string) *time.Location {
	t.Helper()
	location, err := ParseZone(name)
	if err != nil {
		t.Fatal(err)
	}
	return location
}

func in(unit string, s series.Series) series.Series {
	s.Unit = units.Of(unit)
	return s
}

func TestJoin(t *testing.T) {
	for name, c := range map[string]struct {
		sim, obs         series.Series
		recipe           Recipe
		simWant, obsWant []float64
		message          string
	}{
		"months by month": {at(t, "2001-01-31", "2001-02-28", "2001-03-31"), at(t, "2001-02-01", "2001-03-01"), plain, []float64{2, 3}, []float64{1, 2}, ""},
		"local midnights across a clock change": {at(t, "2021-03-27T00:00+01:00", "2021-03-28T00:00+01:00", "2021-03-29T00:00+02:00", "2021-03-30T00:00+02:00"),
			at(t, "2021-03-28", "2021-03-29", "2021-03-30"), plain, []float64{2, 3, 4}, []float64{1, 2, 3}, ""},
		"no zone is UTC": {at(t, "2001-01-01T05:00", "2001-01-01T06:00"), at(t, "2001-01-01T07:00+01:00", "2001-01-01T08:00+01:00"), plain,
			[]float64{2}, []float64{1}, "taken as UTC"},
		"unequal steps": {at(t, "2001-01-01T00:00", "2001-01-01T01:00"), at(t, "2001-01-01T00:00", "2001-01-01T00:30", "2001-01-01T01:00"), plain,
			[]float64{1, 2}, []float64{1, 3}, "steps differ"},
		"a conflict": {at(t, "2001-01-01", "2001-01-02", "2001-01-03"), at(t, "2001-01-01", "2001-01-02", "2001-01-02", "2001-01-03"), plain,
			[]float64{1, 3}, []float64{1, 4}, "lines 3 and 4"},
		"months against days": {at(t, "2001-01-01", "2001-02-01"), at(t, "2001-01-01", "2001-01-02"), plain, nil, nil, "--resample month"},
		"resampled too finely": {at(t, "2001-01-01", "2001-02-01"), at(t, "2001-01-01", "2001-01-02"), Recipe{Resample: series.Daily},
			nil, nil, "--resample month"},
		"resampled": {at(t, "2001-01-15", "2001-02-15"), at(t, "2001-01-30", "2001-01-31", "2001-02-01"), Recipe{Obs: Side{Scale: new(2.0)}, Resample: series.Monthly},
			[]float64{1, 2}, []float64{3, 6}, "--resample-coverage"},
		"midnights at one fixed offset": {at(t, "2021-03-27T00:00Z", "2021-03-28T00:00Z", "2021-03-28T23:00Z", "2021-03-29T23:00Z"),
			at(t, "2021-03-28", "2021-03-29", "2021-03-30"), plain, []float64{2, 3, 4}, []float64{1, 2, 3}, ""},
		"dates in UTC stay with a zone": {at(t, "2021-03-01T00:00Z", "2021-03-02T00:00Z"), at(t, "2021-03-01", "2021-03-02"),
			Recipe{Sim: Side{Zone: zone(t, "America/Chicago")}}, []float64{1, 2}, []float64{1, 2}, ""},
		"a time that the clock skips": {at(t, "2021-03-28T00:00Z", "2021-03-28T01:00Z"), at(t, "2021-03-28T01:00", "2021-03-28T02:00", "2021-03-28T03:00"),
			Recipe{Obs: Side{Zone: zone(t, "europe/berlin")}}, []float64{1, 2}, []float64{1, 3}, "skip"},
		"months stamped on their last day": {at(t, "2001-01-31", "2001-02-28"), at(t, "2001-01-01", "2001-02-01"), Recipe{Sim: Side{StampEnd: true}}, []float64{1, 2}, []float64{1, 2}, ""},
		"offset steps are resampled apart": {at(t, "2001-01-01T00:00", "2001-01-01T12:00"), at(t, "2001-01-01T06:00", "2001-01-01T18:00"),
			Recipe{Resample: series.Daily, Aggregate: Max}, []float64{2}, []float64{2}, ""},
		"months weigh by their days": {at(t, "2001-01-01", "2001-02-01"), at(t, "2001-01-01", "2001-02-01"), Recipe{Resample: series.Yearly(1), Aggregate: Weighted},
			[]float64{1 + 28.0/59}, []float64{1 + 28.0/59}, ""},
		"a day's value at each visit": {at(t, "2001-01-01", "2001-01-02", "2001-01-03"), at(t, "2001-01-01T18:00", "2001-01-03T09:30"), Recipe{Interpolate: true},
			[]float64{1, 3}, []float64{1, 2}, ""},
		"sums of rates per step": {in("mm/h", at(t, "2001-01-01T00:00", "2001-01-01T01:00")), in("mm/d", at(t, "2001-01-01", "2001-01-02")),
			Recipe{Resample: series.Daily, Aggregate: Sum, Coverage: new(0.0)}, []float64{3}, []float64{1}, ""},
		"millimetres on hourly rows": {in("mm", at(t, "2001-01-01T00:00", "2001-01-01T01:00")), in("mm/d", at(t, "2001-01-01T00:00", "2001-01-01T01:00")), plain,
			[]float64{1, 2}, []float64{1, 2}, "cannot be converted"},
		"two stations":  {at(t, "2001-01-01", "2001-01-02"), at(t, "2001-01-01", "2001-01-01", "2001-01-02", "2001-01-02"), plain, nil, nil, "station column"},
		"unequal lists": {series.Series{Values: []float64{1}}, series.Series{Values: []float64{1, 2}}, plain, nil, nil, "equally long"},
	} {
		t.Run(name, func(t *testing.T) {
			pair, err := c.recipe.Pair(caseOf(c.sim, c.obs, false), 0, nil)
			message := strings.Join(problem.Messages(pair.Warnings, nil), "")
			if err != nil {
				message = err.Error()
			}
			if !slices.Equal(pair.Sim, c.simWant) || !slices.Equal(pair.Obs, c.obsWant) || !strings.Contains(message, c.message) || c.message == "" && message != "" {
				t.Errorf("sim %v, obs %v, message %q", pair.Sim, pair.Obs, message)
			}
		})
	}
}

func TestColumnsThatOthersReadAreNeverChanged(t *testing.T) {
	transform, err := ParseTransform("x+1")
	if err != nil {
		t.Fatal(err)
	}
	recipe := Recipe{Sim: Side{Scale: new(2.0)}, Obs: Side{Scale: new(2.0)}, Cleaning: Cleaning{ReplaceInf: new(0.0), RemoveZero: true, Transform: transform}}
	s := at(t, "2001-01-01", "2001-01-02", "2001-01-03")
	s.Values[0] = math.Inf(1)
	values, times := slices.Clone(s.Values), slices.Clone(s.Time)
	for _, recipe.Shift = range []int64{0, series.Day} {
		pair, errPair := recipe.Pair(caseOf(s, s, true), 0, nil)
		apart, errApart := recipe.Unjoined(caseOf(s, s, true), 0, nil)
		if errPair != nil || errApart != nil || pair.Obs[pair.Len()-1] != 7 || !slices.Contains(apart.Obs.Values, 7) {
			t.Errorf("got %v, %v and %v, %v", pair.Obs, errPair, apart.Obs.Values, errApart)
		}
		if !slices.Equal(s.Values, values) || !slices.Equal(s.Time, times) {
			t.Fatalf("the input became %v at %v", s.Values, s.Time)
		}
	}
}

func TestResamplingOneFileAveragesValidPairs(t *testing.T) {
	sim := at(t, "1969-09-30", "1969-10-01", "1970-01-01", "1970-09-30")
	obs := sim
	obs.Values = []float64{5, 6, 8, math.NaN()}
	pair, err := Recipe{Resample: series.Yearly(10)}.Pair(caseOf(sim, obs, true), 0, nil)
	if err != nil || !slices.Equal(pair.Sim, []float64{1, 2.5}) || !slices.Equal(pair.Obs, []float64{5, 7}) || series.YearLabel(pair.Time[1]) != "1969/70" {
		t.Errorf("got %+v, %v", pair, err)
	}
}

func TestGroupsCountTheirOwnDroppedRows(t *testing.T) {
	s := at(t, "2000-12-31", "2001-02-01", "2001-03-01", "2001-03-02", "2001-12-01")
	s.Values[2] = math.NaN()
	pair, err := plain.Pair(caseOf(s, s, true), 0, nil)
	groups := pair.Split(series.BySeason, 1)
	if err != nil || len(groups) != 2 || groups[0].Label != "DJF" || !slices.Equal(groups[0].Obs, []float64{1, 2, 5}) ||
		groups[0].Dropped != 0 || groups[1].Label != "MAM" || groups[1].Dropped != 1 {
		t.Errorf("got %+v, %v", groups, err)
	}
}

func TestEachMonthHasItsOwnLength(t *testing.T) {
	months := at(t, "2001-01-01", "2001-02-01")
	pair, err := plain.Pair(caseOf(in("mm/d", months), in("mm/month", months), true), 0, nil)
	if err != nil || !floats.EqualApprox(pair.Sim, []float64{31, 2 * 28}, 1e-12) {
		t.Errorf("got %v, %v", pair.Sim, err)
	}
}

func TestEveryListedZoneLoads(t *testing.T) {
	for _, name := range ZoneNames() {
		if _, err := time.LoadLocation(name); err != nil {
			t.Error(err)
		}
	}
	for text, want := range map[string]string{"Chicago": "America/Chicago", "Europe/Amsterdm": "Europe/Amsterdam", "CST": "several meanings"} {
		if _, err := ParseZone(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", text, err, want)
		}
	}
}

func caseOf(sim, obs series.Series, sharesRows bool) *series.Case {
	return &series.Case{Obs: obs, Runs: []series.Run{{Series: sim, SharesRows: sharesRows}}}
}
