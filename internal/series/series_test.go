package series

import (
	"math"
	"slices"
	"strings"
	"testing"
	"time"
)

var plain = Recipe{SimScale: 1, ObsScale: 1}

// at makes a series whose values count from 1. A time with an offset gives the series that zone.
func at(t *testing.T, times ...string) Series {
	t.Helper()
	s := Series{Source: "file", Line: func(row int) int { return row + 2 }}
	for i, text := range times {
		when, err := time.Parse("2006-01-02T15:04Z07:00", text+"0001-01-01T00:00Z"[min(len(text), 17):])
		if err != nil {
			t.Fatal(err)
		}
		if _, offset := when.Zone(); i == 0 {
			s.Zone = Zone{len(text) > 16, int64(offset)}
		}
		s.Time, s.Values = append(s.Time, when.Unix()+s.Zone.Offset), append(s.Values, float64(i+1))
	}
	return s
}

func TestJoin(t *testing.T) {
	for name, c := range map[string]struct {
		sim, obs         Series
		recipe           Recipe
		simWant, obsWant []float64
		message          string
	}{
		"months by month": {at(t, "2001-01-31", "2001-02-28", "2001-03-31"), at(t, "2001-02-01", "2001-03-01"), plain, []float64{2, 3}, []float64{1, 2}, ""},
		"local midnights across a clock change": {at(t, "2021-03-27T00:00+01:00", "2021-03-28T00:00+01:00", "2021-03-29T00:00+02:00", "2021-03-30T00:00+02:00"),
			at(t, "2021-03-28", "2021-03-29", "2021-03-30"), plain, []float64{2, 3, 4}, []float64{1, 2, 3}, "only the sim times have a zone"},
		"no zone is UTC": {at(t, "2001-01-01T05:00", "2001-01-01T06:00"), at(t, "2001-01-01T07:00+01:00", "2001-01-01T08:00+01:00"), plain,
			[]float64{2}, []float64{1}, "taken as UTC"},
		"unequal steps": {at(t, "2001-01-01T00:00", "2001-01-01T01:00"), at(t, "2001-01-01T00:00", "2001-01-01T00:30", "2001-01-01T01:00"), plain,
			[]float64{1, 2}, []float64{1, 3}, "steps differ"},
		"a conflict": {at(t, "2001-01-01", "2001-01-02", "2001-01-03"), at(t, "2001-01-01", "2001-01-02", "2001-01-02", "2001-01-03"), plain,
			[]float64{1, 3}, []float64{1, 4}, "lines 3 and 4"},
		"months against days": {at(t, "2001-01-01", "2001-02-01"), at(t, "2001-01-01", "2001-01-02"), plain, nil, nil, "--resample month"},
		"resampled too finely": {at(t, "2001-01-01", "2001-02-01"), at(t, "2001-01-01", "2001-01-02"), Recipe{SimScale: 1, ObsScale: 1, Resample: Daily},
			nil, nil, "--resample month"},
		"resampled": {at(t, "2001-01-15", "2001-02-15"), at(t, "2001-01-30", "2001-01-31", "2001-02-01"), Recipe{SimScale: 1, ObsScale: 2, Resample: Monthly},
			[]float64{1, 2}, []float64{3, 6}, ""},
		"two stations":  {at(t, "2001-01-01", "2001-01-02"), at(t, "2001-01-01", "2001-01-01", "2001-01-02", "2001-01-02"), plain, nil, nil, "--id"},
		"unequal lists": {Series{Values: []float64{1}}, Series{Values: []float64{1, 2}}, plain, nil, nil, "equally long"},
	} {
		t.Run(name, func(t *testing.T) {
			pair, err := c.recipe.Join(c.sim, c.obs)
			message := strings.Join(pair.Warnings, "")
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
	recipe := Recipe{SimScale: 2, ObsScale: 2, Cleaning: Cleaning{ReplaceInf: new(0.0), RemoveZero: true, Transform: transform}}
	s := at(t, "2001-01-01", "2001-01-02", "2001-01-03")
	s.Values[0] = math.Inf(1)
	values, times := slices.Clone(s.Values), slices.Clone(s.Time)
	for _, recipe.Shift = range []int64{0, Day} {
		pair, errPair := recipe.PairRows(s, s)
		apart, errApart := recipe.Separate(s, s, true)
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
	pair, err := Recipe{SimScale: 1, ObsScale: 1, Resample: Yearly(10)}.PairRows(sim, obs)
	if err != nil || !slices.Equal(pair.Sim, []float64{1, 2.5}) || !slices.Equal(pair.Obs, []float64{5, 7}) || YearLabel(pair.Time[1]) != "1969/70" {
		t.Errorf("got %+v, %v", pair, err)
	}
}

func TestGroupsCountTheirOwnDroppedRows(t *testing.T) {
	s := at(t, "2000-12-31", "2001-02-01", "2001-03-01", "2001-03-02", "2001-12-01")
	s.Values[2] = math.NaN()
	pair, err := plain.PairRows(s, s)
	groups := pair.Split(BySeason, 1)
	if err != nil || len(groups) != 2 || groups[0].Label != "DJF" || !slices.Equal(groups[0].Obs, []float64{1, 2, 5}) ||
		groups[0].Dropped != 0 || groups[1].Label != "MAM" || groups[1].Dropped != 1 {
		t.Errorf("got %+v, %v", groups, err)
	}
}
