package plot

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// Storms shows both series with their thresholds and storms, the largest storms close up, and the observed against the simulated peaks.
type Storms struct {
	Gauge
	Run
	Series  *series.Unjoined // not empty
	Result  *storms.Result
	Cluster int64 // the calm that parts two storms, in seconds
}

// stormMark differs in shape as well as in colour.
func (s *sheet) stormMark(status storms.Status, at point) {
	switch status {
	case storms.Hit:
		s.shape(circle(at, 2.2), green, edgeLine)
	case storms.Miss:
		s.shape(polygon(at, 3, 3, -math.Pi/2), sky, edgeLine)
	case storms.FalseAlarm:
		s.shape(polygon(at, 2.8, 4, 0), yellow, edgeLine)
	}
}

var (
	obsThreshold = stroke{colour: observed, width: 0.6, dashed: true}
	simThreshold = stroke{colour: runColours[0], width: 0.6, dashed: true}
)

func (st Storms) layOut(s *sheet, width float64) block {
	entries := []entry{s.lineEntry(obsThreshold, "Observed threshold"), s.lineEntry(simThreshold, "Simulated threshold")}
	for _, kind := range []struct {
		status storms.Status
		name   string
	}{{storms.Hit, "Hits"}, {storms.Miss, "Misses"}, {storms.FalseAlarm, "False alarms"}} {
		entries = append(entries, entry{func(at point) { s.stormMark(kind.status, at) }, fmt.Sprintf("%s: %d", kind.name, st.Result.Count(kind.status))})
	}
	values := st.valueAxis()
	if low, high := extent(st.Series.Sim.Values, st.Series.Obs.Values); low < values.low || high > values.high {
		entries = append(entries, entry{func(at point) { s.beyondMark(at, 1) }, "Beyond the axis"})
	}
	return stack(gap,
		stack(1, st.legend(s, width, []Run{st.Run}), s.legend(width, entries...)),
		panel(max(130, 0.36*width), func(area box) { st.record(s, area, values) }),
		st.closeUps(s, width),
		s.split(width, 0.4,
			func(width float64) block { return panel(min(0.9*width, 160), func(area box) { st.peaks(s, area) }) },
			func(width float64) block { return middle(s.scoresOf([]Run{st.Run}, width)) }))
}

// valueAxis spans what both series reach, and the values near it. A spike of one sensor would else take most of it.
func (st Storms) valueAxis() axis {
	const rare, near = 0.001, 0.5
	sim, obs := numeric.Sorted(st.Series.Sim.Values), numeric.Sorted(st.Series.Obs.Values)
	low, high := extent([]float64{
		st.Result.ObsThreshold, st.Result.SimThreshold, max(sim[0], obs[0]), min(sim[len(sim)-1], obs[len(obs)-1]),
		numeric.Quantile(sim, rare), numeric.Quantile(sim, 1-rare), numeric.Quantile(obs, rare), numeric.Quantile(obs, 1-rare),
	})
	isFar := func(v float64) bool { return v < low-near*(high-low) || v > high+near*(high-low) }
	low, high = extent([]float64{low, high}, slices.DeleteFunc(sim, isFar), slices.DeleteFunc(obs, isFar))
	return linearAxis(st.Label(), low, high)
}

func (st Storms) record(s *sheet, area box, values axis) {
	sim, obs := st.Series.Sim, st.Series.Obs
	times := timeAxis(min(sim.Time[0], obs.Time[0]), max(sim.Time[len(sim.Time)-1], obs.Time[len(obs.Time)-1]))
	f := s.frame(area, times, values, false)
	st.drawSeries(f, sim, obs)
	f.markBeyond(sim, obs)
}

func (st Storms) drawSeries(f frame, sim, obs series.Series) {
	f.timeSeries(stroke{colour: observed, width: seriesWidth(len(obs.Time))}, obs.Time, obs.Values)
	f.timeSeries(stroke{colour: translucent(runColours[0], 0.8), width: seriesWidth(len(sim.Time))}, sim.Time, sim.Values)
	f.horizontal(st.Result.ObsThreshold, obsThreshold)
	f.horizontal(st.Result.SimThreshold, simThreshold)
	drawn := map[[2]int]storms.Status{} // thousands of storms share few places
	for _, event := range st.Result.Events {
		peak := cmp.Or(event.Obs, event.Sim)
		if float64(peak.Time) < f.x.low || float64(peak.Time) > f.x.high || peak.Value > f.y.high {
			continue
		}
		at := f.at(float64(peak.Time), peak.Value)
		if place := [2]int{int(at.x), int(at.y)}; drawn[place] != event.Status {
			drawn[place] = event.Status
			f.stormMark(event.Status, at)
		}
	}
}

func (st Storms) peaks(s *sheet, area box) {
	values := []float64{st.Result.ObsThreshold, st.Result.SimThreshold}
	for _, event := range st.Result.Events {
		if event.Compared() {
			values = append(values, event.Obs.Value, event.Sim.Value)
		}
	}
	low, high := extent(values)
	f := s.frame(area, linearAxis(st.with("Observed peak"), low, high), linearAxis(st.with("Simulated peak"), low, high), true)
	if len(values) == 2 {
		s.write(s.shorten("No peaks to compare", f.width(), s.size), f.centre(), s.pen().centred().muted())
		return
	}
	f.diagonal()
	for _, event := range st.Result.Events {
		if event.Compared() {
			s.stormMark(event.Status, f.at(event.Obs.Value, event.Sim.Value))
		}
	}
}
