package plot

import (
	"cmp"
	"fmt"
	"slices"

	"hydroeval/internal/numeric"
	"hydroeval/internal/series"
	"hydroeval/internal/storms"
)

// Storms shows both series with their thresholds and storms. Below them it shows close-ups of the largest storms,
// and the simulated against the observed peaks.
type Storms struct {
	Gauge
	Run
	Series  *series.Unjoined // neither side is empty
	Result  *storms.Result
	Cluster int64 // the shortest time between two separate storms, in seconds
}

var (
	obsThresholdLine = dashed(obsColour, 0.6)
	simThresholdLine = dashed(runColours[0], 0.6)
)

func (st Storms) layOut(s *sheet, width float64) block {
	const peaksShare = 0.4 // of the width; the scores get the rest
	runs := []Run{st.Run}
	values := st.valueAxis()
	peaks := func(width float64) block {
		return panel(min(0.9*width, 160), func(area box) { st.drawPeaks(s, area) })
	}
	scores := func(width float64) block { return centreVertically(s.scoreTables(runs, width)) }
	return stack(gap,
		stack(1, st.header(s, width, runs), st.legend(s, width, values)),
		panel(max(130, 0.36*width), func(area box) { st.drawRecord(s, area, values) }),
		st.closeUps(s, width),
		s.split(width, peaksShare, peaks, scores))
}

func (st Storms) legend(s *sheet, width float64, values axis) block {
	counted := func(status storms.Status, name string) entry {
		return entry{
			glyph: func(at point) { s.stormMark(status, at) },
			text:  fmt.Sprintf("%s: %d", name, st.Result.Count(status)),
		}
	}
	entries := []entry{
		s.lineEntry(obsThresholdLine, "Observed threshold"),
		s.lineEntry(simThresholdLine, "Simulated threshold"),
		counted(storms.Hit, "Hits"),
		counted(storms.Miss, "Misses"),
		counted(storms.FalseAlarm, "False alarms"),
	}
	if values.cutsOff(st.Series.Sim.Values, st.Series.Obs.Values) {
		mark := func(at point) { s.spikeMark(at, aboveAxis) }
		entries = append(entries, entry{glyph: mark, text: "Beyond the axis"})
	}
	return s.legend(width, entries...)
}

// stormMark differs in shape as well as in colour, so that it can be read in black and white.
func (s *sheet) stormMark(status storms.Status, at point) {
	switch status {
	case storms.Hit:
		s.shape(circle(at, 2.2), green, edgeLine)
	case storms.Miss:
		s.shape(triangle(at, 3, downward), skyBlue, edgeLine)
	case storms.FalseAlarm:
		s.shape(diamond(at, 2.8), yellow, edgeLine)
	}
}

func (st Storms) thresholds() []float64 {
	return []float64{st.Result.ObsThreshold, st.Result.SimThreshold}
}

// valueAxis leaves out spikes, because one fault of a sensor would otherwise take most of the axis.
// The core of the axis has the thresholds, what both series reach, and all but the rarest values of each.
// A spike is a value that lies far from that core.
func (st Storms) valueAxis() axis {
	const (
		rareShare = 0.001
		farShare  = 0.5 // of the length of the core
	)
	sim := numeric.Sorted(st.Series.Sim.Values)
	obs := numeric.Sorted(st.Series.Obs.Values)
	reachedByBoth := []float64{max(sim[0], obs[0]), min(sim[len(sim)-1], obs[len(obs)-1])}
	commonRange := func(ascending []float64) []float64 {
		return []float64{numeric.Quantile(ascending, rareShare), numeric.Quantile(ascending, 1-rareShare)}
	}
	coreLow, coreHigh := extent(st.thresholds(), reachedByBoth, commonRange(sim), commonRange(obs))

	far := farShare * (coreHigh - coreLow)
	isSpike := func(v float64) bool { return v < coreLow-far || v > coreHigh+far }
	low, high := extent([]float64{coreLow, coreHigh}, slices.DeleteFunc(sim, isSpike), slices.DeleteFunc(obs, isSpike))
	return linearAxis(st.Label(), low, high)
}

// drawRecord draws both series from start to end.
func (st Storms) drawRecord(s *sheet, area box, values axis) {
	sim, obs := st.Series.Sim, st.Series.Obs
	first := min(sim.Time[0], obs.Time[0])
	last := max(sim.Time[len(sim.Time)-1], obs.Time[len(obs.Time)-1])
	f := s.drawAxes(area, timeAxis(first, last), values)
	st.drawSeries(f, sim, obs)
	f.markSpikes(aboveAxis, sim, obs)
	f.markSpikes(belowAxis, sim, obs)
}

// drawSeries draws two series with their thresholds, and marks the storms that lie in the frame.
func (st Storms) drawSeries(f frame, sim, obs series.Series) {
	f.drawTimeSeries(obsColour, obs.Time, obs.Values)
	f.drawTimeSeries(simSeriesColour(0), sim.Time, sim.Values)
	f.horizontal(st.Result.ObsThreshold, obsThresholdLine)
	f.horizontal(st.Result.SimThreshold, simThresholdLine)

	// Thousands of storms share few places, so a mark is not drawn on top of an equal one.
	type cell struct{ x, y int }
	topMark := map[cell]storms.Status{}
	for _, event := range st.Result.Events {
		peak := cmp.Or(event.Obs, event.Sim)
		if !f.x.contains(float64(peak.Time)) || peak.Value > f.y.high {
			continue
		}
		at := f.at(float64(peak.Time), peak.Value)
		place := cell{int(at.x), int(at.y)}
		if topMark[place] != event.Status {
			topMark[place] = event.Status
			f.stormMark(event.Status, at)
		}
	}
}

// drawPeaks draws the simulated against the observed peak of each storm that has both.
func (st Storms) drawPeaks(s *sheet, area box) {
	var peaks []float64
	for _, event := range st.Result.Events {
		if event.Compared() {
			peaks = append(peaks, event.Obs.Value, event.Sim.Value)
		}
	}
	low, high := extent(st.thresholds(), peaks)
	obs := linearAxis(st.withUnit("Observed peak"), low, high)
	sim := linearAxis(st.withUnit("Simulated peak"), low, high)
	f := s.drawSquareAxes(area, obs, sim)
	if len(peaks) == 0 {
		s.write(s.shorten("No peaks to compare", f.width()), f.centre(), s.pen().centred().grey())
		return
	}
	f.diagonal()
	for _, event := range st.Result.Events {
		if event.Compared() {
			s.stormMark(event.Status, f.at(event.Obs.Value, event.Sim.Value))
		}
	}
}
