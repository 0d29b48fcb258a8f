package storms

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"testing"

	"hydroeval/internal/option"
	"hydroeval/internal/problem"
	"hydroeval/internal/series"
)

// spikes holds values by their hour. All other hours are zero, and a NaN is a missing hour.
type spikes map[int]float64

func (s spikes) series() series.Series {
	var hourly series.Series
	for hour := range 200 {
		if !math.IsNaN(s[hour]) {
			hourly.Time = append(hourly.Time, int64(hour)*series.Hour)
			hourly.Values = append(hourly.Values, s[hour])
		}
	}
	return hourly
}

// gap returns a series that lacks the hours from first to last.
func gap(first, last int) spikes {
	missing := spikes{}
	for hour := first; hour <= last; hour++ {
		missing[hour] = math.NaN()
	}
	return missing
}

// evaluate uses a threshold of 1 and a cluster duration of 10 hours. So the reach is 5 hours.
func evaluate(sim, obs spikes, method Method) Result {
	return Evaluate(sim.series(), obs.series(), Options{Threshold: new(1.0), Cluster: 10 * series.Hour, Match: method})
}

func TestStatuses(t *testing.T) {
	tests := []struct {
		name     string
		sim, obs spikes
		method   Method
		want     []Status
	}{
		{"a value at the threshold is no storm", spikes{9: 1}, spikes{9: 1}, MatchPeaks, nil},
		{"10 hours give one storm", nil, spikes{10: 2, 20: 3}, MatchPeaks, []Status{Miss}},
		{"11 hours give two storms", nil, spikes{10: 2, 21: 3}, MatchPeaks, []Status{Miss, Miss}},
		{"a lower value extends a storm", nil, spikes{10: 3, 20: 2, 30: 2}, MatchPeaks, []Status{Miss}},
		{"5 hours late is a hit", spikes{15: 2}, spikes{10: 2}, MatchPeaks, []Status{Hit}},
		{"6 hours late is no hit", spikes{16: 2}, spikes{10: 2}, MatchPeaks, []Status{Miss, FalseAlarm}},
		{"6 hours early is no hit", spikes{4: 2}, spikes{10: 2}, MatchPeaks, []Status{Miss, FalseAlarm}},
		{"the first maximum is the peak", spikes{5: 2}, spikes{10: 2, 18: 2}, MatchPeaks, []Status{Hit}},
		{"a gap in obs gives no false alarm", spikes{20: 2}, gap(15, 25), MatchPeaks, nil},
		{"a gap in sim gives no miss", gap(15, 25), spikes{20: 2}, MatchPeaks, nil},
		{"one value within reach is enough", gap(15, 24), spikes{20: 2}, MatchPeaks, []Status{Miss}},
		{"a window keeps the status", spikes{12: 0.5}, spikes{10: 2}, MatchWindow, []Status{Miss}},
		{"a bin is 48 hours wide", spikes{1: 2, 48: 2}, spikes{47: 2}, MatchBins, []Status{Hit, FalseAlarm}},
		{"bins begin at the first peak's midnight", spikes{30: 2}, spikes{71: 2}, MatchBins, []Status{Hit}},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			var got []Status
			for _, event := range evaluate(test.sim, test.obs, test.method).Events {
				got = append(got, event.Status)
			}
			if !slices.Equal(got, test.want) {
				t.Errorf("got %v, want %v", got, test.want)
			}
		})
	}
}

func TestComparedPeaks(t *testing.T) {
	sim := spikes{12: 0.5, 40: 2}
	obs := spikes{10: 5, 40: 3}
	tests := []struct {
		method           Method
		wantSim, wantObs Peak
	}{
		{MatchPeaks, Peak{40 * series.Hour, 2}, Peak{40 * series.Hour, 3}},
		{MatchWindow, Peak{12 * series.Hour, 0.5}, Peak{10 * series.Hour, 5}},
		{MatchBins, Peak{40 * series.Hour, 2}, Peak{25 * series.Hour, 4}},
	}
	for _, test := range tests {
		t.Run(string(test.method), func(t *testing.T) {
			events := evaluate(sim, obs, test.method).Events
			largest := events[slices.IndexFunc(events, Event.Compared)]
			if *largest.Sim != test.wantSim || *largest.Obs != test.wantObs {
				t.Errorf("got %v and %v", *largest.Sim, *largest.Obs)
			}
		})
	}
}

func TestEventsAreOrderedBySize(t *testing.T) {
	events := evaluate(spikes{10: 7, 50: 2, 90: 9}, spikes{30: 2, 50: 4, 70: 3}, MatchPeaks).Events
	var hours []int64
	for _, event := range events {
		hours = append(hours, cmp.Or(event.Obs, event.Sim).Time/series.Hour)
	}
	if want := []int64{50, 70, 30, 90, 10}; !slices.Equal(hours, want) {
		t.Errorf("got the hours %v, want %v", hours, want)
	}
}

func TestEachSeriesHasItsOwnQuantile(t *testing.T) {
	times := []int64{0, series.Hour, 2 * series.Hour}
	sim := series.Series{Time: times, Values: []float64{30, 10, 20}}
	obs := series.Series{Time: times, Values: []float64{3, 1, 2}}
	result := Evaluate(sim, obs, Options{Quantile: 0.75, Match: MatchPeaks})
	if result.SimThreshold != 25 || result.ObsThreshold != 2.5 {
		t.Errorf("the thresholds are %v and %v", result.SimThreshold, result.ObsThreshold)
	}
}

func TestWarningOfMissedStorms(t *testing.T) {
	obs := spikes{10: 5, 30: 4, 100: 3, 150: 2}
	tests := []struct {
		name        string
		sim         spikes
		method      Method
		warns       bool
		offersMatch bool
	}{
		{name: "the fourth largest is missed", sim: spikes{10: 2, 30: 2, 100: 2}, method: MatchPeaks},
		{name: "a window compares all", sim: nil, method: MatchWindow},
		{name: "a bin stands for all its peaks", sim: spikes{20: 2, 100: 2}, method: MatchBins},
		{name: "a window cannot compare in a gap", sim: gap(0, 20), method: MatchWindow, warns: true},
		{
			name:        "the third largest is missed",
			sim:         spikes{10: 2, 30: 2, 150: 2},
			method:      MatchPeaks,
			warns:       true,
			offersMatch: true,
		},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			warnings := evaluate(test.sim, obs, test.method).Warnings
			if (len(warnings) > 0) != test.warns {
				t.Fatalf("got %v", warnings)
			}
			for _, warning := range warnings {
				if warning.Code != problem.LargestStormsMissed || warning.Suggests(option.Match) != test.offersMatch {
					t.Errorf("got %s: %v", warning.Code, warning)
				}
			}
		})
	}
}

func TestMetrics(t *testing.T) {
	// The four hits have the errors −2, 1, −1 and 4, and the lags 2, −1, 0 and 3 hours.
	obs := spikes{10: 10, 30: 5, 50: 4, 70: 2, 90: 3, 110: 3}
	sim := spikes{12: 8, 29: 6, 50: 3, 73: 6, 150: 2}
	want := map[string]float64{
		"db_match":      4.0 / 7,
		"R1":            2,
		"R1_norm":       0.2,
		"R3":            (2 + 1 + 1) / 3.0,
		"R3_norm":       (0.2 + 0.2 + 0.25) / 3,
		"error_metric":  (2 + 1 + 1 + 4) / 4.0,
		"error":         (0.2 + 0.2 + 0.25 + 2) / 4,
		"hits":          4,
		"misses":        2,
		"false_alarms":  1,
		"peak_bias":     (-2 + 1 - 1 + 4) / 4.0,
		"timing_error":  (2 + 1 + 0 + 3) / 4.0,
		"obs_threshold": 1,
		"sim_threshold": 1,
	}
	result := evaluate(sim, obs, MatchPeaks)
	for _, metric := range Metrics {
		t.Run(metric.Name, func(t *testing.T) {
			got, cause := metric.Of(result)
			if cause != nil || math.Abs(got-want[metric.Name]) > 1e-12 {
				t.Errorf("got %v, %v; want %v", got, cause, want[metric.Name])
			}
		})
	}
	if got := result.Events[0].LagHours(); got != 2 {
		t.Errorf("a peak that is 2 hours late has a lag of %v", got)
	}
}

func TestUndefinedMetrics(t *testing.T) {
	zeroPeak := Result{Events: []Event{{Status: Hit, Obs: &Peak{Value: 0}, Sim: &Peak{Value: 1}}}}
	tests := []struct {
		name   string
		result Result
		metric string
		want   error
	}{
		{"only a false alarm", evaluate(spikes{10: 2}, nil, MatchPeaks), "R1", ErrNoStorms},
		{"only a miss", evaluate(nil, spikes{10: 2}, MatchPeaks), "R1", ErrNoHits},
		{"a match rate without hits", evaluate(nil, spikes{10: 2}, MatchPeaks), "db_match", ErrNoHits},
		{"a relative error on a peak of zero", zeroPeak, "R1_norm", ErrZeroPeak},
	}
	for _, test := range tests {
		t.Run(test.name, func(t *testing.T) {
			i := slices.IndexFunc(Metrics, func(m Metric) bool { return m.Name == test.metric })
			if _, cause := Metrics[i].Of(test.result); !errors.Is(cause, test.want) {
				t.Errorf("got %v, want %v", cause, test.want)
			}
		})
	}
}
