package plot

import (
	"slices"
	"testing"

	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// threeStorms returns 2000 hours from 1 January 2001, with a hit on the 11th, a miss on the 21st and
// a false alarm on the 31st.
func threeStorms() Storms {
	const hours = 2000
	times := make([]int64, hours)
	for i := range times {
		times[i] = series.Date(2001, 1, 1) + int64(i)*series.Hour
	}
	obs := slices.Repeat([]float64{0, 1}, hours/2)
	sim := slices.Clone(obs)
	peak := func(values []float64, day int, value float64) *storms.Peak {
		hour := 24 * (day - 1)
		values[hour] = value
		return &storms.Peak{Time: times[hour], Value: value}
	}
	events := []storms.Event{
		{Status: storms.Hit, Obs: peak(obs, 11, 9), Sim: peak(sim, 11, 7)},
		{Status: storms.Miss, Obs: peak(obs, 21, 6)},
		{Status: storms.FalseAlarm, Sim: peak(sim, 31, 8)},
	}
	return Storms{
		Gauge: discharge,
		Series: &series.Unjoined{
			Sim: series.Series{Time: times, Values: sim},
			Obs: series.Series{Time: times, Values: obs},
		},
		Result:  &storms.Result{ObsThreshold: 5, SimThreshold: 4, Events: events},
		Cluster: 3 * series.Day,
	}
}

func TestStormsAreMarkedAtTheirPeaks(t *testing.T) {
	d := draw(t, threeStorms()).below("Hits: 1")
	d.wantTexts("Misses: 1", "False alarms: 1", "Largest storm: 2001-01-11", "Second storm: 2001-01-21",
		"Hours from the peak", "Observed peak (m³/s)")
	d.wantNoTexts("Third", "Beyond", "No peaks")

	// The ruler gives the day of January. The record is the first panel, so its marks come first.
	r := d.ruler(tick{18, "18 Jan"}, tick{32, "1 Feb"}, tick{0, "0"}, tick{8, "8"})
	hit, miss, falseAlarm := d.fills(green)[0], d.fills(skyBlue)[0], d.fills(yellow)[0]
	r.want(t, "storms", centres([]mark{hit, miss, falseAlarm}), point{11, 9}, point{21, 6}, point{31, 8})
	obsThreshold := r(d.dashedLines(obsColour)[0].centre()).y
	simThreshold := r(d.dashedLines(runColours[0])[0].centre()).y
	if !isClose(obsThreshold, 5) || !isClose(simThreshold, 4) {
		t.Errorf("the thresholds are at %v and %v, want 5 and 4", obsThreshold, simThreshold)
	}
	wantCount(t, "hits in the record, a close-up and the scatter plot", d.fills(green), 3)
	wantCount(t, "false alarms in the record alone", d.fills(yellow), 1)
}

func TestASpikeIsMarkedButDoesNotSetTheAxis(t *testing.T) {
	figure := threeStorms()
	figure.Series.Obs.Values[100] = 900
	figure.Series.Sim.Values[1900] = -500
	if values := figure.valueAxis(); values.low < -1 || values.high > 20 {
		t.Errorf("the axis runs from %v to %v", values.low, values.high)
	}
	d := draw(t, figure).below("Beyond the axis")
	high, low := d.find("900.00"), d.find("−500.00")
	if high.bottom < d.find("8").bottom || low.top > d.find("2").bottom {
		t.Errorf("the values of the spikes are at %v and %v, and not at the ends of the axis", high, low)
	}
	// The edges of the storms' marks have the same colour, but they are higher.
	arrowheads := slices.DeleteFunc(d.solidLines(ink), func(m mark) bool { return m.bounds().height() > 4 })
	wantCount(t, "arrowheads", arrowheads, 2)
}

func TestWithoutStormsThereAreNoCloseUps(t *testing.T) {
	figure := threeStorms()
	figure.Result.Events = nil
	d := draw(t, figure)
	d.wantTexts("Hits: 0", "No peaks to compare")
	d.wantNoTexts("Largest storm")
}

func TestLongStormsAreShownInDays(t *testing.T) {
	figure := threeStorms()
	figure.Cluster = 9 * series.Day // a close-up shows two thirds of that on each side
	draw(t, figure).wantTexts("−6 −4 −2 0 2 4 6 Days from the peak")
}

func TestTheSimulatedPeakIsDrawnAgainstTheObservedOne(t *testing.T) {
	d := draw(t, threeStorms())
	hits := d.fills(green)
	guides := d.dashedLines(darkGrey)
	// The scatter plot is the last panel. Its 1:1 line spans the values from 4 to 9, with 4% of padding.
	square := guides[len(guides)-1].bounds()
	var r ruler = func(p point) point {
		return point{3.8 + 5.4*(p.x-square.left)/square.width(), 3.8 + 5.4*(p.y-square.bottom)/square.height()}
	}
	r.want(t, "the hit", centres(hits[len(hits)-1:]), point{9, 7})
}
