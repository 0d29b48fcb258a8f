package plot

import (
	"math"
	"slices"
	"testing"
)

func TestEachStationIsADotAgainstTheReference(t *testing.T) {
	figure := Comparison{Runs: []string{"old", "new"}, Metrics: []MetricAtStations{
		{Name: "RMSE", Ideal: math.NaN(), Values: [][]float64{{20, 40, math.NaN()}, {40, 30, 25}}},
	}}
	d := draw(t, figure)
	d.wantTexts("old (reference)", "RMSE of old", "RMSE of new")
	dots := centres(d.fills(translucent(runColours[1], cloudStyle(2).opacity)))
	if len(dots) != 2 {
		t.Fatalf("got %d dots", len(dots))
	}
	// From (20, 40) to (40, 30), on axes with one scale.
	if slope := (dots[1].y - dots[0].y) / (dots[1].x - dots[0].x); math.Abs(slope+0.5) > 0.01 {
		t.Errorf("the slope between the stations is %g", slope)
	}
}

func TestGainsOfOneMetricShareTheirScale(t *testing.T) {
	nan := math.NaN()
	figure := Gains{Rows: []GainRow{
		{Name: "NSE, DJF", Metric: "nse", Gains: []Gain{{Value: 0.1, Low: -0.1, High: 0.4}}},
		{Name: "NSE, JJA", Metric: "nse", Gains: []Gain{{Value: -0.2, Low: nan, High: nan}}},
		{Name: "RMSE", Metric: "rmse", Gains: []Gain{{Value: 30, Low: nan, High: nan}}},
		{Name: "Undefined", Metric: "other", Gains: []Gain{{Value: nan, Low: nan, High: nan}}},
	}}
	figure.Runs = []Run{{Name: "old"}, {Name: "new"}}
	d := draw(t, GainTable{figure}).below("better →")
	zero := (d.find("← worse").right + d.find("better →").left) / 2
	interval := d.solidLines(runColours[1])[0].bounds()
	var got []float64
	for _, dot := range centres(d.fills(runColours[1])) {
		got = append(got, (dot.x-zero)/(interval.right-zero))
	}
	if !slices.EqualFunc(got, []float64{0.25, -0.5, 1}, func(a, b float64) bool { return math.Abs(a-b) < 0.01 }) {
		t.Errorf("the dots are at %v of the track", got)
	}
}

// With standard deviations of 4 and 5 and r = 0.8, the centred RMS difference is √(16 + 25 − 2·4·5·0.8) = 3.
func TestDistancesInATaylorDiagram(t *testing.T) {
	d := draw(t, Taylor{ObsStd: 4, Points: []TaylorPoint{{Std: 5, R: 0.8}}}).below("Observed")
	run, observed := d.fills(runColours[0])[0].centre(), d.fills(obsColour)[0].centre()
	perUnit := (d.find("5").centre().x - observed.x) / (5 - 4)
	if got := run.distanceTo(observed) / perUnit; math.Abs(got-3) > 0.01 {
		t.Errorf("the run is %g from the observations", got)
	}
	d.wantNoTexts("−0.9")
	draw(t, Taylor{ObsStd: 1, Points: []TaylorPoint{{Std: 1, R: -0.1}}}).wantTexts("−0.9")
}
