package storms

import (
	"math"

	"hydroeval/internal/series"
)

// Method says which peaks are compared.
type Method string

const (
	// MatchPeaks compares two peaks if they are within reach of each other.
	MatchPeaks Method = "peaks"
	// MatchWindow compares every observed peak with the highest simulated value within reach.
	MatchWindow Method = "window"
	// MatchBins compares the mean peaks of 48-hour bins.
	MatchBins Method = "bins"
)

// merge walks through two lists of peaks in time order. Two peaks whose times match become a hit.
func merge(obs, sim []Peak, timesMatch func(obs, sim int64) bool) []Event {
	var events []Event
	for len(obs) > 0 || len(sim) > 0 {
		bothLeft := len(obs) > 0 && len(sim) > 0
		obsIsNext := len(sim) == 0 || (bothLeft && obs[0].Time < sim[0].Time)
		switch {
		case bothLeft && timesMatch(obs[0].Time, sim[0].Time):
			events = append(events, Event{Status: Hit, Obs: &obs[0], Sim: &sim[0]})
			obs, sim = obs[1:], sim[1:]
		case obsIsNext:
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
	return merge(obs, sim, func(obsTime, simTime int64) bool { return max(obsTime-simTime, simTime-obsTime) <= reach })
}

// matchWindows gives the same statuses as matchPeaks. But it compares every observed peak with the highest
// simulated value within reach, even if that value is below the threshold.
func matchWindows(obsPeaks, simPeaks []Peak, sim series.Series, reach int64) []Event {
	events := matchPeaks(obsPeaks, simPeaks, reach)
	for i, event := range events {
		if event.Obs != nil {
			events[i].Sim = highestNear(sim, event.Obs.Time, reach)
		}
	}
	return events
}

const binWidth = 48 * series.Hour

// bins cuts time into pieces of binWidth.
type bins struct{ origin int64 }

// binsFor returns the bins that begin at the midnight before the earliest peak.
func binsFor(obs, sim []Peak) bins {
	earliest := int64(math.MaxInt64)
	for _, peaks := range [][]Peak{obs, sim} {
		if len(peaks) > 0 {
			earliest = min(earliest, peaks[0].Time)
		}
	}
	return bins{origin: series.Daily.Floor(earliest)}
}

func (b bins) numberOf(time int64) int64 { return (time - b.origin) / binWidth }

func (b bins) sameBin(first, second int64) bool { return b.numberOf(first) == b.numberOf(second) }

// match returns an event for each bin that holds a peak.
func (b bins) match(obs, sim []Peak) []Event {
	return merge(b.meanPeaks(obs), b.meanPeaks(sim), b.sameBin)
}

// meanPeaks replaces the peaks of each bin by one peak, which has their mean time and their mean value.
func (b bins) meanPeaks(peaks []Peak) []Peak {
	var means []Peak
	for len(peaks) > 0 {
		var sum Peak
		count := 0
		for count < len(peaks) && b.sameBin(peaks[count].Time, peaks[0].Time) {
			sum.Time += peaks[count].Time
			sum.Value += peaks[count].Value
			count++
		}
		means = append(means, Peak{Time: sum.Time / int64(count), Value: sum.Value / float64(count)})
		peaks = peaks[count:]
	}
	return means
}
