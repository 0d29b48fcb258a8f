package storms

import (
	"slices"
	"testing"

	"hydroeval/internal/series"
)

// spikes is an hourly series of zeros with the given values at the given hours.
func spikes(values map[int]float64) series.Series {
	var s series.Series
	for hour := range 200 {
		s.Time, s.Values = append(s.Time, int64(hour)*series.Hour), append(s.Values, values[hour])
	}
	return s
}

func TestBoundaries(t *testing.T) {
	for name, c := range map[string]struct {
		sim, obs map[int]float64
		method   Method
		want     []Status
	}{
		"a value at the threshold is no storm": {map[int]float64{9: 1}, map[int]float64{9: 1}, MatchPeaks, nil},
		"C apart is one storm":                 {nil, map[int]float64{10: 2, 20: 3}, MatchPeaks, []Status{Miss}},
		"more than C apart is two":             {nil, map[int]float64{10: 2, 21: 3}, MatchPeaks, []Status{Miss, Miss}},
		"C/2 apart is a hit":                   {map[int]float64{15: 2}, map[int]float64{10: 2}, MatchPeaks, []Status{Hit}},
		"more than C/2 apart is none":          {map[int]float64{16: 2}, map[int]float64{10: 2}, MatchPeaks, []Status{Miss, FalseAlarm}},
		"the first maximum is the peak":        {map[int]float64{5: 2}, map[int]float64{10: 2, 18: 2}, MatchPeaks, []Status{Hit}},
		"a bin's edge parts one storm":         {map[int]float64{1: 2, 48: 2}, map[int]float64{47: 2}, MatchBins, []Status{Hit, FalseAlarm}},
	} {
		var got []Status
		for _, event := range Evaluate(spikes(c.sim), spikes(c.obs), Options{Threshold: new(1.0), Cluster: 10 * series.Hour, Match: c.method}).Events {
			got = append(got, event.Status)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestAMissedLargestStormIsComparedOrNamed(t *testing.T) {
	sim, obs := spikes(map[int]float64{12: 0.5, 100: 2}), spikes(map[int]float64{10: 5, 100: 3})
	options := Options{Threshold: new(1.0), Cluster: 10 * series.Hour, Match: MatchPeaks}
	if warnings := Evaluate(sim, obs, options).Warnings; len(warnings) != 1 {
		t.Errorf("peaks: warnings %q", warnings)
	}
	options.Match = MatchWindow
	if result := Evaluate(sim, obs, options); result.Warnings != nil || result.Events[0].AbsError() != 4.5 || result.Events[0].LagHours() != 2 {
		t.Errorf("window: %+v", result)
	}
}
