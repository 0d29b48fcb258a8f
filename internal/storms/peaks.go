package storms

import (
	"slices"

	"hydroeval/internal/series"
)

// Peak is the first maximum of a storm.
type Peak struct {
	Time  int64
	Value float64
}

// peaksOver returns the peak of each storm, in time order. A new storm starts where the time between two
// successive values above the threshold is longer than cluster.
func peaksOver(s series.Series, threshold float64, cluster int64) []Peak {
	var peaks []Peak
	var previousTime int64 // of the last value above the threshold
	for i, value := range s.Values {
		if value <= threshold {
			continue
		}
		candidate := Peak{Time: s.Time[i], Value: value}
		startsStorm := len(peaks) == 0 || candidate.Time-previousTime > cluster
		switch {
		case startsStorm:
			peaks = append(peaks, candidate)
		case value > peaks[len(peaks)-1].Value:
			peaks[len(peaks)-1] = candidate
		}
		previousTime = candidate.Time
	}
	return peaks
}

// highestNear returns the first maximum within reach of a time, or nil if the series has no value there.
func highestNear(s series.Series, time, reach int64) *Peak {
	near := s.Between(time-reach, time+reach+1) // Between excludes its end
	if len(near.Values) == 0 {
		return nil
	}
	i := slices.Index(near.Values, slices.Max(near.Values))
	return &Peak{Time: near.Time[i], Value: near.Values[i]}
}

// coveredBy returns the peaks for which the other series has a value within reach.
func coveredBy(other series.Series, peaks []Peak, reach int64) []Peak {
	isInGap := func(p Peak) bool { return highestNear(other, p.Time, reach) == nil }
	return slices.DeleteFunc(slices.Clone(peaks), isInGap)
}
