// Package storms finds the peaks over a threshold in two series, matches them,
// and measures the errors on those peaks, as the seastats package does.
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

// peaksOver returns a peak per storm. A new storm starts where two successive
// values above the threshold are more than cluster seconds apart.
func peaksOver(s series.Series, threshold float64, cluster int64) []Peak {
	var peaks []Peak
	var previous int64
	for i, v := range s.Values {
		if v <= threshold {
			continue
		}
		t := s.Time[i]
		if len(peaks) == 0 || t-previous > cluster {
			peaks = append(peaks, Peak{t, v})
		} else if last := &peaks[len(peaks)-1]; v > last.Value {
			*last = Peak{t, v}
		}
		previous = t
	}
	return peaks
}

// highestNear returns the first maximum within reach of a time, or nil if there is no value.
func highestNear(s series.Series, t, reach int64) *Peak {
	near := s.Between(t-reach, t+reach+1)
	if len(near.Values) == 0 {
		return nil
	}
	i := slices.Index(near.Values, slices.Max(near.Values))
	return &Peak{near.Time[i], near.Values[i]}
}

// coveredBy leaves out the peaks that fall into a gap of the other series.
func coveredBy(other series.Series, peaks []Peak, reach int64) []Peak {
	return slices.DeleteFunc(slices.Clone(peaks), func(p Peak) bool { return highestNear(other, p.Time, reach) == nil })
}
