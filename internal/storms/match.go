package storms

import (
	"math"

	"hydroeval/internal/series"
)

// Method says which peaks are compared.
type Method string

// The methods.
const (
	MatchPeaks  Method = "peaks"  // peaks at most half a cluster duration apart
	MatchWindow Method = "window" // every observed peak, against the highest simulated value near it
	MatchBins   Method = "bins"   // the mean peaks of 48-hour bins
)

// Status says which series had a storm.
type Status string

// The statuses.
const (
	Hit        Status = "hit"
	Miss       Status = "miss"
	FalseAlarm Status = "false_alarm"
)

// Event is a storm in either series. It is compared if it has both peaks.
type Event struct {
	Status   Status
	Obs, Sim *Peak
}

// Compared reports whether the event has both peaks.
func (e Event) Compared() bool { return e.Obs != nil && e.Sim != nil }

// AbsError returns |s − o| of a compared event.
func (e Event) AbsError() float64 { return math.Abs(e.Sim.Value - e.Obs.Value) }

// NormError returns |s − o|/|o| of a compared event.
func (e Event) NormError() float64 { return e.AbsError() / math.Abs(e.Obs.Value) }

// LagHours returns how much later than the observed peak the simulated one came.
func (e Event) LagHours() float64 { return float64(e.Sim.Time-e.Obs.Time) / series.Hour }

// merge walks two lists of peaks in time order and pairs those that are together.
func merge(obs, sim []Peak, together func(obs, sim int64) bool) []Event {
	var events []Event
	for len(obs) > 0 || len(sim) > 0 {
		switch {
		case len(obs) > 0 && len(sim) > 0 && together(obs[0].Time, sim[0].Time):
			events = append(events, Event{Hit, &obs[0], &sim[0]})
			obs, sim = obs[1:], sim[1:]
		case len(sim) == 0 || len(obs) > 0 && obs[0].Time < sim[0].Time:
			events = append(events, Event{Status: Miss, Obs: &obs[0]})
			obs = obs[1:]
		default:
			events = append(events, Event{Status: FalseAlarm, Sim: &sim[0]})
			sim = sim[1:]
		}
	}
	return events
}

func matchPeaks(obs, sim []Peak, reach int64) []Event {
	return merge(obs, sim, func(o, s int64) bool { return max(o-s, s-o) <= reach })
}

// compareWindows keeps each status, but sets the simulation's highest nearby value against every observed peak.
func compareWindows(events []Event, sim series.Series, reach int64) {
	for i, event := range events {
		if event.Obs != nil {
			events[i].Sim = highestNear(sim, event.Obs.Time, reach)
		}
	}
}

const binWidth = 48 * series.Hour

// binsFrom numbers the 48-hour bins from the midnight before the earliest peak.
func binsFrom(obs, sim []Peak) func(int64) int64 {
	earliest := int64(math.MaxInt64)
	for _, peaks := range [][]Peak{obs, sim} {
		if len(peaks) > 0 {
			earliest = min(earliest, peaks[0].Time)
		}
	}
	origin := series.Daily.Floor(earliest)
	return func(t int64) int64 { return (t - origin) / binWidth }
}

func matchBins(obs, sim []Peak, bin func(int64) int64) []Event {
	return merge(binMeans(obs, bin), binMeans(sim, bin), func(o, s int64) bool { return bin(o) == bin(s) })
}

// binMeans averages the values and the times of the peaks in each bin.
func binMeans(peaks []Peak, bin func(int64) int64) []Peak {
	var means []Peak
	for len(peaks) > 0 {
		var sum Peak
		count := 0
		for ; count < len(peaks) && bin(peaks[count].Time) == bin(peaks[0].Time); count++ {
			sum.Time += peaks[count].Time
			sum.Value += peaks[count].Value
		}
		means = append(means, Peak{sum.Time / int64(count), sum.Value / float64(count)})
		peaks = peaks[count:]
	}
	return means
}
